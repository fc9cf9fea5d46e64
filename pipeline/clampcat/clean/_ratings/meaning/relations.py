"""How well columns satisfy the relations between ratings. Each is a median or a share over rows, so that
one misprint cannot change how a table is read.
"""

import math
from collections.abc import Sequence
from itertools import permutations
from statistics import median

from clampcat.calc import axial_force
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.values import thread_diameter_mm

ColumnFigures = Sequence[float | None]

_SAMPLE = 15
_CLOSE = 0.05


def sample_rows(columns: list[Column]) -> list[int]:
    """Some rows from all over the table, the fullest first."""
    filled = [
        sum(bool((value := column.values[row]) and value.form != "dash") for column in columns)
        for row in range(len(columns[0].cells))
    ]
    enough = 0.75 * sorted(filled)[int(0.8 * len(filled))]
    rows = [row for row, count in enumerate(filled) if count >= enough]
    return rows[:: math.ceil(len(rows) / _SAMPLE)]


def ratios(above: ColumnFigures, below: ColumnFigures) -> list[float]:
    return [a / b for a, b in zip(above, below, strict=True) if a and b]


def middle(values: ColumnFigures) -> float | None:
    present = [value for value in values if value]
    return median(present) if present else None


def share(values: Sequence[float], low: float, high: float) -> float:
    return sum(low <= value <= high for value in values) / len(values) if values else 0.0


def axial_ratios(torque: ColumnFigures, force: ColumnFigures, shaft: ColumnFigures) -> list[float]:
    """Printed force over 2M/d."""
    return [f / axial_force(m, d) for m, f, d in zip(torque, force, shaft, strict=True) if m and f and d]


def axial_fit(torque: ColumnFigures, force: ColumnFigures, shaft: ColumnFigures) -> float:
    """From 0 to 1. Powers of ten are forgiven here, since a unit may be misprinted."""
    found = axial_ratios(torque, force, shaft)
    if not found:
        return 0.0
    scale = 10 ** round(math.log10(median(found)))
    fit = share([ratio / scale for ratio in found], 1 - _CLOSE, 1 + _CLOSE)
    return fit * min(1.0, (len(found) + 1) / 4)


def pressure_fit(
    on_shaft: ColumnFigures, on_hub: ColumnFigures, inner: ColumnFigures, outer: ColumnFigures
) -> float:
    """pw·d = pn·D, up to a factor that is steady within a series."""
    rows = zip(on_shaft, on_hub, inner, outer, strict=True)
    found = [pw * d / (pn * big) for pw, pn, d, big in rows if pw and pn and d and big and pw > pn]
    if len(found) < 0.7 * len(ratios(on_shaft, on_hub)) or not found or not 0.65 <= median(found) <= 1.5:
        return 0.0
    closeness = 1 - 0.3 * abs(math.log(median(found)))
    return closeness * share([ratio / median(found) for ratio in found], 0.88, 1.12)


def residual_fit(torque: ColumnFigures, bending: ColumnFigures, residual: ColumnFigures) -> float:
    rows = zip(torque, bending, residual, strict=True)
    return share([math.hypot(mb, rest) / m for m, mb, rest in rows if m and mb and rest], 0.98, 1.02)


def tightening_fit(tightening: ColumnFigures, thread: ColumnFigures) -> float:
    """A screw takes between 0.015 and 0.16 Nm for each mm³ of its thread diameter cubed."""
    return share(ratios(tightening, [size and size**3 for size in thread]), 0.015, 0.16)


def thread_figures(column: Column | None, rows: list[int]) -> ColumnFigures:
    if column is None or column.form == "number":
        return column.figures(rows) if column else [None] * len(rows)
    values = (column.values[row] for row in rows)
    return [thread_diameter_mm(v.parts[1]) if v and v.form in ("screws", "thread") else None for v in values]


def unlabelled_ratings(columns: list[Column]) -> dict[int, str]:
    """The columns that are torques, forces or pressures by their figures alone."""
    rows = sample_rows(columns)
    figures = {k: c.figures(rows) for k, c in enumerate(columns) if c.form in ("number", "size")}
    hints = {}
    for thread in (column for column in columns if column.form in ("screws", "thread")):
        sizes = thread_figures(thread, rows)
        for k in figures:
            by_thread = {
                (figure, size) for figure, size in zip(figures[k], sizes, strict=True) if figure and size
            }
            if 2 < len(by_thread) <= len(set(sizes)) and tightening_fit(figures[k], sizes) == 1:
                hints[k] = "tightening_torque_nm"
    for pair in (column for column in columns if column.form == "size"):
        inner, outer = pair.figures(rows), pair.figures(rows, 1)
        for k in figures:
            usual = k + 1 in figures and 40 <= (middle(figures[k]) or 0) <= 600
            if usual and pressure_fit(figures[k], figures[k + 1], inner, outer) >= 0.85:
                hints |= {k: "shaft_pressure_mpa", k + 1: "hub_pressure_mpa"}
    for shaft in list(figures)[:2]:
        for torque, force in permutations(set(figures) - {shaft}, 2):
            close = share(axial_ratios(figures[torque], figures[force], figures[shaft]), 0.9, 1.1)
            if abs(torque - force) <= 3 and close >= 0.6 and len(set(figures[torque])) > 2:
                hints |= {torque: "torque_nm", force: "axial_force_kn"}
    return hints
