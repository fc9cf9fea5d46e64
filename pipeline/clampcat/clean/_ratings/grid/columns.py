"""The columns of a table's body, each with the form and number style of its values."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property, partial

from clampcat._vocabulary.numbers import Number, Style, parse_number
from clampcat._vocabulary.units import Unit, unit_named
from clampcat.clean._ratings.grid.body import ColumnBody, RowNumbers, is_fraction
from clampcat.clean._ratings.grid.labels import Label, Wording
from clampcat.clean._ratings.grid.outcome import Doubt, Sign
from clampcat.clean._ratings.grid.subtables import GridRow
from clampcat.clean._ratings.grid.values import CellValue, Form, is_ditto
from clampcat.extract import Cell

_SCREW_CLASSES = {"8.8", "10.9", "12.9"}
_BEFORE_SLASH, _AFTER_SLASH = re.compile("^([^/]+)"), re.compile("/(.+)")
_FIRST_OF_TWO = re.compile(r"^(.+?)(?:\n|[(\[{]| / |$)")
_SECOND_OF_TWO = re.compile(r"(?<=.)(?:\n|[(\[{]| / )\s*[(\[{]?([^)\]}]+)[)\]}]?$")


class StyleBasis(IntEnum):
    """What a column's number style rests on."""

    SIDECAR = 0
    PROVEN = 1  # by its own figures, or it cannot matter
    SUGGESTED = 2  # by the table or the document
    GUESSED = 3


@dataclass(frozen=True, eq=False)
class Column:
    """A printed column. Each step of the reading makes a new one, so none changes under its users."""

    grid_col: int
    position: int  # among the columns that hold anything, from 1
    body: ColumnBody
    form: Form
    label: Label = field(default_factory=Label)
    part: re.Pattern[str] | None = None  # its first group is what the column takes of each printed cell
    style: Style = "decimal_point"
    style_basis: StyleBasis = StyleBasis.PROVEN
    unit: Unit | None = None
    pinned_unit: bool = False
    meaning: str | None = None
    declared: bool = False  # its meaning was not scored: a sidecar gives it, or it is a second unit
    evidence: tuple[Sign, ...] = ()
    runner_up: tuple[str, float] | None = None
    overruled: Unit | None = None  # the printed unit, if it was read in another
    rival: "Column | None" = None  # another unit or style that fits as well
    doubts: tuple[Doubt, ...] = ()

    @property
    def cells(self) -> tuple[Cell | None, ...]:
        return self.body.cells

    @property
    def values(self) -> tuple[CellValue | None, ...]:
        return self.body.values

    @property
    def style_open(self) -> bool:
        return self.style_basis > StyleBasis.PROVEN

    def declared_as(self, meaning: str, why: Sign) -> "Column":
        return replace(self, meaning=meaning, declared=True, evidence=(why,))

    def excerpt(self, cell: Cell) -> Cell | None:
        if self.part is None:
            return cell
        match = self.part.search(cell.text)
        return replace(cell, text=match[1].strip()) if match else None

    def taking(self, part: re.Pattern[str]) -> "Column":
        """A column made of one part of each of this one's cells."""
        return replace(self, part=part).holding(self.cells)

    def holding(self, printed: Sequence[Cell | None]) -> "Column":
        """This column over other printed cells."""
        fresh = make_column(self.grid_col, self.position, [cell and self.excerpt(cell) for cell in printed])
        return replace(self, body=fresh.body, form=fresh.form)

    def printed_number(self, row: int, part: int = 0) -> Number | None:
        numbers = self.body.numbers(self.style)[row]
        return numbers[part] if part < len(numbers) else None

    @cached_property
    def numbers(self) -> Sequence[RowNumbers]:
        """Each row's numbers in the catalog's unit."""
        printed = self.body.numbers(self.style)
        if self._is_as_printed:
            return printed
        return [
            tuple(map(partial(self._converted, value), numbers, value.parts)) if value else ()
            for numbers, value in zip(printed, self.values, strict=True)
        ]

    @property
    def _is_as_printed(self) -> bool:
        return self.unit is None or (self.unit.factor == 1 and not self.body.units and not self._inches)

    def _converted(self, value: CellValue, number: Number | None, text: str) -> Number | None:
        unit = number and self.unit_of(value, text)
        return number.scaled(unit.factor) if number and unit else number

    def number(self, row: int, part: int = 0) -> Number | None:
        """The value in the catalog's unit."""
        number, value = self.printed_number(row, part), self.values[row]
        return self._converted(value, number, value.parts[part]) if number and value else None

    def unit_of(self, value: CellValue, text: str) -> Unit | None:
        if self.unit is None:
            return None
        if value.unit and not self.pinned_unit:
            return value.unit.measuring(self.unit.dimension) or self.unit
        return unit_named("inch") if text in self._inches else self.unit

    @cached_property
    def _inches(self) -> frozenset[str]:
        """The texts that are inches whatever the label says: fractions, and the 1 among 7/8 and 1 1/8."""
        if not (self.body.fractions and self.unit and self.unit.dimension == "length"):
            return frozenset()
        fractions = (parse_number(text, self.style) for text in self.body.texts if is_fraction(text))
        greatest = max((math.ceil(number.value) for number in fractions if number), default=0)
        return self.body.fractions | {str(whole) for whole in range(1, greatest + 1)}

    def figures(self, rows: list[int], part: int = 0) -> list[float | None]:
        """The values of these rows that are above zero."""
        if self._is_as_printed:
            printed = self.body.numbers(self.style)
            found = [numbers[part] if part < len(numbers := printed[row]) else None for row in rows]
        else:
            found = [self.number(row, part) for row in rows]
        return [number.value if number and number.value > 0 else None for number in found]

    @property
    def printed_units(self) -> tuple[Unit, ...]:
        return self.label.units or self.body.units

    @property
    def name(self) -> str:
        return self.label.text or f"column {self.position}"

    @property
    def holds_screw_classes(self) -> bool:
        return all(text.replace(",", ".") in _SCREW_CLASSES for text in self.body.texts)


def open_scales(*columns: Column) -> tuple[float, ...]:
    """An undecided number style may still move one column against another by a thousand."""
    return (1, 1000, 0.001) if any(column.style_open for column in columns) else (1,)


def make_column(grid_col: int, position: int, cells: Sequence[Cell | None]) -> Column:
    body = ColumnBody.of(cells)
    forms = Counter(value.form for value in body.values if value and value.form != "dash")
    return Column(grid_col, position, body, forms.most_common(1)[0][0] if forms else "dash")


def body_columns(body: list[GridRow]) -> list[Column]:
    columns: list[Column] = []
    for col in range(len(body[0])):
        cells = [row[col] for row in body]
        for at, cell in enumerate(cells):
            if at and cell and is_ditto(cell.text):
                cells[at] = cells[at - 1]
        texts = {cell.text for cell in cells if cell and cell.col == col}
        if texts and not texts <= {"x", "X", "×"}:  # the x of "d x D" may have a column of its own
            columns.append(make_column(col, len(columns) + 1, cells))
    return columns


def split_two_values(column: Column) -> list[Column]:
    """A column such as "25 (0.984)" under "mm (inch)" is two columns."""
    units = tuple(dict.fromkeys(column.label.units))
    if column.form == "size" and column.label.has("pressure") and len(units) < 2:
        # "221 / 89" are the pressures on shaft and hub; the physics tell which is which.
        label = Label(Wording(column.label.text, frozenset({"pressure"}), units=units))
        return [replace(column.taking(side), label=label) for side in (_BEFORE_SLASH, _AFTER_SLASH)]
    if len(units) != 2:
        return [column]
    halves = [column.taking(_FIRST_OF_TWO), column.taking(_SECOND_OF_TWO)]
    if sum(map(bool, halves[1].cells)) <= sum(map(bool, column.cells)) / 2:
        return [column]
    return [
        replace(half, label=column.label.with_unit(unit)) for half, unit in zip(halves, units, strict=True)
    ]
