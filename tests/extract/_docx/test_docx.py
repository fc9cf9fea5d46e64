import io

import docx
import pytest

from clampcat._base.errors import DocumentError
from tests.support.documents import (
    OFFICE_FILES,
    cell_with,
    changed_archive,
    doubted,
    grids,
    picture,
    problems,
    read,
    texts,
    without_ocr,
)

PAGE = (OFFICE_FILES / "page.docx").read_bytes()


def changed(old, new):
    return changed_archive(PAGE, lambda name, xml: (name, xml.replace(old.encode(), new.encode(), 1)))


def test_headings_merged_cells_and_raised_or_struck_text(tmp_path):
    blocks = read(tmp_path, PAGE)
    pressure = "Pressure N/mm²"
    assert grids(blocks) == [
        [["d", pressure, pressure], ["d", "pw", "pn"], ["20", "250", "90"], ["22", "250", "95"]]
    ]
    assert (cell_with(blocks, "250").marks, cell_with(blocks, "250").line) == (("1",), 4)
    assert [(block.level, block.bold) for block in (blocks[0], blocks[-1])] == [(1, True), (None, True)]


@pytest.mark.parametrize(
    "run",
    [
        "<w:del><w:r><w:delText>7</w:delText></w:r></w:del><w:ins><w:r><w:t>5</w:t></w:r></w:ins>",
        "<w:r><w:rPr><w:vanish/></w:rPr><w:t>7</w:t></w:r><w:r><w:t>5</w:t></w:r>",
        "<w:r><w:instrText>=SUM(7)</w:instrText></w:r>"
        "<w:sdt><w:sdtContent><w:r><w:t>5</w:t></w:r></w:sdtContent></w:sdt>",
        '<w:r><w:t>5</w:t></w:r><w:r><w:rPr><w:position w:val="8"/></w:rPr><w:t>7</w:t></w:r>',
        '<w:r><w:t>5</w:t></w:r><w:r><w:footnoteReference w:id="7"/></w:r>',
    ],
    ids=["tracked", "hidden", "field", "raised", "footnote"],
)
def test_only_what_word_shows_joins_a_figure(tmp_path, run):
    assert grids(read(tmp_path, changed(">95</w:t></w:r>", f">9</w:t></w:r>{run}")))[0][-1][-1] == "95"


def test_headers_comments_pictures_and_rows_set_with_tabs(tmp_path, monkeypatch):
    without_ocr(monkeypatch)
    document = docx.Document(io.BytesIO(PAGE))
    document.sections[0].header.paragraphs[0].text = "Acme"
    document.add_comment(document.tables[0].cell(3, 0).paragraphs[0].runs, "now 23")
    for line in ("d\tD\tMt Nm", "20\t47\t280", "22\t47\t310", "24\t50\t370"):
        document.add_paragraph(line)
    for of_a_table in (False, True):
        document.add_picture(io.BytesIO(picture(of_a_table)))
    document.save(file := io.BytesIO())
    blocks = read(tmp_path, file.getvalue())
    assert (texts(blocks)[0], doubted(blocks), grids(blocks)[1][1]) == ("Acme", ["22"], ["20", "47", "280"])
    assert [problem[:20] for problem in problems(blocks)] == ["a picture of a table"]


def test_text_boxes_are_read_once_and_embedded_files_reported(tmp_path):
    box = "<w:txbxContent><w:p><w:r><w:t>AB 13</w:t></w:r></w:p></w:txbxContent>"
    both = f"<mc:Choice><w:drawing>{box}</w:drawing></mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    blocks = read(
        tmp_path,
        changed(">Notes</w:t>", f">Notes</w:t><mc:AlternateContent>{both}</mc:AlternateContent><w:object/>"),
    )
    assert texts(blocks)[1:] == ["Notes", "AB 13"]
    assert problems(blocks) == ["an embedded file was not read; save it as a file"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('gridSpan w:val="2"', 'gridSpan w:val="2000"', "line 2: 2,000 columns in one cell"),
        ("<w:document", '<!DOCTYPE a [<!ENTITY a "1">]><w:document', "declares XML entities"),
        ("</w:body>", "", "damaged XML"),
    ],
)
def test_bad_documents_are_refused(tmp_path, old, new, cause):
    with pytest.raises(DocumentError, match=f"a.docx: .*{cause}"):
        read(tmp_path, changed(old, new), "a.docx")
