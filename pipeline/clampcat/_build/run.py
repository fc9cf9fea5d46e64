"""A build from end to end, or up to one of its stages."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path

from clampcat._base.errors import ClampcatError, UsageError
from clampcat._build.cache import fingerprint
from clampcat._build.cache.store import Failure, Result
from clampcat._build.discovery import RawFiles, discover
from clampcat._build.document import STAGES, Context, checksum
from clampcat._build.editions import process_all
from clampcat._build.extraction import LocalReaders, Readers
from clampcat._build.observer import Observer
from clampcat._build.outcome import BuildResult, DocumentOutcome
from clampcat._build.publication import publish
from clampcat._build.workers.limits import Limits
from clampcat._build.workers.pool import Pool, TaskFailed, default_workers
from clampcat._build.workers.tasks import Gather
from clampcat._build.workspace import check_folders, workspace
from clampcat._sidecar.model import Sidecar
from clampcat.publish import empty_database


def run(
    raw: Path,
    out: Path,
    stage: str | None = None,
    *,
    workers: int | None = None,
    scheduler: str | None = None,
    limits: Limits | None = None,
    observer: Observer | None = None,
    pool: Pool | None = None,
    donors: Sequence[Path] = (),
    sidecars: Mapping[str, Sidecar] | None = None,
) -> BuildResult:
    """Runs all stages, or `stage` after whichever earlier ones are out of date.

    A `pool` stays open for the next run. Stage results that fit are copied from the output folders `donors`.
    `sidecars` stand in for the files of these documents, to try a change before it is recorded.
    """
    if workers is not None and workers < 0:
        raise UsageError(f"The number of workers cannot be {workers}.")
    check_folders(raw, out)
    observer = observer or Observer()
    try:
        with ExitStack() as stack:
            store = stack.enter_context(workspace(out, observer, donors))
            found = discover(raw)  # only now, since the wait for another build may have been long
            pool = pool or stack.enter_context(Pool(default_workers() if workers is None else workers))
            readers: Readers = LocalReaders(pool)
            if scheduler:
                from clampcat._build.workers.cluster import connect

                readers = stack.enter_context(connect(scheduler, observer))
            context = Context(
                raw=raw,
                out=out,
                last_stage=stage if stage in STAGES else STAGES[-1],
                retried=tuple(name for name in STAGES if stage in (None, name)),
                vocabulary=(None, None) if stage == "extract" else _vocabulary(found),
                limits=limits or Limits(),
                store=store,
                pool=pool,
                readers=readers,
                observer=observer,
                sidecars=sidecars or {},
                expect_changes=_preparer(pool, stage in (None, "publish")),
            )
            return _run_stages(found, stage, context)
    except OSError as error:
        raise ClampcatError(
            f"Cannot write to {out}: {error.strerror or error}. Nothing published is damaged; "
            "build again when this is mended."
        ) from error


def _preparer(pool: Pool, publishes: bool) -> Callable[[], None]:
    @cache
    def start_database() -> None:
        pool.ahead(lambda job: job(), [empty_database])  # a failure comes again when it is needed

    def prepare() -> None:
        pool.prepare()
        if publishes and pool.has_several_workers:
            start_database()

    return prepare


def _vocabulary(found: RawFiles) -> tuple[str | None, str | None]:
    """A mistake in it stops the build here, instead of failing every document."""
    if not found.vocabulary:
        return None, None
    from clampcat._vocabulary.labels import load_vocabulary

    load_vocabulary(found.vocabulary)
    return str(found.vocabulary), checksum(found.vocabulary)


def _run_stages(found: RawFiles, stage: str | None, context: Context) -> BuildResult:
    context.observer.step("Reading documents", len(found.documents))
    fingerprint.program()  # here, or each document's thread would work it out for itself
    outcomes = process_all(found.documents, context)
    outcomes += [DocumentOutcome(name, "unsupported", problem) for name, problem in found.strays.items()]
    outcomes.sort(key=lambda outcome: outcome.document)
    if not any(outcome.folder for outcome in outcomes) and not _may_recover(context):
        raise ClampcatError(_nothing_to_publish(outcomes, context))
    result = _summarise(outcomes, context.out)
    if stage not in ("extract", "clean"):
        context.observer.step("Comparing documents")
        gathered = _gather(outcomes, context)
        metrics = gathered.facts["metrics"]
        result = replace(
            result,
            ratings=metrics["ratings"],
            warnings=metrics["ratings_with_warning"],
            held=metrics["held_ratings"],
            errors=metrics["open_errors"],
            tables_not_understood=metrics["tables_not_understood"],
            fruitless=tuple(gathered.facts["fruitless"]),
        )
        if stage != "validate":
            context.observer.step("Publishing")
            losses, notices = publish(gathered, context)
            result = replace(result, losses=tuple(losses), notices=tuple(notices))
    for name in context.retried:
        context.store.prune(name, found.documents)
    return result


def _may_recover(context: Context) -> bool:
    """Before validation it is too early to say that no document has last good rows."""
    return context.last_stage != "validate" and (context.store.root / "validate").is_dir()


def _gather(outcomes: list[DocumentOutcome], context: Context) -> Result:
    store, place = context.store, context.store.root / "gathered"
    inputs = [asdict(replace(outcome, folder=None, reused=False)) for outcome in outcomes]
    key = fingerprint.digest(fingerprint.program(), inputs)
    store.adopt(place, key)
    if result := store.load(place, key):
        return result
    draft = store.draft()
    try:
        facts = context.pool.run(Gather(outcomes, draft))
    except TaskFailed as error:
        store.record_failure(place, Failure(key, str(error), error.traceback))
        raise ClampcatError(f"The documents could not be put together. {error}") from error
    return store.commit(draft, place, key, facts)


def _summarise(outcomes: list[DocumentOutcome], out: Path) -> BuildResult:
    failed = {}
    for outcome in outcomes:
        if outcome.state in ("failed", "stale"):
            failed[outcome.document] = str(outcome.problem)
        elif parts := outcome.unread_parts:
            more = f" ({len(parts) - 1} more such parts are in the findings.)" if parts[1:] else ""
            failed[outcome.document] = f"Read only in part. {parts[0]}{more}"
    return BuildResult(
        out=out,
        documents=sum(outcome.state == "read" for outcome in outcomes),
        unchanged=sum(outcome.reused for outcome in outcomes),
        superseded=sum(outcome.state == "superseded" for outcome in outcomes),
        failed=failed,
        stale=tuple(outcome.document for outcome in outcomes if outcome.state == "stale"),
        partly_read=tuple(outcome.document for outcome in outcomes if outcome.unread_parts),
        unsupported={each.document: str(each.problem) for each in outcomes if each.state == "unsupported"},
    )


def _nothing_to_publish(outcomes: list[DocumentOutcome], context: Context) -> str:
    cause = "no document in {} could be read" if outcomes else "there is no document in {}"
    lines = [f"Nothing was published: {cause.format(context.raw)}."]
    lines += [f"  {outcome.document}: {outcome.problem}" for outcome in outcomes]
    if (context.out / "catalog.duckdb").exists():
        lines.append(f"The last catalog in {context.out} is left as it was.")
    return "\n".join(lines)
