"""Blocks as JSON lines, one block a line, so that the files of several page ranges can be concatenated."""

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
            record[key] = list(map(_record, record[key]))
        file.write(_encoded(record) + b"\n")


def read_blocks(file: BinaryIO) -> Iterator[Block]:
    for number, line in enumerate(file, 1):
        try:
            record = _decoded(line)
            block = msgspec.convert(record, _KINDS[record["type"]])
        except (ValueError, TypeError, KeyError, msgspec.ValidationError) as error:
            name = getattr(file, "name", "extracted blocks")
            raise DocumentError(f"{name}: line {number}: not a block that extract wrote") from error
        yield block


def _record(item: Block | Cell) -> dict[str, Any]:
    """The fields that differ from their defaults."""
    if type(item) is Cell and item.box and _rare_fields(item) == _USUAL:  # nearly every cell of a PDF
        return {"row": item.row, "col": item.col, "text": item.text, "box": item.box}
    return {
        name: value
        for name, default in _DEFAULTS[type(item)]
        if (value := getattr(item, name)) != default or default is MISSING
    }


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
