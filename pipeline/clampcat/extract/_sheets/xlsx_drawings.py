"""The shapes, pictures and embedded files of an xlsx workbook, which openpyxl drops."""

import posixpath
import re
from collections.abc import Iterator

from lxml.etree import _Element as Element

from clampcat.extract._limits import ReadError
from clampcat.extract._package import Parts, parse_part
from clampcat.extract._sheets.overlays import Overlay, Place, covering

_RELATION = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"
# The usual size of a cell in a drawing's unit, which is close enough to tell what a shape covers.
_CELL_HEIGHT_EMU, _CELL_WIDTH_EMU = 190_500, 609_600
_WHOLE_NUMBER = re.compile("[0-9]{1,12}")

Relations = dict[str, tuple[str, str]]  # by id: the kind, and the name of the part


def related(parts: Parts, name: str) -> Relations:
    folder, base = posixpath.split(name)
    index = posixpath.join(folder, "_rels", f"{base}.rels")
    return {
        each.get("Id", ""): (
            each.get("Type", "").rpartition("/")[2],
            posixpath.normpath(posixpath.join("/", folder, each.get("Target", ""))).lstrip("/"),
        )
        for each in (parse_part(parts, index).iter("{*}Relationship") if index in parts else ())
    }


def workbook_part(parts: Parts) -> str:
    named = [name for kind, name in related(parts, "").values() if kind == "officeDocument"]
    found = next((name for name in (*named, "xl/workbook.xml") if name in parts), None)
    if found is None:
        raise ReadError("a damaged workbook: its main part is missing")
    return found


def drawn_overlays(parts: Parts, workbook: str) -> dict[str, list[Overlay]]:
    """By the names of the sheets."""
    sheets = related(parts, workbook)
    return {
        sheet.get("name", ""): list(_of_sheet(parts, sheets[key][1]))
        for sheet in parse_part(parts, workbook).iter("{*}sheet")
        if (key := sheet.get(f"{_RELATION}id", "")) in sheets
    }


def _of_sheet(parts: Parts, sheet: str) -> Iterator[Overlay]:
    relations = related(parts, sheet).values()
    for name in dict.fromkeys(name for kind, name in relations if kind == "drawing" and name in parts):
        pictures = related(parts, name)
        for anchor in parse_part(parts, name).iter(
            "{*}twoCellAnchor", "{*}oneCellAnchor", "{*}absoluteAnchor"
        ):
            yield from _anchored(
                anchor, {key: parts.get(target, b"") for key, (_, target) in pictures.items()}
            )
    if any(kind in ("oleObject", "package") for kind, _ in relations):
        anchor = parse_part(parts, sheet).find(".//{*}objectPr/{*}anchor")
        first = _cells(anchor)[0] if anchor is not None else (1, 1)
        yield Overlay("file", first, (0, 0))


def _anchored(anchor: Element, pictures: dict[str, bytes]) -> Iterator[Overlay]:
    first, last = _cells(anchor)
    # The members of a group have no cells of their own.
    last = (0, 0) if anchor.find("{*}grpSp") is not None else last
    for item in anchor.iter("{*}sp", "{*}pic"):
        if any(each.get("hidden") in ("1", "true") for each in item.iter("{*}cNvPr")):
            continue
        text = "\n".join("".join(map(_run, line.iter("{*}t", "{*}br"))) for line in item.iter("{*}p"))
        if item.tag.endswith("pic"):
            keys = (blip.get(f"{_RELATION}embed", "") for blip in item.iter("{*}blip"))
            yield Overlay("picture", first, last, data=pictures.get(next(keys, ""), b""))
        elif text.strip() or _is_opaque(item):
            yield Overlay("shape", first, last, text)


def _run(element: Element) -> str:
    return "\n" if element.tag.endswith("br") else element.text or ""


def _is_opaque(shape: Element) -> bool:
    fill = shape.find("{*}spPr/{*}solidFill")
    if fill is not None:
        return fill.find(".//{*}alpha") is None
    by_style = shape.find("{*}style/{*}fillRef")
    return shape.find("{*}spPr/{*}noFill") is None and by_style is not None and by_style.get("idx") != "0"


def _cells(anchor: Element) -> tuple[Place, Place]:
    top, left = _corner(anchor.find("{*}from"), anchor.find("{*}pos"))
    if (end := anchor.find("{*}to")) is not None:
        return covering(top, left, *_corner(end, None))
    size = anchor.find("{*}ext")
    height, width = (_number(size.get(key) if size is not None else None) for key in ("cy", "cx"))
    return covering(top, left, top + height / _CELL_HEIGHT_EMU, left + width / _CELL_WIDTH_EMU)


def _corner(marker: Element | None, position: Element | None) -> tuple[float, float]:
    """Counted in cells from 0."""
    if marker is None:
        down, across = (_number(position.get(key) if position is not None else None) for key in "yx")
        return down / _CELL_HEIGHT_EMU, across / _CELL_WIDTH_EMU
    row, down, col, across = (
        _number(marker.findtext("{*}" + key)) for key in ("row", "rowOff", "col", "colOff")
    )
    return row + min(down / _CELL_HEIGHT_EMU, 1), col + min(across / _CELL_WIDTH_EMU, 1)


def _number(text: str | None) -> int:
    return int(text) if text and _WHOLE_NUMBER.fullmatch(text) else 0
