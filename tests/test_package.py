import os
import re
import subprocess
import sys
import zipfile
from collections import Counter
from pathlib import Path

import clampcat
from clampcat.cli._console import plain
from tests.support.building import ROWS, counts, write_sheet

ROOT = Path(__file__).resolve().parents[1]
HEAVY = {"pandas", "pyarrow", "numpy", "duckdb", "pandera", "pint", "pydantic", "pypdfium2", "camelot"}


def test_the_public_names_exist():
    assert sorted(clampcat.__all__) == ["Catalog", "ClampcatError", "__version__", "build", "open_catalog"]
    assert all(getattr(clampcat, name) for name in clampcat.__all__)


def test_no_two_classes_share_a_name():
    sources = (path.read_text("utf-8") for path in (ROOT / "pipeline").rglob("*.py"))
    names = Counter(
        name for source in sources for name in re.findall(r"^class ([A-Z]\w*)", source, re.MULTILINE)
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_help_loads_no_heavy_library():
    program = [sys.executable, "-X", "importtime", "-m", "clampcat", "--help"]
    done = subprocess.run(program, capture_output=True, encoding="utf-8", check=True)
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "build" in done.stdout and "typer" in loaded
    assert not loaded & HEAVY


def test_text_from_a_document_cannot_steer_the_terminal():
    assert plain("a\x1b[2J\rb\u202e1\r\n\tµ") == "a\ufffd[2J\ufffdb\ufffd1\n\tµ"


def test_the_wheel_has_every_file_and_builds_outside_the_checkout(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True
    )
    source, site = ROOT / "pipeline", tmp_path / "site"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    files = [path for path in source.rglob("*") if path.is_file() and "__pycache__" not in path.parts]
    assert [path for path in files if not (site / path.relative_to(source)).exists()] == []

    write_sheet(tmp_path / "raw/a.txt", 12)
    # With no guard for __main__, as stewards write their scripts.
    (tmp_path / "script.py").write_text("import clampcat\nprint(clampcat.__file__, clampcat.build().notices)")
    environment = os.environ | {"PYTHONPATH": str(site)}
    printed = subprocess.check_output([sys.executable, "script.py"], cwd=tmp_path, env=environment, text=True)
    assert printed.strip() == f"{site / 'clampcat' / '__init__.py'} ()"
    assert counts(tmp_path / "normalized") == {"a.txt": ROWS}
