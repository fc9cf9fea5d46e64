"""Keeps a document's tables until its outline is known. Those of a long document wait on disk."""

import pickle
import tempfile
from collections.abc import Iterator
from typing import IO, NamedTuple

from clampcat.clean._packing import pack
from clampcat.extract import Table

_MOST_CELLS_IN_MEMORY = 100_000


class Packed(NamedTuple):
    number: int  # among the document's tables, from 1
    page: int | None
    content: bytes  # the pickled table


class Spool:
    def __init__(self, pack_all: bool) -> None:
        self.count = 0
        self._kept: list[Table] = []
        self._room = 0 if pack_all else _MOST_CELLS_IN_MEMORY
        self._file: IO[bytes] | None = None
        self._index: list[tuple[int, int | None, int]] = []  # number, page and length of those in the file

    def add(self, table: Table) -> None:
        self.count += 1
        self._room -= len(table.cells)
        if self._room > 0:
            self._kept.append(table)
        else:
            # The file has no name, so nothing but what is written here is ever loaded from it.
            self._file = self._file or tempfile.TemporaryFile()  # noqa: SIM115 (closed by drain_packed)
            length = self._file.write(pack(table))
            self._index.append((self.count, table.page, length))

    def drain(self) -> Iterator[Table]:
        """Gives the tables once, in their order."""
        self._kept.reverse()
        while self._kept:
            yield self._kept.pop()
        yield from (pickle.loads(table.content) for table in self.drain_packed())

    def drain_packed(self) -> Iterator[Packed]:
        """Gives the tables that wait on disk once, in their order."""
        if self._file:
            with self._file as file:
                file.seek(0)
                yield from (Packed(number, page, file.read(length)) for number, page, length in self._index)
