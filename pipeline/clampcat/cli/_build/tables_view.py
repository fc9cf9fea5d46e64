"""A table as JSON, and as a grid for the terminal."""

from typing import Any

from clampcat.cli._console import say
from clampcat.cli._table import print_table
from clampcat.extract import Cell, Problem, Table

_RAISE = str.maketrans("0123456789()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾")
_WIDEST_COLUMN = 24


def place(block: Table | Problem) -> str:
    sheet = block.sheet if isinstance(block, Table) else None
    parts = {"sheet": sheet, "page": block.page, "row" if sheet else "line": block.line}
    return ", ".join(f"{name} {value}" for name, value in parts.items() if value)


def table_json(table: Table) -> dict[str, Any]:
    where = {"line": table.line, "sheet": table.sheet}
    return {
        "page": table.page,
        **{key: value for key, value in where.items() if value},
        "cells": [_cell_json(cell) for cell in table.cells],
    }


def _cell_json(cell: Cell) -> dict[str, Any]:
    found: dict[str, Any] = {
        "row": cell.row,
        "col": cell.col,
        "rowspan": cell.rowspan,
        "colspan": cell.colspan,
        "text": cell.text,
    }
    if cell.marks:
        # The space keeps 250 with footnote 9 from reading as 2509.
        found["text"] = " ".join((cell.text, *cell.marks))
        found["marks"] = cell.marks
    if cell.confidence is not None:
        found["confidence"] = cell.confidence
    if cell.doubt:
        found["doubt"] = cell.doubt
    return found


def print_grid(title: str, table: Table) -> None:
    """Lines are never cut to the terminal's width: a shortened figure would be a wrong one."""
    say(f"{title}: {place(table)}; {table.row_count} rows, {table.col_count} columns", "bold")
    rows = [
        ["\n".join(_lines(cell, row, col)) for col, cell in enumerate(slots)]
        for row, slots in enumerate(table.grid())
    ]
    print_table((), rows, (), gap=" │ ", fit=False)
    for cell in table.cells:
        if cell.doubt:
            say(f"? row {cell.row + 1}, column {cell.col + 1}, {cell.text!r}: {cell.doubt}", "yellow")
    say()


def _lines(cell: Cell | None, row: int, col: int) -> list[str]:
    if cell is None:
        return [""]
    if (cell.row, cell.col) != (row, col):
        return ["←" if cell.row == row else "↑"]
    text = cell.text + " ".join(cell.marks).translate(_RAISE) + (" ?" if cell.doubt else "")
    if len(text) <= _WIDEST_COLUMN:
        return text.split("\n")
    from textwrap import wrap

    return [
        part for line in text.split("\n") for part in wrap(line, _WIDEST_COLUMN, break_long_words=False)
    ] or [""]
