import base64
import zlib

import duckdb
import pytest
from reportlab import rl_config

import clampcat
from benchmarks._dense import write_pdf
from clampcat._base.errors import DocumentError
from clampcat.extract._limits import ReadError
from clampcat.extract._model import ReadOptions
from clampcat.extract._pdf.reader import read_pdf
from clampcat.extract._pdf.streams import ALTERED, check_streams
from clampcat.extract._reader import page_count
from clampcat.extract._second_reading.reread import reread
from tests.support import raw_pdf
from tests.support.pdf_pages import grid, only_table

SOUND = zlib.compress(b"BT (1850) Tj ET", level=0)
CHANGED, UNFINISHED = SOUND.replace(b"1850", b"7850"), SOUND[:-6]


def checked(folder, *streams, keys=b""):
    head = b"1 0 obj\n<<%s/Filter/FlateDecode>>\nstream\n" % keys
    path = folder / f"{len(list(folder.iterdir()))}.pdf"
    path.write_bytes(b"".join(head + stream + b"\nendstream\n" for stream in streams))
    try:
        check_streams(path)
    except ReadError:
        return "damaged"
    return "sound"


@pytest.mark.parametrize("ascii85", [0, 1])
def test_damage_inside_one_page_fails_the_document(tmp_path, monkeypatch, ascii85):
    monkeypatch.setattr(rl_config, "useA85", ascii85)
    path = tmp_path / "a.pdf"
    write_pdf(path, [12, 13], 8)
    assert page_count(path, ReadOptions()) == 2
    content = bytearray(path.read_bytes())
    start = content.rindex(b">>\nstream\n") + 10
    content[start : start + 20] = b"A" * 20
    path.write_bytes(content)
    with pytest.raises(DocumentError, match=r"a\.pdf: the PDF is damaged inside"):
        page_count(path, ReadOptions())


def test_one_changed_digit_is_damage(tmp_path):
    assert checked(tmp_path, CHANGED) == "damaged"
    assert checked(tmp_path, CHANGED, keys=b"/Type/XObject/Subtype/Form") == "damaged"


def test_an_unfinished_stream_is_damage_only_among_finished_ones(tmp_path):
    assert checked(tmp_path, SOUND, UNFINISHED) == "damaged"
    assert checked(tmp_path, UNFINISHED, UNFINISHED) == "sound"
    assert checked(tmp_path, SOUND, b"") == "sound"


@pytest.mark.parametrize("keys", [b"/Subtype/Image", b"/Length1 900", b"/Encrypt 2 0 R"])
def test_pictures_fonts_and_encrypted_files_are_not_judged(tmp_path, keys):
    assert checked(tmp_path, CHANGED, keys=keys) == "sound"


def packed(data, filters="/FlateDecode"):
    return raw_pdf.stream(data.decode("latin-1"), f"/Filter[{filters}]")


CONTENT = raw_pdf.shown(raw_pdf.TABLE).encode()
PACKED = zlib.compress(CONTENT)
FLUSHED = (packer := zlib.compressobj()).compress(CONTENT) + packer.flush(zlib.Z_SYNC_FLUSH)
IN_ASCII = base64.a85encode(PACKED, wrapcol=40)


@pytest.mark.parametrize(
    "objects",
    [
        [packed(zlib.compress(b"% endstream\n" + CONTENT, level=0))],
        [packed(PACKED[:-4]), packed(SOUND)],
        [packed(FLUSHED), packed(SOUND)],
        [packed(PACKED), packed(CHANGED)],
        [packed(IN_ASCII.replace(b"\n", b"\f\0") + b"~>", "/ASCII85Decode/FlateDecode")],
    ],
    ids=["keyword in the data", "no checksum", "not closed", "damage in no page", "form feed"],
)
def test_what_a_viewer_shows_whole_is_read(tmp_path, objects):
    path = raw_pdf.write(tmp_path, *objects)
    assert page_count(path, ReadOptions()) == 1
    assert grid(only_table(read_pdf(path, ReadOptions()))) == raw_pdf.TABLE


def test_the_damaged_page_is_named(tmp_path):
    with pytest.raises(DocumentError, match="damaged inside page 1,"):
        page_count(raw_pdf.write(tmp_path, packed(PACKED[:2] + b"\xff" + PACKED[3:])), ReadOptions())


def test_a_page_whose_checksum_alone_is_wrong_is_read_in_doubt(tmp_path):
    path = raw_pdf.write(tmp_path, packed(PACKED[:-4] + b"1234"))
    assert page_count(path, ReadOptions()) == 1
    table, problem = read_pdf(path, ReadOptions())
    assert grid(table) == raw_pdf.TABLE
    assert (problem.page, problem.advisory) == (1, True)
    assert "page 1 does not match its checksum" in problem.message
    for reading in (table, reread(path, ReadOptions(), table, "pdfplumber")):
        assert {cell.doubt for cell in reading.cells if cell.text.isdigit()} == {ALTERED}


def test_no_row_of_an_altered_page_is_ok(tmp_path, monkeypatch):
    monkeypatch.setattr(rl_config, "useA85", 0)
    (raw := tmp_path / "raw").mkdir()
    write_pdf(raw / "a.pdf", [12, 13], 8)
    (raw / "a.pdf.yaml").write_text("vendor: Acme")
    content = bytearray((raw / "a.pdf").read_bytes())
    content[content.rindex(b"endstream") - 2] ^= 1
    (raw / "a.pdf").write_bytes(content)
    clampcat.build(raw, tmp_path / "out", workers=0)
    with duckdb.connect(tmp_path / "out/catalog.duckdb", read_only=True) as catalog:
        assert catalog.sql("SELECT DISTINCT page FROM ratings WHERE status = 'ok'").fetchall() == [(1,)]
        assert catalog.sql(
            "SELECT DISTINCT page FROM findings WHERE message LIKE '%checksum%'"
        ).fetchall() == [(2,)]


def test_wrong_checksums_throughout_are_a_habit(tmp_path):
    assert checked(tmp_path, CHANGED, CHANGED) == "sound"
    assert checked(tmp_path, CHANGED, CHANGED, SOUND) == "damaged"
