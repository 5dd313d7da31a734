"""The simple drawings of K_n, one for each class up to relabelling and mirroring."""
from __future__ import annotations

import queue
import threading
from collections.abc import Generator
from ctypes import c_ulonglong
from typing import Any

from . import _calls, _native
from ._certificate import CompleteList, from_document
from ._native import Handle, Scope, Text, Visitor, lib

# The search waits when it is so many drawings ahead of the loop that takes them.
DRAWINGS_AHEAD = 1024


def _scope(vertices: int, min_crossings: int, max_crossings: int | None, in_class: str | None,
           threads: int | None) -> Scope:
    return Scope(_native.natural(vertices, "vertices"), _native.natural(min_crossings, "min_crossings"),
                 -1 if max_crossings is None else _native.natural(max_crossings, "max_crossings"),
                 None if in_class is None else _native.encode(in_class, "in_class"),
                 0 if threads is None else _native.natural(threads, "threads"))


def enumerate_drawings(vertices: int, *, min_crossings: int = 0, max_crossings: int | None = None,
                       in_class: str | None = None, threads: int | None = 1,
                       seconds: float | None = None) -> Generator[list[list[int]], None, None]:
    """Gives the rotations of each drawing as it is found, in the order of `atcert enumerate`.

    Leaving the loop ends the search. If `seconds` end it, the loop raises Undecided.
    """
    scope = _scope(vertices, min_crossings, max_crossings, in_class, threads)
    n = int(scope.vertices)
    found: queue.SimpleQueue[list[int] | None] = queue.SimpleQueue()
    wanted, closed = threading.Event(), threading.Event()

    def visit(rotations: Any, context: object) -> bool:
        found.put(rotations[:n * (n - 1)])
        if found.qsize() >= DRAWINGS_AHEAD:
            wanted.clear()
            while not closed.is_set() and not found.empty() and not wanted.wait(_calls.WAIT_SECONDS):
                pass
        return closed.is_set()

    def work(budget: Handle) -> None:
        try:
            lib.atcert_enumerate(scope, budget, Visitor(visit), None, c_ulonglong())
        finally:
            found.put(None)

    call = _calls.Call(work, seconds)
    try:
        call.start()
        while (flat := _take(found, wanted)) is not None:
            yield [flat[v * (n - 1):(v + 1) * (n - 1)] for v in range(n)]
        call.wait()
    finally:
        closed.set()
        wanted.set()
        call.stop()


def _take(found: queue.SimpleQueue[list[int] | None], wanted: threading.Event) -> list[int] | None:
    while True:
        if found.empty():
            wanted.set()
        try:
            return found.get(timeout=_calls.WAIT_SECONDS)
        except queue.Empty:
            pass


def count_drawings(vertices: int, *, min_crossings: int = 0, max_crossings: int | None = None,
                   in_class: str | None = None, threads: int | None = None,
                   seconds: float | None = None) -> int:
    """How many drawings enumerate_drawings would give. It is much faster, and uses all cores."""
    scope = _scope(vertices, min_crossings, max_crossings, in_class, threads)
    count = c_ulonglong()
    _calls.run(lambda budget: lib.atcert_enumerate(scope, budget, Visitor(0), None, count), seconds)
    return count.value


def complete_list(vertices: int, *, max_crossings: int | None = None, in_class: str | None = None,
                  threads: int | None = None, seconds: float | None = None) -> CompleteList:
    """A certificate that lists all these drawings. It is held in memory."""
    scope = _scope(vertices, 0, max_crossings, in_class, threads)
    text = Text()
    _calls.run(lambda budget: lib.atcert_complete_list_text(scope, budget, text), seconds)
    certificate = from_document(text.take())
    assert isinstance(certificate, CompleteList)
    return certificate
