"""Small tables for the readers of K matrices, screws and materials."""

from clampcat.clean._output import Output
from clampcat.clean._reference.read import read_reference
from clampcat.extract._model import Cell, Table, Text


def table_of(rows):
    """Rows are lists, or texts with | between the cells. Spans are lost, as in converted text."""
    rows = [row.split("|") if isinstance(row, str) else row for row in rows]
    cells = [
        Cell(at, col, str(text), line=at + 1)
        for at, row in enumerate(rows)
        for col, text in enumerate(row)
        if text
    ]
    return Table(cells, "text", spans_known=False)


def turned(rows):
    rows = [row.split("|") if isinstance(row, str) else row for row in rows]
    width = max(map(len, rows))
    return [[row[col] if col < len(row) else "" for row in rows] for col in range(width)]


def read(*items):
    """Reads tables (lists of rows) and the lines between them as one document; gives its rows by table."""
    out, preceding, contents = Output("a.txt", "Acme"), [], []
    for item in items:
        if isinstance(item, str):
            preceding.append(Text(item))
        else:
            table = item if isinstance(item, Table) else table_of(item)
            contents.append(read_reference(table, len(contents) + 1, preceding, None, out))
            preceding = []
    return {"contents": contents} | {name: rows.to_pylist() for name, rows in out.records.tables().items()}
