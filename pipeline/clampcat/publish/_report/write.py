"""Puts the report together."""

import base64
import hashlib
import json
from collections import Counter
from functools import cache
from importlib.resources import files
from itertools import chain, islice
from pathlib import Path
from typing import Any

import jinja2

from clampcat._base.files import atomic_write
from clampcat._base.version import __version__
from clampcat._inspect import commands, diff_text, words
from clampcat._inspect.diff import compare
from clampcat._inspect.findings import described_findings, rows_in_several_documents
from clampcat._inspect.words import Row
from clampcat._schema.arrow import NOT_UNDERSTOOD, Tables
from clampcat.publish._report.charts import heat_maps, torque_plots
from clampcat.publish._report.evidence import SourceView, gather
from clampcat.publish._report.sources import Sources

MOST_FINDINGS = 20_000
MOST_LINES = 500  # of the lists of changes and corrections
_SCRIPTS = ("page.js", "evidence.js", "findings.js", "charts.js")


def write_report(tables: Tables, previous: Tables | None, raw: Path, out: Path, target: Path) -> None:
    documents = tables["documents"].to_pylist()
    findings = described_findings(tables)
    shown = findings[:MOST_FINDINGS]
    unread = tables["document_tables"].filter(NOT_UNDERSTOOD).to_pylist()

    sources = Sources(documents, raw, out / "stages" / "report")
    # Errors and warnings get their views first, then the tables, then the notes.
    grave = sum(f["severity"] != "note" and not f["accepted"] for f in shown)
    evidence = gather(tables, shown[:grave] + unread + shown[grave:], sources)
    sources.prune()
    table_views = evidence.views[grave : grave + len(unread)]
    del evidence.views[grave : grave + len(unread)]

    several = rows_in_several_documents(tables)
    data = {
        "findings": [_finding(f, view, several) for f, view in zip(shown, evidence.views, strict=True)],
        "tables": [_table(table, view) for table, view in zip(unread, table_views, strict=True)],
        "pictures": evidence.pictures,
        "lines": evidence.lines,
        "plots": torque_plots(tables),
        "maps": heat_maps(tables),
        "folders": commands.folder_options(raw, out),
        "reasons": {"correct": commands.CORRECT_REASON, "accept": commands.ACCEPT_REASON},
    }
    page = _render(
        data,
        documents=sorted(documents, key=lambda row: (row["state"] == "read", row["document"])),
        summary=_summary(tables, findings),
        findings_left_out=len(findings) - len(shown),
        corrections=tables["corrections"].slice(0, MOST_LINES).to_pylist(),
        **_changes(tables, previous),
    )
    with atomic_write(target) as file:
        file.write(page.encode(errors="replace"))


def _summary(tables: Tables, findings: list[Row]) -> dict[str, int]:
    still_open = Counter(finding["severity"] for finding in findings if not finding["accepted"])
    return {name: tables[name].num_rows for name in ("ratings", "held_ratings", "corrections")} | {
        "flagged": tables["ratings"]["status"].to_pylist().count("warning"),
        "errors": still_open["error"],
        "warnings": still_open["warning"],
        "notes": still_open["note"],
    }


def _changes(tables: Tables, previous: Tables | None) -> dict[str, Any]:
    if previous is None:
        return {"diff": None}
    diff = compare(previous, tables)
    lines = chain(
        ((change, line) for change in diff.changes for line in diff_text.lines(change)),
        ((None, line) for line in diff_text.fact_lines(diff)),
    )
    first = list(islice(lines, MOST_LINES))
    return {"diff": diff, "diff_summary": diff_text.summary(diff), "changes": first, "cut": next(lines, None)}


def _finding(finding: Row, view: SourceView | None, several: set[str]) -> dict[str, Any]:
    column = finding["column_name"]
    figures = {name: finding[name] for name in ("printed", "expected", "suggested")}
    if figures["expected"] is not None:
        figures["expected"] = float(f"{figures['expected']:.4g}")
    kept = ("row_id", "severity", "check_name", "document", "part", "message", "accepted", "accepted_reason")
    item = {name: finding[name] for name in kept} | {
        "id": finding["finding_id"],
        "place": words.full_place(finding),
        "column": column and words.column_words(column),
        "unit": words.unit_of(column),
        "figures": {name: words.quantity(v, column) for name, v in figures.items() if v is not None},
        "correct": commands.correct_command(finding, several),
        "apply": commands.apply_command(finding),
        "accept": commands.accept_command(finding),
        "view": view,
    }
    return {name: value for name, value in item.items() if value}


def _table(table: Row, view: SourceView | None) -> dict[str, Any]:
    size = ", ".join(words.counted(table[f"{noun}_count"] or 0, noun) for noun in ("row", "column"))
    return {"place": words.full_place(table), "number": table["table_number"], "size": size, "view": view}


def _render(data: dict[str, Any], **context: Any) -> str:
    script = "\n".join(_asset(name) for name in _SCRIPTS)
    return _template().render(
        # With no "<" in it, nothing from a document can end the element that holds the data.
        data=json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        style=_asset("page.css"),
        version=__version__,
        unread_count=len(data["tables"]),
        **context,
    )


@cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.globals.update(counted=words.counted, column_words=words.column_words)
    return environment.from_string(_asset("page.html"))


def _asset(name: str) -> str:
    return (files("clampcat.publish._report") / "assets" / name).read_text(encoding="utf-8")
