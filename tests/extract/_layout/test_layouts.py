"""Finding tables on a page, and telling them from what is around them."""

import pytest

from clampcat.extract._model import Problem, Table
from tests.extract._layout.sketch import PROSE
from tests.support.pdf_pages import HEADER, HEIGHT, ROWS, grid, only_table, tables, texts

TABLE = [HEADER, *ROWS]
SCREWS = [["Screw", "Torque", "Force"], ["M6", "17", "15,4"], ["M8", "41", "28,3"], ["M10", "83", "45,1"]]
RULES = ["grid", "inner", "no top", "horizontal", "vertical", "book", "zebra", "none"]


def paragraph(page, x, y, pitch=10):
    for number, line in enumerate(PROSE):
        page.text(x, y + pitch * number, line)


def drawing(page, x, y):
    page.canvas.rect(x + 20, HEIGHT - y - 50, 80, 35)
    page.line(x + 20, y + 45, x + 100, y + 20)
    page.line(x + 20, y + 57, x + 100, y + 57)
    for across, down, letter in ((55, 9, "L1"), (0, 35, "D"), (10, 35, "d"), (58, 66, "B")):
        page.text(x + across, y + down, letter)


@pytest.mark.parametrize("rules", RULES)
@pytest.mark.parametrize("align", ["left", "centre", "right"])
def test_rules_and_alignments(page, rules, align):
    page.text(50, 78, "Series AB 12", font="Helvetica-Bold", size=11)
    page.table(TABLE, align=align, rules=rules)
    page.text(50, 190, "All sizes in mm.")
    title, table, note = page.read()
    assert grid(table) == TABLE
    assert (title.text, title.heading, note.text, note.heading) == (
        "Series AB 12",
        True,
        "All sizes in mm.",
        False,
    )


@pytest.mark.parametrize("font", ["Courier", "Times-Roman"])
@pytest.mark.parametrize("size", [5, 11])
def test_fonts_and_sizes(page, font, size):
    page.font, page.size = font, size
    rows = [*TABLE, ["1 1/8", "42", "1 250 000", "1 310", "14 x M10"]]
    page.table(rows, width=7 * size, pitch=1.15 * size, align="right")
    assert grid(only_table(page.read())) == rows


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("angle", [0, 90, 180, 270])
def test_turned_pages(page, rotation, angle):
    page.canvas.setPageSize((800, 800))
    page.canvas.setPageRotation(rotation)
    page.canvas.translate(400, 400)
    page.canvas.rotate(angle)
    page.canvas.translate(-400, -400)
    page.table(TABLE, rules="grid")
    table = only_table(page.read())
    assert grid(table) == TABLE
    x0, top, x1, bottom = table.cells[0].box
    middles = {0: (62, 98), 90: (702, 62), 180: (738, 702), 270: (98, 738)}
    assert ((x0 + x1) / 2, (top + bottom) / 2) == pytest.approx(middles[(rotation - angle) % 360], abs=2)


@pytest.mark.parametrize("rules", ["grid", "horizontal", "zebra", "none"])
def test_tables_among_prose_and_drawings(page, rules):
    paragraph(page, 50, 40)
    drawing(page, 60, 100)
    page.table(TABLE, y=182, rules=rules)
    page.text(50, 275, "Screws", font="Helvetica-Bold")
    page.table(SCREWS, y=292, width=45, rules=rules)
    paragraph(page, 50, 352)
    blocks = page.read()
    assert [grid(table) for table in tables(blocks)] == [TABLE, SCREWS]
    assert blocks[blocks.index(tables(blocks)[1]) - 1].text == "Screws"


@pytest.mark.parametrize("rules", ["grid", "horizontal", "none"])
@pytest.mark.parametrize("pitch", [10, 14])
def test_prose_and_a_drawing_beside_a_table(page, rules, pitch):
    paragraph(page, 20, 100, pitch)
    page.table(TABLE, x=185, width=50, rules=rules)
    drawing(page, 460, 105)
    blocks = page.read()
    assert grid(only_table(blocks)) == TABLE
    assert texts(blocks)[:6] == PROSE


@pytest.mark.parametrize("rules", ["grid", "horizontal", "zebra", "none"])
@pytest.mark.parametrize("drop", [0, 6])
def test_two_different_tables_side_by_side(page, rules, drop):
    page.text(50, 80, "Series AB 12", size=11)
    page.text(350, 80, "Screws", size=11)
    page.table(TABLE, width=50, rules=rules)
    page.table(SCREWS, x=350, y=100 + drop, width=45, rules=rules)
    found = [grid(block) if isinstance(block, Table) else block.text for block in page.read()]
    assert found == ["Series AB 12", TABLE, "Screws", SCREWS]


@pytest.mark.parametrize("rules", ["grid", "horizontal", "none"])
@pytest.mark.parametrize("count", [1, 2])
def test_rest_of_a_table_at_the_top_of_a_page(page, rules, count):
    page.text(50, 30, "Catalog 2031")
    page.table(ROWS[-count:], y=70, rules=rules)
    paragraph(page, 50, 130)
    assert grid(only_table(page.read())) == ROWS[-count:]


@pytest.mark.parametrize("rules", ["grid", "horizontal", "none"])
def test_transposed_table(page, rules):
    rows = [list(column) for column in zip(*TABLE, strict=True)]
    rows.insert(2, ["Thread", "M6", "M6", "M6", "M8", "M10"])
    rows.append(["Centring", "yes", "yes", "yes", "no", "no"])
    page.table(rows, rules=rules, pitch=11)
    assert grid(only_table(page.read())) == rows


def test_header_boxed_and_body_bare(page):
    page.table([HEADER], rules="grid")
    page.table(ROWS, y=114)
    assert grid(only_table(page.read())) == TABLE


def test_body_boxed_and_header_bare(page):
    page.table([HEADER])
    page.table(ROWS, y=114, rules="grid")
    assert grid(only_table(page.read())) == TABLE


def test_table_joined_to_the_frame_of_its_sheet(page):
    page.canvas.rect(50, HEIGHT - 400, 300, 380)
    page.text(55, 40, "Series AB 12", size=12)
    page.table(TABLE, rules="grid")
    paragraph(page, 55, 200)
    blocks = page.read()
    assert grid(only_table(blocks)) == TABLE
    assert texts(blocks) == ["Series AB 12", *PROSE]


def test_columns_of_prose_are_read_one_after_the_other(page):
    page.text(50, 70, "How a locking assembly is mounted and taken out again, step by step", size=14)
    for x in (50, 210, 370):
        paragraph(page, x, 100)
    assert texts(page.read())[1:] == PROSE * 3


def test_lists_and_contents_are_no_tables(page):
    page.table([[f"{number}.", line] for number, line in enumerate(PROSE, 1)], width=[20, 200])
    titles = ["Mounting", "Hub sizing", "Series AB 12", "Series AB 14", "Screws"]
    page.table([[title, str(4 + 3 * n + n % 2)] for n, title in enumerate(titles)], y=300, width=200)
    assert tables(page.read()) == []


def test_chart_is_no_table(page):
    for step in range(6):
        page.text(70, 100 + 20 * step, str(500 - 100 * step), "right")
        page.text(326, 100 + 20 * step, str(50 - 10 * step))
        page.line(75, 97 + 20 * step, 320, 97 + 20 * step)
    for step, value in enumerate([130, 270, 410, 380, 220, 340]):
        page.canvas.rect(85 + 40 * step, HEIGHT - 197, 20, value / 5)
        page.text(95 + 40 * step, 194 - value / 5, str(value), "centre")
        page.text(95 + 40 * step, 210, str(2025 + step), "centre")
    blocks = page.read()
    assert tables(blocks) == []
    assert not any(isinstance(block, Problem) for block in blocks)


def test_labels_with_leaders_and_wrapped_lines(page):
    rows = [["Material", "Yield", "Tensile"], ["Cast iron ..........", "180", "250"]]
    rows += [
        ["Steel, quenched and", "", ""],
        ["tempered ..........", "550", "800"],
        ["Bronze . . . . . . .", "140", "310"],
    ]
    page.table(rows, width=[110, 40, 40], pitch=10, rules="book")
    assert [row[0] for row in grid(only_table(page.read()))] == [
        "Material",
        "Cast iron",
        "Steel, quenched and\ntempered",
        "Bronze",
    ]


def test_figures_that_fit_no_table_stay_as_text(page):
    figures = [[str(113 * (place + 2) ** 2 + line) for place in range(7)] for line in range(2)]
    for line, row in enumerate(figures):
        page.table([row], x=50 + 33 * line, y=100 + 12 * line, width=70)
    assert sorted(texts(page.read())) == sorted(figures[0] + figures[1])


def test_products_with_prose_and_table_on_alternate_sides(page):
    for top, title, prose_x, table_x in ((60, "Series AB 12", 30, 300), (260, "Series AB 14", 330, 30)):
        page.text(30, top, title, size=14)
        paragraph(page, prose_x, top + 30)
        page.table(TABLE, x=table_x, y=top + 30, width=50, rules="grid")
    order = ["table" if isinstance(block, Table) else block.text for block in page.read()]
    assert [text for text in order if text not in PROSE] == ["Series AB 12", "table", "Series AB 14", "table"]


def test_turned_title_in_the_margin_comes_before_the_table(page):
    page.table(TABLE, rules="grid")
    page.turned(570, 100, "Series AB 12", -90, size=22)
    title, table = page.read()
    assert (title.text, title.heading, grid(table)) == ("Series AB 12", True, TABLE)


def test_title_over_two_lines_is_one_text(page):
    page.text(50, 50, "Locking assembly AB", size=16)
    page.text(50, 68, "12.1", size=16)
    page.table(TABLE)
    assert texts(page.read()) == ["Locking assembly AB 12.1"]
