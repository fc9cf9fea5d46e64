"""Rows that lack cells, put under the columns of the full rows by the likeness of their values."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from math import fsum, inf

from clampcat.extract._text.copied.values import Grid, Row, Value, distance

UNSURE_COLUMN = "the text does not show which column it belongs to"

_SURE_MARGIN = 0.4  # distance by which any other place for a value must be worse
_FARTHEST_IN_PLACE = 1.2  # distance from the value in the nearest full row

Costs = list[list[float]]  # for each value, for each column


def place_rows(rows: list[list[Value]], width: int) -> tuple[Grid, float]:
    """The grid, and the mean distance of the short rows' values from their columns.

    Rows of one make-up lack the same cells, so they are placed together. At least one row must be full.
    """
    full = [index for index, row in enumerate(rows) if len(row) == width]
    alike: dict[tuple[str, ...], dict[int, Costs]] = defaultdict(dict)
    for index, row in enumerate(rows):
        if len(row) < width:
            at = bisect_left(full, index)
            near = [rows[other] for other in full[max(at - 1, 0) : at + 1]]
            alike[tuple(value.form for value in row)][index] = costs_under(row, near)
    grid: Grid = [list(row) for row in rows]
    distances = []
    for group in alike.values():
        summed = [list(map(fsum, zip(*each, strict=True))) for each in zip(*group.values(), strict=True)]
        places = _sure_places(summed)
        for index, costs in group.items():
            grid[index] = _placed(rows[index], places, costs)
            distances += [cost[col] for cost, (col, _) in zip(costs, places, strict=True)]
    return grid, sum(distances) / max(len(distances), 1)


def costs_under(row: Sequence[Value], near: Sequence[Sequence[Value]]) -> Costs:
    """The distance of each value from each column of the full rows near it."""
    columns = list(zip(*near, strict=True))
    return [[min(distance(value, other) for other in column) for column in columns] for value in row]


def running_costs(costs: Costs) -> Costs:
    """For each value and column, the least cost of placing it there and all values before it."""
    running = [costs[0]]
    for own in costs[1:]:
        best, row = inf, []
        for before, cost in zip(running[-1], own, strict=True):
            row.append(best + cost)
            best = min(best, before)
        running.append(row)
    return running


def _sure_places(costs: Costs) -> list[tuple[int, bool]]:
    """Each value's column, and whether every other column is clearly worse."""
    forward = running_costs(costs)
    backward = [row[::-1] for row in running_costs([row[::-1] for row in costs[::-1]])[::-1]]
    places: list[tuple[int, bool]] = []
    for own, before, after in zip(costs, forward, backward, strict=True):
        totals = [a + b - cost for cost, a, b in zip(own, before, after, strict=True)]
        first = places[-1][0] + 1 if places else 0
        col = min(range(first, len(own)), key=lambda col: round(totals[col], 6))
        rival = min(totals[:col] + totals[col + 1 :])
        places.append((col, rival - totals[col] >= _SURE_MARGIN))
    return places


def _placed(row: list[Value], places: list[tuple[int, bool]], costs: Costs) -> Row:
    slots: Row = [None] * len(costs[0])
    for value, (col, sure), cost in zip(row, places, costs, strict=True):
        slots[col] = (
            value if sure and cost[col] <= _FARTHEST_IN_PLACE else value._replace(doubt=UNSURE_COLUMN)
        )
    return slots
