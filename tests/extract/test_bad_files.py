import io
import math
import struct
import zlib

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from PIL import Image

from clampcat._base.errors import DocumentError
from clampcat.extract._image import load_frame
from clampcat.extract._limits import MAX_FILE_BYTES, MAX_TEXT_BYTES
from clampcat.extract._model import Cell, Problem, ReadOptions, Table, Text
from clampcat.extract._reader import is_supported, naming_errors, page_count, read_document
from clampcat.extract._sheets.number_format import formatted
from clampcat.extract._store import read_blocks, write_blocks
from tests.support.documents import grids, joined, read, tables

one_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.pdf", b"", "the file is empty"),
        ("a.csv", b"\xef\xbb\xbf\r\n", "the file is empty"),
        ("a.pdf", b"<html><body>404 Not Found</body></html>", "download may have failed"),
        ("a.pdf", bytes(range(256)), "damaged, or not the .pdf file"),
        ("a.xlsx", b"\xd0\xcf\x11\xe0" + bytes(99), "save it as xlsx without a password"),
        ("a.png", b"\x89PNG\r\n\x1a\n" + bytes(9), "cut-off or damaged image"),
        ("a.csv", joined()[:-12], "line 5: cut off after 3 of 5 fields"),
        ("a.csv", joined().encode("utf-16")[:-1], "not valid utf-16"),
        ("a.md", "|d|D|\n|--|--|\n|20|47|\n|22|4", "line 4: cut off inside a row"),
        ("a.csv", "1;" * 2000 + "\n1;2", "2,000 columns, over the limit"),
        ("a.txt", "a\n" + "b" * 100_001, "line 2: 100,001 characters, over the limit"),
        ("a.csv", "1;" * 900 + "\n" + "1;2\n" * 900, "cells in one table, over the limit"),
    ],
    ids=lambda value: repr(value)[:24],
)
def test_the_message_names_file_and_cause(tmp_path, name, content, cause):
    with pytest.raises(DocumentError, match=f"^{name}: .*{cause}"):
        read(tmp_path, content, name)


@pytest.mark.parametrize("size", [MAX_TEXT_BYTES + 1, MAX_FILE_BYTES + 1])
def test_a_large_file_is_refused_by_its_size(tmp_path, size):
    with (path := tmp_path / "a.csv").open("wb") as file:
        file.write(b"1;2\n" * 2000)
        file.truncate(size)
    with pytest.raises(DocumentError, match=f"{size:,} bytes"):
        list(read_document(path, ReadOptions()))
    path.unlink()


@pytest.mark.parametrize("side", [11_000, 60_000])
def test_an_image_is_refused_by_the_size_in_its_header(tmp_path, side):
    Image.new("L", (1, 1)).save(small := io.BytesIO(), "PNG")
    header = b"IHDR" + struct.pack(">II", side, side) + small.getvalue()[24:29]
    path = tmp_path / "a.png"
    path.write_bytes(
        small.getvalue()[:12] + header + struct.pack(">I", zlib.crc32(header)) + small.getvalue()[33:]
    )
    with pytest.raises(DocumentError, match=r"a.png: .*limit of 100,000,000"), naming_errors(path):
        load_frame(path, 1)


def test_what_counts_as_a_document(tmp_path):
    files = {
        "a.PDF": b"",
        "b.dat": joined().encode(),
        "c": b"%PDF-1.7",
        "d.dwg": bytes(99),
        "e.py": b"x = 1",
        "f.pptx": b"PK\3\4",
    }
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    assert [name for name in files if is_supported(tmp_path / name)] == ["a.PDF", "b.dat", "c"]
    assert page_count(tmp_path / "b.dat", ReadOptions()) is None


def test_stored_blocks_come_back_equal_and_parts_can_be_joined():
    cell = Cell(0, 1, "ä\n\u2028\ud800", 2, 3, (1.0, 2.0, 3.5, 4.0), 7, ("1)",), 0.0, 0.0, "why")
    blocks = [
        Text("", page=1, heading=True),
        Table(
            [cell, Cell(2, 0, "plain", box=(0.5, 1.0, 2.0, 3.0))], "csv", spans_known=False, row_breaks=[1]
        ),
        Problem("no", 2),
    ]
    file = io.BytesIO()
    write_blocks(blocks[:1], file)
    write_blocks(blocks[1:], file)
    assert list(read_blocks(io.BytesIO(file.getvalue()))) == blocks
    with pytest.raises(DocumentError, match="line 3"):
        list(read_blocks(io.BytesIO(file.getvalue()[:-5])))


def pieces(text):
    return st.lists(st.sampled_from(text.split("¦")) | st.text(max_size=2), max_size=80).map("".join)


TEXT = pieces(
    '\n¦\n¦\t¦;¦,¦|¦"¦   ¦ ¦12¦1,5¦ 140¦ x ¦d¦Mt¦|--|¦$¦\\frac{¦}¦^¦_¦²¦<sup>¦</sup>¦**¦# ¦\n 1   2   3\n'
)
HTML = pieces(
    "<table>¦</table>¦<tr>¦<tr>¦<td>¦<td>1¦<th>d¦<td rowspan=3>2¦<td colspan=2>3¦<td rowspan=0 colspan=0>"
    "¦<tbody>¦<tfoot>¦<tr hidden>¦<sup>¦<pre>¦<div>¦<style>¦</style>¦a{display:none}¦<!--¦&#0;¦<?x?>"
).map(lambda body: f"<html><table><tr><td>a<td>b{body}</table>")


@one_folder
@given(content=TEXT | HTML | st.binary(max_size=200))
def test_any_input_gives_sound_grids_or_a_refusal(tmp_path, content):
    try:
        blocks = read(tmp_path, content)
    except DocumentError as error:
        assert str(error).startswith("sheet.txt: ")
        return
    for table in tables(blocks):
        slots = [
            (cell.row + down, cell.col + across)
            for cell in table.cells
            for down in range(cell.rowspan)
            for across in range(cell.colspan)
        ]
        assert slots
        assert len(slots) == len(set(slots))
        assert all(cell.text and cell.col >= 0 and cell.rowspan > 0 for cell in table.cells)


VALUES = st.from_regex(r"[1-9][0-9]{0,2}(,[0-9]{1,2}| [0-9]{3}| x [1-9][0-9])?|M[3-8]", fullmatch=True)


@one_folder
@given(
    body=st.lists(st.lists(VALUES, min_size=3, max_size=3), min_size=2, max_size=6),
    separator=st.sampled_from(";\t|"),
)
def test_any_table_of_values_is_read_back(tmp_path, body, separator):
    rows = [["d", "Mt Nm", "kg"], *body]
    assert grids(read(tmp_path, joined(rows, separator))) == [rows]


@given(st.floats(-1e15, 1e15), pieces('0¦#¦?¦.¦,¦/¦;¦"¦%¦E+0¦\\¦[¦]¦General¦ ¦-'))
def test_any_number_format_gives_a_finite_number_or_none(value, number_format):
    _, number = formatted(value, number_format)
    assert number is None or math.isfinite(number)
