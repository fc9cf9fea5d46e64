"""Finds the rows of a series or vendor that has another name in the new edition."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from clampcat._schema.arrow import Tables
from clampcat.clean._editions.likeness import printed_tables, successor
from clampcat.extract import Block


def renamed_rows(
    row_ids: Collection[str], older: tuple[Iterable[Block], Tables], newer: tuple[Iterable[Block], Tables]
) -> dict[str, str]:
    """Gives each id that is gone the one new id of its size in the same table, if there is just one.

    Each edition is given as its blocks and its cleaned tables.
    """
    old, new = _table_numbers(older[1]), _table_numbers(newer[1])
    gone = sorted((old.keys() & row_ids) - new.keys())
    if not gone:
        return {}
    old_tables, new_tables = printed_tables(older[0]), printed_tables(newer[0])
    successors = {
        number: found.number
        for number in {old[row_id] for row_id in gone}
        if number and (found := successor(old_tables[number - 1], old_tables, new_tables))
    }
    come = defaultdict(list)
    for row_id in new.keys() - old.keys():
        come[new[row_id], _size(row_id)].append(row_id)
    heirs = {row_id: come[successors.get(old[row_id], 0), _size(row_id)] for row_id in gone}
    return {row_id: found[0] for row_id, found in heirs.items() if len(found) == 1}


def _table_numbers(tables: Tables) -> dict[str, int]:
    parts = (tables[name].select(["row_id", "table_number"]) for name in ("ratings", "hub_factors"))
    return {row["row_id"]: row["table_number"] for part in parts for row in part.to_pylist()}


def _size(row_id: str) -> str:
    return row_id.partition("+")[0].split(":", 2)[2]
