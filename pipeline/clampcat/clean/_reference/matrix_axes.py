"""Reads the labels around a block of K values. The formula says which line holds which quantity."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise, permutations
from math import sqrt
from statistics import median

from clampcat._vocabulary.numbers import Number, parse_number
from clampcat.clean._reference.grid import GridLine, Source, distinct, flat, joined, unit_in
from clampcat.extract import Cell, Table

USUAL_SHAPES = (1.0, 0.8, 0.6)
_GREATEST_SHAPE = 2
_TOLERANCE = 0.03  # a share of K
_MOST_AXES, _FEWEST_VALUES, _SAMPLE_VALUES = 6, 3, 150
# As shares of the values that fit the formula.
_LEAST_FIT, _REFUTING_FIT = 0.6, 0.25
_WORTH_OF_SHAPE, _WORTH_OF_MPA = 0.3, 0.05
# "150", "s = 150", "C = 0,6", "Re 150", "60 N/mm²" or "150 (21.8)"
_LABEL = re.compile(
    r"(?:[^=]{1,30}= ?|[A-Za-z]{1,2} (?=[01]\b)|(?:R ?e\w?|(?:R ?p|σ) ?(?:0[.,][12]|[sy])?|[pP] ?[nNhH]):? )?"
    r"(\d[\d.,' ]*?)"
    r"(?: ?(?:k?[A-Za-z]{1,3}/[mci]\S+(?: ?²)?|[Mk]?[Pp](?:a|si)|ksi))?(?: ?[({\[].*)?"
)

Values = list[tuple[int, int, float]]  # row and column in the block, and K


@dataclass(frozen=True)
class AxisLabel:
    number: Number  # as printed
    cell: Cell
    table: Table
    shared: bool = False


@dataclass(frozen=True)
class Axis:
    """A line of labels: one for each row of the block, or (`across`) for each column."""

    labels: list[AxisLabel | None]
    across: bool
    line: int | None = None  # its row or column in the grid; None for a caption or an earlier header
    unit: tuple[str, float] | None = None
    head: str = ""  # what is printed in its line outside the block

    def at(self, row: int, col: int) -> AxisLabel | None:
        return self.labels[col if self.across else row]

    def value(self, row: int, col: int) -> float | None:
        label = self.at(row, col)
        return label.number.value if label else None

    @property
    def typical(self) -> float:
        return median(label.number.value for label in self.labels if label)

    @property
    def cell_count(self) -> int:
        return len({id(label.cell) for label in self.labels if label})


@dataclass(frozen=True)
class Axes:
    pressure: Axis
    strength: Axis
    shape: Axis | None


def read_axis(slots: GridLine, heads: GridLine, across: bool, line: int, source: Source) -> Axis | None:
    """`heads` are the line's cells outside the block, which may give its unit."""
    labels = [_label(cell, source) for cell in slots]
    if 2 * sum(map(bool, labels)) < max(sum(map(bool, slots)), 1):
        return None
    texts = [flat(cell) for cell in distinct([*slots[:1], *reversed(heads)])]
    return Axis(labels, across, line, unit_in(texts, "pressure"), joined(heads))


def _label(cell: Cell | None, source: Source) -> AxisLabel | None:
    if cell is None:
        return None
    number = source.value(cell)
    for text in (flat(cell), *cell.text.split("\n")):
        if not number and (match := _LABEL.fullmatch(text)):
            number = parse_number(match[1], source.style)
    return AxisLabel(number, cell, source.table) if number and number.value > 0 else None


def choose_axes(candidates: list[Axis], values: Values) -> Axes | None:
    """The assignment of lines to quantities under which most values fit the formula, if most do."""
    shapes = [axis for axis in candidates if axis.typical <= _GREATEST_SHAPE][:_MOST_AXES]
    stresses = [axis for axis in candidates if axis.typical > _GREATEST_SHAPE][:_MOST_AXES]
    sample = values[:: len(values) // _SAMPLE_VALUES + 1]
    best, best_fit = None, 0.0
    for shape in (*shapes, None):
        for pressure, strength in permutations(stresses, 2):
            if not _is_crossed(pressure, strength):
                continue
            axes = _spread(pressure, strength, shape)
            fit = _fit(axes, sample)
            # Without a shape factor any usual one may fit, so a printed one is worth more.
            worth = fit + _WORTH_OF_SHAPE * bool(shape) + _WORTH_OF_MPA * (_factor(pressure, strength) == 1)
            if fit >= _LEAST_FIT and worth > best_fit:
                best, best_fit = axes, worth
    return best and _without_misfits(best, values)


def _is_crossed(one: Axis, other: Axis) -> bool:
    """Two stresses on one side make a matrix only if one of them groups the other."""
    return one.across != other.across or any(
        2 * len({label.number.value for label in axis.labels if label}) <= len(axis.labels)
        for axis in (one, other)
    )


def _factor(axis: Axis, other: Axis) -> float:
    unit = axis.unit or other.unit
    return unit[1] if unit else 1


def fits(k: float, stress_ratio: float) -> bool:
    """Whether K is what the formula gives for this C·pn / Re."""
    return stress_ratio < 1 and abs(k / sqrt((1 + stress_ratio) / (1 - stress_ratio)) - 1) <= _TOLERANCE


def _fit(axes: Axes, values: Values) -> float:
    outcomes = _outcomes(axes, values)
    return sum(outcomes) / len(outcomes) if len(outcomes) >= _FEWEST_VALUES else 0


def _outcomes(axes: Axes, values: Values) -> list[bool]:
    scale = _factor(axes.pressure, axes.strength) / _factor(axes.strength, axes.pressure)
    outcomes = []
    for row, col, k in values:
        pressure, strength = axes.pressure.value(row, col), axes.strength.value(row, col)
        shape = axes.shape.value(row, col) if axes.shape else None
        if pressure and strength:
            shapes = (shape,) if shape else USUAL_SHAPES
            outcomes.append(any(fits(k, each * scale * pressure / strength) for each in shapes))
    return outcomes


def _spread(pressure: Axis, strength: Axis, shape: Axis | None) -> Axes:
    """Gives a label that is printed once for a group to all of its group."""
    present = [axis for axis in (pressure, strength, shape) if axis]

    def spread(axis: Axis) -> Axis:
        inner = max((other for other in present if other.across == axis.across), key=lambda a: a.cell_count)
        return _fill(axis, _groups(inner)) if inner.cell_count > axis.cell_count else axis

    return Axes(spread(pressure), spread(strength), spread(shape) if shape else None)


def _groups(inner: Axis) -> list[list[int]]:
    """A group ends where the inner labels start over. A position without one is a group of its own."""
    values = [label.number.value if label else None for label in inner.labels]
    steps = [(after - before) if before and after else 0 for before, after in pairwise([None, *values])]
    direction = 1 if sum(step > 0 for step in steps) >= sum(step < 0 for step in steps) else -1
    groups: list[list[int]] = []
    for position, step in enumerate(steps):
        if step * direction <= 0:
            groups.append([])
        groups[-1].append(position)
    return groups


def _fill(axis: Axis, groups: list[list[int]]) -> Axis:
    """A PDF without rules only suggests its spans: of two labels, a group keeps the one mostly in it."""
    cells = [id(label.cell) if label else None for label in axis.labels]
    extent = Counter(cells)
    labels = list(axis.labels)
    for group in groups:
        printed = {cells[at]: label for at in group if (label := axis.labels[at])}
        if len(printed) > 1:
            inside = Counter(cells[at] for at in group)
            printed = {cell: label for cell, label in printed.items() if 2 * inside[cell] > extent[cell]}
        if len(printed) == 1:
            ((cell, label),) = printed.items()
            for at in group:
                labels[at] = label if cells[at] == cell else replace(label, shared=True)
    return replace(axis, labels=labels)


def _without_misfits(axes: Axes, values: Values) -> Axes:
    """A label that is not printed in a row stays with it only if the row's figures bear it out."""

    def checked(axis: Axis) -> Axis:
        lines = defaultdict(list)
        for value in values:
            lines[value[axis.across]].append(value)
        labels = list(axis.labels)
        for at, label in enumerate(labels):
            is_guess = label and (label.shared or label.cell.rowspan * label.cell.colspan > 1)
            outcomes = _outcomes(axes, lines[at]) if is_guess else []
            if len(outcomes) >= _FEWEST_VALUES and sum(outcomes) < _REFUTING_FIT * len(outcomes):
                labels[at] = None
        return replace(axis, labels=labels) if any(labels) else axis

    return replace(axes, pressure=checked(axes.pressure), strength=checked(axes.strength))
