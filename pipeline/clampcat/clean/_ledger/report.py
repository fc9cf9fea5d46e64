"""Writes the account: the counts by page, the figures that have no place, and a finding for those."""

from collections import Counter, defaultdict
from collections.abc import Iterator

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema.arrow import Tables, arrow_schema
from clampcat._schema.finding import Finding, Severity
from clampcat.clean._ledger.placing import REFERENCE_TABLES, Fate
from clampcat.clean._ledger.printed import PLACE_COLUMNS, Entry, Sheet, box_of, sheet_of

_EXAMPLES, _LONGEST_EXAMPLE = 4, 40  # cells, characters
_HAPPENED = {
    "not_extracted": "can be seen, but the reader found no place for them",
    "outside_table": "are set like a table's, but were read as lines of text",
    "not_understood": "stand in a table that gave nothing",
    "left_over": "stand in a table that was read, but went into none of its rows",
}


def with_account(tables: Tables, printed: pa.Table, found: list[Entry], in_text: Counter[Sheet]) -> Tables:
    """`printed` has the fate of each entry, and `found` the row of `document_tables` for each table."""
    document = tables["documents"]["document"][0].as_py()
    unplaced = _unplaced(printed, found, document)
    counts = [row | {"document": document} for row in _counts(printed, in_text)]
    findings = pa.Table.from_pylist(list(_findings(unplaced, tables)), arrow_schema("findings"))
    return tables | {
        "page_figures": pa.Table.from_pylist(counts, arrow_schema("page_figures")),
        "unplaced_figures": unplaced.select(arrow_schema("unplaced_figures").names),
        "findings": pa.concat_tables([tables["findings"], findings]),
    }


def _unplaced(printed: pa.Table, found: list[Entry], document: str) -> pa.Table:
    unplaced = printed.filter(pc.field("fate") == Fate.unplaced.value)
    numbers = pa.array([row.get("table_number") for row in found], pa.int64()).take(unplaced["table"])
    contents = pa.array([row.get("content") for row in found], pa.string()).take(unplaced["table"])
    causes = pc.coalesce(unplaced["cause"], pc.if_else(contents.is_valid(), "left_over", "not_understood"))
    columns = {name: unplaced[name] for name in (*PLACE_COLUMNS, "figures")}
    columns |= {"table_number": numbers, "content": contents, "cause": causes}
    return pa.table(columns | {"document": pa.repeat(document, unplaced.num_rows)})


def _counts(printed: pa.Table, in_text: Counter[Sheet]) -> Iterator[Entry]:
    counts = defaultdict(Counter[str], {sheet: Counter(in_text=count) for sheet, count in in_text.items()})
    sums = printed.group_by(["page", "sheet", "fate"], use_threads=False).aggregate([("figures", "sum")])
    for row in sums.to_pylist():
        counts[sheet_of(row)][Fate(row["fate"]).name] += row["figures_sum"]
    for (page, sheet), count in sorted(counts.items(), key=lambda item: item[0][0] or 0):
        yield {"page": page, "sheet": sheet, "figures": count.total()} | {f.name: count[f.name] for f in Fate}


def _findings(unplaced: pa.Table, tables: Tables) -> Iterator[Finding]:
    """Yields one finding for each table, page and cause. A table that was not understood has its own."""
    reported = tables["findings"].filter(pc.field("row_id").is_null())["table_number"].drop_null()
    known = (pc.field("cause") == "not_understood") & pc.field("table_number").isin(reported.combine_chunks())
    groups = defaultdict(list)
    for entry in unplaced.filter(~known).to_pylist():
        groups[sheet_of(entry), entry["table_number"], entry["cause"]].append(entry)
    for entries in groups.values():
        first = entries[0]
        # Only where ratings were read can one have been lost unnoticed.
        rated = tables["ratings"].num_rows and first["content"] not in REFERENCE_TABLES
        severity: Severity = "warning" if rated else "note"
        yield Finding(
            document=first["document"],
            check_name="unplaced_figures",
            severity=severity,
            message=_message(entries),
            page=first["page"],
            line=first["line"],
            table_number=first["table_number"],
        )


def _message(entries: list[Entry]) -> str:
    texts = (" ".join(entry["printed"].split())[:_LONGEST_EXAMPLE] for entry in entries[:_EXAMPLES])
    examples = ", ".join(f"“{text}”" for text in texts) + ", …" * (len(entries) > _EXAMPLES)
    count = sum(entry["figures"] for entry in entries)
    return (
        f"{count} figure(s){_where(entries)} {_HAPPENED[entries[0]['cause']]}: {examples}. A row or column "
        "may be missing. `clampcat review` marks them, and the table unplaced_figures lists them."
    )


def _where(entries: list[Entry]) -> str:
    if boxes := [box for entry in entries if (box := box_of(entry))]:
        left, top, right, bottom = zip(*boxes, strict=True)
        return f" in the box [{min(left):.0f}, {min(top):.0f}, {max(right):.0f}, {max(bottom):.0f}]"
    lines = [entry["line"] for entry in entries if entry["line"]]
    sheet = f" of the sheet “{entries[0]['sheet']}”" if entries[0]["sheet"] else ""
    if not lines:
        return sheet
    return (
        f" on line {lines[0]}{sheet}"
        if len(set(lines)) == 1
        else f" on lines {min(lines)} to {max(lines)}{sheet}"
    )
