"""Scans that bring the text of another program's OCR."""

import pytest
from reportlab.lib.utils import ImageReader

from clampcat.extract._ocr.levels import CONTESTED, SURE
from clampcat.extract._pdf.recognition.text_layer import MISREAD
from tests.support.pdf_pages import HEIGHT, WIDTH, Page, grid, only_table, with_cell
from tests.support.raw_pdf import doubts, problems
from tests.support.scans import scan_of

PRINTED = [
    ["Size", "Torque", "Force"],
    *([str(size), str(41 * size), str(size + 14)] for size in range(41, 46)),
]
WRONG = with_cell(PRINTED, 4, 0, "41")


@pytest.fixture(scope="module")
def scan(tmp_path_factory):
    page = Page(tmp_path_factory.mktemp("scan") / "print.pdf", size=9)
    page.table(PRINTED, rules="grid")
    image = scan_of(page.save(), dpi=216)
    return image.crop((0, 0, image.width // 2, image.height // 4))


def with_layer(page, scan, rows):
    page.canvas.drawImage(ImageReader(scan), 0, 0.75 * HEIGHT, WIDTH / 2, HEIGHT / 4)
    for row, texts in enumerate(rows):
        for column, text in enumerate(texts):
            page.text(53 + 60 * column, 100 + 14 * row, text, size=9, mode=3)
    return page.read()


def test_the_scan_is_read_anew_and_compared(page, scan, with_ocr):
    table = only_table(with_layer(page, scan, WRONG[:-1]))
    assert grid(table) == PRINTED
    assert table.grid()[4][0].confidence == CONTESTED
    assert min(cell.confidence for cell in table.grid()[3]) >= SURE


@pytest.mark.parametrize(
    ("rows", "doubted"), [(PRINTED, []), (WRONG, ["41"]), (with_cell(PRINTED, 2, 1, "17.2"), ["17.2"])]
)
def test_without_ocr_a_digit_must_look_like_its_kind(page, scan, without_ocr, rows, doubted):
    blocks = with_layer(page, scan, rows)
    assert (doubts(only_table(blocks)), problems(blocks)) == (dict.fromkeys(doubted, MISREAD), [])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (PRINTED[:-1], "lacks 3 or more words of a table, the first at 52, 16"),
        ([row[:2] for row in PRINTED], "lacks 6 or more words of a table, the first at 173, 93"),
        ([["", "", "", "Title"]], "looks like a table, but its own text layer holds none"),
    ],
)
def test_without_ocr_uncovered_ink_is_reported(page, scan, without_ocr, rows, message):
    (problem,) = problems(with_layer(page, scan, rows))
    assert message in problem.message
