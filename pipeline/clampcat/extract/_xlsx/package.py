"""A look through a workbook's archive before openpyxl builds it in memory."""

import re
import zipfile
import zlib
from pathlib import Path
from xml.parsers import expat

from clampcat.extract._limits import (
    MAX_CELLS,
    MAX_LINES,
    MAX_SPAN,
    MAX_UNPACKED_BYTES,
    ReadError,
    check_limit,
)

_RANGE = re.compile(r"\$?([A-Z]{0,3})\$?([0-9]{0,7}):\$?([A-Z]{0,3})\$?([0-9]{0,7})", re.IGNORECASE)
_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_MOST_PARTS = 10_000


def is_workbook(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return "xl/workbook.xml" in archive.namelist()
    except zipfile.BadZipFile:
        return False


def check_package(path: Path) -> bool:
    """Refuses what is damaged or too large. Returns whether any cell holds a formula."""
    census = _Census()
    try:
        with zipfile.ZipFile(path) as archive:
            parts = archive.infolist()
            check_limit(len(parts), _MOST_PARTS, "files in the archive")
            # zipfile never gives more than a part declares.
            check_limit(sum(part.file_size for part in parts), MAX_UNPACKED_BYTES, "bytes when unpacked")
            if "xl/workbook.xml" not in archive.namelist():
                raise ReadError("an archive or Office file that is no xlsx workbook; save it as xlsx or PDF")
            for part in parts:
                census.count(archive, part)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise ReadError(f"a cut-off or damaged workbook: {error}") from None
    return census.has_formulas


class _Census:
    def __init__(self) -> None:
        self.part = ""
        self.cells = self.elements = 0
        self.has_formulas = False

    def count(self, archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> None:
        self.part = part.filename
        parser = expat.ParserCreate()
        parser.StartDoctypeDeclHandler = self._refuse_doctype
        parser.StartElementHandler = self._element
        if self.part.endswith((".svg", ".vml")):  # drawings, which are not read
            return
        try:
            with archive.open(part) as file:
                parser.ParseFile(file)
        except expat.ExpatError as error:
            if self.part.endswith((".xml", ".rels")) and self.part.startswith(("xl/", "[")):
                raise ReadError(f"{self.part}: damaged XML: {error}") from None

    def _refuse_doctype(self, *_: object) -> None:
        raise ReadError(f"{self.part}: declares XML entities, which no spreadsheet program writes")

    def _element(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        self.elements += 1
        if name == "c":
            self.cells += 1
        elif name == "f":
            self.has_formulas = True
        elif name in ("mergeCell", "hyperlink"):  # openpyxl makes an object for each cell of their ranges
            rows, columns = _size(reference := attributes.get("ref", ""))
            check_limit(
                max(rows, columns), MAX_SPAN, "rows or columns in one range", f"{self.part}: {reference}"
            )
            self.cells += rows * columns
        check_limit(self.cells, MAX_CELLS, "cells or more", self.part)
        check_limit(self.elements, 3 * MAX_LINES, "XML elements or more", self.part)


def _size(reference: str) -> tuple[int, int]:
    match = _RANGE.fullmatch(reference)
    if not match:
        return 1, 1
    rows = abs(int(match[4]) - int(match[2])) + 1 if match[2] and match[4] else _LAST_ROW
    columns = abs(_column(match[3]) - _column(match[1])) + 1 if match[1] and match[3] else _LAST_COLUMN
    return rows, columns


def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters.upper())))
