"""Makes the published files from the gathered tables, and puts them in place of the last build's."""

import html
import shutil
from collections.abc import Callable
from pathlib import Path

from clampcat._base.files import sha256_of
from clampcat._build.cache import fingerprint
from clampcat._build.cache.store import Result, read_receipt, write_json, write_receipt
from clampcat._build.document import Context
from clampcat._build.workers.limits import Budget, Limits
from clampcat._build.workers.pool import TaskFailed
from clampcat._build.workers.tasks import Losses, Report
from clampcat.publish import (
    DATABASE,
    PACKAGE,
    PARQUET,
    clear_log,
    describe,
    intact_checksums,
    replacing,
    swap_in,
    write_database,
)

_REPORT, _METRICS, _PREVIOUS = "report.html", "metrics.json", "previous"
_REPLACED = "replaced"


def publish(gathered: Result, context: Context) -> tuple[list[str], list[str]]:
    """Returns the series' losses against the catalog that was replaced, and notices for the user.

    Everything is written aside first, so a full disk or a crash until then leaves the last catalog whole.
    """
    out, receipt = context.out, context.store.root / "published.json"
    current = intact_checksums(out)
    replaced = current is not None and current != gathered.files
    old = out if replaced else out / _PREVIOUS
    old_checksums = current if replaced else intact_checksums(old)
    key = fingerprint.digest(gathered.key, old_checksums, str(context.raw), str(out))
    if read_receipt(receipt, out, key):
        return [], clear_log(out / DATABASE, context.store.root / _REPLACED)

    draft = context.store.draft()
    _copy(gathered.folder, draft / PARQUET, list(gathered.files))
    write_json(draft / PACKAGE, describe(gathered.folder, gathered.files, gathered.facts["rows"]))
    write_json(draft / _METRICS, gathered.facts["metrics"])
    losses: list[str] = []
    notices: list[str] = []

    def write_report() -> None:
        notices.extend(_write_report(draft, old if old_checksums else None, context))
        try:
            if replaced:
                losses.extend(context.pool.run(Losses(draft / PARQUET, old / PARQUET)))
        except TaskFailed as error:
            notices.append(f"The catalog could not be compared with the last one. {error}")

    jobs: list[Callable[[], None]] = [write_report, lambda: write_database(draft / PARQUET, draft / DATABASE)]
    context.pool.map(lambda job: job(), jobs)

    # The package goes last: until then its checksums show that the set is mixed.
    names = [*(f"{PARQUET}/{name}" for name in gathered.files), DATABASE, _REPORT, _METRICS, PACKAGE]
    checksums = {name: sha256_of(draft / name) for name in names}
    if current and replaced:
        kept = [*(f"{PARQUET}/{name}" for name in current), PACKAGE]
        _copy(out, draft / _PREVIOUS, kept)
        names = [f"{_PREVIOUS}/{name}" for name in kept] + names
    with replacing(out / DATABASE, context.store.root / _REPLACED) as about_the_log:
        notices += swap_in(draft, out, names)
    if not notices:
        write_receipt(receipt, key, checksums, {})
    return losses, notices + about_the_log


def _copy(source: Path, target: Path, names: list[str]) -> None:
    for name in names:
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source / name, target / name)


def _write_report(draft: Path, old: Path | None, context: Context) -> list[str]:
    """It reads the documents again, and a failure there must not keep back the catalog."""
    try:
        task = Report(draft / PARQUET, old and old / PARQUET, context.raw, context.out, draft / _REPORT)
        context.pool.run(task, Budget(Limits()))
    except TaskFailed as error:
        notice = f"The report could not be written. {error} To see the findings, run: clampcat findings"
        page = f'<!doctype html><meta charset="utf-8"><title>No report</title><p>{html.escape(notice)}</p>'
        (draft / _REPORT).write_text(f"{page}<pre>{html.escape(error.traceback or '')}</pre>", "utf-8")
        return [notice]
    return []
