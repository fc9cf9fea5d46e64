"""Annotations and form fields, which the viewer shows and the page's text lacks."""

import ctypes
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Matrix, map_box
from clampcat.extract._model import Box

ANNOTATED = "an annotation on the page covers it or strikes it out"
TYPED_KINDS = (raw.FPDF_ANNOT_FREETEXT, raw.FPDF_ANNOT_WIDGET)
_SILENT_KINDS = (raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP)
_SHAPE_KINDS = (raw.FPDF_ANNOT_SQUARE, raw.FPDF_ANNOT_CIRCLE, raw.FPDF_ANNOT_POLYGON)
_UNSEEN = raw.FPDF_ANNOT_FLAG_HIDDEN | raw.FPDF_ANNOT_FLAG_NOVIEW
_MAX_ANNOTATIONS = 5000
_MAX_LETTERS = 10_000


class Annotation(NamedTuple):
    index_on_page: int
    kind: int
    box: Box
    text: str  # its comment, a field's value, or the name of its file
    is_shape: bool


def shown_annotations(page: pypdfium2.PdfPage, view: Matrix) -> Iterator[Annotation]:
    for index, handle in each_annotation(page):
        kind, rect = raw.FPDFAnnot_GetSubtype(handle), raw.FS_RECTF()
        shown = kind not in _SILENT_KINDS and not raw.FPDFAnnot_GetFlags(handle) & _UNSEEN
        if shown and raw.FPDFAnnot_GetRect(handle, rect):
            box = map_box((rect.left, rect.bottom, rect.right, rect.top), view)
            yield Annotation(index, kind, box, _text(page, handle, kind), kind in _SHAPE_KINDS)


def each_annotation(page: pypdfium2.PdfPage) -> Iterator[tuple[int, Any]]:
    for index in range(min(raw.FPDFPage_GetAnnotCount(page), _MAX_ANNOTATIONS)):
        if handle := raw.FPDFPage_GetAnnot(page, index):
            try:
                yield index, handle
            finally:
                raw.FPDFPage_CloseAnnot(handle)


def _text(page: pypdfium2.PdfPage, handle: Any, kind: int) -> str:
    if kind == raw.FPDF_ANNOT_FILEATTACHMENT:
        return _string(raw.FPDFAttachment_GetName, raw.FPDFAnnot_GetFileAttachment(handle))
    if kind != raw.FPDF_ANNOT_WIDGET:
        return _string(raw.FPDFAnnot_GetStringValue, handle, b"Contents")
    if not page.formenv:
        return _string(raw.FPDFAnnot_GetStringValue, handle, b"V")
    typed = (raw.FPDF_FORMFIELD_TEXTFIELD, raw.FPDF_FORMFIELD_COMBOBOX)
    is_typed = raw.FPDFAnnot_GetFormFieldType(page.formenv, handle) in typed
    return _string(raw.FPDFAnnot_GetFormFieldValue, page.formenv, handle) if is_typed else ""


def _string(function: Any, *arguments: Any) -> str:
    size = function(*arguments, None, 0)
    buffer = (ctypes.c_ushort * (size // 2))()
    function(*arguments, buffer, size)
    return bytes(buffer)[:-2].decode("utf-16-le", "replace")[:_MAX_LETTERS]
