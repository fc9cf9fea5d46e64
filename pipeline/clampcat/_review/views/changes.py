"""What differs between two states of the catalog."""

from typing import Any

from clampcat._inspect.diff import compare
from clampcat._inspect.diff_text import fact_lines, lines, summary
from clampcat._schema.arrow import Tables

_MOST_CHANGES = 500


def changes(before: Tables, after: Tables) -> dict[str, Any]:
    diff = compare(before, after)
    shown = [
        line._asdict() | {"row_id": None if change.kind == "removed" else change.row.get("row_id")}
        for change in diff.changes[:_MOST_CHANGES]
        for line in lines(change)
    ]
    shown += [line._asdict() for line in fact_lines(diff)][:_MOST_CHANGES]
    more = max(len(diff.changes) - _MOST_CHANGES, 0)
    return {"summary": summary(diff), "losses": diff.losses, "lines": shown, "more": more}
