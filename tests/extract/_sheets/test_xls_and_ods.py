import pytest

from clampcat._base.errors import DocumentError
from clampcat.extract._sheets.number_format import format_shown_by, formatted
from tests.support.documents import OFFICE_FILES, cell_with, changed_archive, doubted, grids, problems, read


@pytest.mark.parametrize("name", ["book.xls", "book.ods"])
def test_a_sheet_is_read_as_an_xlsx_one(tmp_path, name):
    blocks = read(tmp_path, (OFFICE_FILES / name).read_bytes(), "wrongly named.xlsx")
    assert grids(blocks) == [
        [
            ["d", "D", "", "Mt Nm", "Thread", "Weight kg", "Article"],
            ["20", "47", "", "280", "M6", "0.215", "00125"],
            ["22", "47", "", "310", "M6", "0.25", "00126"],
            ["24", "50", "", "370", "M8", "1.85", "00128"],
            ["25", "50", "", "1850", "M8", "2024-05-01", "00129"],
            ["28", "55", "", "500", "M8", "0.40", "00130"],
            ["30", "55", "", "560", "M8", "0.50", "00131"],
        ]
    ]
    assert (blocks[0].text, blocks[0].bold, blocks[0].sheet) == ("Locking assembly AB 12", True, "AB 12")
    assert (cell_with(blocks, "310").marks, cell_with(blocks, "1850").number) == (("2",), 1850)
    # A date, a comment, a struck-out cell and a text box.
    assert doubted(blocks) == ["2024-05-01", "500", "0.40", "560"]
    assert "column C, row 6" in problems(blocks)[0]
    assert "'Draft' is hidden" in problems(blocks)[1]


@pytest.mark.parametrize(
    ("shown", "value", "expected"),
    [
        ("1.850", 1850, "1850"),
        ("1,850", 1.85, "1.850"),
        ("12,3 kN", 12.345, "12.345 kN"),
        ("1 1/8", 1.125, None),
        ("66", 66000, None),
    ],
)
def test_an_ods_cell_keeps_its_stored_value_and_what_is_shown_around_it(shown, value, expected):
    number_format = format_shown_by(shown, value)
    assert (number_format and formatted(value, number_format)[0]) == expected


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (
            b'<table:table-cell office:value-type="float"',
            b'<table:table-cell table:number-columns-repeated="900000" office:value-type="float"',
            "cells or more, over the limit",
        ),
        (b'rows-spanned="2"', b'rows-spanned="2000"', "B4: 2,000 rows or columns in one range"),
        (
            b"<office:document-content",
            b'<!DOCTYPE a [<!ENTITY a "1">]><office:document-content',
            "declares XML entities",
        ),
        (b"<text:p>d<", b"<text:p>" + b"<text:span>" * 300 + b"<", "inside each other, over the limit"),
    ],
    ids=["repeats", "span", "entity", "depth"],
)
def test_the_limits_hold_for_ods(tmp_path, old, new, cause):
    content = changed_archive(
        (OFFICE_FILES / "book.ods").read_bytes(), lambda name, xml: (name, xml.replace(old, new, 1))
    )
    with pytest.raises(DocumentError, match=f"book.ods: .*{cause}"):
        read(tmp_path, content, "book.ods")


def test_the_limits_hold_for_xls(tmp_path, monkeypatch):
    content = (OFFICE_FILES / "book.xls").read_bytes()
    with pytest.raises(DocumentError, match="damaged"):
        read(tmp_path, content[:3000], "book.xls")
    monkeypatch.setattr("clampcat.extract._sheets.xls.MAX_CELLS", 20)
    with pytest.raises(DocumentError, match="cells, over the limit of 20"):
        read(tmp_path, content, "book.xls")
