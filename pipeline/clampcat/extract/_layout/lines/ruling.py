"""Merge a page's rules and look them up by place."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple

from clampcat.extract._layout.shapes import Rule
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

_SHORTEST = 4.5  # points
_position = itemgetter(0)


class Segment(NamedTuple):
    at: float  # y of a horizontal, x of a vertical
    start: float
    end: float
    drawn: bool

    def covers(self, place: float) -> bool:
        return self.start <= place <= self.end


@dataclass(slots=True)
class Ruling:
    """Both lists are sorted by position."""

    horizontals: list[Segment]
    verticals: list[Segment]

    def between(self, top: float, bottom: float) -> list[Segment]:
        found = self.horizontals
        return found[bisect_right(found, top, key=_position) : bisect_left(found, bottom, key=_position)]

    def parts(self, top: float, bottom: float, x: float) -> bool:
        """Is there a horizontal between these heights at x?"""
        return any(rule.start <= x <= rule.end for rule in self.between(top, bottom))

    def walls(self, y: float) -> list[float]:
        """Where drawn verticals pass this height."""
        return [at for at, start, end, drawn in self.verticals if drawn and start <= y <= end]

    def drawn(self) -> "Ruling":
        """The same without the edges of filled areas."""
        return Ruling(
            *([rule for rule in rules if rule.drawn] for rules in (self.horizontals, self.verticals))
        )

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
    level: dict[bool, list[tuple[float, float, float]]] = {True: [], False: []}
    plumb: dict[bool, list[tuple[float, float, float]]] = {True: [], False: []}
    for x0, top, x1, bottom, drawn in rules:
        # A dot goes to both, as it may be part of a dotted line either way.
        if bottom - top <= max(x1 - x0, TOL.rule_thickness):
            level[drawn].append(((top + bottom) / 2, x0, x1))
        if x1 - x0 <= max(bottom - top, TOL.rule_thickness):
            plumb[drawn].append(((x0 + x1) / 2, top, bottom))
    return Ruling(
        sorted(_merge(level[True], True) + _merge(level[False], False)),
        sorted(_merge(plumb[True], True) + _merge(plumb[False], False)),
    )


def _merge(pieces: list[tuple[float, float, float]], drawn: bool) -> list[Segment]:
    tracks: list[list[tuple[float, float, float]]] = []
    for piece in sorted(pieces):
        if not tracks or piece[0] - tracks[-1][0][0] > TOL.rule_snap:
            tracks.append([])
        tracks[-1].append(piece)
    merged = []
    for track in tracks:
        at = track[len(track) // 2][0]
        track.sort(key=itemgetter(1))
        _, start, end = track[0]
        for _, low, high in track:
            if low > end + TOL.rule_gap:
                merged.append(Segment(at, start, end, drawn))
                start = low
            if high > end:
                end = high
        merged.append(Segment(at, start, end, drawn))
    return [segment for segment in merged if segment.end - segment.start >= _SHORTEST]


def _clip(segments: list[Segment], low: float, high: float, start: float, end: float) -> list[Segment]:
    near = segments[bisect_left(segments, low, key=_position) : bisect_right(segments, high, key=_position)]
    return [
        Segment(rule.at, max(rule.start, start), min(rule.end, end), rule.drawn)
        for rule in near
        if min(rule.end, end) - max(rule.start, start) >= _SHORTEST
    ]
