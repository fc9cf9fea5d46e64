"""PDFium reads a span's `ActualText` instead of its glyphs. It goes stale when somebody edits the figures."""

import ctypes
import re
import unicodedata

import pypdfium2
import pypdfium2.raw as raw

from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.marks import REPLACEMENT, ContentMarks
from clampcat.extract._pdf.drawing.objects import PageObjects

REPLACED = "the file's replacement text gives other figures than the page shows"
_FIGURE = re.compile(r"\d+(?:[.,]\d+)*")
_ILLEGIBLE = re.compile("[\0-\x08\x0e-\x1f\ue000-\uf8ff\ufffd]")
_MAX_LETTERS = 2000

_buffer, _length = (ctypes.c_ushort * _MAX_LETTERS)(), ctypes.c_ulong()
_buffer_size, _to_length = ctypes.c_ulong(ctypes.sizeof(_buffer)), ctypes.byref(_length)


def drop_stale_replacements(page: pypdfium2.PdfPage, objects: PageObjects, marks: ContentMarks) -> list[int]:
    """Take away each replacement whose figures are not the glyphs', and return the objects that had one."""
    spans = []
    for address, members in marks.replacements.items():
        if any(map(str.isalnum, replacement := _replacement(address))):  # InDesign gives one to every tab
            mark = native.typed(native.as_handle(address), raw.FPDF_PAGEOBJECTMARK)
            handles = [native.typed(objects.handles[index], raw.FPDF_PAGEOBJECT) for index in members]
            spans.append((mark, handles, members, replacement))
    if not spans:
        return []
    for mark, handles, *_ in spans:
        raw.FPDFPageObjMark_RemoveParam(handles[0], mark, REPLACEMENT)
    stale: list[int] = []
    text = page.get_textpage()
    try:
        for mark, handles, members, replacement in spans:
            if _contradicts(replacement, "".join(_printed(handle, text) for handle in handles)):
                stale += members
            else:
                value = ("\ufeff" + replacement).encode("utf-16-be")
                blob = (ctypes.c_ubyte * len(value)).from_buffer_copy(value)
                raw.FPDFPageObjMark_SetBlobParam(page.pdf, handles[0], mark, REPLACEMENT, blob, len(value))
    finally:
        text.close()
    return stale


def _contradicts(replacement: str, printed: str) -> bool:
    """Glyphs that do not say what they are contradict nothing: a replacement is meant for them."""
    said, shown = (
        _FIGURE.findall(unicodedata.normalize("NFKC", "".join(text.split())))
        for text in (replacement, printed)
    )
    return said != shown and bool(printed.strip()) and not _ILLEGIBLE.search(printed)


def _replacement(mark: int) -> str:
    native.mark_text(native.as_handle(mark), REPLACEMENT, _buffer, _buffer_size, _to_length)
    return _decoded(_length.value)


def _printed(handle: object, text: pypdfium2.PdfTextPage) -> str:
    return _decoded(raw.FPDFTextObj_GetText(handle, text, _buffer, ctypes.sizeof(_buffer)))


def _decoded(size: int) -> str:
    """PDFium leaves the buffer alone if the text is too long for it."""
    fits = 2 <= size <= ctypes.sizeof(_buffer)
    return str(memoryview(_buffer)[: size // 2 - 1], "utf-16-le", "replace") if fits else ""
