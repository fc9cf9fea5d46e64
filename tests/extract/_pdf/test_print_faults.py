"""Faults that change a number without any sign of it."""

import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader

from clampcat.extract._model import ReadOptions
from clampcat.extract._pdf.reader import read_pdf
from tests.support.pdf_pages import HEADER, HEIGHT, ROWS, WIDTH, grid, odd_font, only_table, texts, with_cell

TABLE = [HEADER, *ROWS]
X, Y = 173, 114  # where the torque 250 starts
GAPPED = with_cell(TABLE, 1, 2, "")


def torque(page):
    return only_table(page.read()).grid()[1][2]


@pytest.mark.parametrize("rules", ["none", "grid"])
@pytest.mark.parametrize(
    ("mark", "size", "rise", "gap"),
    [("9", 5, 3, 0), ("9", 8, 3, 0), ("1)", 5.5, 2.5, 2), ("2", 6.5, 4, 0), ("9", 5, 0, 0), ("*", 5, 3, 0)],
)
def test_raised_footnote_mark_is_no_digit(page, rules, mark, size, rise, gap):
    page.table(GAPPED, rules=rules)
    page.text(page.text(X, Y, "250") + gap, Y - rise, mark, size=size)
    cell = torque(page)
    assert (cell.text, cell.marks) == ("250", (mark,))


def test_superscript_character_after_a_figure_is_a_mark(page):
    page.table(with_cell(TABLE, 1, 2, "250²"))
    cell = torque(page)
    assert (cell.text, cell.marks) == ("250", ("2",))


def test_mark_before_a_figure(page):
    page.table(GAPPED)
    page.text(page.text(X, Y - 3, "3", size=5), Y, "250")
    cell = torque(page)
    assert (cell.text, cell.marks) == ("250", ("3",))


@pytest.mark.parametrize(
    ("base", "script", "rise", "rest", "expected"),
    [
        ("M", "t", -2, "", "Mt"),
        ("L", "1", -3.5, "", "L1"),
        ("N/mm", "2", 3, "", "N/mm²"),
        ("[N/mm", "2", 3, "]", "[N/mm²]"),
        ("min", "-1", 3, "", "min-1"),
        ("(N/mm²)", "", 0, "", "(N/mm²)"),
        ("10", "3", 3, " Nm", "10³ Nm"),
        ("10³ Nm", "", 0, "", "10³ Nm"),
    ],
)
def test_subscripts_and_powers_stay_with_their_symbol(page, base, script, rise, rest, expected):
    page.table(with_cell(TABLE, 0, 2, ""))
    page.text(page.text(page.text(X, 100, base), 100 - rise, script, size=5.5), 100, rest)
    cell = only_table(page.read()).grid()[0][2]
    assert (cell.text, cell.marks) == (expected, ())


def test_raised_numerator_makes_a_fraction(page):
    page.table(GAPPED)
    end = page.text(page.text(page.text(X, Y, "1"), Y - 3, "1", size=5), Y, "/")
    page.text(end, Y + 1, "8", size=5)
    cell = torque(page)
    assert (cell.text, cell.marks) == ("1 1/8", ())


def test_footnote_and_title_keep_their_marks_apart_from_their_words(page):
    page.text(page.text(50, 60, "Series AB 12", size=12), 56, "1)", size=7)
    page.table(TABLE)
    page.text(page.text(50, 197, "1)", size=5), 200, "On request")
    assert texts(page.read()) == ["Series AB 12¹⁾", "1) On request"]


@pytest.mark.parametrize("shift", [(0, 0), (0.3, 0), (0.5, 0.5), (-0.4, 0.2)])
def test_table_drawn_twice_for_boldness(page, shift):
    page.table(TABLE)
    page.table(TABLE, x=50 + shift[0], y=100 + shift[1])
    assert grid(only_table(page.read())) == TABLE


def test_each_glyph_drawn_twice(page):
    page.table(GAPPED)
    x = X
    for digit in "1000":
        page.text(x + 0.35, Y, digit)
        x = page.text(x, Y, digit)
    assert torque(page).text == "1000"


@pytest.mark.parametrize(
    ("angle", "size", "grey"), [(35, 50, 0.8), (0, 40, 0.8), (90, 40, 0), (20, 8, 0.7), (0, 8, 0.8)]
)
def test_watermark_across_cells(page, angle, size, grey):
    page.table(TABLE, rules="grid")
    page.canvas.setFillGray(grey)
    page.turned(
        190 if angle == 90 else 55, 190 if angle == 90 else 157, "DRAFT 2031 0815 4711", angle, size=size
    )
    blocks = page.read()
    assert grid(only_table(blocks)) == TABLE
    assert texts(blocks) == []


def invisible(page, x):
    page.text(x, Y, "99", mode=3)


def transparent(page, x):
    page.canvas.setFillAlpha(0)
    page.text(x, Y, "99")


def white(page, x):
    page.canvas.setFillGray(1)
    page.text(x, Y, "99")


def like_its_ground(page, x):
    page.fill(x, Y - 8, x + 20, Y + 3, 0.6)
    page.canvas.setFillGray(0.6)
    page.text(x, Y, "99")


def clipped(page, x):
    path = page.canvas.beginPath()
    path.rect(0, 0, x - 1, HEIGHT)
    page.canvas.clipPath(path, stroke=0)
    page.text(x, Y, "99")


def covered(page, x):
    page.text(x, Y, "99")
    page.fill(x, Y - 8, x + 20, Y + 3, 1)


def outside_its_form(page, x):
    page.canvas.beginForm("part", 0, 0, x - 1, HEIGHT)
    page.text(x, Y, "99")
    page.canvas.endForm()
    page.canvas.doForm("part")


@pytest.mark.parametrize(
    "hide", [invisible, transparent, white, like_its_ground, clipped, covered, outside_its_form]
)
def test_hidden_text_beside_a_value(page, hide):
    page.table(GAPPED)
    hide(page, page.text(X, Y, "250"))
    cell = torque(page)
    assert (cell.text, cell.doubt) == ("250", None)


def test_value_pasted_over_another(page):
    page.table(TABLE)
    page.fill(X - 1, Y - 8, X + 30, Y + 3, 1)
    page.text(X, Y, "380")
    assert torque(page).text == "380"


def test_number_cut_off_by_its_cell_is_doubted(page):
    page.table(GAPPED)
    path = page.canvas.beginPath()
    path.rect(0, 0, X + 13.3, HEIGHT)
    page.canvas.clipPath(path, stroke=0)
    page.text(X, Y, "25000")
    assert "cut off" in torque(page).doubt


def test_white_labels_on_a_dark_band_are_read(page):
    page.fill(50, 90, 350, 104, 0.1)
    page.table([[""] * 5, *ROWS])
    page.canvas.setFillGray(1)
    page.table([HEADER])
    assert grid(only_table(page.read())) == TABLE


def test_rows_outside_the_crop_box(page):
    page.canvas.setCropBox((40, HEIGHT - 146, WIDTH, HEIGHT - 80))
    page.table(TABLE)
    table = only_table(page.read())
    assert grid(table) == TABLE[:4]
    assert table.cells[0].box[:2] == pytest.approx((13, 13.6), abs=0.1)


@pytest.mark.parametrize("beneath", [False, True])
def test_text_layer_of_a_scan_counts_as_ocr(page, without_ocr, beneath):
    scan = ImageReader(Image.new("L", (60, 80), 245))
    if beneath:
        page.table(TABLE)
    page.canvas.drawImage(scan, 0, 0, WIDTH, HEIGHT)
    for number, row in enumerate([] if beneath else TABLE):
        for column, text in enumerate(row):
            page.text(53 + 60 * column, 100 + 14 * number, text, mode=3)
    table = only_table(page.read())
    assert grid(table) == TABLE
    assert {cell.confidence for cell in table.cells} == {0.8}


@pytest.mark.parametrize("space", ["\u2009", "\u202f", "\xa0"])
@pytest.mark.parametrize("align", ["left", "right"])
def test_narrow_spaces_inside_numbers(page, space, align):
    page.font = odd_font()
    page.table([[text.replace(" ", space) for text in row] for row in TABLE], align=align)
    assert grid(only_table(page.read())) == TABLE


@pytest.mark.parametrize("gap", [2.4, 3.2])
def test_wide_numbers_that_nearly_touch(page, gap):
    rows = [["d", "T", "F", "p"], ["130", "50 980", "784", "170"], ["140", "164 050", "21 915", "184"]]
    rows += [[str(d), f"1 {d} 070", f"{d - 17} 759", str(d // 3)] for d in (450, 580, 610, 700, 820, 900)]
    widths = [30, 35.6 + gap, 28.9 + gap, 13.4 + gap]
    page.table(rows, width=widths, align="right", padding=0)
    assert grid(only_table(page.read())) == rows


def test_number_in_groups_without_space_characters(page):
    rows = [[str(d), f"{d // 2} 980", str(d + 31)] for d in range(120, 200, 10)]
    page.table([["d", "Torque", "p"], *([d, "", p] for d, _, p in rows)], align="right")
    for number, row in enumerate(rows, 1):
        thousands, rest = row[1].split()
        page.text(167, 100 + 14 * number, rest, "right")
        page.text(152, 100 + 14 * number, thousands, "right")
    assert grid(only_table(page.read()))[1:] == rows


@pytest.mark.parametrize("rules", ["none", "grid", "zebra"])
def test_white_rectangles_behind_text(page, rules):
    page.table([[""] * 5] * 6, rules=rules)
    for row in range(6):
        for column in range(5):
            page.fill(52 + 60 * column, 93 + 14 * row, 75 + 60 * column, 102 + 14 * row, 1)
    page.table(TABLE)
    assert grid(only_table(page.read())) == TABLE


def test_symbol_font(page):
    page.table([["", "", "", "Force", "Screws"], *ROWS])
    for x, symbol, rest in ((53, "∅", "d"), (113, "σ", "v"), (173, "µ", "")):
        page.text(page.text(x, 100, symbol, font="Symbol"), 100, rest)
    assert grid(only_table(page.read()))[0][:3] == ["Ød", "σv", "µ"]


def test_text_in_a_layer_that_is_switched_off(tmp_path):
    cells = [(53 + 60 * c, 700 - 14 * r, text) for r, row in enumerate(TABLE) for c, text in enumerate(row)]
    shown = "".join(f"BT /F 8 Tf {x} {y} Td ({text}) Tj ET\n" for x, y, text in cells)
    content = f"/OC /On BDC {shown} EMC /OC /Off BDC BT /F 8 Tf 186.4 686 Td (99) Tj ET EMC"
    objects = [
        "<</Type/Catalog/Pages 2 0 R/OCProperties<</OCGs[5 0 R 6 0 R]/D<</OFF[6 0 R]>>>>>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 4 0 R/Resources<</Font<</F<</Type/Font"
        "/Subtype/Type1/BaseFont/Helvetica>>>>/Properties<</On 5 0 R/Off 6 0 R>>>>>>",
        f"<</Length {len(content)}>>stream\n{content}\nendstream",
        "<</Type/OCG/Name(On)>>",
        "<</Type/OCG/Name(Off)>>",
    ]
    body = "".join(f"{number} 0 obj\n{text}\nendobj\n" for number, text in enumerate(objects, 1))
    path = tmp_path / "layers.pdf"
    path.write_bytes(f"%PDF-1.5\n{body}trailer<</Root 1 0 R>>".encode())
    assert grid(only_table(read_pdf(path, ReadOptions()))) == TABLE
