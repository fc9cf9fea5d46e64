"""Says how a table is to be read: in an entry of the sidecar's `tables`."""

import copy
import csv
import io
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from clampcat._base.errors import DocumentError, UsageError
from clampcat._base.yaml import parse
from clampcat._inspect.catalog import rows_where
from clampcat._inspect.hints import BLANK, blanks_of, hint_of
from clampcat._inspect.words import Row, counted
from clampcat._schema.arrow import Tables
from clampcat._sidecar.edit import Keys, as_typed
from clampcat._steward.decisions import Decision, update

_SELECTORS = ("first_size", "page", "number")


def set_table(
    tables: Tables, document: str, number: int, settings: Keys, same_header: bool = False
) -> list[Decision]:
    """Sets keys of one table, or of all in the document that have its header. None removes a key."""
    found = {row["table_number"]: row for row in rows_where(tables["document_tables"], document=document)}
    if number not in found:
        raise UsageError(f"{document} has {counted(len(found), 'table')}, and no table {number}.")
    if settings.keys() & set(_SELECTORS):
        raise UsageError("The table is chosen by its number alone.")
    if settings.get("replace") is not None:
        if same_header:
            raise UsageError("A pasted table replaces only one table.")
        # What was said of the damaged table's columns does not hold for the new ones.
        settings = {"columns": None, "set_aside": None} | settings | {"replace": _pasted(settings["replace"])}
    numbers = with_same_header(tables, document, number) if same_header else [number]
    entries = [_selector(found[each], list(found.values())) | settings for each in numbers]
    return [_put_entry(document, entry) for entry in entries]


def with_same_header(tables: Tables, document: str, number: int) -> list[int]:
    """Lists the document's tables whose columns have the labels of this one, with itself."""
    headers: dict[int, set[tuple[int, str | None]]] = defaultdict(set)
    for column in rows_where(tables["document_columns"], document=document):
        label = column["label"] and "".join(column["label"].split())
        headers[column["table_number"]].add((column["position"], label))
    own = headers[number]
    if not any(label for _, label in own):
        return [number]
    return sorted(other for other, header in headers.items() if header == own)


def apply_hint(finding: Row, values: Sequence[str]) -> list[Decision]:
    """Takes over the sidecar lines that a finding proposes, with a value for each of their blanks."""
    hint, document = hint_of(finding), finding["document"]
    try:
        keys = parse(hint or "", Path(document)).plain()
    except DocumentError:
        keys = None
    if not (hint and keys):
        raise UsageError(f"The finding {finding['finding_id']} proposes no sidecar lines.")
    blanks = blanks_of(hint)
    if len(values) != len(blanks) or any(not value.strip() or value in blanks for value in values):
        raise UsageError(f"Give {counted(len(blanks), 'value')} for these lines:\n{hint}")
    keys = _filled(keys, [value.strip() for value in values])
    decisions = [_put_entry(document, entry) for entry in keys.get("tables", ())]
    decisions += [_add_region(document, region) for region in keys.get("regions", ())]
    if "vendor" in keys:
        decisions.append(Decision(document, lambda old: old.update(vendor=keys["vendor"])))
    return decisions


def _filled(value: Keys, values: list[str]) -> Keys:
    def fill(inner: object) -> object:
        if isinstance(inner, dict):
            return {name: fill(each) for name, each in inner.items()}
        if isinstance(inner, list):
            return [fill(each) for each in inner]
        return inner and BLANK.sub(lambda _: values.pop(0), str(inner))

    return {name: fill(inner) for name, inner in value.items()}


def _add_region(document: str, region: Keys) -> Decision:
    def change(keys: Keys) -> None:
        keys["regions"] = [*(old for old in keys.get("regions") or [] if old != region), region]

    return Decision(document, change)


def _pasted(text: str) -> str:
    """Gives each row one line. A spreadsheet puts a cell that has several in quotes."""
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t", strict=True))
    except csv.Error:  # the quotes are inch signs
        rows = [line.split("\t") for line in text.splitlines()]
    lines = ["\t".join(map(_on_one_line, row)) for row in rows if "".join(row).strip()]
    if len(lines) < 2 or not any("\t" in line for line in lines):
        raise UsageError("Copy the table from a spreadsheet with its header, so that tabs part its cells.")
    return "".join(f"{line}\n" for line in lines)


def _on_one_line(cell: str) -> str:
    text = " ".join(cell.split())
    return '"' + text.replace('"', '""') + '"' if text.startswith('"') else text


def _selector(table: Row, all_tables: list[Row]) -> Keys:
    """A page outlasts a number, which changes when one more table is found before it."""
    page = table["page"]
    alone = page is not None and sum(other["page"] == page for other in all_tables) == 1
    keys = {"page": page, "number": None if alone else table["table_number"]}
    return as_typed({name: value for name, value in keys.items() if value is not None})


def _put_entry(document: str, new: Keys) -> Decision:
    selector = {name: new[name] for name in _SELECTORS if name in new}

    def change(keys: Keys) -> None:
        entries = keys.get("tables") or []
        own = [e for e in entries if {name: e[name] for name in _SELECTORS if name in e} == selector]
        entry = own[-1] if own else dict(selector)
        settings = copy.deepcopy(new)
        if settings.get("columns"):
            settings["columns"] = _with_columns(entry.get("columns") or [], settings["columns"]) or None
        update(entry, settings)
        # The last entry wins, so this one must follow any other that may mean the same table.
        index = next((n for n, other in enumerate(entries) if other is entry), len(entries))
        others = [other for other in entries if other is not entry]
        if any(_may_overlap(selector, other) for other in others[index:]):
            index = len(others)
        keys["tables"] = [*others[:index], *([entry] if entry != selector else []), *others[index:]]

    return Decision(document, change)


def _may_overlap(selector: Keys, entry: Keys) -> bool:
    return all(entry.get(name, value) == value for name, value in selector.items())


def _with_columns(old: list[Keys], new: list[Keys]) -> list[Keys]:
    columns = {(column.get("position"), column.get("label")): column for column in old}
    for column in new:
        entry = columns.setdefault((column.get("position"), column.get("label")), {})
        if column.get("meaning", entry.get("meaning")) != entry.get("meaning") and entry.get("meaning"):
            entry.pop("unit", None)  # it was chosen for the other meaning
        update(entry, column)
    return [column for column in columns.values() if column.keys() & {"meaning", "unit"}]
