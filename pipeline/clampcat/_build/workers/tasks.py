"""The work that a worker process can be asked for: one class a task, whose result is plain JSON.

Each task imports what it needs, so that a worker that only extracts never loads pandas.
"""

from __future__ import annotations

import copy
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict

from clampcat._build.workers.task import Beat, Json, Task
from clampcat._schema import TABLES
from clampcat.extract import Block, Problem, ReadOptions, Table

if TYPE_CHECKING:
    from clampcat._build.outcome import DocumentOutcome
    from clampcat._sidecar.model import Sidecar
    from clampcat._vocabulary.labels import Vocabulary

BLOCKS = "blocks.jsonl"


class Extracted(TypedDict):
    problems: list[tuple[str, bool]]  # each message, and whether it is advisory
    readable: bool


@dataclass(frozen=True)
class Prepare(Task[None]):
    """Loads the libraries of the late tasks."""

    late = True

    def run(self, beat: Beat) -> None:
        from clampcat.publish import write_report  # noqa: F401
        from clampcat.validate import validate_document  # noqa: F401

        import_module("clampcat._build.gather")


@dataclass(frozen=True)
class Recognise(Task[bool]):
    """Tells whether a file with an unknown suffix can be read."""

    path: Path
    streams = True

    def run(self, beat: Beat) -> bool:
        from clampcat.extract import is_supported

        return is_supported(self.path)


@dataclass(frozen=True)
class Count(Task[int | None]):
    """Counts the pages of a document that can be split by page."""

    path: Path
    options: ReadOptions
    streams = True

    def run(self, beat: Beat) -> int | None:
        from clampcat.extract import page_count

        return page_count(self.path, self.options)


@dataclass(frozen=True)
class Examine(Task[tuple[int | None, list[int]]]):
    """Counts the pages as `Count` does, and lists those that fail their checksum."""

    path: Path
    options: ReadOptions
    streams = True

    def run(self, beat: Beat) -> tuple[int | None, list[int]]:
        from clampcat.extract import altered_pages, detect_format, page_count

        count = page_count(self.path, self.options)
        return count, sorted(altered_pages(self.path)) if count and detect_format(self.path) == "pdf" else []


@dataclass(frozen=True)
class DrawPage(Task[tuple[float, float]]):
    """Writes a page as a PNG, and returns its width and height in the unit of the catalog's boxes."""

    path: Path
    options: ReadOptions
    page: int
    target: Path

    def run(self, beat: Beat) -> tuple[float, float]:
        from clampcat.extract import page_picture

        picture, scale = page_picture(self.path, self.options, self.page)
        picture.save(self.target, "PNG", compress_level=1)
        return picture.width / scale, picture.height / scale


@dataclass(frozen=True)
class Extract(Task[Extracted]):
    """Writes the blocks of some pages, or of the whole document."""

    path: Path
    options: ReadOptions
    pages: list[int] | None
    target: Path
    streams = True

    def run(self, beat: Beat) -> Extracted:
        from clampcat.extract import read_document, write_blocks

        result = Extracted(problems=[], readable=False)

        def tallied() -> Iterator[Block]:
            for block in read_document(self.path, self.options, self.pages):
                if isinstance(block, Problem):
                    result["problems"].append((block.message, block.advisory))
                else:
                    result["readable"] = True
                yield block

        with self.target.open("wb") as file:
            write_blocks(_beating(tallied(), beat), file)
        return result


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
            blocks = _beating(read_blocks(file), beat)
            tables = clean_document(self.document, blocks, self.sidecar, vocabulary, read_again, beat)
        row = tables["documents"].to_pylist()[0] | {"sha256": self.sha256, "state": "read"}
        tables["documents"] = tables["documents"].from_pylist([row], tables["documents"].schema)
        write_stage_tables(tables, self.target)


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
class Carry(Task[Json]):
    """Works out what an edition hands on: its settings if `checked` has its tables, else its pages."""

    edition: str
    sidecar: Sidecar
    older: Path
    newer: Path
    checked: Path | None

    def run(self, beat: Beat) -> Json:
        from clampcat._schema.parquet import read_tables
        from clampcat.clean import carry_pages, carry_settings
        from clampcat.extract import read_blocks

        with (self.older / BLOCKS).open("rb") as old, (self.newer / BLOCKS).open("rb") as new:
            both = (self.edition, self.sidecar, read_blocks(old), read_blocks(new))
            if self.checked is None:
                return carry_pages(*both).model_dump(mode="json")
            result = read_tables(self.checked, ["corrections", "findings"])
            return carry_settings(*both, result).model_dump(mode="json")


@dataclass(frozen=True)
class Recover(Task[bool]):
    document: str
    published: Path
    target: Path

    def run(self, beat: Beat) -> bool:
        from clampcat._build.gather import recover

        return recover(self.document, self.published, self.target)


@dataclass(frozen=True)
class Gather(Task[Json]):
    outcomes: list[DocumentOutcome]
    target: Path
    late = True

    def run(self, beat: Beat) -> Json:
        from clampcat._build.gather import gather

        return gather(self.outcomes, self.target)


@dataclass(frozen=True)
class Report(Task[None]):
    """Writes the report on the Parquet files in `new`, with their changes against those in `old`."""

    new: Path
    old: Path | None
    raw: Path
    out: Path
    target: Path
    late = True

    def run(self, beat: Beat) -> None:
        from clampcat._inspect.diff import NEEDED_TABLES
        from clampcat._schema.parquet import read_tables
        from clampcat.publish import write_report

        previous = read_tables(self.old, NEEDED_TABLES) if self.old else None
        # Of the two largest tables, the report shows only the cells around findings.
        tables = read_tables(self.new, set(TABLES) - {"cells", "row_checks"})
        tables["cells"] = read_tables(self.new, ["cells"], tables["findings"]["document"].to_pylist())[
            "cells"
        ]
        write_report(tables, previous, self.raw, self.out, self.target)


@dataclass(frozen=True)
class Losses(Task[list[str]]):
    """Says which series have lost many of their published rows."""

    new: Path
    old: Path
    late = True

    def run(self, beat: Beat) -> list[str]:
        from clampcat._inspect.diff import NEEDED_TABLES, compare
        from clampcat._schema.parquet import read_tables

        return compare(read_tables(self.old, NEEDED_TABLES), read_tables(self.new, NEEDED_TABLES)).losses


def read_options(sidecar: Sidecar) -> ReadOptions:
    """What the sidecar says about how its document is read."""
    regions = tuple((region.page, region.box) for region in sidecar.regions)
    return ReadOptions(sidecar.password, frozenset(sidecar.skip_pages), sidecar.encoding, regions)


@lru_cache(maxsize=4)
def _second_readings(_sha256: str) -> dict[object, Table | None]:
    """Kept for a process that cleans the same document again."""
    return {}


@cache
def _load_vocabulary(path: str | None, _checksum: str | None) -> Vocabulary:
    from clampcat._vocabulary.labels import load_vocabulary

    return load_vocabulary(Path(path) if path else None)


def _beating(blocks: Iterable[Block], beat: Beat) -> Iterator[Block]:
    for block in blocks:
        beat()
        yield block
