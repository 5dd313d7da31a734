"""Certificates, and what they say in the user's labels."""
from __future__ import annotations

import json
import os
import secrets
import warnings
from collections.abc import Iterable, Iterator
from ctypes import c_size_t
from pathlib import Path
from typing import Any

from . import _calls, _native, _shapes
from ._errors import AtcertWarning, Error, InputError
from ._instance import Instance, rotations_by
from ._labels import Edge, Labels, Pair, Vertex
from ._native import Handle, Text, fetch, lib
from ._reader import Reader
from ._verifier import PathName, run_verifier

# Jupyter asks for a picture unbidden, so it gets none that would take long.
NOTEBOOK_SECONDS = 10


class Certificate:
    """A claim about an instance, with its proof. A part that the claim does not have is None.

    It counts as false if its claim starts with "not-". Only verify() tells whether the proof is right.
    """
    __module__ = "atcert"

    def __init__(self, handle: Handle, labels: Labels | None, document: bytes | None) -> None:
        self._handle = handle
        self._document = document  # as it stood in its file
        subject = Handle(None, owner=handle)
        subject.slot.value = lib.atcert_certificate_instance(handle)
        self.instance: Instance = Instance._wrap(subject, labels)
        self._labels = self.instance._labels
        #: Such as "realizable" or "not-in-class".
        self.claim: str = _claim_of(handle)
        #: The case of an obstruction or a witness, or the class of a claim about one.
        self.case: str | None = _native.decode(lib.atcert_certificate_case(handle))
        if self.claim == "straight-line":
            self.instance._is_placed_graph = bool(lib.atcert_instance_lists_crossings(subject))

    def __bool__(self) -> bool:
        return not self.claim.startswith("not-")

    def __repr__(self) -> str:
        return f"<atcert.{type(self).__name__} {self.claim} vertices={len(self._labels)}{self._details()}>"

    def _details(self) -> str:
        crossings = "" if self.crossing_count is None else f" crossings={self.crossing_count}"
        return crossings + (f" case={self.case}" if self.case else "")

    def __reduce__(self) -> tuple[Any, ...]:
        return from_document, (self._bytes(), self._labels)

    # ---- Texts ----

    def _text(self, form: int) -> bytes:
        text = Text()
        _calls.run(lambda budget: lib.atcert_certificate_text(self._handle, form, text),
                   brief=len(self._labels) <= _calls.BRIEF_VERTICES)
        return text.take()

    def _bytes(self) -> bytes:
        return self._text(_native.YAML) if self._document is None else self._document

    def yaml(self) -> str:
        """The certificate's text."""
        text = self._bytes()
        return text.decode("utf-16" if text.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8")

    def save(self, path: PathName) -> None:
        """Writes that text to a file, whole or not at all."""
        _write_whole(path, self._bytes())

    def verify(self) -> str:
        """Runs the separate verifier and returns its verdict line. Raises unless that says VALID."""
        return run_verifier(["--expect", "1"], self._bytes())[0]

    def explain(self) -> str:
        """The claim and its reasons in words. This checks nothing."""
        return self._text(_native.EXPLANATION).decode()

    def facts(self) -> dict[str, Any]:
        """The same in the format atcert-explain/1. There a vertex is its index in instance.vertices."""
        return dict(json.loads(self._text(_native.FACTS)))

    # ---- The parts of a proof ----

    def _vertices(self, function: Any) -> list[Vertex] | None:
        return self._labels.vertices(fetch(function, self._handle)) or None

    def _by_edge(self, function: Any) -> Iterator[tuple[Edge, list[int]]]:
        ends = fetch(lib.atcert_instance_edges, self.instance._handle)
        for edge, a, b in zip(self._labels.edges(ends), ends[::2], ends[1::2]):
            yield edge, fetch(function, self._handle, a, b)

    def _has_drawing(self) -> bool:
        return self.claim in ("realizable", "crossing-number") or (
            self.claim == "in-class" and self.left_to_right is None)

    @property
    def crossing_count(self) -> int | None:
        """The number of crossings that the claim speaks of."""
        count = int(lib.atcert_certificate_crossings(self._handle))
        return None if count < 0 else count

    @property
    def rotations(self) -> dict[Vertex, list[Vertex]] | None:
        """Of the drawing: the neighbours, clockwise round each vertex."""
        if not self._has_drawing():
            return None
        rows = rotations_by(lib.atcert_drawing_rotation, self._handle, self._labels)
        return rows or {label: [] for label in self._labels.all}

    @property
    def orders(self) -> dict[Edge, list[Edge]] | None:
        """Of the drawing: the edges that (a, b) meets on its way from a, each with its left end first."""
        if not self._has_drawing():
            return None
        return {edge: self._labels.edges(met) for edge, met in self._by_edge(lib.atcert_drawing_order)}

    @property
    def crossings(self) -> list[Pair] | None:
        """Of the drawing: the pairs of edges that cross."""
        if not self._has_drawing():
            return None
        number = self._labels.number
        ends: list[int] = []
        for (a, b), met in self._by_edge(lib.atcert_drawing_order):
            own = (number(a), number(b))
            others = sorted((min(c, d), max(c, d)) for c, d in zip(met[::2], met[1::2]))
            ends += (v for other in others if own < other for v in (*own, *other))
        return self._labels.pairs(ends)

    @property
    def obstruction(self) -> list[Vertex] | None:
        """Some vertices of a complete graph that alone have no drawing, or none in the class."""
        return self._vertices(lib.atcert_obstruction_vertices) or self._vertices(lib.atcert_class_part)

    @property
    def triangles(self) -> tuple[list[Vertex], list[Vertex]] | None:
        """Of an obstruction on six vertices: two triangles that cross an odd number of times."""
        corners = self._vertices(lib.atcert_obstruction_triangles)
        return (corners[:3], corners[3:]) if corners else None

    @property
    def refuted_edges(self) -> list[Edge] | None:
        """Some edges of any other graph that alone have no drawing: for planarity, a Kuratowski subgraph."""
        return self._labels.edges(fetch(lib.atcert_refutation_edges, self._handle)) or None

    @property
    def switches(self) -> dict[Edge, list[Vertex]] | None:
        """Of a Z2 solution: the vertices that each edge is switched over."""
        if self.claim not in ("z2-realizable", "independent-odd-crossing-number"):
            return None
        rows = self._by_edge(lib.atcert_solution_switches)
        return {edge: self._labels.vertices(over) for edge, over in rows}

    @property
    def witness(self) -> list[Pair] | None:
        """The pairs of edges whose parities contradict each other, for the claim not-z2-realizable."""
        return self._labels.pairs(fetch(lib.atcert_witness_pairs, self._handle)) or None

    @property
    def left_to_right(self) -> list[Vertex] | None:
        """The order of the vertices in a monotone or pseudolinear drawing."""
        return self._vertices(lib.atcert_class_order)

    # ---- Pictures ----

    def _selection(self, chosen: Iterable[Vertex | Edge] | None) -> str | None:
        """Vertices and edges as `atcert draw` takes them. A vertex may itself be a pair."""
        def name(label: Vertex) -> str:
            v = self._labels.number(label)
            return _native.decode(lib.atcert_instance_label(self.instance._handle, v)) or str(v)

        words = []
        for item in _shapes.items(() if chosen is None else chosen, "a choice of vertices and edges"):
            is_edge = item not in self._labels and isinstance(item, (tuple, list, set, frozenset))
            words.append("-".join(map(name, _shapes.edge(item))) if is_edge else name(item))
        return ",".join(words) or None

    def _picture(self, options: dict[str, str | bool | None], seconds: float | None) -> tuple[bytes, bytes]:
        picture, advice, words = Text(), Text(), _native.options(options)
        _calls.run(lambda budget: lib.atcert_certificate_picture(
            self._handle, words, budget, picture, advice), seconds)
        return picture.take(), advice.take()

    def draw(self, path: PathName | None = None, *, to: str | None = None,
             outer: Iterable[Vertex | Edge] | None = None, highlight: Iterable[Vertex | Edge] | None = None,
             style: str | None = None, width: str | None = None, mirror: bool = False,
             keep_orders: bool = False, ignore_points: bool = False, figure_only: bool = False,
             math_labels: bool = False, seconds: float | None = None) -> bytes:
        """Returns a picture, and writes it to `path` if that is given.

        `to` is "svg", "tex", "ipe" or "pdf"; the default is the path's extension, or else SVG. The
        other options are those of `atcert draw`.
        """
        if to is None and path is not None:
            to = Path(path).suffix[1:].lower()
            if to not in ("svg", "tex", "ipe", "pdf"):
                raise InputError(f"{path}: the name must end in .svg, .tex, .ipe or .pdf; or give to=")
        picture, advice = self._picture(
            dict(to=to, outer=self._selection(outer), highlight=self._selection(highlight), style=style,
                 width=width, mirror=bool(mirror), keep_orders=bool(keep_orders),
                 ignore_points=bool(ignore_points), figure_only=bool(figure_only),
                 math_labels=bool(math_labels)), seconds)
        for line in advice.splitlines():
            warnings.warn(_native.message(line), AtcertWarning, stacklevel=2)
        if path is not None:
            _write_whole(path, picture)
        return picture

    def _repr_svg_(self) -> str | None:
        """The picture for Jupyter. With None it shows repr(), and draw() tells why there is no picture."""
        try:
            picture = self._picture({}, NOTEBOOK_SECONDS)[0].decode()
        except Error:
            return None
        return picture[picture.index("<svg"):]


class Bounds(Certificate):
    """A certificate that a crossing number is at least `lower` and at most `upper`."""
    __module__ = "atcert"

    def __init__(self, handle: Handle, labels: Labels | None, document: bytes | None) -> None:
        super().__init__(handle, labels, document)
        lower, upper = c_size_t(), c_size_t()
        lib.atcert_certificate_bounds(handle, lower, upper)
        self.lower: int = lower.value
        self.upper: int = upper.value

    @property
    def exact(self) -> bool:
        return self.lower == self.upper

    def _details(self) -> str:
        return f" lower={self.lower} upper={self.upper}"


class CompleteList(Certificate):
    """A certificate that a list has every drawing of some kind once. Iterating gives their rotations."""
    __module__ = "atcert"

    def __len__(self) -> int:
        return int(self.facts()["lengths"][-1])

    def __iter__(self) -> Iterator[list[list[int]]]:
        vertices = range(len(self._labels))
        for record in Reader("<list>", self._bytes(), {}).records(certificates=False, may_be_empty=True):
            yield [fetch(lib.atcert_instance_rotation, record, v) for v in vertices]

    def _details(self) -> str:
        return f" classes={len(self)}"


def _claim_of(handle: Handle) -> str:
    return str(lib.atcert_claim_name(lib.atcert_certificate_claim(handle)).decode())


def wrap(handle: Handle, labels: Labels | None = None, document: bytes | None = None) -> Certificate:
    """The certificate in the class that suits its claim."""
    kinds = {"crossing-number": Bounds, "independent-odd-crossing-number": Bounds,
             "complete-list": CompleteList}
    return kinds.get(_claim_of(handle), Certificate)(handle, labels, document)


def from_document(document: bytes, labels: Labels | None = None) -> Certificate:
    return wrap(next(Reader("<memory>", document, {}).records(certificates=True)), labels, document)


def _write_whole(path: PathName, content: bytes) -> None:
    if os.path.exists(path) and not os.path.isfile(path):  # a device or a pipe must not be replaced
        Path(path).write_bytes(content)
        return
    target = Path(path).resolve()
    draft = target.with_name(f".atcert-{secrets.token_hex(8)}")
    try:
        draft.write_bytes(content)
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None
    finally:
        draft.unlink(missing_ok=True)
