"""Find the digits that the font itself draws raised.

A superior figure or a numerator of an OpenType font has the size, baseline and Unicode of a plain digit.
Only its outline shows that 250 is followed by a footnote.
"""

from itertools import repeat

import numpy as np

from clampcat.extract._layout.geometry import Array, Matrix, compose, map_boxes, middle, turn_matrix
from clampcat.extract._pdf import native

_RAISED = np.array([ord(char) for char in "⁰¹²³⁴⁵⁶⁷⁸⁹"], np.uint32)
_NARROW = 0.9  # of the page's usual digit; only narrower ones cost a look at their outline
_HIGHEST_SIZES = 0.6
_RISE_SIZES = 0.2


def raise_superiors(
    code: Array,
    box: Array,
    origin: Array,
    size: Array,
    turn: Array,
    text: native.Handle,
    places: Array,
    view: Matrix,
) -> None:
    """Changes their `code`. Each array has an entry for each glyph; `places` are PDFium's indexes."""
    digits = (code >= ord("0")) & (code <= ord("9")) & (size > 0)
    for quarters in np.bincount(turn[digits])[:4].nonzero()[0].tolist():
        own = np.flatnonzero(digits & (turn == quarters))
        along = quarters % 2
        widths = (box[own, along + 2] - box[own, along]) / size[own]
        narrow = own[widths < _NARROW * middle(widths)]
        if not len(narrow):
            continue
        matrix = turn_matrix(quarters)
        ink = map_boxes(_outlines(text, places[narrow].tolist()), compose(view, matrix))
        rise = origin[narrow] @ (matrix[1], matrix[3]) - ink[:, 3]
        raised = narrow[
            (rise > _RISE_SIZES * size[narrow]) & (ink[:, 3] - ink[:, 1] < _HIGHEST_SIZES * size[narrow])
        ]
        code[raised] = _RAISED[code[raised] - ord("0")]


def _outlines(text: native.Handle, indexes: list[int]) -> Array:
    sides = native.collect(
        native.char_outline, repeat(text), indexes, count=len(indexes), outputs=4, dtype=np.float64
    )
    return sides[:, [0, 2, 1, 3]]  # PDFium gives left, right, bottom, top
