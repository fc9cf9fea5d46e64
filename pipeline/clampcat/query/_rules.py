"""The rows of `design_rules` that hold for one part, and the two ways in which a part can drop out."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from clampcat._rulebook.definitions import RULES
from clampcat.calc import DomainError
from clampcat.query._connection import Connection, Row, fetch

_BY_ACTUAL_SHAFT = ("shaft_fit", "hub_fit", "roughness_rz_um")


class LackingError(DomainError):
    """The part might do, but a figure or a fact is missing. `want` names it."""

    def __init__(self, message: str, want: str) -> None:
        super().__init__(message)
        self.want = want


class RefusedError(DomainError):
    """A condition of the vendor rules the part out. `condition` names it."""

    def __init__(self, message: str, condition: str) -> None:
        super().__init__(message)
        self.condition = condition


class Rules:
    """One part's rules. It notes which assumed ones are used, so that the answer can say so."""

    def __init__(self, part: Row, rows: Sequence[Row], shaft_mm: float | None = None) -> None:
        self._part, self._of_series, self._rows = part, rows, defaultdict(list)
        for row in rows:
            machined = shaft_mm if row["rule"] in _BY_ACTUAL_SHAFT else None
            if _holds_for(row, machined or part["shaft_diameter_mm"], part["screw_class"]):
                self._rows[row["rule"]].append(row)
        self._assumed: dict[str, None] = {}

    def on_shaft(self, shaft_mm: float) -> "Rules":
        """The rules between sizes: the fits are those of that shaft, and all else is the printed row's."""
        return Rules(self._part, self._of_series, shaft_mm)

    def use(self, name: str) -> Any:
        """The rule's strictest value, stated or assumed; None if there is none."""
        row = self._strictest(name)
        if row and row["origin"] == "assumed":
            self._assumed[f"{self.in_words(name)} ({row['remark']})"] = None
        return row and _value(row)

    def stated(self, name: str) -> Any:
        """The value only if it is the vendor's or the steward's."""
        row = self._strictest(name)
        return _value(row) if row and row["origin"] != "assumed" else None

    def texts(self, name: str) -> str | None:
        """All values of a rule that has no strictest one, such as a fit."""
        return " or ".join(dict.fromkeys(row["text_value"] for row in self._rows[name])) or None

    def in_words(self, name: str) -> str:
        """A rule that the part has, with its value."""
        value = (self._strictest(name) or {})["value"]
        return RULES[name].says.format(self.texts(name) if value is None else f"{value:g}")

    def source(self, name: str) -> str:
        """Where a rule that the part has is from."""
        row = self._strictest(name) or {}
        if row["origin"] == "assumed":
            return f"the vendor states none, so the strictest known holds: {row['remark']}"
        if row["origin"] == "sidecar":
            return f"the sidecar of {row['document']}" + (f": {row['remark']}" if row["remark"] else "")
        return row["remark"] if row["origin"] == "known" else place(row)

    def assumptions(self) -> str | None:
        return "; ".join(self._assumed) or None

    def _strictest(self, name: str) -> Row | None:
        return RULES[name].strictest(self._rows[name], key=_value, default=None)


def rules_of(connection: Connection, parts: Sequence[Row]) -> list[Rules]:
    """The rules of each part, in the parts' order."""
    by_series = defaultdict(list)
    query = "FROM design_rules WHERE series IN (SELECT unnest(?::VARCHAR[]))"
    for row in fetch(connection, query, sorted({part["series"] for part in parts})) if parts else ():
        by_series[row["vendor"], row["series"]].append(row)
    return [Rules(part, by_series[part["vendor"], part["series"]]) for part in parts]


def place(row: Row) -> str:
    return row["document"] + "".join(f", {name} {row[name]}" for name in ("page", "line") if row[name])


def _holds_for(rule: Row, shaft: float, screws: str | None) -> bool:
    """For screws of unknown class, the rows of every class hold."""
    in_range = (rule["min_diameter_mm"] or 0) < shaft <= (rule["max_diameter_mm"] or shaft)
    return in_range and (not screws or rule["screw_class"] in (None, screws))


def _value(row: Row) -> Any:
    return row["text_value"] if row["value"] is None else row["value"]
