"""The tasks that work on all documents together."""

from __future__ import annotations

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from clampcat._build.workers.task import Beat, Json, Task
from clampcat._schema import TABLES

if TYPE_CHECKING:
    from clampcat._build.outcome import DocumentOutcome


@dataclass(frozen=True)
class Prepare(Task[None]):
    """Loads the libraries of the late tasks, and with `reader` what `ReadAhead` needs."""

    reader: bool = False
    late = True

    def run(self, beat: Beat) -> None:
        from clampcat.publish import write_report  # noqa: F401
        from clampcat.validate import validate_document  # noqa: F401

        import_module("clampcat._build.gather")
        if self.reader:
            from clampcat.clean import read_ahead  # noqa: F401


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
