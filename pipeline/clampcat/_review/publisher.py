"""Publishes the catalog in the background, whenever the steward pauses."""

import math
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from clampcat._base.errors import ClampcatError
from clampcat._build.run import run

_PAUSE_SECONDS = 4  # without a decision; sooner, and publishing would slow the next one down


class Publisher:
    def __init__(self, raw: Path, catalog: Path, donor: Path, workers: int) -> None:
        self._raw, self._catalog, self._donor, self._workers = raw, catalog, donor, workers
        self._wanted = self._published = 0  # versions of the session's tables
        self._due = 0.0
        self._turn = threading.Lock()
        self.problem: str | None = None

    @property
    def pending(self) -> bool:
        return self._wanted != self._published

    def want(self, version: int) -> None:
        self._wanted = version

    @contextmanager
    def held_back(self) -> Iterator[None]:
        """Starts no build while the steward waits for another, nor just after."""
        self._due = math.inf
        try:
            yield
        finally:
            self._due = time.monotonic() + _PAUSE_SECONDS

    def publish_if_due(self) -> None:
        if time.monotonic() >= self._due:
            self.publish()

    def publish(self) -> None:
        """Runs an ordinary build, which takes over the stages that the session has done."""
        with self._turn:
            if not self.pending:
                return
            version = self._wanted
            try:
                result = run(self._raw, self._catalog, workers=self._workers, donors=[self._donor])
                self.problem = " ".join(result.notices) or None
            except ClampcatError as error:
                self.problem = str(error)
            self._published = version
