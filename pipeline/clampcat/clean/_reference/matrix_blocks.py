"""Finds the rectangles of K values in a grid, by the form of the values alone."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from statistics import median

from clampcat._vocabulary.numbers import is_dash
from clampcat.clean._reference.grid import UNREADABLE, Grid, GridLine, distinct, transposed
from clampcat.extract import Cell, Table

# Three decimals at most: 1.4301 is a steel.
_FACTOR = re.compile(r"\d{1,2}(?:[.,] ?\d{1,3})?")
_TYPICAL = re.compile(r"[12][.,] ?\d")
_STEEL = re.compile(r"1\.\d{4}")
_SAMPLE, _NEIGHBOURS = 60, 8  # cells
_FEWEST_TYPICAL, _TYPICAL_SHARE = 4, 0.2  # of the sample
_MOST_LABELS_OF_COLUMN = 4
_LEAST_FILLED_SHARE = 1 / 3  # of a row's slots
_GREATEST_USUAL_K, _GREATEST_K = 5, 100


@dataclass(frozen=True)
class MatrixBlock:
    """Rows and columns of K values, and those beside them that may hold their labels."""

    rows: list[int]
    cols: list[int]
    label_rows: list[int]
    label_cols: list[int]


def may_be_matrix(table: Table) -> bool:
    """A quick look at a sample of the cells: most K lie between 1 and 3."""
    step = len(table.cells) // _SAMPLE + 1
    starts = range(0, len(table.cells), _NEIGHBOURS * step)
    sample = [cell for at in starts for cell in table.cells[at : at + _NEIGHBOURS]]
    typical = sum(bool(_TYPICAL.match(cell.text)) for cell in sample)
    return typical >= max(_FEWEST_TYPICAL, int(_TYPICAL_SHARE * len(sample)))


def find_blocks(grid: Grid) -> Iterator[MatrixBlock]:
    """Blocks may be stacked, each under a caption or header, or stand side by side."""
    columns = transposed(grid)
    used = [col for col, line in enumerate(columns) if any(line)]
    body = {col for col in used if _is_body_column(columns[col])}
    kinds = [_row_kind([line[col] for col in body]) for line in grid]
    rows: set[int] = set()
    for row, kind in enumerate(kinds):
        # Dashes under a header are its units; under values they are values.
        if kind == "values" or (kind == "gaps" and row - 1 in rows):
            rows.add(row)
    col_runs = _runs(used, body)
    for label_rows, block_rows in _runs([row for row, line in enumerate(grid) if any(line)], rows):
        for label_cols, block_cols in col_runs:
            yield MatrixBlock(block_rows, block_cols, label_rows, label_cols)


def _runs(positions: list[int], body: set[int]) -> list[tuple[list[int], list[int]]]:
    """Each run of body positions with the other positions before it; the last also gets those after it."""
    runs: list[tuple[list[int], list[int]]] = []
    labels: list[int] = []
    for inside, run in groupby(positions, body.__contains__):
        members = list(run)
        if inside:
            runs.append((labels, members))
        labels = [] if inside else members
    if runs:
        runs[-1][0].extend(labels)
    return runs


def _small_number(cell: Cell) -> float | None:
    if cell.number is not None and not _STEEL.fullmatch(cell.text):
        return cell.number if cell.number < _GREATEST_K else None
    return float(cell.text.replace(",", ".").replace(" ", "")) if _FACTOR.fullmatch(cell.text) else None


def _is_body_column(line: GridLine) -> bool:
    cells = distinct(line)
    values = [value for cell in cells if (value := _small_number(cell)) is not None]
    dashes = sum(is_dash(cell.text) for cell in cells)
    if dashes > max(len(values), 1) and dashes * 2 >= len(cells):
        return True
    return 2 * (len(values) + dashes) >= len(cells) - _MOST_LABELS_OF_COLUMN and _mostly_factors(values)


def _row_kind(slots: GridLine) -> str:
    cells = distinct(slots)
    values = [value for cell in cells if (value := _small_number(cell)) is not None]
    gaps = sum(is_dash(cell.text) or UNREADABLE in cell.text for cell in cells)
    if not cells or 2 * (len(values) + gaps) < len(cells) or len(cells) < _LEAST_FILLED_SHARE * len(slots):
        return "labels"
    if _mostly_factors(values):
        return "values"
    return "gaps" if gaps else "labels"


def _mostly_factors(values: list[float]) -> bool:
    return bool(values) and 1 < median(values) < _GREATEST_USUAL_K
