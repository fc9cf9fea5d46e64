"""Merge a page's rules and look them up by place."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property
from operator import itemgetter
from typing import NamedTuple

from clampcat.extract._layout.shapes import Rule
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

_SHORTEST_PT = 4.5
_Stroke = tuple[float, float, float]  # at, start, end
_position, _start = itemgetter(0), itemgetter(1)


class Segment(NamedTuple):
    at: float  # y of a horizontal, x of a vertical
    start: float
    end: float
    drawn: bool

    def covers(self, place: float) -> bool:
        return self.start <= place <= self.end


class Ruling:
    """The horizontal and the vertical rules, each sorted by position."""

    def __init__(self, horizontals: list[Segment], verticals: list[Segment]) -> None:
        self.horizontals, self.verticals = horizontals, verticals
        self._heights = list(map(_position, horizontals))
        self._walls: dict[tuple[int, int], list[float]] = {}

    def between(self, top: float, bottom: float) -> list[Segment]:
        """The horizontals between these heights."""
        return self.horizontals[bisect_right(self._heights, top) : bisect_left(self._heights, bottom)]

    def parts(self, top: float, bottom: float, x: float) -> bool:
        """Is there a horizontal between these heights at x?"""
        return any(start <= x <= end for _, start, end, _ in self.between(top, bottom))

    def walls(self, y: float) -> list[float]:
        """Where drawn verticals pass this height."""
        stretch = self.stretch(y)
        if stretch not in self._walls:
            self._walls[stretch] = [
                at for at, start, end, drawn in self.verticals if drawn and start <= y <= end
            ]
        return self._walls[stretch]

    def stretch(self, y: float) -> tuple[int, int]:
        """How many drawn verticals have started and ended at this height. Equal counts mean equal walls."""
        tops, bottoms = self._wall_ends
        return bisect_right(tops, y), bisect_left(bottoms, y)

    def is_among_walls(self, y: float) -> bool:
        """Do drawn verticals reach both up and down to this height?"""
        started, ended = self.stretch(y)
        return started > 0 and ended < len(self._wall_ends[1])

    @cached_property
    def _wall_ends(self) -> tuple[list[float], list[float]]:
        drawn = [rule for rule in self.verticals if rule.drawn]
        return sorted(rule.start for rule in drawn), sorted(rule.end for rule in drawn)

    def drawn(self) -> "Ruling":
        """The same without the edges of filled areas."""
        return Ruling([r for r in self.horizontals if r.drawn], [r for r in self.verticals if r.drawn])

    def stretched(self, frame: Box, left: float, right: float) -> "Ruling":
        """The same, with the horizontals that end at the frame's sides drawn on to these places."""
        x0, x1 = frame[0] + TOL.rule_gap, frame[2] - TOL.rule_gap
        level = [
            Segment(
                at, min(start, left) if start < x0 else start, max(end, right) if end > x1 else end, drawn
            )
            for at, start, end, drawn in self.horizontals
        ]
        return Ruling(level, self.verticals)

    def within(self, box: Box, margin: float = 0) -> "Ruling":
        """The parts of the rules that lie in this box."""
        x0, top, x1, bottom = box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin
        return Ruling(
            _clip(self.horizontals, top, bottom, x0, x1), _clip(self.verticals, x0, x1, top, bottom)
        )


def merge_rules(rules: Iterable[Rule]) -> Ruling:
    """Join the rules that lie on one line and meet, and drop what stays too short."""
    level: dict[bool, list[_Stroke]] = {True: [], False: []}
    plumb: dict[bool, list[_Stroke]] = {True: [], False: []}
    thin = TOL.rule_thickness
    for x0, top, x1, bottom, drawn in rules:
        width, height = x1 - x0, bottom - top
        # A dot goes to both, as it may be part of a dotted line either way.
        if height <= width or height <= thin:
            level[drawn].append(((top + bottom) / 2, x0, x1))
        if width <= height or width <= thin:
            plumb[drawn].append(((x0 + x1) / 2, top, bottom))
    return Ruling(
        sorted(_merge(level[True], True) + _merge(level[False], False)),
        sorted(_merge(plumb[True], True) + _merge(plumb[False], False)),
    )


def _merge(strokes: list[_Stroke], drawn: bool) -> list[Segment]:
    strokes.sort()
    places = list(map(_position, strokes))
    merged, first, gap = [], 0, TOL.rule_gap
    while first < len(strokes):
        last = bisect_right(places, places[first] + TOL.rule_snap, first + 1)
        at = places[(first + last) // 2]
        along = sorted(strokes[first:last], key=_start)
        _, start, end = along[0]
        for _, low, high in along:
            if low > end + gap:
                if end - start >= _SHORTEST_PT:
                    merged.append(Segment(at, start, end, drawn))
                start = low
            if high > end:
                end = high
        if end - start >= _SHORTEST_PT:
            merged.append(Segment(at, start, end, drawn))
        first = last
    return merged


def _clip(segments: list[Segment], low: float, high: float, start: float, end: float) -> list[Segment]:
    clipped = []
    for rule in segments[
        bisect_left(segments, low, key=_position) : bisect_right(segments, high, key=_position)
    ]:
        at, first, last, drawn = rule
        if start <= first and last <= end:
            clipped.append(rule)
        elif first < end and start < last:
            first, last = first if first > start else start, last if last < end else end
            if last - first >= _SHORTEST_PT:
                clipped.append(Segment(at, first, last, drawn))
    return clipped
