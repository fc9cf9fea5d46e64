"""Blobs of ink -> phrases: glyphs on one line with no more than a word space, and no rule, between them."""

from collections import defaultdict
from dataclasses import dataclass

import cv2
import numpy as np

from clampcat.extract._limits import check_limit
from clampcat.extract._ocr.prepare import kernel, solid
from clampcat.extract._ocr.recognise import Pixels
from clampcat.extract._ocr.rules import Boxes

MAX_BLOBS = 30_000


@dataclass(slots=True)
class InkPhrase:
    glyphs: list[int]  # rows of Glyphs.boxes
    box: tuple[int, int, int, int]


class Blobs:
    """The blobs of a page without its rules."""

    def __init__(self, ink: Pixels, size: float) -> None:
        self.ink, self.size = ink, size
        _, labels, stats, _ = cv2.connectedComponentsWithStats(solid(ink))
        self.labels: Pixels = labels
        self.boxes: Boxes = np.hstack([stats[:, :2], stats[:, :2] + stats[:, 2:4]])
        widths, heights, areas = stats[:, 2:5].T
        dust = areas < 0.008 * size**2
        long = np.maximum(widths, heights) > 2.5 * size
        drawing = (np.minimum(widths, heights) > 5 * size) | (long & (areas < 0.12 * widths * heights))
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
    phrases = [InkPhrase([index], tuple(sides[index])) for index in members if heights[index] >= 0.45 * size]
    phrases = _joined(boxes, phrases, size, rules, scripts=False)
    dashes = _attach(
        boxes, phrases, [index for index in members if heights[index] < 0.45 * size], size, rules
    )
    phrases = _joined(boxes, phrases + dashes, size, rules, scripts=True)
    return [phrase for phrase in phrases if not _is_stroke(phrase, size)]


def _is_stroke(phrase: InkPhrase, size: float) -> bool:
    """A line of a drawing, or what is left of a rule."""
    x0, top, x1, bottom = phrase.box
    return x1 - x0 < 0.35 * size and bottom - top > 1.45 * size


def _phrase(boxes: Boxes, glyphs: list[int]) -> InkPhrase:
    (x0, top), (x1, bottom) = boxes[glyphs, :2].min(axis=0).tolist(), boxes[glyphs, 2:].max(axis=0).tolist()
    return InkPhrase(glyphs, (x0, top, x1, bottom))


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
    x0, top, x1, bottom = np.array([phrase.box for phrase in phrases]).T
    height = bottom - top
    leader = list(range(len(phrases)))

    def root(index: int) -> int:
        while leader[index] != index:
            leader[index] = index = leader[leader[index]]
        return index

    for this in range(len(phrases)):
        near = np.arange(*np.searchsorted(top, (top[this] - 5 * size, bottom[this])))
        overlap = np.minimum(bottom[near], bottom[this]) - np.maximum(top[near], top[this])
        gap = x0[near] - x1[this]
        lower, higher = np.minimum(height[near], height[this]), np.maximum(height[near], height[this])
        reach = np.maximum(size, np.minimum(0.75 * higher, 1.1 * lower))
        linked = (overlap >= 0.6 * lower) & (gap < reach) & ((higher < 2.2 * lower) | (higher < 1.9 * size))
        if scripts:
            is_small = (x1[near] - x0[near] < 3 * size) & (height[near] <= 1.05 * height[this])
            linked |= (overlap > -0.05 * size) & (gap > -0.2 * size) & (gap < 0.35 * size) & is_small
            linked |= (overlap > 0.3 * height[near]) & (gap < 0) & is_small
        linked &= (x0[near] >= x0[this]) & (near != this)
        for other in near[linked].tolist():
            if not ruled_between(rules, x1[this] - 1, x0[other] + 1, (top[other] + bottom[other]) / 2):
                leader[root(other)] = root(this)
    groups: dict[int, list[int]] = defaultdict(list)
    for index, phrase in enumerate(phrases):
        groups[root(index)] += phrase.glyphs
    return [_phrase(boxes, glyphs) for glyphs in groups.values()]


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
        fits = np.flatnonzero((beside < 0.4) & (below < 0.2) & (above < 0.3 * (beside == 0) + 0.01))
        best = min(fits, key=lambda at: beside[at] + above[at] + below[at], default=None)
        if best is not None and not (
            beside[best] and ruled_between(rules, min(x1[best], right), max(x0[best], left), middle)
        ):
            phrases[best].glyphs.append(index)
            attached.add(int(best))
        elif 0.3 * size <= right - left < 2 * size and right - left > 1.6 * (lower - upper):
            dashes.append(_phrase(boxes, [index]))
    for index in attached:
        phrases[index] = _phrase(boxes, phrases[index].glyphs)
    return dashes
