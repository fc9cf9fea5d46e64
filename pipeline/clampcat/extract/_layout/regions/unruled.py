"""Find the tables that only the alignment of their text shows."""

from collections.abc import Sequence
from itertools import takewhile
from math import inf

from clampcat.extract._layout.columns.body_start import is_data
from clampcat.extract._layout.columns.tracks import Tracks, body_tracks
from clampcat.extract._layout.lines.group_words import clip_lines
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.regions.grow_body import grow_body
from clampcat.extract._layout.regions.gutter import find_gutter
from clampcat.extract._layout.regions.header_lines import grow_header
from clampcat.extract._layout.regions.plausible import is_table
from clampcat.extract._layout.shapes import Line, Region
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

_NESTED_GUTTERS = 8  # the most that are cut one inside the other; it bounds the work on a page
_CROSSING_EM = 2  # by which a text or rule must reach over a gutter on both sides to end it
_GUTTER_GAP_EM = 5.5  # between two lines, which ends a gutter too


def find_unruled(lines: list[Line], ruling: Ruling, curves: Sequence[Box], depth: int = 0) -> list[Region]:
    """A region for each table. Each grows from its line with most figures, and is cut at any gutter."""
    regions: list[Region] = []
    taken: set[int] = set()
    tried: set[int] = set()
    seeds = [index for index, line in enumerate(lines) if len(line.phrases) > 1]
    for seed in sorted(seeds, key=lambda n: (-lines[n].figures * is_data(lines[n]), -len(lines[n].phrases))):
        if seed in taken or seed in tried:
            continue
        above = _free(lines, range(seed - 1, -1, -1), taken)
        below = _free(lines, range(seed + 1, len(lines)), taken)
        upper, lower, tracks = _grow(lines[seed], above, below, ruling)
        body = [*reversed(upper), lines[seed], *lower]
        above, below = above[len(upper) :], below[len(lower) :]
        start, end = seed - len(upper), seed + len(lower) + 1
        tried.update(range(start, end))
        if len(tracks) < 2 or (len(body) == 1 and body[0].figures < 2):
            continue
        header = grow_header(body[0], above, tracks, ruling)
        gutter = find_gutter(body, header, tracks, ruling) if depth < _NESTED_GUTTERS else None
        if gutter is not None:
            start -= _beside(body[0], above, gutter, ruling, (header or body)[0].y)
            end += _beside(body[-1], below, gutter, ruling, inf)
            found = _on_either_side(lines[start:end], gutter, ruling, curves, depth + 1)
        else:
            found = (
                [Region(header + body)]
                if is_table(body, header, tracks, ruling, curves, start - len(header))
                else []
            )
        taken.update(*[_level_with(region, lines) for region in found])
        regions += found
    return regions


def _free(lines: list[Line], numbers: range, taken: set[int]) -> list[Line]:
    """These lines up to the first that is taken."""
    return [lines[n] for n in takewhile(lambda n: n not in taken, numbers)]


def _level_with(region: Region, lines: list[Line]) -> list[int]:
    top, bottom = region.lines[0], region.lines[-1]
    near = TOL.same_line * top.size
    return [number for number, line in enumerate(lines) if top.y - near <= line.y <= bottom.y + near]


def _on_either_side(
    lines: list[Line], gutter: float, ruling: Ruling, curves: Sequence[Box], depth: int
) -> list[Region]:
    regions = []
    for left, right in ((-inf, gutter), (gutter, inf)):
        side = clip_lines(lines, left, right)
        if any(len(line.phrases) > 1 for line in side):
            level = Ruling(ruling.horizontals, []).within((left, -inf, right, inf))
            regions += find_unruled(side, level, curves, depth)
    return regions


def _grow(
    seed: Line, above: list[Line], below: list[Line], ruling: Ruling
) -> tuple[list[Line], list[Line], Tracks]:
    """The rows over and under the seed, and their tracks.

    A seed with a figure or two that finds no rows of figures is tried again as a row of words.
    """
    for numeric in (True, False) if is_data(seed) else (False,):
        tracks = body_tracks([seed.phrases])
        lower = grow_body(seed, below, tracks, ruling, numeric)
        upper = grow_body(seed, above, tracks, ruling, numeric)
        if seed.figures > 2 or len(upper) + len(lower) > 1:
            break
    return upper, lower, tracks


def _beside(last: Line, others: list[Line], gutter: float, ruling: Ruling, header_top: float) -> int:
    """How many more lines the gutter runs through."""
    for count, line in enumerate(others):
        top, bottom = sorted((last.y, line.y))
        reach = _CROSSING_EM * line.size
        spans = [(p.x0, p.x1) for p in line.phrases] + [(r.start, r.end) for r in ruling.between(top, bottom)]
        crossed = any(x0 + reach < gutter < x1 - reach for x0, x1 in spans)
        if line.y < header_top and (crossed or bottom - top > _GUTTER_GAP_EM * line.size):
            return count
        last = line
    return len(others)
