"""Extracts one document, with its pages spread over the workers."""

import math
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Protocol

from clampcat._base.errors import DocumentError
from clampcat._build.cache import fingerprint
from clampcat._build.workers.limits import Budget
from clampcat._build.workers.pool import Pool
from clampcat._build.workers.tasks import BLOCKS, Count, Extract, Extracted
from clampcat.extract import ReadOptions

_BATCHES_A_WORKER = 6  # enough to keep all busy to the end, few enough that opening the file stays cheap
_MOST_PAGES_A_BATCH = 50


class Readers(Protocol):
    """Where pages are read: on this machine or on a cluster."""

    width: int  # how many batches can be read at once

    @property
    def fingerprint(self) -> str: ...

    def read(self, task: Extract, budget: Budget) -> Extracted:
        """Has the task done, so that its target is a file on this machine."""


class LocalReaders:
    def __init__(self, pool: Pool) -> None:
        self._pool = pool
        self.width = pool.size

    @property
    def fingerprint(self) -> str:
        return fingerprint.readers()

    def read(self, task: Extract, budget: Budget) -> Extracted:
        return self._pool.run(task, budget)


def extract(
    path: Path,
    options: ReadOptions,
    draft: Path,
    pool: Pool,
    readers: Readers,
    budget: Budget,
    on_pages: Callable[[int, int], None],
) -> list[str]:
    """Writes the document's blocks into `draft`, and returns what could not be read of it."""
    count = pool.run(Count(path, options), budget)
    batches = _batches(count, readers.width)
    pages_done: list[int] = []

    def read(index: int) -> Extracted:
        result = readers.read(Extract(path, options, batches[index], draft / str(index)), budget)
        if pages := batches[index]:
            pages_done.extend(pages)
            on_pages(len(pages_done), count or 0)
        return result

    results = pool.map(read, range(len(batches)), readers.width)
    with (draft / BLOCKS).open("wb") as whole:
        for index in range(len(batches)):
            with (draft / str(index)).open("rb") as part:
                shutil.copyfileobj(part, whole)
            (draft / str(index)).unlink()
    problems = dict(problem for result in results for problem in result["problems"])
    unread = [message for message, advisory in problems.items() if not advisory]
    if problems and not any(result["readable"] for result in results):
        raise DocumentError([*unread, *problems][0])
    return unread


def _batches(count: int | None, width: int) -> list[list[int] | None]:
    if not count:
        return [None]
    size = min(math.ceil(count / (width * _BATCHES_A_WORKER or 1)), _MOST_PAGES_A_BATCH)
    return [list(range(first, min(first + size, count + 1))) for first in range(1, count + 1, size)]
