"""Tables typed as text, cleaned without any file."""

from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat.clean._document import clean_document
from clampcat.extract._model import Cell, Table, Text

# d, D, B, torque, force, pw, pn, screws, thread, tightening torque, weight
PARTS = [
    (20, 47, 34, 380, 38, 295, 125, 5, 6, 14, 0.3),
    (25, 50, 34, 575, 46, 285, 142, 6, 6, 14, 0.35),
    (35, 60, 34, 1050, 60, 270, 157, 8, 6, 14, 0.4),
    (45, 75, 41, 2205, 98, 290, 174, 7, 8, 35, 0.6),
    (60, 90, 41, 3360, 112, 245, 163, 8, 8, 35, 0.8),
    (80, 120, 50, 7160, 179, 250, 167, 8, 10, 70, 1.8),
]


def grid(text, spans_known=False, page=None, line=1, reader="text"):
    """Cells are separated by |. With spans, < continues the cell to the left and ^ the one above."""
    cells, slots = [], {}
    for row, printed in enumerate(text.strip("\n").split("\n")):
        for col, content in enumerate(part.strip().replace("\\n", "\n") for part in printed.split("|")):
            if content in ("<", "^"):
                cell = slots[row, col] = slots[(row, col - 1) if content == "<" else (row - 1, col)]
                cell.rowspan, cell.colspan = row - cell.row + 1, max(cell.colspan, col - cell.col + 1)
            elif content:
                slots[row, col] = Cell(row, col, content, line=None if page else line + row)
                cells.append(slots[row, col])
    return Table(cells, reader, page=page, line=None if page else line, spans_known=spans_known)


def body(template, parts=PARTS):
    """A line for each part. The template is a function of the figures' names."""
    names = ("d", "D", "B", "M", "F", "pw", "pn", "z", "thread", "Ms", "kg")
    return "\n".join(template.format(**dict(zip(names, part, strict=True))) for part in parts)


def clean(*blocks, vocabulary=None, reread=None, **sidecar):
    """Every table of the result as a list of rows. A string of one line is text, a longer one a table."""
    made = [(grid(b) if "\n" in b else Text(b)) if isinstance(b, str) else b for b in blocks]
    tables = clean_document("doc.txt", made, Sidecar(**sidecar), vocabulary or Vocabulary(), reread)
    return {name: table.to_pylist() for name, table in tables.items()}


def column(result, name):
    return [row[name] for row in result["ratings"]]


def findings(result, check=None):
    return [
        f for f in result["findings"] if f["check_name"] == check or (not check and f["severity"] != "note")
    ]
