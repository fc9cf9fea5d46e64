"""Titles that stand inside a table: rows across it, and bars at its side."""

from collections import defaultdict
from collections.abc import Sequence

from clampcat.clean._outline.titles import read_title
from clampcat.extract import Cell, Table, Text

_LEAST_REPEATS = 3
_LONGEST_BAND = 120  # characters


def lone_cell(cells: Sequence[Cell]) -> Cell | None:
    """The one thing that a row says. Converters repeat a merged cell in every column."""
    if len(cells) == 1:
        return cells[0]
    repeated = len(cells) >= _LEAST_REPEATS and all(cell.text == cells[0].text for cell in cells)
    return cells[0] if repeated and any(map(str.isalpha, cells[0].text)) else None


def as_line(table: Table, cells: Sequence[Cell]) -> Text:
    lone = lone_cell(cells)
    text = " ".join(" ".join(cell.text.split()) for cell in ([lone] if lone else cells))
    return Text(text, table.page, cells[0].line, table.sheet, cells[0].box)


def is_band(line: Text) -> bool:
    """Whether a row's text names a series or a variant, and so starts a table of its own."""
    title = read_title(line.text) if len(line.text) <= _LONGEST_BAND else None
    return bool(title and (title.names or title.only_variant))


def side_bars(table: Table) -> list[Cell]:
    """A title in the margin may come as an outer column with a single cell."""
    found = []
    for col in {0, table.col_count - 1}:
        cells = [cell for cell in table.cells if cell.col <= col < cell.col + cell.colspan]
        if len(cells) == 1 and cells[0].colspan == 1 and is_band(as_line(table, cells)):
            found += cells
    return found


def without(bars: list[Cell], cells: list[Cell]) -> list[Cell]:
    return [cell for cell in cells if not any(cell is bar for bar in bars)] if bars else cells


def lone_lines(table: Table) -> list[tuple[int, Text]]:
    """The side bars, and each row that has one text, with its number."""
    bars = side_bars(table)
    rows: dict[int, list[Cell]] = defaultdict(list)
    for cell in without(bars, table.cells):
        rows[cell.row].append(cell)
    lines = [(row, as_line(table, cells)) for row, cells in sorted(rows.items()) if lone_cell(cells)]
    worded = [(row, line) for row, line in lines if any(map(str.isalpha, line.text))]
    return [(-1, as_line(table, [bar])) for bar in bars] + worded
