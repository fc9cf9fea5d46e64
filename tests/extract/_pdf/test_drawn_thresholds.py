"""For each threshold of what is drawn or pictured, a page that is read wrongly at twice its value."""

import pypdfium2
import pytest

from clampcat.extract._ocr import page as ocr
from clampcat.extract._pdf.drawing.visible_rules import visible_rules
from tests.extract._pdf.test_text_thresholds import cases
from tests.extract._pdf.test_thresholds import at, surveyed
from tests.support.pdf_pages import grid, only_table, with_cell
from tests.support.raw_pdf import problems, read, shown, stream, unicode_map, write

pytestmark = pytest.mark.usefixtures("without_ocr")

UNREAD = "\ufffd"


def path(*points):
    return " ".join(f"{x} {y} {'l' if n else 'm'}" for n, (x, y) in enumerate(points)) + " "


def wedge(y):
    return path((100, y), (300, y), (100, y + 3)) + "h "


ZIGZAG = [(140 + 5 * n, 700 + 20 * (n % 2)) for n in range(60)]
CROSS = [(100, 700), (300, 700), (300, 650), (220, 650), (220, 500), (180, 500), (180, 650), (100, 650)]


def ladder(rungs, width):
    """One path of so many level lines, in a square."""
    return "".join(
        path((100, 700 - width * n / rungs), (100 + width, 700 - width * n / rungs)) for n in range(rungs)
    )


RULES = {
    "paths.SCRIBBLE_SEGMENTS": (ladder(60, 30) + "S", 0),
    "paths.SCRIBBLE_POINTS": (ladder(60, 60) + "S", 60),
    "paths.CORNER_POINTS": ("100 700 10 18 re 110 700 10 18 re S", 5),
    "paths.BORDER_POINTS": (wedge(700) + wedge(600) + "f", 0),
    "paths.SLENDER": ("3 w 100 700 m 118 700 l S", 1),
    "paths.RECTANGLE_SEGMENTS": (path(*CROSS) + "h 0.5 g f", 0),
    "paths.BENT_SHARE": (path((100, 700), *ZIGZAG) + "S", 0),
    "paths.FRAME_SEGMENTS": (path((100, 700), *ZIGZAG[:30]) + "S", 0),
    "visible_rules.MAX_FILLS": ("".join(f"{n % 80 * 7} {n // 80 * 7} 5 5 re f " for n in range(5040)), 0),
}


@cases(("content", "count"), RULES)
def test_what_is_a_rule(tmp_path, content, count):
    assert len(surveyed(tmp_path, content, lambda survey: visible_rules(survey.drawing))) == count


def seven(x, y, height=6):
    """The digit as a filled path, two thirds as wide as it is high."""
    corners = [(0, 6), (4, 6), (4, 5.3), (1.9, 0), (1, 0), (3.1, 5.2), (0, 5.2)]
    return path(*((x + a * height / 6, y + b * height / 6) for a, b in corners)) + "h f\n"


def stroke(x, y, height=5.8):
    return f"{x} {y} 0.7 {height} re f\n"


BODY = [[str(20 + 9 * row + column) for column in range(4)] for row in range(5)]
GAPPED = with_cell(BODY, 1, 2, "")  # the gap is at 173, 686


def with_gap(text):
    return with_cell(BODY, 1, 2, text)


def beside(x, rise=0):
    return "".join(seven(x, 700 - 14 * row + rise) for row in range(1, 4))


def line_of_shapes(y):
    return "".join(seven(53 + 60 * column, y) for column in range(4))


def stems(*shifts):
    return "".join(stroke(173 + shift, 686 - 14 * row) for row, shift in enumerate(shifts))


def third_column(*texts):
    return [[*row[:2], text, row[3]] for row, text in zip(BODY, ["22", *texts, "58"], strict=True)]


SHAPES = {
    "walk.SPECK_POINTS": (GAPPED, seven(173, 686, 4.3), with_gap(UNREAD)),
    "stems.FEWEST_NEIGHBOURS": (GAPPED, stroke(173, 686), with_gap("I")),
    "stems.SHORTEST_SIZES": (GAPPED, stroke(173, 686, 5), with_gap("I")),
    "stems.TALLEST_SIZES": (GAPPED, stroke(173, 686, 9), GAPPED),
    "stems.OFF_BASELINE_SIZES": (GAPPED, stroke(173, 687.5), GAPPED),
    "stems.RULE_ROWS": (third_column("", "", ""), stems(0, 0, 0), third_column("", "", "")),
    "stems.IN_LINE_POINTS": (third_column("", "", ""), stems(0, 0.7, 1.4), third_column("I", "I", "I")),
    "stems.NEAR_HEIGHTS": (GAPPED, stroke(173, 686) + seven(176.2, 686), with_gap(f"I {UNREAD}")),
    "drawn_labels.LOWEST_SIZES": (GAPPED, seven(173, 686), with_gap(UNREAD)),
    "drawn_labels.SHARED_HEIGHT": (GAPPED, seven(173, 687) + seven(178, 685), with_gap(UNREAD)),
    "drawn_labels.HIGHEST_SIZES": (GAPPED, "q 10 0 0 20 190 679 cm /I Do Q", GAPPED),
    "drawn_labels.REACH_SIZES": (BODY, beside(330), BODY),
    "drawn_labels.OFF_ROW_SIZES": (BODY, beside(290, 3), BODY),
    "drawn_labels.OVER_SIZES": (BODY, line_of_shapes(745), BODY),
    "drawn_labels.UNDER_SIZES": (BODY, line_of_shapes(618), BODY),
}
GREY = "/Subtype/Image/Width {}/Height {}/BitsPerComponent 8/ColorSpace/DeviceGray"
IMAGES = "/XObject<</I 5 0 R/T 6 0 R>>"
TINT = stream("\xc0" * 4, GREY.format(2, 2))


@cases(("rows", "drawn", "expected"), SHAPES)
def test_which_shapes_are_print_of_a_table(tmp_path, rows, drawn, expected):
    (table,) = read(tmp_path, shown(rows) + drawn, TINT, resources=IMAGES)
    assert grid(table) == expected


@cases("rise", {"drawn_labels.DIGIT_SIZES": 0})
def test_a_drawn_figure_is_boxed_like_its_row(tmp_path, rise):
    row = only_table(read(tmp_path, shown(GAPPED) + seven(173, 686 + rise))).grid()[1]
    assert row[2].box[1::2] == pytest.approx(row[1].box[1::2], abs=1)


@cases("figures", {"drawn_labels.FIGURE_SHARE": 1})
def test_a_shape_in_a_table_with_one_column_of_figures_is_read(tmp_path, monkeypatch, figures):
    monkeypatch.setattr(ocr, "available", lambda: True)
    monkeypatch.setattr(ocr, "read_snippet", lambda _: ("7", 0.99))
    rows = [[*row[:figures], "steel", "yes", "oiled"] for row in BODY]
    blocks = read(tmp_path, shown(with_cell(rows, 1, 2, "")) + seven(173, 686))
    assert grid(only_table(blocks)) == with_cell(rows, 1, 2, "7")


PRINTED = [[str(1000 + 37 * row + column) for column in range(5)] for row in range(13)]


@pytest.fixture(scope="module")
def pictured(tmp_path_factory):
    """An image of a table, 300 by 200 points."""
    with pypdfium2.PdfDocument(write(tmp_path_factory.mktemp("picture"), shown(PRINTED))) as document:
        image = document[0].render(2, crop=(40, 520, 260, 80), grayscale=True).to_pil()
    return stream(image.tobytes().decode("latin-1"), GREY.format(*image.size))


def placed(name, x, y, width, height):
    return f"q {width} 0 0 {height} {x} {y} cm /{name} Do Q\n"


def outlined(rows, height=6):
    """A table of four-digit figures in five columns."""
    places = (
        (50 + 10 * height * c + 0.8 * height * n, 500 - 2.4 * height * r)
        for r in range(rows)
        for c in range(5)
        for n in range(4)
    )
    return "".join(seven(x, y, height) for x, y in places)


def prose(count, y, words=8):
    return "".join(
        at(-40, y - 700 - 12 * n, " ".join("abcde"[: 1 + (n + k) % 5] for k in range(words)))
        for n in range(count)
    )


TEXT, PICTURE, SCAN = prose(5, 780), placed("T", 50, 300, 300, 200), placed("T", 0, 0, 600, 800)
A_PICTURE, NO_TEXT = ["a picture"], ["the page has no readable text"]
PICTURES = {
    "scans.FEW_WORDS": (SCAN + TEXT, []),
    "scans.SCAN_PAGES": (SCAN + at(0, 80, "Received"), NO_TEXT),
    "scans.PAGE_OUTLINES": (outlined(4), NO_TEXT),
    "walk.LETTER_POINTS": (
        "".join(seven(50 + 40 * (n % 10), 100 + 40 * (n // 10), 20) for n in range(70)),
        [],
    ),
    "pictured.TABLE_OUTLINES": (TEXT + outlined(14), A_PICTURE),
    "scans.LARGE_PAGES": (TEXT + placed("T", 50, 300, 240, 160), A_PICTURE),
    "pictured.CAPTIONS": (TEXT + PICTURE + prose(4, 340, 3), []),
    "pictured.GROUND_FROM": (TEXT + PICTURE + placed("I", 50, 300, 300, 60), []),
    "pictured.LAYERED_FROM": (TEXT + PICTURE + "/Sheer gs " + placed("I", 50, 300, 300, 200), A_PICTURE),
    "pictured.SEAM_POINTS": (TEXT + PICTURE + placed("T", 50, 98.5, 300, 200), A_PICTURE * 2),
}


@cases(("content", "expected"), PICTURES)
def test_which_pictures_need_ocr(tmp_path, pictured, content, expected):
    found = problems(
        read(tmp_path, content, TINT, pictured, resources=f"{IMAGES}/ExtGState<</Sheer<</ca 0.1>>>>")
    )
    assert [problem.message.split(",")[0].split(" at ")[0] for problem in found] == expected


@cases("symbols", {"unmapped.MISSES": "abcd"})
def test_a_font_of_symbols_is_given_up_before_one_looks_like_a_digit(tmp_path, monkeypatch, symbols):
    readings = iter([None, None, None, ("7", 0.9)])
    monkeypatch.setattr(ocr, "available", lambda: True)
    monkeypatch.setattr(ocr, "read_snippet", lambda _: next(readings))
    font = "/S<</Type/Font/Subtype/Type1/BaseFont/Helvetica/ToUnicode 5 0 R>>"
    content = shown(BODY[:4]) + shown([["", "", "", "", symbol] for symbol in symbols], font="/S 8")
    table = only_table(read(tmp_path, content, unicode_map(["<61> <64> <E001>"]), fonts=font))
    assert [row[4] for row in grid(table)] == [UNREAD] * 4


@cases("pitch", {"drawn_labels.LETTER_GAP_SIZES": 11})
def test_drawn_figures_in_narrow_columns_stay_apart(tmp_path, pitch):
    rows = [list("1234"), ["5", "", "", "8"], list("2468"), list("1357")]
    cells = (
        at(pitch * c, -14 * r, text, 8) for r, row in enumerate(rows) for c, text in enumerate(row) if text
    )
    content = "".join(cells) + seven(100 + pitch, 686) + seven(100 + 2 * pitch, 686)
    table = only_table(read(tmp_path, content))
    assert [cell.text for cell in table.cells] == [text or UNREAD for row in rows for text in row]


@cases("part", {"text_layer.SLACK_SIZES": "10"})
def test_a_text_layer_that_has_half_of_a_figure_is_reported(tmp_path, pictured, part):
    content = placed("T", 40, 520, 300, 200) + "3 Tr " + shown(with_cell(PRINTED, 2, 1, part))
    (problem,) = problems(read(tmp_path, content, TINT, pictured, resources=IMAGES))
    assert "lacks 1 or more words" in problem.message
