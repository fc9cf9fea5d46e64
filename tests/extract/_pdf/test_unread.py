"""What the page shows but its text does not have."""

import pytest
from PIL import Image, ImageDraw, ImageFilter, ImageFont, ImageOps
from reportlab.lib.utils import ImageReader

from clampcat.extract._model import Problem, ReadOptions
from clampcat.extract._ocr import page as ocr
from clampcat.extract._pdf.drawing.picture import Picture
from clampcat.extract._pdf.reader import read_pdf
from tests.support.pdf_pages import HEADER, HEIGHT, ROWS, WIDTH, grid, odd_font, only_table, tables, with_cell
from tests.support.raw_pdf import problems
from tests.support.scans import photo, scan_of, table_pdf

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


def text_and_pictured_table(page, dressed=lambda image: image):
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
    page.canvas.drawImage(ImageReader(dressed(image)), 50, 350, 500, 250, mask="auto")


def test_pictured_table_under_a_page_of_text_is_reported(page, without_ocr):
    text_and_pictured_table(page)
    assert ["[ocr]" in block.message for block in page.read() if isinstance(block, Problem)] == [True]


def in_the_mask(under):
    def dressed(image):
        colours = under(image.size).convert("RGB")
        colours.putalpha(ImageOps.invert(image))
        return colours

    return dressed


def black_with_a_photo(size):
    image = Image.new("L", size)
    image.paste(photo().resize((size[0], 60)))
    return image


@pytest.mark.parametrize("under", [lambda size: Image.new("L", size, 60), black_with_a_photo])
def test_a_pictured_table_on_a_transparent_ground_is_reported(page, without_ocr, under):
    text_and_pictured_table(page, in_the_mask(under))
    assert len(problems(page.read())) == 1


def test_white_print_on_a_transparent_ground_is_reported(page, without_ocr):
    page.canvas.rect(40, 340, 520, 270, fill=1)
    text_and_pictured_table(page, in_the_mask(lambda size: Image.new("L", size, 255)))
    assert len(problems(page.read())) == 1


def test_a_photo_beside_text_is_dismissed_without_a_rendering(page, monkeypatch):
    monkeypatch.setattr(Picture, "grey", lambda *_, **__: pytest.fail("the page was rendered"))
    text_and_pictured_table(page, lambda _: photo())
    assert len(page.read()) == 8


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


@pytest.mark.parametrize("title", ["", "Shrink discs"])
def test_a_cover_photo_is_neither_read_nor_a_problem(page, monkeypatch, title):
    monkeypatch.setattr(ocr, "available", lambda: pytest.fail("OCR was asked for"))
    page.canvas.drawImage(ImageReader(photo()), 0, 0, WIDTH, HEIGHT)
    page.text(50, 700, title, size=20)
    assert [block.text for block in page.read()] == [title] * bool(title)


def test_a_covers_own_lines_do_not_make_it_a_scan(page, monkeypatch):
    monkeypatch.setattr(ocr, "available", lambda: pytest.fail("OCR was asked for"))
    page.canvas.drawImage(ImageReader(photo().filter(ImageFilter.GaussianBlur(6))), 0, 0, WIDTH, HEIGHT)
    page.canvas.setFillGray(1)
    page.canvas.rect(40, 80, 200, 100, stroke=0, fill=1)
    page.canvas.setFillGray(0)
    for line in range(6):
        page.text(50, 685 + 12 * line, "Schrumpfscheiben und Spannelemente")
    assert len(page.read()) == 6


def test_only_a_scan_that_looks_like_a_table_fails_without_ocr(page, without_ocr):
    for image in (scan_of(table_pdf()), Image.new("L", (60, 80), 240)):
        page.canvas.drawImage(ImageReader(image), 0, 400, WIDTH, 310)
        page.canvas.showPage()
    assert [(problem.page, problem.advisory) for problem in page.read()] == [(1, False), (2, True)]


def test_a_pictured_table_in_strips_on_a_ground_is_reported(page, without_ocr):
    page.table([HEADER, *ROWS])
    page.canvas.drawImage(ImageReader(photo()), 0, 200, WIDTH, 350)
    image = scan_of(table_pdf(), dpi=144)
    for top in range(0, 340, 34):
        page.canvas.drawImage(ImageReader(image.crop((0, top, 660, top + 34))), 50, 483 - top / 2, 330, 17)
    (problem,) = problems(page.read())
    assert "at 50, 300 points from the top left looks like a table" in problem.message


def test_each_unmapped_glyph_is_recognised_once(page, monkeypatch):
    snippets = iter([("250", 0.999), ("37", 0.999)])
    monkeypatch.setattr(ocr, "available", lambda: True)
    monkeypatch.setattr(ocr, "read_snippet", lambda image: next(snippets))
    page.table([[*row[:2], "", *row[3:]] for row in ROWS])
    for row, text in enumerate(["2\ue0350", "2\ue0350", "\ue0351\ue035", "\ue0337", "\ue033\ue035"]):
        page.text(173, 100 + 14 * row, text, font=odd_font())
    assert [row[2] for row in grid(only_table(page.read()))] == ["250", "250", "515", "37", "35"]


@pytest.mark.parametrize("serifs", [False, True])
def test_a_drawn_i_is_a_label_and_no_rule(page, without_ocr, serifs):
    page.table(with_cell([HEADER, *ROWS], 0, 2, ""), rules="book")
    page.fill(178, 94.2, 179, 100, 0)
    for top in (94.2, 99.4) if serifs else ():
        page.fill(177.3, top, 179.7, top + 0.6, 0)
    assert grid(only_table(page.read())) == with_cell([HEADER, *ROWS], 0, 2, "I")


def test_short_dashes_between_columns_are_no_letters(page, without_ocr):
    page.table([HEADER, *ROWS])
    for row in range(6):
        page.fill(165, 94.2 + 14 * row, 165.6, 100 + 14 * row, 0)
    assert grid(only_table(page.read())) == [HEADER, *ROWS]


def test_a_drawn_region_without_a_table_is_reported(page):
    page.table([HEADER, *ROWS])
    blocks = page.read(regions=((1, (45, 88, 215, 150)), (1, (50, 400, 300, 500))))
    assert grid(tables(blocks)[0]) == [row[:3] for row in [HEADER, *ROWS[:3]]]
    assert "no table can be read in the region at 50, 400" in problems(blocks)[-1].message
