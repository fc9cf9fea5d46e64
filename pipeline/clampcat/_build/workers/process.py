"""A worker process as the build sees it: asked for one task at a time, watched, and killed if need be.

It is a plain child program and not `multiprocessing`, which would run the caller's main script again and
cannot stop one stuck task.
"""

import json
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from typing import IO, Any, Protocol

import psutil

from clampcat._build.workers.limits import Budget
from clampcat._build.workers.task import Json, Task

_POLL_SECONDS = 0.1
WORKER_ENVIRONMENT = {
    "PYTHONHASHSEED": "0",  # the same order of sets in every build
    "ARROW_DEFAULT_MEMORY_POOL": "system",  # Arrow's own keeps much of what has been freed
    "OPENBLAS_NUM_THREADS": "1",  # the workers already fill the cores
}


class Child(Protocol):
    """A process that runs the worker's program."""

    pid: int

    @property
    def stdin(self) -> IO[bytes] | None: ...
    @property
    def stdout(self) -> IO[bytes] | None: ...
    def poll(self) -> int | None: ...
    def wait(self) -> int: ...
    def kill(self) -> None: ...


class Worker:
    def __init__(self, process: Child | None = None) -> None:
        self._process: Child = process or subprocess.Popen(
            [sys.executable, "-P", "-m", "clampcat._build.workers.worker", str(os.getpid())],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | WORKER_ENVIRONMENT | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},
        )
        # On Windows a virtual environment starts Python through a launcher, so the worker names its own.
        self._pid = self._process.pid
        self._lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self.tasks_done: set[str] = set()
        self.prepared = False  # for the late tasks
        self.has_ocr = False  # its model is loaded
        threading.Thread(target=self._listen, daemon=True).start()

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    @property
    def megabytes(self) -> float:
        try:
            return psutil.Process(self._pid).memory_info().rss / 1e6
        except psutil.Error:
            return 0

    def call(self, task: Task[Any], budget: Budget | None) -> Json:
        """The task's reply, or a problem if the worker crashed or overran the budget."""
        self._send(pickle.dumps((task, budget.seconds_left if budget else None)))
        self.tasks_done.add(task.name)
        self.prepared |= task.late
        silent, clock = 0.0, time.monotonic()
        while True:
            message = self._receive()
            if message is not None and "pid" not in message:
                self.has_ocr = message.pop("ocr", False)
                return message
            # Counted in short steps, so that the time for which a laptop sleeps is not charged.
            now = time.monotonic()
            step, clock = min(now - clock, 1.0), now
            silent = silent + step if message is None and task.streams else 0.0
            if budget:
                budget.spend(step)
                if problem := budget.overrun(silent, self.megabytes):
                    self.stop()
                    return {"problem": problem}

    def stop(self) -> None:
        if self.alive:
            kill_descendants(self._process.pid)
        self._process.kill()
        self._process.wait()
        assert self._process.stdin
        with suppress(OSError):
            self._process.stdin.close()

    def _send(self, request: bytes) -> None:
        assert self._process.stdin
        with suppress(OSError, ValueError):  # the worker's end is noticed when its reply is awaited
            self._process.stdin.write(request)
            self._process.stdin.flush()

    def _receive(self) -> Json | None:
        try:
            line = self._lines.get(timeout=_POLL_SECONDS)
        except queue.Empty:
            return None
        if not line.endswith(b"\n"):
            return {"problem": f"It crashed the process that worked on it ({_cause(self._process.wait())})."}
        try:
            message: Json = json.loads(line)
        except ValueError:  # printed by the interpreter's start-up, before the worker took over its output
            return None
        self._pid = message.get("pid", self._pid)
        return message

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout as output:
            for line in output:
                self._lines.put(line)
        self._lines.put(b"")


def kill_descendants(pid: int) -> None:
    """A worker has some while it draws the report's pictures."""
    with suppress(psutil.Error):
        for child in psutil.Process(pid).children(recursive=True):
            with suppress(psutil.Error):
                child.kill()


def _cause(status: int) -> str:
    try:
        return f"signal {signal.Signals(-status).name}"
    except ValueError:
        return f"exit status {status}"
