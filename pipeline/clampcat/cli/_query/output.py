"""Prints query results. No cell is ever cut short: a table that is too wide changes its shape."""

import json
import math
import shutil
import sys
import textwrap
from collections.abc import Sequence
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, Any

from clampcat.cli._console import plain

if TYPE_CHECKING:
    import pandas as pd

Record = dict[str, Any]

_GAP = "  "


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


def records(frame: "pd.DataFrame") -> list[Record]:
    """The rows as plain Python values, with None for what is missing."""
    filled = frame.astype(object).where(frame.notna(), None)
    names = list(frame.columns)
    return [dict(zip(names, map(_plain_value, row), strict=True)) for row in filled.to_numpy()]


def _plain_value(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list):
        return [_plain_value(item) for item in value]
    if isinstance(value, dict):
        return {str(key): _plain_value(item) for key, item in value.items()}
    if isinstance(value, Decimal):
        value = float(value)
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return value if value is None or isinstance(value, int | float) else str(value)


def print_data(frame: "pd.DataFrame", form: Format) -> None:
    """JSON or CSV, and nothing else, on standard output."""
    rows = records(frame)
    if form is Format.json:
        print(json.dumps(rows, indent=2))
        return
    from clampcat.query import write_csv

    sys.stdout.flush()
    write_csv(list(frame.columns), (list(row.values()) for row in rows), sys.stdout.buffer, german=False)


def _width() -> int:
    return max(shutil.get_terminal_size().columns, 40)


def tell(text: str = "", *, indent: str = "", stderr: bool = False) -> None:
    """A paragraph, wrapped between words. `indent` stands before the lines after the first."""
    lines = textwrap.wrap(
        plain(text), _width(), subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )
    print("\n".join(lines), file=sys.stderr if stderr else sys.stdout)


def cell(value: object, sign: str = "") -> str:
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:{sign}.10g}" if value else "0"
    return " ".join(plain(value).split())


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]], left: Sequence[int] = (0,)) -> None:
    """The columns in `left` are text. A header may have a second line, after a newline."""
    heads = [[*plain(name).split("\n", 1), ""][:2] for name in header]
    lines = [line for line in zip(*heads, strict=True) if any(line)] + [tuple(row) for row in rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(len(lines) - len(rows), tuple("-" * width for width in widths))
    spare = _width() - sum(widths)
    if spare < len(widths) - 1 and rows:
        _print_records([" ".join(head).strip() for head in heads], rows)
        return
    gap = _GAP if spare >= len(_GAP) * (len(widths) - 1) else " "
    for line in lines:
        cells = (f"{text:{'<' if i in left else '>'}{widths[i]}}" for i, text in enumerate(line))
        print(gap.join(cells).rstrip())


def _print_records(names: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    width = max(map(len, names))
    for number, row in enumerate(rows):
        if number:
            print()
        for name, text in zip(names, row, strict=True):
            tell(f"{name:<{width}}{_GAP}{text}", indent=" " * min(width + len(_GAP), _width() // 2))


def marked(row_id: str, status: str, stale: bool) -> str:
    return cell(row_id) + (" !" if status != "ok" else "") + (" ~" if stale else "")


def print_marks(rows: Sequence[Record], prefix: str = "") -> None:
    """Explains the marks that `marked` made."""
    for row in rows:
        if row[f"{prefix}status"] != "ok":
            why = row[f"{prefix}warnings"] or "It has a warning."
            tell(f"! {row[f'{prefix}row_id']} is judged on the safe side: {why}", indent="  ")
    if any(row[f"{prefix}stale"] for row in rows):
        tell("~ Stale: from an earlier build, as the document can no longer be read.", indent="  ")


class SourceNumbers:
    """Numbers the documents, so that a source fits in a narrow column."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

    def cite(self, document: str, page: int | None, line: int | None) -> str:
        number = self._numbers.setdefault(document, len(self._numbers) + 1)
        return f"[{number}]" + (f" p{page}" if page else f" L{line}" if line else "")

    def print_legend(self) -> None:
        for document, number in self._numbers.items():
            tell(f"[{number}] {document}", indent="    ")
