"""Blobs of ink -> phrases: glyphs on one line with no more than a word space, and no rule, between them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np

from clampcat.extract._limits import check_limit
from clampcat.extract._ocr.prepare import kernel, solid
from clampcat.extract._ocr.recognise import Pixels
from clampcat.extract._ocr.rules import Boxes

# In heights of a digit, or their squares.
LOWEST_GLYPH_DIGITS = 0.45  # a lower blob is a point, a dash or an accent
LONGEST_DASH_DIGITS = 2
_SHORTEST_DASH_DIGITS = 0.3
_DUST_SQUARES = 0.008
_LONG_DIGITS = 2.5
_LARGEST_GLYPH_DIGITS = 5
_STROKE_WIDTH_DIGITS = 0.35
_STROKE_HEIGHT_DIGITS = 1.45
_BRACKET_DIGITS = 1.9  # the tallest glyph that joins any other
_SCRIPT_WIDTH_DIGITS = 3
_SCRIPT_GAP_DIGITS = 0.35
_SCRIPT_OVERLAP_DIGITS = 0.2
_SCRIPT_CLEAR_DIGITS = 0.05
_SPECK_BESIDE_DIGITS = 0.4
_SPECK_BELOW_DIGITS = 0.2
_SPECK_ABOVE_DIGITS = 0.3
# Ratios.
_SPARSE_SHARE = 0.12  # of its box, that a long blob fills if it is a line of a drawing
_DASH_SLENDER = 1.6
_SHARED_HEIGHT = 0.6  # of the lower of two blobs on one line
_STACKED_HEIGHT = 0.3
_UNEQUAL_HEIGHTS = 2.2
_SCRIPT_HEIGHT = 1.05
_SPACE_OF_HIGHER = 0.75  # in large print, the widest space to the height of the glyphs beside it
_SPACE_OF_LOWER = 1.1
MAX_BLOBS = 30_000
_BATCH = 200  # boxes, which bounds the memory


@dataclass(slots=True)
class InkPhrase:
    glyphs: list[int]  # rows of Blobs.boxes
    box: tuple[int, int, int, int]


class Blobs:
    """The blobs of a page without its rules."""

    def __init__(self, ink: Pixels, size: float) -> None:
        self.ink, self.size = ink, size
        _, labels, stats, _ = cv2.connectedComponentsWithStats(solid(ink))
        self.labels: Pixels = labels
        self.boxes: Boxes = np.hstack([stats[:, :2], stats[:, :2] + stats[:, 2:4]])
        widths, heights, areas = stats[:, 2:5].T
        dust = areas < _DUST_SQUARES * size**2
        long = np.maximum(widths, heights) > _LONG_DIGITS * size
        drawing = (np.minimum(widths, heights) > _LARGEST_GLYPH_DIGITS * size) | (
            long & (areas < _SPARSE_SHARE * widths * heights)
        )
        self.printed = [int(index) for index in np.flatnonzero(~dust & ~drawing) if index]
        check_limit(len(self.printed), MAX_BLOBS, "blobs of ink on one page")

    def haze(self, x0: float, top: float, x1: float, bottom: float) -> float:
        """The mean ink in a box that belongs to no glyph, as a smudge or a faded digit leaves it."""
        window = np.s_[max(int(top), 0) : max(int(bottom), 0), max(int(x0), 0) : max(int(x1), 0)]
        ink = self.ink[window]
        if not ink.size:
            return 0.0
        return float(
            ink[cv2.dilate((self.labels[window] > 0).astype(np.uint8), kernel(5, 5)) == 0].sum() / ink.size
        )

    def crop(self, phrase: InkPhrase) -> Pixels:
        """The phrase without what reaches in from other lines. Faint ink stays: it may be a decimal point."""
        x0, top, x1, bottom = phrase.box
        labels = self.labels[top:bottom, x0:x1]
        foreign = ((labels > 0) & ~np.isin(labels, phrase.glyphs)).astype(np.uint8)
        return np.where(cv2.dilate(foreign, kernel(3, 3)), 0, self.ink[top:bottom, x0:x1]).astype(np.uint8)


def find_phrases(boxes: Boxes, members: list[int], size: float, rules: Boxes) -> list[InkPhrase]:
    """Along x. `rules` are the vertical ones."""
    heights = boxes[:, 3] - boxes[:, 1]
    sides = boxes.tolist()
    phrases = [
        InkPhrase([index], tuple(sides[index]))
        for index in members
        if heights[index] >= LOWEST_GLYPH_DIGITS * size
    ]
    phrases = _joined(boxes, phrases, size, rules, scripts=False)
    dashes = _attach(
        boxes,
        phrases,
        [index for index in members if heights[index] < LOWEST_GLYPH_DIGITS * size],
        size,
        rules,
    )
    phrases = _joined(boxes, phrases + dashes, size, rules, scripts=True)
    return [phrase for phrase in phrases if not _is_stroke(phrase, size)]


def _is_stroke(phrase: InkPhrase, size: float) -> bool:
    """A line of a drawing, or what is left of a rule."""
    x0, top, x1, bottom = phrase.box
    return x1 - x0 < _STROKE_WIDTH_DIGITS * size and bottom - top > _STROKE_HEIGHT_DIGITS * size


def _is_dash(width: float, height: float, size: float) -> bool:
    return (
        _SHORTEST_DASH_DIGITS * size <= width < LONGEST_DASH_DIGITS * size and width > _DASH_SLENDER * height
    )


def _phrase(boxes: Boxes, glyphs: list[int]) -> InkPhrase:
    x0, top, x1, bottom = boxes.take(glyphs, 0).T.tolist()
    return InkPhrase(glyphs, (min(x0), min(top), max(x1), max(bottom)))


def ruled_between(rules: Boxes, x0: float, x1: float, y: float) -> bool:
    middle = (rules[:, 0] + rules[:, 2]) / 2
    return bool(((middle > x0) & (middle < x1) & (rules[:, 1] < y) & (rules[:, 3] > y)).any())


def _joined(
    boxes: Boxes, phrases: list[InkPhrase], size: float, rules: Boxes, scripts: bool
) -> list[InkPhrase]:
    """Links each to its nearest neighbour on the right. With `scripts`, also to a raised or lowered one."""
    if not phrases:
        return []
    phrases = sorted(phrases, key=lambda phrase: phrase.box[1])
    leader = list(range(len(phrases)))

    def root(index: int) -> int:
        while leader[index] != index:
            leader[index] = index = leader[leader[index]]
        return index

    for this, other in _links(np.array([phrase.box for phrase in phrases]), size, rules, scripts):
        leader[root(other)] = root(this)
    groups: dict[int, list[int]] = defaultdict(list)
    for index, phrase in enumerate(phrases):
        groups[root(index)] += phrase.glyphs
    return [_phrase(boxes, glyphs) for glyphs in groups.values()]


def _links(boxes: Boxes, size: float, rules: Boxes, scripts: bool) -> Iterator[tuple[int, int]]:
    """The pairs of boxes of which the second continues the first. They are sorted by their tops."""
    x0, top, x1, bottom = boxes.T
    height, middle = bottom - top, (rules[:, 0] + rules[:, 2]) / 2
    for start in range(0, len(boxes), _BATCH):
        own = np.s_[start : start + _BATCH, None]
        first, last = np.searchsorted(top, (top[start] - _LARGEST_GLYPH_DIGITS * size, bottom[own].max()))
        farthest = x1[own] + np.maximum(size, _SPACE_OF_LOWER * height[own])
        this, near = np.nonzero((x0[first:last] >= x0[own]) & (x0[first:last] < farthest))
        this, near = this + start, near + first
        overlap = np.minimum(bottom[near], bottom[this]) - np.maximum(top[near], top[this])
        gap = x0[near] - x1[this]
        lower, higher = np.minimum(height[near], height[this]), np.maximum(height[near], height[this])
        reach = np.maximum(size, np.minimum(_SPACE_OF_HIGHER * higher, _SPACE_OF_LOWER * lower))
        alike = (higher < _UNEQUAL_HEIGHTS * lower) | (higher < _BRACKET_DIGITS * size)
        linked = (overlap >= _SHARED_HEIGHT * lower) & (gap < reach) & alike
        if scripts:
            is_small = (x1[near] - x0[near] < _SCRIPT_WIDTH_DIGITS * size) & (
                height[near] <= _SCRIPT_HEIGHT * height[this]
            )
            touches = (gap > -_SCRIPT_OVERLAP_DIGITS * size) & (gap < _SCRIPT_GAP_DIGITS * size)
            linked |= (overlap > -_SCRIPT_CLEAR_DIGITS * size) & touches & is_small
            linked |= (overlap > _STACKED_HEIGHT * height[near]) & (gap < 0) & is_small
        linked &= (near != this) & (top[near] < bottom[this])
        linked &= top[near] >= top[this] - _LARGEST_GLYPH_DIGITS * size
        this, near = this[linked], near[linked]
        y = (top[near, None] + bottom[near, None]) / 2
        between = (middle > x1[this, None] - 1) & (middle < x0[near, None] + 1)
        free = ~(between & (rules[:, 1] < y) & (rules[:, 3] > y)).any(axis=1)
        yield from zip(this[free].tolist(), near[free].tolist(), strict=True)


def _attach(
    boxes: Boxes, phrases: list[InkPhrase], specks: list[int], size: float, rules: Boxes
) -> list[InkPhrase]:
    """Gives points, commas, hyphens and accents to their phrases. Returns the dashes that stand alone."""
    x0, top, x1, bottom = np.array([phrase.box for phrase in phrases], int).reshape(-1, 4).T
    dashes, attached = [], set()
    for index in specks:
        left, upper, right, lower = boxes[index]
        middle = (upper + lower) / 2
        beside = np.maximum(np.maximum(x0 - right, left - x1), 0) / size
        above, below = np.maximum(top - middle, 0) / size, np.maximum(middle - bottom, 0) / size
        level_or_accent = (above == 0) | ((beside == 0) & (above < _SPECK_ABOVE_DIGITS))
        fits = np.flatnonzero(
            (beside < _SPECK_BESIDE_DIGITS) & (below < _SPECK_BELOW_DIGITS) & level_or_accent
        )
        best = min(fits, key=lambda at: beside[at] + above[at] + below[at], default=None)
        if best is not None and not (
            beside[best] and ruled_between(rules, min(x1[best], right), max(x0[best], left), middle)
        ):
            phrases[best].glyphs.append(index)
            attached.add(int(best))
        elif _is_dash(right - left, lower - upper, size):
            dashes.append(_phrase(boxes, [index]))
    for index in attached:
        phrases[index] = _phrase(boxes, phrases[index].glyphs)
    return dashes
