"""Find the text that lies across a page and is not read as part of it."""

import numpy as np

from clampcat.extract._layout.geometry import Array, middle
from clampcat.extract._pdf.text.glyphs import SLANTED, Glyphs

_LARGER = 1.8  # times the body text
_PALER = 80  # of 255, than the body text
_SAMPLE_GLYPHS = 256  # of a style, that are compared with all others
_FEWEST_CROSSINGS = 3
_GLYPHS_A_CROSSING = 8
_MARGIN_HEIGHTS = 0.15  # the box of a large glyph reaches into the next line


def find_watermark(glyphs: Glyphs, shown: Array) -> Array:
    """Large, pale or slanted text in a style that somewhere lies across ordinary text."""
    strings, string = glyphs.strings, glyphs.string
    marked = np.zeros(len(glyphs), bool)
    if not shown.any():
        return marked
    large = strings.size >= _LARGER * middle(strings.size[string[shown]])
    lightness = 255 - (255 - strings.colour @ (1, 1, 1, 0) / 3) * strings.colour[:, 3] / 255
    pale = ~strings.invisible & (lightness > middle(lightness[string[shown]]) + _PALER)
    slanted = strings.turn == SLANTED
    odd = (large | pale | slanted)[string] & shown
    if not odd.any():
        return marked
    x, y = (place[shown & ~odd] for place in glyphs.centres())
    styles = np.column_stack([strings.size.round(), strings.turn, strings.colour]) @ 257.0 ** np.arange(6)
    style = styles[string]
    for value in np.unique(style[odd]):
        members = odd & (style == value)
        sample = string[members][0]
        stamp = slanted[sample] and (large[sample] or pale[sample])
        if stamp or _crosses(glyphs.box[members], x, y):
            marked |= members
    return marked


def _crosses(boxes: Array, x: Array, y: Array) -> bool:
    x0, top, x1, bottom = boxes[:_SAMPLE_GLYPHS].T[:, :, None]
    near = (y > top.min()) & (y < bottom.max()) & (x > x0.min()) & (x < x1.max())
    x, y, margin = x[near], y[near], _MARGIN_HEIGHTS * (bottom - top)
    crossed = ((x > x0) & (x < x1) & (y > top + margin) & (y < bottom - margin)).any(axis=0)
    return bool(crossed.sum() >= max(_FEWEST_CROSSINGS, len(boxes) / _GLYPHS_A_CROSSING))
