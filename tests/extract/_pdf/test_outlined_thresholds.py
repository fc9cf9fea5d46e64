"""For each threshold of print in outlines, a page that is read wrongly at twice its value.

The print is made of sevens and bars, which a few lines tell apart in place of the model.
"""

import numpy as np
import pytest

from clampcat.extract._model import Table, Text
from clampcat.extract._ocr import page as ocr
from clampcat.extract._pdf import page as pdf_page
from tests.extract._pdf.test_drawn_thresholds import GAPPED, path, seven, stroke, with_gap
from tests.extract._pdf.test_text_thresholds import cases
from tests.support.pdf_pages import grid, only_table, with_cell
from tests.support.raw_pdf import read, shown

SCAN = "as a scan"


def letters(ink):
    """An I for each patch of ink that fills its box, and a 7 for any other."""
    edges = np.flatnonzero(np.diff(ink.any(axis=0), prepend=False, append=False)).reshape(-1, 2)
    patches = [ink[:, start:end] for start, end in edges]
    return "".join("I" if patch[patch.any(axis=1)].mean() > 0.8 else "7" for patch in patches)


@pytest.fixture(autouse=True)
def plain_model(monkeypatch, with_ocr):
    from clampcat.extract._ocr import alphabet

    def read_words(ink, *_):
        return [alphabet.InkWord(letters(ink > 127), 0, ink.shape[1], 1.0)]

    monkeypatch.setattr(alphabet, "read_words", read_words)
    monkeypatch.setattr(ocr, "read_snippet", lambda image: (letters(np.array(image) < 128), 1.0))
    monkeypatch.setattr(pdf_page, "read_scan", lambda *_: [Text(SCAN)])


def figure(x, y, digits=4, height=6):
    return "".join(seven(x + 0.8 * height * n, y, height) for n in range(digits))


def upward(digits, height):
    return f"q 0 1 -1 0 500 100 cm {figure(0, 0, digits, height)} Q "


ROWS = [["7777"] * 4] * 5
PRINT = "".join(figure(50 + 60 * column, 700 - 14 * row) for row in range(5) for column in range(4))
# The first figure reaches from 50, 700 to 68.4, 706.
BADGE = path((48, 697), (70, 697), (72, 699), (72, 707), (70, 709), (48, 709), (46, 707), (46, 699))
TITLE = seven(50, 750, 12) + "59.5 750 3.3 12 re f " + seven(64.3, 750, 12)
PAGES = {
    "outlined.TURNED_SHARE": (PRINT + upward(30, 6), [SCAN]),
    "side_labels.FEWEST_LETTERS": (PRINT + upward(4, 6), [ROWS, "7777"]),
    "outlined.CLIPPED_DIGITS": (f"51.8 0 500 800 re W n {PRINT}", [SCAN]),
    "side_labels.STACKED_DIGITS": (PRINT + seven(50, 400) + seven(50, 391.6), [ROWS, "7", "7"]),
    "letters.ON_LINE_DIGITS": (PRINT + seven(50, 400) + seven(50.9, 392.8), [ROWS, "7", "7"]),
    "letters.TALLEST_STEM_DIGITS": (PRINT + stroke(69.4, 698.5, 9), [ROWS]),
    "letters.WIDEST_RULE_DIGITS": (PRINT + "69.4 699 2.2 8 re f", [with_cell(ROWS, 0, 0, "7777I")]),
    "lettering.THICKEST_BAR_DIGITS": (PRINT + "69.4 701 4 4 re f", [ROWS]),
    "lettering.GROUND_DIGITS": (f"0.8 g {BADGE} h f 0 g {PRINT}", [ROWS]),
    "lettering.HIGHEST_DIGITS": (PRINT + seven(50, 300, 60), [ROWS]),
    "lettering.PLAIN_SEGMENTS": (PRINT, [ROWS]),
    "lettering.SLENDER": (TITLE + PRINT, ["7I7", ROWS]),
    "lettering.RULE_DIGITS": (
        PRINT + figure(50, 400) + "69.4 402 16 0.6 re f " + figure(86.4, 400),
        [ROWS, "7777 7777"],
    ),
    "outlined.LABEL_POINTS": (f"{PRINT} q 0 1 -1 0 300 660 cm {figure(0, 0, 3)} Q", [ROWS]),
}


@cases(("content", "expected"), PAGES)
def test_what_is_read(tmp_path, content, expected):
    blocks = read(tmp_path, content)
    assert [grid(block) if isinstance(block, Table) else block.text for block in blocks] == expected


@cases(("digits", "height"), {"letters.SMALL_LETTERS_DIGITS": (3, 9), "letters.FEW_LETTERS": (6, 4.5)})
def test_a_short_line_keeps_its_own_size(tmp_path, digits, height):
    *_, body, line = read(tmp_path, PRINT + figure(50, 500, 12) + figure(50, 400, digits, height))
    assert line.size / body.size == pytest.approx(height / 6, abs=0.05)


@cases("gap", {"picture.SNIPPET_MARGIN_POINTS": 2})
def test_a_rule_beside_a_drawn_figure_is_not_read_with_it(tmp_path, gap):
    content = shown(GAPPED) + seven(173, 686) + stroke(173 - gap - 0.7, 640, 70)
    assert grid(only_table(read(tmp_path, content))) == with_gap("7")
