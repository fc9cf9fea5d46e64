"""Robust statistics over a row's neighbours and its series, for all rows of a document at once."""

from collections.abc import Hashable, Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]

PEERS = 6
# The standard deviation of a normal distribution over its median absolute deviation.
SIGMA_PER_MAD = 1.48


def codes(keys: Iterable[Hashable]) -> Array:
    """Numbers equal keys alike, from 0."""
    seen: dict[Hashable, int] = {}
    return np.array([seen.setdefault(key, len(seen)) for key in keys], dtype=np.int64)


def combine(first: Array, second: Array) -> Array:
    """One code for each pair of codes."""
    return np.unique(first * (second.max(initial=0) + 1) + second, return_inverse=True)[1]


def rows_by(code: Array) -> list[Array]:
    """The rows of each code, in their order."""
    order = np.argsort(code, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(code[order])) + 1)


def changes(*columns: Array) -> Array:
    """Where any of the columns differs from the entry before. A missing value equals another."""
    changed = np.zeros(len(columns[0]), dtype=bool)
    changed[:1] = True
    for column in columns:
        after, before = column[1:], column[:-1]
        changed[1:] |= (after != before) & ~(np.isnan(after) & np.isnan(before))
    return changed


def runs(group: Array, *columns: Array) -> Array:
    """Numbers the runs of equal values among the rows of each group."""
    order = np.argsort(group, kind="stable")
    numbers = np.empty(len(group), dtype=np.int64)
    numbers[order] = np.cumsum(changes(group[order], *(column[order] for column in columns))) - 1
    return numbers


def nearest(
    usable: Array, group: Array, unit: Array, count: int = PEERS, eligible: Array | None = None
) -> Array:
    """For each usable row the nearest eligible rows of its group, from side to side; -1 for none.

    Rows of one unit, such as the shafts of one size, count once and are no peers of each other.
    """
    result = np.full((len(group), count), -1)
    rows = np.flatnonzero(usable)
    rows = rows[np.argsort(group[rows], kind="stable")]
    units = np.cumsum(changes(group[rows], unit[rows])) - 1
    offered = np.ones(len(rows), dtype=bool) if eligible is None else eligible[rows]
    if not offered.any():
        return result
    leading = changes(units[offered])
    leaders, their_units = rows[offered][leading], units[offered][leading]
    steps = np.arange(count)
    places = np.empty((len(rows), 2 * count), dtype=np.int64)
    places[:, 0::2] = np.searchsorted(their_units, units, "left")[:, None] - 1 - steps
    places[:, 1::2] = np.searchsorted(their_units, units, "right")[:, None] + steps
    found = leaders.take(places, mode="clip")
    valid = (places >= 0) & (places < len(leaders)) & (group[found] == group[rows][:, None])
    pick = np.argsort(~valid, axis=1, kind="stable")[:, :count]
    result[rows] = np.take_along_axis(np.where(valid, found, -1), pick, axis=1)
    return result


def gather(values: Array, rows: Array) -> Array:
    return np.where(rows >= 0, values[rows], np.nan)


def row_median(matrix: Array) -> Array:
    """The median of each row's values that are not missing. Far quicker than `np.nanmedian`."""
    ordered = np.sort(matrix, axis=1)
    count, rows = (~np.isnan(matrix)).sum(axis=1), np.arange(len(matrix))
    return (ordered[rows, (count - 1).clip(0) // 2] + ordered[rows, count // 2]) / 2


def group_sum(values: Array, group: Array) -> Array:
    """For each row, the sum over its group."""
    return np.bincount(group, weights=values)[group]


def group_median(values: Array, group: Array, least: int = 1) -> Array:
    """For each row, the median over its group; missing for a group with fewer than `least` values."""
    ordered = values[np.lexsort((values, group))]
    sizes = np.bincount(group)
    start = (np.cumsum(sizes) - sizes)[group]
    count = group_sum(~np.isnan(values), group).astype(np.int64)
    median = (ordered[start + (count - 1).clip(0) // 2] + ordered[start + count // 2]) / 2
    return np.where(count >= least, median, np.nan)
