"""Workers that are copies of their process. They are made in a child, since pytest has threads."""

import subprocess
import sys
import threading

import pytest
from typer.testing import CliRunner

from clampcat._build.workers.forks import forks
from clampcat.cli._app import app
from tests.support.scans import table_pdf

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="workers are forked only on Linux")

PROGRAM = """
import os, sys
from pathlib import Path
from clampcat._build.workers.pool import Pool, TaskFailed
from clampcat._build.workers.tasks import Recognise
import clampcat.extract

def is_supported(path):
    return os.kill(os.getpid(), 9) if path.name == "crash" else "inherited"

def load():
    clampcat.extract.is_supported = is_supported

with Pool(2) as pool:
    pool.fork(load)
    print(pool.run(Recognise(Path("a.pdf"))), flush=True)
    for _ in range(2):
        try:
            pool.run(Recognise(Path("crash")))
        except TaskFailed as error:
            print(error)
    print(pool.run(Recognise(Path("a.pdf"))))
"""


def output_of(*arguments):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, check=True).stdout


def test_a_fork_has_what_was_loaded_and_is_replaced_after_a_crash():
    crashed = "It crashed the process that worked on it (signal SIGKILL)."
    assert output_of("-c", PROGRAM).splitlines() == ["inherited", crashed, crashed, "True"]


@pytest.fixture
def other_thread():
    over = threading.Event()
    threading.Thread(target=over.wait).start()
    yield
    over.set()


def test_a_process_with_threads_is_not_copied(other_thread):
    assert forks(2, lambda: pytest.fail("libraries were loaded for nothing")) == []


def test_tables_are_the_same_from_forks_and_from_new_processes(tmp_path, other_thread):
    (path := tmp_path / "a.pdf").write_bytes(table_pdf())
    arguments = ["tables", str(path), "--json"]
    from_new_processes = CliRunner().invoke(app, arguments).stdout
    assert '"cells"' in from_new_processes
    assert output_of("-m", "clampcat", *arguments) == from_new_processes
