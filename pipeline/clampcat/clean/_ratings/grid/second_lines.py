"""Rows that only repeat the row above in a second unit, joined with it."""

from dataclasses import replace

from clampcat._vocabulary.numbers import STYLES, parse_number
from clampcat._vocabulary.units import split_units
from clampcat.clean._ratings.grid.values import read_value
from clampcat.extract import Cell

GridRow = list[Cell | None]

_ROUNDED_FACTOR_SHARE = 0.03


def unit_ratio(col: int, header: list[GridRow]) -> float | None:
    """How many of a column's second unit make one of its first; None unless its label names two."""
    texts = dict.fromkeys(cell.text for row in header if (cell := row[col]))
    units = list(dict.fromkeys(split_units(" ".join(" ".join(texts).split()))[1]))
    if len(units) != 2:
        return None
    for dimension in (units[0].dimension, units[1].dimension):
        if (first := units[0].measuring(dimension)) and (second := units[1].measuring(dimension)):
            return first.factor / second.factor
    return None


def _converts(above: Cell, below: Cell, ratio: float) -> bool:
    values = [read_value(cell.text) for cell in (above, below)]
    if any(value.form not in ("number", "size") for value in values):
        return False
    pairs = ([parse_number(value.parts[0], style) for value in values] for style in STYLES)
    found = ((a.value * ratio, b) for a, b in pairs if a and b)
    return any(abs(a - b.value) <= _ROUNDED_FACTOR_SHARE * b.value + b.resolution for a, b in found)


def join_second_lines(body: list[GridRow], header: list[GridRow]) -> list[GridRow | None]:
    """The rows, with None in place of each that went into the one above."""
    ratios = {col: ratio for col in range(len(body[0])) if (ratio := unit_ratio(col, header))}
    joined: list[GridRow | None] = []
    for row in body:
        if ratios and joined and (above := joined[-1]) and _repeats(above, row, ratios):
            joined[-1:] = [list(map(_stacked, above, row)), None]
        else:
            joined.append(row)
    return joined


def _repeats(above: GridRow, row: GridRow, ratios: dict[int, float]) -> bool:
    pairs = [(a, b, ratios[col]) for col in ratios if (a := above[col]) and (b := row[col]) and a is not b]
    return sum(_converts(*pair) for pair in pairs) > len(pairs) / 2


def _stacked(above: Cell | None, below: Cell | None) -> Cell | None:
    if above and below and above is not below:
        return replace(above, text=f"{above.text}\n{below.text}", number=None)
    return above or below
