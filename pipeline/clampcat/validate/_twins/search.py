"""Finds the series that may be twins, in a time that grows about as the rows do.

The rows of each size are sorted by a figure such as the torque, and each votes for the few next to it that
have nearly its value. Only series with many votes for each other are compared.
"""

from dataclasses import dataclass

import numpy as np

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.figures import SHAFT, TORQUE, WEIGHT
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._twins.printings import Printings, text_codes

LEAST_ROWS = 3
# A part that is sold under more names than this is compared with only so many on either side.
MOST_PARTNERS = 12
# Each figure with the count of a row's votes. The last three find a build that is rated differently.
_VOTES = {TORQUE: MOST_PARTNERS, WEIGHT: 2, "width_mm": 2, "l1_mm": 2}
_NEAR = 0.01  # logarithm of a ratio
_KEY_STEP = 2000  # more than the logarithms of any two values differ by
_LEAST_VOTES = 0.2  # share of the shorter series' rows
LEAST_FOUND = 0.7  # share of a held table's rows


@dataclass(frozen=True)
class RowPairs:
    """The rows of one size in two series. Those of a pair stand together, in the first series' order."""

    pair: Array  # numbers the pairs of series, from 0
    first: Array
    second: Array


def common_rows(printings: Printings) -> RowPairs:
    """Pairs the rows of all series that have enough votes for each other."""
    rows = np.flatnonzero(printings.table["series"].is_valid().to_numpy())
    lengths = np.bincount(printings.series)
    width, candidates = len(lengths), []
    for column, count in _VOTES.items():
        first, second = _near_in(printings, rows, column, count)
        apart = printings.document[first] != printings.document[second]
        ends = np.sort([printings.series[first[apart]], printings.series[second[apart]]], axis=0)
        pairs, votes = np.unique(ends[0] * width + ends[1], return_counts=True)
        shorter = np.minimum(lengths[pairs // width], lengths[pairs % width])
        candidates.append(pairs[votes >= np.maximum(LEAST_ROWS, _LEAST_VOTES * shorter)])
    return _same_sizes(printings, rows, *np.divmod(np.unique(np.concatenate(candidates)), width))


def whole_tables(printings: Printings) -> list[tuple[Array, int]]:
    """Gives the rows of each held table with the first row of another document's series that has them.

    They are sought by shaft and torque alone, which stay together when rows slide under other sizes.
    """
    tables = text_codes(*(printings.table[name] for name in ("document", "table_number", "series")))
    sizes = neighbours.group_sum(printings.is_held, tables)
    in_held_table = printings.is_held & (sizes >= LEAST_ROWS) & (sizes > np.bincount(tables)[tables] / 2)
    if not in_held_table.any():
        return []
    # One number that sorts by shaft, then by torque.
    key = printings.stepped(SHAFT) * _KEY_STEP + np.log(printings.values[TORQUE])
    published = np.flatnonzero(~printings.is_held & ~np.isnan(key))
    published = published[np.argsort(key[published], kind="stable")]
    offered = key[published]
    held, found = np.flatnonzero(in_held_table), []
    for places in neighbours.rows_by(tables[held]):
        rows = held[places]
        start, end = (np.searchsorted(offered, key[rows] + play) for play in (-_NEAR, _NEAR))
        counts = np.minimum(end - start, MOST_PARTNERS)
        others, sought = published[_ranges(start, counts)], np.repeat(np.arange(len(rows)), counts)
        apart = np.flatnonzero(printings.document[others] != printings.document[rows[0]])
        others = others[_once(apart, neighbours.combine(sought, printings.series[others]))]
        series, votes = np.unique(printings.series[others], return_counts=True)
        if votes.max(initial=0) >= LEAST_FOUND * len(rows):
            found.append((rows, int(others[printings.series[others] == series[votes.argmax()]].min())))
    return found


def _once(rows: Array, key: Array) -> Array:
    """Keeps the first of the rows with each key."""
    return rows[np.sort(np.unique(key[rows], return_index=True)[1])]


def _ranges(starts: Array, counts: Array) -> Array:
    """Joins the ranges of integers that have these starts and lengths."""
    return np.repeat(starts - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum())


def _near_in(printings: Printings, rows: Array, column: str, count: int) -> tuple[Array, Array]:
    """Pairs each row with up to `count` of its size whose value in a column is the same or just below."""
    key = printings.size * _KEY_STEP + np.log(printings.values[column])
    rows = rows[~np.isnan(key[rows])]
    rows = rows[np.argsort(key[rows], kind="stable")]
    places = np.arange(len(rows))
    counts = np.minimum(places - np.searchsorted(key[rows], key[rows] - _NEAR), count)
    return rows[_ranges(places - counts, counts)], np.repeat(rows, counts)


def _same_sizes(printings: Printings, rows: Array, first_series: Array, second_series: Array) -> RowPairs:
    by_series = rows[np.argsort(printings.series[rows], kind="stable")]
    start, end = (
        np.searchsorted(printings.series[by_series], first_series, side) for side in ("left", "right")
    )
    pair, first = np.repeat(np.arange(len(start)), end - start), by_series[_ranges(start, end - start)]
    width = printings.size.max() + 1
    keys = printings.series * width + printings.size
    by_key = rows[np.argsort(keys[rows])]
    wanted = second_series[pair] * width + printings.size[first]
    second = by_key.take(np.searchsorted(keys[by_key], wanted), mode="clip") if len(first) else first
    found = (keys[second] == wanted) & (printings.document[first] != printings.document[second])
    return RowPairs(np.unique(pair[found], return_inverse=True)[1], first[found], second[found])
