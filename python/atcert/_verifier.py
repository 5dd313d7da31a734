"""Runs atcert-verify, a program that shares no code with the library."""
from __future__ import annotations

import os
import subprocess
from typing import Union

from . import _location, _native
from ._errors import VerificationError

PathName = Union[str, "os.PathLike[str]"]


def run_verifier(arguments: list[str], text: bytes = b"") -> list[str]:
    """Returns the verdict lines, and raises unless there are some and all are VALID."""
    program = str(_native.FOLDER / _location.VERIFIER)
    done = subprocess.run([program, *arguments], input=text, capture_output=True, check=False)
    lines = done.stdout.decode("utf-8", "replace").splitlines()
    others = [line for line in lines if not line.startswith("VALID ")]
    if done.returncode == 0 and lines and not others:
        return lines
    said = [*others[:10], *done.stderr.decode("utf-8", "replace").splitlines()[:10]]
    raise VerificationError("\n".join(said) or f"the verifier ended with status {done.returncode}")


def _existing(path: PathName) -> str:
    """The path in a form that is neither an option nor the name of standard input."""
    os.stat(path)
    return os.path.join(os.curdir, path)


def verify(path: PathName, *, instance: PathName | None = None, expect: int | None = None) -> list[str]:
    """Rechecks a file of certificates and returns their verdict lines.

    Raises VerificationError unless all are VALID. Each must be about the matching instance in the file
    `instance`, and there must be exactly `expect` of them, if these are given.
    """
    arguments = [] if instance is None else ["--instance", _existing(instance)]
    if expect is not None:
        arguments += ["--expect", str(_native.natural(expect, "expect"))]
    return run_verifier([*arguments, _existing(path)])
