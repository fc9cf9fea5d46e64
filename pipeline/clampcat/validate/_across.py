"""Joins the validated documents into one set of tables, in which every key is unique."""

from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema import TABLES
from clampcat._schema.arrow import Tables, arrow_schema
from clampcat.validate._checks.repeats import Repeats
from clampcat.validate._checks.run import checks_of
from clampcat.validate._status import settle, with_column

_ABOUT_A_ROW = ("findings", "row_checks", "cells", "attributes", "footnotes", "corrections")
_SOURCE = ("row_id", "document", "page", "line")


def merge_documents(documents: list[Tables]) -> Tables:
    """A part that several documents print becomes one row with several sources; a difference is a finding."""
    tables = {
        name: pa.concat_tables([arrow_schema(name).empty_table(), *(each[name] for each in documents)])
        for name in TABLES
    }
    tables = _rename(tables, _ids_of_repeats(tables["findings"], tables["ratings"]), "ratings")
    tables = _rename(tables, _ids_of_held(tables), "held_ratings")
    findings: list[dict[str, Any]] = [
        {"check_name": check.name, **finding}
        for check in checks_of("catalog")
        for finding in check.run(tables)
    ]
    parts = Repeats.of_parts(tables["ratings"])
    merged = {
        "ratings": parts.merged(),
        "sources": _sources(parts, tables["held_ratings"]),
        "row_checks": _of_primary(tables["row_checks"], parts),
        "hub_factors": Repeats.of_parts(tables["hub_factors"]).merged(fill=False),
        "series": Repeats.of_series(tables["series"]).merged(),
        "findings": pa.concat_tables(
            [tables["findings"], pa.Table.from_pylist(findings, arrow_schema("findings"))]
        ),
    }
    return settle(tables | merged)


def _ids_of_repeats(findings: pa.Table, ratings: pa.Table) -> dict[tuple[str, str], str]:
    """A published row that its own document merely prints again takes the id of the first."""
    repeats = findings.filter((pc.field("check_name") == "duplicate_key") & (pc.field("severity") == "note"))
    repeats = repeats.filter(pc.is_in(_keys(repeats), _keys(ratings).combine_chunks()))
    pairs = zip(repeats["document"].to_pylist(), repeats["row_id"].to_pylist(), strict=True)
    return {(document, row_id): row_id.partition("+")[0] for document, row_id in pairs}


def _ids_of_held(tables: Tables) -> dict[tuple[str, str], str]:
    """A held row is never merged, and must not pass its errors on to another document's row."""
    held = tables["held_ratings"]
    published = pc.is_in(held["row_id"], tables["ratings"]["row_id"].combine_chunks()).to_pylist()
    seen: dict[str, int] = {}
    renamed = {}
    for document, row_id, taken in zip(
        held["document"].to_pylist(), held["row_id"].to_pylist(), published, strict=True
    ):
        seen[row_id] = seen.get(row_id, int(taken)) + 1
        if seen[row_id] > 1:
            renamed[document, row_id] = f"{row_id}@{seen[row_id]}"
    return renamed


def _keys(table: pa.Table) -> pa.ChunkedArray:
    return pc.binary_join_element_wise(table["document"], table["row_id"], "\0")


def _rename(tables: Tables, renamed: dict[tuple[str, str], str], rows: str) -> Tables:
    if not renamed:
        return tables
    old, new = pa.array(["\0".join(key) for key in renamed]), pa.array(renamed.values())
    changed = {}
    for name in (rows, *_ABOUT_A_ROW):
        table = tables[name]
        places = pc.index_in(_keys(table), value_set=old)
        if (name, rows) == ("row_checks", "ratings"):
            changed[name] = table.filter(pc.is_null(places))
        else:
            changed[name] = with_column(table, "row_id", pc.coalesce(new.take(places), table["row_id"]))
    return tables | changed


def _sources(parts: Repeats, held: pa.Table) -> pa.Table:
    printed = parts.table.select(_SOURCE).append_column("is_primary", pa.array(parts.is_primary))
    once = Repeats(printed, _keys(printed), ~parts.is_primary).merged(fill=False)
    alone = held.select(_SOURCE).append_column("is_primary", pa.array(np.ones(held.num_rows, dtype=bool)))
    return pa.concat_tables([once, alone])


def _of_primary(row_checks: pa.Table, parts: Repeats) -> pa.Table:
    if parts.is_primary.all():
        return row_checks
    primary = _keys(parts.table.filter(parts.is_primary)).combine_chunks()
    others = _keys(parts.table.filter(~parts.is_primary))
    others = others.filter(pc.invert(pc.is_in(others, primary))).combine_chunks()
    return row_checks.filter(pc.invert(pc.is_in(_keys(row_checks), others)))
