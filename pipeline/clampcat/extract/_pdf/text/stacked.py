"""Read a fraction whose numerator stands over its denominator, as in sizes in inches."""

from statistics import median

from clampcat.extract._layout.shapes import Word
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._pdf.drawing.walk import Paint

_DENOMINATORS = frozenset(["2", "4", "8", "16", "32", "64"])


def join_fractions(words: list[Word], strokes: list[Paint]) -> list[Word]:
    """Each becomes one word in the page's usual size. Its bar is taken out of `strokes`."""
    lowers = [word for word in words if word.text in _DENOMINATORS]
    size = median([word.size for word in words]) if lowers else 0
    lowers = [word for word in lowers if word.size < TOL.script_size * size]
    if not lowers:
        return words
    uppers = [word for word in words if word.size < TOL.script_size * size]
    bars = [stroke for stroke in strokes if stroke.box[2] - stroke.box[0] < 2 * size]
    used: set[Word] = set()
    for lower in lowers:
        upper = next((word for word in uppers if word.text.isdecimal() and _is_numerator(word, lower)), None)
        bar = upper and next((bar for bar in bars if _is_bar(bar, upper, lower)), None)
        if upper and bar:
            baseline = (bar.box[1] + bar.box[3]) / 2 + 0.3 * size
            lower.text, lower.size, lower.spaced = f"{upper.text}/{lower.text}", size, True
            lower.top, lower.bottom = baseline - 0.8 * size, baseline + 0.2 * size
            lower.doubt = lower.doubt or upper.doubt
            used.add(upper)
            strokes.remove(bar)
            bars.remove(bar)
    return [word for word in words if word not in used]


def _is_numerator(upper: Word, lower: Word) -> bool:
    return (
        0.7 * lower.size < lower.bottom - upper.bottom < 1.8 * lower.size
        and abs(upper.x0 + upper.x1 - lower.x0 - lower.x1) < lower.size * TOL.aligned
        and len(upper.text) <= 2
        and int(upper.text) in range(1, int(lower.text), 2)
    )


def _is_bar(bar: Paint, upper: Word, lower: Word) -> bool:
    x0, top, x1, bottom = bar.box
    fits = max(abs(x0 - lower.x0), abs(x1 - lower.x1)) < 0.4 * lower.size
    return fits and upper.baseline < (top + bottom) / 2 < lower.baseline
