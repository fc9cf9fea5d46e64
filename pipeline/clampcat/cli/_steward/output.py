"""How findings, rows and changes look on a terminal."""

from collections import defaultdict
from collections.abc import Container, Sequence

from clampcat._inspect.explain import Explanation
from clampcat._inspect.findings import likeness
from clampcat._inspect.words import Row, column_words, full_place, part_name, quantity
from clampcat.cli._console import plain, say

_NAMED_ALIKE = 3
_STYLES = {"error": "bold red", "warning": "bold yellow", "note": "bold"}
_STATUSES = {"ok": "published", "warning": "published with a warning", "error": "held"}


def print_columns(headings: Sequence[str], rows: Sequence[Sequence[str]], right: Container[int] = ()) -> None:
    """A row stays on one line however long it is, so that the output can be searched."""
    if not rows:
        return
    lines = [[" ".join(plain(text).split()) for text in row] for row in (headings, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        cells = (f"{text:{'>' if n in right else '<'}{widths[n]}}" for n, text in enumerate(line))
        print("  ".join(cells).rstrip())
    print()


def print_findings(findings: Sequence[Row]) -> None:
    """One fault on many rows is told once."""
    groups = defaultdict(list)
    for finding in findings:
        groups[likeness(finding)].append(finding)
    for first, *others in groups.values():
        _print_finding(first, others)


def _print_finding(finding: Row, others: list[Row]) -> None:
    subject = [finding["row_id"], finding["column_name"]]
    heading = [finding["severity"], finding["finding_id"], finding["check_name"], *filter(None, subject)]
    say("  ".join(heading), _STYLES[finding["severity"]])
    lines = [
        ": ".join(filter(None, [finding.get("part"), full_place(finding)])),
        *finding["message"].split("\n"),
    ]
    if finding["suggested"] is not None:
        lines.append(f"Suggested: {quantity(finding['suggested'], finding['column_name'])}")
    if others:
        named = ", ".join(other["row_id"] or other["finding_id"] for other in others[:_NAMED_ALIKE])
        lines.append(
            f"The same for {len(others):,} more: {named}" + (", ..." if others[_NAMED_ALIKE:] else "")
        )
    if finding["accepted"]:
        lines.append(f"Accepted: {finding['accepted_reason'] or 'no reason given'}")
    print("".join(f"  {plain(line)}\n" for line in lines))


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


def _footnote(note: Row) -> str:
    return f"Footnote {note['mark']}: {note['note'] or 'not explained in the document'}"


def _correction(record: Row) -> str:
    verb = "Corrected" if record["applied"] else "Correction not applied"
    change = f"{record['old_value'] or 'nothing'} -> {record['new_value'] or 'nothing'}"
    day = f" on {record['date']}" if record["date"] else ""
    was = f" (printed as {record['printed_row_id']})" if record["printed_row_id"] != record["row_id"] else ""
    return f"{verb}{day}: {column_words(record['column_name'])} {change}{was}. Reason: {record['reason']}"
