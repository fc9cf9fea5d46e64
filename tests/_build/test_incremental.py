import json
import shutil
from collections import Counter

import pytest

from benchmarks._dense import write_pdf
from clampcat import ClampcatError
from clampcat._build.cache import fingerprint
from tests.support.building import ROWS, build, command, contents, counts, query, write_sheet


def stages(work):
    return Counter(task for task in work if task in ("extract", "clean", "validate"))


def test_an_unchanged_folder_costs_no_work_whatever_its_dates(built, work):
    raw, out = built
    build(raw, out)
    work.clear()
    write_sheet(raw / "a.txt", 12)
    result = build(raw, out)
    assert (work, result.unchanged, result.ratings) == ([], 2, 2 * ROWS)


def test_a_changed_document_costs_its_own_work_and_gives_the_bytes_of_a_fresh_build(built, work, tmp_path):
    raw, out = built
    write_sheet(raw / "b.txt", 13, ROWS + 1)
    build(raw, out)
    assert stages(work) == {"extract": 1, "clean": 1, "validate": 1}
    build(shutil.copytree(raw, tmp_path / "elsewhere"), tmp_path / "fresh")
    assert contents(out / "parquet") == contents(tmp_path / "fresh/parquet")
    assert counts(out) == {"a.txt": ROWS, "b.txt": ROWS + 1}


@pytest.mark.parametrize(
    ("name", "text", "repeated"),
    [
        ("a.txt.yaml", "# only a comment", {}),
        ("a.txt.yaml", "accepted: [{check: weight}]", {"validate": 1}),
        ("a.txt.yaml", "vendor: Acme", {"clean": 1, "validate": 1}),
        ("a.txt.yaml", "encoding: utf-8", {"extract": 1, "clean": 1, "validate": 1}),
        ("vocabulary.yaml", "{}", {"clean": 2, "validate": 2}),
    ],
)
def test_an_edit_repeats_only_the_stages_that_it_bears_on(built, work, name, text, repeated):
    raw, out = built
    (raw / name).write_text(text)
    assert build(raw, out).ok
    assert stages(work) == repeated


def test_a_new_program_is_noticed(built, work, monkeypatch):
    monkeypatch.setattr(fingerprint, "program", lambda: "other checks")
    build(*built)
    assert stages(work) == {"clean": 2, "validate": 2}
    monkeypatch.setattr(fingerprint, "readers", lambda: "other readers")
    build(*built)
    assert stages(work)["extract"] == 2


def test_the_programs_fingerprint_covers_its_version_source_and_vocabulary(tmp_path, monkeypatch):
    monkeypatch.setattr(fingerprint, "_PACKAGE", tmp_path)
    monkeypatch.setattr(fingerprint, "readers", fingerprint.readers.__wrapped__)
    seen = {fingerprint.program.__wrapped__()}
    for name in ("code.py", "labels.yaml"):
        (tmp_path / name).write_text("changed")
        seen.add(fingerprint.program.__wrapped__())
    monkeypatch.setattr(fingerprint, "__version__", "99")
    assert len(seen | {fingerprint.program.__wrapped__()}) == 4


def test_a_removed_documents_rows_go_loudly_and_stay_in_previous(built):
    raw, out = built
    first = contents(out / "parquet")
    (raw / "b.txt").unlink()
    done = command("build", raw, out)
    assert done.exit_code == 0
    assert "WARNING" in done.output and "AB 13" in done.output
    assert counts(out) == {"a.txt": ROWS}
    assert not list(out.glob("stages/*/b-txt-*"))
    assert build(raw, out).losses == ()
    assert contents(out / "previous/parquet") == first


def test_an_edition_is_superseded_only_by_one_that_can_be_read(built):
    raw, out = built
    (raw / "new.pdf").write_bytes(b"%PDF-1.4 cut off")
    (raw / "new.pdf.yaml").write_text("supersedes: [b.txt]")
    build(raw, out)
    assert counts(out) == {"a.txt": ROWS, "b.txt": ROWS}
    write_pdf(raw / "new.pdf", [13], ROWS)
    assert build(raw, out).superseded == 1
    assert query(out, "SELECT superseded_by FROM documents WHERE state = 'superseded'") == [("new.pdf",)]
    (raw / "new.pdf.yaml").write_text("supersedes: [b.txt")
    assert build(raw, out).stale == ("new.pdf",)
    assert counts(out) == {"a.txt": ROWS, "new.pdf": ROWS}


@pytest.mark.parametrize("pattern", ["*.parquet", "result.json"])
def test_a_damaged_cache_is_made_again(built, pattern):
    raw, out = built
    good = contents(out / "parquet")
    for path in [*out.rglob(pattern), *out.rglob("blocks.jsonl")]:
        path.write_bytes(path.read_bytes()[:-40])
    assert build(raw, out).ok
    assert contents(out / "parquet") == good


@pytest.mark.parametrize("pattern", ["datapackage.json", "stages/validate/a-*/result.json"])
def test_a_newer_format_is_refused_and_left_alone(built, pattern):
    raw, out = built
    [path] = out.glob(pattern)
    path.write_text(json.dumps(json.loads(path.read_text()) | {"format_version": 99}))
    before = contents(out)
    with pytest.raises(ClampcatError, match=r"has format 99.*Upgrade clampcat"):
        build(raw, out)
    assert contents(out) == before


def test_a_change_to_one_page_reads_only_that_page_again(tmp_path, work, monkeypatch):
    monkeypatch.setattr("clampcat._build.extraction._FEWEST_PAGES_A_BATCH", 1)
    raw, out = tmp_path / "raw", tmp_path / "out"
    raw.mkdir()
    write_pdf(raw / "a.pdf", [12, 13, 14], 1)
    command("extract", raw, out)
    assert stages(work) == {"extract": 3}
    (raw / "a.pdf.yaml").write_text("skip_pages: [2]")
    work.clear()
    command("extract", raw, out)
    assert stages(work) == {"extract": 1}
    command("extract", raw, tmp_path / "fresh")
    [ours], [fresh] = (folder.glob("stages/extract/*/blocks.jsonl") for folder in (out, tmp_path / "fresh"))
    assert ours.read_bytes() == fresh.read_bytes() and b"AB 13" not in ours.read_bytes()
