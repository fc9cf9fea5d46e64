"""Prints query results."""

import json
import math
import sys
from collections.abc import Sequence
from decimal import Decimal
from enum import StrEnum
from typing import TYPE_CHECKING, Any

from clampcat.cli._console import plain
from clampcat.cli._table import tell

if TYPE_CHECKING:
    import pandas as pd

Record = dict[str, Any]

_DIGITS = 6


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


def cell(value: object, sign: str = "") -> str:
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:{sign}.10g}" if value else "0"
    return " ".join(plain(value).split())


def measure(value: float | None, sign: str = "") -> str:
    """A figure without the digits that only its conversion from another unit gave it."""
    if not value:
        return cell(value)
    return cell(float(round(value, max(_DIGITS - 1 - math.floor(math.log10(abs(value))), 0))), sign)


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
