"""How the explanation of a row or of a document's columns looks on a terminal."""

import textwrap

from clampcat._inspect.explain import Explanation
from clampcat._inspect.trace import reasons
from clampcat._inspect.words import Row, column_words, full_place, part_name, quantity
from clampcat.cli._console import say
from clampcat.cli._steward.output import print_columns, print_findings
from clampcat.cli._table import print_table

_LABEL_CHARS = 28
_STATUSES = {"ok": "published", "warning": "published with a warning", "error": "held"}


def print_explanation(explanation: Explanation) -> None:
    row, related = explanation.row, explanation.related
    say(f"{part_name(row)}: {_STATUSES[row['status']]}", "bold")
    say(f"{row['row_id']}, from {full_place(row)}")
    if explanation.stale:
        say("Stale: from an earlier build, as the document can no longer be read.", "yellow")
    for source in related["sources"]:
        if not source["is_primary"]:
            say(f"Also in {full_place(source)}")
    say()
    print_columns(("Column", "Value", "Printed", "Place", "How"), explanation.values(), (1, 2))
    if traced := {(c["table_number"], c["position"], c["meaning"]): c for c in explanation.columns.values()}:
        print_trace([traced[key] for key in sorted(traced)])
    notes = [_footnote(note) for note in related["footnotes"]] + list(
        map(_correction, related["corrections"])
    )
    if "k" in row:
        notes.append(
            f"The formula gives K = {quantity(row['k_formula'] and round(row['k_formula'], 3), 'k')}."
        )
    for outcome in ("failed", "passed", "not_checkable"):
        if names := sorted(
            {check["check_name"] for check in related["row_checks"] if check["outcome"] == outcome}
        ):
            notes.append(f"{outcome.replace('_', ' ').capitalize()}: {', '.join(names)}")
    say("".join(f"{note}\n" for note in notes))
    print_findings(related["findings"])


def print_trace(columns: list[Row]) -> None:
    """Prints each column's label, what it was read as, and why."""
    rows = [
        (
            str(column["position"]),
            textwrap.fill(column["label"] or "", _LABEL_CHARS, break_long_words=False),
            " in ".join(filter(None, [column["meaning"], column["meaning"] and column["unit"]])),
            "\n".join(reasons(column)),
        )
        for column in columns
    ]
    print_table(("Position", "Label", "Read as", "Why"), rows, (1, 2, 3), fit=False)
    say()


def _footnote(note: Row) -> str:
    return f"Footnote {note['mark']}: {note['note'] or 'not explained in the document'}"


def _correction(record: Row) -> str:
    verb = "Corrected" if record["applied"] else "Correction not applied"
    change = f"{record['old_value'] or 'nothing'} -> {record['new_value'] or 'nothing'}"
    day = f" on {record['date']}" if record["date"] else ""
    was = f" (printed as {record['printed_row_id']})" if record["printed_row_id"] != record["row_id"] else ""
    return f"{verb}{day}: {column_words(record['column_name'])} {change}{was}. Reason: {record['reason']}"
