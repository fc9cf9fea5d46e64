"""Puts the documents' validated tables together into the tables of the catalog."""

from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._base.version import __version__
from clampcat._build.outcome import DocumentOutcome
from clampcat._rulebook.settle import settle_rules
from clampcat._schema import FORMAT_VERSION
from clampcat._schema.arrow import NOT_UNDERSTOOD, Records, Tables, arrow_schema
from clampcat._schema.parquet import THREADS, read_tables, write_stage_tables, write_tables
from clampcat._sidecar.model import Sidecar
from clampcat.validate import apply_acceptances, checks_of, identify, merge_documents

_UNREADABLE, _UNSUPPORTED, _EDITION = "unreadable_document", "unsupported_file", "edition"


def gather(outcomes: list[DocumentOutcome], target: Path) -> dict[str, Any]:
    """Writes the catalog's Parquet files, and returns what the package and the summary say of them."""
    with ThreadPoolExecutor(THREADS) as threads:
        documents = list(threads.map(_tables_of, outcomes))
    tables = merge_documents(documents)
    tables["design_rules"] = _rules_in_force(tables, documents)
    for outcome in outcomes:
        if outcome.sidecar.get("accepted"):
            tables = apply_acceptances(
                tables, Sidecar(accepted=outcome.sidecar["accepted"]), outcome.document
            )
    info = {"format_version": FORMAT_VERSION, "program_version": __version__}
    tables["catalog_info"] = pa.Table.from_pylist([info], arrow_schema("catalog_info"))
    write_tables(tables, target)
    return {
        "rows": {name: table.num_rows for name, table in tables.items()},
        "metrics": _metrics(tables),
        "fruitless": _fruitless(tables),
    }


def recover(name: str, published: Path, target: Path) -> bool:
    """Takes a document's last good rows from the published catalog, where its stage result is lost."""
    try:
        documents = read_tables(published, ["documents"], [name])["documents"]
        if not {"read", "stale"} & set(documents["state"].to_pylist()):
            return False
        tables = read_tables(published, documents=[name])
    except (OSError, pa.ArrowException):
        return False
    raised_again = [_UNREADABLE, _UNSUPPORTED, _EDITION, *(check.name for check in checks_of("catalog"))]
    tables["findings"] = tables["findings"].filter(~pc.field("check_name").isin(raised_again))
    write_stage_tables(tables, target)
    return True


def _rules_in_force(tables: Tables, documents: list[Tables]) -> pa.Table:
    series, stated, facts = (tables[name].to_pylist() for name in ("series", "design_rules", "series_facts"))
    printed_in = [row for each in documents for row in each["series"].to_pylist()]
    return pa.Table.from_pylist(settle_rules(series, stated, facts, printed_in), arrow_schema("design_rules"))


def _tables_of(outcome: DocumentOutcome) -> Tables:
    if outcome.folder:
        tables = read_tables(Path(outcome.folder))
        row = tables["documents"].to_pylist()[0]
    else:
        tables = Records().tables()
        row = {key: outcome.sidecar.get(key) for key in ("vendor", "edition")}
        row |= {"document": outcome.document, "sha256": outcome.sha256}
    row |= {"state": outcome.state, "problem": outcome.problem, "superseded_by": outcome.superseded_by}
    row["settings_sha256"] = outcome.sidecar.get("settings_sha256", row.get("settings_sha256"))
    tables["documents"] = pa.Table.from_pylist([row], arrow_schema("documents"))
    findings = [
        {"document": outcome.document, "check_name": check_name, "severity": severity, "message": message}
        for check_name, severity, message in _findings(outcome)
    ]
    if findings:
        own = pa.Table.from_pylist(findings, arrow_schema("findings"))
        tables["findings"] = identify(pa.concat_tables([own, tables["findings"]]))
    return tables


def _findings(outcome: DocumentOutcome) -> list[tuple[str, str, str]]:
    findings = [(_EDITION, "warning", message) for message in outcome.edition_problems]
    if outcome.state == "unsupported":
        findings.append((_UNSUPPORTED, "warning", str(outcome.problem)))
    elif outcome.state == "failed":
        findings.append((_UNREADABLE, "error", f"The document could not be read. {outcome.problem}"))
    elif outcome.state == "stale":
        kept = "The document could not be read, so its rows are those of the last good build."
        findings.append((_UNREADABLE, "error", f"{kept} {outcome.problem}"))
    return findings


def _fruitless(tables: Tables) -> list[str]:
    fruitful = {
        document
        for name in ("materials", "series_facts", "design_rules")  # which prose alone can give
        for document in tables[name]["document"].unique().to_pylist()
    }
    foreign = tables["document_tables"].filter(pc.field("taken_for") == "other_product")
    fruitful.update(foreign["document"].unique().to_pylist())
    return [
        row["document"]
        for row in tables["documents"].to_pylist()
        if row["state"] == "read" and not row["tables_understood"] and row["document"] not in fruitful
    ]


def _metrics(tables: Tables) -> dict[str, int]:
    states = Counter(tables["documents"]["state"].to_pylist())
    open_findings = Counter(tables["findings"].filter(~pc.field("accepted"))["severity"].to_pylist())
    return {
        "documents_read": states["read"],
        "documents_failed": states["failed"] + states["stale"],
        "ratings": tables["ratings"].num_rows,
        "ratings_with_warning": tables["ratings"].filter(pc.field("status") == "warning").num_rows,
        "held_ratings": tables["held_ratings"].num_rows,
        "hub_factors": tables["hub_factors"].num_rows,
        "open_errors": open_findings["error"],
        "open_warnings": open_findings["warning"],
        "tables_not_understood": tables["document_tables"].filter(NOT_UNDERSTOOD).num_rows,
    }
