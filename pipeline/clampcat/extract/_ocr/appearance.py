"""Tell a table from other print, and print from a photo or drawing, in milliseconds and without the extra.

Print is rows of upright edges, whatever its colour and ground. A table is such rows with gutters in common.
"""

from collections.abc import Iterator
from enum import IntEnum
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from clampcat.extract._layout.geometry import Array

if TYPE_CHECKING:
    from PIL.Image import Image

SIDE_PIXELS = 1260  # of a page's longer side, at which small print still has edges
_EDGE_CONTRAST = 45  # of 255
_STRIP_PIXELS = 360  # wide; a drawing beside a table blurs only the strips that it lies in
_MOST_SKEW_DEGREES = 10
_SKEW_SAMPLE_PIXELS = 2000
_GOLDEN_RATIO = 1.618034  # its multiples spread evenly between whole numbers
_LOWEST_LINE_PIXELS = 4
_HIGHEST_LINE_PIXELS = 40
_LINE_LEVEL = 0.25  # of the way from a strip's emptiest rows to its fullest
_BUSY_GROUND = 0.6  # edges in a strip's emptiest rows, as a share of those in its fullest
_WORD_GAP_HEIGHTS = 0.9
_WORD_WIDTH_HEIGHTS = 1.2  # two glyphs at least
_CELL_WIDTH_HEIGHTS = 9  # wider columns hold prose
_WORD_EDGE_SHARE = 0.3  # of a word's pixels
_PITCH_HEIGHTS = 5  # from one line to the next
_UNEVEN = 1.5  # of the largest height or pitch to the smallest
_LINES = 4  # in a row, that make print
_SCATTERED_LINES = 12  # that make print without being even
_FEWEST_EDGE_PIXELS = 400
_GUTTER_HEIGHTS = 0.7
_TABLE_COLUMNS = 3
_CELL_SHARE = 0.75  # of a table's ink, that is in columns of a cell's width
_RULE_SIZES = 1.4  # a taller edge is no letter's
_CLEAR_PIXELS = 8
_CLEAR_SHARE = 0.2  # of the edges in a row of the line
_PAPER_SHARE = 0.7


class Appearance(IntEnum):
    PICTURE = 0
    PRINT = 1
    TABLE = 2


class _InkLine(NamedTuple):
    top: int
    height: int
    inked: Array  # for each column of pixels


def looks_like_table(image: "Image") -> bool:
    """Whether a picture of any size shows a table."""
    grey = image.convert("L")
    grey.thumbnail((SIDE_PIXELS, SIDE_PIXELS))
    return appearance(np.asarray(grey)) is Appearance.TABLE


def is_paper(grey: Array) -> bool:
    """Whether most of the image has one light tone."""
    sample = grey[::4, ::4].astype(int)
    tone = np.median(sample)
    return bool(tone > 128 and (np.abs(sample - tone) < _EDGE_CONTRAST / 2).mean() > _PAPER_SHARE)


def appearance(grey: Array) -> Appearance:
    """The most that any part of the image looks like. It may be skewed or lie on its side."""
    views = [[list(_lines(strip)) for strip in _strips(_level_edges(view))] for view in (grey, grey.T)]
    upright, sideways = ([rows for lines in view for rows in _even_rows(lines)] for view in views)
    for own, other in ((upright, sideways), (sideways, upright)):
        # Seen from the side, the letters of a paragraph now and then line up by chance.
        if 2 * len(own) >= len(other) and any(map(_has_columns, own)):
            return Appearance.TABLE
    scattered = max((len(lines) for view in views for lines in view), default=0) >= _SCATTERED_LINES
    return Appearance.PRINT if upright or sideways or scattered else Appearance.PICTURE


def word_boxes(grey: Array, size: float, without: Array) -> Array:
    """Find the words of level print whose font is `size` pixels high, outside the boxes `without`."""
    edges = _letter_edges(grey, _RULE_SIZES * size)
    for x0, top, x1, bottom in without.clip(0).astype(int).tolist():
        edges[top : bottom + 1, x0 : x1 + 1] = False
    return np.array(list(_cut_apart(edges, size, 0, 0)), float).reshape(-1, 4)


def _cut_apart(edges: Array, size: float, left: int, top: int) -> Iterator[tuple[int, int, int, int]]:
    """Cut at empty rows and gutters until the pieces are whole, and yield those of a word's size."""
    for y0, y1 in np.transpose(runs_of(np.count_nonzero(edges, axis=1) > 1)).tolist():
        for x0, x1 in np.transpose(runs_of(edges[y0:y1].any(axis=0), size / 2)).tolist():
            if (y1 - y0, x1 - x0) != edges.shape:
                yield from _cut_apart(edges[y0:y1, x0:x1], size, left + x0, top + y0)
            elif size / 2 < y1 - y0 < _RULE_SIZES * size and x1 - x0 > size / 3:
                yield left, top, left + x1, top + y1


def _even_rows(lines: list[_InkLine]) -> Iterator[list[_InkLine]]:
    return filter(_is_even, (lines[at : at + _LINES] for at in range(len(lines) - _LINES + 1)))


def _letter_edges(grey: Array, tallest: float) -> Array:
    """True on the upright edges that are no taller than so many pixels, which leaves out the rules."""
    grey = np.ascontiguousarray(grey)
    left, right = grey[:, :-2], grey[:, 2:]
    edges = np.maximum(left, right) - np.minimum(left, right) > _EDGE_CONTRAST
    rules = edges
    steps: list[int] = []
    while (reach := sum(steps) + 1) < int(tallest):
        steps.append(min(reach, int(tallest) - reach))
        rules = rules[steps[-1] :] & rules[: -steps[-1]]
    if not rules.any():
        return edges
    rules = np.pad(rules, ((0, sum(steps)), (0, 0)))
    for step in steps:
        rules[step:] |= rules[:-step].copy()
    return edges & ~rules


def _level_edges(grey: Array) -> Array:
    """The edges of letters, turned so that they fall into the sharpest rows."""
    edges = _letter_edges(grey, _HIGHEST_LINE_PIXELS)
    ys, xs = np.divmod(np.flatnonzero(edges), max(edges.shape[1], 1))
    if len(ys) < _FEWEST_EDGE_PIXELS:
        return edges[:0, :0]
    every = len(ys) // _SKEW_SAMPLE_PIXELS + 1
    slope = np.tan(np.radians(skew_degrees(xs[::every], ys[::every], steps=(0.5, 0.1))))
    ys, xs = np.rint(ys - xs * slope).astype(int), np.rint(xs + ys * slope).astype(int)
    level = np.zeros((np.ptp(ys) + 1, np.ptp(xs) + 1), bool)
    level[ys - ys.min(), xs - xs.min()] = True
    return level


def skew_degrees(xs: Array, ys: Array, steps: tuple[float, float]) -> float:
    """The angle at which these points fall into the sharpest rows, found in coarse and then fine steps."""
    # The jitter keeps the grid of pixels from favouring zero.
    rows = (ys + np.arange(len(ys)) * _GOLDEN_RATIO % 1).astype(np.float32)
    columns = xs.astype(np.float32)

    def sharpest(degrees: Array) -> float:
        angles = np.radians(degrees).astype(np.float32)[:, None]
        levels = rows * (np.cos(angles) / 2) - columns * (np.sin(angles) / 2)
        counts = map(np.bincount, (levels - levels.min(axis=1, keepdims=True)).astype(np.intp))
        return float(degrees[np.argmax([count @ count for count in counts])])

    coarse, fine = steps
    near = sharpest(np.arange(-_MOST_SKEW_DEGREES, _MOST_SKEW_DEGREES + coarse / 2, coarse))
    return sharpest(np.arange(near - coarse, near + coarse, fine))


def _strips(edges: Array) -> Iterator[Array]:
    if edges.size:
        yield edges
    if edges.shape[1] > _STRIP_PIXELS:
        for left in range(0, edges.shape[1] - _STRIP_PIXELS // 2, _STRIP_PIXELS // 2):
            yield edges[:, left : left + _STRIP_PIXELS]


def runs_of(flags: ArrayLike, joined_below: float = 0) -> tuple[Array, Array]:
    """The starts and ends of the runs of True, with shorter gaps closed."""
    places = np.flatnonzero(flags)
    edge = np.ones(len(places) + 1, bool)
    np.greater(places[1:] - places[:-1], max(joined_below, 1), out=edge[1:-1])
    return places[edge[:-1]], places[edge[1:]] + 1


def _lines(strip: Array) -> Iterator[_InkLine]:
    """The bands of edges that are as high as a line of print and hold a word."""
    counts = strip.sum(axis=1, dtype=np.uint16).astype(int)
    # Upright rules and texture make the ground.
    ground, peak = (_running(pick, counts, _HIGHEST_LINE_PIXELS // 2) for pick in (np.minimum, np.maximum))
    starts, ends = runs_of((counts > ground + _LINE_LEVEL * (peak - ground)) & (ground < _BUSY_GROUND * peak))
    fits = (ends - starts >= _LOWEST_LINE_PIXELS) & (ends - starts <= _HIGHEST_LINE_PIXELS)
    if fits.sum() < _LINES:
        return
    tops, heights = starts[fits], (ends - starts)[fits]
    ink = strip.view(np.uint8)
    bands = list(zip(tops.tolist(), heights.tolist(), strict=True))
    edges = np.array([np.add.reduce(ink[top : top + height], dtype=np.uint8) for top, height in bands])
    clear = np.flatnonzero(_stand_clear(strip, tops, heights, edges))
    for at in clear.tolist() if len(clear) >= _LINES else ():
        if _has_word(edges[at], bands[at][1]):
            yield _InkLine(*bands[at], edges[at] > 0)


def _running(pick: np.ufunc, values: Array, reach: int) -> Array:
    """The least or greatest value within `reach` of each, with zeros beyond the ends."""
    margin = np.zeros(reach, values.dtype)
    values, covered = np.concatenate([margin, values, margin]), 1
    while step := min(covered, 2 * reach + 1 - covered):
        values, covered = pick(values[step:], values[:-step]), covered + step
    return values


def _stand_clear(strip: Array, tops: Array, heights: Array, edges: Array) -> Array:
    """For each line: has some row just above it next to no edges over its words, unlike grain or hatching?"""
    above = strip[np.maximum(tops[:, None] - np.arange(1, _CLEAR_PIXELS + 1), 0)] & (edges > 0)[:, None]
    fewest = np.bitwise_count(np.packbits(above, axis=2)).sum(axis=2).min(axis=1)
    return (tops > 0) & (fewest < _CLEAR_SHARE * edges.sum(axis=1) / heights)


def _has_word(edges: Array, height: int) -> bool:
    starts, ends = runs_of(edges > 1, _WORD_GAP_HEIGHTS * height)
    if not len(starts):
        return False
    widths = ends - starts
    dense = np.add.reduceat(edges, starts, dtype=int) > _WORD_EDGE_SHARE * widths * height
    return bool(widths[dense & (widths > _WORD_WIDTH_HEIGHTS * height)].sum() > widths.sum() / 2)


def _is_even(rows: list[_InkLine]) -> bool:
    """Lines of one size at one pitch, which the texture of a photo does not give."""
    heights = [row.height for row in rows]
    pitches = [below.top - above.top for above, below in pairwise(rows)]
    alike = max(heights) <= _UNEVEN * min(heights) and max(pitches) <= _UNEVEN * min(pitches)
    return alike and max(pitches) < _PITCH_HEIGHTS * max(heights)


def _has_columns(rows: list[_InkLine]) -> bool:
    height, inked = max(row.height for row in rows), np.array([row.inked for row in rows])
    starts, ends = runs_of(inked.any(axis=0), _GUTTER_HEIGHTS * height)
    filled = np.logical_or.reduceat(inked, starts, axis=1).all(axis=0)
    widths = (ends - starts) / height
    cells = (widths > _WORD_WIDTH_HEIGHTS) & (widths < _CELL_WIDTH_HEIGHTS)
    return bool((cells & filled).sum() >= _TABLE_COLUMNS and widths[cells].sum() > _CELL_SHARE * widths.sum())
