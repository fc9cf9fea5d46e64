import base64
from email.message import EmailMessage

import pytest

from clampcat._base.errors import DocumentError
from tests.support.documents import (
    cell_with,
    doubted,
    grids,
    picture,
    problems,
    read,
    tables,
    texts,
    without_ocr,
)

GRID = [["d", "D", "Mt Nm"], ["20", "47", "280"], ["22", "47", "310"], ["24", "50", "370"]]
TABLE = "<table>" + "".join(f"<tr><td>{'<td>'.join(row)}" for row in GRID) + "</table>"


def page(folder, body, style=""):
    return read(folder, f"<!doctype html><style>{style}</style><body>{body}", "page.html")


def boxes(row):
    return "".join(f"<div>{text}</div>" for text in row)


@pytest.mark.parametrize(
    "style",
    [
        "td span{display:block}",
        "td>span:last-child{display:flex}",
        "td{display:flex;flex-direction:column}",
        "[data-lb]{float:right}",
        "@media screen and (min-width:600px){span+span{display:block}}",
        "span{display:block!important} td span{display:inline}",
    ],
)
def test_stacked_values_stay_apart(tmp_path, style):
    blocks = page(tmp_path, TABLE.replace("280", "<span>0.7</span><span data-lb>2</span>"), style)
    assert grids(blocks)[0][1][2] == "0.7\n2"


@pytest.mark.parametrize(
    "mark",
    [
        'style="position:relative;top:-.5em"',
        'style="position:relative;bottom:6px"',
        'style="vertical-align:4px"',
        'style="vertical-align:top;font-size:70%"',
        'style="display:inline-block;transform:translateY(-40%)"',
        'style="font-variant-position:super"',
        'class="footnote"',
    ],
)
def test_a_raised_digit_is_a_mark(tmp_path, mark):
    blocks = page(tmp_path, TABLE.replace("280", f"1.4<span {mark}>2</span>"))
    assert cell_with(blocks, "1.4").marks == ("2",)


@pytest.mark.parametrize(
    ("value", "head", "doubt"),
    [
        ("1.4<small>2</small>", "", True),
        ('1.4<a href="#note">2</a>', "", True),
        ('1.4<span class="x">2</span>', '<link rel="stylesheet" href="gone.css">', True),
        ('<span class="x">1.42</span>', '<link rel="stylesheet" href="gone.css">', False),
        ('1.<span lang="de">42</span>', "", False),
    ],
)
def test_digits_that_may_not_belong_together_are_doubted(tmp_path, value, head, doubt):
    assert doubted(page(tmp_path, head + TABLE.replace("280", value))) == ["1.42"] * doubt


def test_style_sheets_that_take_too_long_are_refused(tmp_path, monkeypatch):
    long = "<p>a" * 1500 + "<p class=last>b"
    assert texts(page(tmp_path, long, "p ~ .last{display:none}"))[-1] == "a"
    monkeypatch.setattr("clampcat.extract._html.css.MAX_STYLE_STEPS", 10_000)
    with pytest.raises(DocumentError, match="to apply the style sheets, over the limit"):
        page(tmp_path, long, "h1 ~ p{display:none}")


def test_sort_buttons_fields_and_generated_units_are_read(tmp_path):
    body = TABLE.replace("<td>Mt Nm", "<th><button>Mt</button>").replace("280", '<input value="280">')
    assert grids(page(tmp_path, body, 'th::after{content:"Nm"}')) == [GRID]


@pytest.mark.parametrize(
    ("body", "style"),
    [
        ("".join(f"<div>{boxes(row)}</div>" for row in GRID), ""),
        (
            f"<div><div>{boxes(GRID[0])}</div></div>"
            f"<ul>{''.join(f'<li>{boxes(row)}' for row in GRID[1:])}</ul>",
            "",
        ),
        (
            f"<div id=g>{''.join(map(boxes, GRID))}</div>",
            "#g{display:grid;grid-template-columns:4em repeat(2,1fr)}",
        ),
        (f"<div>{''.join(map(boxes, GRID))}</div>", ""),
    ],
    ids=["rows", "head and body", "css grid", "no style sheet"],
)
def test_tables_of_boxes(tmp_path, body, style):
    menu = "".join(f"<div>{boxes('ABC')}</div>" for _ in range(3))
    blocks = page(tmp_path, f"<div>{menu}</div><h2>AB 12</h2>{body}<p>Note", style)
    assert grids(blocks) == [GRID]
    assert texts(blocks)[-2:] == ["AB 12", "Note"]


def test_spans_in_a_css_grid_and_uneven_rows_of_boxes(tmp_path):
    items = "".join(map(boxes, GRID)).replace("<div>47</div>", '<p style="grid-row:span 2">47</p>', 1)
    style = "main{display:grid;grid-template-columns:1fr 1fr 1fr}"
    assert grids(page(tmp_path, f"<main>{items.replace('<div>47</div>', '')}</main>", style)) == [GRID]
    rows = "".join(f"<div>{boxes(row)}</div>" for row in [*GRID, ["25", "50", "9", "390"]])
    assert doubted(page(tmp_path, rows)) == ["25", "50", "9", "390"]


def test_a_hidden_table_of_boxes_is_reported(tmp_path):
    rows = "".join(f"<div>{boxes(row)}</div>" for row in GRID)
    blocks = page(tmp_path, f"<div><div>{rows}</div><div hidden>{rows}</div></div>")
    assert (grids(blocks), problems(blocks)) == ([GRID], ["a table that the page hides was not read"])


def test_only_pictures_and_frames_that_may_hold_a_table_are_reported(tmp_path, monkeypatch):
    without_ocr(monkeypatch)
    table, logo = (
        f'<img src="data:image/png;base64,{base64.b64encode(picture(each)).decode()}">'
        for each in (True, False)
    )
    drawn = "<svg>" + "<text>280</text>" * 30 + "</svg>"
    quiet = f'{logo}<img src="photo.jpg"><iframe src="video/1"></iframe><svg><text>20</text></svg>'
    blocks = page(tmp_path, f'{quiet}\n{table}\n<img src="ab12-table.png">\n<embed src="ab12.pdf">\n{drawn}')
    assert [block.line for block in blocks] == [2, 3, 4, 5]
    assert "a picture of a table was not read" in problems(blocks)[0]


def test_a_picture_of_a_table_is_read_by_ocr(tmp_path):
    pytest.importorskip("rapidocr")
    (table,) = tables(
        page(tmp_path, f'\n<img src="data:;base64,{base64.b64encode(picture(True)).decode()}">')
    )
    assert grids([table])[0][1] == ["21", "48", "311", "29"]
    assert (table.page, table.line, table.cells[0].box, table.reader) == (None, 2, None, "ocr")


@pytest.mark.parametrize("name", ["page.mhtml", "page.html"])
def test_a_saved_page_comes_with_its_style_sheets_and_pictures(tmp_path, monkeypatch, name):
    without_ocr(monkeypatch)
    message = EmailMessage()
    body = (
        "<title>Größe</title><h2>Maße</h2>" + TABLE.replace("280", "280<i class=n>2</i>") + "<img src=cid:t>"
    )
    message.set_content(body, "html", charset="cp1252", cte="quoted-printable")
    message.add_related(".n{vertical-align:super}", "css")
    message.add_related(picture(True), "image", "png", cid="<t>")
    blocks = read(tmp_path, message.as_bytes(), name)
    assert (grids(blocks), cell_with(blocks, "280").marks) == ([GRID], ("2",))
    assert (blocks[0].text, blocks[0].level, blocks[0].metadata) == ("Maße", 2, {"title": "Größe"})
    assert len(problems(blocks)) == 1
    with pytest.raises(DocumentError, match="cut off"):
        read(tmp_path, message.as_bytes()[:-200], name)
