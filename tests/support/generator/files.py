"""Writes a sheet as a workbook, a CSV file, a web page or Markdown."""

import csv
import re
from collections.abc import Iterator
from dataclasses import replace
from html import escape
from pathlib import Path
from random import Random

from openpyxl import Workbook

from clampcat.extract._model import Cell
from tests.support.generator.sheet import Grid, Line, Sheet


def plain(text: str) -> str:
    return text.replace("_", "")


def _on_one_grid(sheet: Sheet) -> Iterator[Cell]:
    top = 0
    for item in (item for page in sheet.pages for item in page):
        if isinstance(item, Line):
            yield Cell(top, 0, item.text)
            top += 2
            continue
        rows, cols = item.shape
        for grid, left in ((item, 0), (item.beside, cols + 1)):
            for cell in grid.cells if grid else ():
                yield replace(cell, row=top + cell.row, col=left + cell.col, text=plain(cell.text))
        top += rows + 1


def write_xlsx(sheet: Sheet, path: Path, rng: Random) -> None:
    book, has_numbers = Workbook(), rng.random() < 0.8
    for cell in _on_one_grid(sheet):
        row, col = cell.row + 1, cell.col + 1
        book.active.cell(row, col, cell.number if has_numbers and cell.number else cell.text)
        if cell.rowspan * cell.colspan > 1:
            book.active.merge_cells(None, row, col, row + cell.rowspan - 1, col + cell.colspan - 1)
    book.save(path)


def write_csv(sheet: Sheet, path: Path, rng: Random) -> None:
    texts = {(cell.row, cell.col): cell.text.replace("\n", " ") for cell in _on_one_grid(sheet)}
    rows, cols = (max(key[axis] for key in texts) + 1 for axis in (0, 1))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, delimiter=rng.choice(";,\t"))
        writer.writerows([texts.get((row, col), "") for col in range(cols)] for row in range(rows))


def write_html(sheet: Sheet, path: Path, _: Random) -> None:
    body = []
    for item in (item for page in sheet.pages for item in page):
        if isinstance(item, Line):
            tag = f"h{item.level}" if item.is_title else "p"
            body.append(f"<{tag}>{escape(item.text)}</{tag}>")
        else:
            body += [_table(grid) for grid in (item, item.beside) if grid]
    path.write_text(f'<!doctype html><meta charset="utf-8"><body>{"".join(body)}</body>', encoding="utf-8")


def write_markdown(sheet: Sheet, path: Path, _: Random) -> None:
    """As Docling does: one level for all headings, and no pages."""
    parts = []
    for item in (item for page in sheet.pages for item in page):
        if isinstance(item, Line):
            parts.append("## " * item.is_title + item.text)
            continue
        height, width = item.shape
        texts = {(cell.row, cell.col): plain(cell.text) for cell in item.cells}
        rows = [[texts.get((row, col), "") for col in range(width)] for row in range(height)]
        parts.append("\n".join(f"| {' | '.join(row)} |" for row in (rows[0], ["---"] * width, *rows[1:])))
    path.write_text("\n\n".join(parts), encoding="utf-8")


def _table(grid: Grid) -> str:
    height, width = grid.shape
    slots = [["<td></td>"] * width for _ in range(height)]
    for cell in grid.cells:
        for row in range(cell.row, cell.row + cell.rowspan):
            slots[row][cell.col : cell.col + cell.colspan] = [""] * cell.colspan
        tag = "th" if cell.row < grid.header_rows else "td"
        text = re.sub(r"_(\w+)", r"<sub>\1</sub>", escape(cell.text)).replace("\n", "<br>")
        slots[cell.row][cell.col] = f'<{tag} rowspan="{cell.rowspan}" colspan="{cell.colspan}">{text}</{tag}>'
    return "<table>" + "".join(f"<tr>{''.join(row)}</tr>" for row in slots) + "</table>"
