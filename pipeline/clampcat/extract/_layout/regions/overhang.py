"""Add to a grid the rows and columns of its table that stand outside its rules."""

from bisect import bisect_left
from math import inf

from clampcat.extract._layout.columns.body_start import holds_values
from clampcat.extract._layout.columns.tracks import body_tracks
from clampcat.extract._layout.geometry import contains
from clampcat.extract._layout.lines.group_words import clip_lines, make_line
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.regions.grow_body import grow_body
from clampcat.extract._layout.regions.header_lines import grow_header, labels_most
from clampcat.extract._layout.shapes import Line, Phrase, Region, phrases_of
from clampcat.extract._layout.text_forms import is_sentence
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

_ROW_REACH_EM = 2  # from the frame to a row over or under it
_ROW_CELLS_SHARE = 0.3  # of the cells of the frame's fullest line, which such a row has at least
_COLUMN_REACH_EM = 5  # from the frame, or from the column before, to a column beside it
_COLUMN_ROWS_SHARE = 0.8  # of the rows, which have a cell in such a column


def with_overhang(
    members: list[Line], frame: Box, page: list[Line], ruling: Ruling, others: list[Box]
) -> Region:
    """The region of the lines in a frame. `page` has all free lines, and `others` are the other frames."""
    x0, top, x1, bottom = frame
    stacked = [other for other in others if other[0] < x1 and other[2] > x0]
    ceiling = max((other[3] for other in stacked if other[3] <= top), default=-inf)
    floor = min((other[1] for other in stacked if other[1] >= bottom), default=inf)
    above = clip_lines([line for line in reversed(page) if ceiling < line.y <= top], x0, x1)
    below = clip_lines([line for line in page if bottom <= line.y < floor], x0, x1)
    lines = _lines_above(members, above, top, ruling) + members + _rows_below(members, below, bottom, ruling)
    return Region(_with_columns_beside(lines, frame, page, others), frame)


def _rows_below(members: list[Line], below: list[Line], edge: float, ruling: Ruling) -> list[Line]:
    """The body under a boxed header, or the last rows."""
    if not below or not _goes_on(members, below[0], edge):
        return []
    tracks = body_tracks([line.phrases for line in [*filter(holds_values, members), below[0]]])
    return grow_body(members[-1], below, tracks, ruling, numeric=True)


def _lines_above(members: list[Line], above: list[Line], edge: float, ruling: Ruling) -> list[Line]:
    """The first rows and the header over a boxed body."""
    if not (above and holds_values(members[0]) and members[0].figures > 1):
        return []
    tracks = body_tracks([line.phrases for line in members if holds_values(line)])
    rows = (
        grow_body(members[0], above, tracks, ruling, numeric=True)
        if _goes_on(members, above[0], edge)
        else []
    )
    header = grow_header([members[0], *rows][-1], above[len(rows) :], tracks, ruling)
    return (header if labels_most(sum(len(line.phrases) for line in header), tracks) else []) + rows[::-1]


def _goes_on(members: list[Line], line: Line, edge: float) -> bool:
    """Is this line outside the frame a row, as against a note with a figure or two?"""
    if abs(line.y - edge) >= _ROW_REACH_EM * line.size or line.figures < 2:
        return False
    width = max(len(member.phrases) for member in members)
    return len(line.phrases) >= _ROW_CELLS_SHARE * width


def _with_columns_beside(lines: list[Line], frame: Box, page: list[Line], others: list[Box]) -> list[Line]:
    """The lines again, with the columns to the left and right of the frame that share its rows."""
    rows = [line for line in lines if holds_values(line) and len(line.phrases) > 1]
    if len(rows) < 2:
        return lines
    top, bottom = lines[0].y - lines[0].size, lines[-1].y + lines[-1].size
    level = [line for line in page if top < line.y < bottom]
    x0, _, x1, _ = frame
    beside = _columns_beside(_free(level, -inf, x0, others), rows, x0, -1)
    beside += _columns_beside(_free(level, x1, inf, others), rows, x1, 1)
    if not beside:
        return lines
    taken = phrases_of([Region(lines)]).union(beside)
    return [make_line(own) for line in level if (own := [p for p in line.phrases if p in taken])]


def _free(lines: list[Line], left: float, right: float, frames: list[Box]) -> list[Phrase]:
    """The phrases in this range that lie in none of the frames."""
    phrases = (p for line in lines if line.x0 < right and line.x1 > left for p in line.phrases)
    return [
        p
        for p in phrases
        if left < p.centre < right and not any(contains(box, p.centre, p.y) for box in frames)
    ]


def _columns_beside(phrases: list[Phrase], rows: list[Line], edge: float, direction: int) -> list[Phrase]:
    """The phrases of the columns that follow one another outwards from this edge."""
    size = rows[0].size
    body = [phrase for phrase in phrases if phrase.y > rows[0].y - TOL.same_line * size]
    tracks = body_tracks([[phrase] for phrase in body])
    taken: list[Phrase] = []
    for start, end in list(zip(tracks.starts, tracks.ends, strict=True))[::direction]:
        near, far = (start, end)[::direction]
        column = [phrase for phrase in body if phrase.x0 < end and start < phrase.x1]
        if abs(near - edge) > _COLUMN_REACH_EM * size or not _shares_rows(column, rows):
            break
        taken += [phrase for phrase in phrases if phrase.x0 < end + size and start - size < phrase.x1]
        edge = far
    return taken


def _shares_rows(column: list[Phrase], rows: list[Line]) -> bool:
    """Do these phrases stand on the rows' baselines, unlike prose or a drawing's letters?"""
    heights, slack = [row.y for row in rows], TOL.same_baseline * rows[0].size
    level = sum(bisect_left(heights, p.y - slack) < bisect_left(heights, p.y + slack) for p in column)
    flowing = sum(is_sentence(phrase.text) and phrase.text[0].islower() for phrase in column)
    return flowing < 2 and level >= _COLUMN_ROWS_SHARE * max(len(rows), len(column))
