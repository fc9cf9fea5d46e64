"""A writer that outlives a build must not get its updates replayed into the new catalog."""

import os
import shutil
import subprocess
import sys

import duckdb
import pytest

import clampcat
from clampcat._inspect.catalog import read_catalog
from tests.support.building import build, query, write_sheet

pytestmark = pytest.mark.skipif(os.name == "nt", reason="needs POSIX locks and links")

TORQUES = "SELECT row_id, torque_nm FROM ratings ORDER BY row_id"
_ANALYST = """
import duckdb, os, sys
catalog = duckdb.connect(sys.argv[1])
print("open", flush=True)
input()
try:
    catalog.execute("UPDATE ratings SET torque_nm = 19000 WHERE rowid = 0")
except duckdb.Error:
    os._exit(3)
os._exit(0)
"""


def analyst(database):
    """Has the catalog open for writing. On a line of input it updates a row and dies."""
    process = subprocess.Popen(
        [sys.executable, "-c", _ANALYST, database], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    )
    assert process.stdout.readline() == b"open\n"
    return process


def test_a_writer_of_a_replaced_catalog_can_leave_no_log(built):
    raw, out = built
    writer = analyst(out / "catalog.duckdb")
    for series in (11, 10):  # it stays open through two builds
        write_sheet(raw / f"{series}.txt", series)
        assert "open for writing" in build(raw, out).notices[0]
    published = query(out, TORQUES)
    writer.communicate(b"\n")
    assert writer.returncode == 3
    assert query(out, TORQUES) == published and any("ab10" in row_id for row_id, _ in published)

    assert build(raw, out).notices == ()
    with duckdb.connect(out / "catalog.duckdb") as catalog:
        catalog.execute("CREATE TABLE mine AS SELECT 1")


def test_a_writer_in_the_building_process_is_noticed(built):
    raw, out = built
    with duckdb.connect(out / "catalog.duckdb"):
        write_sheet(raw / "c.txt", 14)
        assert "open for writing" in build(raw, out).notices[0]


def test_a_reader_bars_nothing(built):
    raw, out = built
    with duckdb.connect(out / "catalog.duckdb", read_only=True):
        write_sheet(raw / "c.txt", 14)
        assert build(raw, out).notices == ()
    assert not os.path.lexists(out / "catalog.duckdb.wal") and not (out / "stages/replaced").exists()


@pytest.mark.parametrize("changed", [False, True])
def test_a_foreign_log_is_never_applied_and_every_build_removes_it(built, tmp_path, changed):
    raw, out = built
    build(raw, out)
    published = query(out, TORQUES)
    shutil.copyfile(out / "catalog.duckdb", tmp_path / "old.duckdb")
    analyst(tmp_path / "old.duckdb").communicate(b"\n")
    shutil.copyfile(tmp_path / "old.duckdb.wal", out / "catalog.duckdb.wal")
    assert query(out, TORQUES) != published  # what a plain client is given

    assert list(clampcat.open_catalog(out).sql(TORQUES).itertuples(index=False, name=None)) == published
    assert 19000 not in read_catalog(out / "catalog.duckdb", ["ratings"])["ratings"]["torque_nm"].to_pylist()

    if changed:
        (raw / "a.txt.yaml").write_text("edition: 2")
    [notice] = build(raw, out).notices
    assert "Removed" in notice and "catalog.duckdb.wal" in notice
    assert query(out, TORQUES) == published
