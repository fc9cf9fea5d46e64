"""Runs every check on one document."""

from dataclasses import replace

import numpy as np
import pyarrow as pa

from clampcat._schema.arrow import Tables, arrow_schema
from clampcat._schema.finding import Finding
from clampcat.validate._checks import order
from clampcat.validate._checks.hub_factors import with_formula
from clampcat.validate._diagnosis.diagnose import diagnose
from clampcat.validate._diagnosis.notes import loose_roundings, own_ratios
from clampcat.validate._engine.evidence import Evidence
from clampcat.validate._engine.figures import TORQUE, Figures
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.verdict import Verdicts
from clampcat.validate._status import with_column, with_findings

_RATINGS_AT_ONCE = 1000  # small pieces fit into the memory that the checks have freed


def run_checks(tables: Tables) -> Tables:
    """Appends findings, and fills `row_checks`, `torque_confirmed_by` and `k_formula`. Sets no status."""
    tables = tables | {"hub_factors": with_formula(tables["hub_factors"])}
    findings: list[Finding] = []
    # What is missing or impossible runs through the arithmetic as NaN.
    with np.errstate(all="ignore"):
        if tables["ratings"].num_rows:
            verdicts = _check_ratings(Figures(tables))
            findings += verdicts.findings
            tables = tables | {"row_checks": _row_checks(verdicts), "ratings": _with_confirmation(verdicts)}
        for check in order.REFERENCE:
            findings += (Finding(check_name=check.name, **remark) for remark in check.run(tables))
    return with_findings(tables, findings)


def _check_ratings(figures: Figures) -> Verdicts:
    verdicts = Verdicts(figures)
    for check in order.DAMAGE:
        verdicts.begin(check.name)
        check.run(figures, verdicts)
    if evidence := _recorded_evidence(figures, verdicts):
        _judge_evidence(figures, evidence, verdicts)
    for check in order.RULES:
        verdicts.begin(check.name)
        check.run(figures, verdicts)
    return verdicts


def _judge_evidence(figures: Figures, evidence: list[Evidence], verdicts: Verdicts) -> None:
    found = [*diagnose(figures, evidence), *loose_roundings(figures, evidence)]
    for verdict in sorted(found, key=lambda verdict: verdict.row):
        verdicts.add(verdict)
    for verdict in own_ratios(figures, evidence):
        verdicts.add_to_table(verdict)
    # A relation that gave only a note has not failed.
    doubted = np.zeros(figures.count, dtype=bool)
    doubted[[verdict.row for verdict in found if verdict.severity != "note"]] = True
    for item in evidence:
        verdicts.failed[item.check_name] |= item.failed & doubted


def _with_confirmation(verdicts: Verdicts) -> pa.Table:
    """Says for each torque whether a close relation confirms it, and no finding casts doubt on it."""
    figures = verdicts.figures
    confirmed = verdicts.confirmed[TORQUE].copy()
    confirmed[[row for row, column in verdicts.in_doubt if row >= 0 and column in (TORQUE, None)]] = False
    words = pa.array(np.where(confirmed, "relation", "nothing"), mask=np.isnan(figures.printed[TORQUE]))
    return with_column(figures.ratings, "torque_confirmed_by", words)


def gather_evidence(figures: Figures) -> list[Evidence]:
    """Applies every relation to the rows, and keeps those that any row has the figures for."""
    found = (replace(item, check_name=check.name) for check in order.RELATIONS for item in check.run(figures))
    return [item for item in found if not np.isnan(item.low).all()]


def _recorded_evidence(figures: Figures, verdicts: Verdicts) -> list[Evidence]:
    """Gathers the evidence, and records which rows it checks and which cells it confirms."""
    evidence = gather_evidence(figures)
    for check in order.RELATIONS:
        verdicts.begin(check.name)
    for item in evidence:
        verdicts.checked[item.check_name] |= item.checked
    rows = np.arange(figures.count)
    for item in evidence:
        if not item.rough:
            for name, confirmed in verdicts.confirmed.items():
                passed = item.checked & ~item.failed & figures.involves(item.relation.columns, name, rows)
                confirmed |= passed
                within = verdicts.confirmed_within[name]
                np.minimum(within, item.tolerance, out=within, where=passed)
    for item in evidence:
        # An unusual figure that a close relation confirms is an unusual design.
        if item.excusable is not None:
            item.failed &= ~(item.excusable & verdicts.confirmed[item.relation.columns[0]])
    return evidence


def _row_checks(verdicts: Verdicts) -> pa.Table:
    names, ratings = list(verdicts.checked), verdicts.figures.ratings
    outcomes = np.array(
        [np.where(verdicts.failed[name], 2, verdicts.checked[name]) for name in names], np.int8
    ).T
    return pa.concat_tables(
        _outcome_rows(
            ratings.slice(start, _RATINGS_AT_ONCE), names, outcomes[start : start + _RATINGS_AT_ONCE]
        )
        for start in range(0, ratings.num_rows, _RATINGS_AT_ONCE)
    )


def _outcome_rows(ratings: pa.Table, names: list[str], outcomes: Array) -> pa.Table:
    rows = np.repeat(np.arange(ratings.num_rows, dtype=np.int32), len(names))
    columns = {
        "row_id": ratings["row_id"].take(rows),
        "document": ratings["document"].take(rows),
        "check_name": pa.array(names).take(np.tile(np.arange(len(names), dtype=np.int32), ratings.num_rows)),
        "outcome": pa.array(["not_checkable", "passed", "failed"]).take(outcomes.ravel()),
    }
    return pa.table(columns, arrow_schema("row_checks"))
