"""Findings about a row that arise while it is read."""

from typing import Any

from clampcat._schema.finding import Severity
from clampcat.clean._output import Output
from clampcat.clean._ratings.records.fields import KEY_COLUMNS, Field, main_column
from clampcat.clean._ratings.records.printed_rows import ATTRIBUTE_PREFIX, Entry, PrintedRow
from clampcat.clean._ratings.records.runs import Run
from clampcat.clean._ratings.write.footnotes import says_on_request


def _severity(column_name: str) -> Severity:
    """A doubt about a diameter is one about which part this is."""
    return "error" if column_name in KEY_COLUMNS else "warning"


def report_cell(out: Output, field: Field, entry: Entry, row: dict[str, Any]) -> None:
    """`row` has the row's id and place."""
    if says_on_request(entry) and field.name not in KEY_COLUMNS:
        return
    printed = f"Under “{entry.column.name}” stands “{entry.cell.text}”"
    cause = entry.cell.doubt or _why_unreadable(entry)
    out.finding(
        "doubtful_cell" if field.value is not None else "unreadable_cell",
        _severity(field.name),
        f"{printed}: {cause}." + " The value is left empty." * (field.value is None),
        column_name=field.name,
        printed=field.number.value if field.number else None,
        **row,
    )


def _why_unreadable(entry: Entry) -> str:
    if entry.value.form == entry.column.form:
        sign = "comma" if entry.column.style == "decimal_comma" else "point"
        return f"that is no proper value in a column written with a decimal {sign}"
    return "that is not of the form of the column's other values"


def report_line(out: Output, run: Run, line: PrintedRow, filled: set[str], row: dict[str, Any]) -> None:
    for check, message in dict.fromkeys(line.holds):
        out.finding(check, "error", message, **row)
    if missing := [name for name in ("inner_diameter_mm", "shaft_diameter_mm") if name not in filled]:
        message = "The row has ratings, but no diameter is printed for it."
        out.finding("unreadable_cell", "error", message, column_name=missing[0], **row)
    if "outer_diameter_mm" in run.meanings - filled:
        message = "No outer diameter was found for this row, though other rows of its series have one."
        out.finding("no_outer_diameter", "warning", message, column_name="outer_diameter_mm", **row)
    for key, entry in line.entries.items():
        for doubt in entry.column.doubts if entry.value.form != "dash" else ():
            message = f"“{entry.column.name}” {doubt.reason}. A note on the table says how to settle this."
            out.finding(
                "doubtful_column", _severity(main_column(key)), message, column_name=main_column(key), **row
            )
    for key in line.unsure:
        if not key.startswith(ATTRIBUTE_PREFIX) and line.has(key):
            entry, name = line.entries[key], main_column(key)
            message = (
                f"“{entry.cell.text}” is printed once for several rows under “{entry.column.name}”, "
                "and it is not certain that this row is one of them."
            )
            out.finding("merged_cell", _severity(name), message, column_name=name, **row)
