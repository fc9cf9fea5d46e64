"""A column's cells, with what follows from them alone. All ways of reading the column share it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from clampcat._vocabulary.numbers import Number, Style, parse_number
from clampcat._vocabulary.units import Unit
from clampcat.clean._numbers import cell_number
from clampcat.clean._ratings.grid.values import CellValue, read_value
from clampcat.extract import Cell

_FRACTION_SIGNS = frozenset("/⁄¼½¾⅛⅜⅝⅞")
_NUMERIC = ("number", "size")

RowNumbers = tuple[Number | None, ...]  # one, d and D, or none


@dataclass(frozen=True, eq=False)
class ColumnBody:
    cells: tuple[Cell | None, ...]
    values: tuple[CellValue | None, ...]
    _numbers: dict[Style, list[RowNumbers]] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def of(cls, cells: Sequence[Cell | None]) -> "ColumnBody":
        return cls(tuple(cells), tuple([_cell_value(cell) if cell else None for cell in cells]))

    def __add__(self, below: "ColumnBody") -> "ColumnBody":
        return ColumnBody(self.cells + below.cells, self.values + below.values)

    def numbers(self, style: Style) -> Sequence[RowNumbers]:
        """Each row's numbers, in the unit that they are printed in."""
        if style not in self._numbers:
            self._numbers[style] = [
                _row_numbers(cell, value, style) if cell and value and value.form in _NUMERIC else ()
                for cell, value in zip(self.cells, self.values, strict=True)
            ]
        return self._numbers[style]

    @cached_property
    def texts(self) -> tuple[str, ...]:
        """The printed numbers whose reading depends on a style."""
        return tuple(
            part
            for cell, value in zip(self.cells, self.values, strict=True)
            if cell and value and cell.number is None and value.form in _NUMERIC
            for part in value.parts
        )

    @cached_property
    def fractions(self) -> frozenset[str]:
        """The parts of its values that hold a fraction."""
        parts = [part for value in self.values if value for part in value.parts]
        return frozenset(filter(is_fraction, parts) if is_fraction("".join(parts)) else ())

    @cached_property
    def units(self) -> tuple[Unit, ...]:
        """Those that are printed in the cells."""
        return tuple({value.unit: None for value in self.values if value and value.unit})


def is_fraction(text: str) -> bool:
    return not _FRACTION_SIGNS.isdisjoint(text)


def _cell_value(cell: Cell) -> CellValue:
    value = read_value(cell.text)
    return value if cell.number is None else CellValue("number", (cell.text,), value.marks, value.unit)


def _row_numbers(cell: Cell, value: CellValue, style: Style) -> RowNumbers:
    if cell.number is not None:
        return (cell_number(cell, style),)
    if value.form == "number":
        return (parse_number(value.parts[0], style),)
    return tuple(parse_number(part, style) for part in value.parts)
