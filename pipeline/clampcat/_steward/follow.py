"""Keeps a sidecar's entries on their tables and rows when a decision renumbers or renames these."""

from collections import defaultdict
from itertools import permutations

from clampcat._inspect.catalog import ROW_TABLES, rows_where
from clampcat._inspect.words import Row
from clampcat._schema.arrow import Tables
from clampcat._sidecar.edit import Keys
from clampcat._steward.decisions import Decision
from clampcat.validate import own_id

_LEAST_SHARED_AREA = 0.5  # of the old table's box, for a new one to be the same table

_Names = tuple[str, ...]  # the vendor and series with which a row id starts


def renumbering(before: Tables, after: Tables, document: str) -> Decision:
    """Makes the change that gives the tables of `before` the numbers that they have in `after`."""
    old, new = (rows_where(tables["document_tables"], document=document) for tables in (before, after))
    numbers = _new_numbers(old, new)
    # An entry that gave only a page meant the one table that stood there.
    crowded = {
        str(table["page"]): numbers[table["table_number"]]
        for table in old
        if table["table_number"] in numbers and _neighbours(table, old) == 1 < _neighbours(table, new)
    }

    def renumber(entry: Keys, key: str) -> None:
        if entry.get(key):
            entry[key] = str(numbers.get(int(entry[key]), entry[key]))

    def change(keys: Keys) -> None:
        for entry in keys.get("tables") or ():
            renumber(entry, "number")
            if entry.get("page") in crowded and not (entry.get("number") or entry.get("first_size")):
                entry["number"] = str(crowded[entry["page"]])
        for entry in keys.get("accepted") or ():
            renumber(entry, "table")

    return Decision(document, change)


def renaming(before: Tables, after: Tables, document: str) -> Decision:
    """Makes the change that gives the rows of `before` the ids that they have in `after`."""
    old, new = (rows_where(tables["document_tables"], document=document) for tables in (before, after))
    row_ids = _new_row_ids(before, after, document, _new_numbers(old, new))

    def change(keys: Keys) -> None:
        for entry in (*(keys.get("corrections") or ()), *(keys.get("accepted") or ())):
            if entry.get("row_id") in row_ids:
                entry["row_id"] = row_ids[entry["row_id"]]

    return Decision(document, change)


def _neighbours(table: Row, tables: list[Row]) -> int:
    return sum(other["page"] == table["page"] for other in tables)


def _new_numbers(old: list[Row], new: list[Row]) -> dict[int, int]:
    if not any(table["page"] for table in old):  # only a box on a page adds or removes a table
        return {table["table_number"]: table["table_number"] for table in old}
    numbers = {}
    for table in old:
        shares = [(_shared_area(table, other), other["table_number"]) for other in new]
        share, number = max(shares, default=(0, 0))
        if share >= _LEAST_SHARED_AREA:
            numbers[table["table_number"]] = number
    return numbers


def _shared_area(table: Row, other: Row) -> float:
    if table["page"] != other["page"] or None in (table["left_pt"], other["left_pt"]):
        return 0
    share = 1.0
    for low, high in (("left_pt", "right_pt"), ("top_pt", "bottom_pt")):
        common = min(table[high], other[high]) - max(table[low], other[low])
        share *= max(common, 0) / (table[high] - table[low] or 1)
    return share


def _new_row_ids(before: Tables, after: Tables, document: str, numbers: dict[int, int]) -> dict[str, str]:
    """A row id starts with its vendor and series. Where a table's names change, its rows' sizes stay."""
    old, new = _printed_ids(before, document), _printed_ids(after, document)
    renamed: dict[str, str] = {}
    for number, old_ids in old.items():
        new_ids = new.get(numbers.get(number, 0), [])
        old_names, new_names = (list(dict.fromkeys(map(_names, ids))) for ids in (old_ids, new_ids))
        pairs = [(name, name) for name in old_names if name in new_names]
        gone, come = (
            [n for n in one if n not in other] for one, other in permutations((old_names, new_names))
        )
        # Of two series side by side that are both renamed, nothing tells which became which.
        pairs += zip(gone, come, strict=True) if len(gone) == len(come) == 1 else _same_series(gone, come)
        for old_name, new_name in pairs:
            were = [row_id for row_id in old_ids if _names(row_id) == old_name]
            are = [row_id for row_id in new_ids if _names(row_id) == new_name]
            if list(map(_size, were)) == list(map(_size, are)):
                renamed.update(zip(were, are, strict=True))
    return renamed


def _same_series(gone: list[_Names], come: list[_Names]) -> list[tuple[_Names, _Names]]:
    return [(old, new) for old in gone for new in come if old[1] == new[1]]


def _printed_ids(tables: Tables, document: str) -> dict[int, list[str]]:
    """Lists each table's row ids as they are before corrections, by name and size."""
    corrections = rows_where(tables["corrections"], document=document, applied=True)
    printed = {correction["row_id"]: correction["printed_row_id"] for correction in corrections}
    ids = defaultdict(list)
    for name in ROW_TABLES:
        for row in rows_where(tables[name].select(["row_id", "document", "table_number"]), document=document):
            ids[row["table_number"]].append(own_id(printed.get(row["row_id"]) or row["row_id"]))
    return {number: sorted(row_ids) for number, row_ids in ids.items()}


def _names(row_id: str) -> _Names:
    return tuple(row_id.split(":")[:2])


def _size(row_id: str) -> tuple[str, ...]:
    return tuple(row_id.partition("+")[0].split(":")[2:])
