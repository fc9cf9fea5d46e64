"""Takes one document through extract, clean and validate, repeating only what its changes call for."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path

from clampcat._base.errors import DocumentError
from clampcat._base.files import sha256_of
from clampcat._build.cache import fingerprint
from clampcat._build.cache.store import Failure, Result, Store
from clampcat._build.extraction import Earlier, Readers, extract, unread_parts
from clampcat._build.helping import helpers_for
from clampcat._build.observer import Observer
from clampcat._build.outcome import DocumentOutcome
from clampcat._build.workers.limits import Budget, Limits
from clampcat._build.workers.pool import Pool
from clampcat._build.workers.task import Json
from clampcat._build.workers.tasks import BLOCKS, Clean, Recognise, Recover, Validate, read_options
from clampcat._sidecar.model import Sidecar
from clampcat.extract import MAX_FILE_BYTES, SUFFIXES, check_limit

STAGES = ("extract", "clean", "validate")

_UNSUPPORTED = "Not read: clampcat has no reader for this kind of file. Save it as PDF, xlsx, docx or CSV."
_PAGE_KEYS = {"skip_pages", "regions"}
_VALIDATION_KEYS = {"corrections", "accepted", "supersedes", "signed_off"}


@dataclass(frozen=True)
class Context:
    raw: Path
    out: Path
    last_stage: str
    retried: tuple[str, ...]  # the stages whose recorded failures are tried again
    vocabulary: tuple[str | None, str | None]  # the path and checksum of the raw folder's own
    limits: Limits
    store: Store
    pool: Pool
    readers: Readers
    observer: Observer
    sidecars: Mapping[str, Sidecar]  # that stand in for their files
    expect_changes: Callable[[], None]  # starts what later stages will need, while there are idle cores
    # As the build first saw each file.
    checksum: Callable[[Path], str] = field(default_factory=lambda: cache(checksum))

    def without_folder(self, message: str) -> str:
        """Leaves out the raw folder's path, so that the catalog is the same wherever it is built."""
        return message.replace(f"{self.raw}{os.sep}", "").encode("utf-8", "replace").decode()


def process(name: str, path: Path, sidecar: Sidecar | DocumentError, context: Context) -> DocumentOutcome:
    """Never raises for a fault of the document or its sidecar."""
    try:
        if not _is_document(name, path, context):
            return DocumentOutcome(name, "unsupported", _UNSUPPORTED)
        if isinstance(sidecar, DocumentError):
            raise sidecar
        return DocumentBuild(name, path, sidecar, context).outcome()
    except DocumentError as error:
        problem = context.without_folder(str(error))
        # Whoever shows the problem names the document.
        return _with_last_good_rows(name, problem.removeprefix(f"{path.name}: "), context)
    finally:
        context.observer.finished(name)


def _is_document(name: str, path: Path, context: Context) -> bool:
    """A file that once gave rows is one, whatever it has turned into."""
    if not path.is_file():
        raise DocumentError("It is a broken link or no ordinary file.")
    if path.suffix.lower() in SUFFIXES or context.store.place("validate", name).exists():
        return True
    return context.pool.run(Recognise(path), Budget(context.limits))


def _with_last_good_rows(name: str, problem: str, context: Context) -> DocumentOutcome:
    store, published = context.store, context.out / "parquet"
    if context.last_stage != "validate":
        return DocumentOutcome(name, "failed", problem)
    place = store.place("validate", name)
    result = store.load(place)
    if not result and published.is_dir():
        draft = store.draft()
        if context.pool.run(Recover(name, published, draft)):
            result = store.commit(draft, place, "", {"document": name})
    if not result:
        return DocumentOutcome(name, "failed", problem)
    return DocumentOutcome(
        name, "stale", problem, str(result.folder), result.files, sidecar=result.facts.get("sidecar", {})
    )


def published_keys(sidecar: Sidecar) -> Json:
    """What gathering needs of a sidecar. The password must not be stored."""
    settings = sidecar.model_dump(
        mode="json", exclude={"password", "accepted", "signed_off"}, exclude_defaults=True
    )
    keys = sidecar.model_dump(mode="json", include={"vendor", "edition", "supersedes", "accepted"})
    return keys | {"settings_sha256": fingerprint.digest(settings)}


def checksum(path: Path) -> str:
    try:
        check_limit(path.stat().st_size, MAX_FILE_BYTES, "bytes", path.name)
        return sha256_of(path)
    except OSError as error:
        raise DocumentError(f"It cannot be opened: {error.strerror}.") from error


class DocumentBuild:
    def __init__(self, name: str, path: Path, sidecar: Sidecar, context: Context) -> None:
        self.name, self.path, self.sidecar, self.context = name, path, sidecar, context
        self.sha256 = context.checksum(path)
        self.budget = Budget(context.limits)
        self.worked = False
        words = None if SUFFIXES.get(path.suffix.lower()) in ("pdf", "image") else fingerprint.vocabulary()
        opening = (sidecar.password, sidecar.encoding)
        self._file_key = fingerprint.digest(context.readers.fingerprint, words, name, self.sha256, opening)
        extracted = fingerprint.digest(self._file_key, sidecar.model_dump(mode="json", include=_PAGE_KEYS))
        reading = sidecar.model_dump(mode="json", exclude=_VALIDATION_KEYS)
        cleaned = fingerprint.digest(extracted, fingerprint.program(), context.vocabulary[1], reading)
        carried = [entry.carried_from for entry in (*sidecar.corrections, *sidecar.accepted)]
        validated = fingerprint.digest(
            cleaned, sidecar.model_dump(mode="json", exclude={"signed_off"}), carried
        )
        self.keys = dict(zip(STAGES, (extracted, cleaned, validated), strict=True))

    def outcome(self) -> DocumentOutcome:
        for stage, key in self.keys.items():
            self.context.store.adopt(self.context.store.place(stage, self.name), key)
        result = self.result(self.context.last_stage)
        for stage in self.context.retried:
            self.context.store.clear_failure(self.context.store.place(stage, self.name))
        return DocumentOutcome(
            self.name,
            "read",
            folder=str(result.folder),
            checksums=result.files,
            sidecar=published_keys(self.sidecar),
            unread_parts=result.facts["unread_parts"],
            reused=not self.worked,
        )

    def result(self, stage: str) -> Result:
        """The stage's result, made now if it is out of date. Raises DocumentError."""
        store, key = self.context.store, self.keys[stage]
        place = store.place(stage, self.name)
        store.adopt(place, key)
        if result := store.load(place, key):
            return result
        if stage not in self.context.retried and (failure := store.failure(place, key)):
            raise DocumentError(failure.problem)
        if stage == "validate":
            self.context.expect_changes()
        work: Callable[[Path], Json] = self._extract
        if stage != "extract":
            source = self.result(STAGES[STAGES.index(stage) - 1])
            work = partial(self._clean if stage == "clean" else self._validate, source)
        self.worked = True
        self.context.observer.working(self.name, stage)
        draft = store.draft()
        try:
            facts = work(draft)
        except DocumentError as error:
            self.budget.withdrawn = True
            store.record_failure(place, Failure(key, str(error), getattr(error, "traceback", None)))
            raise
        return store.commit(draft, place, key, facts)

    def _extract(self, draft: Path) -> Json:
        def on_pages(done: int, count: int) -> None:
            self.context.observer.working(self.name, f"page {done} of {count}")

        pool, readers = self.context.pool, self.context.readers
        last = self.context.store.load(self.context.store.place("extract", self.name))
        earlier = Earlier(self._file_key, *((last.folder, last.facts.get("batches", ())) if last else ()))
        options = read_options(self.sidecar)
        batches = extract(self.path, options, draft, pool, readers, self.budget, on_pages, earlier)
        if checksum(self.path) != self.sha256:
            raise DocumentError("It changed while it was being read. Build again.")
        return {
            "document": self.name,
            "sha256": self.sha256,
            "unread_parts": unread_parts(batches),
            "batches": batches,
        }

    def _clean(self, source: Result, draft: Path) -> Json:
        pool, vocabulary = self.context.pool, self.context.vocabulary
        with helpers_for(source.folder / BLOCKS, pool, self.context.limits) as exchange:
            task = Clean(
                self.name, self.path, self.sha256, self.sidecar, vocabulary, source.folder, draft, exchange
            )
            pool.run(task, self.budget)
        return {key: value for key, value in source.facts.items() if key != "batches"}

    def _validate(self, source: Result, draft: Path) -> Json:
        self.context.pool.run(Validate(self.sidecar, source.folder, draft), self.budget)
        return source.facts | {"sidecar": published_keys(self.sidecar)}
