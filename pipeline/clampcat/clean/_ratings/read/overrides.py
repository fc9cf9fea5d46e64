"""What a sidecar says about one table."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from clampcat._sidecar.model import ColumnOverride, Sidecar, TableOverride
from clampcat._vocabulary.labels import ATTRIBUTE
from clampcat._vocabulary.numbers import Style
from clampcat._vocabulary.units import find_unit
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.labels import mentions
from clampcat.clean._ratings.grid.outcome import Sign
from clampcat.clean._ratings.meaning.evidence import NAMED
from clampcat.extract import Table

T = TypeVar("T")


@dataclass(frozen=True)
class Settings:
    entries: tuple[TableOverride, ...]  # the most specific last
    series: tuple[str, ...]
    series_by_size_alone: bool  # then a table with a title of its own is probably not the one meant
    kind: str | None
    style: Style | None
    reader: str | None
    columns: tuple[ColumnOverride, ...]  # a later one wins
    ours: bool | None


def series_names(text: str | None) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, re.split(r",\s|[;•]", text or ""))))


def size_key(text: str) -> tuple[str, ...]:
    """Makes "6,35 x 16" and "6.35x16.0" equal."""
    parts = (re.sub(r"\s", "", part).replace(",", ".") for part in re.split("[xX×]", text))
    return tuple(part.rstrip("0").rstrip(".") if "." in part else part for part in parts)


def _matches(entry: TableOverride, table: Table, number: int, first_size: str | None) -> bool:
    if entry.page not in (None, table.page) or entry.number not in (None, number):
        return False
    if entry.first_size is None:
        return True
    wanted = size_key(entry.first_size)
    return first_size is not None and size_key(first_size)[: len(wanted)] == wanted


def settings_for(sidecar: Sidecar, table: Table, number: int, first_size: str | None) -> Settings:
    """Gather what applies to a table. The more specific entry wins, and of two alike the later."""
    matching = (entry for entry in sidecar.tables if _matches(entry, table, number, first_size))
    entries = tuple(sorted(matching, key=_specificity))
    layers = (*reversed(entries), sidecar)
    naming = next((entry for entry in reversed(entries) if entry.series), None)
    return Settings(
        entries,
        series_names(naming.series if naming else None),
        bool(naming and naming.first_size and naming.page is None and naming.number is None),
        _first(layer.kind for layer in layers),
        _first(layer.number_style for layer in layers),
        _first(layer.reader for layer in layers),
        tuple(_column_overrides([layer.columns for layer in reversed(layers)])),
        _first(layer.ours for layer in layers),
    )


def _first(values: Iterable[T | None]) -> T | None:
    return next((value for value in values if value is not None), None)


def _specificity(entry: TableOverride) -> tuple[bool, bool, int, int]:
    """A number fits one table, a page or a first size perhaps several."""
    keys = (entry.number, entry.page, entry.first_size)
    size_parts = len(size_key(entry.first_size)) if entry.first_size else 0
    is_own = entry.carried_from is None
    return is_own, entry.number is not None, sum(key is not None for key in keys), size_parts


def _column_overrides(layers: Sequence[tuple[ColumnOverride, ...]]) -> Iterator[ColumnOverride]:
    """The most specific last. A layer that places a meaning takes it from those before."""
    for at, layer in enumerate(layers):
        placed_later = {
            each.meaning for later in layers[at + 1 :] for each in later if each.meaning != ATTRIBUTE
        }
        for override in sorted(layer, key=_column_specificity):
            if override.meaning is None or override.meaning not in placed_later:
                yield override
            elif override.unit:
                yield override.model_copy(update={"meaning": None})


def _column_specificity(override: ColumnOverride) -> tuple[bool, bool, int]:
    return override.carried_from is None, override.position is not None, len(override.label or "")


def selects(override: ColumnOverride, column: Column) -> bool:
    by_label = override.label is None or mentions(column.label.text, override.label)
    return override.position in (None, column.position) and by_label


def with_overrides(column: Column, overrides: tuple[ColumnOverride, ...]) -> Column:
    """The column with the meaning and unit that the sidecar gives it."""
    for override in overrides:
        if not selects(override, column):
            continue
        if override.meaning:
            column = column.declared_as(override.meaning, Sign("sidecar", "it names the column", NAMED))
        if override.unit and (unit := find_unit(f"({override.unit})")):
            column = replace(column, unit=unit, pinned_unit=True, label=column.label.with_unit(unit))
    return column
