"""Processes the documents of a raw folder, leaving out those that a readable newer edition replaces."""

from contextlib import suppress
from pathlib import Path

from clampcat._base.errors import DocumentError
from clampcat._build.carrying import Inheritance
from clampcat._build.document import Context, process, published_keys
from clampcat._build.outcome import DocumentOutcome
from clampcat._sidecar.load import load_sidecar
from clampcat._sidecar.model import Sidecar
from clampcat.validate import edition_problems, superseded


def process_all(documents: dict[str, Path], context: Context) -> list[DocumentOutcome]:
    loaded = {name: context.sidecars.get(name) or _load(path) for name, path in documents.items()}
    sidecars = {
        name: sidecar if isinstance(sidecar, Sidecar) else _last_good_sidecar(name, context)
        for name, sidecar in loaded.items()
    }
    successors = superseded(sidecars)
    inheritance = Inheritance(documents, loaded, successors, context)
    outcomes: dict[str, DocumentOutcome] = {}

    def read(name: str) -> DocumentOutcome:
        sidecar, problems = loaded[name], list[str]()
        if isinstance(sidecar, Sidecar):
            sidecar, problems = inheritance.sidecar_of(name, sidecar)
        outcome = process(name, documents[name], sidecar, context)
        if outcome.state == "read":
            outcome.edition_problems += problems
        return outcome

    def decide(name: str) -> DocumentOutcome:
        successor = outcomes.get(successors.get(name, ""))
        if successor is None or successor.state in ("failed", "unsupported"):
            return read(name)
        context.observer.finished(name)
        outcome = DocumentOutcome(
            name, "superseded", sidecar=published_keys(sidecars[name]), superseded_by=successor.document
        )
        with suppress(DocumentError):
            outcome.sha256 = context.checksum(documents[name])
        return outcome

    # Newest editions first, since an old one stays if its successor cannot be read.
    wave = [name for name in documents if name not in successors]
    while wave:
        wave.sort(key=lambda name: -_size(documents[name]))  # so that no long one is left to run alone
        outcomes.update(zip(wave, context.pool.map(decide, wave, context.readers.width), strict=True))
        wave = [old for old, new in successors.items() if new in outcomes and old not in outcomes]
    for name, message in edition_problems(sidecars):
        outcomes[name].edition_problems.append(message)
    inheritance.prune()
    return [outcomes[name] for name in documents]


def _size(document: Path) -> int:
    return document.stat().st_size if document.is_file() else 0


def _load(document: Path) -> Sidecar | DocumentError:
    try:
        return load_sidecar(document)
    except DocumentError as error:
        return error


def _last_good_sidecar(name: str, context: Context) -> Sidecar:
    """A slip in a sidecar must not bring back the edition that its document replaced."""
    result = context.store.load(context.store.place("validate", name))
    return Sidecar(supersedes=result.facts.get("sidecar", {}).get("supersedes", ()) if result else ())
