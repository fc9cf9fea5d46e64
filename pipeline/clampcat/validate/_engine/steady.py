"""Evidence from a ratio that must stay as it is in the neighbouring sizes."""

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.evidence import (
    LEAST_SCATTER,
    ORDER_OF_MAGNITUDE,
    SIGMAS,
    Evidence,
    Relation,
    combined_scatter,
    rounding,
    series_scatter,
    strictness,
)
from clampcat.validate._engine.figures import INNER, Figures
from clampcat.validate._engine.neighbours import Array

# A step in a series' design explains no more than this.
_GREATEST_STEP = np.log(2.5)
_LONE_PEER_SCATTER = 0.02
_FEW_PEERS, _FEW_PEERS_WIDENING = 3, 1.25
_WIDEST_COMPANY = 0.5  # a floor above this does not make a distant level a row's company
_LEAST_SIZE_GAP = 0.2  # as a logarithm, like deviations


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
        tolerance *= strictness(figures, relation)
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
        scatter, rounded, LEAST_SCATTER + slack / SIGMAS + np.where(count > 1, 0, _LONE_PEER_SCATTER)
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
