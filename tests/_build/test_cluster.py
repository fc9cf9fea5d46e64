import socket
import subprocess
import sys
from contextlib import ExitStack

import psutil
import pytest

from benchmarks._dense import write_pdf
from clampcat._build.workers import cluster
from tests.support.building import ROWS, Faults, build, command, contents, start, wait_until, write_sheet

distributed = pytest.importorskip("distributed", reason="needs the extra cluster")

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


def dask(stack, program, folder, *options):
    folder.mkdir()
    arguments = [sys.executable, "-m", f"distributed.cli.dask_{program}", *LOOPBACK, *options]
    process = subprocess.Popen(arguments, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    stack.callback(process.wait)
    stack.callback(process.kill)
    return process


def test_a_cluster_that_loses_a_worker_gives_the_parquet_of_a_local_build(tmp_path, monkeypatch):
    raw, contact = tmp_path / "raw", tmp_path / "scheduler.json"
    write_sheet(raw / "a.txt", 12)
    write_pdf(raw / "long.pdf", range(20, 26), ROWS)
    (raw / "empty.pdf").touch()
    build(raw, tmp_path / "local")
    with ExitStack() as stack:
        dask(stack, "scheduler", tmp_path / "scheduler", "--port", "0", "--scheduler-file", str(contact))
        with monkeypatch.context() as patch:
            faults = Faults(tmp_path / "faults", patch, {"long.pdf": "hang"})
            options = ("--scheduler-file", str(contact), "--no-nanny", "--nthreads", "1")
            workers = [dask(stack, "worker", tmp_path / name, *options) for name in ("one", "two")]
        with distributed.Client(scheduler_file=str(contact), set_as_default=False, timeout=120) as client:
            client.wait_for_workers(2, timeout=120)
            address = client.scheduler.address
        # Relative paths, which mean nothing in the workers' folders.
        running = stack.enter_context(start("raw", "cluster", "--scheduler", address, cwd=tmp_path))
        stack.callback(running.kill)
        wait_until(lambda: len(faults.struck()) == 2)
        assert {child.pid for child in psutil.Process(workers[0].pid).children(True)} & set(faults.struck())
        workers[0].kill()
        faults.release()
        errors = running.communicate(timeout=120)[1]
    assert (running.returncode, errors.count("FAILED"), "FAILED empty.pdf" in errors) == (1, 1, True), errors
    assert contents(tmp_path / "cluster/parquet") == contents(tmp_path / "local/parquet")


def test_a_scheduler_that_does_not_answer_gets_a_clear_message(built, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        done = command("build", *built, "--scheduler", f"tcp://127.0.0.1:{silent.getsockname()[1]}")
    assert (done.exit_code, "No Dask scheduler answers" in done.output) == (1, True)


def test_without_the_extra_the_message_says_what_to_install(built, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    done = command("build", *built, "--scheduler", "unused")
    assert (done.exit_code, "[cluster]" in done.output) == (2, True)
