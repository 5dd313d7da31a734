"""What a question is about."""
from __future__ import annotations

import functools
import re
from fractions import Fraction
from typing import Any

from . import _build, _native, _shapes
from ._labels import Edge, Labels, Pair, Vertex
from ._native import Handle, fetch, lib

_COMBINATIONS = [{"rotations"}, {"signs"}, {"points"}, {"graph", "crossings"}, {"graph", "points", "bends"}]


class Instance:
    """A graph with its crossings, rotations, points or signs. It does not change.

    graph      a networkx or Sage graph, edges, a dict of neighbours, or an adjacency matrix
    crossings  pairs of edges, rows of four ends, or a dict from an edge to the edges that cross it;
               without `graph` the graph is complete
    rotations  for each vertex of a complete graph the others, clockwise, as rows or as a dict
    points     x and y of each vertex, as rows or as a dict; without `graph` the graph is complete
    bends      a dict from an edge (a, b) to the points that it passes through on its way from a
    signs      "+" or "-" for each triple of vertices, in lexicographic order
    vertices   their number, or their labels in the order of the rows; alone it means a complete graph
    name       goes into the certificate's `meta`
    """
    __module__ = "atcert"

    #: For an instance from a file: what the file was taken for, and the line where the instance starts.
    read_as: str | None = None
    line: int | None = None

    # Whether its crossings are those that a graph's points make, and are yet to be found.
    _is_placed_graph = False

    def __init__(self, *, graph: Any = None, crossings: Any = None, rotations: Any = None, points: Any = None,
                 bends: Any = None, signs: Any = None, vertices: Any = None, name: str | None = None) -> None:
        parts = dict(graph=graph, crossings=crossings, rotations=rotations, points=points, bends=bends,
                     signs=signs)
        _check_combination({key for key, part in parts.items() if part is not None}, vertices)
        self._handle = handle = Handle(lib.atcert_instance_free)
        stated = _build.stated_labels(vertices)
        pairs = [] if crossings is None else list(_shapes.crossings(crossings))
        if graph is not None:
            self._labels = _build.of_graph(handle, graph, points, stated)
            self._is_placed_graph = points is not None
        elif rotations is not None:
            self._labels = _build.of_rotations(handle, rotations, stated)
        elif points is not None:
            self._labels = _build.of_points(handle, points, stated)
        elif signs is not None:
            self._labels = _build.of_signs(handle, signs, stated)
        else:
            self._labels = _build.of_complete_graph(handle, pairs, stated)
        texts = self._labels.texts()
        if texts != [str(v) for v in range(len(texts))]:
            lib.atcert_instance_set_labels(handle, _native.strings(texts, "a label"))
        if name is not None:
            lib.atcert_instance_set_name(handle, _native.encode(name, "name"))
        _build.add_crossings(handle, self._labels, pairs)
        if bends is not None:
            _build.add_bends(handle, self._labels, bends)

    @classmethod
    def _wrap(cls, handle: Handle, labels: Labels | None = None) -> Instance:
        instance = cls.__new__(cls)
        instance._handle = handle
        instance._labels = _labels_of(handle) if labels is None else labels
        return instance

    @property
    def name(self) -> str | None:
        return _native.decode(lib.atcert_instance_name(self._handle))

    @property
    def vertices(self) -> list[Vertex]:
        """The labels, in the order in which a certificate numbers them."""
        return list(self._labels.all)

    @property
    def edges(self) -> list[Edge]:
        return self._labels.edges(fetch(lib.atcert_instance_edges, self._handle))

    @property
    def crossings(self) -> list[Pair] | None:
        """The pairs of edges that cross, or None if it is given by rotations, points or signs."""
        if self._is_placed_graph or not lib.atcert_instance_lists_crossings(self._handle):
            return None
        return self._labels.pairs(fetch(lib.atcert_instance_crossings, self._handle))

    @property
    def rotations(self) -> dict[Vertex, list[Vertex]] | None:
        """The other vertices, clockwise round each, or None if it is not given by rotations."""
        return rotations_by(lib.atcert_instance_rotation, self._handle, self._labels)

    @property
    def points(self) -> dict[Vertex, tuple[Fraction, Fraction]] | None:
        def coordinate(v: int, axis: int) -> Fraction:
            return _shapes.fraction(lib.atcert_instance_coordinate(self._handle, v, axis).decode())

        if lib.atcert_instance_coordinate(self._handle, 0, 0) is None:
            return None
        return {label: (coordinate(v, 0), coordinate(v, 1)) for v, label in enumerate(self._labels.all)}

    @property
    def signs(self) -> str | None:
        return _native.decode(lib.atcert_instance_sign_text(self._handle))

    def __reduce__(self) -> tuple[Any, ...]:
        """For pickle and multiprocessing."""
        if self._is_placed_graph:
            raise TypeError("a graph with points cannot be pickled, but its certificate can")
        parts: dict[str, Any] = {"points": self.points}
        if self.crossings is not None:
            parts = {"graph": self.edges, "crossings": self.crossings}
        elif self.signs is not None:
            parts = {"signs": self.signs}
        elif self.rotations or self.points is None:
            parts = {"rotations": self.rotations or [[]]}
        return functools.partial(Instance, vertices=self.vertices, name=self.name, **parts), ()

    def __repr__(self) -> str:
        edges = lib.atcert_instance_edges(self._handle, None, 0) // 2
        return f"<atcert.Instance vertices={len(self._labels)} edges={edges}>"


def _check_combination(given: set[str], vertices: object) -> None:
    if not given and vertices is None:
        raise TypeError("give one of graph=, crossings=, rotations=, points=, signs= and vertices=")
    if "bends" in given and not {"graph", "points"} <= given:
        raise TypeError("bends= needs graph= and points=")
    if not any(given <= combination for combination in _COMBINATIONS):
        raise TypeError(" and ".join(f"{key}=" for key in sorted(given)) + " do not go together")


def _labels_of(handle: Handle) -> Labels:
    """The labels of a file: integers if all are, and else strings. Repeated ones give way to numbers."""
    numbers = range(lib.atcert_instance_vertices(handle))
    if lib.atcert_instance_label(handle, 0) is None:
        return Labels(numbers)
    texts = [lib.atcert_instance_label(handle, v).decode("utf-8", "replace") for v in numbers]
    if len(set(texts)) < len(texts):
        return Labels(numbers)
    whole = all(re.fullmatch(r"0|-?[1-9][0-9]{0,199}", text) for text in texts)
    return Labels(map(int, texts) if whole else texts)


def rotations_by(function: Any, handle: Handle, labels: Labels) -> dict[Vertex, list[Vertex]] | None:
    """What a function for one vertex's rotation gives for all, or None if that is nothing."""
    rows = {label: labels.vertices(fetch(function, handle, v)) for v, label in enumerate(labels.all)}
    return rows if any(rows.values()) else None


def instance_of(subject: Any, **parts: Any) -> Instance:
    """The instance of a call, which has an Instance or a graph object as its subject, or else keywords."""
    if subject is None:
        return Instance(**parts)
    if isinstance(subject, Instance):
        for key, part in parts.items():
            if part is not None:
                raise TypeError(f"{key}= does not go with an Instance")
        return subject
    if not _shapes.is_graph_object(subject) or parts.pop("graph", None) is not None:
        raise TypeError("say with a keyword what this is: graph=, crossings=, rotations=, points= or signs=")
    return Instance(graph=subject, **parts)
