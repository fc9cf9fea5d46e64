"""The tasks that make and check one document's rows."""

from __future__ import annotations

import copy
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from clampcat._base.exchange import Exchange
from clampcat._build.workers.task import Beat, Task
from clampcat._build.workers.tasks.reading import BLOCKS, beating, read_options
from clampcat.extract import Table

if TYPE_CHECKING:
    from clampcat._sidecar.model import Sidecar
    from clampcat._vocabulary.labels import Vocabulary


@dataclass(frozen=True)
class Clean(Task[None]):
    """Turns the blocks in `source` into tables in `target`."""

    document: str
    path: Path
    sha256: str
    sidecar: Sidecar
    vocabulary: tuple[str | None, str | None]  # its path and checksum
    source: Path
    target: Path
    exchange: Exchange | None = None  # in which it offers tables for `ReadAhead`
    streams = True

    def run(self, beat: Beat) -> None:
        from clampcat._schema.parquet import write_stage_tables
        from clampcat.clean import clean_document
        from clampcat.extract import read_blocks

        def read_again(table: Table, reader: str) -> Table | None:
            from clampcat.extract import reread

            beat()
            key = (table.page, table.box, reader)
            if key not in (known := _second_readings(self.sha256)):
                known[key] = reread(self.path, read_options(self.sidecar), table, reader)
            return copy.deepcopy(known[key])

        vocabulary = _load_vocabulary(*self.vocabulary)
        with (self.source / BLOCKS).open("rb") as file:
            blocks = beating(read_blocks(file), beat)
            tables = clean_document(
                self.document, blocks, self.sidecar, vocabulary, read_again, beat, self.exchange
            )
        row = tables["documents"].to_pylist()[0] | {"sha256": self.sha256, "state": "read"}
        tables["documents"] = tables["documents"].from_pylist([row], tables["documents"].schema)
        write_stage_tables(tables, self.target)


@dataclass(frozen=True)
class ReadAhead(Task[None]):
    """Reads the tables of one request for the worker that cleans their document."""

    exchange: Exchange
    number: int

    def run(self, beat: Beat) -> None:
        from clampcat.clean import read_ahead

        read_ahead(self.exchange, self.number)


@dataclass(frozen=True)
class Validate(Task[None]):
    sidecar: Sidecar
    source: Path
    target: Path
    late = True

    def run(self, beat: Beat) -> None:
        from clampcat._schema.parquet import read_tables, write_stage_tables
        from clampcat.validate import validate_document

        write_stage_tables(validate_document(read_tables(self.source), self.sidecar), self.target)


@dataclass(frozen=True)
class Recover(Task[bool]):
    document: str
    published: Path
    target: Path

    def run(self, beat: Beat) -> bool:
        from clampcat._build.gather import recover

        return recover(self.document, self.published, self.target)


@lru_cache(maxsize=4)
def _second_readings(_sha256: str) -> dict[object, Table | None]:
    """Kept for a process that cleans the same document again."""
    return {}


@cache
def _load_vocabulary(path: str | None, _checksum: str | None) -> Vocabulary:
    from clampcat._vocabulary.labels import load_vocabulary

    return load_vocabulary(Path(path) if path else None)
