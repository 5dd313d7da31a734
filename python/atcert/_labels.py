"""The user's vertices, which the library knows as 0 to n - 1."""
from __future__ import annotations

import numbers
import re
from collections import Counter
from collections.abc import Hashable, Iterable
from typing import Any

from ._errors import InputError

# A vertex is any hashable object. Any, and not Hashable, lets typed code use results as its own type.
Vertex = Any
Edge = tuple[Vertex, Vertex]
Pair = tuple[Edge, Edge]


def is_integer(label: object) -> bool:
    return isinstance(label, (int, numbers.Integral))


def _rank(label: Any) -> tuple[int, Any]:
    """A key that orders labels of mixed types in the same way on every run."""
    if isinstance(label, (int, numbers.Real)):
        return 0, label
    if isinstance(label, str):
        return 1, label
    if isinstance(label, bytes):
        return 2, label
    if isinstance(label, tuple):
        return 3, [_rank(part) for part in label]
    if isinstance(label, frozenset):
        return 4, sorted(_rank(part) for part in label)
    # Labels whose repr differs only in an address keep the order in which they came.
    return 5, re.sub(r" at 0x[0-9a-f]+", "", repr(label))


def in_order(labels: Iterable[Hashable]) -> list[Vertex]:
    """Each label once, sorted."""
    try:
        distinct = dict.fromkeys(labels)
    except TypeError as error:
        raise InputError(f"a vertex must be hashable, such as a number, string or tuple: {error}") from None
    return sorted(distinct, key=_rank)


class Labels:
    """A numbering of vertices."""

    def __init__(self, labels: Iterable[Hashable]) -> None:
        self.all: list[Vertex] = list(labels)
        self._numbers: dict[Hashable, int] = {}
        for number, label in enumerate(self.all):
            try:
                first = self._numbers.setdefault(label, number)
            except TypeError:
                raise InputError(f"a vertex must be hashable, and {label!r} is not") from None
            if first != number:
                raise InputError(f"the vertex {label!r} is listed twice")

    def __len__(self) -> int:
        return len(self.all)

    def __contains__(self, label: object) -> bool:
        try:
            return label in self._numbers
        except TypeError:
            return False

    def number(self, label: Vertex) -> int:
        try:
            return self._numbers[label]
        except (KeyError, TypeError):
            raise InputError(f"{label!r} is no vertex") from None

    def vertices(self, numbered: list[int]) -> list[Vertex]:
        return [self.all[number] for number in numbered]

    def edges(self, numbered: list[int]) -> list[Edge]:
        ends = self.vertices(numbered)
        return list(zip(ends[::2], ends[1::2]))

    def pairs(self, numbered: list[int]) -> list[Pair]:
        edges = self.edges(numbered)
        return list(zip(edges[::2], edges[1::2]))

    def texts(self) -> list[str]:
        """A different text for each vertex: its str(), else its repr(), else that with its number."""
        texts = [str(label) for label in self.all]
        counts = Counter(texts)
        texts = [text if counts[text] == 1 and text and text.isprintable() else repr(label)
                 for text, label in zip(texts, self.all)]
        texts = [text if text.isprintable() else ascii(text) for text in texts]
        while len(counts := Counter(texts)) < len(texts):
            texts = [text if counts[text] == 1 else f"{text}#{v}" for v, text in enumerate(texts)]
        return texts
