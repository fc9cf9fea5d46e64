"""Find the words that are struck out, as a withdrawn value is."""

from bisect import bisect_left
from operator import attrgetter

from clampcat.extract._layout.shapes import Word
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._pdf.drawing.walk import Paint

STRUCK = "it is struck out on the page"
_LONGEST = 80  # points; a longer line is a rule

_bottom = attrgetter("bottom")


def doubt_struck(words: list[Word], strokes: list[Paint]) -> None:
    """A line through the middle of a figure that starts or ends with it."""
    lines = [box for box, *_ in strokes if 2 * (box[3] - box[1]) < box[2] - box[0] < _LONGEST]
    figures = sorted((word for word in words if word.text[-1].isdigit()), key=_bottom) if lines else []
    if not figures:
        return
    size = figures[len(figures) // 2].size
    for x0, top, x1, bottom in lines:
        y = (top + bottom) / 2
        first, end = (bisect_left(figures, y + depth * size, key=_bottom) for depth in (0.38, 0.68))
        for word in figures[first:end]:
            slack, ends = TOL.aligned * word.size, (word.x0 - x0, x1 - word.x1)
            if -slack < min(ends) < slack:
                word.doubt = word.doubt or STRUCK
