"""The library's reader."""
from __future__ import annotations

import os
import warnings
from collections.abc import Iterator, Mapping

from . import _native
from ._errors import AtcertWarning, InputError
from ._native import Handle, lib


class Reader:
    """Reads the file of this name, or `data` as if it were that file."""

    def __init__(self, name: str, data: bytes | None, options: Mapping[str, str | bool | None]) -> None:
        self._name = name
        self._handle = Handle(lib.atcert_reader_close, owner=data)
        lib.atcert_reader_open(os.fsencode(name), data, len(data or b""), _native.options(options),
                               self._handle.slot)

    @property
    def line(self) -> int:
        return int(lib.atcert_reader_line(self._handle))

    @property
    def description(self) -> str:
        return _native.message(lib.atcert_reader_description(self._handle))

    def records(self, certificates: bool, may_be_empty: bool = False) -> Iterator[Handle]:
        read = lib.atcert_read_certificate if certificates else lib.atcert_read_instance
        while True:
            record = Handle(lib.atcert_certificate_free if certificates else lib.atcert_instance_free)
            read(self._handle, record.slot)
            if not record.slot:
                break
            may_be_empty = True
            while warning := lib.atcert_reader_warning(self._handle):
                warnings.warn(f"{self._name}: {_native.message(warning)}", AtcertWarning, stacklevel=3)
            yield record
        if not may_be_empty:
            raise InputError(f"{self._name}: holds no {'certificate' if certificates else 'instance'}")
