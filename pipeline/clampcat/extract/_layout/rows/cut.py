"""Make the rows of a table's body from its lines and horizontal rules."""

from bisect import bisect_left
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import median, median_low

from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.rows.continuations import BodyRow, band_rows
from clampcat.extract._layout.rows.row_spans import span_bands, span_centred
from clampcat.extract._layout.text_forms import continues
from clampcat.extract._layout.tolerances import TOL


@dataclass(slots=True)
class Cut:
    """All the rules at one height."""

    y: float
    columns: set[int]
    drawn: bool


@dataclass(slots=True)
class Body:
    pieces: list[Piece]
    breaks: list[int]  # rows with a rule, a change of fill or a wider gap above them


def find_rows(lines: list[list[Piece]], tracks: Tracks, ruling: Ruling, framed: bool) -> Body:
    """Rows count from 0. A band is the space between two cuts."""
    cuts = _cuts(ruling, tracks, lines[0][0].y, lines[-1][0].y)
    heights = [cut.y for cut in cuts]
    boxed = _boxed_cells(lines, cuts, len(tracks))
    taken = {piece for stack, _, _ in boxed for piece in stack}
    free = [rest for line in lines if (rest := [piece for piece in line if piece not in taken])]
    bands = {
        band: list(members) for band, members in groupby(free, lambda line: bisect_left(heights, line[0].y))
    }
    lengths = [len(members) for members in bands.values()] or [0]
    ruled = (framed and len(bands) > 1) or (len(bands) > 2 and median(lengths) <= 4)
    by_band = {
        band: band_rows(members, ruled or (framed and len(members) < 4)) for band, members in bands.items()
    }
    for stack, first, last in boxed:
        if not any(band in by_band for band in range(first, last + 1)):
            by_band[first] = [BodyRow(stack[0].y, [])]
    rows = [row for band in sorted(by_band) for row in by_band[band]]
    band_of = [band for band in sorted(by_band) for _ in by_band[band]]
    for number, row in enumerate(rows):
        for piece in row.pieces:
            piece.row = piece.last_row = number
    pieces = [piece for row in rows for piece in row.pieces]
    if len(rows) < len(free):
        _level(rows)
    pieces += [
        _boxed_piece(stack, bisect_left(band_of, a), bisect_left(band_of, b + 1) - 1) for stack, a, b in boxed
    ]
    if sum(piece.last - piece.first + 1 for piece in pieces) < len(rows) * len(tracks):
        closed = {  # the rows that have a drawn rule above them, by column
            index: {
                bisect_left(band_of, n + 1)
                for n, cut in enumerate(cuts)
                if cut.drawn and index in cut.columns
            }
            for index in range(len(tracks))
        }
        span_bands(pieces, rows, _full_bands(cuts, band_of, len(tracks)))
        span_centred(pieces, rows, closed)
    breaks = {band.start for band in _full_bands(cuts, band_of, len(tracks))[1:]} | _wide_gaps(rows)
    return Body(pieces, sorted(breaks))


def _level(rows: list[BodyRow]) -> None:
    """A row of several lines is as high as its cells in the columns that every row fills."""
    filled = Counter(piece.first for row in rows for piece in row.pieces)
    fullest = max(filled.values(), default=0)
    for row in rows:
        steady = [piece for piece in row.pieces if filled[piece.first] >= 0.9 * fullest]
        if steady := [piece for piece in steady if piece.numeric] or steady:
            row.y = median_low(piece.middle for piece in steady)


def _cuts(ruling: Ruling, tracks: Tracks, top: float, bottom: float) -> list[Cut]:
    centres = [tracks.centre(index) for index in range(len(tracks))]
    cuts: list[Cut] = []
    for rule in ruling.between(top, bottom):
        covered = set(range(bisect_left(centres, rule.start), bisect_left(centres, rule.end)))
        if cuts and rule.at - cuts[-1].y < 2 * TOL.rule_snap:
            if rule.drawn == cuts[-1].drawn:
                cuts[-1].columns |= covered
            elif rule.drawn and covered:
                cuts[-1].columns, cuts[-1].drawn = covered, True
        elif covered:
            cuts.append(Cut(rule.at, covered, rule.drawn))
    # The shading of a single cell says nothing about the rows.
    return [cut for cut in cuts if cut.drawn or len(cut.columns) >= max(2, 0.3 * len(tracks))]


def _boxed_cells(lines: list[list[Piece]], cuts: list[Cut], width: int) -> list[tuple[list[Piece], int, int]]:
    """The texts that stand alone in a box which several bands touch, with the first and last band."""
    if all(len(cut.columns) == width for cut in cuts):
        return []
    heights = [cut.y for cut in cuts]
    borders = [[n for n, cut in enumerate(cuts) if index in cut.columns] for index in range(width)]
    stacks: dict[tuple[int, int, int], list[Piece]] = defaultdict(list)
    for line in lines:
        band = bisect_left(heights, line[0].y)
        for piece in line:
            for index in range(piece.first, piece.last + 1):
                own = borders[index]
                place = bisect_left(own, band)
                first, last = (
                    own[place - 1] + 1 if place else 0,
                    own[place] if place < len(own) else len(cuts),
                )
                stacks[index, first, last].append(piece)
    shared: dict[Piece, list[tuple[int, int, list[Piece]]]] = defaultdict(list)
    for (_, first, last), stack in stacks.items():
        shared[stack[0]].append((first, last, stack))
    return [
        (boxes[0][2], boxes[0][0], boxes[0][1])
        for piece, boxes in shared.items()
        if boxes[0][0] < boxes[0][1]
        and boxes.count(boxes[0]) == piece.last - piece.first + 1
        and _is_one_text(boxes[0][2], heights)
    ]


def _is_one_text(stack: list[Piece], heights: list[float]) -> bool:
    if any((piece.first, piece.last) != (stack[0].first, stack[0].last) for piece in stack):
        return False
    if len(stack) > 1 and 2 * sum(piece.numeric for piece in stack) > len(stack):
        return False
    pairs = list(pairwise(stack))
    if any(lower.y - upper.y > 1.2 * TOL.leading * upper.size for upper, lower in pairs):
        return False
    one_a_band = len({bisect_left(heights, piece.y) for piece in stack}) == len(stack)
    return (
        not one_a_band
        or len(stack) == 1
        or (any(continues(a.text, b.text) or " " in a.text for a, b in pairs[:1]) and len(stack) < 4)
    )


def _boxed_piece(stack: list[Piece], row: int, last_row: int) -> Piece:
    piece = stack[0]
    for lower in stack[1:]:
        piece.absorb(lower, "\n")
    piece.row, piece.last_row = row, last_row
    return piece


def _full_bands(cuts: list[Cut], band_of: list[int], width: int) -> list[range]:
    """The rows between the cuts that cross the whole table."""
    starts = {bisect_left(band_of, n + 1) for n, cut in enumerate(cuts) if len(cut.columns) >= 0.85 * width}
    return [range(start, end) for start, end in pairwise(sorted(starts | {0, len(band_of)}))]


def _wide_gaps(rows: list[BodyRow]) -> set[int]:
    gaps = [lower.y - upper.y for upper, lower in pairwise(rows)]
    usual = sorted(gaps)[len(gaps) // 4] if gaps else 0
    return {number + 1 for number, gap in enumerate(gaps) if gap > TOL.wide_row_gap * usual}
