"""What a PDF says about its own structure, put on the blocks of a page: bookmarks, tags and metadata."""

import ctypes
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import contains, map_box, view_matrix
from clampcat.extract._model import Block, Table, Text

_MOST_BOOKMARKS = 20_000
_LONGEST_TITLE = 200  # characters
_PAGES_WITH_METADATA = 3  # a cover may have no text to carry it
_DEEPEST_TAG = 12
_HEADING_TAG = re.compile(r"H([1-6])")
_TAGS_WITHOUT_HEADINGS = ("Table", "L", "P", "Figure", "TOC")


class _Bookmark(NamedTuple):
    page: int
    y: float | None  # in PDF space
    path: tuple[str, ...]


class Structure:
    """Read once for each opening of a document."""

    def __init__(self, document: pypdfium2.PdfDocument) -> None:
        self._bookmarks = sorted(_bookmarks(document), key=lambda bookmark: bookmark.page)
        self._tagged = document.is_tagged()
        self._metadata = {key.lower(): text for key in ("Title", "Author") if (text := _meta(document, key))}

    def mark(self, blocks: list[Block], page: pypdfium2.PdfPage, number: int) -> list[Block]:
        """Sets `bookmarks`, `level` and `metadata` on the blocks of one page, and returns them."""
        placed = [block for block in blocks if isinstance(block, Text | Table)]
        lines = [block for block in placed if isinstance(block, Text)]
        if placed:
            self._set_bookmarks(placed, page, number)
        if lines and self._tagged:
            _set_levels(lines, page)
        if lines and number <= _PAGES_WITH_METADATA:
            lines[0].metadata = self._metadata or None
        return blocks

    def _set_bookmarks(self, blocks: list[Text | Table], page: pypdfium2.PdfPage, number: int) -> None:
        earlier = [bookmark for bookmark in self._bookmarks if bookmark.page < number]
        blocks[0].bookmarks = earlier[-1].path if earlier else ()
        for bookmark in self._bookmarks:
            if bookmark.page == number:
                _target(bookmark, blocks, page).bookmarks = bookmark.path


def _text_from(function: Any, *arguments: Any) -> str:
    """PDFium's own helpers raise on a title that is no valid UTF-16."""
    buffer = ctypes.create_string_buffer(function(*arguments, None, 0))
    function(*arguments, buffer, len(buffer))
    return " ".join(buffer.raw.decode("utf-16-le", "ignore").replace("\0", "").split())[:_LONGEST_TITLE]


def _meta(document: pypdfium2.PdfDocument, key: str) -> str:
    return _text_from(raw.FPDF_GetMetaText, document, key.encode() + b"\0")


def _bookmarks(document: pypdfium2.PdfDocument) -> Iterator[_Bookmark]:
    path: tuple[str, ...] = ()
    for _, item in zip(range(_MOST_BOOKMARKS), document.get_toc(), strict=False):
        path = (*path[: item.level], _text_from(raw.FPDFBookmark_GetTitle, item))
        target = item.get_dest()
        if target and (index := target.get_index()) is not None:
            mode, position = target.get_view()
            at = {raw.PDFDEST_VIEW_XYZ: 1, raw.PDFDEST_VIEW_FITH: 0}.get(mode, len(position))
            yield _Bookmark(index + 1, (position[at] or None) if at < len(position) else None, path)


def _target(bookmark: _Bookmark, blocks: list[Text | Table], page: pypdfium2.PdfPage) -> Text | Table:
    """The heading that repeats the bookmark's title, or else the first block under its position."""
    title = bookmark.path[-1].casefold()
    named = [block for block in blocks if isinstance(block, Text) and block.text.casefold() == title]
    if named:
        return max(named, key=lambda line: line.size or 0)
    if bookmark.y is None or page.get_rotation():
        return blocks[0]
    top = page.get_bbox()[3] - bookmark.y
    return next((block for block in blocks if block.box and block.box[3] > top), blocks[-1])


def _set_levels(lines: list[Text], page: pypdfium2.PdfPage) -> None:
    levels = _heading_levels(page)
    view = view_matrix(page.get_bbox(), page.get_rotation())
    for item in page.get_objects([raw.FPDF_PAGEOBJ_TEXT], max_depth=1) if levels else ():
        if level := levels.get(raw.FPDFPageObj_GetMarkedContentID(item)):
            left, top, right, bottom = map_box(item.get_bounds(), view)
            for line in lines:
                if line.box and contains(line.box, (left + right) / 2, (top + bottom) / 2):
                    line.level, line.heading = level, True


def _heading_levels(page: pypdfium2.PdfPage) -> dict[int, int]:
    """The level of each piece of marked content that is tagged as a heading."""
    tree = raw.FPDF_StructTree_GetForPage(page)
    if not tree:
        return {}
    try:
        roots = range(raw.FPDF_StructTree_CountChildren(tree))
        elements = (raw.FPDF_StructTree_GetChildAtIndex(tree, index) for index in roots)
        return dict(pair for element in elements if element for pair in _levels_under(element, None, 0))
    finally:
        raw.FPDF_StructTree_Close(tree)


def _levels_under(element: Any, level: int | None, depth: int) -> Iterator[tuple[int, int]]:
    tag = _text_from(raw.FPDF_StructElement_GetType, element)
    if heading := _HEADING_TAG.fullmatch(tag):
        level = int(heading[1])
    if depth > _DEEPEST_TAG or (level is None and tag in _TAGS_WITHOUT_HEADINGS):
        return
    for index in range(raw.FPDF_StructElement_CountChildren(element)):
        if child := raw.FPDF_StructElement_GetChildAtIndex(element, index):
            yield from _levels_under(child, level, depth + 1)
        elif level and (content := raw.FPDF_StructElement_GetChildMarkedContentID(element, index)) >= 0:
            yield content, level
