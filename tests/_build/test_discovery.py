import os
import sys

import pytest

from clampcat._build.discovery import discover
from tests.support.building import ROWS, build, command, contents, counts, query, write_sheet


def touch(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()


def test_documents_are_found_in_subfolders_and_everything_else_is_passed_over(tmp_path):
    touch(tmp_path, "b.PDF", "b.PDF.yaml", "Süd/Maße 1.xlsx", "vocabulary.yaml", "README.md", "Thumbs.db")
    touch(
        tmp_path, "Süd/~$Maße 1.xlsx", ".~lock.b.csv#", ".DS_Store", ".git/config", "__MACOSX/b.pdf", "b.txt~"
    )
    touch(tmp_path, "old/catalog.duckdb", "old/stages/extract/x/blocks.jsonl")
    found = discover(tmp_path)
    assert list(found.documents) == ["Süd/Maße 1.xlsx", "b.PDF"]
    assert (found.strays, found.vocabulary) == ({}, tmp_path / "vocabulary.yaml")


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("gone.pdf.yaml", "there is no document gone.pdf"),
        ("sheet.yaml", "name it sheet.pdf.yaml"),
        ("sheet.pdf.yml", "name it sheet.pdf.yaml"),
        ("deep/vocabulary.yaml", "at the top of the raw folder"),
    ],
)
def test_a_sidecar_that_would_have_no_effect_is_reported(tmp_path, name, hint):
    touch(tmp_path, "sheet.pdf", name)
    assert hint in discover(tmp_path).strays[name]


@pytest.mark.skipif(sys.platform != "linux", reason="needs links and file names of any bytes")
def test_a_loop_of_links_and_a_name_that_is_not_utf8_do_no_harm(tmp_path):
    write_sheet(tmp_path / "raw" / os.fsdecode(b"Ma\xdfe.txt"), 12)
    (tmp_path / "raw/loop").symlink_to(tmp_path / "raw")
    assert build(tmp_path / "raw", tmp_path / "out").ok
    assert counts(tmp_path / "out") == {"Ma\\xdfe.txt": ROWS}


def test_files_that_give_nothing_are_reported_and_raw_is_not_written(built):
    raw, out = built
    (raw / "[red]part.dwg").write_bytes(b"AC1032\0\0\0\1\2\3")
    (raw / "letter.txt").write_text("Dear customer, our prices have changed.")
    before = contents(raw)
    done = command("build", raw, out)
    assert done.exit_code == 0
    assert "[red]part.dwg: Not read" in done.output
    assert done.output.count("Nothing in it") == done.output.count("letter.txt: Nothing in it") == 1
    assert query(out, "SELECT document FROM documents WHERE state = 'unsupported'") == [("[red]part.dwg",)]
    assert query(out, "SELECT severity FROM findings WHERE check_name = 'unsupported_file'") == [("warning",)]
    assert contents(raw) == before


@pytest.mark.parametrize(
    ("raw", "out", "cause"),
    [
        ("raw", "raw/out", "lies in the raw folder"),
        ("raw", "raw", "lies in the raw folder"),
        ("missing", "out", "does not exist"),
        ("raw/a.txt", "out", "is not a folder"),
        ("raw", "file", "is a file"),
    ],
)
def test_wrong_folders_are_a_wrong_call(tmp_path, raw, out, cause):
    touch(tmp_path, "raw/a.txt", "file")
    done = command("build", tmp_path / raw, tmp_path / out)
    assert (done.exit_code, cause in done.output) == (2, True)
    assert list(contents(tmp_path)) == ["file", "raw/a.txt"]


def test_a_name_too_long_to_have_a_sidecar_is_read(built):
    raw, out = built
    name = "c" * 251 + ".txt"
    write_sheet(raw / name, 14)
    assert build(raw, out).ok
    assert name in counts(out)
