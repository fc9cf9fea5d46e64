"""What floats over a sheet's cells: text boxes, filled shapes, comments, pictures and embedded files."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from textwrap import shorten
from typing import Literal, NamedTuple

from clampcat.extract._cells.plain import plain_cell, plain_line, printable
from clampcat.extract._cells.rows import is_value
from clampcat.extract._limits import MAX_LINE_CHARS, MAX_OVERLAYS, check_limit
from clampcat.extract._model import Block, Cell, Text
from clampcat.extract._pictures import picture_blocks, unread
from clampcat.extract._text.copied.find import tables_among_lines

Place = tuple[int, int]  # row and column, from 1

_QUOTED_CHARS = 80
_MOST_COVERED_ROWS, _MOST_COVERED_COLUMNS = 200, 50
_MOST_LISTED = 3


class Overlay(NamedTuple):
    """It lies over the middles of the cells from `first` to `last`. A shape without text is a filled one."""

    kind: Literal["shape", "comment", "picture", "file"]
    first: Place
    last: Place
    text: str = ""
    data: bytes = b""


def covering(top: float, left: float, bottom: float, right: float) -> tuple[Place, Place]:
    """The first and last cell whose middles lie within edges that are counted in cells, from 0."""
    first = round(top) + 1, round(left) + 1
    return first, (max(round(bottom), first[0]), max(round(right), first[1]))


def column_name(col: int) -> str:
    return column_name((col - 1) // 26) + chr(ord("A") + (col - 1) % 26) if col > 0 else ""


def cell_name(place: Place) -> str:
    return f"{column_name(place[1])}{place[0]}"


def lay_over(overlays: list[Overlay], cells: dict[Place, Cell], sheet: str) -> Iterator[Block]:
    """Puts doubts on the cells that are covered or commented on, and yields what stands by itself."""
    check_limit(len(overlays), MAX_OVERLAYS, "shapes, pictures and comments")
    remarks = []
    for overlay in overlays:
        text, line = printable(overlay.text[:MAX_LINE_CHARS]).strip(), overlay.first[0]
        values = [place for place in _places(overlay) if place in cells and is_value(cells[place].text)]
        for place in values:
            cells[place] = _covered(cells[place], overlay, text, alone=len(values) == 1)
        if overlay.kind == "file":
            yield unread(f"a file embedded at {cell_name(overlay.first)}", "save it as a file", line, sheet)
        elif overlay.kind == "comment" and text and not values:
            remarks.append((line, f"{cell_name(overlay.first)} {_quoted(text)}"))
        elif text and not values:
            yield from _text_box(overlay, text, cells, sheet)
    yield from _pictures(overlays, sheet)
    if remarks:
        listed = ", ".join(remark for _, remark in remarks[:_MOST_LISTED])
        yield unread(f"the text of {len(remarks)} comment(s)", f"see {listed}", remarks[0][0], sheet)


def _pictures(overlays: list[Overlay], sheet: str) -> Iterator[Block]:
    """Each only where it stands first."""
    rows = {overlay.data: overlay.first[0] for overlay in reversed(overlays) if overlay.kind == "picture"}
    for data, row in rows.items():
        yield from picture_blocks(data, row, sheet)


def _places(overlay: Overlay) -> Iterator[Place]:
    (top, left), (bottom, right) = overlay.first, overlay.last
    rows = range(top, min(bottom + 1, top + _MOST_COVERED_ROWS))
    return product(rows, range(left, min(right + 1, left + _MOST_COVERED_COLUMNS)))


def _quoted(text: str) -> str:
    return f"“{shorten(text, _QUOTED_CHARS, placeholder=' …')}”"


def _covered(cell: Cell, overlay: Overlay, text: str, alone: bool) -> Cell:
    if overlay.kind == "comment":
        return replace(cell, doubt=f"a comment on it says {_quoted(text)}") if text else cell
    shown, marks = plain_cell(text)
    if alone and is_value(shown):
        doubt = None if shown == cell.text else f"a text box shows it over the cell's own “{cell.text}”"
        return replace(cell, text=shown, marks=marks, number=None, doubt=doubt) if doubt else cell
    what = f"a text box with {_quoted(text)}" if text else f"a {overlay.kind}"
    return replace(cell, doubt=f"{what} lies over it")


def _text_box(overlay: Overlay, text: str, cells: dict[Place, Cell], sheet: str) -> Iterator[Block]:
    """A box over no figure: a value for an empty cell, a new label, or a title or note."""
    shown, marks = plain_cell(text)
    row, col = overlay.first
    beside = any((row, col + step) in cells for step in (-1, 1))
    if overlay.first == overlay.last and beside and (overlay.first in cells or is_value(shown)):
        own = cells.get(overlay.first) or Cell(0, 0, "")
        cells[overlay.first] = replace(
            own, text=shown, marks=marks, doubt="it stands in a text box over the cell"
        )
    else:
        yield from tables_among_lines(
            Text(part, line=row, sheet=sheet) for part in plain_line(text).split("\n")
        )
