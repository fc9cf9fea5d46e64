"""Lets the documents check each other through twin series. No value is ever changed.

What this adds to a document's rows is first taken off again, since the rows of a document that can no
longer be read come back from the published catalog.
"""

import math
from collections.abc import Iterable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema.arrow import Tables, arrow_schema
from clampcat._schema.finding import Finding, Remark
from clampcat.validate._checks import twins
from clampcat.validate._engine.figures import TORQUE
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.wording import figure
from clampcat.validate._run_checks import gather_evidence
from clampcat.validate._status import with_column, with_findings
from clampcat.validate._twins.blame import misprints
from clampcat.validate._twins.comparison import Comparison, Difference
from clampcat.validate._twins.printings import Printings
from clampcat.validate._twins.search import common_rows, whole_tables

_CITATION = " Second source: "
_MOST_CITED = 2
_CONFIRMED_BY = "torque_confirmed_by"


def with_second_sources(tables: Tables) -> Tables:
    """Fills `twin_series`, adds findings from twins, cites twins in other findings and confirms torques."""
    messages = pc.replace_substring_regex(tables["findings"]["message"], f"(?s){_CITATION}.*", "")
    tables = tables | {
        "findings": with_column(tables["findings"], "message", messages),
        "ratings": _confirmed(tables["ratings"], np.zeros(tables["ratings"].num_rows, dtype=bool)),
        "twin_series": arrow_schema("twin_series").empty_table(),
    }
    documents = pa.chunked_array(
        tables["ratings"]["document"].chunks + tables["held_ratings"]["document"].chunks, pa.string()
    )
    if pc.count_distinct(documents).as_py() < 2:
        return tables
    with np.errstate(all="ignore"):
        return _compared(Printings(tables))


def _compared(printings: Printings) -> Tables:
    tables, whole = printings.tables, whole_tables(printings)
    findings = _named(twins.twin_has_table.name, twins.twin_has_table.run(printings, whole))
    citations: dict[tuple[int, str | None], list[str]] = {
        (row, None): [f"{printings.source(other)} has this table whole"]
        for rows, other in whole
        for row in rows.tolist()
    }
    rows = common_rows(printings)
    if len(rows.pair):
        comparison = Comparison(printings, rows)
        suspects = misprints(comparison, gather_evidence)
        findings += _named(twins.twin_differs.name, twins.twin_differs.run(printings, suspects))
        findings += _named(twins.twin_rated_differently.name, twins.twin_rated_differently.run(comparison))
        citations |= _cell_citations(comparison)
        doubted = {row for row, column in printings.in_doubt if column in (TORQUE, None)}
        doubted |= {suspect.cell.row for suspect in suspects if suspect.cell.column == TORQUE}
        tables = tables | {
            "ratings": _confirmed(tables["ratings"], _agreed(comparison, doubted)),
            "twin_series": pa.Table.from_pylist(list(comparison.twin_series()), arrow_schema("twin_series")),
        }
    return with_findings(tables | {"findings": _cited(printings, citations)}, findings)


def _named(check_name: str, remarks: Iterable[Remark]) -> list[Finding]:
    return [Finding(check_name=check_name, **remark) for remark in remarks]


def _agreed(comparison: Comparison, doubted: set[int]) -> Array:
    """Marks the published rows whose torque a twin prints too. A misprint that both have confirms nothing."""
    first, second = comparison.same_torques()
    sound = ~np.isin(first, list(doubted)) & ~np.isin(second, list(doubted))
    return np.isin(np.flatnonzero(~comparison.printings.is_held), np.r_[first[sound], second[sound]])


def _confirmed(ratings: pa.Table, by_twin: Array) -> pa.Table:
    by_relation = pc.is_in(ratings[_CONFIRMED_BY], pa.array(["relation", "both"])).to_numpy()
    words = pa.array(["nothing", "relation", "second_source", "both"])
    chosen = pa.array(by_relation + 2 * by_twin, mask=ratings[TORQUE].is_null().to_numpy())
    return with_column(ratings, _CONFIRMED_BY, words.take(chosen))


def _cell_citations(comparison: Comparison) -> dict[tuple[int, str | None], list[str]]:
    """Says for each cell that a finding doubts what its twins print, those that differ first."""
    printings = comparison.printings
    findings = printings.tables["findings"].filter(pc.field("suggested").is_valid())
    cells = zip(printings.rows_of(findings).tolist(), findings["column_name"].to_pylist(), strict=True)
    suggested = dict(zip(cells, findings["suggested"].to_pylist(), strict=True))
    citations: dict[tuple[int, str | None], list[str]] = {}
    for cell, same in comparison.twin_cells(np.array([row for row, column in printings.in_doubt if column])):
        key = cell.row, cell.column
        if key in printings.in_doubt:
            what = "the same" if same else _other_value(printings, cell, suggested.get(key))
            citations.setdefault(key, []).append(f"{printings.source(cell.other)} prints {what}")
    return citations


def _other_value(printings: Printings, cell: Difference, suggested: float | None) -> str:
    value, step = printings.values[cell.column][cell.other], printings.resolution[cell.column][cell.other]
    if suggested is not None and math.isclose(value, suggested, rel_tol=1e-3, abs_tol=step / 2):
        return f"{figure(cell.column, suggested)}, which confirms the suggestion"
    return printings.as_printed(cell.other, cell.column)


def _cited(printings: Printings, citations: dict[tuple[int, str | None], list[str]]) -> pa.Table:
    findings = printings.tables["findings"]
    columns = (findings[name].to_pylist() for name in ("column_name", "message"))
    messages = [
        f"{message}{_CITATION}{'; '.join(cited[:_MOST_CITED])}."
        if (cited := citations.get((row, column)))
        else message
        for row, column, message in zip(printings.rows_of(findings).tolist(), *columns, strict=True)
    ]
    return with_column(findings, "message", pa.array(messages, pa.string()))
