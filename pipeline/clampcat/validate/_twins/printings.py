"""The ratings of the whole catalog as arrays, published ones first and then the held."""

from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema.arrow import Tables
from clampcat.validate._engine import neighbours
from clampcat.validate._engine.figures import (
    INNER,
    KEY,
    NUMBERS,
    OUTER,
    SHAFT,
    THREAD,
    numbers,
    thread_diameter,
)
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.steps import own_resolution
from clampcat.validate._engine.wording import in_printed_unit, place_text

COMPARED = (*(name for name in NUMBERS if name not in KEY), THREAD)
# Sizes are matched to these steps in mm, which absorb a conversion from inches.
_STEPS_MM = {INNER: 0.1, OUTER: 1.0, SHAFT: 0.1}
_OFF_THE_EDGE = 0.02  # of a step, so that 19.05 rounds one way whatever its last bits are
_DESCRIBED = ["row_id", "vendor", "series", "document", "page", "line", "table_number"]


def text_codes(*columns: pa.ChunkedArray) -> Array:
    """Numbers the rows that are equal in all these columns alike, in the order in which they first come."""
    joined = pc.binary_join_element_wise(*(each.cast(pa.string()).fill_null("") for each in columns), "\0")
    return joined.combine_chunks().dictionary_encode().indices.to_numpy().astype(np.int64)


class Printings:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.table = table = pa.concat_tables([tables["ratings"], tables["held_ratings"]]).combine_chunks()
        self.count = table.num_rows
        self.is_held = np.arange(self.count) >= tables["ratings"].num_rows
        self.values = {name: numbers(table[name]) for name in NUMBERS}
        threads = pc.unique(table["screw_size"])
        diameters = np.array([thread_diameter(size) for size in threads.to_pylist()])
        self.values[THREAD] = diameters[pc.index_in(table["screw_size"], threads).to_numpy()]
        self.values = {name: np.where(value > 0, value, np.nan) for name, value in self.values.items()}
        self.document = text_codes(table["document"])
        # Without a vendor, a name is one series only within its document.
        self.series = text_codes(pc.coalesce(table["vendor"], table["document"]), table["series"])
        self.size = self._sizes()

    def _sizes(self) -> Array:
        """Numbers the rows of one size alike. No two rows of a series get the same number.

        A series may have both 100 mm and 3 15/16 in, which fall on one step. The rounder is its 100 mm.
        """
        size = np.zeros(self.count, dtype=np.int64)
        for name in KEY:
            size = neighbours.combine(size, self.stepped(name))
        off = np.abs(self.values[SHAFT] / _STEPS_MM[SHAFT] - self.stepped(SHAFT))
        rivals = neighbours.combine(size, self.series)
        order = np.lexsort((off, self.is_held, rivals))
        rank = np.empty(self.count, dtype=np.int64)
        rank[order] = np.arange(self.count) - np.searchsorted(rivals[order], rivals[order])
        return neighbours.combine(size, rank)

    def stepped(self, diameter: str) -> Array:
        steps = np.nan_to_num(self.values[diameter]) / _STEPS_MM[diameter] + _OFF_THE_EDGE
        return np.clip(steps.round(), 0, 1e6).astype(np.int64)

    def rows_of(self, table: pa.Table) -> Array:
        """The rating that each row of another table belongs to, or -1."""
        return pc.index_in(table["row_id"], self.table["row_id"].combine_chunks()).fill_null(-1).to_numpy()

    def describe(self, row: int) -> dict[str, Any]:
        """Gives a row's id, names and place."""
        return {name: self.table[name][int(row)].as_py() for name in _DESCRIBED}

    def source(self, row: int) -> str:
        """Names a row's series and says where it is printed."""
        own = self.describe(row)
        return f"{' '.join(filter(None, (own['vendor'], own['series'])))} ({place_text(own)})"

    def as_printed(self, row: int, column: str) -> str:
        """Gives a value in its printed unit, so that it can be found on the page."""
        cell = self._cells[COMPARED.index(column), row]
        unit = self.tables["cells"]["unit"][int(cell)].as_py() if cell >= 0 else None
        return in_printed_unit(column, self.values[column][row], unit)

    @cached_property
    def resolution(self) -> dict[str, Array]:
        """By column, one step of each value's last printed digit."""
        steps = np.append(numbers(self.tables["cells"]["resolution"]), np.nan)[self._cells]
        return {
            name: np.where(own > 0, own, own_resolution(self.values[name]))
            for name, own in zip(COMPARED, steps, strict=True)
        }

    @cached_property
    def _cells(self) -> Array:
        """For each compared column and row, its place in `cells`, or -1. Its own document goes first."""
        cells = self.tables["cells"]
        rows = self.rows_of(cells)
        columns = pc.index_in(cells["column_name"], pa.array(COMPARED)).fill_null(-1).to_numpy()
        is_own = pc.equal(cells["document"], self.table["document"].take(rows.clip(0))).to_numpy()
        places = np.full((len(COMPARED), self.count), -1, dtype=np.int32)
        for preferred in (~is_own, is_own):
            usable = np.flatnonzero(preferred & (rows >= 0) & (columns >= 0))
            places[columns[usable], rows[usable]] = usable
        return places

    @cached_property
    def in_doubt(self) -> set[tuple[int, str | None]]:
        """Each row with a warning or an error, and the column that it names."""
        findings = self.tables["findings"].filter(pc.field("severity") != "note")
        named = zip(self.rows_of(findings).tolist(), findings["column_name"].to_pylist(), strict=True)
        return {(row, column) for row, column in named if row >= 0}
