"""Outlines for the prose reader, written as lines: "[AB 1, AB 2]" is a table and "---" a new page."""

from clampcat.clean._output import Output
from clampcat.clean._prose.facts import read_facts
from clampcat.clean._prose.outline import RatedTable
from clampcat.extract._model import Text


def read(*lines):
    """Each series' facts, and the rows written by table."""
    outline, page = [], 1 if "---" in lines else None
    for number, line in enumerate(lines, 1):
        if line == "---":
            page += 1
        elif line.startswith("["):
            outline.append(RatedTable(tuple(filter(None, line[1:-1].split(", "))), page, number))
        else:
            outline.append(Text(line, page, number))
    out = Output("a.txt", "Acme")
    facts = read_facts(outline, out)
    return facts, {name: rows.to_pylist() for name, rows in out.records.tables().items()}
