"""A relation applied to every row: what it should give, how far it may be off, and who fails it.

Deviations are natural logarithms of ratios, so 0.05 is about 5 %.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.figures import FORCE, Figures
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.steps import is_multiple

SIGMAS = 4.0
# A lost or doubled digit changes a figure by about ten, and seldom by less than this.
ORDER_OF_MAGNITUDE = 5.0
# A series shows its own scatter only from this many rows on.
LEAST_FOR_SCATTER = 8
# Scatter widens the tolerance of an exact relation by no more than this factor.
GREATEST_WIDENING = 2
_LEAST_FOR_OWN_RATIO, _LEAST_FOR_A_TABLE = 5, 2  # rows
# The share of the tolerance left to a figure with odd digits, if its series' step exceeds a share of it.
_ODD_DIGITS_SHARE, _COARSE_STEP = 0.7, 0.03
# Of a step of the last digit. Forces are often cut off, not rounded.
_ROUNDING, _CUTTING = 0.5, 0.75
_ROUNDING_PER_SIGMA = 1.7  # an error spread evenly over a range
_LOOSE_ROUNDINGS = 1.5
LEAST_SCATTER = 0.01


@dataclass(frozen=True)
class Relation:
    columns: tuple[str, ...]
    ratio: Callable[..., Array]  # of the columns' values, in their order
    source: str  # completes "... is expected from", in words that a steward knows

    def level(self, values: Mapping[str, Array]) -> Array:
        level = np.log(self.ratio(*(values[name] for name in self.columns)))
        return np.where(np.isfinite(level), level, np.nan)


@dataclass
class Evidence:
    relation: Relation
    low: Array  # the level that the row should have; NaN where it cannot be checked
    high: Array  # above `low` only for a relation that gives a range
    scatter: Array  # of a sound row's level, which weighs this evidence against other
    tolerance: Array  # infinite where the evidence only helps to name a suspect
    failed: Array
    loose: Array | None = None  # beyond rounding, but within the tolerance
    impossible: bool = False  # failing it holds the row
    rough: bool = False  # passing it confirms no figure
    excusable: Array | None = None  # the failures that lapse if another relation confirms the first column
    check_name: str = ""

    @property
    def checked(self) -> Array:
        return ~np.isnan(self.low) & np.isfinite(self.tolerance)


def rounding(figures: Figures, relation: Relation, level: Array) -> Array:
    """How far the rounding of the printed figures can move the level."""
    squares = np.zeros(figures.count)
    for name in relation.columns:
        if figures.step[name].any():
            moved = figures.values[name] + figures.step[name] * (_CUTTING if name == FORCE else _ROUNDING)
            squares += (relation.level(figures.values | {name: moved}) - level) ** 2
    return np.sqrt(squares)


def strictness(figures: Figures, relation: Relation) -> Array:
    """Less is allowed to a 97 among multiples of 5: it is either exact or a misprint."""
    odd = np.zeros(figures.count, dtype=bool)
    for name in relation.columns:
        value, usual = figures.values[name], figures.usual_step[name]
        if figures.step[name].any():
            # A few neighbours can be round by chance, so most of the series must be.
            is_rounded = neighbours.group_median(usual / figures.resolution[name], figures.group) > 1
            odd |= is_rounded & (usual > _COARSE_STEP * value) & ~is_multiple(value, usual)
    return np.where(odd, _ODD_DIGITS_SHARE, 1.0)


def series_scatter(deviation: Array, group: Array) -> Array:
    return np.nan_to_num(
        neighbours.SIGMA_PER_MAD * neighbours.group_median(np.abs(deviation), group, LEAST_FOR_SCATTER)
    )


def combined_scatter(observed: Array, rounded: Array, least: Array | float) -> Array:
    return np.sqrt(np.maximum(observed, rounded / _ROUNDING_PER_SIGMA) ** 2 + least**2)


def within(
    figures: Figures,
    relation: Relation,
    low: Array | float,
    high: Array | float,
    *,
    where: Array | bool = True,
    impossible: bool = False,
) -> Evidence:
    """The ratio must lie in a fixed range."""
    level = relation.level(figures.values)
    bottom = np.where(where & ~np.isnan(level), np.log(low), np.nan)
    top = np.full(figures.count, np.log(high))
    failed = ~np.isnan(bottom) & ((level < bottom) | (level > top))
    small = np.full(figures.count, LEAST_SCATTER)
    return Evidence(relation, bottom, top, small, small, failed, impossible=impossible, rough=True)


def exact(
    figures: Figures, relation: Relation, floor: float, *, own_ratio: tuple[float, float] = (1, 1)
) -> Evidence:
    """The ratio must be 1, or the series' own constant where that is steady and in the range `own_ratio`."""
    level = relation.level(figures.values)
    usual, is_steady = _steady_level(level, figures.series, floor, _LEAST_FOR_OWN_RATIO)
    contradicted, at_fault = _tables_at_odds(figures, level, floor)
    has_own = is_steady & ~contradicted & (np.abs(usual) > floor / 2)
    has_own &= (usual > np.log(own_ratio[0])) & (usual < np.log(own_ratio[1]))
    centre = np.where(np.isnan(level), np.nan, np.where(has_own, usual, 0.0))
    deviation, rounded = np.abs(level - centre), rounding(figures, relation, level)
    scatter = series_scatter(np.where(at_fault, np.nan, deviation), figures.series)
    tolerance = rounded + np.clip(SIGMAS * scatter, floor, GREATEST_WIDENING * floor)
    tolerance *= strictness(figures, relation)
    failed = deviation > tolerance
    loose = ~failed & (deviation > _LOOSE_ROUNDINGS * rounded + floor / 2)
    return Evidence(
        relation, centre, centre, combined_scatter(scatter, rounded, floor / 15), tolerance, failed, loose
    )


def _steady_level(level: Array, group: Array, floor: float, least: int) -> tuple[Array, Array]:
    """Gives each group's median level, and whether at least `least` rows keep closely to it."""
    usual = neighbours.group_median(level, group, least)
    scatter = neighbours.SIGMA_PER_MAD * neighbours.group_median(np.abs(level - usual), group, least)
    return usual, scatter < floor / 2


def _tables_at_odds(figures: Figures, level: Array, floor: float) -> tuple[Array, Array]:
    """Finds the series in which one table keeps the formula and another is steadily off, and the latter.

    Such a series has no ratio of its own, however many rows the table at fault has.
    """
    tables = neighbours.combine(figures.group, figures.table)
    usual, is_steady = _steady_level(level, tables, floor, _LEAST_FOR_A_TABLE)
    keeps, is_off = is_steady & (np.abs(usual) < floor / 4), is_steady & (np.abs(usual) > floor)
    contradicted = (neighbours.group_sum(keeps, figures.series) > 0) & (
        neighbours.group_sum(is_off, figures.series) > 0
    )
    return contradicted, contradicted & is_off
