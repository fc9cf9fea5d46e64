"""The zip archives of xlsx, docx and ods, looked through before a library builds them in memory."""

import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal
from xml.parsers import expat

from lxml import etree

from clampcat.extract._limits import (
    MAX_CELLS,
    MAX_PARTS,
    MAX_SPAN,
    MAX_UNPACKED_BYTES,
    MAX_XML_DEPTH,
    MAX_XML_ELEMENTS,
    ReadError,
    check_limit,
)

PackageFormat = Literal["xlsx", "docx", "ods"]
Parts = dict[str, bytes]  # by name

_RANGE = re.compile(r"\$?([A-Z]{0,3})\$?([0-9]{0,7}):\$?([A-Z]{0,3})\$?([0-9]{0,7})", re.IGNORECASE)
_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_LONGEST_INDEX_BYTES = 2_000_000
_MAIN_PARTS: dict[PackageFormat, re.Pattern[bytes]] = {
    "ods": re.compile(rb"^application/vnd\.oasis\.opendocument\.spreadsheet"),
    "docx": re.compile(rb"(?:wordprocessingml|ms-word)\.[\w.]+\.main\+xml"),
    "xlsx": re.compile(rb"(?:spreadsheetml|ms-excel)\.[\w.]+\.main\+xml"),
}
# The strict form of Office files differs from the usual one in its namespaces.
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")
_NOT_READ = (".svg", ".vml")  # drawings
_CELLS = ("c", "tc", "table-cell")


def package_format(path: Path) -> PackageFormat | None:
    """None for a sound archive of another kind."""
    with _opened(path) as archive:
        for name in {"mimetype", "[Content_Types].xml"}.intersection(archive.namelist()):
            with archive.open(name) as file:
                index = file.read(_LONGEST_INDEX_BYTES)
            if found := next((kind for kind, main in _MAIN_PARTS.items() if main.search(index)), None):
                return found
        return "xlsx" if "xl/workbook.xml" in archive.namelist() else None


def read_parts(path: Path) -> Parts:
    """The parts with their usual namespaces. Refuses what is damaged or too large."""
    census, parts = _Census(), {}
    with _opened(path) as archive:
        entries = archive.infolist()
        check_limit(len(entries), MAX_PARTS, "files in the archive")
        # zipfile never gives more than a part declares.
        check_limit(sum(entry.file_size for entry in entries), MAX_UNPACKED_BYTES, "bytes when unpacked")
        for entry in entries:
            name, data = entry.filename.replace("\\", "/").lstrip("/"), archive.read(entry)
            census.count(name, data)
            is_xml = name.endswith((".xml", ".rels"))
            parts[name] = (
                _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", data) if is_xml else data
            )
    return parts


def repacked(parts: Parts) -> io.BytesIO:
    """The parts as an archive again, for a library to open."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in parts.items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return file


def parse_part(parts: Parts, name: str) -> etree._Element:
    try:
        return etree.fromstring(parts[name], etree.XMLParser(resolve_entities=False, no_network=True))
    except KeyError:
        raise ReadError(f"{name} is missing from the archive") from None
    except etree.LxmlError as error:
        raise ReadError(f"{name}: damaged XML: {error}") from None


@contextmanager
def _opened(path: Path) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(path) as archive:
            yield archive
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError) as error:
        raise ReadError(f"a cut-off or damaged workbook or document: {error}") from None


class _Census:
    def __init__(self) -> None:
        self.part = ""
        self.cells = self.elements = self.depth = 0

    def count(self, name: str, data: bytes) -> None:
        if name.endswith(_NOT_READ):
            return
        self.part, self.depth = name, 0
        parser = expat.ParserCreate()
        parser.EntityDeclHandler = self._refuse_entity
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        try:
            parser.Parse(data, True)
        except (expat.ExpatError, LookupError) as error:
            if name.endswith((".xml", ".rels")) and name.startswith(("xl/", "word/", "[", "content")):
                raise ReadError(f"{name}: damaged XML: {error}") from None

    def _refuse_entity(self, *_: object) -> None:
        raise ReadError(f"{self.part}: declares XML entities, which no office program writes")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        self.elements, self.depth = self.elements + 1, self.depth + 1
        if name in _CELLS:
            self.cells += 1
        elif name in (
            "mergeCell",
            "hyperlink",
            "comment",
        ):  # openpyxl makes an object for each of their cells
            rows, columns = _size(reference := attributes.get("ref", ""))
            check_limit(
                max(rows, columns), MAX_SPAN, "rows or columns in one range", f"{self.part}: {reference}"
            )
            self.cells += rows * columns
        check_limit(self.cells, MAX_CELLS, "cells or more", self.part)
        check_limit(self.elements, MAX_XML_ELEMENTS, "XML elements or more", self.part)
        check_limit(self.depth, MAX_XML_DEPTH, "XML elements inside each other", self.part)

    def _end(self, _: str) -> None:
        self.depth -= 1


def _size(reference: str) -> tuple[int, int]:
    match = _RANGE.fullmatch(reference)
    if not match:
        return 1, 1
    rows = abs(int(match[4]) - int(match[2])) + 1 if match[2] and match[4] else _LAST_ROW
    columns = abs(_column(match[3]) - _column(match[1])) + 1 if match[1] and match[3] else _LAST_COLUMN
    return rows, columns


def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters.upper())))
