"""Every claim: its verdict, its parts, and the same bytes as the program writes."""
import copy
import itertools
import json
import pickle
import re
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import networkx

import atcert
from common import CONVEX_K4, K33, SOURCE, Case, complete, program

SQUARE = [(0, 0), (2, 0), (2, 2), (0, 2)]


def one_of_each():
    return [
        atcert.prove(rotations=CONVEX_K4), atcert.prove(vertices=5), atcert.prove(graph=K33),
        atcert.prove(vertices=4, z2=True), atcert.prove(graph=K33, z2=True),
        atcert.prove(points=SQUARE, straight=True), atcert.prove(graph=[(0, 2), (1, 3)], points=SQUARE),
        atcert.crossing_number(K33), atcert.crossing_number(K33, independent_odd=True),
        atcert.prove(points=SQUARE, in_class="monotone"),
        atcert.prove(vertices=4, in_class="crossing-maximal"), atcert.complete_list(5),
    ]


class Claims(Case):
    def test_the_contract(self):
        certificate = atcert.prove(rotations=CONVEX_K4)
        self.assertEqual(certificate.claim, "realizable")
        self.assertEqual(certificate.verify(), "VALID realizable vertices=4 crossings=1")
        bounds = atcert.crossing_number(networkx.petersen_graph())
        self.assertEqual((bounds.lower, bounds.upper, bounds.exact, len(bounds.crossings)), (2, 2, True, 2))
        self.assertEqual(bounds.verify(), "VALID crossing-number vertices=10 edges=15 lower=2 upper=2")

    def test_each_claim_is_verified_explained_pickled_and_drawn(self):
        claims = set()
        for certificate in one_of_each():
            with self.subTest(certificate):
                claims.add(certificate.claim)
                verdict = certificate.verify()
                self.assertEqual(verdict.split()[:2], ["VALID", certificate.claim])
                self.assertEqual(bool(certificate), "not-" not in verdict)
                self.assertEqual(certificate.explain().partition("\n")[2],
                                 program("explain", text=certificate.yaml()).partition("\n")[2])
                self.assertEqual(certificate.facts()["claim"], certificate.claim)
                self.assertEqual(pickle.loads(pickle.dumps(certificate)).verify(), verdict)
                if certificate.claim == "complete-list":
                    self.assertIsNone(certificate._repr_svg_())
                else:
                    self.assertTrue(ElementTree.fromstring(certificate._repr_svg_()).tag.endswith("svg"))
                    self.assertEqual(certificate.draw().decode(), program("draw", text=certificate.yaml()))
        self.assertEqual(len(claims), 10)

    def test_the_bytes_are_the_programs(self):
        points, graph = json.dumps({"points": SQUARE}), json.dumps({"vertices": 6, "edges": K33})
        for certificate, arguments, text in [
            (atcert.prove(rotations=CONVEX_K4), "prove --format rotations", json.dumps(CONVEX_K4)),
            (atcert.prove(points=SQUARE), "prove", points),
            (atcert.prove(points=SQUARE, z2=True), "prove --z2", points),
            (atcert.prove(points=SQUARE, drawn=True), "prove --drawn", points),
            (atcert.prove(points=SQUARE, straight=True), "prove --straight", points),
            (atcert.prove(signs="++--"), "prove", "++--"),
            (atcert.prove(signs=[1, -1, 1, -1], in_class="monotone"), "prove --class monotone", "+-+-"),
            (atcert.prove(graph=K33), "prove", graph),
            (atcert.crossing_number(K33), "crossing-number", graph),
            (atcert.complete_list(6, max_crossings=4, in_class="convex"),
             "enumerate 6 --certify --max-crossings 4 --class convex", ""),
        ]:
            with self.subTest(arguments):
                self.assertEqual(certificate.yaml(), program(*arguments.split(), text=text))

    def test_planarity_agrees_with_networkx(self):
        for seed in range(40):
            graph = networkx.relabel_nodes(networkx.gnm_random_graph(9, 16, seed), lambda v: (str(v), -v))
            certificate = atcert.prove(graph)
            self.assertEqual(bool(certificate), networkx.check_planarity(graph)[0])
            if certificate:
                embedding = networkx.PlanarEmbedding()
                embedding.set_data(certificate.rotations)
                embedding.check_structure()
                self.assertIsNone(certificate.refuted_edges)
            else:
                self.assertTrue(all(graph.has_edge(*edge) for edge in certificate.refuted_edges))
                self.assertFalse(networkx.check_planarity(networkx.Graph(certificate.refuted_edges))[0])
                self.assertIsNone(certificate.rotations)

    def test_the_parts_of_proofs_are_in_labels(self):
        crossed = atcert.prove(crossings=[(("a", "c"), ("b", "d"))])
        self.assertEqual(crossed.crossings, [(("a", "c"), ("b", "d"))])
        self.assertEqual(sorted(crossed.orders["a", "c"][0]), ["b", "d"])
        self.assertEqual(sorted(crossed.rotations["a"]), ["b", "c", "d"])
        self.assertEqual(atcert.prove(vertices=list("vwxyz")).obstruction, list("vwxyz"))
        witness = atcert.prove(vertices=list("vwxyz"), z2=True).witness
        self.assertEqual({v for e, f in witness for v in e + f}, set("vwxyz"))
        switches = atcert.prove(vertices=list("wxyz"), z2=True).switches
        self.assertEqual(list(switches), complete("wxyz"))
        self.assertTrue(any(switches.values()))
        points = dict(zip("abcd", SQUARE))
        self.assertEqual(sorted(atcert.prove(points=points, in_class="monotone").left_to_right), list("abcd"))
        self.assertEqual(atcert.prove(vertices=list("wxyz"), in_class="crossing-maximal").obstruction,
                         list("wxyz"))
        six = next(atcert.read(text=program("catalogue", "o6-03-01")))
        self.assertEqual(sorted(sum(atcert.prove(six).triangles, [])), list(range(6)))

    def test_bends_run_from_the_first_end(self):
        points = dict(a=(0, 0), b=(4, 0), c=(2, 1), d=(2, 3), e=(9, 9))
        graph = [("a", "b"), ("c", "d"), ("b", "e")]
        self.assertEqual(atcert.prove(graph=graph, points=points).crossings, [])
        for bends in ({("b", "e"): [(9, 0)], ("a", "b"): [(0, 2), (4, 2)]}, {("b", "a"): [(4, 2), (0, 2)]}):
            certificate = atcert.prove(graph=graph, points=points, bends=bends)
            self.assertEqual(certificate.crossings, [(("a", "b"), ("c", "d"))])
            self.assertIn("crossings=1", certificate.verify())
            [again] = atcert.read(text=certificate.yaml())
            self.assertEqual(atcert.prove(again, drawn=True).yaml(), certificate.yaml())
        with self.assertRaisesRegex(atcert.InputError, "a-b meets itself"):
            atcert.prove(graph=graph, points=points, bends={("a", "b"): [(4, -2), (0, -2)]})

    def test_a_point_set_beyond_400(self):
        certificate = atcert.prove(points=[(x, x * x) for x in range(401)], straight=True)
        self.assertEqual(certificate.crossing_count, 401 * 400 * 399 * 398 // 24)
        self.assertEqual(certificate.instance.points[3], (Fraction(3), Fraction(9)))
        self.assertRaises(atcert.LimitError, atcert.prove, certificate.instance)
        self.assertRaises(atcert.LimitError, atcert.crossing_number, certificate.instance)

    def test_classify_is_the_programs(self):
        rows = program("classify", "--json", text=program("enumerate", "6")).splitlines()
        for rotations, row in itertools.zip_longest(atcert.enumerate_drawings(6), map(json.loads, rows)):
            self.assertEqual(atcert.classify(rotations=rotations), atcert.Profile(
                True, tuple(row["classes"]), row["crossings"], row["uncrossed_edges"],
                row["empty_triangles"], row["symmetries"]))
        self.assertEqual(atcert.classify(vertices=5), atcert.Profile(False))
        self.assertEqual(atcert.classify(graph=complete(range(4)), points=SQUARE).crossings, 1)

    def test_enumeration(self):
        listed = [json.loads(line) for line in program("enumerate", "7").splitlines()]
        self.assertEqual(list(atcert.enumerate_drawings(7, threads=2)), listed)
        self.assertEqual([atcert.count_drawings(n) for n in range(1, 7)], [1, 1, 1, 2, 5, 102])
        self.assertEqual(list(atcert.enumerate_drawings(1)), [[[]]])
        self.assertEqual(atcert.count_drawings(6, min_crossings=15), 10)
        self.assertEqual(atcert.count_drawings(6, in_class="convex"), 16)
        self.assertEqual(len(atcert.complete_list(6)), 102)
        self.assertEqual(len(list(atcert.complete_list(6))), 102)
        empty = atcert.complete_list(7, max_crossings=8)
        self.assertEqual((list(empty), len(empty), bool(empty)), ([], 0, True))

    def test_pictures(self):
        graph = networkx.grid_2d_graph(2, 3)
        certificate = atcert.prove(graph)
        plain = certificate.draw("a.svg")
        self.assertEqual(Path("a.svg").read_bytes(), plain)
        self.assertIn(b"(1, 2)", plain)
        chosen = certificate.draw(highlight=[(0, 0), ((0, 2), (1, 2))])
        self.assertEqual(chosen.decode(),
                         program("draw", "--highlight", "(0, 0),(0, 2)-(1, 2)", text=certificate.yaml()))
        self.assertNotEqual(chosen, plain)
        self.assertEqual(certificate.draw("a.tex", style="bw", mirror=True).decode(),
                         program("draw", "--to=tex", "--style=bw", "--mirror", text=certificate.yaml()))
        self.assertRaisesRegex(atcert.InputError, "must end in", certificate.draw, "a.png")
        self.assertRaisesRegex(atcert.InputError, "colour or bw", certificate.draw, "b.svg", style="red")
        self.assertRaisesRegex(atcert.InputError, "7 is no vertex", certificate.draw, outer=[7])
        self.assertEqual(sorted(path.name for path in Path().iterdir()), ["a.svg", "a.tex"])

    def test_figures_for_a_paper(self):
        certificate = atcert.prove(vertices=[f"v_{i}" for i in range(5)])
        figure = certificate.draw(to="tex", width="8cm", figure_only=True, math_labels=True).decode()
        self.assertEqual(figure, program("draw", "--to=tex", "--width=8cm", "--figure-only", "--math-labels",
                                         text=certificate.yaml()))
        self.assertTrue(certificate.draw("a.pdf").startswith(b"%PDF"))
        self.assertRaisesRegex(atcert.InputError, "^width", certificate.draw, width="wide")
        with self.assertWarnsRegex(atcert.AtcertWarning, "ignore_points=True"):
            atcert.prove(points=[(0, 0), (1, 0), (0, 1), (1000, 1001)]).draw()

    def test_instances_are_pickled(self):
        for parts in (dict(rotations=CONVEX_K4), dict(graph=K33, name="x"), dict(points=SQUARE),
                      dict(signs="++--"), dict(crossings=[("a", "c", "b", "d")]), dict(rotations=[[]])):
            instance = atcert.Instance(**parts)
            self.assertEqual(atcert.prove(copy.deepcopy(instance)).yaml(), atcert.prove(instance).yaml())

    def test_threads_keep_their_own_errors(self):
        def attempt(n):
            try:
                return atcert.prove(vertices=4, in_class=f"class{n}")
            except atcert.InputError as error:
                return f"class{n}" in str(error)
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(set(pool.map(attempt, range(200))), {True})

    def test_the_signatures_have_the_headers_arguments(self):
        header = re.sub(r"/\*.*?\*/", "", (SOURCE / "prover/api/atcert.h").read_text(), flags=re.S)
        declared = dict(re.findall(r"\batcert_(\w+)\(([^)]*)\);", header))
        for name, signature in atcert._native.SIGNATURES.items():
            arguments = 0 if declared[name] == "void" else declared[name].count(",") + 1
            self.assertEqual(len(signature) - 1, arguments, name)
