"""Find the tables that have a grid of rules."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from clampcat.extract._layout.columns.body_start import header_length, is_data
from clampcat.extract._layout.columns.tracks import body_tracks
from clampcat.extract._layout.lines.group_words import clip_lines, without
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.regions.frames import divided_parts, find_frames
from clampcat.extract._layout.regions.gutter import find_gutter
from clampcat.extract._layout.regions.overhang import with_overhang
from clampcat.extract._layout.regions.plausible import is_grid
from clampcat.extract._layout.shapes import Line, Region, phrases_of
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

_PANEL_LINES = 6  # the fewest in a frame that is divided into panels
_PANEL_WIDTH_PT = 60  # the least


def find_ruled(lines: list[Line], ruling: Ruling, curves: Sequence[Box]) -> list[Region]:
    """A region for each frame whose text is a table."""
    regions: list[Region] = []
    frames = find_frames(ruling)
    while frames:
        frame = frames.pop(0)
        x0, top, x1, bottom = frame
        members = clip_lines([line for line in lines if top < line.y < bottom], x0, x1)
        if all(len(line.phrases) < 2 for line in members):
            continue
        own = ruling.within(frame, margin=TOL.on_rule)
        wall = _partition_wall(members, frame, own)
        if wall is not None:
            panels = (x0, top, wall, bottom), (wall, top, x1, bottom)
            frames[:0] = [part for panel in panels for part in divided_parts(panel, own.drawn())]
        elif is_grid(members, frame, own, curves):
            regions.append(with_overhang(members, frame, lines, ruling, frames))
            lines = without(lines, phrases_of(regions[-1:]))
    return regions


def _partition_wall(members: list[Line], frame: Box, ruling: Ruling) -> float | None:
    """The x of a rule that divides a sheet, with a table on one side and prose or a drawing on the other."""
    walls = _uncrossed_walls(frame, ruling)
    if not walls or not any(map(is_data, members)):  # the boxes of a header are no panels
        return None
    body = members[header_length(members, ruling) :]
    if len(body) < _PANEL_LINES:
        return None
    tracks = body_tracks([line.phrases for line in body])
    gutter = find_gutter(body, [], tracks, Ruling([], []))
    channel = None if gutter is None else tracks.under(gutter, gutter)
    return next((x for x in walls if tracks.under(x, x) == channel), None)


def _uncrossed_walls(frame: Box, ruling: Ruling) -> list[float]:
    """The verticals that run from the frame's top to its bottom, and that no inner horizontal crosses."""
    x0, top, x1, bottom = frame
    gap = TOL.rule_gap
    walls = [
        rule.at
        for rule in ruling.verticals
        if rule.drawn
        and rule.end - rule.start > TOL.nearly_all * (bottom - top)
        and x0 + _PANEL_WIDTH_PT < rule.at < x1 - _PANEL_WIDTH_PT
    ]
    for rule in ruling.between(top + gap, bottom - gap):
        del walls[bisect_right(walls, rule.start + gap) : bisect_left(walls, rule.end - gap)]
    return walls
