"""A column and a value as a steward types them."""

import re

from clampcat._base.errors import UsageError
from clampcat._base.yaml import nearest
from clampcat._inspect.words import Row, column_words
from clampcat._schema.spec import ColumnSpec
from clampcat._sidecar.values import (
    Value,
    check_range,
    number_readings,
    printed_columns,
    read_number,
    read_value,
    value_text,
)
from clampcat._vocabulary.units import find_unit, split_units

_NOTHING = ("none", "null", "-", "–")
_NUMBER_AND_UNIT = re.compile(r"([0-9][0-9.,'’/ ]*?) *([^0-9.,'’/ ].*)")


def typed_column(name: str, row: Row) -> ColumnSpec:
    """The name may leave out the unit: torque for torque_nm."""
    if name in ("vendor", "series", "kind"):
        raise UsageError(f"The {name} belongs to a whole table or document. Set `{name}:` in the sidecar.")
    columns = printed_columns("hub_factors" if "k" in row else "ratings")
    for column in columns.values():
        if name.lower().replace("_", " ") in (
            column.name.replace("_", " "),
            column_words(column.name).lower(),
        ):
            return column
    raise UsageError(f"{name} is no column that can be corrected. Did you mean {nearest(name, columns)}?")


def typed_value(text: str, column: ColumnSpec) -> Value:
    """A decimal comma or point, in the column's unit unless the text ends in another."""
    if text.strip().lower() in _NOTHING:
        return None
    try:
        if column.type in ("real", "integer"):
            text = str(value_text(_number(text.strip(), column)))
        value = read_value(text, column)
        check_range(value, column)
    except ValueError as error:
        raise UsageError(f"{error}.") from None
    return value


def _number(text: str, column: ColumnSpec) -> float:
    if not number_readings(text) and (match := _NUMBER_AND_UNIT.fullmatch(text)):
        return read_number(match[1]) * _factor(match[2], column)
    return read_number(text)


def _factor(text: str, column: ColumnSpec) -> float:
    (rest, units), own = split_units(text), find_unit(column.unit or "")
    typed = units[0].measuring(own.dimension) if own and len(units) == 1 and not rest else None
    if not typed or not own:
        raise ValueError(f"{text!r} is not a unit of {column.name}; give a number alone")
    return typed.factor / own.factor
