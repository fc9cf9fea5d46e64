"""Labels, figures and neighbours that do not line up as a table's usually do."""

import pytest
from reportlab.pdfbase.pdfmetrics import stringWidth

from tests.support.pdf_pages import HEADER, ROWS, grid, only_table, tables

FIGURES = [[f"{19 + 30 * n} x {47 + 30 * n}", str(26 + n), str(29 + 30 * n), str(37 + n)] for n in range(5)]


@pytest.mark.parametrize("padding", [0, 3])
@pytest.mark.parametrize(("labels", "figures"), [("left", "right"), ("right", "left")])
@pytest.mark.parametrize("header", [["d x D", "L1", "L2", "B"], ["", "L1", "L2", "B"]])
def test_labels_and_figures_flush_with_opposite_sides(page, header, labels, figures, padding):
    style = {"width": [50, 34, 34, 34], "padding": padding}
    page.table([header], align=labels, **style)
    page.table(FIGURES, y=114, align=figures, rules="horizontal", **style)
    assert grid(only_table(page.read())) == [header, *FIGURES]


def tabbed(page, header):
    rows = [[str(19 + n), "x", str(47 + n), str(250 + 90 * n), "M", str(6 + 2 * n)] for n in range(5)]
    page.table([header, *rows], width=[30, 17, 22, 50, 50, 22], align="right")
    return grid(only_table(page.read()))


def test_parts_of_a_value_at_tab_stops_are_one_cell(page):
    found = tabbed(page, ["", "", "dxD", "Torque", "", "Size"])
    assert found[:2] == [["dxD", "Torque", "Size"], ["19 x 47", "250", "M 6"]]


def test_parts_with_labels_of_their_own_stay_apart(page):
    found = tabbed(page, ["d", "", "D", "Torque", "Type", "z"])
    assert found[1] == ["19", "x", "47", "250", "M", "6"]


LEFT = [["d", "D", "Torque"], *([str(20 + n), str(47 + n), str(250 + 90 * n)] for n in range(5))]


def beside(page, header):
    right = [header, *([str(10 + n), str(60 + n), str(17 + n)] for n in range(5))]
    page.table(LEFT, width=45)
    page.table(right, x=260, width=45)
    return right


def test_unruled_tables_side_by_side_with_a_title_each(page):
    right = beside(page, ["Screw", "Length", "Key"])
    for x, title in ((53, "Series AB 12"), (263, "Spare screws")):
        page.text(x, 84, title, font="Helvetica-Bold", size=10)
    assert [grid(table) for table in tables(page.read())] == [LEFT, right]


def test_unruled_tables_side_by_side_that_share_a_label(page):
    right = beside(page, ["Size", "d", "Force"])
    assert [grid(table) for table in tables(page.read())] == [LEFT, right]


def test_a_wide_gap_alone_does_not_part_a_table(page):
    right = beside(page, ["Force", "Width", "Mass"])
    assert grid(only_table(page.read())) == [a + b for a, b in zip(LEFT, right, strict=True)]


def test_justified_columns_of_prose_are_no_header(page):
    lines = [
        "Der Ring ist selbstzentrierend und",
        "überträgt große Momente und Kräfte.",
        "Die Flächen sind leicht zu ölen,",
        "kein Fett auf Welle und Nabe geben.",
        "Alle Schrauben über Kreuz anziehen.",
        "Bei der Montage wandert die Nabe",
    ]
    for left in (53, 203):
        for number, line in enumerate(lines):
            words, x = line.split(), left
            space = (140 - stringWidth("".join(words), page.font, page.size)) / (len(words) - 1)
            for word in words:
                x = page.text(x, 25 + 10 * number, word) + space
        page.text(left, 85, "ein wenig auf der Welle.")
    page.table([HEADER, *ROWS])
    assert grid(only_table(page.read())) == [HEADER, *ROWS]


def test_flush_left_label_does_not_run_on_under_the_next_group(page):
    page.table([["", "Screws", "", "Dimensions", ""]], y=72)
    page.table([["Size", "Count", "Tightening", "", ""]], y=86)
    rows = [[str(20 + n), str(8 + n), str(17 + n), str(47 + n), str(28 + n)] for n in range(5)]
    page.table([["d", "z", "TA", "D", "B"], *rows])
    assert ["Size", "Count", "Tightening", "", ""] in grid(only_table(page.read()))


def test_close_labels_that_end_flush_with_their_columns(page):
    header = ["d", "Weight ca.", "max. Speed", "Moment of inertia"]
    widths = [stringWidth(label, page.font, page.size) + 3.6 for label in header]
    rows = [[str(20 + n), str(2 + n), str(900 - n), str(40 + n)] for n in range(5)]
    page.table([header, *rows], width=[30, *widths[1:]], align="right")
    assert grid(only_table(page.read())) == [header, *rows]


@pytest.mark.parametrize("rules", ["none", "book"])
def test_band_between_the_header_and_the_first_row(page, rules):
    sizes = [[str(20 + n), str(47 + n), str(28 + n), str(250 + 90 * n)] for n in range(4)]
    header = ["d", "D", "B", "Torque"]
    page.table([header, ["Type AB 12"], *sizes, ["Type AB 14"], *sizes], width=28, rules=rules)
    found = grid(only_table(page.read()))
    assert (found[0], found[1][0], found[2:6], found[6][0]) == (header, "Type AB 12", sizes, "Type AB 14")


def test_row_of_threads_under_a_wrapped_label_stays_in_a_transposed_table(page):
    upper = [["Bore", "20", "25", "30", "35"], ["Outside", "47", "50", "55", "60"], ["Width", *["28"] * 4]]
    lower = [["Torque", "250", "400", "520", "700"], ["Force", "27", "31", "35", "40"]]
    page.table(upper)
    page.text(53, 142, "Screw")
    page.table([["", "M6", "M6", "M8", "M8"]], y=146.5)
    page.text(53, 151, "thread")
    page.table(lower, y=165)
    assert grid(only_table(page.read())) == [*upper, ["Screw\nthread", "M6", "M6", "M8", "M8"], *lower]


def test_value_over_its_conversion_in_brackets_is_one_cell(page):
    rows = [[str(20 + n), str(47 + n), ""] for n in range(4)]
    page.table([["d", "D", "Torque"], *rows], pitch=24, rules="horizontal")
    for n in range(4):
        page.text(173, 119.5 + 24 * n, str(250 + n))
        page.text(173, 128.5 + 24 * n, f"({184 + n})")
    assert grid(only_table(page.read()))[1:3] == [["20", "47", "250\n(184)"], ["21", "48", "251\n(185)"]]


def test_short_wrapped_label_amid_tall_turned_ones(page):
    labels = ["Shaft diameter of the part", "Outer diameter of the part", "Transmissible torque at most"]
    for n, label in enumerate(labels):
        page.turned(60 + 60 * n, 130, label, align="centre")
    page.text(233, 125, "Gap")
    page.text(233, 135, "e")
    rows = [[str(20 + n), str(47 + n), str(250 + 90 * n), "3"] for n in range(8)]
    page.table([["mm", "mm", "Nm", "mm"], *rows], y=192)
    assert grid(only_table(page.read()))[0] == [*labels, "Gap\ne"]
