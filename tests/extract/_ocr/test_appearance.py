import numpy as np
import pytest
from PIL import Image, ImageFilter

from clampcat.extract._model import ReadOptions
from clampcat.extract._ocr.appearance import Appearance, appearance, looks_like_table
from clampcat.extract._pdf.reader import read_pdf
from tests.support.pdf_pages import Page
from tests.support.raw_pdf import problems
from tests.support.scans import photo, scan_of, table_pdf


@pytest.mark.parametrize("layout", [{}, {"ruled": False}, {"dark_header": True}])
@pytest.mark.parametrize(("dpi", "degrees"), [(100, 0), (200, -4), (150, 92)])
def test_a_table(layout, dpi, degrees):
    assert looks_like_table(scan_of(table_pdf(**layout), dpi, degrees))


def test_prose_in_columns_is_print(tmp_path):
    page = Page(tmp_path / "prose.pdf")
    words = [
        "the",
        "screws",
        "are",
        "tightened",
        "crosswise",
        "and",
        "in",
        "several",
        "steps",
        "until",
        "all",
        "of",
        "them",
        "hold",
    ]
    for line in range(30):
        for x in (40, 220, 400):
            page.text(x, 60 + 10 * line, " ".join((2 * words)[(line + x) % 13 :][:7]))
    assert appearance(np.asarray(scan_of(page.save(), 110))) is Appearance.PRINT


@pytest.mark.parametrize("blur", [0, 1.5, 6])
def test_a_photo_is_a_picture(blur):
    assert appearance(np.asarray(photo().filter(ImageFilter.GaussianBlur(blur)))) is Appearance.PICTURE


@pytest.mark.parametrize("size", [(1, 1), (2, 900), (900, 3)])
def test_a_sliver_is_no_table(size):
    assert not looks_like_table(photo().resize(size, Image.Resampling.NEAREST))


@pytest.mark.parametrize(
    "name",
    ["catalogs/raw/tas-shrink-discs.en", "neighbours/raw/leeson-brakemotors", "neighbours/raw/rexnord-viva"],
)
def test_real_covers_are_no_problem(shared, without_ocr, name):
    assert problems(read_pdf(shared / f"samples/{name}.pdf", ReadOptions(), [1])) == []
