"""What a sidecar says about one table."""

import re
from dataclasses import dataclass

from clampcat._sidecar.model import ColumnOverride, Sidecar, TableOverride
from clampcat._vocabulary.numbers import Style
from clampcat.extract import Table


@dataclass(frozen=True)
class Settings:
    entries: tuple[TableOverride, ...]
    series: tuple[str, ...]
    series_by_size_alone: bool  # then a table with a title of its own is probably not the one meant
    kind: str | None
    style: Style | None
    reader: str | None
    columns: tuple[ColumnOverride, ...]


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
    entries = tuple(entry for entry in sidecar.tables if _matches(entry, table, number, first_size))
    layers = (*reversed(entries), sidecar)
    naming = next((entry for entry in reversed(entries) if entry.series), None)
    return Settings(
        entries,
        series_names(naming.series if naming else None),
        bool(naming and naming.first_size and naming.page is None and naming.number is None),
        next((layer.kind for layer in layers if layer.kind), None),
        next((layer.number_style for layer in layers if layer.number_style), None),
        next((layer.reader for layer in layers if layer.reader), None),
        tuple(column for layer in reversed(layers) for column in layer.columns),
    )
