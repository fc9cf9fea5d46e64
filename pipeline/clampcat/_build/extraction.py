"""Extracts one document, with its pages spread over the workers."""

import math
import shutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Protocol, TypedDict

from clampcat._base.errors import DocumentError
from clampcat._build.cache import fingerprint
from clampcat._build.workers.limits import Budget
from clampcat._build.workers.pool import Pool
from clampcat._build.workers.tasks import BLOCKS, Examine, Extract, Extracted
from clampcat.extract import ReadOptions

_BATCHES_A_WORKER = 6  # enough to keep all busy to the end, few enough that opening the file stays cheap
_FEWEST_PAGES_A_BATCH = 16  # if that leaves no worker idle; opening a file can cost as much as reading two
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


class Batch(TypedDict):
    """Some pages' part of the blocks file, kept so that a change to other pages need not read them again."""

    key: str
    start: int
    length: int
    result: Extracted


@dataclass(frozen=True)
class Earlier:
    """What an earlier extraction left in `folder`. `key` is of the file and the readers as they are now."""

    key: str = ""
    folder: Path = Path()
    batches: Sequence[Batch] = ()

    def key_of(self, options: ReadOptions, pages: list[int] | None) -> str:
        skipped = sorted(options.skip_pages.intersection(pages or options.skip_pages))
        regions = [region for region in options.regions if pages is None or region[0] in pages]
        return fingerprint.digest(self.key, pages, skipped, regions)

    def copy(self, key: str, target: Path) -> Extracted | None:
        for batch in (batch for batch in self.batches if batch["key"] == key):
            with (self.folder / BLOCKS).open("rb") as file:
                file.seek(batch["start"])
                target.write_bytes(file.read(batch["length"]))
            return batch["result"]
        return None


def extract(
    path: Path,
    options: ReadOptions,
    draft: Path,
    pool: Pool,
    readers: Readers,
    budget: Budget,
    on_pages: Callable[[int, int], None] = lambda _done, _count: None,
    earlier: Earlier | None = None,
) -> list[Batch]:
    """Writes the document's blocks into `draft`. Raises DocumentError if nothing of it can be read."""
    count, altered = pool.run(Examine(path, options), budget)
    options = replace(options, altered_pages=frozenset(altered))
    page_lists, known = _batches(count, readers.width), earlier or Earlier()
    keys = [known.key_of(options, pages) for pages in page_lists]
    pages_done: list[int] = []

    def read(index: int) -> Extracted:
        task = Extract(path, options, page_lists[index], draft / str(index))
        result = known.copy(keys[index], task.target) or readers.read(task, budget)
        if task.pages:
            pages_done.extend(task.pages)
            on_pages(len(pages_done), count or 0)
        return result

    batches = []
    results = pool.map(read, range(len(page_lists)), readers.width)
    with (draft / BLOCKS).open("wb") as whole:
        for index, result in enumerate(results):
            start = whole.tell()
            with (draft / str(index)).open("rb") as part:
                shutil.copyfileobj(part, whole)
            (draft / str(index)).unlink()
            batches.append(Batch(key=keys[index], start=start, length=whole.tell() - start, result=result))
    problems = [message for result in results for message, _ in result["problems"]]
    if problems and not any(result["readable"] for result in results):
        raise DocumentError([*unread_parts(batches), *problems][0])
    return batches


def unread_parts(batches: list[Batch]) -> list[str]:
    """A message for each part of the document that could not be read."""
    problems = dict(problem for batch in batches for problem in batch["result"]["problems"])
    return [message for message, advisory in problems.items() if not advisory]


def _batches(count: int | None, width: int) -> list[list[int] | None]:
    if not count:
        return [None]
    share = math.ceil(count / max(width, 1))
    size = math.ceil(share / max(min(share // _FEWEST_PAGES_A_BATCH, _BATCHES_A_WORKER), 1))
    size = min(size, _MOST_PAGES_A_BATCH)
    return [list(range(first, min(first + size, count + 1))) for first in range(1, count + 1, size)]
