"""Builds the catalog's tables aside, again and again, to show what a decision does before it is published."""

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Self

from clampcat._build.observer import Observer
from clampcat._build.run import run
from clampcat._build.workers.pool import Pool, default_workers
from clampcat._build.workers.tasks import Clean, Gather, Validate
from clampcat._schema.arrow import Tables
from clampcat._schema.parquet import read_tables
from clampcat._sidecar.model import Sidecar
from clampcat._steward.decisions import Decision, sidecars_after
from clampcat._steward.follow import renaming, renumbering

# These follow every decision, and are far quicker in a process that has done them before.
_WARM_TASKS = (Clean, Validate, Gather)


class Bench:
    """Runs the stages of `clampcat build` in a folder of its own, starting from what `catalog` has read."""

    def __init__(self, raw: Path, catalog: Path, workers: int | None = None) -> None:
        self.raw = raw
        self._scratch = tempfile.TemporaryDirectory(prefix="clampcat-", ignore_cleanup_errors=True)
        self.folder = Path(self._scratch.name)
        self.out, self.trial_out = self.folder / "out", self.folder / "added"
        self.donors = (catalog, self.trial_out)
        self._pool = Pool(default_workers() if workers is None else workers, local=_WARM_TASKS)
        self._last: tuple[bytes, Tables] = (b"", {})

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.__exit__()
        self._scratch.cleanup()

    def tables(self, sidecars: dict[str, Sidecar] | None = None, observer: Observer | None = None) -> Tables:
        """Builds the tables as they are now, or as they would be with these sidecars."""
        run(
            self.raw,
            self.out,
            "validate",
            observer=observer,
            pool=self._pool,
            donors=self.donors,
            sidecars=sidecars,
        )
        gathered = self.out / "stages" / "gathered"
        receipt = (gathered / "result.json").read_bytes()
        if receipt != self._last[0]:
            self._last = receipt, read_tables(gathered)
        return self._last[1]

    def try_out(
        self, before: Tables, decisions: Sequence[Decision], observer: Observer | None = None
    ) -> tuple[list[Decision], Tables]:
        """Returns the decisions, with those that keep older entries in place, and the resulting tables."""
        sidecars = sidecars_after(self.raw, decisions)
        after = self.tables(sidecars, observer)
        decisions = list(decisions)
        for follow in (renumbering, renaming):
            decisions += [follow(before, after, document) for document in sidecars]
            if (followed := sidecars_after(self.raw, decisions)) != sidecars:
                sidecars, after = followed, self.tables(followed, observer)
        return decisions, after
