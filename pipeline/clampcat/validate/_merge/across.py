"""Joins the validated documents into one set of tables, in which every key is unique."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema import TABLES
from clampcat._schema.arrow import Tables, arrow_schema
from clampcat._schema.finding import Finding
from clampcat.validate._checks import order
from clampcat.validate._engine.repeats import Repeats, printing_keys
from clampcat.validate._merge.namesakes import Namesakes, find_namesakes, with_common_facts, with_one_spelling
from clampcat.validate._merge.second_source import with_second_sources
from clampcat.validate._status import settle, with_column, with_findings

Renamed = dict[tuple[str, str], str]  # (document, row id) -> new row id

_ABOUT_A_ROW = ("findings", "row_checks", "cells", "attributes", "footnotes", "corrections")
_RANGE_ENDS = {"announced_min_diameter_mm": min, "announced_max_diameter_mm": max}
_SOURCE = ("row_id", "document", "page", "line")


def merge_documents(documents: list[Tables]) -> Tables:
    """A part that several documents print becomes one row with several sources; a difference is a finding."""
    tables = {
        name: pa.concat_tables([arrow_schema(name).empty_table(), *(each[name] for each in documents)])
        for name in TABLES
    }
    tables = _join_repeats(with_one_spelling(tables))
    namesakes = find_namesakes(tables["ratings"])
    tables = _keep_apart(tables, namesakes)
    tables["series"] = with_common_facts(tables["series"], namesakes)
    findings = [
        Finding(check_name=check.name, **remark) for check in order.CATALOG for remark in check.run(tables)
    ]
    findings += _namesake_findings(namesakes)
    parts = Repeats.of_ratings(tables)
    merged = {
        "ratings": parts.merged(),
        "sources": _sources(parts, tables["held_ratings"]),
        "row_checks": _of_primary(tables["row_checks"], parts),
        "hub_factors": Repeats.of_hub_factors(tables["hub_factors"]).merged(fill=False),
        "series": _merge_series(tables["series"]),
    }
    return settle(with_second_sources(with_findings(tables | merged, findings)))


def _merge_series(series: pa.Table) -> pa.Table:
    """A fact on which the documents disagree is NULL, and their announced ranges are joined."""
    repeats = Repeats.of_series(series)
    rows = {(row["vendor"], row["series"]): row for row in repeats.merged().to_pylist()}
    for fact, _, other in repeats.differences():
        row = rows[other["vendor"], other["series"]]
        row[fact] = _RANGE_ENDS[fact](row[fact], other[fact]) if fact in _RANGE_ENDS else None
    return pa.Table.from_pylist(list(rows.values()), series.schema)


def _join_repeats(tables: Tables) -> Tables:
    """A published row that its own document merely prints again takes the id of the first."""
    is_repeat = (pc.field("check_name") == "duplicate_key") & (pc.field("severity") == "note")
    repeats = tables["findings"].filter(is_repeat)
    if not repeats.num_rows:
        return tables
    repeats = repeats.filter(
        pc.is_in(printing_keys(repeats), printing_keys(tables["ratings"]).combine_chunks())
    )
    checks = tables["row_checks"]
    checks = checks.filter(
        pc.invert(pc.is_in(printing_keys(checks), printing_keys(repeats).combine_chunks()))
    )
    firsts = {key: key[1].partition("+")[0] for key in _rows(repeats, "document", "row_id")}
    return _rename(tables | {"row_checks": checks}, firsts, ("ratings", *_ABOUT_A_ROW))


def _keep_apart(tables: Tables, namesakes: Namesakes) -> Tables:
    """Gives an id of its own to each row that must not be merged with another document's."""
    ratings, held, factors = (tables[name] for name in ("ratings", "held_ratings", "hub_factors"))
    products = {
        (series, document): group[0]
        for series, groups in namesakes.items()
        for group in groups
        for document in group
    }
    shared = ratings.filter(pc.field("vendor").is_null()) if namesakes else ratings.slice(0, 0)
    claims = [
        (row_id, products[series, document], document)
        for row_id, series, document in _rows(shared, "row_id", "series", "document")
        if (series, document) in products
    ]
    # A held row must not pass its errors on to another document's row, so the published ones come first.
    rivals = ratings.filter(pc.is_in(ratings["row_id"], held["row_id"].combine_chunks()))
    claimed = {row_id for row_id, _, _ in claims}
    claims += [
        (row_id, "", doc) for row_id, doc in _rows(rivals, "row_id", "document") if row_id not in claimed
    ]
    claims += [(row_id, f"held in {doc}", doc) for row_id, doc in _rows(held, "row_id", "document")]
    for row_id, vendor, status, document in sorted(
        _rows(factors, "row_id", "vendor", "status", "document"), key=lambda row: row[2] == "error"
    ):
        claims.append((row_id, "" if vendor and status != "error" else document, document))
    return _rename(tables, _numbered(claims), ("ratings", "held_ratings", "hub_factors", *_ABOUT_A_ROW))


def _numbered(claims: list[tuple[str, str, str]]) -> Renamed:
    """Of those who claim a row id for a document, the first keeps it and the second gets "@2"."""
    claimants: dict[str, dict[str, int]] = defaultdict(dict)
    renamed = {}
    for row_id, claimant, document in claims:
        number = claimants[row_id].setdefault(claimant, len(claimants[row_id]) + 1)
        if number > 1:
            renamed[document, row_id] = f"{row_id}@{number}"
    return renamed


def _rows(table: pa.Table, *columns: str) -> Iterator[tuple[Any, ...]]:
    return zip(*(table[name].to_pylist() for name in columns), strict=True)


def _namesake_findings(namesakes: Namesakes) -> Iterator[Finding]:
    for series, (first, *others) in namesakes.items():
        for group in others:
            yield {
                "check_name": "documents_differ",
                "severity": "warning",
                "document": group[0],
                "message": f"{first[0]} has a series {series} too. Neither names a vendor and their figures "
                "do not show them to be one product, so their rows stay apart, and only the facts that all "
                "give are kept. Add `vendor:` to their sidecars.",
            }


def _rename(tables: Tables, renamed: Renamed, names: tuple[str, ...]) -> Tables:
    if not renamed:
        return tables
    old, new = pa.array(["\0".join(key) for key in renamed]), pa.array(renamed.values())
    changed = {}
    for name in names:
        table = tables[name]
        ids = new.take(pc.index_in(printing_keys(table), value_set=old))
        changed[name] = with_column(table, "row_id", pc.coalesce(ids, table["row_id"]))
    return tables | changed


def _sources(parts: Repeats, held: pa.Table) -> pa.Table:
    printed = parts.table.select(_SOURCE).append_column("is_primary", pa.array(parts.is_primary))
    once = Repeats(printed, printing_keys(printed), ~parts.is_primary).merged(fill=False)
    alone = held.select(_SOURCE).append_column("is_primary", pa.array(np.ones(held.num_rows, dtype=bool)))
    return pa.concat_tables([once, alone])


def _of_primary(row_checks: pa.Table, parts: Repeats) -> pa.Table:
    if parts.is_primary.all():
        return row_checks
    primary = printing_keys(parts.table.filter(parts.is_primary)).combine_chunks()
    others = printing_keys(parts.table.filter(~parts.is_primary))
    others = others.filter(pc.invert(pc.is_in(others, primary))).combine_chunks()
    return row_checks.filter(pc.invert(pc.is_in(printing_keys(row_checks), others)))
