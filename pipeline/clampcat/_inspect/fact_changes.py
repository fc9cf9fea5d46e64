"""What differs between two catalogs' series facts, design rules and materials."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from clampcat._inspect.authors import Author, Authors
from clampcat._inspect.words import Row, figure, series_name
from clampcat._schema import TABLES
from clampcat._schema.arrow import Tables

FACT_TABLES = ("series", "design_rules", "materials")

_SERIES_FACTS = [
    name for name in TABLES["series"].names if name not in ("vendor", "series", "kind", "document")
]


class FactChange(NamedTuple):
    subject: str  # a series, or a vendor's materials
    fact: str
    old: str | None
    new: str | None
    by: Author


Statement = tuple[str, str, str, str | None]  # subject, fact, value, document


def compare_facts(old: Tables, new: Tables, authors: Authors) -> list[FactChange]:
    """A series or vendor that only one catalog has shows in its parts, and not here again."""
    changes = []
    for name, statements in zip(FACT_TABLES, (_series_facts, _rules, _materials), strict=True):
        subjects = _subjects(name, old) & _subjects(name, new)
        before, after = (_by_fact(statements, tables[name].to_pylist()) for tables in (old, new))
        for key in sorted(key for key in before.keys() | after.keys() if key[0] in subjects):
            (was, old_document), (now, new_document) = (
                side.get(key, (None, None)) for side in (before, after)
            )
            if was != now:
                changes.append(FactChange(*key, was, now, authors.of(old_document, new_document)))
    return changes


def _subjects(name: str, tables: Tables) -> set[str]:
    if name == "materials":
        return {_materials_of(row) for row in tables["documents"].to_pylist()}
    # A catalog from before there were design rules has none, which is no change of any.
    return {series_name(row) for row in tables[name].select(["vendor", "series"]).to_pylist()}


def _by_fact(
    statements: Callable[[Row], Iterator[Statement]], rows: list[Row]
) -> dict[tuple[str, str], tuple[str, str | None]]:
    values: dict[tuple[str, str], dict[str, str | None]] = defaultdict(dict)
    for row in rows:
        for subject, fact, value, document in statements(row):
            values[subject, fact][value] = document
    return {key: (", ".join(sorted(found)), next(iter(found.values()))) for key, found in values.items()}


def _series_facts(row: Row) -> Iterator[Statement]:
    for fact in _SERIES_FACTS:
        if row[fact] is not None:
            yield series_name(row), fact, figure(row[fact]), row["document"]


def _rules(row: Row) -> Iterator[Statement]:
    if row["origin"] in ("sidecar", "document") and row["rule"] not in _SERIES_FACTS:
        screws = f", class {row['screw_class']}" if row["screw_class"] else ""
        value = row["text_value"] or figure(row["value"])
        yield series_name(row), row["rule"] + _diameters(row) + screws, value, row["document"]


def _materials(row: Row) -> Iterator[Statement]:
    ends = filter(None, (row["yield_strength_mpa"], row["max_yield_strength_mpa"]))
    strength = " to ".join(map(figure, ends)) + " MPa"
    yield _materials_of(row), row["material"] + _diameters(row), strength, row["document"]


def _materials_of(row: Row) -> str:
    return f"{row['vendor']} materials" if row["vendor"] else "materials"


def _diameters(row: Row) -> str:
    low, high = row["min_diameter_mm"], row["max_diameter_mm"]
    ends = [f"over {figure(low)}" if low else "", f"up to {figure(high)}" if high else ""]
    return f", {' '.join(filter(None, ends))} mm" if low or high else ""
