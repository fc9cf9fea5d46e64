"""What differs between two catalogs, the dangerous changes first."""

from collections import Counter
from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._inspect.authors import Author, Authors
from clampcat._inspect.fact_changes import FACT_TABLES, FactChange, compare_facts
from clampcat._inspect.renamed import new_name
from clampcat._inspect.words import Row, series_name
from clampcat._schema.arrow import Tables
from clampcat._sidecar.values import Value, printed_columns, read_value_or, same_value
from clampcat.validate import moving_together

ChangeKind = Literal["lowered", "held", "removed", "changed", "released", "added"]
KINDS: tuple[ChangeKind, ...] = get_args(ChangeKind)
NEEDED_TABLES = ("ratings", "held_ratings", "hub_factors", "corrections", "documents", *FACT_TABLES)

_ROW_TABLES = NEEDED_TABLES[:3]
_RATINGS = ("torque_nm", "axial_force_kn", "bending_moment_nm", "residual_torque_nm")
_COMPARED = (*_RATINGS, "kind", *(name for name in printed_columns("ratings") if name not in _RATINGS))
_COMPARED_FACTORS = tuple(printed_columns("hub_factors"))
# A loss is loud from a fifth of a series, if that is more than a stray part or two.
_LOUD_SHARE, _LOUD_COUNT = 0.2, 3

Corrected = dict[tuple[str, str], str | None]  # what each corrected cell prints, by row id and column


class ValueChange(NamedTuple):
    column: str
    old: Value
    new: Value
    corrected: bool  # the new value is a steward's
    by: Author

    @property
    def drop(self) -> float:
        """The share by which a rating fell; one that is no longer printed has lost all."""
        if self.column not in _RATINGS or not isinstance(self.old, int | float) or self.old <= 0:
            return 0
        return max(0, 1 - float(self.new or 0) / self.old)


@dataclass(frozen=True)
class Change:
    kind: ChangeKind
    row: Row  # the new row, or the old one if it is removed
    by: Author
    values: tuple[ValueChange, ...] = ()


@dataclass(frozen=True)
class Diff:
    changes: list[Change]
    losses: list[str]
    facts: list[FactChange]

    def counts(self) -> dict[ChangeKind, int]:
        counts = Counter(change.kind for change in self.changes)
        return {kind: counts[kind] for kind in KINDS}


def compare(old: Tables, new: Tables) -> Diff:
    """Compares parts, hub factors and facts. A row that only moved is unchanged."""
    unchanged = {name: _unchanged(name, old[name], new[name]) for name in _ROW_TABLES}
    before, after = _rows(old, unchanged), _rows(new, unchanged)
    successors = _successors(old, new, before, after)
    authors, corrected = Authors(old, new), (_corrected(old, before), _corrected(new, after))
    changes, lost = [], []
    for row_id, row in before.items():
        now = after.pop(successors.get(row_id, row_id), None)
        if change := _change(
            row, now, authors.of(row["document"], now["document"] if now else None), corrected
        ):
            changes.append(change)
            if _is_lost(row, change):
                lost.append(row)
    changes += [Change("added", row, authors.of(None, row["document"])) for row in after.values()]
    return Diff(
        sorted(changes, key=_rank), _losses(old, lost, list(after.values())), compare_facts(old, new, authors)
    )


def _unchanged(name: str, old: pa.Table, new: pa.Table) -> pa.Array:
    """The ids of the rows that are exactly as they were. Most are, and Arrow finds them far sooner."""
    places = pc.index_in(old["row_id"], value_set=new["row_id"].combine_chunks())
    same = pc.and_(pc.is_valid(places), pc.equal(_is_held(old), _is_held(new).take(places)))
    for column in _COMPARED_FACTORS if name == "hub_factors" else _COMPARED:
        was, now = old[column], new[column].take(places)
        same = pc.and_(same, pc.coalesce(pc.equal(was, now), pc.and_(pc.is_null(was), pc.is_null(now))))
    return old["row_id"].filter(same).combine_chunks()


def _is_held(table: pa.Table) -> pa.ChunkedArray:
    return pc.equal(table["status"], "error")


def _rows(tables: Tables, left_out: dict[str, pa.Array]) -> dict[str, Row]:
    return {
        row["row_id"]: row
        for name, ids in left_out.items()
        for row in tables[name].filter(pc.invert(pc.is_in(tables[name]["row_id"], ids))).to_pylist()
    }


def _applied(tables: Tables) -> list[Row]:
    return [correction for correction in tables["corrections"].to_pylist() if correction["applied"]]


def _successors(old: Tables, new: Tables, before: dict[str, Row], after: dict[str, Row]) -> dict[str, str]:
    """A row whose key was corrected, or is no longer, has another id but is the same part."""
    now_called = {c["printed_row_id"]: c["row_id"] for c in _applied(new)}
    printed_as = {c["row_id"]: c["printed_row_id"] for c in _applied(old)}
    successors = {}
    for row_id in before.keys() - after.keys():
        printed = printed_as.get(row_id, row_id)
        if (successor := now_called.get(printed, printed)) not in before:
            successors[row_id] = successor
    return successors


def _corrected(tables: Tables, rows: dict[str, Row]) -> Corrected:
    return {
        (record["row_id"], column): record["old_value"]
        for record in _applied(tables)
        for column in moving_together(rows.get(record["row_id"], {}), record["column_name"])
    }


def _change(old: Row, new: Row | None, by: Author, corrected: tuple[Corrected, Corrected]) -> Change | None:
    if new is None:
        return Change("removed", old, by)
    values = tuple(
        _value_change(name, (old, new), by, corrected)
        for name in (_COMPARED_FACTORS if "k" in new else _COMPARED)
        if old.get(name) != new.get(name) and not same_value(old.get(name), new.get(name))
    )
    if values and all(value.by == "steward" for value in values):
        by = "steward"
    was_held, is_held = old["status"] == "error", new["status"] == "error"
    if was_held != is_held:
        return Change("held" if is_held else "released", new, by, values)
    if not values:
        return None
    return Change("lowered" if any(value.drop for value in values) else "changed", new, by, values)


def _value_change(
    column: str, rows: tuple[Row, Row], by: Author, corrected: tuple[Corrected, Corrected]
) -> ValueChange:
    """A change is the steward's if the cell is corrected on either side and prints what it did."""
    keys = [(row["row_id"], column) for row in rows]
    was, now = (
        read_value_or(None, cells[key], column) if key in cells else row.get(column)
        for row, key, cells in zip(rows, keys, corrected, strict=True)
    )
    if (keys[0] in corrected[0] or keys[1] in corrected[1]) and (by != "vendor" or same_value(was, now)):
        by = "steward"
    return ValueChange(column, rows[0].get(column), rows[1].get(column), keys[1] in corrected[1], by)


def _rank(change: Change) -> tuple[object, ...]:
    row = change.row
    drop = max((value.drop for value in change.values), default=0) if change.kind == "lowered" else 0
    size = [row.get(name) or 0 for name in ("inner_diameter_mm", "shaft_diameter_mm")]
    return KINDS.index(change.kind), -drop, series_name(row), size, row["row_id"]


def _is_lost(old: Row, change: Change) -> bool:
    """Whether an engineer could choose the part before and cannot now."""
    no_torque = any(value.column == "torque_nm" and value.new is None for value in change.values)
    return old["status"] != "error" and (change.kind in ("removed", "held") or no_torque)


def _losses(old: Tables, lost: list[Row], added: list[Row]) -> list[str]:
    if not lost:
        return []
    ratings = old["ratings"].select(["vendor", "series", "status"])
    affected = pa.array({row.get("series") for row in lost}, pa.string())
    named = ratings.filter(pc.is_in(ratings["series"], affected)), old["hub_factors"]
    totals = Counter(
        series_name(row) for rows in named for row in rows.to_pylist() if row["status"] != "error"
    )
    sentences = []
    for name, count in sorted(Counter(map(series_name, lost)).items()):
        total = totals[name]
        if count == total:
            renamed = new_name((row for row in lost if series_name(row) == name), added)
            sentences.append(f"{name} has lost all of its published rows ({total:,}).{renamed}")
        elif count >= total / 2 or (count >= _LOUD_COUNT and count >= _LOUD_SHARE * total):
            sentences.append(
                f"{name} has lost {count:,} of its {total:,} published rows ({count / total:.0%})."
            )
    return sentences
