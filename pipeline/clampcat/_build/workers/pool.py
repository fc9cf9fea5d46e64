"""Spreads tasks over worker processes. The build's own threads only wait for them."""

import os
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import FIRST_EXCEPTION, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from functools import partial
from typing import Any, Self, TypeVar

import psutil

from clampcat._base.errors import DocumentError
from clampcat._build.workers.limits import Budget
from clampcat._build.workers.process import Worker
from clampcat._build.workers.task import Json, Task, TaskResult, perform
from clampcat._build.workers.tasks import Prepare

_RETIRE_MEGABYTES = 330  # libraries keep what they have once allocated, so a grown worker is replaced
_OCR_MEGABYTES = 130  # more for one with the model, which its successor would only load again
_GIGABYTES_A_WORKER = 0.6
_WAIT_SECONDS = 0.5  # at a time, because Ctrl-C does not end an endless wait on Windows

Item = TypeVar("Item")
Value = TypeVar("Value")


class TaskFailed(DocumentError):
    def __init__(self, problem: str, traceback: str | None = None) -> None:
        super().__init__(problem)
        self.traceback = traceback


class Closed(Exception):
    """Unwinds the threads of a build that is ending."""


def default_workers() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, int(psutil.virtual_memory().available / 1e9 / _GIGABYTES_A_WORKER)))


def unpack(reply: Json) -> Any:
    if "errno" in reply:
        raise OSError(reply["errno"], os.strerror(reply["errno"]))
    if "problem" in reply:
        raise TaskFailed(reply["problem"], reply.get("traceback"))
    return reply["result"]


def _result_of(future: Future[Value]) -> Value:
    while not wait([future], timeout=_WAIT_SECONDS).done:
        pass
    return future.result()


class Pool:
    """Starts up to `size` workers as they are needed. With size 0, tasks run in the calling process.

    So do the tasks of the kinds `local`, one at a time, which keeps their caches warm between runs.
    """

    def __init__(self, size: int, local: tuple[type[Task[Any]], ...] = ()) -> None:
        self.size = size
        self._local, self._local_turn = local, threading.Lock()
        self._slots = threading.Semaphore(max(size, 1))
        self._lock = threading.Lock()
        self._idle: list[Worker] = []
        self._busy: set[Worker] = set()
        self._executors: set[ThreadPoolExecutor] = set()
        self._closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._closed = True
            workers, executors = [*self._idle, *self._busy], list(self._executors)
        for worker in workers:
            worker.stop()
        for executor in executors:
            executor.shutdown(cancel_futures=True)

    @property
    def has_several_workers(self) -> bool:
        """Whether the tasks after extraction can run side by side."""
        return self.size > 1 and not self._local

    @property
    def has_room(self) -> bool:
        """Whether a task could start at once."""
        return len(self._busy) < self.size

    def run(self, task: Task[TaskResult], budget: Budget | None = None) -> TaskResult:
        """The task's result. Raises TaskFailed if it refused its input, crashed or overran the budget."""
        if not self.size or isinstance(task, self._local):
            with self._local_turn:
                return unpack(perform(task, lambda: None))
        with self._slots:
            worker = self._take(task)
            reply = worker.call(task, budget)
            self._give_back(worker)
        return unpack(reply)

    def fork(self, load: Callable[[], None]) -> None:
        """Starts all workers now, with what `load` imports, where the system lets them share that work."""
        from clampcat._build.workers.forks import forks

        self._idle += map(Worker, forks(self.size, load))

    def prepare(self) -> None:
        """Lets a core that would be idle load the libraries of validation and the report."""
        with self._lock:
            needless = any(worker.prepared for worker in (*self._idle, *self._busy))
        if needless or not self.has_several_workers or not self._slots.acquire(blocking=False):
            return
        worker = self._take(Prepare())
        worker.prepared = True

        def load() -> None:
            worker.call(Prepare(), None)
            with suppress(Closed):
                self._give_back(worker)
            self._slots.release()

        threading.Thread(target=load, daemon=True).start()

    def map(self, function: Callable[[Item], Value], items: Iterable[Item], width: int = 0) -> list[Value]:
        """Calls `function` on several items at once, and raises the first error without waiting."""
        if not (width := max(width, self.size)):
            return [function(item) for item in items]
        executor = self._executor(width)
        pending = futures = [executor.submit(function, item) for item in items]
        while pending:
            done, waiting = wait(pending, timeout=_WAIT_SECONDS, return_when=FIRST_EXCEPTION)
            for future in pending:
                if future in done and (error := future.exception()):
                    executor.shutdown(wait=False, cancel_futures=True)
                    raise error
            pending = [future for future in pending if future in waiting]
        executor.shutdown()
        with self._lock:
            self._executors.discard(executor)
        return [future.result() for future in futures]

    def ahead(self, function: Callable[[Item], Value], items: Iterable[Item]) -> list[Callable[[], Value]]:
        """Starts `function` on the items in their order. Each of the calls returned waits for one result."""
        executor = self._executor(max(self.size, 1))
        return [partial(_result_of, executor.submit(function, item)) for item in items]

    def _executor(self, width: int) -> ThreadPoolExecutor:
        with self._lock:
            self._require_open()
            self._executors.add(executor := ThreadPoolExecutor(width))
        return executor

    def _take(self, task: Task[Any]) -> Worker:
        with self._lock:
            self._require_open()
            self._idle = [worker for worker in self._idle if worker.alive]
            # The worker that has done most has the libraries loaded.
            self._idle.sort(
                key=lambda worker: (task.name in worker.tasks_done, worker.prepared, len(worker.tasks_done))
            )
            worker = self._idle.pop() if self._idle else Worker()
            self._busy.add(worker)
            return worker

    def _give_back(self, worker: Worker) -> None:
        if not worker.alive or worker.megabytes > _RETIRE_MEGABYTES + _OCR_MEGABYTES * worker.has_ocr:
            worker.stop()
        with self._lock:
            self._require_open()
            self._busy.remove(worker)
            self._idle.append(worker)

    def _require_open(self) -> None:
        if self._closed:
            raise Closed
