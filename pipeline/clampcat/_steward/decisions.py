"""A steward's decision as a change to a sidecar, which can be tried, recorded and undone."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from clampcat._base.errors import ClampcatError, UsageError
from clampcat._inspect.catalog import source_path
from clampcat._sidecar.edit import Change, Edit, Keys, changed_sidecar, edit_sidecar, putting, undo
from clampcat._sidecar.model import DrawnTable, Fact, Sidecar

DOCUMENT_KEYS = ("vendor", "edition", "supersedes", "series", "kind", "number_style")
LIST_KEYS = ("tables", "regions", "facts", "corrections", "accepted")


class Decision(NamedTuple):
    document: str
    change: Change


def record(raw: Path, decisions: Iterable[Decision]) -> list[Edit]:
    """Writes the decisions into all of their sidecars or into none, and returns the edits that it took."""
    edits: list[Edit] = []
    try:
        for document, change in _by_document(decisions).items():
            edits.append(edit_sidecar(source_path(raw, document), change))
    except ClampcatError:
        take_back(edits)
        raise
    return [edit for edit in edits if edit.before != edit.after]


def take_back(edits: Sequence[Edit]) -> list[Edit]:
    """Undoes all of the edits or none. Taking back the result does them again."""
    undone: list[Edit] = []
    try:
        for edit in reversed(edits):
            undone.append(undo(edit))
    except ClampcatError:
        take_back(undone)
        raise
    return undone


def sidecars_after(raw: Path, decisions: Iterable[Decision]) -> dict[str, Sidecar]:
    changes = _by_document(decisions)
    return {name: changed_sidecar(source_path(raw, name), change) for name, change in changes.items()}


def set_document(document: str, settings: Keys) -> Decision:
    """Sets keys of the whole document. None removes one."""
    if unknown := settings.keys() - set(DOCUMENT_KEYS):
        raise UsageError(f"`{min(unknown)}` cannot be set for a whole document. Name a table.")
    return Decision(document, lambda keys: update(keys, settings))


def set_facts(document: str, series: str | None, values: Keys, reason: str | None) -> Decision:
    """States facts of a series. None withdraws one, so that the document's own word counts again."""
    given = {name: text for name, text in (("series", series), ("reason", reason)) if text}
    facts = [Fact(fact=name, value=value, **given) for name, value in values.items() if value is not None]

    def change(keys: Keys) -> None:
        withdrawn = [(series, name) for name, value in values.items() if value is None]
        keys["facts"] = [f for f in keys.get("facts") or [] if (f.get("series"), f["fact"]) not in withdrawn]
        putting("facts", facts)(keys)

    return Decision(document, change)


def draw_table(document: str, page: int, box: Sequence[float]) -> Decision:
    region = DrawnTable.model_validate({"page": page, "box": [round(edge, 1) for edge in box]})
    return Decision(document, putting("regions", [region]))


def sign_off(document: str, page: int, signed: bool) -> Decision:
    def change(keys: Keys) -> None:
        others = set(Sidecar.model_validate({"signed_off": keys.get("signed_off")}).signed_off) - {page}
        pages = sorted(others | {page} if signed else others)
        runs = ([page for _, page in run] for _, run in groupby(enumerate(pages), lambda p: p[1] - p[0]))
        keys["signed_off"] = [f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs]

    return Decision(document, change)


def withdraw(document: str, key: str, entry: Keys) -> Decision:
    """Removes an entry from one of the sidecar's lists."""

    def change(keys: Keys) -> None:
        if key not in LIST_KEYS or entry not in (keys.get(key) or []):
            raise UsageError(f"The sidecar of {document} has no such entry under `{key}`.")
        keys[key].remove(entry)

    return Decision(document, change)


def update(keys: Keys, settings: Keys) -> None:
    for name, value in settings.items():
        if value is None:
            keys.pop(name, None)
        else:
            keys[name] = value


def _by_document(decisions: Iterable[Decision]) -> dict[str, Change]:
    changes: dict[str, list[Change]] = defaultdict(list)
    for decision in decisions:
        changes[decision.document].append(decision.change)
    return {document: _in_turn(several) for document, several in changes.items()}


def _in_turn(changes: list[Change]) -> Change:
    def change(keys: Keys) -> None:
        for each in changes:
            each(keys)

    return change
