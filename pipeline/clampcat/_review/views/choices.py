"""What the lists in the forms offer."""

from typing import Any, get_args

from clampcat._inspect.words import column_words, unit_of
from clampcat._rulebook.definitions import RULES
from clampcat._schema.parts import KINDS, SERIES
from clampcat._schema.spec import ColumnSpec
from clampcat._sidecar.model import NumberStyle
from clampcat._sidecar.values import CORRECTABLE, printed_columns
from clampcat._vocabulary.labels import meanings
from clampcat._vocabulary.units import units_of

_NO_FACTS = ("vendor", "series", "document")


def choices() -> dict[str, Any]:
    dimensions = {name: meaning.dimension for name, meaning in meanings().items()}
    facts = {column.name: _fact(column) for column in SERIES.columns if column.name not in _NO_FACTS}
    rules = {
        rule.name: {"about": rule.says.format("…"), "choices": rule.choices, "rule": True}
        for rule in RULES.values()
    }
    return {
        "columns": {name: [column_words(name), unit_of(name)] for name in (*dimensions, *CORRECTABLE)},
        "correctable": list(printed_columns("ratings")),
        "meanings": dimensions,
        "units": {each: [unit.symbol for unit in units_of(each)] for each in dimensions.values() if each},
        "kinds": KINDS,
        "number_styles": get_args(NumberStyle),
        "facts": facts | {name: rule for name, rule in rules.items() if name not in facts},
    }


def _fact(column: ColumnSpec) -> dict[str, Any]:
    return {
        "about": column.description,
        "choices": ("true", "false") if column.type == "boolean" else column.choices,
    }
