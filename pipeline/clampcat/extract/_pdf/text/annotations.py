"""A value may be corrected with an annotation, which the viewer shows and the page's text lacks."""

import ctypes
from collections.abc import Iterator

import pypdfium2
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Matrix, area, contains, map_box, turn_matrix
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Box

ANNOTATED = "an annotation on the page covers it or strikes it out"
_CORRECTIONS = (
    raw.FPDF_ANNOT_FREETEXT,
    raw.FPDF_ANNOT_STRIKEOUT,
    raw.FPDF_ANNOT_REDACT,
    raw.FPDF_ANNOT_STAMP,
    raw.FPDF_ANNOT_WIDGET,
)
_UNSEEN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW
_WATERMARK = 0.1  # of the page
_MAX_ANNOTATIONS = 2000


def doubt_annotated(by_turn: dict[int, list[Word]], page: pypdfium2.PdfPage, view: Matrix) -> None:
    for place in _corrections(page):
        for turn, words in by_turn.items():
            box = map_box(map_box(place, view), turn_matrix(turn))
            for word in words:
                if contains(box, (word.x0 + word.x1) / 2, (word.top + word.bottom) / 2):
                    word.doubt = word.doubt or ANNOTATED


def _corrections(page: pypdfium2.PdfPage) -> Iterator[Box]:
    for index in range(min(raw.FPDFPage_GetAnnotCount(page), _MAX_ANNOTATIONS)):
        annotation, rect = raw.FPDFPage_GetAnnot(page, index), raw.FS_RECTF()
        if not annotation:
            continue
        kind = raw.FPDFAnnot_GetSubtype(annotation)
        filled = kind == raw.FPDF_ANNOT_SQUARE and raw.FPDFAnnot_HasKey(annotation, b"IC")
        shown = not raw.FPDFAnnot_GetFlags(annotation) & _UNSEEN
        placed = raw.FPDFAnnot_GetRect(annotation, ctypes.byref(rect))
        raw.FPDFPage_CloseAnnot(annotation)
        if (filled or kind in _CORRECTIONS) and shown and placed:
            (left, right), (bottom, top) = sorted((rect.left, rect.right)), sorted((rect.bottom, rect.top))
            box = left, bottom, right, top
            if filled or kind == raw.FPDF_ANNOT_STRIKEOUT or area(box) < _WATERMARK * area(page.get_bbox()):
                yield box
