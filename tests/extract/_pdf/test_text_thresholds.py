"""For each threshold of the page's text, a page that is read wrongly at twice its value."""

from math import cos, radians, sin

import pytest

from clampcat.extract._model import ReadOptions, Text
from clampcat.extract._pdf.reader import read_pdf
from clampcat.extract._pdf.text.annotations import ANNOTATED
from tests.extract._pdf.test_thresholds import BASE, DIGIT, END, at, spelled, surveyed
from tests.support.pdf_pages import grid, only_table, tables, with_cell
from tests.support.raw_pdf import (
    DIGIT_NAMES,
    TABLE,
    doubts,
    form,
    problems,
    read,
    shown,
    stream,
    unicode_map,
    write,
)


def cases(names, pages):
    """Each page is named after the threshold that it holds."""
    return pytest.mark.parametrize(names, pages.values(), ids=pages)


def angled(x, y, text, degrees, size=10):
    c, s = cos(radians(degrees)), sin(radians(degrees))
    return f"BT /F {size} Tf {c:f} {s:f} {-s:f} {c:f} {x} {y} Tm ({text}) Tj ET\n"


def lines(blocks):
    return [block.text for block in blocks if isinstance(block, Text)]


def stacked(pitch, overhang):
    """A small 1 over a small 2, with a stroke between them."""
    bar = f"0.1 w {120 - overhang} 705 m {123.3 + overhang} 705 l S "
    return at(-60, 0, "a b c") + at(20, pitch - 1, "1", 6) + at(20, -1, "2", 6) + bar


FILLER = at(-50, -40, "x") * 6  # PDFium itself drops a copy that follows at once
WORDS = {
    "words.LEVEL_SIZES": (BASE + at(END, 1.9, "9"), "25^9"),
    "words.COPY_DOWN_SIZES": (at(0, 0, "7") + FILLER + at(0, -3, "7"), "x|7|7"),
    "words.OVERLAP_SIZES": (at(0, 0, "W") + at(0.5, 0, "7"), "W|7"),
    "words.BACKSTEP_SIZES": ("BT /F 10 Tf 100 700 Td [(1) 756 (7)] TJ ET", "7|1"),
    "scripts.TIE_POINTS": (BASE + at(END + 2.5, 3, "*", 6) + at(END + 5.8, 0, "47"), "25|*^47"),
    "scripts.SAME_BASELINE_SIZES": (at(0, 0, "d") + at(DIGIT + 1.3, -0.7, "w", 7), "dw"),
    "stacked.NEAREST_SIZES": (stacked(7, 1), "a|b|c|1/2"),
    "stacked.FURTHEST_SIZES": (stacked(14, 1), "a|b|c|1|2"),
    "stacked.SLACK_SIZES": (stacked(7, 3.5), "a|b|c|1|2"),
    "turned.STEP_SIZES": (angled(100, 700, "d", 45) + angled(120, 700, "D", 45), "d|D"),
    "glyphs.LEVEL_DEGREES": (BASE + "0.7 g " + angled(200, 600, "7", 8), "25"),
    "watermark.LARGER": (at(0, 0, "1250") + at(0, -4, "COPY", 25) + at(0, -40, "4700"), "1250|4700"),
    "watermark.PALER": (at(0, 0, "125000") + "0.5 g " + at(2, 0, "COPY"), "125000"),
    "watermark.FEWEST_CROSSINGS": (at(0, 0, "125") + at(0, -8, "W", 40), "125"),
    "watermark.MARGIN_HEIGHTS": (at(0, 17, "1250000") + at(0, -8, "WW", 40), "1250000"),
    "watermark.GLYPHS_A_CROSSING": (
        at(0, 0, "n" * 40, 20) + at(9, 2, "TM1", 3) + at(20, -40, "x" * 60),
        f"{'n' * 40}|TM1|{'x' * 60}",
    ),
    "visibility.INK_CONTRAST": (f"7 Tr {BASE} 0.75 g 90 690 50 30 re f", "25"),
    "visibility.CORE_INSET": (f"0 0 600 800 re f 1 g {BASE} 0 g 0 0 m 600 0 l 0 800 l f", "25"),
}


@cases(("content", "expected"), WORDS)
def test_words(tmp_path, content, expected):
    assert surveyed(tmp_path, content, spelled) == expected


def typed(rows, gap):
    """In a font of one pitch, 6 points wide, with each word placed on its own."""
    return "".join(
        f"BT /C 10 Tf {50 + n * (24 + gap)} {700 - 12 * row} Td ({word}) Tj ET\n"
        for row, words in enumerate(rows)
        for n, word in enumerate(words)
    )


PROSE = [["fill", "with", "mild", "oils"], ["till", "they", "will", "slip"]] * 2
TYPED = {"words.TYPEWRITER_SIZES": (PROSE, 6, []), "words.PITCH_SLACK_SIZES": (PROSE, 7, [PROSE])}


@cases(("rows", "gap", "expected"), TYPED)
def test_one_pitch_parts_words_and_more_parts_columns(tmp_path, rows, gap, expected):
    blocks = read(tmp_path, typed(rows, gap), fonts="/C<</Type/Font/Subtype/Type1/BaseFont/Courier>>")
    assert [grid(table) for table in tables(blocks)] == expected
    assert lines(blocks) == ([] if expected else [" ".join(row) for row in rows])


# For a page whose top and bottom edges leave most of each figure to be seen.
AT_TOP, AT_BOTTOM = "50 793.5", "50 -2.5"


@cases("place", {"glyphs.ASCENT_SIZES": AT_TOP, "glyphs.DESCENT_SIZES": AT_BOTTOM})
def test_a_font_that_claims_several_lines_is_read_up_to_the_edge(tmp_path, place):
    font = (
        f"/T<</Type/Font/Subtype/Type1/BaseFont/Tall/FirstChar 48/LastChar 57/Widths[{' 556' * 10}]"
        "/FontDescriptor<</FontName/Tall/Flags 32/Ascent 3000/Descent -3000/FontBBox[0 -3000 900 3000]>>>>"
    )
    assert lines(read(tmp_path, f"BT /T 10 Tf {place} Td (250) Tj ET", fonts=font)) == ["250"]


def in_type3(folder, place, nominal):
    """The figure 250 at 10 points, whatever size the font is said to have."""
    scale, names = 0.01 / nominal, [f"/{name}" for name in DIGIT_NAMES]
    font = (
        f"/T<</Type/Font/Subtype/Type3/FontBBox[0 0 500 720]/FontMatrix[{scale:f} 0 0 {scale:f} 0 0]"
        f"/FirstChar 48/LastChar 57/Widths[{' 556' * 10}]/Encoding<</Differences[48{''.join(names)}]>>"
        f"/ToUnicode 6 0 R/CharProcs<<{' 5 0 R'.join(names)} 5 0 R>>>>"
    )
    objects = stream("556 0 0 0 500 720 d1 50 0 400 720 re f"), unicode_map(["<30> <39> <0030>"])
    return read(folder, f"BT /T {nominal} Tf {place} Td (250) Tj ET", *objects, fonts=font)


@cases("nominal", {"glyphs.OFF_SCALE": 1.25, "glyphs.DIGIT_SIZES": 0.1})
def test_the_size_of_a_type3_font_is_that_of_its_ink(tmp_path, nominal):
    (line,) = in_type3(tmp_path, "100 700", nominal)
    assert (line.text, line.size) == ("250", pytest.approx(10, abs=0.5))


@cases("place", {"second_reader.ABOVE_SIZES": AT_TOP, "second_reader.BELOW_SIZES": AT_BOTTOM})
def test_the_second_reader_reads_up_to_the_edge(tmp_path, place):
    assert lines(in_type3(tmp_path, place, 200)) == ["250"]


@cases("stem", {"glyphs.BOLD_WEIGHT": 160})
def test_a_font_without_a_name_is_bold_by_its_stems(tmp_path, stem):
    font = f"/B<</Type/Font/Subtype/Type1/FontDescriptor<</Flags 32/StemV {stem}>>>>"
    (line,) = read(tmp_path, "BT /B 10 Tf 50 700 Td (Series) Tj ET", fonts=font)
    assert (line.text, line.bold) == ("Series", True)


NARROW = [[str(11 + 7 * row + column) for column in range(4)] for row in range(4)]
TURNED = {
    "turned.LINE_PITCH_SIZES": (["Bore", "Width", "Height", "Depth"], NARROW, 20),
    "page.FIGURE_WEIGHT": (["100", "200", "300", "400"], [["yes", "no", "no", "yes"]] * 7, 40),
}


@cases(("labels", "rows", "pitch"), TURNED)
def test_turned_labels_head_their_columns(tmp_path, labels, rows, pitch):
    head = "".join(angled(107 + pitch * n, 712, label, 90, 8) for n, label in enumerate(labels))
    body = "".join(
        at(pitch * c, -12 * r, text, 8) for r, row in enumerate(rows) for c, text in enumerate(row)
    )
    assert grid(only_table(read(tmp_path, head + body))) == [labels, *rows]


@cases("count", {"page.OWN_LAYOUT_WORDS": 11})
def test_a_turned_table_beside_an_upright_one(tmp_path, count):
    upright, turned = (NARROW * 4)[: count + 3], (NARROW * 4)[:count]
    blocks = read(tmp_path, f"{shown(upright)} 0 1 -1 0 800 0 cm {shown(turned)}")
    assert [grid(table) for table in tables(blocks)] == [upright, turned]


STRUCK = with_cell(TABLE, 1, 2, "125000")


@cases(("unit", "side"), {"survey.BODY_POINTS": (10, 1600), "survey.LARGE_BODY_POINTS": (0.25, 800)})
def test_a_struck_figure_on_a_page_in_other_units(tmp_path, unit, side):
    content = f"{1 / unit} 0 0 {1 / unit} 0 0 cm {shown(STRUCK)} 0.3 w 173 689 m 200 689 l S"
    table = only_table(
        read(tmp_path, content, page=f"/UserUnit {unit}", box=f"0 0 {side / unit} {800 / unit}")
    )
    assert (grid(table), list(doubts(table))) == (STRUCK, ["125000"])


TINY = "BT /F 0.9 Tf 50 50 Td (999) Tj ET "
UNREADABLE = {
    "survey.SMALL_BODY_POINTS": (TINY + at(0, 0, "Torque", 5), 800, ["Torque"]),
    "survey.LARGE_SIDE_POINTS": (TINY, 420, []),
}


@cases(("content", "side", "expected"), UNREADABLE)
def test_print_too_small_to_see_stays_unread(tmp_path, content, side, expected):
    assert lines(read(tmp_path, content, box=f"0 0 {side} {side}")) == expected


ANNOTATIONS = {
    "overlays.WATERMARK_PAGES": ("/Subtype/Stamp/Rect[40 500 360 720]/AP<</N 5 0 R>>", {}),
    "overlays.INK_CONTRAST": (
        "/Subtype/Ink/Rect[171 683 200 694]/C[0.75 0.75 0.75]/InkList[[172 689 190 689]]/BS<</W 2>>"
        "/AP<</N 6 0 R>>",
        {"250": ANNOTATED},
    ),
}


@cases(("keys", "expected"), ANNOTATIONS)
def test_a_pale_stroke_corrects_a_figure_and_a_large_stamp_does_not(tmp_path, keys, expected):
    stamp, stroke = form("1 0 0 RG 5 5 590 790 re S"), form("/M gs 0.75 g 0 5 29 2 re f", box="0 0 29 11")
    stroke = stroke.replace("/Resources<<", "/Resources<</ExtGState<</M<</BM/Darken>>>>")
    blocks = read(tmp_path, shown(TABLE), stamp, stroke, page=f"/Annots[<<{keys}>>]")
    assert doubts(only_table(blocks)) == expected


@cases("letters", {"overlays.QUOTED_LETTERS": 80})
def test_a_long_note_is_quoted_in_part(tmp_path, letters):
    note = "now 310 Nm, " * 20
    blocks = read(tmp_path, BASE, page=f"/Annots[<</Subtype/Text/Rect[9 9 20 20]/Contents({note})>>]")
    assert problems(blocks)[0].message.endswith(f"“{note[:letters]}”")


@cases("letters", {"outline.LONGEST_TITLE": 200})
def test_a_long_title_is_kept_in_part(tmp_path, letters):
    path = write(tmp_path, BASE, f"<</Title({'x' * 500})>>")
    path.write_bytes(path.read_bytes().replace(b"<</Root", b"<</Info 5 0 R/Root"))
    (line,) = read_pdf(path, ReadOptions())
    assert line.metadata == {"title": "x" * letters}
