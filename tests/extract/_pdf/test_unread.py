"""What the page shows but its text does not have."""

import pytest
from PIL import Image, ImageDraw, ImageFont
from reportlab.lib.utils import ImageReader

from clampcat.extract._model import Problem, ReadOptions
from clampcat.extract._pdf.reader import read_pdf
from tests.support.pdf_pages import HEADER, HEIGHT, ROWS, WIDTH, grid, odd_font, only_table, with_cell

GAPPED = with_cell([HEADER, *ROWS], 1, 2, "")


def private_digit(page):
    page.table(GAPPED)
    page.text(173, 114, "2\ue0350", font=odd_font())


def pictured(page):
    image = Image.new("L", (130, 70), 255)
    ImageDraw.Draw(image).text((2, 60), "250", font=ImageFont.load_default(70), anchor="ls")
    page.table(GAPPED)
    page.canvas.drawImage(ImageReader(image), 173, HEIGHT - 115, 15, 8)


def outlined(page):
    """The number 7, as a filled path."""
    page.table(GAPPED)
    corners = [(0, 6), (4, 6), (4, 5.3), (1.9, 0), (1, 0), (3.1, 5.2), (0, 5.2)]
    path = page.canvas.beginPath()
    path.moveTo(173, HEIGHT - 114 + 6)
    for x, y in corners[1:]:
        path.lineTo(173 + x, HEIGHT - 114 + y)
    path.close()
    page.canvas.drawPath(path, stroke=0, fill=1)


@pytest.mark.parametrize(
    ("draw", "text"), [(private_digit, "2\ufffd0"), (pictured, "\ufffd"), (outlined, "\ufffd")]
)
def test_is_doubted_without_ocr(page, without_ocr, draw, text):
    draw(page)
    cell = only_table(page.read()).grid()[1][2]
    assert cell.text == text
    assert cell.doubt


@pytest.mark.parametrize("draw", [private_digit, pictured])
def test_is_read_from_the_image(page, with_ocr, draw):
    draw(page)
    cell = only_table(page.read()).grid()[1][2]
    assert (cell.text, cell.doubt) == ("250", None)
    assert cell.confidence > 0.5


def test_font_without_a_unicode_map(page, without_ocr):
    private_digit(page)
    path = page.save()
    path.write_bytes(path.read_bytes().replace(b"/ToUnicode", b"/NoUnicode"))
    cell = only_table(read_pdf(path, ReadOptions())).grid()[1][2]
    assert "\ufffd" in cell.text
    assert cell.doubt


def test_scan_without_ocr_says_what_to_install(page, without_ocr):
    page.canvas.drawImage(ImageReader(Image.new("L", (60, 80), 240)), 0, 0, WIDTH, HEIGHT)
    (problem,) = page.read()
    assert isinstance(problem, Problem)
    assert problem.page == 1
    assert "[ocr]" in problem.message


def text_and_pictured_table(page):
    for number in range(8):
        page.text(
            50, 60 + 10 * number, "the screws are tightened crosswise and in several steps until all hold"
        )
    image = Image.new("L", (1000, 500), 255)
    pen = ImageDraw.Draw(image)
    for row in range(12):
        for column in range(8):
            pen.text(
                (20 + 120 * column, 15 + 40 * row),
                str(137 * (row + 3) * (column + 1)),
                font=ImageFont.load_default(18),
            )
    page.canvas.drawImage(ImageReader(image), 50, 350, 500, 250)


def test_pictured_table_under_a_page_of_text_is_reported(page, without_ocr):
    text_and_pictured_table(page)
    assert ["[ocr]" in block.message for block in page.read() if isinstance(block, Problem)] == [True]


def test_pictured_table_under_a_page_of_text_is_read(page, with_ocr):
    text_and_pictured_table(page)
    *prose, table = page.read()
    assert len(prose) == 8
    assert grid(table)[0] == [str(411 * column) for column in range(1, 9)]


def skf_labels(shared):
    table = only_table(read_pdf(shared / "samples/vendors/raw/skf-fx.en.pdf", ReadOptions(), [2]))
    return [row[0] for row in grid(table)[3::3]]


def test_outlined_labels_of_a_real_catalog_are_read(shared, with_ocr):
    assert skf_labels(shared) == [str(pressure) for pressure in range(60, 175, 5)]


def test_outlined_labels_of_a_real_catalog_are_not_absent_without_ocr(shared, without_ocr):
    assert skf_labels(shared) == [
        "\ufffd" if pressure % 10 else str(pressure) for pressure in range(60, 175, 5)
    ]


def test_short_table_on_a_background_picture_is_no_scan(page, without_ocr):
    page.canvas.drawImage(ImageReader(Image.new("L", (60, 80), 240)), 0, 0, WIDTH, HEIGHT)
    page.table(ROWS[:2])
    (table,) = page.read()
    assert grid(table) == ROWS[:2]
