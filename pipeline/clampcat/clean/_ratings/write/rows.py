"""Writes a run as ratings, with their cells and attributes."""

from typing import Any

from clampcat._base.identity import rating_id
from clampcat.clean._output import Output
from clampcat.clean._ratings.meaning.relations import Band, middle, ratios
from clampcat.clean._ratings.records.fields import KEY_COLUMNS, Field, read_fields
from clampcat.clean._ratings.records.printed_rows import ATTRIBUTE_PREFIX, MARK, Entry, PrintedRow
from clampcat.clean._ratings.records.runs import Run
from clampcat.clean._ratings.write.attributes import write_attribute
from clampcat.clean._ratings.write.footnotes import Marks
from clampcat.clean._ratings.write.row_findings import report_cell, report_line

_SCREW_KEYS = ("screws", "screw_size", "screw_count", "screw_length_mm", "tightening_torque_nm")
_NO_FIELDS = (ATTRIBUTE_PREFIX, MARK, "series")
_FASTENERS = {*_SCREW_KEYS, "nut_size"}
_RING_WIDTH_OVER_BORE, _RING_OUTER_OVER_BORE = Band(0, 0.4), Band(0, 1.25)


def write_ratings(run: Run, out: Output) -> None:
    lines = [line for line in run.lines if _is_part(line, run)]
    kind, marks = run.kind or _kind_by_columns(run), Marks(run)
    for line in lines:
        _write_row(out, run, line, kind, marks)
    if lines and run.meanings.isdisjoint(("size", "outer_diameter_mm")):
        message = "No column was recognised as the outer diameter D, so no hub can be sized for these rows."
        out.finding("no_outer_diameter", "warning", message, **lines[0].table_place)


def _kind_by_columns(run: Run) -> str | None:
    """None for what is most likely a locking assembly, unless the prose says otherwise."""
    if "shaft_diameter_mm" in run.meanings:
        return "shrink_disc"
    if run.meanings & _FASTENERS:
        return None
    return "locking_element" if run.meanings & {"preload_n", "clamping_force_n"} or _are_thin(run) else None


def _are_thin(run: Run) -> bool:
    bores = [line.inner for line in run.lines]
    widths = [line.figure("width_mm") or line.figure("l1_mm") for line in run.lines]
    narrow = _RING_WIDTH_OVER_BORE.holds(middle(ratios(widths, bores)))
    return narrow and _RING_OUTER_OVER_BORE.holds(middle(ratios([line.outer for line in run.lines], bores)))


def _is_part(line: PrintedRow, run: Run) -> bool:
    """A size without ratings is a part too, unless its table rates it for another series."""
    keys = ["shaft_diameter_mm"] if "shaft_diameter_mm" in run.meanings else ["size", "inner_diameter_mm"]
    own_size = any(line.has(key) and not line.entries[key].shared for key in keys)
    return line.carries or (own_size and not run.several_series)


def _fields(line: PrintedRow, run: Run) -> dict[str, tuple[Field, Entry]]:
    fields = {
        field.name: (field, entry)
        for key, entry in line.entries.items()
        if entry.value.form != "dash" and not key.startswith(_NO_FIELDS)
        for field in read_fields(key, entry)
    }
    if "shaft_diameter_mm" not in run.meanings and (inner := fields.get("inner_diameter_mm")):
        fields["shaft_diameter_mm"] = (inner[0]._replace(name="shaft_diameter_mm"), inner[1])
    return fields


def _write_row(out: Output, run: Run, line: PrintedRow, kind: str | None, marks: Marks) -> None:
    fields = _fields(line, run)
    values: dict[str, Any] = {name: field.value for name, (field, _) in fields.items()}
    if "screw_size" in values and "screw_class" not in values:
        classes = (line.entries[key].column.label.screw_class for key in _SCREW_KEYS if key in line.entries)
        values["screw_class"] = next(filter(None, classes), None)
    series = line.entries["series"].cell.text if line.has("series") else run.series
    row_id = out.ids.take(rating_id(out.vendor, series, *(values.get(name) for name in KEY_COLUMNS)))
    row = {**line.table_place, "row_id": row_id, "line": line.number}
    out.add("ratings", vendor=out.vendor, series=series, kind=kind, **values, **marks.flags(line), **row)
    marks.write_footnotes(out, line, row_id)
    for field, entry in fields.values():
        out.cell(
            row_id,
            field.name,
            entry.table,
            entry.cell,
            field.number,
            field.unit,
            entry.shared,
            entry.column.label.text,
        )
        if field.value is None or entry.cell.doubt:
            report_cell(out, field, entry, row)
    for key, entry in line.entries.items():
        if key.startswith(ATTRIBUTE_PREFIX) and line.has(key):
            write_attribute(out, entry, row_id=row_id, series=series)
    report_line(out, run, line, set(fields), row)
