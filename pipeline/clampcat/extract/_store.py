"""Blocks as JSON lines, one block a line, so that the files of several page ranges can be concatenated.

A cell is an object, or `[row, col, text, box]` if it has no more to say, like nearly every cell of a PDF.
"""

import json
from collections.abc import Iterable, Iterator
from dataclasses import MISSING, fields
from operator import attrgetter
from typing import Any, BinaryIO

import msgspec

from clampcat._base.errors import DocumentError
from clampcat.extract._model import Block, Cell, Problem, Table, Text

_KINDS: dict[str, type[Block]] = {"text": Text, "table": Table, "problem": Problem}
_DEFAULTS = {
    kind: [(field.name, field.default) for field in fields(kind)] for kind in (Cell, *_KINDS.values())
}
_rare_fields = attrgetter(*(name for name, _ in _DEFAULTS[Cell] if name not in ("row", "col", "text", "box")))
_USUAL = _rare_fields(Cell(0, 0, ""))


def write_blocks(blocks: Iterable[Block], file: BinaryIO) -> None:
    for block in blocks:
        record = {"type": type(block).__name__.lower(), **_record(block)}
        for key in record.keys() & {"cells", "figures"}:
            record[key] = list(map(_stored_cell, record[key]))
        file.write(_encoded(record) + b"\n")


def read_blocks(file: BinaryIO) -> Iterator[Block]:
    for number, line in enumerate(file, 1):
        try:
            block = _block(_decoded(line))
        except (ValueError, TypeError, KeyError, AttributeError) as error:
            name = getattr(file, "name", "extracted blocks")
            raise DocumentError(f"{name}: line {number}: not a block that extract wrote") from error
        yield block


def _stored_cell(cell: Cell) -> object:
    is_plain = cell.box and _rare_fields(cell) == _USUAL
    return (cell.row, cell.col, cell.text, cell.box) if is_plain else _record(cell)


def _record(item: Block | Cell) -> dict[str, Any]:
    """The fields that differ from their defaults."""
    return {
        name: value
        for name, default in _DEFAULTS[type(item)]
        if (value := getattr(item, name)) != default or default is MISSING
    }


def _block(record: dict[str, Any]) -> Block:
    kind = _KINDS[record.pop("type")]
    for key in record.keys() & {"cells", "figures"}:
        record[key] = list(map(_cell, record[key]))
    return kind(**_with_tuples(record))


def _cell(stored: list[Any] | dict[str, Any]) -> Cell:
    if isinstance(stored, dict):
        return Cell(**_with_tuples(stored))
    row, col, text, box = stored
    return Cell(row, col, text, 1, 1, tuple(box))


def _with_tuples(record: dict[str, Any]) -> dict[str, Any]:
    for key in ("box", "marks", "bookmarks"):
        if key in record:
            record[key] = tuple(record[key])
    return record


def _encoded(record: dict[str, Any]) -> bytes:
    try:
        return msgspec.json.encode(record, enc_hook=float)  # NumPy's numbers
    except UnicodeEncodeError:  # a lone surrogate, which only the slower library escapes
        return json.dumps(record).encode()


def _decoded(line: bytes) -> Any:
    try:
        return msgspec.json.decode(line)
    except msgspec.DecodeError:
        return json.loads(line)
