"""The forms of input, their labels, and what is refused."""
import os
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import networkx
import numpy

import atcert
from common import CONVEX_K4, K33, Case, complete


class SageGraph:
    """The part of Sage's Graph that the package uses. Like Sage's, it iterates over its vertices."""

    def __init__(self, vertices, edges):
        self._vertices, self._edges = vertices, edges

    def is_directed(self):
        return False

    def __iter__(self):
        return self.vertex_iterator()

    def vertex_iterator(self):
        return iter(self._vertices)

    def edge_iterator(self, labels=True):
        return ((a, b, None) if labels else (a, b) for a, b in self._edges)


class SageVector:
    """Like Sage's, it has no __iter__."""

    def __init__(self, *entries):
        self._entries = entries

    def __getitem__(self, index):
        return self._entries[index]


class Alike:
    def __repr__(self):
        return "alike"


class Inputs(Case):
    def assert_same(self, keyword, *forms):
        first, *others = [atcert.prove(**{keyword: form}).yaml() for form in forms]
        for number, other in enumerate(others, 1):
            self.assertEqual(other, first, f"form {number}")

    def test_graphs(self):
        graph = networkx.Graph(K33)
        matrix = networkx.to_numpy_array(graph, nodelist=range(6))
        self.assert_same(
            "graph", K33, set(K33), {frozenset(edge) for edge in K33}, iter(K33), K33 + [(3, 0)],
            numpy.array(K33), numpy.array(K33, dtype=numpy.uint8), [numpy.array(edge) for edge in K33],
            graph, graph.edges, graph.edges(data=True), graph.adj, networkx.to_dict_of_lists(graph),
            networkx.DiGraph(K33), networkx.MultiGraph(K33), matrix, matrix > 0, matrix.astype(int).tolist(),
            SageGraph(range(6), K33), SageGraph(range(6), K33).edge_iterator(), [f"{a}-{b}" for a, b in K33])

    def test_crossings(self):
        self.assert_same(
            "crossings", [((0, 2), (1, 3))], [[[3, 1], [2, 0]]], [(0, 2, 1, 3)], {(0, 2): [(1, 3)]},
            {frozenset({frozenset({0, 2}), frozenset({1, 3})})}, numpy.array([[0, 2, 1, 3]]),
            numpy.array([[[0, 2], [1, 3]]]), {"0-2": ["1-3"], "1-3": ["0-2"]}, iter([(0, 2, 1, 3)]))

    def test_rotations(self):
        self.assert_same("rotations", CONVEX_K4, numpy.array(CONVEX_K4), dict(enumerate(CONVEX_K4)),
                         map(tuple, CONVEX_K4))
        from_one = atcert.prove(rotations=numpy.array(CONVEX_K4) + 1)
        self.assertEqual(from_one.crossings, [((1, 3), (2, 4))])
        self.assertIs(type(from_one.instance.vertices[0]), int)
        named = atcert.prove(rotations=[["zyxw"[v] for v in row] for row in CONVEX_K4], vertices=list("zyxw"))
        self.assertEqual(named.crossings, [(("z", "x"), ("y", "w"))])

    def test_coordinates_are_exact(self):
        for number in (0.1, numpy.float32(0.1), numpy.longdouble(1) / 3, Fraction(-1, 3), Decimal("0.1"),
                       numpy.int64(2**62 + 1), 10**5000, 5e-324):
            exact = int(number) if isinstance(number, numpy.integer) else Fraction(*number.as_integer_ratio())
            self.assertEqual(atcert.Instance(points=[(number, 0)]).points[0][0], exact)
        self.assertEqual(atcert.Instance(points=[("0.1", "1e3")]).points, {0: (Fraction(1, 10), 1000)})
        self.assert_same("points", [(0, 0), (1, 0), (0.5, 2)], numpy.array([(0, 0), (1, 0), (0.5, 2)]),
                         {2: ("1/2", 2), 1: SageVector(1, 0), 0: (0, 0)})
        self.assertTrue(atcert.prove(points=[(0, 0), (0.1, 0.3), (1, 3)]))
        self.assertRaisesRegex(atcert.InputError, "collinear", atcert.prove,
                               points=[(0, 0), ("0.1", "0.3"), (1, 3)])
        self.assertEqual(atcert.prove(points={(0, 0), (1, 1), (0, 1), (1, 0)}).crossings,
                         [(((0, 0), (1, 1)), ((0, 1), (1, 0)))])

    def test_any_labels(self):
        for labels in ([1, "1", (1,), "(1,)", False, 1.5], [Alike() for _ in range(5)] + ["alike#0"],
                       ["", " ", "a\nb", "\0", "\udc80", 'é"<&\\'], list("012345"),
                       [-1, 10**30, 7, b"7", frozenset({7}), "-"],
                       [(1, "a"), ("a", 1), ((), ()), (None,), object(), int]):
            with self.subTest(labels):
                edges = [(labels[a], labels[b]) for a, b in K33]
                for graph in (edges, networkx.from_edgelist(edges), SageGraph(labels, edges)):
                    certificate = atcert.prove(graph=graph)
                    self.assertCountEqual(map(frozenset, certificate.refuted_edges), map(frozenset, edges))
                self.assertIn("vertices=6 edges=9", certificate.verify())
                self.assertEqual(len(set(certificate.facts()["labels"] or labels)), 6)
                self.assertIsNotNone(certificate._repr_svg_())
                self.assertEqual(set(atcert.crossing_number(edges).rotations), set(labels))

    def test_sets_give_the_same_bytes_on_every_run(self):
        code = ("import atcert, itertools; print(atcert.crossing_number("
                "set(map(frozenset, itertools.combinations(['a', 'b', ('c', 1), 2, None], 2)))).yaml())")
        texts = {subprocess.check_output([sys.executable, "-B", "-c", code],
                                         env={**os.environ, "PYTHONHASHSEED": seed}) for seed in "123"}
        self.assertEqual(len(texts), 1)

    def test_isolated_vertices_and_layouts(self):
        graph = networkx.empty_graph("abc")
        self.assertEqual(atcert.prove(graph).rotations, {"a": [], "b": [], "c": []})
        self.assertEqual(atcert.prove(graph=[(0, 1)], vertices=3).instance.vertices, [0, 1, 2])
        placed = atcert.Instance(points=[(0, 0), (1, 1)], vertices=networkx.empty_graph("ba").nodes)
        self.assertEqual(placed.points, {"b": (0, 0), "a": (1, 1)})
        graph = networkx.complete_graph("abcde")
        self.assertEqual(atcert.prove(graph, points=networkx.circular_layout(graph)).crossing_count, 5)

    def test_bad_input_names_its_cause(self):
        triangle = [(0, 0), (1, 0), (0, 1)]
        for words, parts in [
            ("loop at 'a'", dict(graph=[("a", "a")])),
            ("joins 0 and 1 twice", dict(graph=networkx.MultiGraph([(0, 1), (0, 1)]))),
            ("joins 1 and 0 twice", dict(graph=networkx.DiGraph([(0, 1), (1, 0)]))),
            ("two ends", dict(graph=[(0, 1, 5)])),
            ("edges and their attributes", dict(graph={(0, 1): {"weight": 2}})),
            ("not symmetric", dict(graph=numpy.triu(numpy.ones((3, 3)), 1))),
            ("hashable", dict(graph=[([0], [1])])),
            ("a graph must be a list", dict(graph="edges.txt")),
            ("an edge must be a list", dict(graph=["ab"])),
            ("vertex", dict(graph=[])),
            ("2 is no vertex", dict(graph=[(0, 2)], vertices=2)),
            ("listed twice", dict(vertices=[1, 1.0])),
            ("negative", dict(vertices=-1)),
            ("a-c is no edge", dict(graph=[("a", "b"), ("c", "d")], crossings=[("a", "c", "b", "d")])),
            ("a-b and a-c share an end", dict(crossings=[("a", "b", "a", "c")])),
            ("no crossing has the vertex 3", dict(crossings=[(0, 2, 1, 4)])),
            ("vertices=", dict(crossings=[])),
            ("a crossing is two edges", dict(crossings=[{0, 1, 2, 3}])),
            ("cannot be a set", dict(rotations=[set(row) for row in CONVEX_K4])),
            ("rotation of 1 must", dict(rotations=[[1, 2], [0, 0], [0, 1]])),
            ("rotation of 0 must", dict(rotations=[[1], [0, 2], [0, 1]])),
            ("3 rotations for 4 vertices", dict(rotations=[[1, 2], [0, 2], [0, 2**32 + 1]])),
            ("nan is no coordinate", dict(points=[(float("nan"), 0)])),
            ("inf is no coordinate", dict(points=[(float("inf"), 0)])),
            ("1j is no coordinate", dict(points=[(1j, 0)])),
            ("NUL", dict(points=[("1\0002", 0)])),
            ("two coordinates", dict(points=numpy.zeros((3, 3)))),
            (r"points a .* and c .* are collinear", dict(points=dict(a=(0, 0), b=(1, 1), c=(2, 2)))),
            ("'c' has no point", dict(graph=networkx.path_graph("abc"), points=dict(a=(0, 0), b=(1, 1)))),
            ("give a dict", dict(graph=complete([1, 2, 3]), points=triangle)),
            ("no coordinates", dict(graph=K33, straight=True)),
            ("5 signs", dict(signs="+++++")),
            ("index 1", dict(signs=[1, 0, 1, 1])),
            ("no simple monotone drawing", dict(signs="+-+-")),
            ("did you mean 'convex'", dict(vertices=4, in_class="covnex")),
            ("seconds must be positive", dict(vertices=4, seconds=0)),
        ]:
            with self.subTest(words):
                self.assertRaisesRegex(atcert.InputError, words, atcert.prove, **parts)

    def test_limits_and_wrong_calls(self):
        for vertices in (401, 2**32 + 4):
            self.assertRaises(atcert.LimitError, atcert.prove, vertices=vertices)
            self.assertRaises(atcert.LimitError, atcert.count_drawings, vertices)
        self.assertRaises(atcert.LimitError, next, atcert.enumerate_drawings(13))
        self.assertRaises(atcert.InputError, atcert.count_drawings, 5, max_crossings=-1)
        self.assertRaises(TypeError, atcert.count_drawings, 5.5)
        self.assertRaisesRegex(TypeError, "give one of", atcert.prove)
        self.assertRaisesRegex(TypeError, "with a keyword", atcert.prove, CONVEX_K4)
        self.assertRaisesRegex(TypeError, "do not go together", atcert.prove, graph=K33, rotations=CONVEX_K4)
        self.assertRaisesRegex(TypeError, "choose one", atcert.prove, vertices=4, z2=True, drawn=True)
        self.assertRaisesRegex(TypeError, "ignore the graph's points", atcert.prove, graph=[(0, 1)],
                               points=[(0, 0), (1, 1)], z2=True)
