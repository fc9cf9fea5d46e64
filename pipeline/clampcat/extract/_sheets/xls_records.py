"""What xlrd passes over in a workbook's records: formulas, filters, shapes and pictures."""

import re
import struct
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from clampcat.extract._limits import MAX_UNPACKED_BYTES
from clampcat.extract._sheets.overlays import Overlay, Place, covering

# Record types and layouts are those of Microsoft's [MS-XLS] and [MS-ODRAW].
_BEGIN, _END, _CONTINUE, _FORMULA, _FILTERED = 0x0809, 0x000A, 0x003C, 0x0006, 0x009B
_PICTURE_STORE, _DRAWING, _OBJECT, _TEXT = 0x00EB, 0x00EC, 0x005D, 0x01B6
_ONE_CELL, _MANY_NUMBERS = (0x0203, 0x027E, 0x00FD, 0x0204, 0x0205, _FORMULA), 0x00BD
_COMMENT_OBJECT, _PICTURE_OBJECT = 0x19, 0x08
_STORED_PICTURE, _CONTAINER = 0xF007, 0xF
_ANCHOR = re.compile(rb"\x10\xf0\x12\x00\x00\x00..(.{16})", re.DOTALL)
_PICTURE_NUMBER = re.compile(rb"\x04\x41(..)\x00\x00", re.DOTALL)
_RASTER = re.compile(rb"\x89PNG\r\n|\xff\xd8\xff")
_METAFILE_START = 36 + 8 + 16 + 34  # the headers before its compressed bytes
_HEADER_BYTES = 120
_EMBEDDED = b"\x09\x00"  # the link of a picture to an embedded file
_PARTS_OF_A_ROW, _PARTS_OF_A_COLUMN = 256, 1024


@dataclass
class Extras:
    cells: int = 0
    filtered: bool = False
    formulas: list[Place] = field(default_factory=list)
    overlays: list[Overlay] = field(default_factory=list)


def scan_records(stream: bytes, start: int, sheet_starts: list[int]) -> list[Extras]:
    """For each sheet. Records that are cut short end the scan; xlrd reports them."""
    store = b"".join(data for kind, data in _records(stream, start) if kind == _PICTURE_STORE)
    pictures = list(_stored_pictures(store))
    found = {at: Extras() for at in sheet_starts}
    for at, extras in found.items():
        with suppress(struct.error):
            _scan_sheet(_records(stream, at), pictures, extras)
    return [found[at] for at in sheet_starts]


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The records of one sheet, without those of its charts, each with what continues it."""
    depth, kind, pieces = 0, 0, []
    while 0 <= at <= len(stream) - 4:
        code, size = struct.unpack_from("<HH", stream, at)
        data, at = stream[at + 4 : at + 4 + size], at + 4 + size
        if code == _CONTINUE:
            pieces.append(data)
            continue
        if depth == 1:
            yield kind, b"".join(pieces)
        depth += (code == _BEGIN) - (code == _END)
        kind, pieces = code, [data]
        if depth <= 0:
            return


def _scan_sheet(records: Iterator[tuple[int, bytes]], pictures: list[bytes], extras: Extras) -> None:
    cells, drawing, is_comment = ((1, 1), (0, 0)), b"", False
    for kind, data in records:
        extras.cells += (kind in _ONE_CELL) + (kind == _MANY_NUMBERS) * (len(data) // 6 - 1)
        extras.filtered |= kind == _FILTERED
        if kind == _FORMULA:
            row, col = struct.unpack_from("<HH", data)
            extras.formulas.append((row + 1, col + 1))
        elif kind == _DRAWING and (anchor := _ANCHOR.search(data)):
            cells, drawing = _cells(anchor[1]), data
        elif kind == _OBJECT:
            (shape,) = struct.unpack_from("<H", data, 4)
            is_comment = shape == _COMMENT_OBJECT
            if shape == _PICTURE_OBJECT:
                extras.overlays.append(_picture(data, drawing, pictures, cells))
        elif kind == _TEXT and not is_comment and (text := _text(data)):
            extras.overlays.append(Overlay("shape", *cells, text))


def _cells(anchor: bytes) -> tuple[Place, Place]:
    left, dx, top, dy, right, right_dx, bottom, bottom_dy = struct.unpack("<8H", anchor)
    rows = top + dy / _PARTS_OF_A_ROW, bottom + bottom_dy / _PARTS_OF_A_ROW
    return covering(rows[0], left + dx / _PARTS_OF_A_COLUMN, rows[1], right + right_dx / _PARTS_OF_A_COLUMN)


def _picture(record: bytes, drawing: bytes, pictures: list[bytes], cells: tuple[Place, Place]) -> Overlay:
    if record[34:36] == _EMBEDDED:
        return Overlay("file", cells[0], (0, 0))
    number = _PICTURE_NUMBER.search(drawing)
    index = int.from_bytes(number[1], "little") - 1 if number else -1
    return Overlay("picture", *cells, data=pictures[index] if 0 <= index < len(pictures) else b"")


def _text(record: bytes) -> str:
    (length,) = struct.unpack_from("<H", record, 10)
    wide = record[18:19] == b"\x01"
    return record[19 : 19 + length * (1 + wide)].decode("utf-16-le" if wide else "latin-1", "replace")


def _stored_pictures(store: bytes) -> Iterator[bytes]:
    at, room = 0, MAX_UNPACKED_BYTES
    while at <= len(store) - 8:
        version, kind, size = struct.unpack_from("<HHI", store, at)
        at += 8
        if kind == _STORED_PICTURE:
            picture = _unpacked(store[at : at + size], room)
            room = max(room - len(picture), 1)
            yield picture
        at += 0 if version & _CONTAINER == _CONTAINER else size


def _unpacked(entry: bytes, most_bytes: int) -> bytes:
    if raster := _RASTER.search(entry, 0, _HEADER_BYTES):
        return entry[raster.start() :]
    try:
        return zlib.decompressobj().decompress(entry[_METAFILE_START:], most_bytes)
    except zlib.error:
        return b""
