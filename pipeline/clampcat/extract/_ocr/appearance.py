"""Tell a table from other print, and print from a photo or drawing, in milliseconds and without the extra.

Print is rows of upright edges, whatever its colour and ground. A table is such rows with gutters in common.
"""

from collections.abc import Iterator
from enum import IntEnum
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from clampcat.extract._layout.geometry import Array

if TYPE_CHECKING:
    from PIL.Image import Image

SIDE_PIXELS = 1260  # of a page's longer side, at which small print still has edges
_EDGE_CONTRAST = 45  # of 255
_STRIP_PIXELS = 360  # wide; a drawing beside a table blurs only the strips that it lies in
_MOST_SKEW_DEGREES = 10
_SKEW_SAMPLE_PIXELS = 6000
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
_GUTTER_HEIGHTS = 1.2
_TABLE_COLUMNS = 3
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
    levels = grey.astype(np.int16)
    upright, sideways = list(_even_lines(levels)), list(_even_lines(levels.T))
    for own, other in ((upright, sideways), (sideways, upright)):
        # Seen from the side, the letters of a paragraph now and then line up by chance.
        if 2 * len(own) >= len(other) and any(map(_has_columns, own)):
            return Appearance.TABLE
    return Appearance.PRINT if upright or sideways else Appearance.PICTURE


def _even_lines(grey: Array) -> Iterator[list[_InkLine]]:
    for strip in _strips(_level_edges(grey)):
        lines = list(_lines(strip))
        yield from filter(_is_even, (lines[at : at + _LINES] for at in range(len(lines) - _LINES + 1)))


def _level_edges(grey: Array) -> Array:
    """True on upright edges, turned so that they fall into the sharpest rows."""
    edges = np.abs(grey[:, 2:] - grey[:, :-2]) > _EDGE_CONTRAST
    ys, xs = np.divmod(np.flatnonzero(edges), max(edges.shape[1], 1))
    if not len(ys):
        return edges[:0, :0]
    every = len(ys) // _SKEW_SAMPLE_PIXELS + 1
    slope = np.tan(np.radians(skew_degrees(xs[::every], ys[::every], steps=(0.5, 0.1))))
    ys, xs = np.rint(ys - xs * slope).astype(int), np.rint(xs + ys * slope).astype(int)
    level = np.zeros((np.ptp(ys) + 1, np.ptp(xs) + 1), bool)
    level[ys - ys.min(), xs - xs.min()] = True
    return level


def skew_degrees(xs: Array, ys: Array, steps: tuple[float, float]) -> float:
    """The angle at which these points fall into the sharpest rows, found in coarse and then fine steps."""
    rows = ys + np.random.default_rng(0).random(len(ys))  # keeps the grid of pixels from favouring zero

    def sharpness(degrees: float) -> float:
        level = rows * np.cos(np.radians(degrees)) - xs * np.sin(np.radians(degrees))
        return float(np.square(np.bincount(((level - level.min()) / 2).astype(int))).sum())

    coarse, fine = steps
    near = max(np.arange(-_MOST_SKEW_DEGREES, _MOST_SKEW_DEGREES + coarse / 2, coarse), key=sharpness)
    return float(max(np.arange(near - coarse, near + coarse, fine), key=sharpness))


def _strips(edges: Array) -> Iterator[Array]:
    if edges.size:
        yield edges
    if edges.shape[1] > _STRIP_PIXELS:
        for left in range(0, edges.shape[1] - _STRIP_PIXELS // 2, _STRIP_PIXELS // 2):
            yield edges[:, left : left + _STRIP_PIXELS]


def _runs(flags: Array, joined_below: float = 0) -> tuple[Array, Array]:
    """The starts and ends of the runs of True, with shorter gaps closed."""
    places = np.flatnonzero(flags)
    breaks = np.flatnonzero(np.diff(places) > max(joined_below, 1))
    return np.append(places[:1], places[breaks + 1]), np.append(places[breaks], places[-1:]) + 1


def _lines(strip: Array) -> Iterator[_InkLine]:
    """The bands of edges that are as high as a line of print and hold a word."""
    counts = np.count_nonzero(strip, axis=1)
    reach = _HIGHEST_LINE_PIXELS // 2
    around = np.lib.stride_tricks.sliding_window_view(np.pad(counts, reach), 2 * reach + 1)
    ground, peak = around.min(axis=1), around.max(axis=1)  # upright rules and texture make the ground
    starts, ends = _runs((counts > ground + _LINE_LEVEL * (peak - ground)) & (ground < _BUSY_GROUND * peak))
    for top, end in zip(starts.tolist(), ends.tolist(), strict=True):
        if _LOWEST_LINE_PIXELS <= end - top <= _HIGHEST_LINE_PIXELS:
            edges = np.count_nonzero(strip[top:end], axis=0)
            edges[strip[max(top - 3, 0) : top].all(axis=0) & strip[end : end + 3].all(axis=0)] = 0  # rules
            if _has_word(edges, end - top):
                yield _InkLine(top, end - top, edges > 0)


def _has_word(edges: Array, height: int) -> bool:
    starts, ends = _runs(edges > 1, _WORD_GAP_HEIGHTS * height)
    if not len(starts):
        return False
    widths = ends - starts
    dense = np.add.reduceat(edges, starts) > _WORD_EDGE_SHARE * widths * height
    return bool(widths[dense & (widths > _WORD_WIDTH_HEIGHTS * height)].sum() > widths.sum() / 2)


def _is_even(rows: list[_InkLine]) -> bool:
    """Lines of one size at one pitch, which the texture of a photo does not give."""
    heights = [row.height for row in rows]
    pitches = [below.top - above.top for above, below in pairwise(rows)]
    alike = max(heights) <= _UNEVEN * min(heights) and max(pitches) <= _UNEVEN * min(pitches)
    return alike and max(pitches) < _PITCH_HEIGHTS * max(heights)


def _has_columns(rows: list[_InkLine]) -> bool:
    height, inked = max(row.height for row in rows), np.array([row.inked for row in rows])
    starts, ends = _runs(inked.any(axis=0), _GUTTER_HEIGHTS * height)
    filled = np.logical_or.reduceat(inked, starts, axis=1).all(axis=0)
    widths = (ends - starts) / height
    cells = filled & (widths > _WORD_WIDTH_HEIGHTS) & (widths < _CELL_WIDTH_HEIGHTS)
    return bool(cells.sum() >= _TABLE_COLUMNS and widths[cells].sum() > widths.sum() / 2)
