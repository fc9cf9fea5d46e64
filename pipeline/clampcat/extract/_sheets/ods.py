"""Loads the sheets of an OpenDocument spreadsheet with lxml.

Its rows and cells repeat by a count, a million times for the empty ones. They are walked, never expanded.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from lxml.etree import _Element as Element

from clampcat.extract._cells.damage import DATE_DOUBT
from clampcat.extract._cells.plain import END, SUB, SUP, printable
from clampcat.extract._limits import MAX_CELLS, MAX_COLUMNS, MAX_OVERLAYS, ReadError, check_limit
from clampcat.extract._model import Block, Cell
from clampcat.extract._package import Parts, parse_part, read_parts
from clampcat.extract._sheets.number_format import format_shown_by
from clampcat.extract._sheets.overlays import Overlay, Place, covering
from clampcat.extract._sheets.sheet import STRUCK_DOUBT, Sheet, number_cell, text_cell, workbook_blocks

_TABLE, _OFFICE, _TEXT, _STYLE, _DRAW = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style", "drawing")
)
_LINK = "{http://www.w3.org/1999/xlink}href"
_COUNT = re.compile("[0-9]{1,9}")
_LENGTH = re.compile(r"([0-9]{1,6}(?:\.[0-9]+)?)(cm|mm|in|pt)")
_MM = {"cm": 10.0, "mm": 1.0, "in": 25.4, "pt": 25.4 / 72}
_CELL_HEIGHT_MM, _CELL_WIDTH_MM = 4.5, 22.6  # the usual size, close enough to tell what a shape covers
_MOST_PARENT_STYLES = 10

Properties = dict[str, str]  # by their names without the namespace


def read_ods(path: Path) -> Iterator[Block]:
    parts = read_parts(path)
    if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
        raise ReadError("a password-protected workbook; save it without a password")
    content = parse_part(parts, "content.xml")
    book = _Workbook(
        parts, [parse_part(parts, "styles.xml"), content] if "styles.xml" in parts else [content]
    )
    return workbook_blocks(map(book.sheet, content.iterfind(f"{_OFFICE}body/*/{_TABLE}table")))


class _Workbook:
    def __init__(self, parts: Parts, styled: list[Element]) -> None:
        self.parts, self.cell_count = parts, 0
        self.styles = {
            style.get(f"{_STYLE}name"): (
                style.get(f"{_STYLE}parent-style-name"),
                {
                    str(key).rpartition("}")[2]: str(value)
                    for group in style
                    for key, value in group.attrib.items()
                },
            )
            for root in styled
            for style in root.iter(f"{_STYLE}style")
        }

    def properties(self, name: str | None) -> Properties:
        found: Properties = {}
        for _ in range(_MOST_PARENT_STYLES):
            if name is None or name not in self.styles:
                break
            name, own = self.styles[name]
            found = own | found
        return found

    def sheet(self, table: Element) -> Sheet:
        shown = self.properties(table.get(f"{_TABLE}style-name")).get("display") != "false"
        sheet = Sheet(table.get(f"{_TABLE}name", ""), "ods", shown)
        try:
            self._fill(sheet, table)
        except ReadError as error:
            raise ReadError(f"sheet {sheet.name!r}: {error}") from None
        return sheet

    def _fill(self, sheet: Sheet, table: Element) -> None:
        column_styles: dict[int, str | None] = {}
        for column, first, count in _repeated(table.iter(f"{_TABLE}table-column"), "columns"):
            for col in range(first, min(first + count, MAX_COLUMNS + 1)):
                column_styles[col] = column.get(f"{_TABLE}default-cell-style-name")
                if column.get(f"{_TABLE}visibility") == "collapse":
                    sheet.hidden_columns.add(col)
        for shape in table.iterfind(f"{_TABLE}shapes/*"):
            sheet.overlays += self._overlays(shape, (1, 1))
        for row, top, rows in _repeated(table.iter(f"{_TABLE}table-row"), "rows"):
            for source, left, columns in _repeated(row.iterchildren(f"{_TABLE}*"), "columns"):
                if len(source) or source.get(f"{_OFFICE}value-type") or source.get(f"{_TABLE}formula"):
                    self.cell_count += rows * columns
                    check_limit(self.cell_count, MAX_CELLS, "cells or more", f"row {top}")
                    style = self.properties(source.get(f"{_TABLE}style-name") or column_styles.get(left))
                    self._put(sheet, source, style, range(top, top + rows), range(left, left + columns))
                    if row.get(f"{_TABLE}visibility") == "collapse":  # not "filter"
                        sheet.hidden_rows.update(range(top, top + rows))

    def _put(self, sheet: Sheet, source: Element, style: Properties, rows: range, columns: range) -> None:
        first = rows[0], columns[0]
        for shape in source.iterchildren(f"{_DRAW}*", f"{_OFFICE}annotation"):
            sheet.overlays += self._overlays(shape, first)
            check_limit(len(sheet.overlays), MAX_OVERLAYS, "shapes, pictures and comments")
        if source.tag != f"{_TABLE}table-cell":
            return  # covered by a merged cell
        cell, formula = self._cell(source, style, first), source.get(f"{_TABLE}formula")
        for place in ((row, col) for row in rows for col in columns):
            if cell:
                sheet.cells[place] = replace(cell)
                sheet.merge(place, *(_count(source, f"number-{way}-spanned") for way in ("rows", "columns")))
            if cell and cell.number is None and style.get("font-weight") == "bold":
                sheet.bold.add(place)
            if formula:
                sheet.formulas[place] = "=" + formula.partition("=")[2]
                if not len(source) and not source.get(f"{_OFFICE}value-type"):
                    sheet.without_result.add(place)

    def _cell(self, source: Element, style: Properties, place: Place) -> Cell | None:
        shown = "\n".join(map(self._marked, source.iterchildren(f"{_TEXT}p", f"{_TEXT}h")))
        kind, doubt = source.get(f"{_OFFICE}value-type"), STRUCK_DOUBT if _is_struck(style) else None
        if kind in ("date", "time"):
            return text_cell(shown or printable(source.get(f"{_OFFICE}{kind}-value", "")), place, DATE_DOUBT)
        value = _float(source.get(f"{_OFFICE}value")) if kind in ("float", "currency", "percentage") else None
        number_format = format_shown_by(shown, value) if value is not None else None
        if value is None or number_format is None:
            return text_cell(shown or printable(source.get(f"{_OFFICE}string-value", "")), place, doubt)
        return number_cell(value, number_format, doubt)

    def _marked(self, element: Element) -> str:
        if element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
            return "\n" if element.tag == f"{_TEXT}line-break" else " "
        text = printable(element.text or "")
        text += "".join(self._marked(child) + printable(child.tail or "") for child in element)
        style = self.properties(element.get(f"{_TEXT}style-name")) if element.tag == f"{_TEXT}span" else {}
        position = style.get("text-position", "0").partition(" ")[0]
        if _is_struck(style):
            return " "
        if position.strip("0%") and END not in text:
            return (SUB if position.startswith(("sub", "-")) else SUP) + text + END
        return text

    def _overlays(self, shape: Element, anchor: Place) -> Iterator[Overlay]:
        text = "\n".join("".join(line.itertext()) for line in shape.iter(f"{_TEXT}p"))
        if shape.tag == f"{_OFFICE}annotation":
            yield Overlay("comment", anchor, anchor, text)
            return
        first, last = _covered(shape, anchor)
        objects = [
            each.get(_LINK, "").lstrip("./") for each in shape.iter(f"{_DRAW}object", f"{_DRAW}object-ole")
        ]
        if objects:
            if b"<office:chart" not in self.parts.get(f"{objects[0]}/content.xml", b""):
                yield Overlay("file", first, (0, 0))
        elif (image := shape.find(f".//{_DRAW}image")) is not None:
            yield Overlay("picture", first, last, data=self.parts.get(image.get(_LINK, ""), b""))
        elif text.strip() or _is_opaque(self.properties(shape.get(f"{_DRAW}style-name"))):
            yield Overlay("shape", first, last, text)


def _repeated(elements: Iterator[Element], what: str) -> Iterator[tuple[Element, int, int]]:
    """Each element with its first position, from 1, and how often it stands."""
    position = 1
    for element in elements:
        count = _count(element, f"number-{what}-repeated")
        yield element, position, count
        position += count


def _count(element: Element, name: str) -> int:
    text = element.get(_TABLE + name, "")
    return max(int(text), 1) if _COUNT.fullmatch(text) else 1


def _float(text: str | None) -> float | None:
    try:
        value = float(text or "")
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def _is_struck(style: Properties) -> bool:
    return style.get("text-line-through-style", "none") != "none"


def _is_opaque(style: Properties) -> bool:
    return style.get("fill") == "solid" and style.get("opacity", "100%") == "100%"


def _covered(shape: Element, anchor: Place) -> tuple[Place, Place]:
    sizes = {
        str(key).rpartition("}")[2]: float(length[1]) * _MM[length[2]]
        for key, value in shape.attrib.items()
        if (length := _LENGTH.fullmatch(str(value)))
    }
    top = anchor[0] - 1 + sizes.get("y", 0) / _CELL_HEIGHT_MM
    left = anchor[1] - 1 + sizes.get("x", 0) / _CELL_WIDTH_MM
    return covering(
        top,
        left,
        top + sizes.get("height", 0) / _CELL_HEIGHT_MM,
        left + sizes.get("width", 0) / _CELL_WIDTH_MM,
    )
