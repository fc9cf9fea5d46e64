"""Units, scales and characters with which PDFium's text is not what the page shows."""

from contextlib import nullcontext

import pytest

from clampcat.extract._model import ReadOptions
from clampcat.extract._pdf import survey
from clampcat.extract._pdf.reader import read_pdf
from clampcat.extract._pdf.text.lost import LOSSY
from tests.support.pdf_pages import grid, only_table, tables, with_cell
from tests.support.raw_pdf import DIGIT_NAMES, TABLE, form, read, shown, stream, unicode_map

REPEATS = [["20", "1100", "3003", "47"], ["22", "1100", "3330", "47"]] * 2


@pytest.mark.parametrize("unit", [0.1, 2, 10, 72])
def test_user_unit(tmp_path, unit):
    content = f"{1 / unit:f} 0 0 {1 / unit:f} 0 0 cm {shown(TABLE)} 0.5 w 50 696 m 350 696 l S"
    table = only_table(
        read(tmp_path, content, page=f"/UserUnit {unit}", box=f"0 0 {600 / unit} {800 / unit}")
    )
    assert grid(table) == TABLE
    assert table.grid()[1][2].box[0] * unit == pytest.approx(
        173, abs=0.5
    )  # in the units that PDFium draws in


@pytest.mark.parametrize(
    "ranges", [["<30> <39> <FF10>"], ["<30> <39> <D835DFCE>", "<54> <54> <D835DC47>"]], ids=["wide", "math"]
)
def test_styled_digits_and_letters_are_plain(tmp_path, without_ocr, ranges):
    fonts = "/Styled<</Type/Font/Subtype/Type1/BaseFont/Helvetica/ToUnicode 5 0 R>>"
    assert (
        grid(only_table(read(tmp_path, shown(TABLE, font="/Styled 8"), unicode_map(ranges), fonts=fonts)))
        == TABLE
    )


def test_single_glyphs_backwards_in_a_form_of_one_unit(tmp_path):
    glyphs = "".join(
        f"BT /F 1 Tf 0.01 0 0 0.01 {(53 + 60 * c + 4.45 * n) / 800:f} {(700 - 14 * r) / 800:f} Tm "
        f"({text[n]}) Tj ET\n"
        for r, texts in enumerate(REPEATS)
        for c, text in enumerate(texts)
        for n in reversed(range(len(text)))
    )
    blocks = read(tmp_path, "800 0 0 800 0 0 cm /X Do", form(glyphs), resources="/XObject<</X 5 0 R>>")
    assert (grid(only_table(blocks)), only_table(blocks).reader) == (REPEATS, "pdfium")


def in_type3(folder, scale):
    names = "".join(f"/{name}" for name in DIGIT_NAMES)
    font = (
        f"/T<</Type/Font/Subtype/Type3/FontBBox[0 0 500 700]/FontMatrix[{scale:f} 0 0 {scale:f} 0 0]"
        f"/FirstChar 48/LastChar 57/Widths[{' 556' * 10}]/Encoding<</Differences[48{names}]>>/ToUnicode 6 0 R"
        f"/CharProcs<<{''.join(f'/{name} 5 0 R' for name in DIGIT_NAMES)}>>>>"
    )
    glyph = stream("556 0 0 0 500 700 d1 50 0 400 700 re f")
    content = shown(REPEATS, font=f"/T {0.008 / scale:f}")
    return read(folder, content, glyph, unicode_map(["<30> <39> <0030>"]), fonts=font)


@pytest.mark.parametrize(("scale", "reader"), [(0.001, "pdfium"), (1, "pdfium"), (0.00005, "pdfplumber")])
def test_type3_font_of_any_scale(tmp_path, scale, reader):
    table = only_table(in_type3(tmp_path, scale))
    assert (grid(table), table.reader) == (REPEATS, reader)


def test_lost_digits_are_a_doubt_if_the_second_reader_fails(tmp_path, monkeypatch):
    monkeypatch.setattr(survey, "read_glyphs_again", lambda *_: None)
    assert {cell.doubt for cell in only_table(in_type3(tmp_path, 0.00005)).cells} == {LOSSY}


def test_real_page_in_type3_fonts(shared, without_ocr):
    blocks = read_pdf(shared / "samples/neighbours/raw/rexnord-viva.pdf", ReadOptions(), [8])
    last_rows = [" ".join(dict.fromkeys(grid(table)[-1])) for table in tables(blocks)]
    assert "460 6 270 1 800 48 165 319 479 67 250 124 302 1,98 110,0" in last_rows


def test_a_string_that_pdfium_leaves_out_sends_the_page_to_the_second_reader(tmp_path, monkeypatch):
    monkeypatch.setattr(survey, "forms_enlarged", lambda drawing: nullcontext())
    tiny = stream("BT /F 1 Tf 0.01 0 0 0.01 0.21625 0.8575 Tm (7) Tj ET", "/Subtype/Form/BBox[0 0 1 1]")
    content = shown(with_cell(TABLE, 1, 2, "")) + "800 0 0 800 0 0 cm /X Do"
    table = only_table(read(tmp_path, content, tiny, resources="/XObject<</X 5 0 R>>"))
    assert (grid(table), table.reader) == (with_cell(TABLE, 1, 2, "7"), "pdfplumber")
