"""Workers that are copies of this process, so that they need not each load the same libraries."""

import os
import signal
import sys
import threading
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

import psutil

from clampcat._build.workers import worker
from clampcat._build.workers.process import WORKER_ENVIRONMENT


class Fork:
    """A worker's process, with the part of `Popen` that a `Worker` uses."""

    def __init__(self) -> None:
        (requests, to_worker), (from_worker, replies) = os.pipe(), os.pipe()
        parent, self.pid = os.getpid(), os.fork()
        if not self.pid:
            _serve(requests, replies, parent)
        os.close(requests)
        os.close(replies)
        self.stdin, self.stdout = os.fdopen(to_worker, "wb"), os.fdopen(from_worker, "rb")
        self._status: int | None = None
        self._turn = threading.Lock()  # only one thread may collect the status

    def poll(self) -> int | None:
        with self._turn:
            if self._status is None and (ended := os.waitpid(self.pid, os.WNOHANG))[0]:
                self._status = os.waitstatus_to_exitcode(ended[1])
            return self._status

    def wait(self) -> int:
        with self._turn:
            if self._status is None:
                self._status = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
            return self._status

    def kill(self) -> None:
        with self._turn:
            if self._status is None:
                os.kill(self.pid, signal.SIGKILL)


def forks(count: int, load: Callable[[], None]) -> list[Fork]:
    """Copies this process after `load`. Gives none where that is unsafe: off Linux, or with other threads."""
    if sys.platform != "linux" or psutil.Process().num_threads() > 1:
        return []
    os.environ.update(WORKER_ENVIRONMENT)
    load()
    return [Fork() for _ in range(count)] if psutil.Process().num_threads() == 1 else []


def _serve(requests: int, replies: int, parent: int) -> NoReturn:
    """Never returns into the code of the process that it is a copy of."""
    try:
        os.dup2(requests, 0)
        os.dup2(replies, 1)
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
        os.closerange(3, max(int(each.name) for each in Path("/proc/self/fd").iterdir()) + 1)  # others' pipes
        sys.stdin = os.fdopen(0)
        worker.main(parent)
    finally:
        os._exit(1)
