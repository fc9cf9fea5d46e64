import io

import pypdfium2
import pytest

from clampcat.extract._model import Cell, ReadOptions, Table
from clampcat.extract._second_reading.misdivided import may_be_misdivided
from clampcat.extract._second_reading.reread import reread
from tests.support.documents import cell_with, doubted, grids, joined, read, tables
from tests.support.scans import ROWS, table_pdf

both_readers = pytest.mark.parametrize("reader", ["camelot", "pdfplumber"])


def readings(folder, pdf, reader, **options):
    (first,) = tables(read(folder, pdf, "sheet.pdf", **options))
    return [first], [reread(folder / "sheet.pdf", ReadOptions(**options), first, reader)]


@both_readers
@pytest.mark.parametrize("ruled", [True, False])
def test_a_footnote_mark_stays_out_of_its_value(tmp_path, reader, ruled):
    _, second = readings(tmp_path, table_pdf(ruled=ruled), reader)
    assert (grids(second), doubted(second)) == ([ROWS], [])
    assert (second[0].reader, second[0].page) == (reader, 1)
    assert cell_with(second, "280").marks == ("9",)


@both_readers
def test_hidden_digits_are_a_doubt_and_not_a_value(tmp_path, reader):
    _, second = readings(tmp_path, table_pdf(hidden=True), reader)
    assert grids(second) == [ROWS]
    assert cell_with(second, "74").doubt == f"{reader} reads '747' there"


@both_readers
def test_boxes_are_ours_on_a_turned_and_cropped_page(tmp_path, reader):
    with pypdfium2.PdfDocument(table_pdf()) as document:
        document[0].set_rotation(90)
        document[0].set_cropbox(15, 10, 320, 165)
        document.save(turned := io.BytesIO())
    first, second = readings(tmp_path, turned.getvalue(), reader)
    assert grids(second) == [ROWS]
    ours, theirs = cell_with(first, "131").box, cell_with(second, "131").box
    assert theirs[0] < (ours[0] + ours[2]) / 2 < theirs[2]
    assert theirs[1] < (ours[1] + ours[3]) / 2 < theirs[3]


@both_readers
def test_a_protected_file(tmp_path, reader):
    assert grids(readings(tmp_path, table_pdf(password="open"), reader, password="open")[1]) == [ROWS]


def test_only_a_pdf_has_a_second_reading(tmp_path):
    assert readings(tmp_path, joined(), "camelot")[1] == [None]


@pytest.mark.parametrize(
    ("changed", "expected"),
    [
        ("20|47|280", False),
        ("20 x 47|47|4 600", False),
        ("20 47||280", True),
        ("20|47,5 280|3", True),
        ("20||280", True),
    ],
)
def test_only_an_irregular_grid_is_worth_a_second_reading(changed, expected):
    rows = ["d|D|Mt", changed, "22|47|310", "25|50|400"]
    cells = [Cell(r, c, text) for r, row in enumerate(rows) for c, text in enumerate(row.split("|")) if text]
    assert may_be_misdivided(Table(cells, "pdfium")) is expected
