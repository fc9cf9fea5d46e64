"""Writes the columns that have no place in `ratings`."""

from typing import Any

from clampcat.clean._output import Output, cell_place
from clampcat.clean._ratings.meaning.assign import CAPACITIES
from clampcat.clean._ratings.records.printed_rows import Entry
from clampcat.clean._ratings.records.runs import Run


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
        **cell_place(entry.table, entry.cell),
        **owner,
    )


def write_unrated(run: Run, out: Output) -> None:
    """A table by size that rates nothing, such as a list of flanges."""
    if run.lines:
        out.finding(
            "no_torque",
            "warning" if run.meanings & set(CAPACITIES) else "note",
            f"{len(run.lines)} sizes of {run.series} have no column that was recognised as a transmissible "
            "torque, here or in another table. They are no ratings; their values went to attributes.",
            **run.lines[0].table_place,
        )
    write_attributes(run, out)


def write_attributes(run: Run, out: Output) -> None:
    for line in run.lines:
        key = line.entries.get("size") or line.entries.get("inner_diameter_mm")
        for entry in line.entries.values():
            if entry is not key and entry.value.form != "dash":
                write_attribute(out, entry, series=run.series, item=key.cell.text if key else None)
