"""Keep PDFium from losing glyphs, and notice where it still may have.

Its text leaves out a string that is less than 0.01 wide in its own space, and a glyph that it takes for a
copy of its neighbour by the nominal size of the font, which for a Type 3 font says nothing.
"""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import inside, shorter_sides
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.objects import cut
from clampcat.extract._pdf.drawing.walk import Drawing
from clampcat.extract._pdf.text.glyphs import Glyphs

LOSSY = "the fonts of this page are such that digits may be missing"
_MAGNIFYING = 4  # times, from which a form's space counts as small
_SMALLEST_POINTS = 2  # the height of a string that has ink
_MOST_LOOKS = 200


@contextmanager
def forms_enlarged(drawing: Drawing) -> Iterator[None]:
    """Let the forms that magnify their text have it in a space of the usual size instead."""
    objects = drawing.objects
    is_text = (objects.parent >= 0) & (objects.kind == raw.FPDF_PAGEOBJ_TEXT)
    magnified = np.zeros(len(is_text))
    magnified[is_text] = np.abs(objects.matrix[is_text, :4]).max(axis=1)
    changed = []
    for form in np.unique(objects.parent[magnified > _MAGNIFYING]).tolist():
        own = objects.parent == form
        moved = np.flatnonzero(own & np.isin(objects.kind, (raw.FPDF_PAGEOBJ_TEXT, raw.FPDF_PAGEOBJ_FORM)))
        factor = 2.0 ** int(np.log2(magnified[own].max()))  # a power of two can be undone exactly
        changed.append((objects.handles[form], objects.handles_of(moved), factor))
    try:
        for form, content, factor in changed:
            _enlarge(form, content, factor)
        yield
    finally:
        for form, content, factor in changed:
            _enlarge(form, content, 1 / factor)


def _enlarge(form: native.Handle, content: list[native.Handle], factor: float) -> None:
    for handle in content:
        native.set_matrix_of(handle, [value * factor for value in native.matrix_of(handle)])
    a, b, c, d, e, f = native.matrix_of(form)
    native.set_matrix_of(form, [a / factor, b / factor, c / factor, d / factor, e, f])


def may_have_lost(glyphs: Glyphs, drawing: Drawing) -> bool:
    """Whether a font overstates its size, or a string in a font of figures has left ink but no glyph."""
    strings, objects = glyphs.strings, drawing.objects
    if strings.overstated.any():
        return True
    silent = objects.kind == raw.FPDF_PAGEOBJ_TEXT
    silent[strings.order] = False
    boxes = cut(objects.box[silent], drawing.window[silent])
    inked = shorter_sides(boxes) > _SMALLEST_POINTS
    x, y = glyphs.centres()
    slack = np.array([-1, -1, 1, 1]) * _SMALLEST_POINTS / 2
    looks = zip(np.flatnonzero(silent)[inked][:_MOST_LOOKS], (boxes[inked] + slack).tolist(), strict=False)
    lost = [index for index, box in looks if not inside(box, x, y).any()]
    if not lost:
        return False
    figures = strings.order[np.unique(glyphs.string[(glyphs.code >= ord("0")) & (glyphs.code <= ord("9"))])]
    fonts = set(map(native.text_font, objects.handles_of(figures)))
    return any(native.text_font(objects.handles[index]) in fonts for index in lost)
