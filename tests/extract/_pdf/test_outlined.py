"""Pages whose text was converted to outlines."""

import ctypes
from dataclasses import replace
from pathlib import Path

import pypdfium2
import pypdfium2.raw as raw
import pytest
import reportlab

from clampcat.extract._model import ReadOptions, Table, Text
from clampcat.extract._ocr import alphabet
from clampcat.extract._pdf import page as pdf_page
from clampcat.extract._pdf.reader import read_pdf
from tests.support.pdf_pages import grid, only_table

HEADER = ["Size", "Torque", "Length", "Screws", "Weight"]
ROWS = [
    [f"{d} x {d + 31}", str(37 * d + 11), f"{d / 4 + 7:.1f}", f"M{6 + d % 11}", f"{d / 17:.2f}"]
    for d in range(11, 200, 9)
]


class Outlines:
    """A page that is written in paths."""

    def __init__(self, font):
        self.document = pypdfium2.PdfDocument.new()
        self.page = self.document.new_page(595, 842)
        self.data = (Path(reportlab.__file__).parent / "fonts" / font).read_bytes()
        content = (ctypes.c_uint8 * len(self.data)).from_buffer_copy(self.data)
        self.font = raw.FPDFText_LoadFont(self.document, content, len(content), raw.FPDF_FONT_TRUETYPE, False)

    def write(self, x, y, text, size=8, turned=False, grey=0):
        along = 0
        for letter in text:
            if letter != " ":
                path = self._path(raw.FPDFFont_GetGlyphPath(self.font, ord(letter), size), grey)
                raw.FPDFPageObj_Transform(path, size, 0, 0, size, along, 0)
                raw.FPDFPageObj_Transform(path, *((0, 1, -1, 0) if turned else (1, 0, 0, 1)), x, 842 - y)
                raw.FPDFPage_InsertObject(self.page, path)
            raw.FPDFFont_GetGlyphWidth(self.font, ord(letter), size, width := ctypes.c_float())
            along += width.value

    def cover(self, x, y, width, height):
        self._fill(patch := raw.FPDFPageObj_CreateNewRect(x, 842 - y - height, width, height), 255)
        raw.FPDFPage_InsertObject(self.page, patch)

    def table(self, rows):
        for down, row in enumerate(rows):
            for across, text in enumerate(row):
                self.write(60 + 70 * across, 120 + 13 * down, text)

    def read(self, folder, **options):
        self.page.gen_content()
        self.document.save(folder / "a.pdf")
        return list(read_pdf(folder / "a.pdf", ReadOptions(**options)))

    def _path(self, glyph, grey):
        path, curve = raw.FPDFPageObj_CreateNewPath(0, 0), []
        for index in range(raw.FPDFGlyphPath_CountGlyphSegments(glyph)):
            segment = raw.FPDFGlyphPath_GetGlyphPathSegment(glyph, index)
            raw.FPDFPathSegment_GetPoint(segment, x := ctypes.c_float(), y := ctypes.c_float())
            kind = raw.FPDFPathSegment_GetType(segment)
            if kind != raw.FPDF_SEGMENT_BEZIERTO:
                (raw.FPDFPath_MoveTo if kind == raw.FPDF_SEGMENT_MOVETO else raw.FPDFPath_LineTo)(path, x, y)
            elif len(curve := [*curve, x, y]) == 6:
                raw.FPDFPath_BezierTo(path, *curve)
                curve = []
        self._fill(path, grey)
        return path

    @staticmethod
    def _fill(path, grey):
        raw.FPDFPageObj_SetFillColor(path, grey, grey, grey, 255)
        raw.FPDFPath_SetDrawMode(path, raw.FPDF_FILLMODE_WINDING, False)


@pytest.fixture
def no_scan(monkeypatch, with_ocr):
    monkeypatch.setattr(pdf_page, "read_scan", lambda *_: [Text("as a scan")])


@pytest.mark.parametrize("font", ["Vera.ttf", "VeraBI.ttf"])
def test_a_table_is_read_with_few_looks_at_its_letters(tmp_path, no_scan, monkeypatch, font):
    looks, read_words = [], alphabet.read_words
    monkeypatch.setattr(alphabet, "read_words", lambda *ink: looks.append(1) or read_words(*ink))
    page = Outlines(font)
    page.write(60, 80, "Locking assembly KLD 110", 16)
    page.table([HEADER, *ROWS])
    title, table = page.read(tmp_path)
    assert title.text == "Locking assembly KLD 110"
    assert grid(table) == [HEADER, *ROWS]
    assert table.reader == "ocr"
    assert all(cell.confidence for cell in table.cells)
    assert len(looks) < len(table.cells) / 2


def test_where_only_tables_are_wanted_prose_is_not_recognised(tmp_path, no_scan, monkeypatch):
    seen, read_words = [], alphabet.read_words

    def noted(*ink):
        seen.extend(words := read_words(*ink))
        return words

    monkeypatch.setattr(alphabet, "read_words", noted)
    page = Outlines("Vera.ttf")
    page.write(60, 80, "Quick joints for pumps", 16)
    page.table([HEADER, *ROWS[:8]])
    for line in range(6):
        page.write(60, 400 + 11 * line, "Fix every bolt by two equal jumps, working around the flange.")
    table = only_table(page.read(tmp_path, tables_only=True))
    assert grid(table) == [HEADER, *ROWS[:8]]
    assert {word.text for word in seen} <= {word for cell in table.cells for word in cell.text.split()}
    title, same, *prose = page.read(tmp_path)
    assert (title.text, same, len(prose)) == ("Quick joints for pumps", table, 6)


def test_a_line_that_the_sketch_leaves_out_of_a_table_is_read_all_the_same(tmp_path, no_scan, monkeypatch):
    from clampcat.extract._pdf.recognition.outlined import OutlinedPrint

    calls, read_in = [], OutlinedPrint.read_in
    monkeypatch.setattr(
        OutlinedPrint,
        "read_in",
        lambda self, tables: calls.append(1) or read_in(self, tables * (len(calls) > 1)),
    )
    page = Outlines("Vera.ttf")
    page.table([HEADER, *ROWS[:8]])
    assert grid(only_table(page.read(tmp_path, tables_only=True))) == [HEADER, *ROWS[:8]]


def test_a_letter_that_a_condensed_look_loses_is_read_at_full_width(tmp_path, no_scan, monkeypatch):
    def cut_short(ink, size, recognise=alphabet.recognise, **condensed):
        return recognise(ink[:, : ink.shape[1] // 2] if condensed else ink, size)

    monkeypatch.setattr(alphabet, "recognise", cut_short)
    page = Outlines("Vera.ttf")
    page.table([HEADER, *ROWS[:4]])
    assert grid(only_table(page.read(tmp_path))) == [HEADER, *ROWS[:4]]


@pytest.mark.parametrize("size", [20, 28])
def test_the_stems_of_a_large_title_are_no_rules(tmp_path, no_scan, size):
    page = Outlines("VeraBd.ttf")
    page.write(60, 80, "RINGFIX KLI 110 Series II", size)
    page.table([HEADER, *ROWS[:8]])
    assert page.read(tmp_path)[0].text == "RINGFIX KLI 110 Series II"


def test_a_raised_digit_is_a_mark_although_its_shape_is_known(tmp_path, no_scan):
    page = Outlines("Vera.ttf")
    page.table([HEADER, *ROWS[:9], ["92 x 123", "250", *ROWS[9][2:]]])
    page.write(145.6, 247, "9", 5)
    cell = only_table(page.read(tmp_path)).grid()[10][1]
    assert (cell.text, cell.marks) == ("250", ("9",))


def test_a_comma_that_the_model_takes_for_a_point_stays_a_comma(tmp_path, no_scan, monkeypatch):
    def with_points(*ink, read_words=alphabet.read_words):
        return [replace(word, text=word.text.replace(",", ".")) for word in read_words(*ink)]

    monkeypatch.setattr(alphabet, "read_words", with_points)
    rows = [HEADER, *([*row[:4], row[4].replace(".", ",")] for row in ROWS[:8])]
    page = Outlines("Vera.ttf")
    page.table(rows)
    assert grid(only_table(page.read(tmp_path))) == rows


def test_only_what_a_viewer_shows_is_read(tmp_path, no_scan):
    page = Outlines("Vera.ttf")
    page.table([HEADER, *ROWS[:8]])
    page.cover(128, 216, 40, 11)
    page.write(131, 224, "905")
    page.write(60, 237, "83 x 114", grey=255)
    assert grid(only_table(page.read(tmp_path)))[1:] == [*ROWS[:7], [ROWS[7][0], "905", *ROWS[7][2:]]]


def test_a_table_with_turned_labels_is_read_as_a_scan(tmp_path, no_scan):
    page = Outlines("Vera.ttf")
    page.table(ROWS[:8])
    for across, label in enumerate(HEADER):
        page.write(70 + 70 * across, 108, label, turned=True)
    assert page.read(tmp_path) == [Text("as a scan")]


@pytest.mark.parametrize("size", [8, 18])
def test_a_side_tab_is_read_without_making_the_page_a_scan(tmp_path, no_scan, size):
    page = Outlines("Vera.ttf")
    page.table([HEADER, *ROWS[:12]])
    page.write(400, 330, "Shrink disc KLD 110", size, turned=True)
    blocks = page.read(tmp_path)
    assert grid(only_table(blocks)) == [HEADER, *ROWS[:12]]
    assert [(block.text, block.turned) for block in blocks if isinstance(block, Text)] == [
        ("Shrink disc KLD 110", True)
    ]


def test_short_turned_labels_beside_the_rows_are_left_to_a_scan(tmp_path, no_scan):
    page = Outlines("Vera.ttf")
    page.table([HEADER, *ROWS[:12]])
    for y in (160, 225):
        page.write(45, y, "880", turned=True)
    assert page.read(tmp_path) == [Text("as a scan")]


def test_a_real_table_in_outlines(shared, no_scan):
    blocks = read_pdf(shared / "samples/neighbours/raw/rathi-rb.pdf", ReadOptions(), [2])
    ratings, spares = (grid(block) for block in blocks if isinstance(block, Table))
    assert ratings[-1][:8] == ["RB-2000-26", "13614", "1299997", "340", "250", "600", "600", "2000"]
    assert spares[1] == ["RB-105-3", "RB-105-3/1", "RB-105-3/2", "RB/P-2", "RB/B-2", "3", "M8"]
