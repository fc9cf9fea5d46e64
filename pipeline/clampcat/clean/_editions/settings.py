"""Carries settings, facts, corrections and acceptances, as far as what they were made for is unchanged."""

from collections.abc import Iterable, Iterator
from typing import Any

from clampcat._schema.arrow import Tables
from clampcat._sidecar.carried import Carried, of_the_document, unmoved
from clampcat._sidecar.model import Acceptance, Sidecar, TableOverride
from clampcat.clean._editions.likeness import PrintedTable, printed_tables, successor
from clampcat.extract import Block

_SELECTORS = {"first_size", "page", "number"}
# A unit or a position says nothing about another header, and a pasted table would hide the vendor's changes.
_NEED_SAME_HEADER, _NEED_SAME_CELLS = {"columns"}, {"replace", "set_aside"}


def carry_settings(
    edition: str, sidecar: Sidecar, older: Iterable[Block], newer: Iterable[Block], result: Tables
) -> Carried:
    """`older` are the blocks of `edition` and `result` its checked tables; `newer` are the next one's."""
    carrier = _Carrier(printed_tables(older), printed_tables(newer))
    moved = unmoved(sidecar, "columns", "facts", "corrections")
    if sidecar.columns and not carrier.same_headers():
        carrier.problems.append("the `columns` of the whole document: a table has a new header")
        del moved["columns"]
    findings = [finding for finding in result["findings"].to_pylist() if finding["accepted"]]
    moved["tables"] = [(at, new) for at, old in enumerate(sidecar.tables) for new in carrier.entries(old)]
    moved["accepted"] = [
        (at, new) for at, old in enumerate(sidecar.accepted) for new in carrier.acceptances(old, findings)
    ]
    return Carried.of(edition, of_the_document(sidecar), moved, carrier.problems)


class _Carrier:
    def __init__(self, older: list[PrintedTable], newer: list[PrintedTable]) -> None:
        self._older, self._newer = older, newer
        self.problems: list[str] = []

    def same_headers(self) -> bool:
        return {table.header for table in self._newer} <= {table.header for table in self._older}

    def entries(self, entry: TableOverride) -> Iterator[TableOverride]:
        """The entry as it finds its tables in the new edition."""
        settings = {key: value for key, value in entry if key not in _SELECTORS and value not in (None, ())}
        placed = [t for t in self._older if entry.page in (None, t.page) and entry.number in (None, t.number)]
        starting = [table for table in placed if entry.first_size and table.starts_with(entry.first_size)]
        by_size_alone = entry.page is None and entry.number is None
        pairs = [(table, self._successor(table)) for table in starting or ([] if by_size_alone else placed)]
        if by_size_alone and (len(pairs) != 1 or _still_starts(entry, pairs[0][1])):
            # It needs no new place, and the reader reports it if it fits no table.
            if kept := self._still_valid(entry, settings, pairs):
                yield TableOverride(first_size=entry.first_size, **kept)
            return
        for table, found in pairs:
            if found is None:
                self._lost(entry, settings, "the new edition has no table that is clearly the same")
            elif kept := self._still_valid(entry, settings, [(table, found)]):
                size = entry.first_size if not starting or _still_starts(entry, found) else None
                yield TableOverride(first_size=size, number=found.number, **kept)

    def _still_valid(
        self,
        entry: TableOverride,
        settings: dict[str, Any],
        pairs: list[tuple[PrintedTable, PrintedTable | None]],
    ) -> dict[str, Any]:
        """The settings without those that were made for what the table no longer prints."""
        same_header = (
            all(new and new.header == old.header for old, new in pairs) if pairs else self.same_headers()
        )
        same_cells = bool(pairs) and all(new and new.content == old.content for old, new in pairs)
        for keys, same, cause in (
            (_NEED_SAME_HEADER, same_header, "the table has a new header"),
            (_NEED_SAME_CELLS, same_cells, "the table has changed"),
        ):
            if not same and keys & settings.keys():
                self._lost(entry, {key: None for key in settings if key in keys}, cause)
                settings = {key: value for key, value in settings.items() if key not in keys}
        return settings

    def _lost(self, entry: TableOverride, settings: dict[str, Any], cause: str) -> None:
        what = ", ".join(f"{key}: {value}" if key == "series" else key for key, value in settings.items())
        which = ", ".join(f"{key}: {value}" for key, value in entry if key in _SELECTORS and value)
        self.problems.append(f"`{what}` of its table with {which}: {cause}")

    def acceptances(self, entry: Acceptance, findings: list[dict[str, Any]]) -> Iterator[Acceptance]:
        """The entry, tied to the figures that it was given for, with its table's new number."""
        moved = entry
        if entry.table:
            found = self._successor(self._older[entry.table - 1]) if entry.table <= len(self._older) else None
            if found is None:
                self.problems.append(
                    f"the accepted {entry.check} of its table {entry.table}: no table is clearly the same"
                )
                return
            moved = entry.model_copy(update={"table": found.number})
        if entry.printed is not None or entry.message is not None:
            yield moved
            return
        for finding in findings:
            same = (finding["row_id"], finding["check_name"]) == (entry.row_id, entry.check)
            if (
                same
                and entry.column in (None, finding["column_name"])
                and entry.table in (None, finding["table_number"])
            ):
                key = "message" if finding["printed"] is None else "printed"
                yield moved.model_copy(update={key: finding[key], "column": finding["column_name"]})

    def _successor(self, table: PrintedTable) -> PrintedTable | None:
        return successor(table, self._older, self._newer)


def _still_starts(entry: TableOverride, new: PrintedTable | None) -> bool:
    return new is not None and new.starts_with(entry.first_size or "")
