"""The faults known in the vendors' documents."""

import subprocess
import sys

import duckdb


def run(*arguments):
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr


def test_known_faults_are_named_with_their_slips(shared, tmp_path):
    run("-m", "clampcat", "build", shared / "datasheets", "--out", tmp_path)
    run(shared / "tools/score.py", tmp_path / "catalog.duckdb", shared / "reference")
    with duckdb.connect(tmp_path / "catalog.duckdb", read_only=True) as catalog:
        found = catalog.sql("SELECT column_name, printed, suggested, severity FROM findings").fetchall()
    assert set(found) >= {
        ("torque_nm", 609, 690, "warning"),
        ("torque_nm", 44700, 47700, "warning"),
        ("torque_nm", 48, 58, "warning"),
        ("screw_count", 12, 14, "warning"),
        ("shaft_diameter_mm", 3200, 320, "error"),
        ("k", 2.21, 2.12, "warning"),
    }


def test_planted_misprints_are_caught_and_named(shared, tmp_path):
    run(shared / "tools/misprint.py", "plant", tmp_path, "--seed", 1)
    run("-m", "clampcat", "build", tmp_path / "raw", "--out", tmp_path / "out")
    run(shared / "tools/misprint.py", "score", tmp_path)
