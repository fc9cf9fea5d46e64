"""Read a fraction whose numerator stands over its denominator, as in sizes in inches."""

from statistics import median

import numpy as np

from clampcat.extract._layout.geometry import Array
from clampcat.extract._layout.shapes import Word
from clampcat.extract._pdf.drawing.walk import Drawing
from clampcat.extract._pdf.text.scripts import SCRIPT_SIZE

_DENOMINATORS = frozenset(["2", "4", "8", "16", "32", "64"])
_NEAREST_SIZES = 0.7  # from the numerator down to the denominator
_FURTHEST_SIZES = 1.8
_SLACK_SIZES = 0.4  # between the ends of the denominator and those of the bar


def join_fractions(words: list[Word], drawing: Drawing) -> list[Word]:
    """Make each one word in the page's usual size, and take its bar out of the drawing."""
    if not any(word.text in _DENOMINATORS for word in words):
        return words
    size = median([word.size for word in words])
    small = [word for word in words if word.size < SCRIPT_SIZE * size and word.text.isdecimal()]
    used = {_join(lower, small, size, drawing) for lower in small if lower.text in _DENOMINATORS}
    return [word for word in words if word not in used]


def _join(lower: Word, small: list[Word], size: float, drawing: Drawing) -> Word | None:
    """Make `lower` the whole fraction if it is a denominator, and return the numerator."""
    upper = next((word for word in small if word.text.isdecimal() and _is_numerator(word, lower)), None)
    if not upper or not (bars := _are_bars(drawing.strokes.box, upper, lower)).any():
        return None
    baseline = float(drawing.strokes.box[bars][0, 1::2].mean()) + 0.3 * size
    lower.text, lower.size, lower.spaced = f"{upper.text}/{lower.text}", size, True
    lower.top, lower.bottom = baseline - 0.8 * size, baseline + 0.2 * size
    lower.doubt = lower.doubt or upper.doubt
    drawing.strokes = drawing.strokes[~bars]
    return upper


def _is_numerator(upper: Word, lower: Word) -> bool:
    return (
        _NEAREST_SIZES * lower.size < lower.bottom - upper.bottom < _FURTHEST_SIZES * lower.size
        and abs(upper.x0 + upper.x1 - lower.x0 - lower.x1) < _SLACK_SIZES * lower.size
        and len(upper.text) <= 2
        and int(upper.text) in range(1, int(lower.text), 2)
    )


def _are_bars(strokes: Array, upper: Word, lower: Word) -> Array:
    fits = np.abs(strokes[:, ::2] - (lower.x0, lower.x1)).max(axis=1) < _SLACK_SIZES * lower.size
    height = strokes[:, 1::2].mean(axis=1)
    return fits & (upper.baseline < height) & (height < lower.baseline)
