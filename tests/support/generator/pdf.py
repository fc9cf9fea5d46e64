"""Draws a sheet as a PDF. The page grows to hold what is on it."""

import re
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path
from random import Random
from textwrap import wrap

from reportlab.lib.pagesizes import A4
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from clampcat.extract._model import Cell
from tests.support.generator.columns import wordings
from tests.support.generator.features import Features
from tests.support.generator.figures import THIN_SPACE
from tests.support.generator.sheet import Grid, Line, Sheet

FONTS = {
    "Helvetica": ("Helvetica", "Helvetica-Bold"),
    "Times": ("Times-Roman", "Times-Bold"),
    "Vera": ("Vera", "VeraBd"),
}
MARGIN, GAP, DRAWING, SIDE_TEXT = 40, 24, 70, 160
TITLE_SIZES = {1: 18, 2: 13, 3: 10}
RUN = re.compile(rf"_\w+|\^\w+|{THIN_SPACE}|[^_^{THIN_SPACE}]+")

for _name in FONTS["Vera"]:
    pdfmetrics.registerFont(TTFont(_name, f"{_name}.ttf"))


@dataclass
class Pen:
    """Its y runs down from the top of the page."""

    canvas: Canvas
    features: Features
    size: float
    padding: float
    row_height: float

    def runs(self, text: str, bold: bool, size: float) -> list[tuple[str, float, float, float]]:
        """Text, size, rise and width of each run. A thin space is a gap without a glyph."""
        font, runs = FONTS[self.features.font][bold], []
        for run in RUN.findall(text):
            rise = {"_": -0.2, "^": 0.35}.get(run[0], 0) * size
            shown, own = (run[1:], 0.68 * size) if rise else (run.strip(THIN_SPACE), size)
            runs.append((shown, own, rise, pdfmetrics.stringWidth(shown, font, own) or 0.18 * size))
        return runs

    def width(self, text: str, bold: bool = False) -> float:
        return sum(run[3] for run in self.runs(text, bold, self.size))

    def write(self, x: float, y: float, text: str, bold: bool = False, size: float | None = None) -> None:
        is_twice = bold and self.features.fault == "twice"
        for shown, own, rise, width in self.runs(text, bold, size or self.size):
            self.canvas.setFont(FONTS[self.features.font][bold], own)
            for shift in (0, 0.25) if is_twice else (0,):
                self.canvas.drawString(x + shift, rise - y, shown)
            x += width

    def is_vertical(self, grid: Grid, cell: Cell) -> bool:
        return self.features.header == "vertical" and cell.row < grid.header_rows

    def measure(self, grid: Grid) -> tuple[list[float], list[float]]:
        """The edges of the columns and of the rows."""
        heights, widths = ([0.0] * count for count in grid.shape)
        for cell in sorted(grid.cells, key=lambda cell: cell.colspan * cell.rowspan):
            lines = _lines(cell)
            width = max(self.width(line, bold=True) for line in lines)
            height = 1.25 * self.size * len(lines)
            if self.is_vertical(grid, cell):
                width, height = height, width
            _widen(widths, cell.col, cell.colspan, width + 2 * self.padding)
            _widen(heights, cell.row, cell.rowspan, height + self.row_height - 1.25 * self.size)
        return [0, *accumulate(widths)], [0, *accumulate(heights)]

    def draw(self, grid: Grid, left: float, top: float) -> None:
        columns, rows = self.measure(grid)
        xs, ys = [left + x for x in columns], [top + y for y in rows]
        self._rule(grid, xs, ys)
        for cell in grid.cells:
            x0, x1, y0, y1 = (
                xs[cell.col],
                xs[cell.col + cell.colspan],
                ys[cell.row],
                ys[cell.row + cell.rowspan],
            )
            bold = cell.row < grid.header_rows or (cell.col == 0 and self.features.fault == "twice")
            if self.is_vertical(grid, cell):
                self.canvas.saveState()
                self.canvas.translate((x0 + x1) / 2 + self.size / 3, 3 - y1)
                self.canvas.rotate(90)
                self.write(0, 0, cell.text, bold)
                self.canvas.restoreState()
                continue
            lines = _lines(cell)
            align = "centre" if cell.colspan > 1 and self.features.align == "right" else self.features.align
            slack = (y1 - y0 - self.row_height - 1.25 * self.size * (len(lines) - 1)) / 2
            shift = {"top": -slack, "bottom": slack}.get(self.features.labels_at, 0)
            middle = (y0 + y1) / 2 + shift * (cell.row < grid.header_rows)
            if self.features.extra == "white_boxes":
                self.canvas.setFillGray(1)
                self.canvas.rect(x0 + 1, 1 - y1, x1 - x0 - 2, y1 - y0 - 2, stroke=0, fill=1)
                self.canvas.setFillGray(0)
            for at, line in enumerate(lines):
                spare = x1 - x0 - 2 * self.padding - self.width(line.partition("^")[0], bold)
                x = x0 + self.padding + spare * {"left": 0, "centre": 0.5, "right": 1}[align]
                y = middle + 1.25 * self.size * (at - (len(lines) - 1) / 2) + 0.33 * self.size
                self.write(x, y, line, bold)

    def _rule(self, grid: Grid, xs: list[float], ys: list[float]) -> None:
        canvas, rules, last = self.canvas, self.features.rules, len(ys) - 1
        canvas.setLineWidth(0.4)
        if rules == "zebra":
            canvas.setFillGray(0.88)
            for start, end in list(zip(grid.size_starts, [*grid.size_starts[1:], last], strict=True))[::2]:
                canvas.rect(xs[0], -ys[end], xs[-1] - xs[0], ys[end] - ys[start], stroke=0, fill=1)
            canvas.setFillGray(0)
        across = {"header": [0, grid.header_rows, last], "horizontal": [0, *grid.size_starts, last]}
        for row in across.get(rules, []):
            canvas.line(xs[0], -ys[row], xs[-1], -ys[row])
        if rules in ("grid", "inner"):
            owner = {
                (row, col): id(cell)
                for cell in grid.cells
                for row in range(cell.row, cell.row + cell.rowspan)
                for col in range(cell.col, cell.col + cell.colspan)
            }
            for row, col in ((row, col) for row in range(last) for col in range(len(xs) - 1)):
                own = owner.get((row, col), 0)
                if row and own != owner.get((row - 1, col)):
                    canvas.line(xs[col], -ys[row], xs[col + 1], -ys[row])
                if col and own != owner.get((row, col - 1)):
                    canvas.line(xs[col], -ys[row], xs[col], -ys[row + 1])
        if rules == "grid":
            canvas.rect(xs[0], -ys[-1], xs[-1] - xs[0], ys[-1] - ys[0])

    def sketch(self, top: float) -> None:
        """A section through a part, with its dimensions' letters."""
        self.canvas.rect(MARGIN + 30, -top - 50, 90, 40)
        self.canvas.line(MARGIN + 30, -top - 40, MARGIN + 120, -top - 20)
        for x, y, text in ((18, 33, "d"), (126, 33, "D"), (70, 6, "B"), (50, 60, "L_1")):
            self.write(MARGIN + x, top + y, text)


def _lines(cell: Cell) -> list[str]:
    return (cell.text + "".join(f"^{mark}" for mark in cell.marks)).split("\n")


def _widen(sizes: list[float], start: int, count: int, needed: float) -> None:
    lack = max(0, needed - sum(sizes[start : start + count]))
    for at in range(start, start + count):
        sizes[at] += lack / count


def write_pdf(sheet: Sheet, path: Path, rng: Random) -> None:
    size = rng.uniform(6.5, 9)
    canvas = Canvas(str(path), invariant=True)
    pen = Pen(canvas, sheet.features, size, size * rng.uniform(0.45, 1.1), size * rng.uniform(1.35, 2))
    has_drawing = rng.random() < 0.4
    for page in sheet.pages:
        placed: list[tuple[Line | Grid, float, float]] = []
        right, top = 0.0, float(MARGIN)
        for item in page:
            placed.append((item, MARGIN, top))
            if isinstance(item, Line):
                top += 26 + DRAWING * has_drawing if item.is_title else 1.4 * size
                continue
            xs, ys = pen.measure(item)
            if item.beside:
                placed.append((item.beside, MARGIN + xs[-1] + GAP, top))
            right = max(right, xs[-1] + (GAP + pen.measure(item.beside)[0][-1] if item.beside else 0))
            top += ys[-1] + GAP
        side = SIDE_TEXT * (sheet.features.extra == "side_text")
        _start_page(pen, max(A4[0], right + side + 2 * MARGIN), max(A4[1], top + MARGIN))
        if side:
            first = next(y for item, _, y in placed if isinstance(item, Grid))
            for at, line in enumerate(wrap(" ".join(wordings()["prose"]["en"] * 2), 26)):
                pen.write(MARGIN + right + GAP, first + (2 + 1.2 * at) * size, line)
        if sheet.features.extra == "footer":
            for x, text in ((0, "24"), (right / 2 - 30, "Edition 03/2031"), (right - 30, "Sheet 2")):
                pen.write(MARGIN + x, top + size, text)
        for item, x, y in placed:
            if isinstance(item, Grid):
                pen.draw(item, x, y + size)
            else:
                own = TITLE_SIZES[item.level] if item.is_title else size
                pen.write(x, y + (12 if item.is_title else size), item.text, item.is_title, own)
                if item.is_title and has_drawing:
                    pen.sketch(y + 24)
        canvas.showPage()
    canvas.save()


def _start_page(pen: Pen, width: float, height: float) -> None:
    canvas, turn = pen.canvas, pen.features.turn
    # With /Rotate, reportlab swaps the sides of the page itself.
    canvas.setPageSize((height, width) if turn == "sideways" else (width, height))
    canvas.setPageRotation(90 if turn == "rotate_key" else 0)
    if turn == "upright":
        canvas.translate(0, height)
    else:
        canvas.rotate(90)
    if pen.features.fault == "watermark":
        canvas.saveState()
        canvas.translate(100, -330)
        canvas.rotate(35)
        canvas.setFillGray(0.82)
        pen.write(0, 0, "DRAFT 2031", size=64)
        canvas.restoreState()
