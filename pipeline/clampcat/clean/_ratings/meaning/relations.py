"""How well columns satisfy the relations between ratings. Each is a median or a share over rows, so that
one misprint cannot change how a table is read.
"""

import math
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.values import thread_diameter_mm

ColumnFigures = Sequence[float | None]


class Band(NamedTuple):
    low: float
    high: float

    def holds(self, value: float | None) -> bool:
        return value is not None and self.low <= value <= self.high

    def share(self, values: Sequence[float]) -> float:
        """The share of the values that lie in it."""
        return sum(self.low <= value <= self.high for value in values) / len(values) if values else 0.0


MOST_ROWS = 0.8  # the share of rows that makes a relation hold
CLOSE = Band(0.95, 1.05)
NEAR = Band(0.9, 1.1)
VENDORS_SLACK = Band(0.6, 1.7)  # of a printed force over 2M/d

_SAMPLE_ROWS = 15
_FULL_ROW_SHARE = 0.75  # of the cells that the fuller rows have
_ROWS_FOR_A_RELATION = 3
_PRESSURE_RATIO = Band(0.65, 1.5)  # pw·d/(pn·D)
_STEADY_PRESSURES = Band(0.88, 1.12)
_COST_OF_PRESSURE_RATIO = 0.3  # for each factor of e that it lies from 1
_FALLING_PRESSURE_SHARE = 0.7
_RESIDUAL = Band(0.98, 1.02)
_TIGHTENING_NM_PER_MM3 = Band(0.015, 0.16)  # of the thread diameter cubed


def sample_rows(columns: Sequence[Column]) -> list[int]:
    """Some rows from all over the table, leaving out those with few values."""
    by_column = ([bool(value and value.form != "dash") for value in column.values] for column in columns)
    filled = list(map(sum, zip(*by_column, strict=True)))
    enough = _FULL_ROW_SHARE * sorted(filled)[int(MOST_ROWS * len(filled))]
    rows = [row for row, count in enumerate(filled) if count >= enough]
    return rows[:: math.ceil(len(rows) / _SAMPLE_ROWS)]


def ratios(above: ColumnFigures, below: ColumnFigures) -> list[float]:
    return [a / b for a, b in zip(above, below, strict=True) if a and b]


def powers(figures: ColumnFigures, exponent: int) -> ColumnFigures:
    return [figure and figure**exponent for figure in figures]


def middle(values: ColumnFigures) -> float | None:
    present = [value for value in values if value]
    return median(present) if present else None


def steadiness(values: Sequence[float], band: Band) -> float:
    """The share of the values that lie within the band around their median."""
    typical = middle(values)
    return band.share([value / typical for value in values]) if typical else 0.0


def axial_ratios(torque: ColumnFigures, force: ColumnFigures, shaft: ColumnFigures) -> list[float]:
    """Printed force over 2M/d. Written out, as `calc` would check its arguments for every trial."""
    return [f / (2 * m / d) for m, f, d in zip(torque, force, shaft, strict=True) if m and f and d]


def decades(found: Sequence[float]) -> int:
    """The power of ten that the ratios lie nearest to."""
    return round(math.log10(median(found))) if found else 0


def axial_fit(found: Sequence[float]) -> float:
    """From 0 to 1, for `axial_ratios`. Powers of ten are forgiven here, since a unit may be misprinted."""
    scale = 10 ** decades(found)
    fit = CLOSE.share([ratio / scale for ratio in found])
    return fit * min(1.0, (len(found) + 1) / (_ROWS_FOR_A_RELATION + 1))


def pressure_fit(
    on_shaft: ColumnFigures, on_hub: ColumnFigures, inner: ColumnFigures, outer: ColumnFigures
) -> float:
    """From 0 to 1: pw·d = pn·D, up to a factor that is steady within a series."""
    rows = zip(on_shaft, on_hub, inner, outer, strict=True)
    found = [pw * d / (pn * big) for pw, pn, d, big in rows if pw and pn and d and big and pw > pn]
    falls_outwards = len(found) >= _FALLING_PRESSURE_SHARE * len(ratios(on_shaft, on_hub))
    if not (falls_outwards and _PRESSURE_RATIO.holds(middle(found))):
        return 0.0
    closeness = 1 - _COST_OF_PRESSURE_RATIO * abs(math.log(median(found)))
    return closeness * steadiness(found, _STEADY_PRESSURES)


def residual_fit(torque: ColumnFigures, bending: ColumnFigures, residual: ColumnFigures) -> float:
    rows = zip(torque, bending, residual, strict=True)
    return _RESIDUAL.share([math.hypot(mb, rest) / m for m, mb, rest in rows if m and mb and rest])


def tightening_fit(tightening: ColumnFigures, thread: ColumnFigures) -> float:
    """The share of the rows whose torque suits a screw of their thread."""
    return _TIGHTENING_NM_PER_MM3.share(ratios(tightening, powers(thread, 3)))


def follows_thread(figures: ColumnFigures, thread: ColumnFigures) -> bool:
    """Whether the figures are tightening torques by themselves: one for each thread, and of its size."""
    pairs = {(figure, size) for figure, size in zip(figures, thread, strict=True) if figure and size}
    return _ROWS_FOR_A_RELATION <= len(pairs) <= len(set(thread)) and tightening_fit(figures, thread) == 1


def thread_figures(column: Column | None, rows: list[int]) -> ColumnFigures:
    if column is None or column.form == "number":
        return column.figures(rows) if column else [None] * len(rows)
    values = (column.values[row] for row in rows)
    return [thread_diameter_mm(v.parts[1]) if v and v.form in ("screws", "thread") else None for v in values]
