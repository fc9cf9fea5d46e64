"""Find the tables that have a grid of rules, with the parts that stick out of it."""

from collections.abc import Sequence

from clampcat.extract._layout.columns.body_start import header_length, holds_values
from clampcat.extract._layout.columns.find import body_tracks
from clampcat.extract._layout.lines.group_words import clip_lines, without
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.regions.frames import divided_parts, find_frames
from clampcat.extract._layout.regions.grow_body import grow_body
from clampcat.extract._layout.regions.gutter import find_gutter
from clampcat.extract._layout.regions.header_lines import grow_header
from clampcat.extract._layout.regions.plausible import is_grid
from clampcat.extract._layout.shapes import Line, Region, phrases_of
from clampcat.extract._model import Box

_PANEL_LINES = 6


def find_ruled(lines: list[Line], ruling: Ruling, curves: Sequence[Box]) -> list[Region]:
    regions: list[Region] = []
    frames = find_frames(ruling)
    while frames:
        frame = frames.pop(0)
        x0, top, x1, bottom = frame
        members = clip_lines([line for line in lines if top < line.y < bottom], x0, x1)
        own = ruling.within((x0 - 1, top - 1, x1 + 1, bottom + 1))
        if not members:
            continue
        wall = _partition_wall(members, frame, own)
        if wall is not None:
            frames[:0] = divided_parts((x0, top, wall, bottom), own) + divided_parts(
                (wall, top, x1, bottom), own
            )
        elif is_grid(members, frame, own, curves):
            others = [other for other in frames if other[0] < x1 and other[2] > x0]
            region = _with_overhang(members, frame, clip_lines(lines, x0, x1), ruling, others)
            regions.append(region)
            lines = without(lines, phrases_of([region]))
    return regions


def _partition_wall(members: list[Line], frame: Box, ruling: Ruling) -> float | None:
    """A rule that divides the page's layout, with a table on one side and prose or a drawing on the other."""
    x0, top, x1, bottom = frame
    inner = ruling.between(top + 3, bottom - 3)
    walls = [
        rule.at
        for rule in ruling.verticals
        if rule.drawn and rule.end - rule.start > 0.9 * (bottom - top) and x0 + 60 < rule.at < x1 - 60
    ]
    walls = [x for x in walls if not any(rule.start < x - 10 and rule.end > x + 10 for rule in inner)]
    body = members[header_length(members, ruling) :] if walls else []
    if len(body) < _PANEL_LINES:
        return None
    tracks = body_tracks([line.phrases for line in body])
    gutter = find_gutter(body, [], tracks, Ruling([], []))
    channel = None if gutter is None else tracks.under(gutter, gutter)
    return next((x for x in walls if tracks.under(x, x) == channel), None)


def _with_overhang(
    members: list[Line], frame: Box, lines: list[Line], ruling: Ruling, others: list[Box]
) -> Region:
    """Only the header may be boxed, or only the body."""
    _, top, _, bottom = frame
    ceiling = max((other[3] for other in others if other[3] <= top), default=float("-inf"))
    floor = min((other[1] for other in others if other[1] >= bottom), default=float("inf"))
    above = [line for line in reversed(lines) if ceiling < line.y <= top]
    below = [line for line in lines if bottom <= line.y < floor]
    valued = [line for line in members if holds_values(line)]
    width = max(len(line.phrases) for line in members)

    def goes_on(line: Line, edge: float) -> bool:
        return (
            abs(line.y - edge) < 2 * line.size
            and line.figures > 1
            and (not valued or len(line.phrases) >= 0.3 * width)
        )

    if below and goes_on(below[0], bottom):
        tracks = body_tracks([line.phrases for line in [*valued, below[0]]])
        members = members + grow_body(members[-1], below, tracks, ruling, numeric=True)
    if above and holds_values(members[0]) and members[0].figures > 1:
        tracks = body_tracks([line.phrases for line in valued])
        upper = grow_body(members[0], above, tracks, ruling, numeric=True) if goes_on(above[0], top) else []
        members = upper[::-1] + members
        header = grow_header(members[0], above[len(upper) :], tracks, ruling)
        if sum(len(line.phrases) for line in header) >= max(3, 0.6 * len(tracks)):
            members = header + members
    return Region(members, frame)
