"""Shares the columns out. A table that rates several series or shafts has a block of columns for each."""

from dataclasses import dataclass

from clampcat._base.identity import name_key
from clampcat._vocabulary.labels import ATTRIBUTE
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.assign import CAPACITIES, Tie, assign, best_meaning
from clampcat.clean._ratings.meaning.diameter_choices import SHAFT
from clampcat.clean._ratings.meaning.diameters import Diameters
from clampcat.clean._ratings.meaning.evidence import CLEAR, Scores, claims
from clampcat.clean._ratings.meaning.shaft_pairs import in_order_of_torques
from clampcat.clean._ratings.meaning.side_by_side import same_label


@dataclass(frozen=True)
class ColumnBlock:
    series: str | None
    columns: dict[str, Column]  # by meaning
    attributes: list[Column]
    marks: list[Column]
    ties: list[Tie]
    score: float
    relations: tuple[str, ...] = ()  # those that its figures satisfy, once its units are settled


def split_blocks(
    columns: list[Column], scores: dict[Column, Scores], size: Diameters, names: list[str]
) -> list[ColumnBlock]:
    """`scores` has every column that is no diameter, mark or second unit."""
    best = {column: best_meaning(scores.get(column, {})) for column in columns}
    torques = [column for column in scores if best[column] == "torque_nm"]
    lengths = (
        [column for column in scores if _may_be_length(column, best[column])] if len(torques) > 1 else []
    )
    copies = {name: _copies(key, name, lengths) for name, key in size.chosen.items()}
    series = _series_of_blocks(len(torques), names, len(copies.get(SHAFT, ())))
    if len(series) > 1 and not any(series) and [n for n in copies if len(copies[n]) > 1] == [SHAFT]:
        copies[SHAFT] = in_order_of_torques(copies[SHAFT], torques)
    keys = [_keys(k, len(series), copies, size) for k in range(len(series))]
    rest = {c: name for c, name in best.items() if not any(c in each.values() for each in keys)}
    owners = {column: _owners(column, rest, series, torques) for column in rest}
    return [
        _block(name, keys[k], {column: scores.get(column, {}) for column in rest if k in owners[column]})
        for k, name in enumerate(series)
    ]


def _copies(key: Column, name: str, lengths: list[Column]) -> list[Column]:
    return sorted([key, *(c for c in lengths if _repeats(c, key, name))], key=lambda column: column.position)


def _keys(k: int, count: int, copies: dict[str, list[Column]], size: Diameters) -> dict[str, Column]:
    """The diameters of one block: its own copy if each block has one, else the table's."""
    return {name: found[k] if len(found) == count else size.chosen[name] for name, found in copies.items()}


def _series_of_blocks(torques: int, names: list[str], shafts: int) -> list[str | None]:
    if torques > 1 and len(names) == torques:
        return list(names)
    return [None] * (torques if torques > 1 and shafts == torques else 1)


def _block(series: str | None, keys: dict[str, Column], scores: dict[Column, Scores]) -> ColumnBlock:
    marks = [column for column in scores if column.form == "mark"]
    found = assign({column: scores[column] for column in scores if column not in marks})
    attributes = [column for column in scores if column not in marks and column not in found.columns.values()]
    return ColumnBlock(series, keys | found.columns, attributes, marks, found.ties, found.score)


def _may_be_length(column: Column, best: str) -> bool:
    """The label of a torque may name the shaft that it holds for."""
    in_length_unit = all(unit.dimension == "length" for unit in column.printed_units)
    return in_length_unit and best not in ("torque_nm", "axial_force_kn")


def _repeats(column: Column, key: Column, name: str) -> bool:
    """Shafts side by side may differ in their labels, as "min" and "max" do."""
    claimed = claims(column.label).get(name, 0)
    is_shaft = name == SHAFT and column.form == "number" and claimed >= CLEAR
    return is_shaft or (claimed > 0 and same_label(column, key))


def _owners(
    column: Column, best: dict[Column, str], series: list[str | None], torques: list[Column]
) -> list[int]:
    """The blocks that a column belongs to."""
    everyone, name = list(range(len(series))), best[column]
    if len(series) == 1 or (column.form == "mark" and column.position == 1):
        return everyone
    if tagged := _tagged(column, series):
        return tagged
    if column.form == "mark":
        return [k for k in everyone if torques[k].position > column.position][:1] or everyone[-1:]
    alike = [c for c in best if best[c] == name and (name != ATTRIBUTE or c.label.own == column.label.own)]
    if len(alike) == len(series):
        return [alike.index(column)]
    return [_nearest_torque(column, best, torques)] if name in CAPACITIES else everyone


def _tagged(column: Column, series: list[str | None]) -> list[int]:
    named = {name_key(name) for name in column.label.own.series or column.label.group.series}
    return [k for k, name in enumerate(series) if name and name_key(name) in named]


def _nearest_torque(column: Column, best: dict[Column, str], torques: list[Column]) -> int:
    """Each block starts as many columns before its torque as the first one does."""
    lead = sum(name in CAPACITIES and other.position < torques[0].position for other, name in best.items())
    return max(
        (k for k, torque in enumerate(torques) if torque.position - lead <= column.position), default=0
    )
