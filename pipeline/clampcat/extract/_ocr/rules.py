"""The ruling lines of a level page."""

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from clampcat.extract._ocr.prepare import kernel
from clampcat.extract._ocr.recognise import Pixels

Boxes = NDArray[Any]  # rows of x0, top, x1, bottom

# In heights of a digit.
_LONG_DIGITS = 4.0
_SHORT_DIGITS = 1.6
_THICKEST_DIGITS = 0.6
_DOT_DIGITS = 0.35
_DOT_GAP_DIGITS = 0.55
_BREAK_DIGITS = 0.8
_EVEN_SHARE = 0.55  # of a run's mean ink, that its faintest part has
_UNBROKEN_SHARE = 0.7  # of a rule's least length
_FAINTEST = 28  # of 255


def take_rules(ink: Pixels, size: float) -> tuple[Pixels, Boxes, Boxes]:
    """The ink without its rules, the horizontal rules and the vertical ones."""
    level, upright = _mended(ink, size), _mended(np.ascontiguousarray(ink.T), size)
    across, down = _strokes(level, size, _LONG_DIGITS), _strokes(upright, size, _LONG_DIGITS).T
    # A short stroke is a rule, not part of a letter, if it runs from one rule to another.
    short_down = _joining(_strokes(upright, size, _SHORT_DIGITS), across.T, size).T
    across, down = across | _joining(_strokes(level, size, _SHORT_DIGITS), down, size), down | short_down
    ruled = cv2.dilate(np.maximum(across, down), kernel(3, 3))
    return np.where(ruled, 0, ink).astype(np.uint8), _boxes(across), _boxes(down)


def _mended(ink: Pixels, size: float) -> Pixels:
    """With dotted rules, and those that the scanner broke up, drawn through."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats((ink > 2 * _FAINTEST).astype(np.uint8))
    is_flat = (stats[:, 3] < _DOT_DIGITS * size).astype(np.uint8)
    is_flat[0] = 0
    flat = cv2.dilate(is_flat[labels.astype(np.int32, copy=False)], kernel(1, 3))
    dotted = cv2.morphologyEx(flat, cv2.MORPH_CLOSE, kernel(_DOT_GAP_DIGITS * size, 1))
    dotted = cv2.morphologyEx(dotted, cv2.MORPH_OPEN, kernel(_LONG_DIGITS * size, 1))
    return np.maximum(ink, dotted * 200).astype(np.uint8)


def _strokes(ink: Pixels, size: float, length: float) -> Pixels:
    """1 on thin horizontal runs of even ink. The feet of letters that touch are not even."""
    line = kernel(length * size, 1)
    # Summing three rows evens out a line that steps from one row of pixels to the next.
    level = cv2.blur(ink, (3, 3))
    unbroken = cv2.morphologyEx(level, cv2.MORPH_OPEN, line)
    even = unbroken > cv2.multiply(cv2.blur(level, line.shape[::-1]), _EVEN_SHARE)
    mask: Pixels = ((unbroken > _FAINTEST) & even).astype(np.uint8)
    mask = cv2.morphologyEx(mask, cv2.MORPH_OPEN, kernel(length * size * _UNBROKEN_SHARE, 1))
    thick = cv2.morphologyEx(mask, cv2.MORPH_OPEN, kernel(1, _THICKEST_DIGITS * size + 2))
    return cv2.morphologyEx(mask - thick, cv2.MORPH_CLOSE, kernel(size * _BREAK_DIGITS, 1))


def _joining(strokes: Pixels, crossing: Pixels, size: float) -> Pixels:
    kept = np.zeros_like(strokes)
    reach = round(size / 4)
    for x0, top, x1, bottom in _boxes(strokes):
        if all(crossing[top:bottom, max(x - reach, 0) : x + reach].any() for x in (x0, x1)):
            kept[top:bottom, x0:x1] = strokes[top:bottom, x0:x1]
    return kept


def _boxes(mask: Pixels) -> Boxes:
    outlines = cv2.findContours(np.ascontiguousarray(mask), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]
    boxes = np.array([cv2.boundingRect(outline) for outline in outlines], int).reshape(-1, 4)
    boxes[:, 2:] += boxes[:, :2]
    return boxes
