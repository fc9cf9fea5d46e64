"""One run of `clampcat review`: the catalog as the raw folder gives it now, and the decisions made so far."""

import logging
import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple, Self

from clampcat._base.errors import ClampcatError, UsageError
from clampcat._build.discovery import discover
from clampcat._build.workspace import check_folders
from clampcat._inspect.catalog import read_catalog
from clampcat._inspect.diff import NEEDED_TABLES
from clampcat._review.actions import Action, Plan
from clampcat._review.progress import Progress
from clampcat._review.publisher import Publisher
from clampcat._review.sources import PageSources
from clampcat._schema.arrow import Records, Tables
from clampcat._sidecar.edit import Edit
from clampcat._sidecar.load import sidecar_path
from clampcat._steward.add import Addition, add_document
from clampcat._steward.bench import Bench
from clampcat._steward.decisions import record, take_back

_WATCH_SECONDS = 0.5


class UndoStep(NamedTuple):
    label: str
    edits: list[Edit]


class Session:
    """Its `tables` can be read from any thread. Whatever changes them takes its turn."""

    def __init__(self, raw: Path, catalog: Path, workers: int | None = None) -> None:
        check_folders(raw, catalog)
        self.raw, self.catalog = raw, catalog
        self.tables = self.baseline = Records().tables()
        with suppress(ClampcatError):
            self.baseline = read_catalog(catalog, NEEDED_TABLES)
        self.baseline_name = "Since this review began"
        self.version = 0  # counts up with each change; 0 until the documents are read
        self.problem: str | None = None
        self.progress = Progress()
        self.done: list[UndoStep] = []
        self.undone: list[UndoStep] = []
        self._seen: object = None
        self._recorded = self._taken_in = 0  # counts of edits, which a file's time and size may not show
        self._deciding = threading.Lock()
        self._turn = threading.RLock()  # for the bench
        self._closing = threading.Event()
        self._stack = ExitStack()
        self._bench = self._stack.enter_context(Bench(raw, catalog, workers))
        self.folder = self._bench.folder
        self.sources = self._stack.enter_context(PageSources(raw, self.folder))
        self.publisher = Publisher(raw, catalog, self._bench.out, 1 if workers is None else workers)

    def __enter__(self) -> Self:
        for job in (self._watch, self.publisher.publish_if_due):
            threading.Thread(target=self._repeat, args=(job,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closing.set()
        with self._stack:
            if not self.current:
                self.refresh()
            self.publisher.publish()

    @property
    def current(self) -> bool:
        """Whether the tables show every decision."""
        return self._taken_in == self._recorded

    def refresh(self) -> None:
        """Takes in whatever has changed in the raw folder, by whomever."""
        if self.version and self.current and self._signature() == self._seen:
            return
        with self._working():
            recorded, signature = self._recorded, self._signature()
            if self.current and signature == self._seen:
                return
            try:
                empty = not discover(self.raw).documents
                self.tables = Records().tables() if empty else self._bench.tables(observer=self.progress)
                editions = set(self.tables["documents"]["superseded_by"].drop_null().to_pylist())
                self.sources.carried = {name: self._bench.carried(name) for name in editions}
                self.problem = None
            except ClampcatError as error:
                self.problem = str(error)
            finally:
                self.version += 1
                self._seen, self._taken_in = signature, recorded
            if self.tables["documents"].num_rows and not self.problem:
                self.publisher.want(self.version)

    def sketch(self, action: Action | None, document: str, numbers: Collection[int]) -> Tables:
        """Returns some of a document's tables as they would be after the action."""
        with self._working():
            self.refresh()
            decisions = action.plan(self.tables, self.sources.carried).decisions if action else []
            return self._bench.sketch(self.tables, decisions, document, numbers)

    def decide(self, action: Action) -> Plan:
        """Records the action. The tables take it in with the next `refresh`."""
        with self._deciding:
            if action.rereads or not self.version:
                self.refresh()
            plan = action.plan(tables := self.tables, self.sources.carried)
            decisions, known = plan.decisions, set(tables["documents"]["document"].to_pylist())
            if unknown := {decision.document for decision in decisions} - known:
                raise UsageError(f"The raw folder has no document {min(unknown)}.")
            if action.rereads:
                with self._working():
                    decisions, _ = self._bench.try_out(tables, decisions, self.progress)
            if not (edits := record(self.raw, decisions)):
                raise UsageError("That changes nothing in the sidecar.")
            self.done.append(UndoStep(plan.label, edits))
            self.undone.clear()
            self._recorded += 1
            return plan

    def undo(self, redo: bool = False) -> str:
        """Takes the last step back, or does it again. One that an editor has overtaken is dropped."""
        source, target = (self.undone, self.done) if redo else (self.done, self.undone)
        with self._deciding:
            if not source:
                raise UsageError(f"There is nothing to {'redo' if redo else 'undo'}.")
            label, edits = source.pop()
            target.append(UndoStep(label, take_back(edits)))
            self._recorded += 1
            return label

    def add(self, file: Path, name: str, keys: dict[str, str]) -> Addition:
        with self._working():
            self.refresh()
            before = self.tables
            addition = add_document(file, self.raw, name, keys, self.progress, self._bench.reuse)
            self.refresh()
            if addition.tables is not None:
                self.baseline, self.baseline_name = before, f"Since {addition.name} was added"
            return addition

    @contextmanager
    def _working(self) -> Iterator[None]:
        with self._turn, self.publisher.held_back():
            try:
                yield
            finally:
                self.progress.clear()

    def _signature(self) -> object:
        try:
            found = discover(self.raw)
        except ClampcatError as error:
            return str(error)
        documents = found.documents.values()
        files = [*documents, *map(sidecar_path, documents), *filter(None, [found.vocabulary])]
        return list(found.strays), [(path, _stamp(path)) for path in files]

    def _watch(self) -> None:
        is_first = not self.version
        self.refresh()
        if is_first:
            self._bench.prepare()

    def _repeat(self, job: Callable[[], None]) -> None:
        while not self._closing.is_set():
            try:
                job()
            except Exception as error:
                if not self._closing.is_set():
                    logging.getLogger(__name__).exception("The review pages could not be updated.")
                    self.problem = f"An unexpected error: {error}"
            self._closing.wait(_WATCH_SECONDS)


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
