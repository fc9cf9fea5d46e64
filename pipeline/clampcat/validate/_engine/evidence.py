"""A relation applied to every row: what it should give, how far it may be off, and who fails it.

Deviations are natural logarithms of ratios, so 0.05 is about 5 %.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.figures import FORCE, INNER, Figures
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.steps import is_multiple

SIGMAS = 4.0
# A lost or doubled digit changes a figure by about ten, and seldom by less than this.
ORDER_OF_MAGNITUDE = 5.0
# A series shows its own scatter only from this many rows on.
LEAST_FOR_SCATTER = 8
# A step in a series' design explains no more than this.
_GREATEST_STEP = np.log(2.5)
# Scatter widens the tolerance of an exact relation by no more than this factor.
GREATEST_WIDENING = 2
_LEAST_FOR_OWN_RATIO, _LEAST_FOR_A_TABLE = 5, 2  # rows
# The share of the tolerance left to a figure with odd digits, if its series' step exceeds a share of it.
_ODD_DIGITS_SHARE, _COARSE_STEP = 0.7, 0.03
# Of a step of the last digit. Forces are often cut off, not rounded.
_ROUNDING, _CUTTING = 0.5, 0.75
_ROUNDING_PER_SIGMA = 1.7  # an error spread evenly over a range
_LOOSE_ROUNDINGS = 1.5
_LEAST_SCATTER = 0.01
_LONE_PEER_SCATTER = 0.02
_FEW_PEERS, _FEW_PEERS_WIDENING = 3, 1.25
_WIDEST_COMPANY = 0.5  # a floor above this does not make a distant level a row's company
_LEAST_SIZE_GAP = 0.2  # as a logarithm, like deviations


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


def _strictness(figures: Figures, relation: Relation) -> Array:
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
    small = np.full(figures.count, _LEAST_SCATTER)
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
    tolerance *= _strictness(figures, relation)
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


def steady(
    figures: Figures,
    relation: Relation,
    floor: Array | float,
    *,
    where: Array | bool = True,
    among: Array | None = None,
    drift: float = 0.1,
    enclosed: float | None = None,
    rough: bool = False,
    by_row: bool = False,
) -> Evidence:
    """The ratio must be that of the neighbouring sizes, or of those that share the code `among`.

    `drift` is how much the level may change when the size changes by a factor of e. `enclosed` is a
    closer floor for a row whose neighbours on both sides have the same level. With `by_row`, the other
    shafts of a row's own size are its neighbours too.
    """
    level = np.where(where, relation.level(figures.values), np.nan)
    if np.isnan(level).all():
        return Evidence(relation, level, level, level, level, np.zeros(figures.count, dtype=bool))
    group = figures.group if among is None else neighbours.combine(figures.group, among)
    rounded = rounding(figures, relation, level)
    unit = np.arange(figures.count) if by_row else figures.size
    near = _sound_peers(level, group, unit, 2 * np.fmin(floor, _WIDEST_COMPANY) + rounded)
    others, count = neighbours.gather(level, near), (near >= 0).sum(axis=1)
    centre = neighbours.row_median(others)
    deviation = np.abs(level - centre)
    local = neighbours.SIGMA_PER_MAD * neighbours.row_median(np.abs(others - centre[:, None]))
    scatter = np.maximum(series_scatter(deviation, figures.group), local)
    size = np.log(figures.values[INNER])
    slack = drift * np.nan_to_num(_distance(size, neighbours.gather(size, near[:, :2])))
    # Two or three peers may agree by chance, and with only one nobody knows which of the two is off.
    least = floor * np.where(count > _FEW_PEERS, 1.0, _FEW_PEERS_WIDENING)
    tolerance = np.where(count > 1, np.maximum(least + rounded, SIGMAS * scatter) + slack, np.inf)
    if not rough:
        tolerance *= _strictness(figures, relation)
    if enclosed:
        between = _enclosed(level, near, enclosed / 10 + rounded)
        centre = np.where(between, others[:, :2].mean(axis=1), centre)
        deviation, scatter = np.abs(level - centre), np.where(between, 0, scatter)
        tolerance = np.where(between, enclosed + 2 * rounded, tolerance)
        slack = np.where(between, 0, slack)
    # A row that sides with an adjacent size, or lies between the two, marks a step in the design.
    beside = others[:, :2]
    outside = np.abs(level - np.clip(level, beside.min(axis=1), beside.max(axis=1)))
    failed = (deviation > tolerance) & ((outside > tolerance / 2) | (deviation > _GREATEST_STEP + slack))
    scatter = combined_scatter(
        scatter, rounded, _LEAST_SCATTER + slack / SIGMAS + np.where(count > 1, 0, _LONE_PEER_SCATTER)
    )
    excusable = deviation < np.log(ORDER_OF_MAGNITUDE) if rough else None
    return Evidence(relation, centre, centre, scatter, tolerance, failed, rough=rough, excusable=excusable)


def _sound_peers(level: Array, group: Array, size: Array, limit: Array) -> Array:
    """The nearest sizes, without those that are further than `limit` from all of their own neighbours."""
    usable = ~np.isnan(level)
    near = neighbours.nearest(usable, group, size)
    has_company = (np.abs(neighbours.gather(level, near) - level[:, None]) < limit[:, None]).any(axis=1)
    alone = (near[:, 2] >= 0) & ~has_company
    return neighbours.nearest(usable, group, size, eligible=~alone) if alone.any() else near


def _enclosed(level: Array, near: Array, play: Array) -> Array:
    """Rows between two sizes of one level. Where two designs alternate, that says nothing."""
    rows, others = np.arange(len(level)), neighbours.gather(level, near)
    like_row = np.abs(others - level[:, None]) < play[:, None]
    alternating = ~like_row[:, 0] & like_row[:, 2:4].any(axis=1)
    between = (near[:, 0] < rows) & (near[:, 1] > rows) & (np.abs(others[:, 0] - others[:, 1]) < play)
    return between & ~alternating


def _distance(size: Array, beside: Array) -> Array:
    """To the closer adjacent size, but no more than between those two, so a wrong size earns no slack."""
    closer = np.fmin(np.abs(beside[:, 0] - size), np.abs(beside[:, 1] - size))
    return np.fmin(closer, 2 * np.abs(beside[:, 0] - beside[:, 1]) + _LEAST_SIZE_GAP)
