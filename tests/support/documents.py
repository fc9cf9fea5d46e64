"""Writes small documents and reads them back as plain lists."""

import io
import zipfile
from functools import cache
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from clampcat.extract._model import Problem, ReadOptions, Table, Text
from clampcat.extract._reader import read_document

OFFICE_FILES = Path(__file__).parents[1] / "extract" / "data"  # made up, and saved by LibreOffice
ROWS = [
    ["d x D", "Größe", "Mt Nm", "pw N/mm²", "Gewicht"],
    ["20 x 47", "M6", "280", "225", "0,2"],
    ["22 x 47", "M6", "310", "210", "0,25"],
    ["50 x 80", "M8", "1.850", "195", "0,6"],
    ["55 x 85", "M8", "2.270", "200", "0,7"],
]


def joined(rows=ROWS, separator=";"):
    return "".join(separator.join(row) + "\n" for row in rows)


def read(folder, content, name="sheet.txt", **options):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return list(read_document(path, ReadOptions(**options)))


def tables(blocks):
    return [block for block in blocks if isinstance(block, Table)]


def texts(blocks):
    return [block.text for block in blocks if isinstance(block, Text)]


def problems(blocks):
    return [block.message for block in blocks if isinstance(block, Problem)]


def grids(blocks):
    """A merged cell's text stands in every slot that it covers."""
    return [[[cell.text if cell else "" for cell in row] for row in table.grid()] for table in tables(blocks)]


def cell_with(blocks, text):
    return next(cell for table in tables(blocks) for cell in table.cells if cell.text == text)


def doubted(blocks):
    return [cell.text for table in tables(blocks) for cell in table.cells if cell.doubt]


def changed_archive(data, change):
    """The archive with `change(name, content)` giving each part's new name and content."""
    changed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(changed, "w") as target:
        for name in source.namelist():
            target.writestr(*change(name, source.read(name)))
    return changed.getvalue()


@cache
def picture(of_a_table):
    """A PNG of ruled figures, or of a logo."""
    image = Image.new("L", (640, 260), 255)
    pen, font = ImageDraw.Draw(image), ImageFont.load_default(20)
    if of_a_table:
        for row in range(7):
            values = (
                ["d mm", "D mm", "Mt Nm", "Fa kN"]
                if not row
                else [20 + row, 47 + row, 280 + 31 * row, 28 + row]
            )
            for col, value in enumerate(values):
                pen.text((30 + 150 * col, 15 + 33 * row), str(value), 0, font)
    else:
        pen.ellipse((40, 30, 240, 230), 60)
        pen.text((280, 100), "ACME 2000", 0, ImageFont.load_default(60))
    image.save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def without_ocr(monkeypatch):
    monkeypatch.setattr("clampcat.extract._ocr.page.available", lambda: False)
