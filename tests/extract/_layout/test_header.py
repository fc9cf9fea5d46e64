"""Fitting the header to the columns of the body."""

import pytest

from tests.support.pdf_pages import HEADER, ROWS, grid, only_table

LABELS = ["Size", "Width", "Torque", "Force", "Screws"]
UNITS = ["mm", "mm", "Nm", "kN", ""]


def spans(table):
    return {cell.text: (cell.col, cell.colspan) for cell in table.cells}


@pytest.mark.parametrize("align", ["left", "centre", "right"])
@pytest.mark.parametrize("centred", [False, True])
def test_group_labels_without_rules(page, align, centred):
    page.table([LABELS, UNITS, *ROWS], align=align)
    for left, right, label in ((50, 170, "Dimensions"), (170, 290, "Ratings")):
        anchors = {"left": left + 3, "centre": (left + right) / 2, "right": right - 3}
        page.text(anchors["centre" if centred else align], 86, label, "centre" if centred else align)
    page.table([["", "", "", "", "Clamping"]], y=86, align=align)
    table = only_table(page.read())
    assert grid(table)[0][:4] == ["Dimensions", "Dimensions", "Ratings", "Ratings"]
    assert grid(table)[-6:] == [UNITS, *ROWS]


def test_short_rule_under_a_group_label_gives_its_span(page):
    page.table([LABELS, *ROWS], align="right")
    page.text(115, 86, "Data")
    page.line(113, 90, 288, 90)
    assert spans(only_table(page.read()))["Data"] == (1, 3)


def test_bold_group_labels_flush_left_above_rules_and_white_space(page):
    page.text(53, 50, "Dimensions", font="Helvetica-Bold")
    page.text(173, 50, "Performance", font="Helvetica-Bold")
    page.text(293, 50, "Fixing", font="Helvetica-Bold")
    page.table(
        [["", "", "Transmissible", "Axial", ""], ["", "", "torque", "force", ""], ["d", "B", "T", "F", "z"]],
        y=59,
        pitch=9,
    )
    page.table([["mm", "", "Nm", "kN", "–"]], y=104, pitch=16, rules="horizontal")
    page.table(ROWS, y=130, pitch=9)
    table = only_table(page.read())
    assert grid(table)[0][:4] == ["Dimensions", "Dimensions", "Performance", "Performance"]
    assert grid(table)[1][:4] == ["d", "B", "Transmissible\ntorque\nT", "Axial\nforce\nF"]
    assert grid(table)[2:] == [["mm", "", "Nm", "kN", "–"], *ROWS]


def test_spans_in_a_grid(page):
    page.table([["", "", "Torque", "Force", ""], *ROWS])
    for x in (50, 110, 170, 290, 350):
        page.line(x, 76, x, 174)
    page.line(230, 90, 230, 174)
    page.line(170, 90, 290, 90)
    for y in (76, *range(104, 175, 14)):
        page.line(50, y, 350, y)
    page.table([["Size", "Width", "", "", "Screws"]], y=93)
    page.text(173, 86, "Ratings")
    assert grid(only_table(page.read()))[:2] == [["Size", "Width", "Ratings", "Ratings", "Screws"], LABELS]


def test_unit_centred_over_several_columns(page):
    page.table([LABELS, ["", "", "Nm", "", ""], *ROWS], align="centre")
    page.text(110, 114, "mm", "centre")
    assert grid(only_table(page.read()))[1] == ["mm", "mm", "Nm", "", ""]


@pytest.mark.parametrize("rules", ["grid", "none"])
@pytest.mark.parametrize("angle", [90, -90, 50])
def test_turned_labels(page, rules, angle):
    labels = ["Size", "Overall width", "Transmissible torque", "Axial force", "Screws"]
    page.table(ROWS, y=200, align="centre", rules=rules)
    for column, label in enumerate(labels):
        page.turned(80 + 60 * column, 186, label, angle, align="left" if angle > 0 else "right")
    assert grid(only_table(page.read())) == [labels, *ROWS]


def test_turned_label_of_two_lines(page):
    page.table([["d x D", "Width", "", "Force", "Screws"], *ROWS], align="centre")
    page.turned(198, 102, "Tightening")
    page.turned(207, 102, "torque")
    assert grid(only_table(page.read()))[0][2] == "Tightening\ntorque"


def test_label_of_an_empty_column_does_not_move_to_its_neighbour(page):
    rows = [HEADER, *([*row[:1], "", *row[2:]] for row in ROWS)]
    page.table(rows)
    assert grid(only_table(page.read())) == rows


def test_shaded_header_cells_with_white_gaps(page):
    page.table([[""] * 5, *ROWS], align="right")
    for left, right in ((50, 110), (110, 290), (290, 350)):
        page.fill(left + 1, 76, right - 1, 89, 0.2)
    for left in range(50, 350, 60):
        page.fill(left + 1, 91, left + 59, 104, 0.2)
    page.canvas.setFillGray(1)
    page.table([["Bore", "Data", "", "", "Fixing"], LABELS], y=86)
    assert grid(only_table(page.read()))[:2] == [["Bore", "Data", "Data", "Data", "Fixing"], LABELS]


def test_tall_labels_that_end_below_all_others(page):
    page.table([["d x D", "Width", "", "", "Screws"]], y=74)
    for x, top, lines in ((173, 61, "Rated torque at rest T Nm"), (233, 65.5, "Rated force at rest F kN")):
        for number, text in enumerate(lines.split()):
            page.text(x, top + 9 * number, text)
    page.table(ROWS, y=124)
    labels = ["d x D", "Width", "Rated\ntorque\nat\nrest\nT\nNm", "Rated\nforce\nat\nrest\nF\nkN", "Screws"]
    assert grid(only_table(page.read())) == [labels, *ROWS]
