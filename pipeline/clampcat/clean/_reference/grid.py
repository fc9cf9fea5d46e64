"""What the readers of reference tables share: a grid that can be turned, and a home for stray columns."""

from collections.abc import Iterable
from dataclasses import dataclass

from clampcat._schema.finding import Place
from clampcat._vocabulary.numbers import Number, Style
from clampcat._vocabulary.units import find_unit, split_units
from clampcat.clean._numbers import cell_number
from clampcat.clean._output import Output, cell_place
from clampcat.extract import Cell, Table

GridLine = list[Cell | None]
Grid = list[GridLine]

UNREADABLE = "\ufffd"


def transposed(grid: Grid) -> Grid:
    return [list(line) for line in zip(*grid, strict=True)]


def distinct(slots: Iterable[Cell | None]) -> list[Cell]:
    """The cells in these slots, a spanning one once."""
    return list({id(cell): cell for cell in slots if cell}.values())


def flat(cell: Cell | None) -> str:
    return " ".join(cell.text.split()) if cell else ""


def joined(slots: Iterable[Cell | None]) -> str:
    return " ".join(map(flat, distinct(slots)))


def unit_in(texts: Iterable[str], dimension: str) -> tuple[str, float] | None:
    """The symbol and factor of the first unit of this dimension."""
    for text in texts:
        for named in split_units(text)[1]:
            if unit := named.measuring(dimension):
                return unit.symbol, unit.factor
    return None


@dataclass(frozen=True)
class Source:
    """A table being read, and where its content goes."""

    table: Table
    number: int
    style: Style
    out: Output

    def value(self, cell: Cell | None) -> Number | None:
        return cell_number(cell, self.style) if cell else None

    def place(self, cell: Cell) -> Place:
        return {"page": self.table.page, "line": cell.line, "table_number": self.number}

    def add(self, table: str, cell: Cell, /, **values: object) -> None:
        self.out.add(table, vendor=self.out.vendor, page=self.table.page, line=cell.line, **values)

    def add_attribute(self, cell: Cell, item: str | None, label: str) -> None:
        number, unit = self.value(cell), find_unit(label)
        self.out.add(
            "attributes",
            vendor=self.out.vendor,
            item=item,
            label=label or f"column {self.table.first_column + cell.col}",
            unit=unit.symbol if unit else None,
            value=number.value if number else None,
            printed=cell.text,
            **cell_place(self.table, cell),
        )

    def warn(self, check_name: str, cell: Cell, message: str) -> None:
        self.out.finding(check_name, "warning", message, **self.place(cell))
