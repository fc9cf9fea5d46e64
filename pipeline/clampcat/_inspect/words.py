"""How parts, places and values are named for a steward."""

from typing import Any

from clampcat._sidecar.values import CORRECTABLE, value_text

Row = dict[str, Any]

_SHOWN_DIGITS = 6


def figure(value: Any) -> str:
    return value_text(value) or "–"


def unit_of(column: str | None) -> str | None:
    return CORRECTABLE[column].unit if column in CORRECTABLE else None


def quantity(value: Any, column: str | None) -> str:
    unit = unit_of(column)
    if isinstance(value, float):  # a converted figure has more digits than any that was printed
        value = float(f"{value:.{max(_SHOWN_DIGITS, len(f'{abs(value):.0f}'))}g}")
    return f"{figure(value)} {unit}" if unit and value is not None else figure(value)


def column_words(column: str) -> str:
    """The name without its unit and underscores."""
    words = (column.rpartition("_")[0] if unit_of(column) else column).replace("_", " ")
    return words.upper() if len(words) <= 2 else words


def series_name(row: Row) -> str:
    series = "K table" if "k" in row else row["series"] or "unknown series"
    return f"{row['vendor']} {series}" if row["vendor"] else series


def size_name(row: Row) -> str:
    if "k" in row:
        pressure, strength = (
            row[name] and round(row[name], 1) for name in ("hub_pressure_mpa", "yield_strength_mpa")
        )
        return f"pn {figure(pressure)}, C {figure(row['shape_factor'])}, Re {figure(strength)}"
    diameters = (row[f"{name}_diameter_mm"] for name in ("inner", "outer", "shaft"))
    inner, outer, shaft = (diameter and round(diameter, 2) for diameter in diameters)
    size = figure(inner) if outer is None else f"{figure(inner)} x {figure(outer)}"
    return size if shaft == inner else f"{size}, shaft {figure(shaft)}"


def part_name(row: Row) -> str:
    return f"{series_name(row)}, {size_name(row)}"


def place(row: Row) -> str:
    """Where in its document a row, cell, table or finding stands."""
    names = {"sheet": "sheet", "page": "page", "line": "line", "column_number": "column"}
    return ", ".join(f"{word} {row[name]}" for name, word in names.items() if row.get(name) is not None)


def full_place(row: Row) -> str:
    return ", ".join(filter(None, [row["document"], place(row)]))


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")
