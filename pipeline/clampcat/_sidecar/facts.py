"""The names and values that a sidecar's `facts` may have."""

from clampcat._base.yaml import nearest
from clampcat._rulebook.definitions import RULES
from clampcat._rulebook.values import read_rows
from clampcat._schema.parts import SERIES
from clampcat._sidecar.values import check_range, read_value

_SERIES_FACTS = {c.name: c for c in SERIES.columns if c.name not in ("vendor", "series", "document")}


def check_fact_name(name: str) -> None:
    """Raises ValueError unless the name is a column of `series` or a design rule."""
    if name not in (known := [*_SERIES_FACTS, *RULES]):
        raise ValueError(f"{name!r} is no fact or rule; did you mean {nearest(name, known)!r}?")


def check_fact_value(name: str, text: str | None) -> None:
    """Raises ValueError unless the fact or rule can have this value. None takes a statement back."""
    if text is None:
        return
    if column := _SERIES_FACTS.get(name):
        value = read_value(text, column)
        check_range(value, column)
        if column.choices and value not in column.choices:
            raise ValueError(f"{name} is one of {', '.join(column.choices)}, not {text!r}")
    elif name in RULES:
        read_rows(RULES[name], text)
