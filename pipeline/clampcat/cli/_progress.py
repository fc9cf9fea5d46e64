"""Shows a build's progress: a bar on a terminal, an occasional line in a log."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from rich.progress import BarColumn, Progress, SpinnerColumn, TextColumn, TimeElapsedColumn
from rich.table import Column

from clampcat._build.observer import Observer
from clampcat.cli._console import console, plain, say

_LOG_SECONDS = 15


@contextmanager
def showing_progress() -> Iterator[Observer]:
    bar = Progress(
        SpinnerColumn(),
        TextColumn("{task.description}", markup=False),
        BarColumn(bar_width=16),
        TimeElapsedColumn(),
        TextColumn("{task.fields[activity]}", markup=False, table_column=Column(no_wrap=True, ratio=1)),
        console=console(stderr=True),
        transient=True,
        expand=True,
        refresh_per_second=5,
    )
    with bar if bar.console.is_terminal else nullcontext():
        yield _Shown(bar)


class _Shown(Observer):
    def __init__(self, bar: Progress) -> None:
        self._bar = bar
        self._task = bar.add_task("Starting", total=None, activity="")
        self._lock = threading.RLock()
        self._logged = time.monotonic()
        self._step, self._done, self._total = "", 0, 0
        self._activities: dict[str, str] = {}

    def waiting(self, message: str) -> None:
        say(message, "yellow", stderr=True)

    def step(self, description: str, total: int | None = None) -> None:
        with self._lock:
            self._step, self._done, self._total = description, 0, total or 0
            self._bar.remove_task(self._task)
            self._task = self._bar.add_task(description, total=total, activity="")
            self._show()

    def working(self, document: str, activity: str) -> None:
        with self._lock:
            self._activities[document] = activity
            self._show()

    def finished(self, document: str) -> None:
        with self._lock:
            self._activities.pop(document, None)
            self._done += 1
            self._show()

    def _show(self) -> None:
        description = f"{self._step} {self._done}/{self._total}" if self._total else self._step
        activity = plain("; ".join(f"{name}: {doing}" for name, doing in self._activities.items()))
        self._bar.update(self._task, description=description, completed=self._done, activity=activity)
        if not self._bar.console.is_terminal and time.monotonic() - self._logged > _LOG_SECONDS:
            self._logged = time.monotonic()
            say(f"{description}  {activity}", stderr=True)
