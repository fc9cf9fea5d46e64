"""Which documents a newer edition replaces."""

import posixpath
import unicodedata

from clampcat._base.yaml import nearest
from clampcat._sidecar.model import Sidecar


def superseded(sidecars: dict[str, Sidecar]) -> dict[str, str]:
    """Each replaced document with its successor. Documents that replace each other in a circle all stay."""
    return _resolve(sidecars)[0]


def edition_problems(sidecars: dict[str, Sidecar]) -> list[tuple[str, str]]:
    """Each document whose `supersedes` has no effect, with a message for a finding."""
    return _resolve(sidecars)[1]


def _resolve(sidecars: dict[str, Sidecar]) -> tuple[dict[str, str], list[tuple[str, str]]]:
    names = {_folded(name): name for name in sorted(sidecars)}
    replaces: dict[str, list[str]] = {}
    problems = []
    for document in sorted(sidecars):
        for written in sidecars[document].supersedes:
            if old := _find(written, document, sidecars, names):
                replaces.setdefault(document, []).append(old)
                continue
            others = [name for name in names.values() if name != document]
            hint = f" The nearest name is {nearest(written, others)}." if others else ""
            message = f"The sidecar supersedes {written}, but the raw folder holds no other such document."
            problems.append(
                (
                    document,
                    f"{message}{hint} Nothing is carried over from it. Mend the name, "
                    "or remove it if the file is gone.",
                )
            )
    successors = {}
    for document, olds in replaces.items():
        for old in olds:
            if _leads_to(old, document, replaces):
                message = f"This document and {old} supersede each other, so both are published."
                problems.append((document, f"{message} Keep `supersedes` only in the newer one's sidecar."))
            else:
                successors[old] = document
    return successors, problems


def _find(written: str, document: str, sidecars: dict[str, Sidecar], names: dict[str, str]) -> str | None:
    """The name is looked up beside the document, then from the top of the raw folder."""
    written = written.replace("\\", "/")
    for folder in (posixpath.dirname(document), ""):
        path = posixpath.normpath(posixpath.join(folder, written))
        name = path if path in sidecars else names.get(_folded(path))
        if name and name != document:
            return name
    return None


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


def _leads_to(start: str, goal: str, replaces: dict[str, list[str]]) -> bool:
    seen, pending = {start}, [start]
    while pending:
        fresh = set(replaces.get(pending.pop(), ())) - seen
        seen |= fresh
        pending += fresh
    return goal in seen
