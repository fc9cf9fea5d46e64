"""Cuts rows into groups around values that are printed once a group, on its first, middle or last row."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

RowSpan = tuple[int, int]  # first row, and the row after the last

_COST_OFF_CENTRE = 1.5
_COST_OF_NEW_POSITION = 0.5
_NEARLY_AS_GOOD = 0.4
_LONGEST_GAP = 70


@dataclass(frozen=True)
class Grouping:
    groups: list[RowSpan]  # one for each anchor
    unsure: set[int]  # rows that another, nearly as good grouping gives to a neighbour


def _positions(anchor: RowSpan, group: RowSpan) -> frozenset[str]:
    above, below = anchor[0] - group[0], group[1] - anchor[1]
    fitting = {"first": above == 0, "last": below == 0, "middle": abs(above - below) <= 1}
    return frozenset(name for name, fits in fitting.items() if fits)


def group_rows(
    anchors: list[RowSpan], count: int, cost: Callable[[int, int], float], cost_of_new_size: float
) -> Grouping | None:
    """The cheapest way to give each anchor one run of rows. `cost` judges a run by what is in it."""
    cuts = [range(1), *(range(a[1], b[0] + 1) for a, b in pairwise(anchors)), range(count, count + 1)]
    if max(map(len, cuts)) > _LONGEST_GAP:
        return None
    options = [
        {
            (start, end): cost(start, end) + _COST_OFF_CENTRE * (not _positions(anchor, (start, end)))
            for start in cuts[k]
            for end in cuts[k + 1]
        }
        for k, anchor in enumerate(anchors)
    ]
    positions = cache(_positions)

    def link(k: int, before: RowSpan, after: RowSpan) -> float:
        moved = not positions(anchors[k], before) & positions(anchors[k + 1], after)
        resized = before[1] - before[0] != after[1] - after[0]
        return _COST_OF_NEW_POSITION * moved + cost_of_new_size * resized

    # The least cost of all that lies before a group, and of all that lies behind it.
    before = [dict.fromkeys(options[0], 0.0)]
    for k in range(1, len(anchors)):
        so_far = {group: before[-1][group] + options[k - 1][group] for group in options[k - 1]}
        before.append(
            {g: min(so_far[s, g[0]] + link(k - 1, (s, g[0]), g) for s in cuts[k - 1]) for g in options[k]}
        )
    behind = [dict.fromkeys(options[-1], 0.0)]
    for k in range(len(anchors) - 2, -1, -1):
        to_come = {group: behind[-1][group] + options[k + 1][group] for group in options[k + 1]}
        behind.append(
            {g: min(to_come[g[1], e] + link(k, g, (g[1], e)) for e in cuts[k + 2]) for g in options[k]}
        )
    behind.reverse()
    totals = [
        {g: before[k][g] + own + behind[k][g] for g, own in found.items()} for k, found in enumerate(options)
    ]
    return _cheapest(totals)


def _cheapest(totals: list[dict[RowSpan, float]]) -> Grouping:
    groups: list[RowSpan] = []
    unsure: set[int] = set()
    for found in totals:
        start = groups[-1][1] if groups else 0
        best = min((group for group in found if group[0] == start), key=lambda group: found[group])
        groups.append(best)
        for other, total in found.items():
            if total < found[best] + _NEARLY_AS_GOOD:
                unsure |= set(range(*other)) ^ set(range(*best))
    return Grouping(groups, unsure)
