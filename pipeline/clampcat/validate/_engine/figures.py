"""One document's ratings as arrays, with the digits that were printed and the series they belong to."""

import re
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clampcat._base.identity import name_key
from clampcat._schema import TABLES
from clampcat._schema.arrow import Tables
from clampcat._vocabulary.phrases import CELLS
from clampcat.validate._engine import neighbours
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.steps import own_resolution, rounding_steps

INNER, OUTER, SHAFT = "inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm"
TORQUE, FORCE = "torque_nm", "axial_force_kn"
SHAFT_PRESSURE, HUB_PRESSURE = "shaft_pressure_mpa", "hub_pressure_mpa"
COUNT, THREAD, TIGHTENING = "screw_count", "screw_size", "tightening_torque_nm"
WEIGHT = "weight_kg"
KEY = (INNER, OUTER, SHAFT)
LENGTHS = ("l1_mm", "width_mm", "l2_mm", "l3_mm")
NUMBERS = tuple(
    column.name
    for column in TABLES["ratings"].columns
    if column.type in ("real", "integer") and column.name not in ("page", "line", "table_number")
)
# Sizes and counts are exact, whatever their digits.
_EXACT = (*KEY, *LENGTHS, COUNT, THREAD, TIGHTENING, "flange_diameter_mm", "screw_length_mm")
_METRIC_THREAD = re.compile(r"M ?([0-9]{1,3}(?:\.[0-9])?)(?![0-9])")


def numbers(column: pa.ChunkedArray) -> Array:
    return np.array(pc.cast(column, pa.float64(), safe=False).to_numpy(), dtype=float)


def thread_diameter(screw_size: str | None) -> float:
    match = _METRIC_THREAD.match(screw_size or "")
    return float(match[1]) if match else np.nan


class Figures:
    """`values` holds what can be calculated with: anything missing or not above zero is NaN."""

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.ratings = tables["ratings"]
        self.count = self.ratings.num_rows
        self._lists: dict[str, list[Any]] = {}
        self.printed = {name: numbers(self.ratings[name]) for name in NUMBERS}
        self.printed[THREAD] = np.array([thread_diameter(size) for size in self.column(THREAD)])
        self.values = {name: np.where(v > 0, v, np.nan) for name, v in self.printed.items()}
        self.table = neighbours.codes(self.column("table_number"))
        keys = {name: name_key(name) for name in set(self.column("series"))}
        self.series = neighbours.codes(
            keys[name] if name else table
            for name, table in zip(self.column("series"), self.table, strict=True)
        )
        inner, shaft = self.values[INNER], self.values[SHAFT]
        self.is_disc = neighbours.group_median((np.abs(shaft - inner) > 0) * 1.0, self.series) >= 0.5
        self.group = _rising_runs(self.series, inner)
        self.size = neighbours.runs(self.group, inner, self.values[OUTER])
        # For a stand-in, the rows in which it is the value of a printed column.
        self.stand_ins: dict[str, dict[str, Array]] = {SHAFT: {INNER: ~self.is_disc}}
        self.resolution = self._resolutions()
        self.step: dict[str, Array] = {}
        self.usual_step: dict[str, Array] = {}
        for name, value in self.values.items():
            step, self.usual_step[name] = rounding_steps(value, self.resolution[name], self.group)
            self.step[name] = np.zeros(self.count) if name in _EXACT else step

    def column(self, name: str) -> list[Any]:
        if name not in self._lists:
            self._lists[name] = self.ratings[name].to_pylist()
        return self._lists[name]

    def place(self, row: int) -> dict[str, Any]:
        return {name: self.column(name)[row] for name in ("document", "page", "line", "table_number")}

    def rows_of(self, table: pa.Table) -> Array:
        """The rating that each row of another table belongs to, or -1."""
        ids = self.ratings["row_id"].combine_chunks()
        return pc.index_in(table["row_id"], value_set=ids).fill_null(-1).to_numpy()

    def has(self, name: str) -> Array:
        return ~np.isnan(self.values[name])

    def leave_out(self, rows: Array) -> None:
        for value in self.values.values():
            value[rows] = np.nan

    def add_stand_in(self, name: str, value: Array, sources: dict[str, Array]) -> None:
        self.values[name], self.stand_ins[name] = value, sources
        self.step[name] = np.zeros(self.count)
        self.resolution[name] = self.usual_step[name] = own_resolution(value)

    def involves(self, columns: tuple[str, ...], column: str, rows: Array) -> Array:
        """In which of the rows a relation of these columns depends on the cell printed as `column`."""
        involved = np.zeros(len(rows), dtype=bool)
        for name in columns:
            sources = self.stand_ins.get(name, {})
            if column in sources:
                involved |= sources[column][rows]
            elif name == column:
                involved |= ~np.any([mask[rows] for mask in sources.values()], axis=0)
        return involved

    @cached_property
    def other_lengths(self) -> list[Array]:
        """Further printed lengths, as many arrays as the series with the most of them needs."""
        table = self.tables["attributes"]
        table = table.filter(pc.match_substring_regex(table["label"], CELLS.expand("(?i)<length>")))
        slots: dict[int, dict[str, int]] = {}
        lengths = [np.full(self.count, np.nan) for _ in range(6)]
        found = zip(
            self.rows_of(table),
            table["label"].to_pylist(),
            table["unit"].to_pylist(),
            numbers(table["value"]),
            strict=True,
        )
        for row, label, unit, value in found:
            if row >= 0 and value > 0 and (unit or "mm").lower().startswith(("mm", "in")):
                labels = slots.setdefault(self.series[row], {})
                if (slot := labels.setdefault(label, len(labels))) < len(lengths):
                    lengths[slot][row] = value
        return lengths[: max(map(len, slots.values()), default=0)]

    def printed_unit(self, name: str, row: int) -> str | None:
        cell = self._cell_numbers[name][row] if name in self._cell_numbers else -1
        return self.tables["cells"]["unit"][int(cell)].as_py() if cell >= 0 else None

    @cached_property
    def _cell_numbers(self) -> dict[str, Array]:
        """By column, each row's place in `cells`, or -1 where it has no printed cell."""
        cells = self.tables["cells"]
        rows = self.rows_of(cells)
        columns = pc.index_in(cells["column_name"], value_set=pa.array(NUMBERS)).fill_null(-1).to_numpy()
        usable = (rows >= 0) & pc.not_equal(cells["origin"], "corrected").fill_null(True).to_numpy()
        places = {}
        for number, name in enumerate(NUMBERS):
            mine = np.flatnonzero(usable & (columns == number))
            places[name] = np.full(self.count, -1, dtype=np.int32)
            places[name][rows[mine]] = mine
        return places

    def _resolutions(self) -> dict[str, Array]:
        # The last entry is the one that -1 finds.
        printed = np.append(numbers(self.tables["cells"]["resolution"]), np.nan)
        result = {name: own_resolution(value) for name, value in self.values.items()}
        for name, cells in self._cell_numbers.items():
            result[name] = np.where(printed[cells] > 0, printed[cells], result[name])
        return result


def _rising_runs(series: Array, inner: Array) -> Array:
    """Splits a series where its sizes start again. One misprinted size splits nothing."""
    size = neighbours.runs(series, inner)
    leaders = np.unique(size, return_index=True)[1]
    group, value = series[leaders], inner[leaders]
    slope = np.where(neighbours.changes(group), np.nan, np.sign(np.diff(value, prepend=np.nan)))
    value = np.where(neighbours.group_median(slope, group) < 0, -value, value)
    inside = (np.roll(group, 2) == group) & (np.roll(group, -1) == group)
    falls = (
        (value < np.roll(value, 2)) & (np.roll(value, -1) < np.roll(value, 1)) & (value < np.roll(value, 1))
    )
    return (np.cumsum(neighbours.changes(group) | (inside & falls)) - 1)[size]
