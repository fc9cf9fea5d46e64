"""Runs every check on one document."""

from typing import Any

import numpy as np
import pyarrow as pa

from clampcat._schema.arrow import Tables, arrow_schema

# Importing registers the checks. Their order is that in which a finding takes its name from them.
from clampcat.validate._checks import loads, screws, shafts, sizes  # noqa: F401  # isort: skip
from clampcat.validate._checks import identity, claims, gaps, hub_factors, comparisons  # noqa: F401  # isort: skip
from clampcat.validate._diagnosis.diagnose import diagnose, loose_roundings, own_ratios
from clampcat.validate._engine.evidence import Evidence
from clampcat.validate._engine.figures import Figures
from clampcat.validate._engine.registry import CHECKS, checks_of
from clampcat.validate._engine.verdict import Verdicts

__all__ = ["CHECKS", "checks_of", "run_checks"]


def run_checks(tables: Tables) -> Tables:
    """Appends findings, and fills `row_checks` and `hub_factors.k_formula`. Sets no status."""
    tables = tables | {"hub_factors": hub_factors.with_formula(tables["hub_factors"])}
    findings: list[dict[str, Any]] = []
    # What is missing or impossible runs through the arithmetic as NaN.
    with np.errstate(all="ignore"):
        if tables["ratings"].num_rows:
            verdicts = _check_ratings(Figures(tables))
            findings += verdicts.findings
            tables["row_checks"] = _row_checks(verdicts)
        for check in checks_of("document"):
            findings += ({"check_name": check.name, **finding} for finding in check.run(tables))
    found = pa.Table.from_pylist(findings, arrow_schema("findings"))
    return tables | {"findings": pa.concat_tables([tables["findings"], found])}


def _check_ratings(figures: Figures) -> Verdicts:
    verdicts = Verdicts(figures)
    for check in checks_of("damage"):
        verdicts.begin(check.name)
        check.run(figures, verdicts)
    evidence = _gather_evidence(figures, verdicts)
    if evidence:
        found = [*diagnose(figures, evidence), *loose_roundings(figures, evidence)]
        for row, finding in sorted(found, key=lambda pair: pair[0]):
            verdicts.report(row, **finding)
        for row, finding in own_ratios(figures, evidence):
            verdicts.report_table(row, **finding)
        # A relation that gave only a note has not failed.
        doubted = np.zeros(figures.count, dtype=bool)
        doubted[[row for row, finding in found if finding["severity"] != "note"]] = True
        for item in evidence:
            verdicts.failed[item.check_name] |= item.failed & doubted
    for check in checks_of("rule"):
        verdicts.begin(check.name)
        check.run(figures, verdicts)
    return verdicts


def _gather_evidence(figures: Figures, verdicts: Verdicts) -> list[Evidence]:
    evidence = []
    for check in checks_of("relation"):
        verdicts.begin(check.name)
        for item in check.run(figures):
            if not np.isnan(item.low).all():
                item.check_name = check.name
                verdicts.ran_on(item.checked)
                evidence.append(item)
    rows = np.arange(figures.count)
    for item in evidence:
        if not item.rough:
            for name, confirmed in verdicts.confirmed.items():
                confirmed |= item.checked & ~item.failed & figures.involves(item.relation.columns, name, rows)
    for item in evidence:
        # An unusual figure that a close relation confirms is an unusual design.
        if item.excusable is not None:
            item.failed &= ~(item.excusable & verdicts.confirmed[item.relation.columns[0]])
    return evidence


def _row_checks(verdicts: Verdicts) -> pa.Table:
    names, count = list(verdicts.checked), verdicts.figures.count
    outcomes = np.array(
        [np.where(verdicts.failed[name], 2, verdicts.checked[name]) for name in names], np.int8
    )
    rows = np.repeat(np.arange(count, dtype=np.int32), len(names))
    ratings = verdicts.figures.ratings
    columns = {
        "row_id": ratings["row_id"].take(rows),
        "document": ratings["document"].take(rows),
        "check_name": pa.array(names).take(np.tile(np.arange(len(names), dtype=np.int32), count)),
        "outcome": pa.array(["not_checkable", "passed", "failed"]).take(outcomes.T.ravel()),
    }
    return pa.table(columns, arrow_schema("row_checks"))
