"""What the ledger counts, and which figures outside the tables it reports."""

import pytest

from clampcat.extract._model import Cell, Problem, Text
from tests.support.grids import body, clean, findings, grid
from tests.support.pdf_pages import Page

HEADER = "d mm|D mm|L1 mm|Mt Nm|e mm"
TABLE = f"{HEADER}\n" + body("{d}|{D}|{B}|{M}|{z}")
TITLE = Text("Locking assembly AB 12", line=1, heading=True)


def unplaced(result):
    return [(row["printed"], row["cause"]) for row in result["unplaced_figures"]]


def beside(tmp_path, *lines):
    """The table on a page, and lines of text that the layout has left outside it."""
    page = Page(tmp_path / "page.pdf")
    page.table([line.split("|") for line in TABLE.split("\n")], rules="grid")
    texts = [Text(text, 1, box=(x, y - 6.4, x + 4.5 * len(text), y + 1.6)) for x, y, text in lines]
    return clean(*page.read(), *texts, series="AB 12")


def test_the_counts_of_a_sound_file_add_up():
    result = clean(TITLE, grid(TABLE, line=3), Text("Tighten in 3 steps to 100 %.", line=12))
    (counts,) = result["page_figures"]
    fates = {"in_columns": 24, "in_attributes": 6, "in_other_tables": 0, "in_text": 4, "unplaced": 0}
    assert counts == {"document": "doc.txt", "page": None, "sheet": None, "figures": 34} | fates
    assert findings(result) == []


@pytest.mark.parametrize(
    ("lines", "count"),
    [
        ([(53, 198, "90"), (113, 198, "130"), (233, 198, "8900")], 3),
        ([(380, 114 + 14 * row, f"0.{row * row + 3}") for row in range(6)], 6),
        ([(60, 500, "90 130 50 8900 8")], 1),
        ([(500, 400 + 12 * row, str(7 + row * row)) for row in range(8)], 8),
    ],
    ids=["a row below", "a column beside", "a row far off", "a column far off"],
)
def test_figures_set_like_a_tables_are_reported_with_their_boxes(tmp_path, lines, count):
    result = beside(tmp_path, *lines)
    assert unplaced(result) == [(text, "outside_table") for _, _, text in lines]
    assert [row["left_pt"] for row in result["unplaced_figures"]] == [x for x, _, _ in lines]
    (finding,) = findings(result)
    assert (finding["check_name"], finding["page"], len(lines)) == ("unplaced_figures", 1, count)
    assert f"in the box [{lines[0][0]}, " in finding["message"]


@pytest.mark.parametrize(
    "lines",
    [
        [(400, 130, "12"), (450, 170, "45°"), (420, 300, "0.5"), (300, 780, "17")],
        [(100 + 40 * step, 500, str(200 * step)) for step in range(8)],
        [(60, 400 + 12 * step, str(700 - 100 * step)) for step in range(8)],
        [(53, 198, "1) From size 45 to 80 on request")],
    ],
    ids=["a drawing", "an axis", "an upright axis", "a footnote"],
)
def test_drawings_charts_and_notes_are_no_loss(tmp_path, lines):
    result = beside(tmp_path, *lines)
    assert (unplaced(result), findings(result)) == ([], [])


def test_a_row_left_as_a_line_of_a_text_file_is_reported_with_its_line():
    result = clean(TITLE, grid(TABLE, line=3), Text("90 130 50 8900", line=10))
    assert [(row["line"], row["printed"]) for row in result["unplaced_figures"]] == [(10, "90 130 50 8900")]
    assert "4 figure(s) on line 10 " in findings(result)[0]["message"]


@pytest.mark.parametrize(("torque", "count"), [("Torque Nm 7 160", 1), ("Example: a torque of 150 Nm", 0)])
def test_one_size_of_a_turned_table_left_as_lines(torque, count):
    lines = [Text(text, 2) for text in ("Bore mm", "Width mm", torque, "Weight kg")]
    assert len(findings(clean(grid(TABLE, page=1), *lines, series="AB 12"), "unplaced_figures")) == count


def test_figures_that_a_reader_lost_give_one_finding():
    lost = [Cell(0, col, text, line=10) for col, text in enumerate(["90", "130"])]
    result = clean(TITLE, grid(TABLE, line=3), Problem("lost", line=10, advisory=True, figures=lost))
    assert [(row["line"], row["column_number"]) for row in result["unplaced_figures"]] == [(10, 1), (10, 2)]
    assert [finding["check_name"] for finding in findings(result)] == ["unplaced_figures"]


def test_a_table_that_was_not_understood_is_listed_but_not_reported_twice():
    result = clean(TITLE, grid(TABLE, line=3), grid("foo|bar\nlorem|71\nipsum|13\ndolor|52", line=20))
    assert unplaced(result) == [(text, "not_understood") for text in ("71", "13", "52")]
    assert len([finding for finding in result["findings"] if finding["table_number"] == 2]) == 1


def test_sizes_repeated_by_a_table_of_dimensions_are_placed():
    tables = ("d x D|B mm|e mm\n" + body("{d} x {D}|{B}|{z}"), "d mm|B mm|Mt Nm\n" + body("{d}|{B}|{M}"))
    result = clean(*(grid(text, line=10 * at + 1) for at, text in enumerate(tables)), series="AB 12")
    assert (len(result["ratings"]), unplaced(result)) == (6, [])


def test_half_a_surrogate_pair_beside_a_figure_does_not_stop_the_count():
    lost = Problem("lost", line=10, advisory=True, figures=[Cell(0, 0, "9\ud8350", line=10)])
    assert unplaced(clean(TITLE, grid(TABLE, line=3), lost)) == [("9?0", "not_extracted")]
