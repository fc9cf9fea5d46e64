"""Find and read the outlines that run up or down a page, as a side tab does."""

import numpy as np

from clampcat.extract._layout.geometry import Array, map_box, turn_matrix, union
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Box
from clampcat.extract._ocr.phrases import LOWEST_GLYPH_DIGITS, find_phrases
from clampcat.extract._pdf.drawing.lettering import Lettering
from clampcat.extract._pdf.drawing.picture import Picture
from clampcat.extract._pdf.recognition.letters import ON_LINE_DIGITS, UNITS_A_POINT
from clampcat.extract._pdf.recognition.unmapped import read_snippet

_STACKED_DIGITS = 0.25  # between two letters, in heights of a digit
_FEWEST_LETTERS = 4  # fewer are the tag of a drawing
_UPWARD, _DOWNWARD = 3, 1  # quarter turns
_LEGIBLE = 0.5
_PLAINLY_UPWARD = 0.9  # the confidence from which the other direction is not tried


def turned_parts(lettering: Lettering, lone: list[int]) -> Array:
    """The `lone` parts that follow one another downward as closely as letters do, on one baseline."""
    boxes, size = lettering.box, lettering.size
    parts = np.array(lone, int)[~lettering.plain[lone]]
    parts = parts[boxes[parts, 2] - boxes[parts, 0] >= LOWEST_GLYPH_DIGITS * size]
    parts = parts[np.argsort(boxes[parts, 1])]
    x0, top, x1, bottom = boxes[parts].T
    reach = _STACKED_DIGITS * np.maximum(x1 - x0, size)
    found = np.zeros(len(parts), bool)
    for at, (start, end) in enumerate(
        np.searchsorted(top, np.column_stack([bottom - reach, bottom + reach]))
    ):
        under = (x0[start:end] < x1[at]) & (x1[start:end] > x0[at]) & (top[start:end] > top[at])
        under &= np.minimum(abs(x0[start:end] - x0[at]), abs(x1[start:end] - x1[at])) < ON_LINE_DIGITS * size
        found[start:end] |= under
        found[at] |= under.any()
    return parts[found]


def turned_lines(lettering: Lettering, lone: list[int], turned: Array) -> list[list[int]]:
    """The parts of each line that the `turned` parts make with the other `lone` ones, such as an I."""
    if not len(turned):
        return []
    boxes = np.rint(lettering.box[:, [1, 0, 3, 2]] * UNITS_A_POINT).astype(int)
    lines = find_phrases(boxes, lone, lettering.size * UNITS_A_POINT, boxes[:0])
    sure = set(turned.tolist())
    return [
        line.glyphs
        for line in lines
        if len(line.glyphs) >= _FEWEST_LETTERS and 2 * len(sure.intersection(line.glyphs)) > len(line.glyphs)
    ]


def sketched_label(lettering: Lettering, parts: list[int]) -> Word:
    box = union(lettering.box[parts].tolist())
    return Word("n" * len(parts), *box, size=box[2] - box[0], confidence=0, upright=False)


def read_turned(box: Box, picture: Picture) -> tuple[str, float] | None:
    """Its text and confidence, in the direction in which it is more legible."""
    readings = []
    for turn in (_UPWARD, _DOWNWARD):
        if reading := read_snippet(map_box(box, turn_matrix(turn)), picture, turn):
            readings.append(reading)
            if reading[1] >= _PLAINLY_UPWARD:
                break
    return max((each for each in readings if each[1] >= _LEGIBLE), key=lambda each: each[1], default=None)
