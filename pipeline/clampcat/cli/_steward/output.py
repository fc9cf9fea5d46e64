"""How findings and changes look on a terminal."""

from collections import defaultdict
from collections.abc import Container, Sequence

from clampcat._inspect.commands import apply_command
from clampcat._inspect.findings import likeness
from clampcat._inspect.words import Row, full_place, quantity
from clampcat.cli._console import plain, say
from clampcat.cli._table import print_table

_NAMED_ALIKE = 3
_STYLES = {"error": "bold red", "warning": "bold yellow", "note": "bold"}


def print_columns(headings: Sequence[str], rows: Sequence[Sequence[str]], right: Container[int] = ()) -> None:
    """Prints a table whose rows each stay on one line, and nothing if it has none."""
    if rows:
        left = [column for column in range(len(headings)) if column not in right]
        print_table(headings, [[" ".join(text.split()) for text in row] for row in rows], left, fit=False)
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
    if command := apply_command(finding):
        lines.append(f"To put these lines into the sidecar: {command}")
    if others:
        named = ", ".join(other["row_id"] or other["finding_id"] for other in others[:_NAMED_ALIKE])
        lines.append(
            f"The same for {len(others):,} more: {named}" + (", ..." if others[_NAMED_ALIKE:] else "")
        )
    if finding["accepted"]:
        lines.append(f"Accepted: {finding['accepted_reason'] or 'no reason given'}")
    print("".join(f"  {plain(line)}\n" for line in lines))
