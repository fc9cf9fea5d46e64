"""Drops a random row, column or table inside the readers, and expects the ledger to notice."""

import random
from dataclasses import replace

import pytest

from clampcat.clean._ratings.read import grids as ratings_reader
from clampcat.extract import ReadOptions, read_document
from clampcat.extract._cells import rows as row_reader
from clampcat.extract._layout import steps
from tests.support.checked import assemblies
from tests.support.grids import clean, findings
from tests.support.pdf_pages import Page

LABELS = {
    "inner_diameter_mm": "d mm",
    "outer_diameter_mm": "D mm",
    "width_mm": "B mm",
    "torque_nm": "Torque Nm",
    "axial_force_kn": "Force kN",
    "screw_size": "Screws",
    "weight_kg": "Weight kg",
    "l1_mm": "e mm",
}
SERIES = {
    f"Locking assembly AB {number}": [list(LABELS.values()), *([str(row[n]) for n in LABELS] for row in rows)]
    for number, rows in ((12, assemblies()[:8]), (14, assemblies()[6:]))
}


def write_pdf(path):
    page = Page(path)
    for top, (title, rows) in zip((60, 300), SERIES.items(), strict=True):
        page.text(50, top, title, font="Helvetica-Bold", size=14)
        page.table(rows, y=top + 30, rules="horizontal")
    page.save()


def written(title, row, start="", end="\n"):
    def write(path):
        tables = (title.format(name) + start + "".join(map(row, rows)) + end for name, rows in SERIES.items())
        path.write_text("".join(tables), "utf-8")

    return write


WRITERS = {
    "pdf": write_pdf,
    "csv": written("{}\n", lambda row: ";".join(row) + "\n"),
    "md": written("# {}\n\n", lambda row: f"| {' | '.join(row)} |\n"),
    "html": written("<h1>{}</h1>\n", lambda row: f"<tr><td>{'<td>'.join(row)}\n", "<table>\n", "</table>\n"),
}


@pytest.fixture(scope="module", params=WRITERS)
def document(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("losses") / f"sheet.{request.param}"
    WRITERS[request.param](path)
    return path


class Loss:
    """Takes a part out of one of the two tables, and remembers its cells."""

    def __init__(self, part, seed):
        self.part, self.rng, self.cells = part, random.Random(seed), []
        self.rows = self.rng.choice([len(rows) for rows in SERIES.values()])
        self.row, self.col = self.rng.randrange(1, self.rows), self.rng.randrange(len(LABELS))

    def of(self, table):
        if table is None or table.row_count != self.rows:
            return table
        lost = {
            "row": lambda c: c.row == self.row,
            "column": lambda c: c.col == self.col,
            "table": lambda c: True,
        }
        self.cells = [cell for cell in table.cells if lost[self.part](cell) and cell.row]
        return replace(table, cells=[cell for cell in table.cells if not lost[self.part](cell)])


def cleaned(document):
    blocks = read_document(document, ReadOptions())
    return clean(*(block for block in blocks if getattr(block, "cells", True)))


def assert_noticed(result, loss):
    unplaced = result["unplaced_figures"]
    assert loss.cells
    for cell in loss.cells:
        here = [row for row in unplaced if row["printed"] == cell.text]
        if cell.box:
            assert any(
                abs(row["left_pt"] - cell.box[0]) + abs(row["top_pt"] - cell.box[1]) < 3 for row in here
            )
        else:
            assert cell.line in [row["line"] for row in here]
    assert sum(row["unplaced"] for row in result["page_figures"]) >= len(loss.cells)
    assert [finding for finding in findings(result) if finding["row_id"] is None]


def test_nothing_is_reported_without_a_loss(document):
    result = cleaned(document)
    assert (len(result["ratings"]), result["unplaced_figures"], findings(result)) == (20, [], [])


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("part", ["row", "column", "table"])
def test_a_loss_while_extracting(document, monkeypatch, part, seed):
    loss = Loss(part, seed)
    for module, name in ((steps, "make_table"), (row_reader, "_table")):
        made = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *arguments, made=made: loss.of(made(*arguments)))
    assert_noticed(cleaned(document), loss)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("part", ["row", "column", "table"])
def test_a_loss_while_cleaning(document, monkeypatch, part, seed):
    loss, split = Loss(part, seed), ratings_reader.split_subtables
    monkeypatch.setattr(ratings_reader, "split_subtables", lambda table, *rest: split(loss.of(table), *rest))
    assert_noticed(cleaned(document), loss)
