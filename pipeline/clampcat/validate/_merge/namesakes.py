"""Decides which series of several documents are one. Without a vendor, an equal name does not prove it."""

import math
from collections import defaultdict
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._base.identity import name_key
from clampcat._schema.arrow import Tables
from clampcat.validate._status import with_column

Torques = dict[str, float | None]  # by row id
# For each series without a vendor, its documents in groups that print the same product.
Namesakes = dict[str, list[list[str]]]

_NAMED = ("ratings", "held_ratings", "series", "series_facts", "hub_factors", "materials", "documents")
_PROOF = 3  # sizes with the same torque
_ROUNDING = 0.01


def with_one_spelling(tables: Tables) -> Tables:
    """Names that give the same row ids are written as in the first document that has them."""
    vendors: dict[str, str] = {}
    series: dict[tuple[str, str], str] = {}
    respelt = {}
    for name in _NAMED:
        table = tables[name]
        for vendor in pc.unique(table["vendor"]).drop_null().to_pylist():
            if (first := vendors.setdefault(name_key(vendor), vendor)) != vendor:
                table = _replaced(table, "vendor", pc.equal(table["vendor"], vendor), first)
        if "series" in table.column_names:
            owners = table["vendor"].fill_null("")
            pairs = pa.table({"vendor": owners, "series": table["series"]}).drop_null()
            for pair in pairs.group_by(pairs.column_names, use_threads=False).aggregate([]).to_pylist():
                vendor, own = pair["vendor"], pair["series"]
                if (first := series.setdefault((vendor, name_key(own)), own)) != own:
                    rows = pc.and_(pc.equal(owners, vendor), pc.equal(table["series"], own))
                    table = _replaced(table, "series", rows, first)
        respelt[name] = table
    return tables | respelt


def _replaced(table: pa.Table, column: str, rows: pa.ChunkedArray, value: str) -> pa.Table:
    return with_column(table, column, pc.if_else(rows.fill_null(False), value, table[column]))


def find_namesakes(ratings: pa.Table) -> Namesakes:
    """The series that share a name and lack a vendor, and whose figures do not show them to be one."""
    columns = ("series", "document", "row_id", "torque_nm")
    unowned = ratings.select(["vendor", *columns]).filter(pc.field("vendor").is_null())
    if pc.count_distinct(unowned["document"]).as_py() < 2:
        return {}
    printed: dict[str, dict[str, Torques]] = defaultdict(lambda: defaultdict(dict))
    for series, document, row_id, torque in zip(*(unowned[c].to_pylist() for c in columns), strict=True):
        printed[series][document][row_id] = torque
    return {series: groups for series, each in printed.items() if len(groups := _products(each)) > 1}


def _products(documents: dict[str, Torques]) -> list[list[str]]:
    groups: list[list[str]] = []
    for document, torques in documents.items():
        group = next((each for each in groups if _same_product(documents[each[0]], torques)), None)
        if group is None:
            groups.append([document])
        else:
            group.append(document)
    return groups


def _same_product(first: Torques, second: Torques) -> bool:
    pairs = [(first[row_id], second[row_id]) for row_id in first.keys() & second.keys()]
    alike = sum(math.isclose(a, b, rel_tol=_ROUNDING) for a, b in pairs if a and b)
    return alike >= min(_PROOF, max(len(first), len(second))) and alike > len(pairs) / 2


def with_common_facts(series: pa.Table, namesakes: Namesakes) -> pa.Table:
    """Namesakes share one row of `series`, which may say only what holds for all of them."""
    if not namesakes:
        return series
    rows = series.to_pylist()
    shared: dict[str, list[dict[str, Any]]] = defaultdict(list)
    for row in rows:
        if row["vendor"] is None and row["series"] in namesakes:
            shared[row["series"]].append(row)
    for each in shared.values():
        for fact in series.column_names:
            if fact != "document" and len({row[fact] for row in each}) > 1:
                for row in each:
                    row[fact] = None
    return pa.Table.from_pylist(rows, series.schema)
