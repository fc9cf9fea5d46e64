"""Find damage inside a PDF's pages, which PDFium passes over: it shows what it can of such a page.

Compressed page content has a checksum, so a changed digit or a lost row need not go unseen.
"""

import base64
import io
import re
import zlib
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Literal

import pypdfium2

from clampcat.extract._limits import ReadError
from clampcat.extract._model import Block, Problem, Table

State = Literal["sound", "no checksum", "wrong checksum", "unfinished", "damaged", "too long"]

ALTERED = "its page does not match the checksum in the PDF, so it may have been changed"
_MAX_FILE_BYTES = 100_000_000  # a larger one consists of pictures
_REMEDY = "download it again, or check its pages and print it to a new PDF"
_MAX_STEPS = 1000
_STEP_BYTES = 16_384  # a step unpacks to 17 MB at most
_DICTIONARY_BYTES = 2000
_START = re.compile(rb">>\s{0,8}stream\r?\n")
_END = re.compile(rb"\s{0,8}endstream")
_LENGTH = re.compile(rb"/Length\s+(\d{1,12})(?!\d|\s+\d+\s+R)")
_FILTERS = re.compile(rb"/Filter\s*\[?\s*(/ASCII85Decode\s*)?/FlateDecode")
_FORM = re.compile(rb"/Subtype\s*/Form\b")
_NO_CONTENT = re.compile(rb"/(?:Type|Subtype|Length1|N|S|FunctionType|ShadingType|Width|Params|DL)\b")
_WHITE_SPACE = b"\0\t\n\f\r "
_ASCII85 = re.compile(rb"/Filter\s*\[?\s*/ASCII85Decode")
_SPACED = bytes.maketrans(b"\0\f", b"  ")
_FLUSHED = b"\0\0\xff\xff"  # all data is out, although the stream is not closed


def check_streams(path: Path) -> None:
    """Raise an error if a page cannot be shown."""
    altered_pages(path)


def altered_pages(path: Path) -> frozenset[int]:
    """The pages that can be shown but fail their checksum. It costs nothing after `check_streams`."""
    status = path.stat()
    if status.st_size > _MAX_FILE_BYTES:
        return frozenset()
    return _checked(path, status.st_size, status.st_ctime_ns, status.st_mtime_ns)


def doubt_figures(tables: list[Table]) -> None:
    """Mark the figures of a page that fails its checksum."""
    for cell in (cell for table in tables for cell in table.cells if any(map(str.isdigit, cell.text))):
        cell.doubt = ALTERED


def as_altered(blocks: list[Block], page: int) -> list[Block]:
    """The blocks of a page that fails its checksum: its figures in doubt, and a problem that says why."""
    doubt_figures([block for block in blocks if isinstance(block, Table)])
    message = f"page {page} does not match its checksum, so figures may be missing or changed: {_REMEDY}"
    return [*blocks, Problem(message, page, advisory=True)]


@lru_cache(maxsize=1)
def _checked(path: Path, *_version: int) -> frozenset[int]:
    if b"/Encrypt" in (data := path.read_bytes()) or not (faults := _faults(Counter(_states(data)))):
        return frozenset()
    altered = set()
    try:
        for page, states in enumerate(_states_by_page(data), 1):
            if faults & states - {"wrong checksum"}:
                raise _damaged(f"page {page}")
            if faults & states:
                altered.add(page)
    except pypdfium2.PdfiumError:
        raise _damaged("a page") from None
    return frozenset(altered)


def _damaged(place: str) -> ReadError:
    return ReadError(f"the PDF is damaged inside {place}, so figures may be missing or changed: {_REMEDY}")


def mended(path: Path) -> Path | bytes:
    """Return the file, or a copy without the white space at which PDFium stops reading ASCII85."""
    if path.stat().st_size > _MAX_FILE_BYTES or b"/ASCII85Decode" not in (data := path.read_bytes()):
        return path
    copy = bytearray(data)
    for dictionary, start, end in _streams(data) if b"/Encrypt" not in data else ():
        if _ASCII85.search(dictionary):
            copy[start:end] = data[start:end].translate(_SPACED)
    return path if copy == data else bytes(copy)


def _faults(states: Counter[State]) -> set[State]:
    """The states that show damage in this file. A flaw that all streams have is a habit of its program."""
    habits: set[State] = set() if states["sound"] else {"unfinished"}
    if not states["sound"] and states["wrong checksum"] > 1:
        habits.add("wrong checksum")
    flaws: set[State] = {"damaged", "unfinished", "wrong checksum"}
    return {state for state in flaws - habits if states[state]}


def _states_by_page(data: bytes) -> Iterator[set[State]]:
    """A faulty stream may be of no page, but of an attachment or an earlier revision."""
    with pypdfium2.PdfDocument(data) as document:
        for index in range(len(document)):
            with pypdfium2.PdfDocument.new() as single:
                single.import_pages(document, [index])
                single.save(saved := io.BytesIO())
            yield set(_states(saved.getvalue()))


def _states(data: bytes) -> Iterator[State]:
    """Judge the compressed streams of pages, forms and character maps."""
    for dictionary, start, end in _streams(data):
        is_content = _FORM.search(dictionary) or not _NO_CONTENT.search(dictionary)
        if is_content and (filters := _FILTERS.search(dictionary)) and data[start:end].strip():
            yield _state(data[start:end], bool(filters[1]))


def _streams(data: bytes) -> Iterator[tuple[bytes, int, int]]:
    """Yield the dictionary of each stream, and where its data starts and ends."""
    end = 0
    while start := _START.search(data, end):
        before = data[max(start.start() - _DICTIONARY_BYTES, end) : start.start()]
        _, found, dictionary = before.rpartition(b" obj")
        if (end := _end_of(data, start.end(), dictionary)) < 0:
            return
        if found:
            yield dictionary, start.end(), end


def _end_of(data: bytes, start: int, dictionary: bytes) -> int:
    """By `/Length` if that is right, since the data may hold the word `endstream` itself."""
    ends = (start + int(length) for length in _LENGTH.findall(dictionary))
    return next((end for end in ends if _END.match(data, end)), None) or data.find(b"endstream", start)


def _state(stream: bytes, is_ascii: bool) -> State:
    try:
        if is_ascii:
            text = stream.lstrip(_WHITE_SPACE).removeprefix(b"<~").partition(b"~")[0]
            stream = base64.a85decode(text, ignorechars=_WHITE_SPACE)
        return "too long" if len(stream) > _MAX_STEPS * _STEP_BYTES else _unpacked_state(stream)
    except (zlib.error, ValueError):
        return "damaged"


def _unpacked_state(stream: bytes) -> State:
    zlib.decompressobj().decompress(stream[:2])  # checks the header
    unpacker, checksum = zlib.decompressobj(-zlib.MAX_WBITS), 1
    for start in range(2, len(stream), _STEP_BYTES):
        checksum = zlib.adler32(unpacker.decompress(stream[start : start + _STEP_BYTES]), checksum)
        if unpacker.eof:
            stated = (unpacker.unused_data + stream[start + _STEP_BYTES : start + _STEP_BYTES + 4])[:4]
            if stated == checksum.to_bytes(4):
                return "sound"
            return "wrong checksum" if len(stated) == 4 and stated.strip(_WHITE_SPACE) else "no checksum"
    return "no checksum" if stream.rstrip(b"\r\n").endswith(_FLUSHED) else "unfinished"
