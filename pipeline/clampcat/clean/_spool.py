"""Keeps a document's tables until its outline is known. Those of a long document wait on disk."""

import pickle
import tempfile
from collections.abc import Iterator
from typing import IO

from clampcat.extract import Table

_MOST_CELLS_IN_MEMORY = 100_000


class Spool:
    def __init__(self) -> None:
        self.count = 0
        self._kept: list[Table] = []
        self._cells = 0
        self._file: IO[bytes] | None = None

    def add(self, table: Table) -> None:
        self.count += 1
        self._cells += len(table.cells)
        if self._cells <= _MOST_CELLS_IN_MEMORY:
            self._kept.append(table)
        else:
            # The file has no name, so nothing but what is written here is ever loaded from it.
            self._file = self._file or tempfile.TemporaryFile()  # noqa: SIM115 (closed by drain)
            pickle.dump(table, self._file, pickle.HIGHEST_PROTOCOL)

    def drain(self) -> Iterator[Table]:
        """Gives the tables once, in their order."""
        spilled = self.count - len(self._kept)
        self._kept.reverse()
        while self._kept:
            yield self._kept.pop()
        if self._file:
            with self._file as file:
                file.seek(0)
                yield from (pickle.load(file) for _ in range(spilled))
