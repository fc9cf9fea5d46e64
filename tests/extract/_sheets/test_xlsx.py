import datetime
import io
import re
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image as Picture
from openpyxl.styles import Alignment, Font

from clampcat._base.errors import DocumentError
from clampcat.extract._sheets.number_format import formatted
from tests.support.documents import (
    cell_with,
    changed_archive,
    doubted,
    grids,
    picture,
    problems,
    read,
    tables,
    texts,
    without_ocr,
)

GRID = [["d", "D", "Mt"], ["20", "47", "280.5"], ["22", "47", "310"], ["24", "50", "370"]]
SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def sheet():
    sheet = openpyxl.Workbook().active
    for row in [GRID[0], [20, 47, 280.5], [22, 47, 310], [24, 50, 370]]:
        sheet.append(row)
    return sheet


def saved(sheet, old=b"", new=b""):
    """The workbook's bytes, with a change to the sheet's XML that openpyxl would not write."""
    sheet.parent.save(plain := io.BytesIO())
    changed = io.BytesIO()
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as target:
        assert old in source.read(SHEET)
        for name in source.namelist():
            target.writestr(
                name, source.read(name).replace(old, new, 1) if name == SHEET else source.read(name)
            )
    return changed.getvalue()


def test_merged_cells_typed_numbers_and_several_sheets(tmp_path, sheet):
    sheet.merge_cells("B2:B3")
    other = sheet.parent.create_sheet("AB 13")
    other["C2"] = "Title"
    for line, row in enumerate(GRID, 4):
        for col, value in enumerate(row, 3):
            other.cell(line, col, value)
    other["Z1000000"].font = Font(bold=True)
    blocks = read(tmp_path, saved(sheet), "wrongly named.csv")
    assert grids(blocks) == [GRID, GRID]
    assert (cell_with(blocks, "47").rowspan, cell_with(blocks, "280.5").number) == (2, 280.5)
    assert [(table.sheet, table.line, table.first_column) for table in tables(blocks)] == [
        ("Sheet", 1, 1),
        ("AB 13", 4, 3),
    ]
    assert texts(blocks) == ["Title"]


def test_raised_text_and_centring_across_cells(tmp_path, sheet):
    sheet["C3"] = CellRichText("310", TextBlock(InlineFont(vertAlign="superscript"), "9"))
    sheet["B1"] = None
    sheet["A1"].alignment = sheet["B1"].alignment = Alignment(horizontal="centerContinuous")
    blocks = read(tmp_path, saved(sheet))
    assert cell_with(blocks, "310").marks == ("9",)
    assert cell_with(blocks, "d").colspan == 2


def test_a_formula_counts_only_with_its_stored_result(tmp_path, sheet):
    sheet["C3"] = "=C2+29.5"
    blocks = read(tmp_path, saved(sheet))
    assert doubted(blocks) == ["=C2+29.5"]
    assert "no stored result" in problems(blocks)[0]
    blocks = read(tmp_path, saved(sheet, b"29.5</f><v></v>", b"29.5</f><v>310</v>"))
    assert (grids(blocks), problems(blocks)) == ([GRID], [])


def test_dates_errors_and_struck_values_are_doubted(tmp_path, sheet):
    sheet["C2"], sheet["C3"] = datetime.date(2024, 5, 1), "#DIV/0!"
    sheet["C4"].font = Font(strike=True)
    blocks = read(tmp_path, saved(sheet))
    assert doubted(blocks) == ["2024-05-01", "#DIV/0!", "370"]
    assert cell_with(blocks, "2024-05-01").number is None


def test_what_is_hidden_is_reported_and_not_read(tmp_path, sheet):
    sheet.parent.copy_worksheet(sheet).sheet_state = "hidden"
    sheet.merge_cells("A2:A3")
    sheet.row_dimensions[2].hidden = sheet.column_dimensions["B"].hidden = True
    blocks = read(tmp_path, saved(sheet))
    assert grids(blocks) == [[["d", "", "Mt"], ["20", "", "310"], ["24", "", "370"]]]
    assert "column B, row 2" in problems(blocks)[0]
    assert "'Sheet Copy' is hidden" in problems(blocks)[1]


def test_rows_that_a_filter_hides_are_read(tmp_path, sheet):
    sheet.auto_filter.ref = "A1:C4"
    sheet.auto_filter.add_filter_column(1, ["47"])
    sheet.row_dimensions[4].hidden = True
    assert grids(read(tmp_path, saved(sheet))) == [GRID]


@pytest.mark.parametrize(
    ("value", "number_format", "expected"),
    [
        (1850, "#,##0", ("1850", 1850)),
        (1.85, "0.000", ("1.850", 1.85)),
        (12.345, "0.0", ("12.345", 12.345)),
        (0.1 + 0.2, "General", ("0.3", 0.3)),
        (1.2e-5, "0.0E+00", ("0.000012", 1.2e-5)),
        (8, '"M"0', ("M8", None)),
        (8, '0" x M6"', ("8 x M6", None)),
        (12, '0 "kN"', ("12 kN", 12)),
        (1.125, "# ?/?", ("1 1/8", 1.125)),
        (125, "00000", ("00125", 125)),
        (4204013, "0000-000", ("4204-013", None)),
        (66000, "#,##0,", ("66", 66)),
        (66000, "#\\ ##0", ("66 000", 66000)),
        (950, "#\\ ###\\ ##0", ("950", 950)),
        (0.6, "0%", ("60%", None)),
        (60, '0"%"', ("60%", None)),
        (60, "0\\%", ("60%", None)),
        (0, '0;-0;"-"', ("-", None)),
        (0, '_-* #,##0.00_-;-* #,##0.00_-;_-* "-"??_-;_-@_-', ("-", None)),
        (-5, "0;[Red]-0", ("-5", -5)),
        (5, ";;;", ("", None)),
    ],
)
def test_number_formats(value, number_format, expected):
    assert formatted(value, number_format) == expected


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (
            b"</sheetData>",
            b'</sheetData><mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>',
            "over the limit",
        ),
        (b"</sheetData>", b'</sheetData><hyperlinks><hyperlink ref="A:Z"/></hyperlinks>', "over the limit"),
        (b"<worksheet", b'<!DOCTYPE worksheet [<!ENTITY a "1">]><worksheet', "declares XML entities"),
        (b"</worksheet>", b"", "damaged XML"),
        (b"<v>20</v>", b"<v>twenty</v>", "damaged workbook"),
    ],
)
def test_bad_workbooks_are_refused(tmp_path, sheet, old, new, cause):
    with pytest.raises(DocumentError, match=f"book.xlsx: .*{cause}"):
        read(tmp_path, saved(sheet, old, new), "book.xlsx")


def test_a_cut_off_workbook_and_one_that_unpacks_too_far(tmp_path, sheet, monkeypatch):
    with pytest.raises(DocumentError, match="cut-off or damaged workbook"):
        read(tmp_path, saved(sheet)[:-200])
    monkeypatch.setattr("clampcat.extract._package.MAX_UNPACKED_BYTES", 100_000)
    with pytest.raises(DocumentError, match="bytes when unpacked, over the limit of 100,000"):
        read(tmp_path, saved(sheet, b"</sheetData>", b" " * 200_000 + b"</sheetData>"))


def test_a_zero_in_place_of_a_result_is_no_result(tmp_path, sheet):
    sheet["C3"], sheet["C4"] = "=C2+29.5", "=C3+60"
    placeholders = changed_archive(
        saved(sheet), lambda name, xml: (name, xml.replace(b"<v></v>", b"<v>0</v>"))
    )
    assert doubted(read(tmp_path, placeholders)) == ["=C2+29.5", "=C3+60"]
    sheet.parent.calculation.fullCalcOnLoad = False
    results = iter((b"310", b"0"))
    worked_out = changed_archive(
        saved(sheet), lambda name, xml: (name, re.sub(b"(?<=<v>)(?=</v>)", lambda _: next(results), xml))
    )
    assert not doubted(blocks := read(tmp_path, worked_out))
    assert cell_with(blocks, "0").number == 0


def test_strict_files_and_renamed_parts(tmp_path, sheet):
    sheet["A2"].number_format = '"M"0'

    def change(name, xml):
        for old, new in (("workbook.xml", "book2.xml"), ("styles.xml", "look.xml")):
            name, xml = name.replace(old, new), xml.replace(old.encode(), new.encode())
        usual = rb"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006"
        return name, re.sub(usual, rb"purl.oclc.org/ooxml/\1", xml)

    assert grids(read(tmp_path, changed_archive(saved(sheet), change)))[0][1] == ["M20", "47", "280.5"]


def with_shape(sheet, row, col, text):
    sheet.add_image(Picture(io.BytesIO(picture(False))), "H1")
    corners = "".join(
        f"<{end}><col>{col + n}</col><row>{row + n}</row></{end}>" for n, end in enumerate(("from", "to"))
    )
    body = f"<spPr><solidFill/></spPr><txBody><p><r><t>{text}</t></r></p></txBody>"
    shape = f"<twoCellAnchor>{corners}<sp>{body}</sp>"
    return changed_archive(
        saved(sheet),
        lambda name, xml: (name, xml.replace(b"</wsDr>", f"{shape}</twoCellAnchor></wsDr>".encode())),
    )


@pytest.mark.parametrize(
    ("text", "shown", "doubt"),
    [
        ("330", "330", "over the cell's own “310”"),
        ("obsolete", "310", "“obsolete” lies over"),
        ("", "310", "a shape"),
    ],
)
def test_what_covers_a_figure_makes_it_doubtful(tmp_path, sheet, text, shown, doubt):
    blocks = read(tmp_path, with_shape(sheet, 2, 2, text))
    assert doubted(blocks) == [shown]
    assert doubt in cell_with(blocks, shown).doubt


def test_a_text_box_elsewhere_is_a_line_and_comments_are_told(tmp_path, sheet):
    sheet["C1"].comment, sheet["C4"].comment = Comment("at 20 °C", ""), Comment("now 390", "")
    blocks = read(tmp_path, with_shape(sheet, 0, 5, "AB 12"))
    assert texts(blocks) == ["AB 12"]
    assert "now 390" in cell_with(blocks, "370").doubt
    assert "C1 “at 20 °C”" in problems(blocks)[0]


def test_a_picture_of_a_table_is_reported_with_its_place(tmp_path, sheet, monkeypatch):
    without_ocr(monkeypatch)
    sheet.add_image(Picture(io.BytesIO(picture(True))), "A9")
    *_, problem = read(tmp_path, saved(sheet))
    assert (problem.sheet, problem.line, problem.advisory) == ("Sheet", 9, True)
