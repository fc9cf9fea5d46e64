import errno
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import psutil
import pyarrow.parquet as pq
import pytest

from clampcat._build.workers import tasks
from clampcat._schema import TABLES
from clampcat.publish._package import intact_checksums
from tests.support.building import (
    ROWS,
    Faults,
    build,
    command,
    contents,
    counts,
    start,
    wait_until,
    write_sheet,
)

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals or resource limits")
OLD = {"a.txt": ROWS, "b.txt": ROWS}
NEW = OLD | {"c.txt": ROWS}


class Killed(BaseException):
    pass


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize(
    "moment",
    ["stages/gathered", "previous/parquet/cells.parquet", "parquet/cells.parquet", "datapackage.json"],
)
def test_a_build_that_ends_between_two_renames_is_noticed_and_made_good(built, monkeypatch, moment):
    raw, out = built
    old = contents(out / "parquet")
    write_sheet(raw / "c.txt", 14)
    rename = Path.replace

    def dying(source, target):
        if target == out / moment:
            raise Killed
        return rename(source, target)

    with monkeypatch.context() as patch, pytest.raises(Killed):
        patch.setattr(Path, "replace", dying)
        build(raw, out)
    assert counts(out) in (OLD, NEW)
    assert all(pq.read_table(out / f"parquet/{name}.parquet").num_columns for name in TABLES)
    assert (intact_checksums(out) is not None) == (contents(out / "parquet") == old)
    assert build(raw, out).ok
    assert counts(out) == NEW and intact_checksums(out)
    assert contents(out / "previous/parquet") == old


@posix_only
def test_a_disk_that_fills_under_the_database_leaves_the_last_catalog(built):
    import resource

    raw, out = built
    write_sheet(raw / "c.txt", 14)
    assert command("validate", raw, out).exit_code == 0
    before = contents(out)
    full = start(raw, out, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000)))
    errors = full.communicate()[1]
    assert (full.returncode, "Cannot write" in errors, "Traceback" in errors) == (1, True, False)
    assert before.items() <= contents(out).items()
    assert build(raw, out).ok and counts(out) == NEW


def test_a_full_disk_is_not_blamed_on_a_document(built, monkeypatch):
    def write(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    raw, out = built
    write_sheet(raw / "c.txt", 14)
    monkeypatch.setattr(tasks.Clean, "run", write)
    done = command("build", raw, out)
    assert (done.exit_code, "No space left" in done.output, "FAILED" in done.output) == (1, True, False)
    assert counts(out) == OLD


@pytest.mark.parametrize("mode", ["read_only=True", "read_only=False"])
def test_a_build_succeeds_while_an_analyst_has_the_catalog_open(built, mode):
    raw, out = built
    write_sheet(raw / "c.txt", 14)
    session = (
        f"import duckdb, sys; db = duckdb.connect(sys.argv[1], {mode}); "
        + ("" if "True" in mode else "db.execute('CREATE TABLE notes AS SELECT 1'); ")
        + "print(flush=True); input(); print(db.sql('SELECT count(*) FROM ratings').fetchall()[0][0])"
    )
    arguments = [sys.executable, "-c", session, str(out / "catalog.duckdb")]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as analyst:
        analyst.stdout.readline()
        assert build(raw, out).ok
        assert counts(out) == NEW
        assert analyst.communicate("\n")[0].strip() == str(2 * ROWS)


@pytest.mark.parametrize("can_be_renamed", [True, False])
def test_a_catalog_that_windows_holds_open_is_moved_aside_or_reported(built, monkeypatch, can_be_renamed):
    raw, out = built
    write_sheet(raw / "c.txt", 14)
    catalog, replace, rename = out / "catalog.duckdb", Path.replace, Path.rename

    def refusing(move, refused):
        def guarded(source, target):
            if refused(source, target):
                raise PermissionError(errno.EACCES, "Access is denied")
            return move(source, target)

        return guarded

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", refusing(replace, lambda _, to: to == catalog and to.exists()))
        patch.setattr(Path, "rename", refusing(rename, lambda old, _: old == catalog and not can_be_renamed))
        result = build(raw, out)
    assert result.ok and counts(out) == (NEW if can_be_renamed else OLD)
    assert ["catalog.duckdb.new" in notice for notice in result.notices] == ([] if can_be_renamed else [True])
    build(raw, out)
    assert counts(out) == NEW and not (out / "catalog.duckdb.new").exists()


def test_a_second_build_waits_and_takes_over_from_a_killed_one(built, tmp_path, monkeypatch):
    raw, out = built
    shutil.copy(raw / "a.txt", raw / "slow.txt")
    faults = Faults(tmp_path / "faults", monkeypatch, {"slow.txt": "hang"})
    with start(raw, out) as first:
        [worker] = wait_until(faults.struck)
        with start(raw, out, "--workers", "0") as second:
            assert "Another build" in second.stderr.readline()
            (raw / "slow.txt").write_bytes((raw / "b.txt").read_bytes())
            first.kill()
            second.communicate()
    assert second.returncode == 0
    wait_until(lambda: has_ended(worker), 60)
    assert counts(out) == OLD and not (out / ".drafts").exists()


@posix_only
def test_ctrl_c_stops_the_workers_without_a_traceback(built, tmp_path, monkeypatch):
    raw, out = built
    write_sheet(raw / "c.txt", 14)
    before = contents(out)
    faults = Faults(tmp_path / "faults", monkeypatch, {"c.txt": "hang"})

    def as_in_a_terminal():
        os.setsid()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with start(raw, out, preexec_fn=as_in_a_terminal) as running:
        [worker] = wait_until(faults.struck)
        os.killpg(running.pid, signal.SIGINT)
        errors = running.communicate(timeout=60)[1]
    assert (running.returncode, errors.splitlines()[-1], "Traceback" in errors) == (
        130,
        "Interrupted.",
        False,
    )
    assert has_ended(worker)
    assert contents(out) == before
