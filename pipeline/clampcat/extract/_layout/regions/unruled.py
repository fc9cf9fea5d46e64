"""Find the tables that only the alignment of their text shows."""

from collections.abc import Sequence
from itertools import takewhile

from clampcat.extract._layout.columns.body_start import is_data
from clampcat.extract._layout.columns.find import body_tracks
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.group_words import clip_lines
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.regions.grow_body import grow_body
from clampcat.extract._layout.regions.gutter import find_gutter
from clampcat.extract._layout.regions.header_lines import grow_header
from clampcat.extract._layout.regions.plausible import is_table
from clampcat.extract._layout.shapes import Line, Region
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

_FAR = 1e9
_MAX_DEPTH = 8


def find_unruled(lines: list[Line], ruling: Ruling, curves: Sequence[Box], depth: int = 0) -> list[Region]:
    """Each table grows from its line with most figures."""
    regions: list[Region] = []
    taken: set[int] = set()
    tried: set[int] = set()
    seeds = [index for index, line in enumerate(lines) if len(line.phrases) > 1]
    for seed in sorted(seeds, key=lambda n: (-lines[n].figures * is_data(lines[n]), -len(lines[n].phrases))):
        if seed in taken or seed in tried:
            continue
        above = [lines[n] for n in takewhile(lambda n: n not in taken, range(seed - 1, -1, -1))]
        below = [lines[n] for n in takewhile(lambda n: n not in taken, range(seed + 1, len(lines)))]
        upper, lower, tracks = _grow(lines[seed], above, below, ruling)
        body = [*reversed(upper), lines[seed], *lower]
        start, end = seed - len(upper), seed + len(lower) + 1
        tried.update(range(start, end))
        header = grow_header(body[0], above[len(upper) :], tracks, ruling) if len(tracks) > 1 else []
        gutter = find_gutter(body, header, tracks, ruling) if depth < _MAX_DEPTH else None
        if gutter is not None:
            start -= _beside(body[0], above[len(upper) :], gutter, ruling, (header or body)[0].y)
            end += _beside(body[-1], below[len(lower) :], gutter, ruling, float("inf"))
            found = []
            for left, right in ((-_FAR, gutter), (gutter, _FAR)):
                side = clip_lines(lines[start:end], left, right)
                found += find_unruled(side, ruling.within((left, -_FAR, right, _FAR)), curves, depth + 1)
        else:
            plausible = is_table(body, header, tracks, ruling, curves, start - len(header))
            found = [Region(header + body)] if plausible else []
        for region in found:
            top, bottom = region.lines[0], region.lines[-1]
            near = TOL.same_line * top.size
            taken.update(n for n, other in enumerate(lines) if top.y - near <= other.y <= bottom.y + near)
        regions += found
    return regions


def _grow(
    seed: Line, above: list[Line], below: list[Line], ruling: Ruling
) -> tuple[list[Line], list[Line], Tracks]:
    """As a table of figures if the seed has some, though a few may also be part of a table of words."""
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
        reach = 2 * line.size
        spans = [(p.x0, p.x1) for p in line.phrases] + [(r.start, r.end) for r in ruling.between(top, bottom)]
        crossed = any(x0 + reach < gutter < x1 - reach for x0, x1 in spans)
        if line.y < header_top and (crossed or bottom - top > 1.3 * TOL.row_gap * line.size):
            return count
        last = line
    return len(others)
