"""Writes a run as ratings, with their cells, attributes, footnotes and the findings of reading them."""

from statistics import median
from typing import Any

from clampcat._identity import rating_id
from clampcat.clean._output import Output, Severity
from clampcat.clean._ratings import footnotes
from clampcat.clean._ratings.blocks import CAPACITIES
from clampcat.clean._ratings.fields import Field, main_column, read_fields
from clampcat.clean._ratings.lines import ATTRIBUTE_PREFIX, MARK, Entry, Line
from clampcat.clean._ratings.runs import Run
from clampcat.clean._vocabulary import concepts_in

_KEY_COLUMNS = ("inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm")
_SCREW_KEYS = ("screws", "screw_size", "screw_count", "screw_length_mm", "tightening_torque_nm")
_FASTENERS = {*_SCREW_KEYS, "nut_size"}


def kind_by_columns(run: Run) -> str | None:
    """None for what is most likely a locking assembly, unless the prose says otherwise."""
    if "shaft_diameter_mm" in run.meanings:
        return "shrink_disc"
    if run.meanings & _FASTENERS:
        return None
    widths = [line.figure("width_mm") or line.figure("l1_mm") for line in run.lines]
    rings = [
        (width / line.inner, line.outer / line.inner)
        for width, line in zip(widths, run.lines, strict=True)
        if width and line.inner and line.outer
    ]
    thin = rings and median(ring[0] for ring in rings) < 0.4 and median(ring[1] for ring in rings) < 1.25
    return "locking_element" if thin or run.meanings & {"preload_n", "clamping_force_n"} else None


def is_part(line: Line, run: Run) -> bool:
    if line.carries:
        return True
    key = "shaft_diameter_mm" if "shaft_diameter_mm" in run.meanings else None
    own_size = any(
        line.has(k) and not line.entries[k].shared for k in ([key] if key else ["size", "inner_diameter_mm"])
    )
    return own_size and not run.several_series


def _marks(entry: Entry) -> list[str]:
    return [footnotes.normal_mark(mark) for mark in (*entry.value.marks, *entry.cell.marks)]


def _line_number(line: Line) -> int | None:
    own = (line.entries.get("torque_nm"), *(entry for entry in line.entries.values() if not entry.shared))
    return next((entry.cell.line for entry in own if entry), None)


def write_attribute(out: Output, entry: Entry, **owner: Any) -> None:
    column = entry.column
    units = column.printed_units
    as_printed = column.printed_number(entry.row) if entry.value.form == "number" else None
    out.add(
        "attributes",
        vendor=out.vendor,
        label=column.name,
        unit=units[-1].symbol if units else None,
        value=as_printed.value if as_printed else None,
        printed=entry.cell.text,
        page=entry.table.page,
        line=entry.cell.line,
        **owner,
    )


def write_unrated(run: Run, out: Output) -> None:
    """A table by size that rates nothing, such as a list of flanges."""
    if run.lines:
        first = run.lines[0]
        out.finding(
            "no_torque",
            "warning" if run.meanings & set(CAPACITIES) else "note",
            f"{len(run.lines)} sizes of {run.series} have no column that was recognised as a transmissible "
            "torque, here or in another table. They are no ratings; their values went to attributes.",
            page=first.table.page,
            line=first.table.line,
            table_number=first.table_number,
        )
    write_attributes(run, out)


def write_attributes(run: Run, out: Output) -> None:
    for line in run.lines:
        key = line.entries.get("size") or line.entries.get("inner_diameter_mm")
        for entry in line.entries.values():
            if entry is not key and entry.value.form != "dash":
                write_attribute(out, entry, series=run.series, item=key.cell.text if key else None)


class RowWriter:
    def __init__(self, run: Run, out: Output) -> None:
        self._run, self._out = run, out
        self._kind = run.kind or kind_by_columns(run)
        self._notes = footnotes.read_notes(run.notes)
        # A diameter sign before every value of a column is no mark.
        keyed = [(key, entry) for line in run.lines for key, entry in line.entries.items()]
        self._signed = {key for key, e in keyed if "ø" in e.value.marks and e.value.form != "mark"}
        self._signed -= {key for key, e in keyed if key == "size" and "ø" not in e.value.marks}
        marks = {mark for key, entry in keyed for mark in self._marks(key, entry)}
        self._preferred = {mark for mark in marks if footnotes.means_preferred(mark, self._notes)}
        self._on_request = {mark for mark in marks if footnotes.means_on_request(mark, self._notes)}

    def _marks(self, key: str, entry: Entry) -> list[str]:
        if not (entry.value.marks or entry.cell.marks):
            return []
        return [mark for mark in _marks(entry) if not (mark == "ø" and key in self._signed)]

    def write_all(self) -> None:
        lines = [line for line in self._run.lines if is_part(line, self._run)]
        for line in lines:
            self._write(line)
        if lines and self._run.meanings.isdisjoint(("size", "outer_diameter_mm")):
            message = (
                "No column was recognised as the outer diameter D, so no hub can be sized for these rows."
            )
            place = {"page": lines[0].table.page, "line": lines[0].table.line}
            self._out.finding(
                "no_outer_diameter", "warning", message, table_number=lines[0].table_number, **place
            )

    def _write(self, line: Line) -> None:
        out, run = self._out, self._run
        fields = {
            field.name: (field, entry)
            for key, entry in line.entries.items()
            if line.has(key) and not key.startswith((ATTRIBUTE_PREFIX, MARK, "series"))
            for field in read_fields(key, entry)
        }
        if "shaft_diameter_mm" not in run.meanings and (inner := fields.get("inner_diameter_mm")):
            fields["shaft_diameter_mm"] = (inner[0]._replace(name="shaft_diameter_mm"), inner[1])
        values: dict[str, Any] = {name: field.value for name, (field, _) in fields.items()}
        series = line.entries["series"].cell.text if line.has("series") else run.series
        row_id = out.ids.take(rating_id(out.vendor, series, *(values.get(name) for name in _KEY_COLUMNS)))
        place = {"page": line.table.page, "line": _line_number(line), "table_number": line.table_number}
        if "screw_size" in values and "screw_class" not in values:
            classes = (
                line.entries[key].column.label.screw_class for key in _SCREW_KEYS if key in line.entries
            )
            values["screw_class"] = next(filter(None, classes), None)
        flags = self._write_marks(line, row_id)
        out.add(
            "ratings",
            row_id=row_id,
            vendor=out.vendor,
            series=series,
            kind=self._kind,
            **values,
            **flags,
            **place,
        )
        for field, entry in fields.values():
            out.cell(row_id, field.name, entry.table, entry.cell, field.number, field.unit, entry.shared)
            if field.value is None or entry.cell.doubt:
                self._report_cell(field, entry, row_id=row_id, **place)
        for key, entry in line.entries.items():
            if key.startswith(ATTRIBUTE_PREFIX) and line.has(key):
                write_attribute(out, entry, row_id=row_id, series=series)
        self._report_line(line, set(fields), row_id=row_id, **place)

    def _write_marks(self, line: Line, row_id: str) -> dict[str, bool | None]:
        marks = [(key, mark) for key, entry in line.entries.items() for mark in self._marks(key, entry)]
        for key, mark in marks:
            if mark not in self._preferred:
                note, where = self._notes.get(mark) or (None, None)
                self._out.add(
                    "footnotes",
                    row_id=row_id,
                    column_name=None if key.startswith((ATTRIBUTE_PREFIX, MARK)) else main_column(key),
                    mark=mark,
                    note=note,
                    page=where.page if where else line.table.page,
                    line=where.line if where else _line_number(line),
                )
        present = {mark for _, mark in marks}
        asked = any(
            _says_on_request(entry) for key, entry in line.entries.items() if key[0] != ATTRIBUTE_PREFIX
        )
        return {
            "preferred": bool(present & self._preferred) if self._preferred else None,
            "on_request": asked or (bool(present & self._on_request) if self._on_request else None),
        }

    def _report_cell(self, field: Field, entry: Entry, **row: Any) -> None:
        if _says_on_request(entry) and field.name not in _KEY_COLUMNS:
            return
        printed = f"Under “{entry.column.name}” stands “{entry.cell.text}”"
        cause = entry.cell.doubt or _why_unreadable(entry)
        self._out.finding(
            "doubtful_cell" if field.value is not None else "unreadable_cell",
            "error" if field.name in _KEY_COLUMNS else "warning",
            f"{printed}: {cause}." + " The value is left empty." * (field.value is None),
            column_name=field.name,
            printed=field.number.value if field.number else None,
            **row,
        )

    def _report_line(self, line: Line, filled: set[str], /, **row: Any) -> None:
        for check, message in dict.fromkeys(line.holds):
            self._out.finding(check, "error", message, **row)
        for name in ("inner_diameter_mm", "shaft_diameter_mm"):
            if name not in filled:
                message = "The row has ratings, but no diameter is printed for it."
                self._out.finding("unreadable_cell", "error", message, column_name=name, **row)
                break
        if "outer_diameter_mm" in self._run.meanings and "outer_diameter_mm" not in filled:
            message = "No outer diameter was found for this row, though other rows of its series have one."
            self._out.finding("no_outer_diameter", "warning", message, column_name="outer_diameter_mm", **row)
        for key in line.unsure:
            if not key.startswith(ATTRIBUTE_PREFIX) and line.has(key):
                entry, name = line.entries[key], main_column(key)
                message = (
                    f"“{entry.cell.text}” is printed once for several rows under “{entry.column.name}”, "
                    "and it is not certain that this row is one of them."
                )
                severity: Severity = "error" if name in _KEY_COLUMNS else "warning"
                self._out.finding("merged_cell", severity, message, column_name=name, **row)


def _says_on_request(entry: Entry) -> bool:
    return entry.value.form == "text" and "on_request" in concepts_in(entry.cell.text)


def _why_unreadable(entry: Entry) -> str:
    if entry.value.form == entry.column.form:
        sign = "comma" if entry.column.style == "decimal_comma" else "point"
        return f"that is no proper value in a column written with a decimal {sign}"
    return "that is not of the form of the column's other values"
