"""What a document takes over from the sidecar of an edition that it supersedes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from pydantic import BaseModel

from clampcat._sidecar.model import Sidecar, Withdrawn

LISTS = ("tables", "columns", "facts", "corrections", "accepted", "regions")
_OF_THE_DOCUMENT = ("vendor", "language", "series", "kind", "number_style", "reader", "ours")

# By the key of a list: each entry as it fits the new edition, after the index of the one that it comes from.
Moved = Mapping[str, Sequence[tuple[int, Any]]]


class Origin(NamedTuple):
    """An entry as the steward wrote it, and the edition in whose sidecar it stands."""

    edition: str
    entry: Any


@dataclass(frozen=True)
class InForce:
    """A document's sidecar together with what is carried to it."""

    sidecar: Sidecar
    origins: Mapping[str, Sequence[Origin]]  # for each entry of each of the sidecar's lists
    problems: tuple[str, ...] = ()  # a message for each thing that could not be carried

    @classmethod
    def own(cls, document: str, sidecar: Sidecar) -> Self:
        return cls(sidecar, {key: [Origin(document, e) for e in getattr(sidecar, key)] for key in LISTS})

    def carried(self, key: str) -> list[tuple[Any, Origin]]:
        pairs = zip(getattr(self.sidecar, key), self.origins[key], strict=True)
        return [(entry, origin) for entry, origin in pairs if entry.carried_from]

    def as_json(self) -> dict[str, Any]:
        """Only the carried entries and the skipped pages."""
        return {"skip_pages": list(self.sidecar.skip_pages)} | {
            key: [
                [origin.edition, entry.model_dump(mode="json"), origin.entry.model_dump(mode="json")]
                for entry, origin in self.carried(key)
            ]
            for key in LISTS
        }

    @classmethod
    def from_json(cls, record: Mapping[str, Any]) -> Self:
        def parsed(key: str, entry: Any) -> Any:
            return getattr(Sidecar.model_validate({key: [entry]}), key)[0]

        lists = {
            key: tuple(parsed(key, entry).carried(edition) for edition, entry, _ in record[key])
            for key in LISTS
        }
        origins = {
            key: [Origin(edition, parsed(key, old)) for edition, _, old in record[key]] for key in LISTS
        }
        return cls(Sidecar(skip_pages=record["skip_pages"]).model_copy(update=lists), origins)


class Carried(BaseModel):
    sidecar: Sidecar
    indexes: dict[str, list[int]]  # where each entry comes from in the older edition's list
    problems: list[str]

    @classmethod
    def of(cls, edition: str, values: Mapping[str, Any], moved: Moved, lost: Sequence[str] = ()) -> Self:
        lists = {key: [entry for _, entry in pairs] for key, pairs in moved.items()}
        return cls(
            sidecar=Sidecar.model_validate({**values, **lists}),
            indexes={key: [index for index, _ in pairs] for key, pairs in moved.items()},
            problems=[
                f"Not carried over from {edition}: {what}. "
                "Set it again for this edition, or accept this finding."
                for what in dict.fromkeys(lost)
            ],
        )

    def with_row_ids(self, renamed: Mapping[str, str]) -> Self:
        lists = {
            key: tuple(
                entry.model_copy(update={"row_id": renamed.get(entry.row_id, entry.row_id)})
                for entry in getattr(self.sidecar, key)
            )
            for key in ("corrections", "accepted")
        }
        return self.model_copy(update={"sidecar": self.sidecar.model_copy(update=lists)})

    def under(self, newer: InForce, older: InForce) -> InForce:
        """The newer sidecar, with what is carried wherever it says nothing itself."""
        own, origins = newer.sidecar, dict(newer.origins)
        added: dict[str, Any] = {
            key: value for key, value in self.sidecar if key not in LISTS and getattr(own, key) in (None, ())
        }
        for key, indexes in self.indexes.items():
            withdrawn = getattr(own.withdrawn, key) if key in Withdrawn.model_fields else ()
            taken = {_subject(key, entry) for entry in getattr(own, key)}
            kept = [
                (entry, origin)
                for entry, index in zip(getattr(self.sidecar, key), indexes, strict=True)
                if (origin := older.origins[key][index]).entry not in withdrawn
                if _subject(key, entry) not in taken and not (key == "regions" and _redrawn(entry, own))
            ]
            added[key] = (*(entry.carried(origin.edition) for entry, origin in kept), *getattr(own, key))
            origins[key] = [*(origin for _, origin in kept), *origins[key]]
        return InForce(own.model_copy(update=added), origins, (*newer.problems, *self.problems))


def of_the_document(sidecar: Sidecar) -> dict[str, Any]:
    """The single settings that name no table, row or page, and say nothing about the file itself."""
    return {key: getattr(sidecar, key) for key in _OF_THE_DOCUMENT}


def unmoved(sidecar: Sidecar, *keys: str) -> dict[str, list[tuple[int, Any]]]:
    return {key: list(enumerate(getattr(sidecar, key))) for key in keys}


def _subject(key: str, entry: Any) -> object:
    """What an entry is about, so that the newer sidecar's entry about the same thing replaces it."""
    if key == "corrections":
        return entry.row_id, entry.column
    return (entry.series, entry.fact) if key == "facts" else entry


def _redrawn(region: Any, own: Sidecar) -> bool:
    return any(
        other.page == region.page
        and all(other.box[at] < region.box[at + 2] and region.box[at] < other.box[at + 2] for at in (0, 1))
        for other in own.regions
    )
