"""A comparison as lines of a table, as Markdown and as plain data."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from clampcat._inspect.diff import Change, Diff, ValueChange
from clampcat._inspect.words import column_words, counted, part_name, quantity

HEADINGS = ("Change", "Part", "Value", "Old", "New", "Remark", "By")

_VALUE_KEYS = ("column", "old", "new", "corrected")
_MARKDOWN_SIGN = re.compile(r"[\\`*_\[\]<>|&~$#!]|:(?=//)|(?<=www)\.")


class DiffLine(NamedTuple):
    change: str
    part: str
    value: str
    old: str
    new: str
    remark: str
    by: str


def summary(diff: Diff) -> str:
    counts = [f"{count:,} {kind}" for kind, count in diff.counts().items() if count]
    parts = ", ".join(counts) + "." if counts else "No part has changed."
    return parts + (f" {counted(len(diff.facts), 'fact')} changed." if diff.facts else "")


def all_lines(diff: Diff) -> Iterator[DiffLine]:
    for change in diff.changes:
        yield from lines(change)
    yield from fact_lines(diff)


def fact_lines(diff: Diff) -> Iterator[DiffLine]:
    for subject, fact, old, new, by in diff.facts:
        kind = "added" if old is None else "removed" if new is None else "changed"
        yield DiffLine(kind, subject, fact, old or "", new or "", "", by)


def lines(change: Change) -> Iterator[DiffLine]:
    """A line for each changed value, or one with the main value of a row that came, went or was held."""
    row, name = change.row, part_name(change.row)
    doubt = {"warning": "has a warning", "error": "held"}.get(row["status"], "")
    doubt = "" if change.kind in ("held", "removed") else doubt
    for value in change.values:
        remark = ", ".join(filter(None, [_percent(value), "corrected" if value.corrected else "", doubt]))
        old, new = quantity(value.old, value.column), quantity(value.new, value.column)
        yield DiffLine(change.kind, name, column_words(value.column), old, new, remark, value.by)
    if not change.values:
        column = "k" if "k" in row else "torque_nm"
        main = quantity(row[column], column)
        old, new = "" if change.kind == "added" else main, "" if change.kind == "removed" else main
        yield DiffLine(change.kind, name, column_words(column), old, new, doubt, change.by)


def as_markdown(diff: Diff) -> str:
    text = [f"> **Warning: {_escaped(loss)}**\n" for loss in diff.losses] + [summary(diff)]
    if diff.changes or diff.facts:
        rows = [HEADINGS, ("---",) * len(HEADINGS), *all_lines(diff)]
        text += ["", *("| " + " | ".join(map(_escaped, row)) + " |" for row in rows)]
    return "\n".join(text)


def as_data(diff: Diff) -> dict[str, Any]:
    changes = [
        {"change": change.kind, "part": part_name(change.row), "by": change.by}
        | {name: change.row.get(name) for name in ("row_id", "vendor", "series", "status", "document")}
        | {"values": [{key: getattr(value, key) for key in _VALUE_KEYS} for value in change.values]}
        | {"by_steward": [value.column for value in change.values if value.by == "steward"]}
        for change in diff.changes
    ]
    return {
        "losses": diff.losses,
        "counts": diff.counts(),
        "changes": changes,
        "facts": [fact._asdict() for fact in diff.facts],
    }


def _percent(value: ValueChange) -> str:
    if not isinstance(value.old, float) or not isinstance(value.new, float) or not value.old:
        return ""
    return f"{(value.new / value.old - 1) * 100:+,.1f} %"


def _escaped(text: str) -> str:
    printable = "".join(char if char.isprintable() else " " for char in text)
    return _MARKDOWN_SIGN.sub(r"\\\g<0>", printable)
