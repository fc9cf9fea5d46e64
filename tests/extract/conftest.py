import pytest

from clampcat.extract._ocr import page as ocr
from tests.support.pdf_pages import Page


@pytest.fixture
def page(tmp_path):
    return Page(tmp_path / "sheet.pdf")


@pytest.fixture
def without_ocr(monkeypatch):
    monkeypatch.setattr(ocr, "available", lambda: False)


@pytest.fixture
def with_ocr():
    if not ocr.available():
        pytest.skip("needs the extra `ocr`")
