import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
from typer.testing import CliRunner

from clampcat._build.cache import fingerprint
from clampcat._build.dvc import dvc_files
from clampcat.cli._app import app
from tests.support.building import ROWS, command, contents, counts, query, write_sheet

ROOT = Path(__file__).resolve().parents[2]


def test_each_stage_does_its_own_work_and_leaves_a_readable_result(built, work):
    raw, whole = built
    out = whole.with_name("staged")
    (raw / "broken.pdf").touch()

    def stage(name, status, *options):
        work.clear()
        assert command(name, raw, out, *options).exit_code == status
        return set(work)

    assert stage("extract", 1) == {"examine", "extract"}
    [blocks] = out.glob("stages/extract/a-txt-*/blocks.jsonl")
    assert "AB 12" in str(json.loads(blocks.read_text("utf-8").splitlines()[0]))
    assert stage("clean", 0, "--keep-going") == {"clean"}
    assert len(pd.read_parquet(next(out.glob("stages/clean/a-txt-*/ratings.parquet")))) == ROWS
    assert stage("validate", 0, "--keep-going") == {"validate", "gather"}
    assert not (out / "catalog.duckdb").exists()
    assert stage("publish", 1) == {"report"}
    assert contents(out / "parquet")["ratings.parquet"] == contents(whole / "parquet")["ratings.parquet"]


def test_the_summary_counts_and_only_strict_fails_on_errors(built):
    raw, out = built
    assert command("build", raw, out, "--strict").exit_code == 0
    write_sheet(raw / "b.txt", 13, torques={3: "14"})
    done = command("build", raw, out)
    assert done.exit_code == 0
    words = " ".join(done.stdout.split())
    for part in ("2 read (1 unchanged)", f"Ratings {2 * ROWS - 1}", "Warnings 0", "Held 1", "catalog.duckdb"):
        assert part in words
    assert command("build", raw, out, "--strict").exit_code == 1
    errors = query(out, "SELECT row_id, check_name FROM findings WHERE severity = 'error'")
    accepted = [{"row_id": row_id, "check": check} for row_id, check in errors]
    (raw / "b.txt.yaml").write_text(json.dumps({"accepted": accepted}))
    assert command("build", raw, out, "--strict").exit_code == 0


def test_the_checkout_has_the_dvc_files_that_init_writes():
    expected = dvc_files(in_git=True)
    assert {name: (ROOT / name).read_text() for name in expected} == expected


def test_the_fingerprint_that_dvc_watches_changes_with_an_extra(monkeypatch):
    def printed():
        fingerprint.readers.cache_clear()
        fingerprint.program.cache_clear()
        return CliRunner().invoke(app, ["--fingerprint"]).stdout

    installed = fingerprint._installed
    with monkeypatch.context() as patch:
        patch.setattr(fingerprint, "_installed", lambda name: "0" if name == "rapidocr" else installed(name))
        other = printed()
    assert other != printed() == printed()


def test_dvc_runs_the_stages_skips_them_and_keeps_the_catalog_when_it_fails(built, tmp_path):
    pytest.importorskip("dvc", reason="needs the extra dvc")
    raw, out = built
    out = out.rename(tmp_path / "normalized")
    if not shutil.which("git"):
        pytest.skip("needs git")
    (tmp_path / ".dvc").mkdir()
    for name in ("dvc.yaml", ".dvc/config", ".gitignore"):
        shutil.copy(ROOT / name, tmp_path / name)
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "DVC_SITE_CACHE_DIR": str(tmp_path / "site"),
    }

    def dvc(*arguments):
        program = [sys.executable, "-m", "dvc", *arguments]
        return subprocess.run(program, cwd=tmp_path, env=environment, capture_output=True, text=True)

    assert "analytics = false" in (tmp_path / ".dvc/config").read_text()
    author = ["-c", "user.name=test", "-c", "user.email=test@example.com"]
    for arguments in (["init"], ["add", "."], [*author, "commit", "--no-gpg-sign", "-m", "first"]):
        subprocess.run(["git", *arguments], cwd=tmp_path, capture_output=True, check=True)
    (raw / "b.txt").unlink()
    done = dvc("repro")
    assert (done.returncode, done.stdout.count("Running stage")) == (0, 5), done.stderr
    assert dvc("repro").stdout.count("didn't change, skipping") == 4
    [changes] = json.loads(dvc("metrics", "diff", "--json").stdout).values()
    assert (changes["ratings"]["old"], changes["ratings"]["new"]) == (2 * ROWS, ROWS)
    (raw / "a.txt").unlink()
    assert dvc("repro").returncode != 0
    assert counts(out) == {"a.txt": ROWS}
