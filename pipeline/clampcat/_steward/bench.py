"""Builds the catalog's tables aside, again and again, to show what a decision does before it is published."""

import tempfile
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Self

from clampcat._build.carrying import last_in_force
from clampcat._build.observer import Observer
from clampcat._build.run import run
from clampcat._build.workers.pool import Pool, default_workers
from clampcat._build.workers.tasks import Clean, Gather, Prepare, Validate
from clampcat._inspect.catalog import rows_where, source_path
from clampcat._schema.arrow import Tables
from clampcat._schema.parquet import read_tables
from clampcat._sidecar.carried import InForce
from clampcat._sidecar.load import load_sidecar
from clampcat._sidecar.model import Sidecar, TableOverride
from clampcat._steward.decisions import Decision, sidecars_after
from clampcat._steward.follow import renaming, renumbering
from clampcat._steward.trial import Reuse, trial_reading

# These follow every decision, and are far quicker in a process that has done them before.
_WARM_TASKS = (Clean, Validate, Gather, Prepare)


class Bench:
    """Runs the stages of `clampcat build` in a folder of its own, starting from what `catalog` has read."""

    def __init__(self, raw: Path, catalog: Path, workers: int | None = None) -> None:
        self.raw = raw
        self._scratch = tempfile.TemporaryDirectory(prefix="clampcat-", ignore_cleanup_errors=True)
        self.folder = Path(self._scratch.name)
        self.out, self._trial_out = self.folder / "out", self.folder / "trial"
        self._donors = (catalog, self._trial_out)
        self._pool = Pool(default_workers() if workers is None else workers, local=_WARM_TASKS)
        self._last: tuple[bytes, Tables] = (b"", {})

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.__exit__()
        self._scratch.cleanup()

    def prepare(self) -> None:
        """Loads the checks' libraries, so that the first decision need not wait for them."""
        self._pool.run(Prepare())

    def tables(self, sidecars: dict[str, Sidecar] | None = None, observer: Observer | None = None) -> Tables:
        """Builds the tables as they are now, or as they would be with these sidecars."""
        run(
            self.raw,
            self.out,
            "validate",
            observer=observer,
            pool=self._pool,
            donors=self._donors,
            sidecars=sidecars,
        )
        gathered = self.out / "stages" / "gathered"
        receipt = (gathered / "result.json").read_bytes()
        if receipt != self._last[0]:
            self._last = receipt, read_tables(gathered)
        return self._last[1]

    def carried(self, document: str) -> InForce:
        """What the last `tables` have taken over from the document's older editions."""
        return last_in_force(self.out, document)

    @property
    def reuse(self) -> Reuse:
        """For a trial whose work the next `tables` takes over."""
        return Reuse([self.out], self._trial_out, self._pool)

    def sketch(
        self, before: Tables, decisions: Sequence[Decision], document: str, numbers: Collection[int]
    ) -> Tables:
        """Reads only some tables of one document, which is quick however long the document and the catalog.

        What the other tables or documents add to these rows is missing, so the result is only for showing.
        """
        path = source_path(self.raw, document)
        sidecar = sidecars_after(self.raw, decisions).get(document) or load_sidecar(path)
        found = rows_where(before["document_tables"], document=document)
        fruitful = [
            table["table_number"] for table in found if table["content"] or table["table_number"] in numbers
        ]
        # A table may take its header or series from the one before, and its dimensions from the next.
        kept = {
            near
            for n, own in enumerate(fruitful)
            if own in numbers
            for near in fruitful[max(n - 1, 0) : n + 2]
        }
        aside = [
            TableOverride(number=number, set_aside="not in the sketch")
            for number in fruitful
            if number not in kept
        ]
        sidecar = sidecar.model_copy(update={"tables": (*sidecar.tables, *aside)})
        return trial_reading(path, self.raw, None, self.reuse, document, sidecar)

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
