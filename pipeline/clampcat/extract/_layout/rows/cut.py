"""Make the rows of a table's body from its lines and horizontal rules."""

from bisect import bisect_left
from collections import Counter
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import median, median_low

from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.rows.attach import Lines
from clampcat.extract._layout.rows.boxes import BoxedText, RuleLevel, boxed_texts, find_cuts
from clampcat.extract._layout.rows.continuations import BodyRow, band_rows, usual_step
from clampcat.extract._layout.rows.row_spans import span_bands, span_centred
from clampcat.extract._layout.tolerances import TOL

_USUAL_ROW_LINES = 4  # the most in the usual band of a table that has a rule under each row
_TALLEST_ROW_LINES = 10  # the most in any row of such a table, unless it has a grid
_ACROSS_SHARE = 0.85  # of the columns, which a cut across the whole table crosses
_WIDE_GAP_RATIO = 1.3  # of the gap between groups of rows to that between rows


@dataclass(slots=True)
class Body:
    pieces: list[Piece]
    breaks: list[int]  # rows with a rule, a change of fill or a wider gap above them


def find_rows(lines: Lines, tracks: Tracks, ruling: Ruling, framed: bool) -> Body:
    """Give each piece its rows, which count from 0. A band is the space between two cuts."""
    width = len(tracks)
    cuts = find_cuts(ruling, tracks, lines[0][0].y, lines[-1][0].y)
    boxed = boxed_texts(lines, cuts, width)
    lines = _without_boxed(lines, boxed)
    rows, band_of = _rows_by_band(lines, cuts, boxed, framed)
    pieces = _numbered(rows)
    if len(rows) < len(lines):
        _level(rows)
    pieces += [text.as_piece(band_of) for text in boxed]
    over = [
        (bisect_left(band_of, number + 1), cut) for number, cut in enumerate(cuts)
    ]  # each with its next row
    starts = {row for row, cut in over if len(cut.columns) >= _ACROSS_SHARE * width} - {0, len(rows)}
    if len(pieces) < len(rows) * width:
        span_bands(pieces, rows, [range(*band) for band in pairwise([0, *sorted(starts), len(rows)])])
        span_centred(pieces, rows, [(row, cut.columns) for row, cut in over if cut.drawn])
    return Body(pieces, sorted(starts | _wide_gaps(rows)))


def _without_boxed(lines: Lines, boxed: list[BoxedText]) -> Lines:
    taken = {piece for text in boxed for piece in text.stack}
    return [rest for line in lines if (rest := [p for p in line if p not in taken])] if taken else lines


def _rows_by_band(
    lines: Lines, cuts: list[RuleLevel], boxed: list[BoxedText], framed: bool
) -> tuple[list[BodyRow], list[int]]:
    """The rows, and the band of each. A boxed text with nothing beside it gets an empty row."""
    heights = [cut.y for cut in cuts]
    bands = {band: list(own) for band, own in groupby(lines, lambda line: bisect_left(heights, line[0].y))}
    tallest = _tallest_ruled_row(list(map(len, bands.values())), framed)
    by_band = {band: band_rows(own, ruled=len(own) <= tallest) for band, own in bands.items()}
    for text in boxed:
        if by_band.keys().isdisjoint(text.bands):
            by_band[text.bands.start] = [BodyRow(text.stack[0].y, [])]
    order = sorted(by_band)
    return [row for band in order for row in by_band[band]], [band for band in order for _ in by_band[band]]


def _tallest_ruled_row(lengths: list[int], framed: bool) -> int:
    """The most lines that the rules show to be one row, given how many each band has."""
    if framed:
        return max(lengths) if len(lengths) > 1 else _USUAL_ROW_LINES - 1
    return _TALLEST_ROW_LINES if len(lengths) > 2 and median(lengths) <= _USUAL_ROW_LINES else 0


def _numbered(rows: list[BodyRow]) -> list[Piece]:
    pieces = []
    for number, row in enumerate(rows):
        for piece in row.pieces:
            piece.row = piece.last_row = number
        pieces += row.pieces
    return pieces


def _level(rows: list[BodyRow]) -> None:
    """Give a row of several lines the height of its cells in the columns that every row fills."""
    filled = Counter([piece.first for row in rows for piece in row.pieces])
    fewest = TOL.nearly_all * max(filled.values(), default=0)
    for row in rows:
        steady = [piece for piece in row.pieces if filled[piece.first] >= fewest]
        if steady := [piece for piece in steady if piece.numeric] or steady:
            row.y = median_low([piece.y + piece.last_y for piece in steady]) / 2


def _wide_gaps(rows: list[BodyRow]) -> set[int]:
    heights = [row.y for row in rows]
    wide = _WIDE_GAP_RATIO * usual_step(heights)
    return {number for number, (upper, lower) in enumerate(pairwise(heights), 1) if lower - upper > wide}
