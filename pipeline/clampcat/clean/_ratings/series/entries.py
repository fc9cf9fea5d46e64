"""Keeps track of the sidecar's entries under `tables`, so that one that fits no table is reported."""

from collections.abc import Iterable

from clampcat._sidecar.model import Sidecar, TableOverride
from clampcat.clean._output import Output
from clampcat.clean._ratings.records.runs import Run


class Entries:
    def __init__(self, sidecar: Sidecar, out: Output) -> None:
        self._sidecar, self._out = sidecar, out
        self._used: set[TableOverride] = set()
        self._overruled: dict[TableOverride, list[list[Run]]] = {}

    def use(self, entries: Iterable[TableOverride]) -> None:
        self._used.update(entries)

    def note(self, entries: Iterable[TableOverride], named: bool, runs: list[Run]) -> None:
        """Notes the entries that fit a filed table. `named` says that one of them gave its series."""
        for entry in entries:
            if entry.series and not named:
                self._overruled.setdefault(entry, []).append(runs)
            else:
                self._used.add(entry)

    def report_unused(self, waiting: list[Run]) -> None:
        for entry in self._sidecar.tables:
            if entry in self._used or self._rename(entry, waiting):
                continue
            keys = entry.model_dump(include={"first_size", "page", "number"}, exclude_none=True)
            wanted = ", ".join(f"{key}: {value}" for key, value in keys.items())
            whose, remedy = "The sidecar's entry", "Correct it, add the table's `number`, or remove it."
            if entry.carried_from:
                whose = f"The entry in the sidecar of {entry.carried_from}"
                remedy = "Write it anew for this edition, or accept this finding."
            message = (
                f"{whose} for the table with {wanted} was not applied: no table fits it, "
                f"or only tables with a title of their own or another number of series do. {remedy}"
            )
            self._out.finding("unused_sidecar_entry", "warning", message)

    def _rename(self, entry: TableOverride, waiting: list[Run]) -> bool:
        """An entry that fits no untitled table and just one titled table is meant for that one."""
        found = self._overruled.get(entry, [])
        if len(found) != 1 or len(found[0]) != 1 or found[0][0] not in waiting:
            return False
        found[0][0].series, found[0][0].variant = entry.series, None
        return True
