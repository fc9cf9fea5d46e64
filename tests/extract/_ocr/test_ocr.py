from types import SimpleNamespace

import pytest
from PIL import Image, ImageDraw, ImageFilter

from clampcat._base.errors import DocumentError
from clampcat.extract._model import Cell, ReadOptions, Table
from clampcat.extract._ocr import page
from clampcat.extract._ocr.separators import settle_separators
from clampcat.extract._reader import page_count, read_document
from tests.support.documents import cell_with, grids, read, tables, texts
from tests.support.pdf_pages import Page
from tests.support.scans import COLUMN, HEIGHT, LEFT, ROW, ROWS, TOP, saved, scan_of, table_pdf

needs_ocr = pytest.mark.skipif(not page.available(), reason="needs the extra `ocr`")


@needs_ocr
@pytest.mark.parametrize(
    ("layout", "dpi", "degrees"),
    [
        ({}, 300, 0.7),
        ({"ruled": False}, 200, -3),
        ({}, 150, 91),
        ({"ruled": False}, 250, 180),
        ({"dark_header": True}, 250, -0.5),
        ({"turned_header": True}, 600, 269),
    ],
)
def test_a_scan_gives_the_table_and_its_title(layout, dpi, degrees):
    blocks = page.read_image(scan_of(table_pdf(**layout), dpi, degrees), 1, 1)
    assert grids(blocks) == [ROWS]
    assert texts(blocks) == ["Locking assembly AB 12"]
    assert cell_with(blocks, "280").marks == ("9",)
    assert cell_with(blocks, "10000").confidence >= 0.98


@needs_ocr
def test_a_dithered_scan_with_broken_rules():
    pale = scan_of(table_pdf(), 300, 0.6, noise=0)
    pen = ImageDraw.Draw(pale)
    for x in range(0, pale.width, 14):
        pen.line((x, 486, x + 5, 486), 235, width=22)
    assert grids(page.read_image(pale.convert("1"), 1, 1)) == [ROWS]


@needs_ocr
def test_boxes_lie_on_the_scan_as_it_was_given():
    blocks = page.read_image(scan_of(table_pdf(), 216, 90), 3, scale=3)
    x0, top, x1, bottom = cell_with(blocks, "74").box
    assert x0 < HEIGHT - TOP + 1.5 * ROW < x1 < x0 + 1.5 * ROW
    assert top < LEFT + 3 * COLUMN - 16 < bottom < top + 1.5 * COLUMN
    assert tables(blocks)[0].page == 3


@needs_ocr
def test_a_smudged_or_coarse_figure_is_not_sure():
    image = scan_of(table_pdf(), 216)
    x, y = 3 * (LEFT + COLUMN + 12), 3 * (HEIGHT - TOP + 3 * ROW)
    digit = (x + 13, y + 10, x + 27, y + 36)
    image.paste(image.crop(digit).filter(ImageFilter.GaussianBlur(4)), digit)
    assert tables(page.read_image(image, 1, 1))[0].grid()[4][1].confidence < 0.98
    (coarse,) = tables(page.read_image(scan_of(table_pdf(), 96, noise=0), 1, 1))
    assert max(cell.confidence for cell in coarse.cells) < 0.98


@needs_ocr
def test_pages_without_print_give_nothing():
    dusty = Image.new("L", (600, 800), 240)
    ImageDraw.Draw(dusty).point([(10, 10), (300, 40)], 0)
    for image in (dusty, Image.new("L", (600, 800), 0), Image.new("RGB", (1, 1))):
        assert page.read_image(image, 1, 1) == []
        assert page.read_snippet(image) is None


@needs_ocr
def test_hatching_and_solid_marks_need_no_model(monkeypatch):
    from clampcat.extract._ocr import snippet

    monkeypatch.setattr(snippet, "recognise", lambda *_: pytest.fail("the model was asked"))
    hatching, disc, square = (Image.new("L", (40, 44), 255) for _ in range(3))
    for x in range(-40, 40, 12):
        ImageDraw.Draw(hatching).line((x, 0, x + 44, 44), 0, 2)
    ImageDraw.Draw(disc).ellipse((11, 12, 29, 30), 0)
    ImageDraw.Draw(square).rectangle((11, 12, 28, 29), 0)
    ImageDraw.Draw(square).line((0, 42, 40, 42), 0, 3)
    assert page.read_snippet(hatching) is None
    assert [page.read_snippet(mark)[0] for mark in (disc, square)] == ["•", "■"]


@needs_ocr
def test_a_heavy_digit_in_a_box_is_neither_a_mark_nor_a_drawing():
    image = Image.new("L", (44, 48), 255)
    ImageDraw.Draw(image).text((10, 0), "8", 0, font_size=38, stroke_width=1)
    ImageDraw.Draw(image).line((0, 0, 0, 47), 0, 1)
    assert page.read_snippet(image)[0].endswith("8")


@needs_ocr
def test_an_arrow_is_no_digit(monkeypatch):
    from clampcat.extract._ocr import snippet

    monkeypatch.setattr(snippet, "read_words", lambda *_: [SimpleNamespace(text="1", confidence=0.5)])
    monkeypatch.setattr(snippet, "_is_hopeless", lambda _: False)
    arrow = Image.new("L", (48, 48), 255)
    ImageDraw.Draw(arrow).line((9, 24, 30, 24), 0, 4)
    ImageDraw.Draw(arrow).polygon([(28, 17), (39, 24), (28, 31)], 0)
    assert page.read_snippet(arrow) is None


@needs_ocr
def test_a_snippet():
    top = 3 * (HEIGHT - TOP + ROW)
    text, confidence = page.read_snippet(scan_of(table_pdf(ruled=False), 216).crop((100, top, 240, top + 40)))
    assert text == "50 x 80"
    assert confidence > 0.9


@needs_ocr
def test_each_frame_of_a_tiff_is_a_page(tmp_path):
    scan = scan_of(table_pdf()).point(lambda grey: 255 * (grey > 130)).convert("1")
    content = saved(scan, "TIFF", save_all=True, append_images=[scan], compression="group4")
    blocks = read(tmp_path, content, "scan.tif", skip_pages=frozenset({1}))
    assert page_count(tmp_path / "scan.tif", ReadOptions()) == 2
    assert (grids(blocks), tables(blocks)[0].page) == ([ROWS], 2)


@needs_ocr
def test_a_transparent_png_and_a_cut_off_jpeg(tmp_path):
    scan = scan_of(table_pdf(), noise=0)
    clear = Image.merge("LA", (Image.new("L", scan.size), scan.point(lambda grey: 255 - grey)))
    assert grids(read(tmp_path, saved(clear), "scan.png")) == [ROWS]
    with pytest.raises(DocumentError, match=r"scan\.jpg: a cut-off or damaged image"):
        read(tmp_path, saved(scan, "JPEG")[:5000], "scan.jpg")


def test_without_the_extra_the_message_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setattr(page, "find_spec", lambda name: None)
    with pytest.raises(DocumentError, match=r'scan.png: .*pip install ".*(?:/|\\).*\[ocr\]"'):
        read(tmp_path, saved(Image.new("L", (9, 9))), "scan.png")


@needs_ocr
def test_the_scanned_sample(shared):
    (grid,) = grids(read_document(shared / "samples/typeset/raw/scan-en.pdf", ReadOptions()))
    (same,) = grids(read_document(shared / "samples/typeset/raw/shop-page-en.html", ReadOptions()))
    assert grid[3:] == [[text.replace(",", "").removesuffix(".0") for text in row] for row in same[3:]]


def test_an_unsure_separator_follows_its_column():
    read_as = {"0,2": 1, "0,65": 1, "1.3": 0.9, "2.5": 0.99, "3,1": 1, "1.850": 1}
    cells = [Cell(row, 0, text, confidence=sure) for row, (text, sure) in enumerate(read_as.items())]
    settle_separators(Table(cells, "ocr"))
    assert [cell.text for cell in cells] == ["0,2", "0,65", "1,3", "2.5", "3,1", "1.850"]
    assert [cell.confidence for cell in cells] == [1, 1, 0.7, 0.7, 1, 1]


def test_a_model_that_another_program_downloaded_is_not_used(tmp_path, monkeypatch, with_ocr):
    from clampcat.extract._ocr.recognise import model_path

    (tmp_path / "rapidocr/models").mkdir(parents=True)
    for name in ("a_rec.onnx", "z_rec.onnx"):
        (tmp_path / "rapidocr/models" / name).touch()
    (tmp_path / "rapidocr-3.10.dist-info").mkdir()
    (tmp_path / "rapidocr-3.10.dist-info/RECORD").write_text(
        "rapidocr/models/a_rec.onnx,,\n", encoding="utf-8"
    )
    monkeypatch.syspath_prepend(tmp_path)
    assert model_path() == tmp_path / "rapidocr/models/a_rec.onnx"


@pytest.mark.parametrize("label", ["Quantità più", "Française arrêt", "Tamaño presión"])
def test_accents(tmp_path, with_ocr, label):
    sheet = Page(tmp_path / "label.pdf")
    sheet.text(20, 30, label, size=10)
    assert page.read_snippet(scan_of(sheet.save(), dpi=216, noise=0).crop((50, 58, 300, 104)))[0] == label


def test_regions_on_a_skewed_image(tmp_path, with_ocr):
    scan_of(table_pdf(), dpi=216, degrees=1).save(path := tmp_path / "scan.png")
    regions = ((1, (90, 205, 425, 450)), (1, (0, 0, 50, 50)))
    blocks = list(read_document(path, ReadOptions(regions=regions)))
    assert [row[:2] for row in ROWS] in grids(blocks)
    assert blocks[-1].message == "no table can be read in the region at 0, 0"
