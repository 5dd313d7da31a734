"""Reading, saving and verifying files."""
import gzip
import warnings
from pathlib import Path

import networkx

import atcert
from common import CONVEX_K4, K33, SOURCE, Case, program


class Files(Case):
    def test_instances_come_in_the_files_labels(self):
        networkx.write_graphml(networkx.complete_graph("abcde"), "k5.graphml")
        [instance] = atcert.read(Path("k5.graphml"))
        self.assertIn("GraphML", instance.read_as)
        self.assertEqual(atcert.crossing_number(instance).instance.vertices, list("abcde"))
        [instance] = atcert.read(text="1-3 2-4\n")
        self.assertEqual(instance.crossings, [((1, 3), (2, 4))])
        [instance] = atcert.read(text="source,target\nx,y\ny,z\n", graph=True, header=True)
        self.assertEqual(instance.edges, [("x", "y"), ("y", "z")])

    def test_a_drawing_is_read_only_on_request(self):
        text = "points: [[0, 0], [2, 0], [2, 2], [0, 2]]\nedges: [0-2, 1-3]\n"
        [instance] = atcert.read(text=text, drawn=True)
        self.assertEqual(atcert.prove(instance).crossings, [((0, 2), (1, 3))])
        self.assertEqual(atcert.prove(instance, straight=True).crossing_count, 1)

    def test_reading_is_lazy_and_errors_have_their_line(self):
        instances = atcert.read(text=f"{CONVEX_K4}\n[[1,2,3],[0,2,3],[0,1,3],[0,1,1]]\n", format="rotations")
        self.assertEqual(next(instances).rotations, dict(enumerate(CONVEX_K4)))
        self.assertRaisesRegex(atcert.InputError, "<text>:2: ", next, instances)
        self.assertRaisesRegex(atcert.InputError, "holds no instance", list, atcert.read(text=""))
        self.assertRaisesRegex(atcert.InputError, "no format 'png'", atcert.read, text="", format="png")
        for function in (atcert.read, atcert.read_certificates, atcert.verify):
            self.assertRaises(FileNotFoundError, function, "absent")

    def test_another_reading_is_a_warning_that_names_a_keyword(self):
        self.assertRaisesRegex(atcert.InputError, 'pass blank_lines="split" or blank_lines="ignore"$', list,
                               atcert.read(text="0 0\n4 0\n4 3\n\n" * 2))
        self.assertRaisesRegex(atcert.InputError, "the key 'see --graph' is unknown", list,
                               atcert.read(text='{"n": 4, "see --graph": [1]}'))
        with self.assertWarnsRegex(atcert.AtcertWarning, 'format="pairs"'):
            self.assertEqual(len(list(atcert.read(text=program("enumerate", "5")))), 5)

    def test_certificates_keep_their_bytes(self):
        made = [atcert.prove(graph=[(str(a), f"v{b}") for a, b in K33]), atcert.complete_list(5),
                atcert.crossing_number(K33)]
        text = "# three\n\n" + "".join(certificate.yaml() for certificate in made)
        Path("-a.gz").write_bytes(gzip.compress(text.encode()))
        for read in (list(atcert.read_certificates(text=text)), list(atcert.read_certificates("-a.gz"))):
            self.assertEqual("".join(certificate.yaml() for certificate in read), text)
            self.assertEqual([c.verify() for c in read], [c.verify() for c in made])
            self.assertEqual(read[0].refuted_edges, made[0].refuted_edges)
            self.assertEqual((len(read[1]), read[2].lower), (5, 1))
        line = text.count("\n") + 3
        self.assertRaisesRegex(atcert.InputError, f"<text>:{line}: ", list, atcert.read_certificates(
            text=text + made[2].yaml().replace("claim: crossing-number", "claim: [nothing]")))
        Path("cut.gz").write_bytes(gzip.compress(text.encode())[:-9])
        self.assertRaisesRegex(atcert.InputError, "be unpacked", list, atcert.read_certificates("cut.gz"))

    def test_save_and_verify(self):
        certificate = atcert.crossing_number(K33)
        certificate.save("--help")
        self.assertEqual(atcert.verify("--help", expect=1), [certificate.verify()])
        self.assertRaises(atcert.VerificationError, atcert.verify, "--help", expect=2)
        Path("other.yaml").write_text("vertices: 5\n")
        self.assertRaises(atcert.VerificationError, atcert.verify, "--help", instance="other.yaml")
        self.assertRaisesRegex(FileNotFoundError, "absent/a.yaml", certificate.save, "absent/a.yaml")

    def test_no_false_certificate_is_verified_or_crashes_its_reader(self):
        tried = 0
        for path in sorted((SOURCE / "certs/conformance").glob("**/invalid/*")):
            if path.name.startswith(("R", "I10-", "I11-", "I2-required")):  # these need an option
                continue
            try:
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore")
                    certificates = list(atcert.read_certificates(path))
            except (atcert.InputError, atcert.LimitError):
                continue
            tried += 1
            with self.subTest(path.name), self.assertRaises(atcert.VerificationError):
                for certificate in certificates:
                    for part in ("rotations", "orders", "crossings", "obstruction", "triangles", "switches",
                                 "refuted_edges", "witness", "left_to_right"):
                        getattr(certificate, part)
                    certificate.verify()
        self.assertGreater(tried, 100)
