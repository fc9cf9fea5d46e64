"""Limits on input, far above any real catalog. They keep a broken file from using up time and memory."""

from clampcat._base.errors import DocumentError

MAX_FILE_BYTES = 500_000_000
MAX_TEXT_BYTES = 20_000_000  # text, CSV and HTML are held in memory whole
MAX_UNPACKED_BYTES = 100_000_000  # of a workbook or Word document
MAX_PARTS = 10_000  # of an archive, or of a page that was saved as MIME
MAX_XML_ELEMENTS = 3_000_000
MAX_XML_DEPTH = 200
MAX_STYLE_STEPS = 30_000_000  # rules tried and elements looked at, to style one web page
MAX_OVERLAYS = 10_000  # shapes, pictures and comments on one sheet
MAX_PAGES = 5_000
MAX_PAGE_POINTS = 20_000  # a side of a PDF's page
MAX_PAGE_CHARS = 200_000
MAX_PIXELS = 100_000_000  # of one page image
MAX_CELLS = 500_000  # of a text file or workbook; rows times columns of any one table
MAX_COLUMNS = 1_000
MAX_SPAN = 1_000  # rows or columns that one cell covers
MAX_LINES = 1_000_000
MAX_LINE_CHARS = 100_000  # of a line of text, or a cell


class ReadError(DocumentError):
    """A fault whose message gives place and cause. `read_document` adds the file's name."""


def check_limit(count: float, limit: int, what: str, place: str = "") -> None:
    if count > limit:
        prefix = f"{place}: " if place else ""
        raise ReadError(f"{prefix}{count:,.0f} {what}, over the limit of {limit:,}")


def check_grid(rows: int, columns: int, place: str) -> None:
    check_limit(columns, MAX_COLUMNS, "columns", place)
    check_limit(rows * columns, MAX_CELLS, "cells in one table", place)
