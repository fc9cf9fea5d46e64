"""Writes small documents and reads them back as plain lists."""

from clampcat.extract._model import Problem, ReadOptions, Table, Text
from clampcat.extract._reader import read_document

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
