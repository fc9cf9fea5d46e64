"""Opening files, choosing pages, limits, and real documents."""

import json
import subprocess
import sys
from dataclasses import asdict

import pytest
from hypothesis import given
from hypothesis import strategies as st
from reportlab.lib.pdfencrypt import StandardEncryption

from clampcat._base.errors import DocumentError
from clampcat.extract._layout.steps import Rule, Word, find_blocks
from clampcat.extract._model import ReadOptions, Text
from clampcat.extract._pdf import reader, survey
from clampcat.extract._pdf.reader import page_count, read_pdf
from tests.support.pdf_pages import HEADER, ROWS, Page, grid, only_table, tables, texts

TABLE = [HEADER, *ROWS]


def protected(tmp_path, password):
    page = Page(
        tmp_path / "locked.pdf", encrypt=StandardEncryption(password, "owner", canCopy=0, strength=128)
    )
    page.table(TABLE)
    return page.save()


def test_file_that_only_forbids_copying_is_read(tmp_path):
    assert grid(only_table(read_pdf(protected(tmp_path, ""), ReadOptions()))) == TABLE


def test_password(tmp_path):
    path = protected(tmp_path, "sesame")
    with pytest.raises(DocumentError, match=r"needs a password.*`password:`.*--password"):
        page_count(path, ReadOptions())
    with pytest.raises(DocumentError, match="password is wrong"):
        page_count(path, ReadOptions(password="barley"))
    assert grid(only_table(read_pdf(path, ReadOptions(password="sesame")))) == TABLE


@pytest.mark.parametrize("length", [9, 600])
def test_cut_off_file(page, length):
    page.table(TABLE)
    path = page.save()
    path.write_bytes(path.read_bytes()[:length])
    with pytest.raises(DocumentError, match="damaged"):
        list(read_pdf(path, ReadOptions()))


def test_chosen_and_skipped_pages_across_reopenings(page, monkeypatch):
    monkeypatch.setattr(reader, "_PAGES_PER_OPENING", 2)
    for number in range(1, 7):
        page.text(50, 50, f"Page {number}")
        page.canvas.showPage()
    page.canvas.showPage()
    path = page.save()
    assert page_count(path, ReadOptions()) == 7
    blocks = read_pdf(path, ReadOptions(skip_pages=frozenset({3})), range(2, 10))
    assert [(block.page, block.text) for block in blocks] == [(n, f"Page {n}") for n in (2, 4, 5, 6)]


@pytest.mark.parametrize(
    ("module", "limit", "message"),
    [(reader, "MAX_PAGES", "2 pages"), (survey, "MAX_PAGE_CHARS", "page 1: .* characters")],
)
def test_limits(page, monkeypatch, module, limit, message):
    monkeypatch.setattr(module, limit, 1)
    for _ in range(2):
        page.table(TABLE)
        page.canvas.showPage()
    with pytest.raises(DocumentError, match=message):
        page.read()


def test_page_size_limit(page):
    page.canvas.setPageSize((500, 90_000))
    page.text(50, 50, "Tall")
    with pytest.raises(DocumentError, match="page 1: 90,000 points"):
        page.read()


def test_table_inside_a_scaled_form(page):
    page.canvas.beginForm("table")
    page.table(TABLE, rules="grid")
    page.canvas.endForm()
    page.canvas.translate(30, 100)
    page.canvas.scale(0.6, 0.6)
    page.canvas.doForm("table")
    assert grid(only_table(page.read())) == TABLE


_WORDS = st.tuples(
    st.integers(0, 7),
    st.integers(0, 24),
    st.sampled_from(["12", "1 030", "7,5", "–", "M6", "Torque", "of the hub and"]),
)
_RULES = st.tuples(st.booleans(), st.integers(0, 12), st.integers(0, 4), st.integers(4, 12))


@given(st.lists(_WORDS, max_size=90, unique_by=lambda word: word[:2]), st.lists(_RULES, max_size=12))
def test_any_page_keeps_each_word_once_in_cells_that_do_not_overlap(placed, lines):
    words = [Word(text, 40 * x, 5 * y, 40 * x + 4.4 * len(text), 5 * y + 8, 8) for x, y, text in placed]
    rules = [
        Rule(40 * low - 3, 10 * at - 1, 40 * high - 3, 10 * at - 1)
        if level
        else Rule(40 * at - 3, 10 * low - 1, 40 * at - 3, 10 * high - 1)
        for level, at, low, high in lines
    ]
    blocks = find_blocks(words, rules, 1, "test")
    found = texts(blocks) + [cell.text for table in tables(blocks) for cell in table.cells]
    assert sorted(" ".join(found).split()) == sorted(" ".join(text for _, _, text in placed).split())
    for table in tables(blocks):
        slots = sum(cell is not None for row in table.grid() for cell in row)
        assert slots == sum(cell.rowspan * cell.colspan for cell in table.cells)


def test_real_catalog_without_vertical_rules(shared):
    blocks = list(read_pdf(shared / "samples/vendors/raw/skf-fx.en.pdf", ReadOptions(), [4, 5]))
    large, tight = map(grid, tables(blocks))
    assert large[0][:7] == ["Dimensions"] * 5 + ["Performance"] * 2
    assert large[-1][:7] == ["900", "1 010", "96", "102", "130", "3 660", "1 635 000"]
    assert tight[3][:7] == ["6", "14", "10", "18,5", "21", "24", "25"]
    assert any(isinstance(block, Text) and block.text == "FX20" and block.heading for block in blocks)


def test_icdar_score(shared, tmp_path, without_ocr):
    for path in (shared / "samples/icdar2013-eu").glob("*.pdf"):
        found = [asdict(table) for table in tables(read_pdf(path, ReadOptions()))]
        (tmp_path / f"{path.stem}.json").write_text(json.dumps({"tables": found}), encoding="utf-8")
    command = [sys.executable, shared / "tools/icdar_score.py", tmp_path, "--json"]
    score = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert score["summary"]["all"]["f1"] >= 0.97
