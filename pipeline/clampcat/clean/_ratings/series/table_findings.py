"""Findings about a whole table, with the sidecar lines that would settle them."""

import json
from dataclasses import dataclass
from typing import Any

from clampcat._vocabulary.labels import ATTRIBUTE, meanings
from clampcat.clean._output import Output
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.blocks import CAPACITIES, KEYS, ColumnBlock
from clampcat.clean._ratings.meaning.evidence import claims
from clampcat.clean._ratings.meaning.scales import Rescaled
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.records.fields import main_column
from clampcat.extract import Table

Hold = tuple[str, str]
_TEXTS = ("article_number", "series", "screw_class", *KEYS)


@dataclass(frozen=True)
class TableFindings:
    """For one table. `ambiguous_size` says that its first size alone would not find it."""

    out: Output
    table: Table
    number: int
    first_size: str | None = None
    ambiguous_size: bool = False

    @property
    def place(self) -> dict[str, Any]:
        return {"page": self.table.page, "line": self.table.line, "table_number": self.number}

    def sidecar_lines(self, setting: str) -> str:
        keys = []
        if size := self.first_size:
            keys.append(f"first_size: {json.dumps(size) if ',' in size else size}")
        if self.ambiguous_size or not keys:
            keys.append(f"number: {self.number}")
        return f"add to {self.out.document}.yaml:\ntables:\n  - {{{', '.join(keys)}, {setting}}}"

    def unknown_series(self, cause: str, count: int) -> Hold:
        names = "NAME" if count == 1 else '"' + ", ".join(f"NAME {k + 1}" for k in range(count)) + '"'
        return "unknown_series", f"{cause} To name the series, {self.sidecar_lines(f'series: {names}')}"

    def disc_with_one_bore(self) -> Hold:
        return "ambiguous_reading", (
            "The title names a shrink disc, which has a bore d and a shaft inside the hub, but the table "
            "gives only one of the two. If the part sits on the shaft itself, "
            + self.sidecar_lines("kind: locking_assembly")
        )

    def borrowed_header(self, reading: Reading) -> Hold:
        columns = sorted(reading.blocks[0].columns.items(), key=lambda item: item[1].position)
        entries = ", ".join(
            f"{{position: {c.position}, meaning: {name}" + (f", unit: {c.unit.symbol}}}" if c.unit else "}")
            for name, c in columns
        )
        return "ambiguous_reading", (
            "The table has no header. It was read with that of the table before, but its sizes do not go "
            "on from there. If that reading is right, " + self.sidecar_lines(f"columns: [{entries}]")
        )

    def not_understood(self, cause: str, likely_ratings: bool) -> None:
        size = f"{self.table.row_count} rows and {self.table.col_count} columns"
        message = f"The table of {size} gave nothing: {cause}."
        if likely_ratings:
            example = (
                "columns: [{position: 1, meaning: inner_diameter_mm}, {position: 2, meaning: torque_nm}]"
            )
            message += (
                f" If it holds ratings, name its columns by their positions: {self.sidecar_lines(example)}"
            )
        self.out.finding(
            "table_not_understood", "warning" if likely_ratings else "note", message, **self.place
        )

    def report(self, reading: Reading) -> list[Hold]:
        """Records what was put right or left open. Returns the doubts that hold the table's rows."""
        if reading.realigned:
            message = (
                "The header's labels do not stand over their values. They were matched to the columns by "
                "their order, the form of the values and the physics. "
                "An attribute's label may be its neighbour's."
            )
            self.out.finding("header_realigned", "note", message, **self.place)
        if count := reading.subtable.shifted_rows:
            message = f"{count} rows were shifted sideways. Their cells were matched to the columns in order."
            self.out.finding("header_realigned", "note", message, **self.place)
        holds = [hold for block in reading.blocks for hold in self._ties(block)]
        holds += self._crowded(reading)
        names = {column: name for block in reading.blocks for name, column in block.columns.items()}
        for change in {(change.column, bool(change.rival)): change for change in reading.rescaled}.values():
            if change.rival:
                holds.append(("ambiguous_reading", self._two_scales(change, change.rival)))
            else:
                self._unit_corrected(change, names[change.column])
        for column in dict.fromkeys(c for block in reading.blocks for c in _unplaced_pressures(block)):
            lines = self.sidecar_lines(_meanings((column, "hub_pressure_mpa")))
            self._warn(
                f"“{column.name}” is a pressure, but nothing says whether on the shaft or on the hub, "
                f"so it went to attributes. To place it, {lines}"
            )
        for column, name in dict.fromkeys(pair for block in reading.blocks for pair in _wrong_forms(block)):
            example = next((cell.text for cell in column.cells if cell), "")
            self._warn(
                f"“{column.name}” reads like {name}, but its values (“{example}”) do not. Kept as attributes."
            )
        return holds

    def _crowded(self, reading: Reading) -> list[Hold]:
        """Two labels over one column and none over a later one: those between may be off by one."""
        placed = [column for block in reading.blocks for column in block.columns.values()]
        blank = [
            c for block in reading.blocks for c in block.attributes if not c.label.text and not c.meaning
        ]
        for column in placed if blank else ():
            later = [other for other in blank if other.position > column.position and other.form == "number"]
            if later and not column.meaning and _has_two_labels(column):
                lines = self.sidecar_lines(_meanings((later[0], "MEANING")))
                message = (
                    f"Column {column.position} has two labels (“{column.name}”) and column "
                    f"{later[0].position} has none, so the labels between may be shifted. "
                    f"To name each of these columns, {lines}"
                )
                return [("ambiguous_reading", message)]
        return []

    def _warn(self, message: str) -> None:
        self.out.finding("ambiguous_reading", "warning", message, **self.place)

    def _ties(self, block: ColumnBlock) -> list[Hold]:
        holds = []
        for name, columns in block.ties:
            labels = " and ".join(f"“{column.name}” (column {column.position})" for column in columns)
            setting = _meanings((columns[0], name), *((column, ATTRIBUTE) for column in columns[1:]))
            message = f"{labels} fit {name} equally well. To choose the first, {self.sidecar_lines(setting)}"
            if name in (*KEYS, *CAPACITIES):
                holds.append(("ambiguous_reading", message))
            else:
                self._warn("Kept as attributes: " + message)
        return holds

    def _two_scales(self, change: Rescaled, rival: Column) -> str:
        column = change.column
        if rival.style != column.style:
            example = next(text for text in column.texts() if "," in text or "." in text)
            return (
                f"{example} under “{column.name}” may be written with a decimal comma or a decimal point, "
                f"and nothing decides it. To choose, {self.sidecar_lines(f'number_style: {column.style}')}"
            )
        units = [each.unit.symbol for each in (column, rival) if each.unit]
        setting = f"columns: [{{position: {column.position}, unit: {units[0]}}}]"
        return f"“{column.name}” may be in {' or in '.join(units)}. To choose, {self.sidecar_lines(setting)}"

    def _unit_corrected(self, change: Rescaled, name: str) -> None:
        assert change.printed and change.column.unit
        message = (
            f"“{change.column.name}” is labelled {change.printed.symbol}, but its figures fit the "
            f"other columns only in {change.column.unit.symbol}, so the whole column was read that way."
        )
        self.out.finding("unit_corrected", "warning", message, column_name=main_column(name), **self.place)


def _meanings(*columns: tuple[Column, str]) -> str:
    return (
        "columns: [" + ", ".join(f"{{position: {c.position}, meaning: {name}}}" for c, name in columns) + "]"
    )


def _has_two_labels(column: Column) -> bool:
    symbols = set(column.label.own.symbols)
    return len(symbols) > 1 and not any(symbols <= meaning.symbols.keys() for meaning in meanings().values())


def _wrong_forms(block: ColumnBlock) -> list[tuple[Column, str]]:
    texts = (column for column in block.attributes if column.form == "text" and not column.meaning)
    claimed = (
        (column, name) for column in texts for name, weight in claims(column.label).items() if weight >= 4
    )
    return list(
        {column: (column, name) for column, name in claimed if name not in (*block.columns, *_TEXTS)}.values()
    )


def _unplaced_pressures(block: ColumnBlock) -> list[Column]:
    if block.columns.keys() & {"shaft_pressure_mpa", "hub_pressure_mpa"} or block.ties:
        return []
    return [
        c
        for c in block.attributes
        if c.label.has("pressure") and not c.meaning and not c.label.has("strength")
    ]
