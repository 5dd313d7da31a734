"""The forms in which Python programs hold edges, graphs, crossings, rotations and points."""
from __future__ import annotations

import numbers
import re
import reprlib
from collections.abc import Iterator, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from ._errors import InputError
from ._labels import Edge, Pair, Vertex, in_order, is_integer

shown = reprlib.repr


def items(collection: Any, what: str, ordered: bool = False) -> list[Any]:
    """The items of a list, a set, an iterator or an array, but not the letters of a string."""
    if ordered and isinstance(collection, (Set, Mapping)):
        raise InputError(f"{what} has an order, so it cannot be a {type(collection).__name__}")
    if hasattr(collection, "to_numpy"):  # going through a pandas table would give its column names
        collection = collection.to_numpy()
    if hasattr(collection, "tolist"):
        collection = collection.tolist()
    try:  # Sage's vectors can be iterated, though they are no Iterable
        iterator = None if isinstance(collection, (str, bytes)) else iter(collection)
    except TypeError:
        iterator = None
    if iterator is None:
        raise InputError(f"{what} must be a list or the like, not {shown(collection)}")
    return list(iterator)


def edge(given: Any) -> Edge:
    if isinstance(given, str) and (spelled := re.fullmatch(r"([0-9]+)-([0-9]+)", given)):
        given = (int(spelled[1]), int(spelled[2]))
    ends = given if type(given) is tuple else items(given, "an edge")
    # networkx and Sage put an edge's attributes after its ends.
    if len(ends) != 2 and not (len(ends) == 3 and (ends[2] is None or isinstance(ends[2], dict))):
        raise InputError(f"an edge has two ends, but here is {shown(given)}")
    return ends[0], ends[1]


class Graph(NamedTuple):
    vertices: list[Vertex] | None  # None if only the edges tell them
    edges: list[Edge]


def is_graph_object(given: object) -> bool:
    return hasattr(given, "is_directed")


def _of_graph_object(given: Any) -> Graph:
    if hasattr(given, "edge_iterator"):  # Sage
        found = Graph(list(given.vertex_iterator()), list(given.edge_iterator(labels=False)))
    elif hasattr(given, "nodes"):  # networkx
        found = Graph(list(given.nodes()), list(given.edges()))
    else:
        raise InputError(f"cannot read a {type(given).__name__}; give the list of its edges")
    seen = set()
    for ends in found.edges:
        if frozenset(ends) in seen:
            raise InputError(f"the graph is not simple: it joins {ends[0]!r} and {ends[1]!r} twice")
        seen.add(frozenset(ends))
    return found


def _of_neighbours(given: Mapping[Vertex, Any]) -> Graph:
    edges = [(v, w) for v in given for w in items(given[v], f"the neighbours of {v!r}")]
    found = Graph(in_order([*given, *(w for _, w in edges)]), edges)
    keys_like_edges = all(isinstance(v, tuple) and isinstance(given[v], Mapping) for v in given)
    if given and keys_like_edges and not any(w in given for _, w in edges):
        raise InputError("this dict may hold edges and their attributes; give list() of it for the edges, or "
                         "a list of neighbours for each vertex")
    return found


def _is_matrix(rows: list[Any]) -> bool:
    return bool(rows) and all(
        isinstance(row, (list, tuple)) and len(row) == len(rows)
        and all(isinstance(entry, numbers.Real) and entry in (0, 1) for entry in row) for row in rows)


def graph(given: Any) -> Graph:
    if is_graph_object(given):
        return _of_graph_object(given)
    if isinstance(given, Mapping) and not isinstance(given, Set):  # the `edges` of networkx are both
        return _of_neighbours(given)
    if hasattr(given, "toarray"):  # a sparse matrix of SciPy
        given = given.toarray()
    rows = [row if isinstance(row, (str, tuple)) else items(row, "an edge")
            for row in items(given, "a graph")]
    if not _is_matrix(rows):
        return Graph(None, [edge(row) for row in rows])
    size = range(len(rows))
    edges = [(v, w) for v in size for w in size if rows[v][w]]
    for v, w in edges:
        if not rows[w][v]:
            raise InputError(f"the adjacency matrix is not symmetric in row {v} and column {w}")
    return Graph(list(size), edges)


def crossings(given: Any) -> Iterator[Pair]:
    if isinstance(given, Mapping):
        for one, others in given.items():
            for other in items(others, f"the edges that cross {one!r}"):
                yield edge(one), edge(other)
        return
    for crossing in items(given, "crossings"):
        parts = crossing if type(crossing) is tuple else items(crossing, "a crossing")
        if len(parts) == 2:
            yield edge(parts[0]), edge(parts[1])
        elif len(parts) == 4 and not isinstance(crossing, Set):
            yield (parts[0], parts[1]), (parts[2], parts[3])
        else:
            raise InputError(f"a crossing is two edges or a row of their four ends, not {shown(crossing)}")


def coordinate(number: Any) -> str:
    """The exact value as text. A float counts as the binary fraction that it is."""
    if isinstance(number, str):
        return number
    try:
        ratio = (number, 1) if is_integer(number) else number.as_integer_ratio()
    except (AttributeError, TypeError, ValueError, OverflowError):
        raise InputError(f"the {type(number).__name__} {shown(number)} is no coordinate: give an integer, a "
                         "fraction, a finite float, or a string such as '0.1'") from None
    # str() refuses an int of over 4,300 digits.
    return "/".join(f"{Decimal(int(part)):f}" for part in ratio)


def fraction(text: str) -> Fraction:
    return Fraction(*(int(Decimal(part)) for part in text.split("/")))


def coordinates(points: list[Any]) -> list[str]:
    texts: list[str] = []
    for point in points:
        pair = items(point, "a point", ordered=True)
        if len(pair) != 2:
            raise InputError(f"a point has two coordinates, but here is {shown(point)}")
        texts += map(coordinate, pair)
    return texts
