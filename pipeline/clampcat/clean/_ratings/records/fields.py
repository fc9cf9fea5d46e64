"""A line's cells as the typed values of a rating."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clampcat._vocabulary.numbers import Number
from clampcat.clean._ratings.records.printed_rows import Entry

KEY_COLUMNS = ("inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm")
_TARGETS = {"size": "inner_diameter_mm", "screws": "screw_size"}
_GREATEST_COUNT = 1e9  # so that it fits the catalog's integers
_IN_NEWTONS = ("preload_n", "clamping_force_n")


class Field(NamedTuple):
    """`value` is None if the cell cannot be read as that column."""

    name: str
    value: float | str | None
    number: Number | None = None
    unit: str | None = None


def main_column(meaning: str) -> str:
    return _TARGETS.get(meaning, meaning)


def read_fields(meaning: str, entry: Entry) -> Iterable[Field]:
    """One cell may fill several columns, as "20 x 47" and "8 x M6" do."""
    if meaning == "size":
        return [
            _measure(name, entry, part) if entry.value.form == "size" else Field(name, None)
            for part, name in enumerate(("inner_diameter_mm", "outer_diameter_mm"))
        ]
    if meaning in ("screws", "screw_size"):
        return _screw_fields(entry)
    if meaning in ("nut_size", "screw_class", "article_number"):
        return [Field(meaning, _text(meaning, entry) or None)]
    if entry.value.form != "number":
        return [Field(meaning, None)]
    return [_count(entry) if meaning == "screw_count" else _measure(meaning, entry)]


def _text(meaning: str, entry: Entry) -> str:
    value = entry.value
    if meaning == "article_number":
        return value.parts[0] if value.form == "text" else " ".join(entry.cell.text.split())
    if meaning == "screw_class":
        return " ".join(value.parts).replace(",", ".")
    return "x".join(filter(None, value.parts[1:])) if value.form == "thread" else " ".join(value.parts)


def _count(entry: Entry) -> Field:
    count = entry.number()
    whole = count and count.value.is_integer() and abs(count.value) < _GREATEST_COUNT
    return Field("screw_count", int(count.value) if count and whole else None, count)


def _measure(name: str, entry: Entry, part: int = 0) -> Field:
    number = entry.number(part)
    if number and name in _IN_NEWTONS:
        number = number.scaled(1000)
    unit = entry.column.unit_of(entry.value, entry.value.parts[part])
    return Field(name, number.value if number else None, number, unit.symbol if unit else None)


def _screw_fields(entry: Entry) -> Iterator[Field]:
    value = entry.value
    if value.form == "number":  # the M stands in the label
        yield Field("screw_size", "M" + value.parts[0].replace(",", "."))
    elif value.form not in ("screws", "thread"):
        yield Field("screw_size", None)
    else:
        count, thread, length = value.parts
        yield Field("screw_size", thread)
        if count:
            yield Field("screw_count", int(count), Number(int(count), 1))
        if length and thread.startswith("M"):
            yield Field("screw_length_mm", float(length), Number(float(length), 1), "mm")
