"""Takes back work that an older edition hands on. The older sidecar stays as it is."""

from collections.abc import Callable, Collection
from typing import Any

from clampcat._base.errors import UsageError
from clampcat._sidecar.carried import InForce, Origin
from clampcat._sidecar.edit import Keys, as_typed
from clampcat._steward.decisions import LIST_KEYS, Decision


def typed_entry(entry: Any) -> Keys:
    return as_typed(entry.model_dump(mode="json", exclude_defaults=True))


def withdraw_carried(document: str, in_force: InForce, key: str, entry: Keys) -> Decision:
    """Withdraws the carried entry that is in force as `entry`."""
    carried = in_force.carried(key) if key in LIST_KEYS else []
    if entry not in (typed_entry(each) for each, _ in carried):
        raise UsageError(f"No such entry of `{key}` is carried over to {document}.")
    return without_carried(document, in_force, key, lambda each: None if each == entry else each)


def without_carried(
    document: str, in_force: InForce, key: str, rest: Callable[[Keys], Keys | None]
) -> Decision:
    """Leaves of each carried entry what `rest` returns for it.

    An older entry is withdrawn as a whole, so what is to stay of it becomes the document's own.
    """
    entries = [(typed_entry(entry), origin) for entry, origin in in_force.carried(key)]
    gone: list[Origin] = list(dict.fromkeys(origin for entry, origin in entries if rest(entry) != entry))
    kept = [left for entry, origin in entries if origin in gone and (left := rest(entry))]

    def change(keys: Keys) -> None:
        if gone:
            lists = keys["withdrawn"] = keys.get("withdrawn") or {}
            lists[key] = [*(lists.get(key) or []), *(typed_entry(origin.entry) for origin in gone)]
            keys[key] = [*kept, *(keys.get(key) or [])]

    return Decision(document, change)


def unset_carried(document: str, in_force: InForce, numbers: Collection[int], settings: Keys) -> Decision:
    """Removes from the carried entries of these tables what `settings` removes from their own."""
    names = {name for name, value in settings.items() if value is None}
    if settings.get("replace"):
        names |= {"columns", "set_aside"}
    freed = [c.get("position") for c in settings.get("columns") or () if None in c.values()]

    def rest(entry: Keys) -> Keys | None:
        if int(entry.get("number", 0)) not in numbers:
            return entry
        columns = [column for column in entry.get("columns", ()) if column.get("position", "") not in freed]
        left = {name: value for name, value in (entry | {"columns": columns}).items() if name not in names}
        left = {name: value for name, value in left.items() if value}
        return left if left.keys() - {"number", "first_size"} else None

    return without_carried(document, in_force, "tables", rest)


def unstate_carried(document: str, in_force: InForce, series: str | None, values: Keys) -> Decision:
    """Withdraws the carried facts of a series that `values` empties."""
    emptied = {(series, name) for name, value in values.items() if value is None}
    return without_carried(
        document,
        in_force,
        "facts",
        lambda fact: None if (fact.get("series"), fact["fact"]) in emptied else fact,
    )
