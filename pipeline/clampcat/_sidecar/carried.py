"""What a document takes over from the sidecar of an edition that it supersedes."""

from collections.abc import Sequence
from typing import Any, Self

from pydantic import BaseModel

from clampcat._sidecar.model import Sidecar

_LISTS = ("tables", "columns", "facts", "corrections", "accepted", "regions")
_OF_THE_DOCUMENT = (
    "vendor",
    "language",
    "series",
    "kind",
    "number_style",
    "reader",
    "ours",
    "columns",
    "facts",
)


def of_the_document(sidecar: Sidecar) -> dict[str, Any]:
    """The settings that name no table, row or page, and say nothing about the file itself."""
    return {key: getattr(sidecar, key) for key in _OF_THE_DOCUMENT}


class Carried(BaseModel):
    edition: str
    sidecar: Sidecar
    problems: list[str]  # a message for each thing that could not be carried

    @classmethod
    def of(cls, edition: str, sidecar: Sidecar, lost: Sequence[str]) -> Self:
        problems = [
            f"Not carried over from {edition}: {what}. Set it again for this edition, or accept this finding."
            for what in dict.fromkeys(lost)
        ]
        return cls(edition=edition, sidecar=sidecar, problems=problems)

    def under(self, own: Sidecar) -> Sidecar:
        """The document's own sidecar, with what is carried wherever it says nothing itself."""
        added: dict[str, Any] = {
            key: value for key, value in self.sidecar if key not in _LISTS and getattr(own, key) in (None, ())
        }
        for key in _LISTS:
            taken = {_subject(key, entry) for entry in getattr(own, key)}
            entries = [entry for entry in getattr(self.sidecar, key) if _subject(key, entry) not in taken]
            added[key] = (*(entry.carried(self.edition) for entry in entries), *getattr(own, key))
        return own.model_copy(update=added)


def _subject(key: str, entry: Any) -> object:
    """What an entry is about, so that the newer sidecar's entry about the same thing replaces it."""
    if key == "corrections":
        return entry.row_id, entry.column
    if key == "facts":
        return entry.series, entry.fact
    return entry.page if key == "regions" else entry
