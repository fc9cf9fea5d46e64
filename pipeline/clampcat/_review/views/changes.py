"""What differs between two states of the catalog."""

from typing import Any

import pyarrow.compute as pc

from clampcat._inspect.catalog import ROW_TABLES
from clampcat._inspect.diff import compare
from clampcat._inspect.diff_text import fact_lines, lines, summary
from clampcat._schema.arrow import Records, Tables

_MOST_CHANGES = 500


def in_tables(before: Tables, after: Tables, document: str, numbers: set[int]) -> str:
    """Sums up what differs in the rows of some tables."""
    own = (pc.field("document") == document) & pc.field("table_number").isin([0, *numbers])
    old, new = (
        Records().tables() | {name: side[name].filter(own) for name in ROW_TABLES} for side in (before, after)
    )
    return summary(compare(old, new))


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
