"""Tells when a series that has gone lives on under another name."""

from collections import defaultdict
from collections.abc import Iterable

from clampcat._inspect.words import Row, counted, part_name, series_name

_LEAST_SAME = 0.6  # the share of the old series' parts that the new one has with the same size and torque
_NAMED_PARTS = 3
_SIZE = ("inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm")


def new_name(lost: Iterable[Row], added: Iterable[Row]) -> str:
    """A sentence to follow the loss of a series, since a lowered rating would hide among added parts."""
    old = {_size(row): row["torque_nm"] for row in lost if row.get("torque_nm")}
    come: dict[str, list[Row]] = defaultdict(list)
    for row in added:
        if row.get("series") and _size(row) in old:
            come[series_name(row)].append(row)
    alike = [
        name
        for name, rows in come.items()
        if sum(row["torque_nm"] == old[_size(row)] for row in rows) >= _LEAST_SAME * len(old)
    ]
    if len(alike) != 1:
        return ""
    lowered = [part_name(row) for row in come[alike[0]] if (row["torque_nm"] or 0) < old[_size(row)]]
    named = "; ".join(lowered[:_NAMED_PARTS]) + ("; ..." if lowered[_NAMED_PARTS:] else "")
    warning = f", with a lower torque for {counted(len(lowered), 'part')}: {named}" if lowered else ""
    return f" It seems to be {alike[0]} now{warning}."


def _size(row: Row) -> tuple[object, ...]:
    return tuple(row[name] for name in _SIZE)
