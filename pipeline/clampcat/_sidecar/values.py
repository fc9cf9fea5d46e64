"""The columns that a correction may change, and their values as text."""

import math
import re

from clampcat._schema import TABLES
from clampcat._schema.spec import ColumnSpec
from clampcat._vocabulary.numbers import STYLES, parse_number

Value = float | int | bool | str | None

_NOT_PRINTED = {"row_id", "vendor", "series", "kind", "status", "k_formula", "torque_confirmed_by"}
_PLACE = {"document", "page", "line", "table_number"}
_TRUTH = {"true": True, "yes": True, "ja": True, "false": False, "no": False, "nein": False}
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,20})?")
_THREAD = re.compile(r"M ?([0-9]+(?:[.,][0-9]+)?)", re.IGNORECASE)


def printed_columns(table: str) -> dict[str, ColumnSpec]:
    """The columns of `ratings` or `hub_factors` that hold what a cell prints."""
    return {c.name: c for c in TABLES[table].columns if c.name not in _NOT_PRINTED | _PLACE}


CORRECTABLE = printed_columns("hub_factors") | printed_columns("ratings")


def read_value(text: str | None, column: ColumnSpec) -> Value:
    """A value as a sidecar holds it: a lone point is the decimal sign. Raises ValueError."""
    if text is None:
        return None
    text = text.strip()
    if column.type == "boolean":
        if text.lower() not in _TRUTH:
            raise ValueError(f"{column.name} is true or false, not {text!r}")
        return _TRUTH[text.lower()]
    if column.type == "text":
        return _read_text(text, column)
    number = float(text) if _PLAIN_NUMBER.fullmatch(text) else read_number(text)
    if column.type == "integer" and not number.is_integer():
        raise ValueError(f"{column.name} is a whole number, not {text!r}")
    return int(number) if column.type == "integer" else number


def read_value_or(otherwise: Value, text: str | None, column: str) -> Value:
    """The value for a column that can be corrected, or `otherwise` if the text gives none."""
    try:
        return read_value(text, CORRECTABLE[column])
    except ValueError:
        return otherwise


def number_readings(text: str) -> list[float]:
    """What the text means with a decimal comma or point, lowest first: two values for 47.700."""
    return sorted({number.value for style in STYLES if (number := parse_number(text, style))})


def read_number(text: str) -> float:
    readings = number_readings(text)
    if not readings:
        raise ValueError(f"{text!r} is not a number")
    if len(readings) > 1:
        low, high = readings
        raise ValueError(f"{text!r} can be read in two ways; write {high:.0f} or {low:.4f}")
    return readings[0]


def check_range(value: Value, column: ColumnSpec) -> None:
    if not isinstance(value, int | float):
        return
    unit = f" {column.unit}" if column.unit else ""
    if column.minimum is not None and value < column.minimum:
        raise ValueError(f"{column.name} cannot be less than {value_text(column.minimum)}{unit}")
    if column.maximum is not None and value > column.maximum:
        raise ValueError(f"{column.name} cannot be more than {value_text(column.maximum)}{unit}")


def value_text(value: Value) -> str | None:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{float(f'{value:.12g}'):.9f}".rstrip("0").rstrip(".")
    return None if value is None else str(value)


def same_value(one: Value, other: Value) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-9)
    return one == other


def _read_text(text: str, column: ColumnSpec) -> str:
    if not text:
        raise ValueError(f"{column.name} cannot be an empty text")
    if column.name == "screw_size" and (thread := _THREAD.fullmatch(text)):
        return "M" + thread[1].replace(",", ".")
    return text.replace(",", ".") if column.name == "screw_class" else text
