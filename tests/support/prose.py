"""Outlines for the prose reader, written as lines: "[AB 1, AB 2]" is a table and "---" a new page."""

from clampcat.clean._outline.build import build_outline
from clampcat.clean._outline.pages import Survey
from clampcat.clean._outline.passages import Filed, cut_passages
from clampcat.clean._output import Output
from clampcat.clean._prose.facts import read_facts
from clampcat.extract._model import Text
from tests.support.grids import grid


def read(*lines):
    """Each series' facts, and the rows written by table."""
    survey, filed, page = Survey(), {}, 1 if "---" in lines else None
    for number, line in enumerate(lines, 1):
        if line == "---":
            page += 1
        elif line.startswith("["):
            filed[len(filed) + 1] = Filed({None: tuple(filter(None, line[1:-1].split(", ")))})
            survey.add_table(grid("20|380\n25|575", page=page, line=number), len(filed))
        else:
            survey.add_line(Text(line, page, number))
    out = Output("a.txt", "Acme")
    passages = cut_passages(build_outline(survey, "a.txt", "Acme"), filed)
    facts = read_facts(passages, [name for each in filed.values() for name in each.series[None]], {}, out)
    return facts, {name: rows.to_pylist() for name, rows in out.records.tables().items()}
