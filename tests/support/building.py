"""Small raw folders, builds of them, and ways to make a worker fail."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

import duckdb
from typer.testing import CliRunner

import clampcat
from benchmarks._dense import HEADER, rows, title
from clampcat.cli._app import app

ROWS = 8
TORQUE = HEADER[0].index("Torque")

# Loaded by every Python that has its folder on the path. It strikes when a worker opens a named document.
_SITECUSTOMIZE = """
import json, os, pathlib, sys, time

here = pathlib.Path(__file__).parent
faults = json.loads((here / "faults.json").read_text())


def strike(event, arguments):
    fault = faults.get(os.path.basename(str(arguments[0]))) if event == "open" else None
    if fault:
        (here / f"struck-{os.getpid()}").touch()
    if fault == "crash":
        os.abort()
    hoard = b"x" * 900_000_000 if fault == "hoard" else None
    deadline = time.monotonic() + 120
    while fault and not (here / "released").exists() and time.monotonic() < deadline:
        time.sleep(0.05)


if "clampcat._build.workers.worker" in sys.orig_argv:
    sys.addaudithook(strike)
"""


def write_sheet(path, series, count=ROWS, torques=None):
    """A text datasheet. `torques` replaces the printed torque of the rows with those indexes."""
    body = rows(series, count)
    for index, torque in (torques or {}).items():
        body[index][TORQUE] = torque
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join([title(series), *("\t".join(row) for row in [*HEADER, *body]), ""]), "utf-8")


def build(raw, out):
    return clampcat.build(raw, out, workers=0)


def command(name, raw, out, *options):
    """Runs a stage command in this process."""
    return CliRunner().invoke(app, [name, str(raw), "--out", str(out), "--workers", "0", *options])


def start(raw, out, *options, **settings):
    """Starts a build as a program of its own."""
    arguments = [sys.executable, "-m", "clampcat", "build", str(raw), "--out", str(out), *options]
    return subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **settings)


def query(out, sql):
    with duckdb.connect(Path(out, "catalog.duckdb"), read_only=True) as catalog:
        return catalog.sql(sql).fetchall()


def counts(out):
    return dict(query(out, "SELECT document, count(*) FROM ratings GROUP BY 1"))


def contents(folder):
    files = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return found


class Faults:
    """Makes workers crash, hang or hoard memory on certain documents, as a PDF library might."""

    def __init__(self, folder, monkeypatch, faults):
        self.folder = folder
        folder.mkdir()
        (folder / "faults.json").write_text(json.dumps(faults))
        (folder / "sitecustomize.py").write_text(_SITECUSTOMIZE)
        monkeypatch.syspath_prepend(folder)
        monkeypatch.setenv("PYTHONPATH", str(folder), prepend=os.pathsep)

    def struck(self):
        """The ids of the workers that have met a fault."""
        return [int(path.name.split("-")[1]) for path in self.folder.glob("struck-*")]

    def release(self):
        (self.folder / "released").touch()
