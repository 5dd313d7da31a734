"""The functions of atcert.h, through ctypes. A status other than ATCERT_OK becomes an exception."""
from __future__ import annotations

import ctypes
import operator
from collections.abc import Callable, Iterable, Mapping
from ctypes import POINTER, c_char_p, c_double, c_int, c_long, c_longlong, c_size_t, c_uint, c_ulonglong
from ctypes import c_void_p
from pathlib import Path
from typing import Any

from . import _location
from ._errors import InputError, InternalError, LimitError, Undecided

FOLDER = Path(__file__).resolve().parent

# The values of atcert_question and atcert_form.
SIMPLE, Z2, DRAWN, STRAIGHT, FEWEST, FEWEST_ODD, CLASS = range(7)
YAML, EXPLANATION, FACTS = range(3)


class Text(ctypes.Structure):
    _fields_ = [("bytes", c_void_p), ("length", c_size_t)]

    def take(self) -> bytes:
        """Returns the bytes, and frees the library's copy. string_at would cut them at 2 GB."""
        try:
            return bytes((ctypes.c_char * self.length).from_address(self.bytes))
        finally:
            lib.atcert_text_free(self)


class Scope(ctypes.Structure):
    _fields_ = [("vertices", c_uint), ("min_crossings", c_long), ("max_crossings", c_long),
                ("class_name", c_char_p), ("threads", c_uint)]


class Profile(ctypes.Structure):
    _fields_ = [("realizable", c_int), ("classes", c_uint), ("crossings", c_ulonglong),
                ("uncrossed_edges", c_uint), ("empty_triangles", c_uint), ("symmetries", c_uint)]


Visitor = ctypes.CFUNCTYPE(c_int, POINTER(c_uint), c_void_p)

_STATUS = object()
_OBJECT, _MADE = c_void_p, POINTER(c_void_p)
_NUMBERS, _STRINGS, _TEXT = POINTER(c_uint), POINTER(c_char_p), POINTER(Text)

# The type of the result, and then those of the arguments.
SIGNATURES: dict[str, tuple[Any, ...]] = {
    "version": (c_char_p,),
    "error": (c_char_p,),
    "budget_new": (_STATUS, c_double, _MADE),
    "budget_stop": (None, _OBJECT),
    "budget_free": (None, _OBJECT),
    "instance_complete": (_STATUS, c_uint, _MADE),
    "instance_graph": (_STATUS, c_uint, _NUMBERS, c_size_t, _MADE),
    "instance_rotations": (_STATUS, c_uint, _NUMBERS, _MADE),
    "instance_points": (_STATUS, c_uint, _STRINGS, _MADE),
    "instance_signs": (_STATUS, c_uint, c_char_p, _MADE),
    "instance_set_labels": (_STATUS, _OBJECT, _STRINGS),
    "instance_set_name": (_STATUS, _OBJECT, c_char_p),
    "instance_place": (_STATUS, _OBJECT, _STRINGS),
    "instance_bend": (_STATUS, _OBJECT, c_uint, c_uint, _STRINGS, c_size_t),
    "instance_add_crossing": (_STATUS, _OBJECT, c_uint, c_uint, c_uint, c_uint),
    "instance_free": (None, _OBJECT),
    "instance_vertices": (c_uint, _OBJECT),
    "instance_name": (c_char_p, _OBJECT),
    "instance_label": (c_char_p, _OBJECT, c_uint),
    "instance_sign_text": (c_char_p, _OBJECT),
    "instance_coordinate": (c_char_p, _OBJECT, c_uint, c_uint),
    "instance_edges": (c_size_t, _OBJECT, _NUMBERS, c_size_t),
    "instance_lists_crossings": (c_int, _OBJECT),
    "instance_crossings": (c_size_t, _OBJECT, _NUMBERS, c_size_t),
    "instance_rotation": (c_size_t, _OBJECT, c_uint, _NUMBERS, c_size_t),
    "ask": (_STATUS, _OBJECT, c_int, c_char_p, _OBJECT, _MADE),
    "classify": (_STATUS, _OBJECT, _OBJECT, POINTER(Profile)),
    "class_name": (c_char_p, c_uint),
    "claim_name": (c_char_p, c_int),
    "certificate_instance": (_OBJECT, _OBJECT),
    "certificate_claim": (c_int, _OBJECT),
    "certificate_case": (c_char_p, _OBJECT),
    "certificate_crossings": (c_longlong, _OBJECT),
    "certificate_bounds": (_STATUS, _OBJECT, POINTER(c_size_t), POINTER(c_size_t)),
    "certificate_text": (_STATUS, _OBJECT, c_int, _TEXT),
    "certificate_picture": (_STATUS, _OBJECT, _STRINGS, _OBJECT, _TEXT, _TEXT),
    "certificate_free": (None, _OBJECT),
    "text_free": (None, _TEXT),
    "enumerate": (_STATUS, POINTER(Scope), _OBJECT, Visitor, c_void_p, POINTER(c_ulonglong)),
    "complete_list_text": (_STATUS, POINTER(Scope), _OBJECT, _TEXT),
    "reader_open": (_STATUS, c_char_p, c_char_p, c_size_t, _STRINGS, _MADE),
    "read_instance": (_STATUS, _OBJECT, _MADE),
    "read_certificate": (_STATUS, _OBJECT, _MADE),
    "reader_line": (c_size_t, _OBJECT),
    "reader_description": (c_char_p, _OBJECT),
    "reader_warning": (c_char_p, _OBJECT),
    "reader_close": (None, _OBJECT),
    "drawing_rotation": (c_size_t, _OBJECT, c_uint, _NUMBERS, c_size_t),
    "drawing_order": (c_size_t, _OBJECT, c_uint, c_uint, _NUMBERS, c_size_t),
    "refutation_edges": (c_size_t, _OBJECT, _NUMBERS, c_size_t),
    "obstruction_vertices": (c_size_t, _OBJECT, _NUMBERS, c_size_t),
    "obstruction_triangles": (c_size_t, _OBJECT, _NUMBERS, c_size_t),
    "solution_switches": (c_size_t, _OBJECT, c_uint, c_uint, _NUMBERS, c_size_t),
    "witness_pairs": (c_size_t, _OBJECT, _NUMBERS, c_size_t),
    "class_order": (c_size_t, _OBJECT, _NUMBERS, c_size_t),
    "class_part": (c_size_t, _OBJECT, _NUMBERS, c_size_t),
}

_EXCEPTIONS = {2: InputError, 3: LimitError, 5: Undecided}


def message(words: bytes) -> str:
    return words.decode("utf-8", "replace")


def _check(status: int, function: object, arguments: object) -> int:
    if status != 0:
        raise _EXCEPTIONS.get(status, InternalError)(message(lib.atcert_error()))
    return status


def _load() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL(str(FOLDER / _location.LIBRARY))
    except OSError as error:
        raise ImportError(f"cannot load libatcert: {error}. The package works once it is installed, by pip "
                          "or by cmake --install, and not from its source folder.") from None
    for name, (result, *arguments) in SIGNATURES.items():
        function = getattr(library, f"atcert_{name}")
        function.argtypes = arguments
        function.restype = c_int if result is _STATUS else result
        if result is _STATUS:
            function.errcheck = _check
    return library


lib = _load()


class Handle:
    """An object of the library. It is freed with the last reference, which a running call holds."""

    def __init__(self, free: Callable[[c_void_p], object] | None, owner: object = None) -> None:
        self._as_parameter_ = c_void_p()
        self._free = free
        self._owner = owner  # what the object points into

    @property
    def slot(self) -> c_void_p:
        """For the function that makes the object to fill in."""
        return self._as_parameter_

    def __del__(self) -> None:
        if self._free:
            self._free(self._as_parameter_)


def encode(text: str, what: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"{what} must be a string, not {text!r}")
    if "\0" in text:
        raise InputError(f"{what} must not hold a NUL character")
    return text.encode("utf-8", "backslashreplace")


def decode(text: bytes | None) -> str | None:
    return None if text is None else text.decode()


def natural(number: Any, what: str) -> int:
    """Checks a count. ctypes would silently wrap one that is negative or too large."""
    try:
        value = operator.index(number)
    except TypeError:
        raise TypeError(f"{what} must be an integer, not {number!r}") from None
    if value < 0:
        raise InputError(f"{what} must not be negative")
    if value >= 2**31:
        raise LimitError(f"{what} is too large")
    return value


def numbers(values: Iterable[int]) -> ctypes.Array[c_uint]:
    listed = list(values)
    return (c_uint * len(listed))(*listed)


def strings(values: Iterable[str], what: str) -> ctypes.Array[c_char_p]:
    """An array that ends with NULL."""
    listed = [encode(value, what) for value in values]
    return (c_char_p * (len(listed) + 1))(*listed)


def options(values: Mapping[str, str | bool | None]) -> ctypes.Array[c_char_p]:
    """Options by their keywords. One that is None or False is left out."""
    words = ["spelling", "python"]  # so that messages name keywords
    for keyword, value in values.items():
        if value is not None and value is not False:
            words += [keyword.replace("_", "-"), "" if value is True else value]
    return strings(words, "the value of an option")


def fetch(function: Any, *arguments: object) -> list[int]:
    """The result of a function that gives a list of vertices."""
    length = function(*arguments, None, 0)
    if length == 0:
        return []
    array = (c_uint * length)()
    return list(array[:function(*arguments, array, length)])
