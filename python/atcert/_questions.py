"""The questions that can be put to an instance."""
from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Any

from . import _calls, _native
from ._certificate import Bounds, Certificate
from ._instance import Instance, instance_of
from ._native import Handle, lib

CLASSES: tuple[str, ...] = tuple(
    name.decode() for name in itertools.takewhile(bool, map(lib.atcert_class_name, itertools.count())))


def _is_brief(instance: Instance) -> bool:
    """Whether it is a small complete graph, for which only a crossing number needs a long search."""
    n = len(instance._labels)
    return n <= _calls.BRIEF_VERTICES and lib.atcert_instance_edges(instance._handle, None, 0) == n * (n - 1)


def _ask(instance: Instance, question: int, in_class: str | None, seconds: float | None,
         brief: bool) -> Handle:
    name = None if in_class is None else _native.encode(in_class, "in_class")
    answer = Handle(lib.atcert_certificate_free)
    _calls.run(lambda budget: lib.atcert_ask(instance._handle, question, name, budget, answer.slot),
               seconds, brief)
    return answer


def prove(instance: Any = None, /, *, graph: Any = None, crossings: Any = None, rotations: Any = None,
          points: Any = None, bends: Any = None, signs: Any = None, vertices: Any = None,
          name: str | None = None, z2: bool = False, drawn: bool = False, straight: bool = False,
          in_class: str | None = None, seconds: float | None = None) -> Certificate:
    """Decides whether an instance has a simple drawing, and returns a certificate of the answer.

    The instance is an Instance, a networkx or Sage graph, or is given by the keywords of Instance. For a
    graph without crossings the question is planarity. At most one of these asks another question:

    z2        Is there a drawing in which just the given pairs of independent edges cross oddly?
    drawn     Which simple drawing do the points and bends make? A graph with points implies this.
    straight  How many pairs of straight edges between the points cross?
    in_class  Is some drawing of the complete graph in this one of CLASSES?

    A search that takes more than `seconds` raises Undecided.
    """
    flags = {_native.Z2: z2, _native.DRAWN: drawn, _native.STRAIGHT: straight,
             _native.CLASS: in_class is not None}
    asked = [question for question, flag in flags.items() if flag]
    if len(asked) > 1:
        raise TypeError("z2=, drawn=, straight= and in_class= ask different questions; choose one")
    subject = instance_of(instance, graph=graph, crossings=crossings, rotations=rotations, points=points,
                          bends=bends, signs=signs, vertices=vertices, name=name)
    question = asked[0] if asked else _native.DRAWN if subject._is_placed_graph else _native.SIMPLE
    if subject._is_placed_graph and question not in (_native.DRAWN, _native.STRAIGHT):
        raise TypeError("this question would ignore the graph's points; ask it of prove(...).instance")
    answer = _ask(subject, question, in_class, seconds, _is_brief(subject))
    return Certificate(answer, subject._labels, None)


def crossing_number(graph: Any, *, vertices: Any = None, name: str | None = None,
                    independent_odd: bool = False, seconds: float | None = None) -> Bounds:
    """Bounds the crossing number of a graph, or its independent odd crossing number.

    The graph is an Instance, or in any form that Instance takes. The search goes on until the bounds meet.
    If `seconds` end it first, the result has the best bounds so far, and is not `exact`.
    """
    given = isinstance(graph, Instance)
    subject = instance_of(graph if given else None, graph=None if given else graph, vertices=vertices,
                          name=name)
    question = _native.FEWEST_ODD if independent_odd else _native.FEWEST
    return Bounds(_ask(subject, question, None, seconds, brief=False), subject._labels, None)


@dataclass(frozen=True)
class Profile:
    """What all drawings of an instance share. If it is not realizable, the counts are None."""
    realizable: bool
    classes: tuple[str, ...] = ()
    crossings: int | None = None
    uncrossed_edges: int | None = None
    empty_triangles: int | None = None
    symmetries: int | None = None


def classify(instance: Any = None, /, *, graph: Any = None, crossings: Any = None, rotations: Any = None,
             points: Any = None, signs: Any = None, vertices: Any = None,
             seconds: float | None = None) -> Profile:
    """The classes and statistics of a drawing of a complete graph. Only prove(in_class=...) certifies."""
    subject = instance_of(instance, graph=graph, crossings=crossings, rotations=rotations, points=points,
                          signs=signs, vertices=vertices)
    if subject._is_placed_graph:
        subject = prove(subject).instance
    found = _native.Profile()
    _calls.run(lambda budget: lib.atcert_classify(subject._handle, budget, found), seconds,
               _is_brief(subject))
    if not found.realizable:
        return Profile(False)
    classes = tuple(name for bit, name in enumerate(CLASSES) if found.classes >> bit & 1)
    return Profile(True, classes, found.crossings, found.uncrossed_edges, found.empty_triangles,
                   found.symmetries)
