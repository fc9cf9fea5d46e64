"""The tasks that compare two editions of a document."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from clampcat._build.workers.task import Beat, Json, Task
from clampcat._build.workers.tasks.reading import BLOCKS

if TYPE_CHECKING:
    from clampcat._sidecar.model import Sidecar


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
class FollowRows(Task[Json]):
    """Finds the new ids of rows. Each edition is given as the folders of its blocks and cleaned tables."""

    row_ids: frozenset[str]
    older: tuple[Path, Path]
    newer: tuple[Path, Path]

    def run(self, beat: Beat) -> Json:
        from clampcat._schema.parquet import read_tables
        from clampcat.clean import renamed_rows
        from clampcat.extract import read_blocks

        before, now = (read_tables(each[1], ["ratings", "hub_factors"]) for each in (self.older, self.newer))
        with (self.older[0] / BLOCKS).open("rb") as old, (self.newer[0] / BLOCKS).open("rb") as new:
            return renamed_rows(self.row_ids, (read_blocks(old), before), (read_blocks(new), now))
