"""Gives a document's sidecar what the editions that it supersedes hand on."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, get_args

from clampcat._base.errors import DocumentError
from clampcat._build.cache import fingerprint
from clampcat._build.document import Context, DocumentBuild
from clampcat._build.workers.tasks import Carry
from clampcat._sidecar.carried import Carried, of_the_document
from clampcat._sidecar.model import Sidecar

STAGE = "carried"
Part = Literal["pages", "settings"]


@dataclass(frozen=True)
class Inheritance:
    documents: Mapping[str, Path]
    sidecars: Mapping[str, Sidecar | DocumentError]
    successors: Mapping[str, str]  # of each superseded document
    context: Context

    def sidecar_of(self, name: str, own: Sidecar) -> tuple[Sidecar, list[str]]:
        """The sidecar in force for the document, and a message for each thing that could not be carried."""
        sidecar, problems = own, list[str]()
        for edition in (old for old, new in self.successors.items() if new == name):
            older = self.sidecars[edition]
            try:
                if isinstance(older, DocumentError):
                    raise older
                older = self.sidecar_of(edition, older)[0]
                # The pages first, since they decide which tables there are.
                if older.regions or older.skip_pages:
                    sidecar = self._take(name, sidecar, edition, older, "pages", problems)
                if self.context.last_stage != "extract":
                    sidecar = self._take(name, sidecar, edition, older, "settings", problems)
            except DocumentError as error:
                cause = self.context.without_folder(str(error))
                problems.append(f"Nothing is carried over from {edition}, which cannot be read: {cause}")
                if isinstance(older, Sidecar):
                    sidecar = sidecar.model_copy(update={"vendor": sidecar.vendor or older.vendor})
        return sidecar, problems

    def _take(
        self, name: str, own: Sidecar, edition: str, older: Sidecar, part: Part, problems: list[str]
    ) -> Sidecar:
        builds = [
            DocumentBuild(document, self.documents[document], sidecar, self.context)
            for document, sidecar in ((edition, older), (name, own))
        ]
        carried = self._carried(builds[0], builds[1], part)
        problems += carried.problems
        return carried.under(own)

    def _carried(self, older: DocumentBuild, newer: DocumentBuild, part: Part) -> Carried:
        sidecar, store = older.sidecar, self.context.store
        if part == "settings" and not (
            sidecar.tables or sidecar.columns or sidecar.corrections or sidecar.accepted
        ):
            return Carried.of(older.name, Sidecar(**of_the_document(sidecar)), ())  # with no need to read it
        place = store.place(STAGE, f"{older.name} {part}")
        key = fingerprint.digest(older.keys["validate"], newer.keys["extract"])
        store.adopt(place, key)
        if not (result := store.load(place, key)):
            checked = older.result("validate").folder if part == "settings" else None
            task = Carry(
                older.name, sidecar, older.result("extract").folder, newer.result("extract").folder, checked
            )
            result = store.commit(store.draft(), place, key, self.context.pool.run(task, newer.budget))
        return Carried.model_validate(result.facts)

    def prune(self) -> None:
        """Removes what was kept for editions that are superseded no longer."""
        self.context.store.prune(
            STAGE, (f"{old} {part}" for old in self.successors for part in get_args(Part))
        )
