"""Makes the library's instance from the keywords of Instance."""
from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Set
from typing import Any

from . import _native, _shapes
from ._errors import InputError, LimitError
from ._labels import Labels, Pair, Vertex, in_order, is_integer
from ._native import Handle, lib

MAX_VERTICES = 50_000  # the library's limit, checked before a list of that length is made


def stated_labels(vertices: Any) -> Labels | None:
    if vertices is None:
        return None
    if is_integer(vertices):
        if vertices > MAX_VERTICES:
            raise LimitError(f"a graph has at most {MAX_VERTICES} vertices")
        return Labels(range(_native.natural(vertices, "vertices")))
    listed = _shapes.items(vertices, "vertices")
    return Labels(in_order(listed) if isinstance(vertices, (set, frozenset)) else listed)


def _by_vertex(given: Mapping[Vertex, Any], labels: Labels, what: str) -> list[Any]:
    for label in given:
        labels.number(label)
    for label in labels.all:
        if label not in given:
            raise InputError(f"the vertex {label!r} has no {what}")
    return [given[label] for label in labels.all]


def _check_count(rows: list[Any], labels: Labels, what: str) -> None:
    if len(rows) != len(labels):
        raise InputError(f"there are {len(rows)} {what} for {len(labels)} vertices")


def of_rotations(handle: Handle, rotations: Any, labels: Labels | None) -> Labels:
    if isinstance(rotations, Mapping):
        labels = Labels(in_order(rotations)) if labels is None else labels
        rotations = _by_vertex(rotations, labels, "rotation")
    rows = [_shapes.items(row, "a rotation", ordered=True)
            for row in _shapes.items(rotations, "the list of rotations", ordered=True)]
    if labels is None:
        labels = Labels(in_order(label for row in rows for label in row) or range(len(rows)))
    _check_count(rows, labels, "rotations")
    flat: list[int] = []
    for v, row in enumerate(rows):
        numbered = [labels.number(label) for label in row]
        if len(numbered) != len(rows) - 1 or len({v, *numbered}) != len(rows):
            raise InputError(f"the rotation of {labels.all[v]!r} must list every other vertex once, but it "
                             f"is {_shapes.shown(row)}")
        flat += numbered
    lib.atcert_instance_rotations(len(rows), _native.numbers(flat), handle.slot)
    return labels


def of_signs(handle: Handle, signs: Any, labels: Labels | None) -> Labels:
    if not isinstance(signs, str):
        spellings = {"+": "+", "-": "-", 1: "+", -1: "-"}
        signs = "".join(spellings.get(sign, "?") for sign in _shapes.items(signs, "signs", ordered=True))
    if labels is None:
        n = 3
        while math.comb(n, 3) < len(signs):
            n += 1
        labels = Labels(range(n))
    lib.atcert_instance_signs(len(labels), _native.encode(signs, "signs"), handle.slot)
    return labels


def of_points(handle: Handle, points: Any, labels: Labels | None) -> Labels:
    if isinstance(points, (set, frozenset)):
        points = {point: point for point in points}
    if isinstance(points, Mapping):
        labels = Labels(in_order(points)) if labels is None else labels
        points = _by_vertex(points, labels, "point")
    rows = _shapes.items(points, "points")
    labels = Labels(range(len(rows))) if labels is None else labels
    _check_count(rows, labels, "points")
    lib.atcert_instance_points(len(rows), _coordinates(rows), handle.slot)
    return labels


def _coordinates(points: list[Any]) -> Any:
    return _native.strings(_shapes.coordinates(points), "a coordinate")


def _crossing_vertices(ends: Iterable[Vertex]) -> Labels:
    """The vertices of a complete graph of which only the crossings are given."""
    found = in_order(ends)
    if not found:
        raise InputError("with no crossings, vertices= or graph= must say what the graph is")
    if all(map(is_integer, found)) and found[0] in (0, 1) and found[-1] - found[0] >= len(found):
        missing = next(v for v, label in enumerate(found, found[0]) if v != label)
        raise InputError(f"no crossing has the vertex {missing}; say with vertices= whether it is one")
    return Labels(found)


def of_complete_graph(handle: Handle, crossings: list[Pair], labels: Labels | None) -> Labels:
    if labels is None:
        labels = _crossing_vertices(v for e, f in crossings for v in (*e, *f))
    lib.atcert_instance_complete(len(labels), handle.slot)
    return labels


def _graph_labels(graph: _shapes.Graph, points: Any, labels: Labels | None) -> Labels:
    if labels is not None:
        for label in graph.vertices or ():
            labels.number(label)
        return labels
    if graph.vertices is not None:
        labels = Labels(in_order(graph.vertices))
    elif isinstance(points, Mapping):
        labels = Labels(in_order(points))
    else:
        labels = Labels(in_order(v for ends in graph.edges for v in ends))
    if isinstance(points, list):
        indices = Labels(range(len(points)))
        if not all(label in indices for label in labels.all):
            raise InputError(f"a list of {len(points)} points is for the vertices 0 to {len(points) - 1}; "
                             "give a dict from each vertex to its point, or list the vertices=")
        return indices if graph.vertices is None else labels
    return labels


def of_graph(handle: Handle, given: Any, points: Any, labels: Labels | None) -> Labels:
    graph = _shapes.graph(given)
    if isinstance(points, (set, frozenset)):
        points = {point: point for point in points}
    if points is not None and not isinstance(points, Mapping):
        points = _shapes.items(points, "points")
    labels = _graph_labels(graph, points, labels)
    ends = [labels.number(v) for edge in graph.edges for v in edge]
    for v, w in zip(ends[::2], ends[1::2]):
        if v == w:
            raise InputError(f"the graph is not simple: it has a loop at {labels.all[v]!r}")
    lib.atcert_instance_graph(len(labels), _native.numbers(ends), len(graph.edges), handle.slot)
    if points is not None:
        rows = _by_vertex(points, labels, "point") if isinstance(points, Mapping) else points
        _check_count(rows, labels, "points")
        lib.atcert_instance_place(handle, _coordinates(rows))
    return labels


def add_crossings(handle: Handle, labels: Labels, crossings: list[Pair]) -> None:
    number = labels.number
    for (a, b), (c, d) in crossings:
        lib.atcert_instance_add_crossing(handle, number(a), number(b), number(c), number(d))


def add_bends(handle: Handle, labels: Labels, bends: Any) -> None:
    if not isinstance(bends, Mapping):
        raise InputError("bends must be a dict from an edge to the points that it passes through")
    for edge, points in bends.items():
        if isinstance(edge, Set):
            raise InputError(f"the bends of {edge!r} run from one end to the other, so write it as a tuple")
        a, b = map(labels.number, _shapes.edge(edge))
        rows = _shapes.items(points, "the list of an edge's bends", ordered=True)
        lib.atcert_instance_bend(handle, a, b, _coordinates(rows), len(rows))
