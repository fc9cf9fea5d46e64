"""Printed lines of one series, with their cells keyed by meaning, so that pages can be put together."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from clampcat._vocabulary.numbers import Number
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.subtables import Subtable
from clampcat.clean._ratings.grid.values import CellValue
from clampcat.clean._ratings.meaning.assign import CAPACITIES
from clampcat.clean._ratings.meaning.blocks import ColumnBlock
from clampcat.extract import Cell, Table

ATTRIBUTE_PREFIX = "@"
MARK = "mark"
_FIRST_ROWS = 12  # a merged size may stand some rows down


class Entry(NamedTuple):
    column: Column
    row: int
    cell: Cell
    value: CellValue
    table: Table
    numbers: tuple[Number | None, ...] = ()  # in the catalog's unit: one, or d and D
    shared: bool = False

    def number(self, part: int = 0) -> Number | None:
        return self.numbers[part] if part < len(self.numbers) else None

    def figure(self, part: int = 0) -> float | None:
        number = self.number(part)
        return number.value if number else None


@dataclass(slots=True)
class PrintedRow:
    entries: dict[str, Entry]
    table: Table
    table_number: int
    break_above: bool
    starts_table: bool
    holds: tuple[tuple[str, str], ...] = ()  # check and message for whatever holds the row
    unsure: tuple[str, ...] = ()  # keys whose merged cell may belong to a neighbour

    def figure(self, key: str, part: int = 0) -> float | None:
        entry = self.entries.get(key)
        return entry.figure(part) if entry else None

    def has(self, key: str) -> bool:
        return key in self.entries and self.entries[key].value.form != "dash"

    @property
    def table_place(self) -> dict[str, Any]:
        return {"page": self.table.page, "line": self.table.line, "table_number": self.table_number}

    @property
    def number(self) -> int | None:
        """Its line in the file. A merged cell may stand on another."""
        own = (self.entries.get("torque_nm"), *(entry for entry in self.entries.values() if not entry.shared))
        return next((entry.cell.line for entry in own if entry), None)

    @property
    def inner(self) -> float | None:
        return self.figure("size") if "size" in self.entries else self.figure("inner_diameter_mm")

    @property
    def outer(self) -> float | None:
        return self.figure("size", 1) if "size" in self.entries else self.figure("outer_diameter_mm")

    @property
    def shaft(self) -> float | None:
        return self.figure("shaft_diameter_mm") if "shaft_diameter_mm" in self.entries else self.inner

    @property
    def carries(self) -> bool:
        """Whether it is rated itself. A pressure that it only shares with its size does not count."""
        return self.has("torque_nm") or any(self.has(k) and not self.entries[k].shared for k in CAPACITIES)


def keyed_columns(block: ColumnBlock) -> dict[str, Column]:
    keyed = dict(block.columns)
    for column in block.attributes:
        key = ATTRIBUTE_PREFIX + column.name
        keyed[key if key not in keyed else f"{key} {column.position}"] = column
    return keyed | {MARK + "'" * k: column for k, column in enumerate(block.marks)}


def block_lines(block: ColumnBlock, subtable: Subtable, table_number: int) -> list[PrintedRow]:
    table = subtable.table
    lines = [
        PrintedRow({}, table, table_number, subtable.breaks[row], row == 0)
        for row in range(len(subtable.body))
    ]
    for key, column in keyed_columns(block).items():
        above = None
        for row, (cell, value, numbers) in enumerate(
            zip(column.cells, column.values, column.numbers, strict=True)
        ):
            if cell and value:
                lines[row].entries[key] = Entry(column, row, cell, value, table, numbers, cell is above)
            above = cell
    return lines


def size_text(block: ColumnBlock) -> str | None:
    """The d x D of the first row, as printed."""

    def first(key: str) -> tuple[str, ...]:
        values = block.columns[key].values[:_FIRST_ROWS] if key in block.columns else []
        return next((value.parts for value in values if value and value.form != "dash"), ())

    return " x ".join(first("size") or first("inner_diameter_mm") + first("outer_diameter_mm")) or None
