"""Holds the promises to the release of format 1, commit d1deb67.

That release wrote the files here: format-1.tar.xz is a working folder that it built after `correct` and
`accept`, surface-1.txt what surface.py lists of it, and checks-1.txt the names of its checks.
"""

import json
import re
import tarfile
from pathlib import Path

import pytest

import clampcat
from tests.releases.surface import surface
from tests.support.building import build, contents, query
from tests.support.steward_folder import run

HERE = Path(__file__).parent
RATINGS = (
    "SELECT row_id, kind, torque_nm, axial_force_kn, weight_kg, screw_size, status FROM ratings ORDER BY 1"
)
WORK = [
    "SELECT row_id, printed_row_id, old_value, new_value, reason, date, applied FROM corrections ORDER BY 1",
    "SELECT row_id, check_name, accepted_reason FROM findings WHERE accepted",
    "SELECT document, state, edition FROM documents ORDER BY 1",
    "SELECT series, self_centring, shaft_fit, hub_fit FROM series ORDER BY 1",
]


@pytest.fixture
def released(tmp_path, monkeypatch):
    with tarfile.open(HERE / "format-1.tar.xz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (tmp_path / member.name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / member.name).write_bytes(archive.extractfile(member).read())
    monkeypatch.chdir(tmp_path)
    return Path("raw"), Path("normalized")


def test_its_names_options_and_columns_are_all_there(starter_build):
    today = set(surface(starter_build / "catalog.duckdb"))
    then = (HERE / "surface-1.txt").read_text().splitlines()
    relaxed = {line.partition(" = ")[0] + " required" for line in today} | {
        f"{line} required" for line in today
    }
    assert [line for line in then if line not in today | relaxed] == []
    # A call that was complete then is complete now.
    known = {re.split(r"[ (]", line)[1] for line in then}
    needed = [line for line in today - set(then) if line.endswith(" required")]
    assert [line for line in needed if re.split(r"[ (]", line)[1] in known] == []


def test_its_checks_keep_their_names():
    source = "".join(path.read_text("utf-8") for path in Path(clampcat.__file__).parent.rglob("*.py"))
    names = (HERE / "checks-1.txt").read_text().split()
    assert [name for name in names if f'"{name}"' not in source and f"def {name}(" not in source] == []


@pytest.mark.parametrize("catalog", ["normalized", "normalized/catalog.duckdb"])
def test_its_catalog_opens(released, catalog):
    before = contents(released[1])
    parts, _ = json.JSONDecoder().raw_decode(
        run(f"select --shaft 35 --torque 1000 --format json --catalog {catalog}")
    )  # a remark follows on stderr
    assert [(part["row_id"], part["torque_nm"]) for part in parts] == [("acme:ab12:35x60:35", 1050)]
    assert "mm" in run(f"size acme:ab12:35x60:35 --hub-yield 300 --catalog {catalog}")
    run(f"equivalents acme:ab12:35x60:35 --catalog {catalog}")
    assert "Two digits swapped" in run(f"explain acme:ab12:35x60:35 --catalog {catalog}")
    assert "The vendor confirms it" in run(f"findings --state accepted --catalog {catalog}")
    assert "1050" in run(f"diff --catalog {catalog}")
    assert len(clampcat.open_catalog(catalog).sql("FROM ratings")) == 15
    assert contents(released[1]) == before


def test_its_sidecars_and_vocabulary_give_the_same_rows(released):
    raw, out = released
    sidecars, then = contents(raw), [query(out, sql) for sql in (RATINGS, *WORK)]
    result = build(raw, out)
    assert result.ok and not result.notices and not result.losses
    assert [query(out, sql) for sql in (RATINGS, *WORK)] == then
    assert "No part has changed" in run("diff")
    assert contents(raw) == sidecars


def test_its_rows_are_kept_for_a_document_that_can_no_longer_be_read(released):
    raw, out = released
    then = query(out, RATINGS)
    (raw / "discs.csv").write_bytes(b"")
    assert build(raw, out).stale == ("discs.csv",)
    assert query(out, RATINGS) == then


def test_a_steward_goes_on_from_its_catalog(released):
    raw, out = released
    run("correct acme:ab12:60x90:60 axial_force_kn 112 --reason Asked")
    build(raw, out)
    assert query(out, "SELECT count(*) FROM corrections WHERE applied") == [(3,)]
    assert "# from the cover" in (raw / "acme.txt.yaml").read_text()
