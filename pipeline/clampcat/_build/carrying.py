"""Gives a document's sidecar what the editions that it supersedes hand on."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, get_args

from clampcat._base.errors import DocumentError
from clampcat._build.cache import fingerprint
from clampcat._build.cache.store import Store
from clampcat._build.document import Context, DocumentBuild
from clampcat._build.workers.task import Json
from clampcat._build.workers.tasks import Carry, FollowRows
from clampcat._sidecar.carried import Carried, InForce, of_the_document, unmoved
from clampcat._sidecar.model import Sidecar

STAGE = "carried"
Part = Literal["pages", "settings", "rows"]


@dataclass(frozen=True)
class Inheritance:
    documents: Mapping[str, Path]
    sidecars: Mapping[str, Sidecar | DocumentError]
    successors: Mapping[str, str]  # of each superseded document
    context: Context

    def sidecar_of(self, name: str, own: Sidecar) -> tuple[Sidecar, list[str]]:
        """The sidecar in force for the document, and a message for each thing that could not be carried."""
        in_force = self._in_force(name, own)
        if name in self.successors.values():
            record = in_force.as_json()
            self._kept(name, fingerprint.digest(record), lambda: record)
        return in_force.sidecar, list(in_force.problems)

    def prune(self) -> None:
        """Removes what was kept for editions that are superseded no longer."""
        parts = (f"{old} {part}" for old in self.successors for part in get_args(Part))
        self.context.store.prune(STAGE, (*parts, *self.successors.values()))

    def _in_force(self, name: str, own: Sidecar) -> InForce:
        newer = InForce.own(name, own)
        for edition in (old for old, new in self.successors.items() if new == name):
            written = self.sidecars[edition]
            try:
                if isinstance(written, DocumentError):
                    raise written
                older = self._in_force(edition, written)
                # Nobody has seen these if the older edition was superseded before it was ever published.
                newer = replace(newer, problems=(*newer.problems, *older.problems))
                before = self._build(edition, older)
                # The pages first, since they decide which tables there are.
                if older.sidecar.regions or older.sidecar.skip_pages:
                    newer = self._carried(before, self._build(name, newer), "pages").under(newer, older)
                if self.context.last_stage != "extract":
                    carried = self._carried(before, self._build(name, newer), "settings")
                    renamed = self._renamed(before, self._build(name, carried.under(newer, older)))
                    newer = carried.with_row_ids(renamed).under(newer, older)
            except DocumentError as error:
                cause = self.context.without_folder(str(error))
                problem = f"Nothing is carried over from {edition}, which cannot be read: {cause}"
                vendor = newer.sidecar.vendor or (written.vendor if isinstance(written, Sidecar) else None)
                sidecar = newer.sidecar.model_copy(update={"vendor": vendor})
                newer = InForce(sidecar, newer.origins, (*newer.problems, problem))
        return newer

    def _build(self, name: str, in_force: InForce) -> DocumentBuild:
        return DocumentBuild(name, self.documents[name], in_force.sidecar, self.context)

    def _carried(self, older: DocumentBuild, newer: DocumentBuild, part: Part) -> Carried:
        sidecar = older.sidecar
        if part == "settings" and not (
            sidecar.tables or sidecar.columns or sidecar.corrections or sidecar.accepted
        ):  # with no need to read it
            return Carried.of(older.name, of_the_document(sidecar), unmoved(sidecar, "facts"))

        def work() -> Json:
            checked = older.result("validate").folder if part == "settings" else None
            blocks = older.result("extract").folder, newer.result("extract").folder
            return self.context.pool.run(Carry(older.name, sidecar, *blocks, checked), newer.budget)

        key = fingerprint.digest(older.keys["validate"], newer.keys["extract"])
        return Carried.model_validate(self._kept(f"{older.name} {part}", key, work))

    def _renamed(self, older: DocumentBuild, newer: DocumentBuild) -> dict[str, str]:
        row_ids = {entry.row_id for entry in older.sidecar.corrections}
        row_ids |= {entry.row_id for entry in older.sidecar.accepted if entry.row_id}

        def work() -> Json:
            old, new = (
                (each.result("extract").folder, each.result("clean").folder) for each in (older, newer)
            )
            return self.context.pool.run(FollowRows(frozenset(row_ids), old, new), newer.budget)

        key = fingerprint.digest(older.keys["validate"], newer.keys["clean"])
        return self._kept(f"{older.name} rows", key, work) if row_ids else {}

    def _kept(self, name: str, key: str, work: Callable[[], Json]) -> Json:
        store = self.context.store
        place = store.place(STAGE, name)
        store.adopt(place, key)
        if not (result := store.load(place, key)):
            facts = work()
            result = store.commit(store.draft(), place, key, facts)
        return result.facts


def last_in_force(out: Path, document: str) -> InForce:
    """What the last build into `out` has carried to the document."""
    store = Store(out / "stages", out)
    result = store.load(store.place(STAGE, document))
    return InForce.from_json(result.facts) if result else InForce.own(document, Sidecar())
