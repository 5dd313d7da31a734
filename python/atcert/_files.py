"""Instances and certificates from files."""
from __future__ import annotations

import gzip
import io
import os
import re
import zlib
from collections.abc import Iterable, Iterator
from typing import Any

from . import _native
from ._certificate import Certificate, wrap
from ._errors import Error, InputError
from ._instance import Instance
from ._native import lib
from ._reader import Reader
from ._verifier import PathName

# YAML reserves this marker at the start of a line, even inside a string.
_DOCUMENT_START = re.compile(rb"---(\s|$)")
_NO_CONTENT = re.compile(rb"(\xef\xbb\xbf)?(%|[ \t]*(#|\r?$))")


def _source(path: PathName | None, text: str | bytes | None) -> tuple[str, bytes | None]:
    """The name for messages, and the bytes unless they are in that file."""
    if path is not None and text is None:
        os.stat(path)  # for Python's own FileNotFoundError
        return os.fspath(path), None
    if text is not None and path is None:
        return "<text>", text.encode() if isinstance(text, str) else bytes(text)
    raise TypeError("give either a path or text=")


def read(path: PathName | None = None, *, text: str | bytes | None = None, format: str | None = None,
         graph: bool = False, drawn: bool = False, z2: bool = False, vertices: int | None = None,
         header: bool | None = None, blank_lines: str | None = None) -> Iterator[Instance]:
    """Gives the instances of a file or a text one by one, from any format that the program reads.

    The keywords are the program's flags. With `graph`, rows are edges, adjacency lists or a matrix. With
    `drawn`, a graph keeps its coordinates and bends, and a point set may have collinear points. A
    certificate stands for its instance, and a complete list for its drawings.
    """
    count = None if vertices is None else str(_native.natural(vertices, "vertices"))
    options = dict(format=format, graph=bool(graph), drawn=bool(drawn), z2=bool(z2), vertices=count,
                   header=bool(header), no_header=header is not None and not header, blank_lines=blank_lines)
    return _instances(Reader(*_source(path, text), options), drawn)


def _instances(reader: Reader, drawn: bool) -> Iterator[Instance]:
    for record in reader.records(certificates=False):
        instance = Instance._wrap(record)
        instance.read_as, instance.line = reader.description, reader.line or None
        instance._is_placed_graph = drawn and bool(lib.atcert_instance_lists_crossings(record))
        yield instance


def _documents(lines: Iterable[bytes]) -> Iterator[tuple[int, bytes]]:
    """The documents of a YAML stream, each with the number of lines before it."""
    before, document, begun = 0, list[bytes](), False
    for line in lines:
        if begun and _DOCUMENT_START.match(line):
            length = len(document)
            while document[length - 1].startswith(b"%"):  # a directive belongs to what follows
                length -= 1
            yield before, b"".join(document[:length])
            before, document = before + length, document[length:]
        begun = begun or not _NO_CONTENT.match(line)
        document.append(line)
    yield before, b"".join(document)


def read_certificates(path: PathName | None = None, *,
                      text: str | bytes | None = None) -> Iterator[Certificate]:
    """Gives the certificates of a file or a text one by one. Reading verifies nothing.

    Each is read from its own bytes and keeps them, so that verify() judges just what the file says.
    """
    return _certificates(*_source(path, text))


def _certificates(name: str, data: bytes | None) -> Iterator[Certificate]:
    raw: Any = io.FileIO(name) if data is None else io.BytesIO(data)
    with io.BufferedReader(raw) as file:
        lines = gzip.GzipFile(fileobj=file) if file.peek(2).startswith(b"\x1f\x8b") else file
        try:
            for number, (before, document) in enumerate(_documents(lines), 1):
                yield from _of_document(name, number, before, document)
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise InputError(f"{name}: cannot be unpacked: {error}") from None


def _of_document(name: str, number: int, before: int, document: bytes) -> list[Certificate]:
    try:
        records = list(Reader(f"<certificate {number} of {name}>", document, {}).records(certificates=True))
    except Error:
        records = []
    if not records:  # again, for a message with the line's number in the file
        records = list(Reader(name, b"\n" * before + document, {}).records(certificates=True))
    return [wrap(record, document=document) for record in records]
