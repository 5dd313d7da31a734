"""Long calls. They run on a thread of their own, so that the main thread can see Ctrl-C."""
from __future__ import annotations

import threading
from collections.abc import Callable

from ._errors import InputError
from ._native import Handle, lib

# A wait is cut into pieces, as a signal that another thread receives would not end it.
WAIT_SECONDS = 0.1

# After Ctrl-C, a search gets this long to end. A step that takes no budget goes on in the background.
GRACE_SECONDS = 1.0

# A step of polynomial time on so few vertices is over before Ctrl-C could matter.
BRIEF_VERTICES = 12


def make_budget(seconds: float | None) -> Handle:
    if seconds is not None and not float(seconds) > 0:
        raise InputError(f"seconds must be positive, or None for no limit, not {seconds!r}")
    budget = Handle(lib.atcert_budget_free)
    lib.atcert_budget_new(float(seconds or 0), budget.slot)
    return budget


class Call:
    """Calls work(budget) on a new thread. Whoever starts it must also stop it."""

    def __init__(self, work: Callable[[Handle], object], seconds: float | None) -> None:
        self.finished = threading.Event()
        self._budget = make_budget(seconds)
        self._errors: list[Exception] = []
        self._thread = threading.Thread(target=self._run, args=(work,), name="atcert", daemon=True)

    def _run(self, work: Callable[[Handle], object]) -> None:
        try:
            work(self._budget)
        except Exception as error:
            self._errors.append(error.with_traceback(None))
        finally:
            self.finished.set()

    def start(self) -> None:
        self._thread.start()

    def wait(self) -> None:
        """Returns when the work is done, or raises its exception."""
        while not self.finished.wait(WAIT_SECONDS):
            pass
        if self._errors:
            raise self._errors.pop()

    def stop(self) -> None:
        lib.atcert_budget_stop(self._budget)
        if self._thread.is_alive() and self._thread is not threading.current_thread():
            self._thread.join(GRACE_SECONDS)


def run(work: Callable[[Handle], object], seconds: float | None = None, brief: bool = False) -> None:
    """Calls work(budget), which is stopped by Ctrl-C. Work that is surely `brief` saves the thread."""
    if brief:
        work(make_budget(seconds))
        return
    call = Call(work, seconds)
    try:
        call.start()
        call.wait()
    finally:
        call.stop()
