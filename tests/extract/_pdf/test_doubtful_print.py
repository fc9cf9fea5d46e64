"""Print that looks like something else in the page's text than on the page."""

import numpy as np
import pypdfium2
import pytest

from clampcat.extract._layout.columns.split_tight import MAYBE_TWO
from clampcat.extract._layout.lines.group_words import CLASHING
from clampcat.extract._pdf.text.annotations import ANNOTATED
from clampcat.extract._pdf.text.characters import STAND_INS, Font, repair_codes
from clampcat.extract._pdf.text.struck import STRUCK
from tests.support.pdf_pages import (
    HEADER,
    HEIGHT,
    ROWS,
    Page,
    font_with_superiors,
    grid,
    only_table,
    with_cell,
)

TABLE = [HEADER, *ROWS]
X, Y = 173, 114  # where the torque 250 starts


def doubts(table):
    return {cell.text: cell.doubt for cell in table.cells if cell.doubt}


@pytest.mark.parametrize(
    ("font", "mapped", "shown"),
    [
        ("ABCDEF+SymbolMT", "smÆ´¥£³", "σµØ××≤≥"),
        ("Symbol", "\uf073\uf06d\uf0c6\uf0b4\uf031", "σµØ×1"),
        ("StandardSymL", "sm", "σµ"),
        ("OpenSymbol", "s\uf073", "sσ"),
        ("Symbol", "σµ×°±®12", "σµ×°±®12"),
        ("Symbola", "sm", "sm"),
        ("SegoeUISymbol", "sm", "sm"),
        ("Helvetica", "smÆ¥\uf073", "smÆ¥\ufffd"),
        ("Wingdings-Regular", "4l", "••"),
        ("Headings-Bold", "4l", "4l"),
    ],
)
def test_the_font_tells_a_wrong_unicode_map(font, mapped, shown):
    codes = np.array([ord(char) for char in mapped], np.uint32)
    repaired = repair_codes(codes, np.zeros(len(codes), bool), np.zeros(len(codes), int), [Font(1, font)])
    assert STAND_INS.sub("\ufffd", "".join(map(chr, repaired))) == shown


@pytest.mark.parametrize("rules", ["none", "grid"])
@pytest.mark.parametrize(
    ("whole", "upper", "lower", "expected"),
    [("1", "3", "16", "1 3/16"), ("2", "15", "16", "2 15/16"), ("", "3", "4", "3/4")],
)
def test_stacked_fraction(page, rules, whole, upper, lower, expected):
    page.table(with_cell(TABLE, 1, 2, ""), rules=rules)
    half = 1.4 * len(lower)
    middle = page.text(X, Y, whole) + 0.5 + half
    page.text(middle, Y - 3.4, upper, "centre", size=5)
    page.line(middle - half, Y - 2.5, middle + half, Y - 2.5)
    page.text(middle, Y + 2, lower, "centre", size=5)
    table = only_table(page.read())
    assert grid(table) == with_cell(TABLE, 1, 2, expected)
    assert not any(cell.marks for cell in table.cells)


def test_value_under_a_correcting_annotation_is_in_doubt(page):
    page.table(TABLE)
    box = (X - 1, HEIGHT - Y - 2, X + 20, HEIGHT - Y + 8)
    page.canvas.freeTextAnnotation("280", "/Helv 8 Tf 0 g", Rect=box)
    assert doubts(only_table(page.read())) == {"250": ANNOTATED}


def test_links_and_highlights_leave_no_doubt(page):
    page.table(TABLE)
    box = (X - 1, HEIGHT - Y - 2, X + 20, HEIGHT - Y + 8)
    page.canvas.highlightAnnotation("", box)
    page.canvas.bookmarkPage("top")
    page.canvas.linkRect("", "top", box)
    assert doubts(only_table(page.read())) == {}


@pytest.mark.parametrize(("height", "expected"), [(2.7, {"250": STRUCK}), (-1, {})])
def test_a_struck_figure_is_in_doubt_and_an_underlined_one_is_not(page, height, expected):
    page.table(TABLE)
    page.line(X, Y - height, X + 13.4, Y - height)
    assert doubts(only_table(page.read())) == expected


@pytest.mark.parametrize(
    ("x", "rise", "size", "text"), [(2, 0, 8, "310"), (13.4, 0, 7, "0"), (13.4, 1.3, 7.2, "9")]
)
def test_digits_printed_over_or_oddly_beside_a_figure_put_it_in_doubt(page, x, rise, size, text):
    page.table(TABLE)
    page.text(X + x, Y - rise, text, size=size)
    table = only_table(page.read())
    assert (table.col_count, doubts(table)) == (5, {f"250 {text}": CLASHING})


def test_digits_on_an_unsteady_baseline_are_one_number(page):
    page.table(with_cell(TABLE, 1, 2, ""))
    x = X
    for number, digit in enumerate("1250"):
        x = page.text(x, Y + 0.5 * (number % 2), digit)
    assert grid(only_table(page.read())) == with_cell(TABLE, 1, 2, "1250")


def test_slightly_smaller_fraction_stays_apart_from_its_whole_number(page):
    page.table(with_cell(TABLE, 1, 2, ""))
    page.text(page.text(X, Y, "1"), Y, "3/16", size=7.3)
    assert grid(only_table(page.read())) == with_cell(TABLE, 1, 2, "1 3/16")


def test_lower_limit_of_a_tolerance_makes_no_row(page):
    page.table(TABLE)
    page.text(X + 13.4, Y - 3, "+0,1", size=4.5)
    page.text(X + 13.4, Y + 1.5, "0", size=4.5)
    assert grid(only_table(page.read())) == with_cell(TABLE, 1, 2, "250 +0,1 0")


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(
    ("printed", "expected"),
    [("250²", ("250", ("2",))), ("1¹/8", ("1 1/8", ())), ("N/mm²", ("N/mm²", ())), ("1111", ("1111", ()))],
)
def test_superior_figures_that_map_to_plain_digits(tmp_path, printed, expected, turned):
    page = Page(tmp_path / "sheet.pdf", font=font_with_superiors())
    if turned:
        page.canvas.transform(0, 1, -1, 0, HEIGHT, 0)
    page.table(with_cell(TABLE, 1, 2, printed))
    cell = only_table(page.read()).grid()[1][2]
    assert (cell.text, cell.marks) == expected
    assert pypdfium2.PdfDocument(page.path)[0].get_textpage().get_text_range().isascii()


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("shift", [0, 0.2, 0.4, 0.6])
def test_digit_just_beyond_its_clip_is_dropped(page, turned, shift):
    if turned:
        page.canvas.transform(0, 1, -1, 0, HEIGHT, 0)
    page.canvas.translate(shift, 0)
    page.table(with_cell(TABLE, 1, 2, ""))
    clip = page.canvas.beginPath()
    clip.rect(X - 2, HEIGHT - Y - 3, 15.2, 12)
    page.canvas.clipPath(clip, stroke=0)
    page.text(X, Y, "2500")
    assert grid(only_table(page.read())) == TABLE


def test_power_of_ten_after_a_unit(page):
    header = ["d x D", "Width", "Nm x 10³", "x 1000 psi", "Screws"]
    page.table([header, *ROWS], width=[60, 60, 42, 60, 60])
    assert grid(only_table(page.read()))[0] == header


PRESSURES = ["221 118", "210 121", "214 130", "218 125", "206 135", "210 144"]
TORQUES = ["121 400", "144 100", "172 650", "198 200", "230 900", "266 300"]


def close_columns(label, texts):
    return [["d", "Width", label], *([str(20 + n), str(40 + n), text] for n, text in enumerate(texts))]


def test_three_digit_columns_and_their_labels_a_space_apart(page):
    page.table(close_columns("pW1 pN1", PRESSURES), align="centre")
    table = only_table(page.read())
    assert [row[2:] for row in grid(table)] == [text.split() for text in ("pW1 pN1", *PRESSURES)]
    assert doubts(table) == {}


def test_three_digit_columns_under_one_label_are_in_doubt(page):
    page.table(close_columns("Pressure", PRESSURES), align="centre")
    assert doubts(only_table(page.read())) == dict.fromkeys(PRESSURES, MAYBE_TWO)


def test_six_digit_numbers_under_two_words_stay_whole(page):
    page.table(close_columns("Mt1 Nm", TORQUES), align="centre")
    table = only_table(page.read())
    assert (grid(table), doubts(table)) == (close_columns("Mt1 Nm", TORQUES), {})
