"""Blocks as JSON lines, one block a line, so that the files of several page ranges can be concatenated."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import MISSING, fields
from operator import attrgetter
from typing import Any, BinaryIO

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
        line = json.dumps(record, ensure_ascii=False, separators=(",", ":"), default=_record)
        # A lone surrogate becomes its own JSON escape.
        file.write(line.encode("utf-8", "backslashreplace") + b"\n")


def read_blocks(file: BinaryIO) -> Iterator[Block]:
    for number, line in enumerate(file, 1):
        try:
            block = _block(json.loads(line))
        except (ValueError, TypeError, KeyError, AttributeError) as error:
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


def _block(record: dict[str, Any]) -> Block:
    kind = _KINDS[record.pop("type")]
    for key in record.keys() & {"cells", "figures"}:
        record[key] = [Cell(**_with_tuples(cell)) for cell in record[key]]
    return kind(**_with_tuples(record))


def _with_tuples(record: dict[str, Any]) -> dict[str, Any]:
    for key in ("box", "marks", "bookmarks"):
        if key in record:
            record[key] = tuple(record[key])
    return record
