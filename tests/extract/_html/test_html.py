import pytest

from clampcat._base.errors import DocumentError
from tests.support.documents import cell_with, grids, problems, read, texts

TABLE = "<table><tr><th>d<th>D<th>Mt<tr><td>20<td>47<td>280<tr><td>22<td>47<td>310</table>"
GRID = [["d", "D", "Mt"], ["20", "47", "280"], ["22", "47", "310"]]


def page(folder, body, style=""):
    return read(folder, f"<!doctype html><style>{style}</style><body>{body}", "page.html")


def test_spans_marks_and_lines(tmp_path):
    blocks = page(
        tmp_path,
        """<h1>AB 12</h1><table><caption>Ratings</caption>
        <tfoot><tr><td colspan=3><sup>9</sup> On request</tfoot>
        <thead><tr><th rowspan=9>d<th colspan=2>Pressure<br>N/mm<sup>2</sup>
        <tr><th>p<sub>w</sub><th>p<sub>n</sub>
        <tbody><tr><td rowspan=0>20<td>250<sup><a href="#n">9</a></sup><td>1&nbsp;095
        <tr><td>240<td>90</table>""",
    )
    pressure = "Pressure\nN/mm²"
    assert grids(blocks) == [
        [["d", pressure, pressure], ["d", "pw", "pn"], ["20", "250", "1 095"], ["20", "240", "90"]]
    ]
    assert (cell_with(blocks, "250").marks, cell_with(blocks, "250").line) == (("9",), 5)
    assert texts(blocks) == ["AB 12", "Ratings", "9 On request"]
    assert blocks[0].heading


@pytest.mark.parametrize(
    "value",
    [
        '<span style="display: none">000280</span>280',
        "<span hidden>9</span>280",
        '<span class="key">9</span>280',
        '<span class="sr-only">Torque 1</span>280',
        "<del>250</del> 280",
        "2<!-- 7 -->80<script>1</script>",
        '280<span class="up">1</span>',
        '<span class="wide">280</span>',
        '<span class="key open">280</span>',
    ],
)
def test_only_what_a_browser_shows_is_read(tmp_path, value):
    style = "td .key{display:none} td .key.open{display:inline} .up{vertical-align:super}"
    style += "@media (max-width:600px){.wide{display:none}}"
    assert grids(page(tmp_path, TABLE.replace("280", value), style)) == [GRID]


def test_hidden_rows_and_tables_are_reported_but_a_closed_tab_is_read(tmp_path):
    blocks = page(
        tmp_path,
        TABLE.replace("</table>", "<tr hidden><td>1<td>2<td>3</table>") + f"<div hidden>{TABLE}</div>",
    )
    assert grids(blocks) == [GRID]
    assert len(problems(blocks)) == 2
    assert grids(page(tmp_path, f'<div role="tabpanel" hidden>{TABLE}</div>')) == [GRID]


def test_a_hidden_cell_leaves_no_gap(tmp_path):
    assert grids(page(tmp_path, TABLE.replace("<td>20", '<td style="display:none">7<td>20'))) == [GRID]


def test_layout_tables_are_looked_through(tmp_path):
    blocks = page(tmp_path, f"<table><tr><td>Menu<td><b>AB 12</b><tr><td>Shop<td>{TABLE}</table>")
    assert grids(blocks) == [GRID]
    assert "AB 12" in texts(blocks)


def test_tables_made_of_roles_or_preformatted_text(tmp_path):
    rows = ("".join(f'<div role="cell">{text}</div>' for text in row) for row in GRID)
    roles = "".join(f'<div role="row">{row}</div>' for row in rows)
    assert grids(page(tmp_path, f'<div role="table">{roles}</div>')) == [GRID]
    assert grids(page(tmp_path, "<pre> d   D    Mt\n20  47   280\n22  47   310</pre>")) == [GRID]


def test_the_declared_code_page_is_used(tmp_path):
    content = f'<meta charset="windows-1251"><p>Размер</p>{TABLE}'.encode("cp1251")
    assert texts(read(tmp_path, content, "page.htm")) == ["Размер"]


def test_entities_load_no_file(tmp_path):
    (other := tmp_path / "other.txt").write_text("private")
    head = f'<!DOCTYPE html [<!ENTITY x SYSTEM "{other.as_uri()}">]>'
    assert "private" not in repr(read(tmp_path, head + TABLE.replace("280", "&x;"), "page.html"))


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (TABLE[:-9], "cut off inside a table"),
        (TABLE.replace("<td>20", "<td colspan=999999999>20"), "999,999,999 as colspan, over the limit"),
        (TABLE.replace("<td>20", "<td colspan=900>1<td colspan=900>2"), "columns, over the limit"),
        ("<div>" * 5000 + TABLE, "not readable as HTML"),
    ],
    ids=["cut off", "span", "columns", "depth"],
)
def test_bad_pages_are_refused(tmp_path, body, cause):
    with pytest.raises(DocumentError, match=f"page.html: line 1: .*{cause}"):
        page(tmp_path, body)
