"""Find the words that are struck out, as a withdrawn value is."""

import numpy as np

from clampcat.extract._layout.shapes import Word
from clampcat.extract._pdf.drawing.objects import steps_within
from clampcat.extract._pdf.drawing.walk import Paints

STRUCK = "it is struck out on the page"
_LONGEST_POINTS = 80  # a longer line is a rule
_HIGHEST_SIZES = 0.68  # above the bottom of the word
_LOWEST_SIZES = 0.38
_SLACK_SIZES = 0.3
_MOST_LINES = 500  # at the height of one figure, which bounds the memory


def doubt_struck(words: list[Word], strokes: Paints) -> None:
    """Doubt each figure with a line through its middle that starts or ends with it."""
    width, height = strokes.sides.T
    lines = strokes.box[(2 * height < width) & (width < _LONGEST_POINTS)]
    figures = [word for word in words if word.text[-1].isdigit()] if len(lines) else []
    if not figures:
        return
    x0, x1, bottom, size = np.array([(word.x0, word.x1, word.bottom, word.size) for word in figures]).T
    lines = lines[np.argsort(lines[:, 1] + lines[:, 3])]
    heights = (lines[:, 1] + lines[:, 3]) / 2
    first, end = (np.searchsorted(heights, bottom - rise * size) for rise in (_HIGHEST_SIZES, _LOWEST_SIZES))
    counts = np.minimum(end - first, _MOST_LINES)
    word, level = np.arange(len(figures)).repeat(counts), lines[first.repeat(counts) + steps_within(counts)]
    overhang = np.minimum(x0[word] - level[:, 0], level[:, 2] - x1[word])
    for index in word[np.abs(overhang) < _SLACK_SIZES * size[word]].tolist():
        figures[index].doubt = figures[index].doubt or STRUCK
