"""Finds damage inside a PDF's pages, which PDFium passes over: it shows what it can of such a page.

Compressed page content has a checksum, so a changed digit or a lost row need not go unseen.
"""

import base64
import re
import zlib
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from clampcat.extract._limits import ReadError

_MOST_FILE_BYTES = 100_000_000  # a larger one consists of pictures
_MOST_STEPS, _STEP_BYTES = 1000, 16_384  # a step unpacks to 17 MB at most
_DICTIONARY_BYTES = 2000
_START = re.compile(rb">>\s{0,8}stream\r?\n")
_FILTERS = re.compile(rb"/Filter\s*\[?\s*(/ASCII85Decode\s*)?/FlateDecode")
_FORM = re.compile(rb"/Subtype\s*/Form\b")
_NO_CONTENT = re.compile(rb"/(?:Type|Subtype|Length1|N|S|FunctionType|ShadingType)\b")


def check_streams(path: Path) -> None:
    if path.stat().st_size > _MOST_FILE_BYTES or b"/Encrypt" in (data := path.read_bytes()):
        return
    states = Counter(_state(stream, is_ascii) for stream, is_ascii in _content_streams(data))
    # Some programs end none of their streams properly.
    if states["damaged"] or (states["unfinished"] and states["sound"]):
        raise ReadError(
            "the PDF is damaged inside, so figures may be missing or changed: download it again, "
            "or check its pages and print it to a new PDF"
        )


def _content_streams(data: bytes) -> Iterator[tuple[bytes, bool]]:
    """The compressed streams of pages, forms and character maps, and whether each is in ASCII85."""
    end = 0
    while (start := _START.search(data, end)) and (end := data.find(b"endstream", start.end())) > 0:
        before = data[max(start.start() - _DICTIONARY_BYTES, 0) : start.start()]
        _, found, dictionary = before.rpartition(b" obj")
        is_content = found and (_FORM.search(dictionary) or not _NO_CONTENT.search(dictionary))
        if is_content and (filters := _FILTERS.search(dictionary)):
            stream = data[start.end() : end]
            if stream.strip():
                yield stream, bool(filters[1])


def _state(stream: bytes, is_ascii: bool) -> Literal["sound", "unfinished", "damaged", "too long"]:
    unpacker = zlib.decompressobj()
    try:
        if is_ascii:
            stream = base64.a85decode(stream.partition(b"~")[0])
        if len(stream) > _MOST_STEPS * _STEP_BYTES:
            return "too long"
        for start in range(0, len(stream), _STEP_BYTES):
            unpacker.decompress(stream[start : start + _STEP_BYTES])
            if unpacker.eof:
                return "sound"
    except (zlib.error, ValueError):
        return "damaged"
    return "unfinished"
