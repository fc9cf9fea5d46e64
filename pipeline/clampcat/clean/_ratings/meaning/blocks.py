"""Gives each column a meaning. A table that rates several series has a block of columns for each."""

from dataclasses import dataclass, field

from clampcat._base.identity import name_key
from clampcat._vocabulary.labels import ATTRIBUTE, meanings
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.diameters import Diameters
from clampcat.clean._ratings.meaning.evidence import NAMED, Scores, claims
from clampcat.clean._ratings.meaning.side_by_side import same_label

KEYS = ("size", "inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm")
# These describe what one series carries, and are never shared between two.
CAPACITIES = (
    "torque_nm",
    "axial_force_kn",
    "bending_moment_nm",
    "residual_torque_nm",
    "shaft_pressure_mpa",
    "hub_pressure_mpa",
    "shaft_pressure_bending_mpa",
    "hub_pressure_bending_mpa",
)
_EQUALLY_GOOD = 0.25
_CLEARLY_BETTER = 1.5


@dataclass
class ColumnBlock:
    series: str | None
    columns: dict[str, Column] = field(default_factory=dict)  # by meaning
    attributes: list[Column] = field(default_factory=list)
    marks: list[Column] = field(default_factory=list)
    ties: list[tuple[str, list[Column]]] = field(default_factory=list)  # columns equally good for a meaning
    score: float = 0.0


def _best(scores: Scores) -> str:
    name = max(scores, key=lambda name: scores[name], default=ATTRIBUTE)
    return name if name == ATTRIBUTE or scores[name] >= min(2.5, meanings()[name].least) else ATTRIBUTE


def torque_columns(scores: dict[Column, Scores]) -> list[Column]:
    return [column for column in scores if _best(scores[column]) == "torque_nm"]


def split_blocks(
    columns: list[Column], scores: dict[Column, Scores], size: Diameters, names: list[str]
) -> list[ColumnBlock]:
    """`scores` has every column that is no diameter, mark or second unit."""
    torques = torque_columns(scores)
    others = scores if len(torques) > 1 else {}
    keys = {
        name: [c for c in columns if c is column or (c in others and _repeats(c, column, name))]
        for name, column in size.chosen.items()
    }
    several_shafts = len(torques) > 1 and len(keys.get("shaft_diameter_mm", ())) == len(torques)
    if len(torques) > 1 and len(names) == len(torques):
        blocks = [ColumnBlock(name) for name in names]
    else:
        blocks = [ColumnBlock(None) for _ in (torques if several_shafts else [None])]
    for name, twins in keys.items():
        for k, block in enumerate(blocks):
            block.columns[name] = twins[k] if len(twins) == len(blocks) else size.chosen[name]
    taken = {column for block in blocks for column in block.columns.values()}
    rest = {column: scores.get(column, {}) for column in columns if column not in taken}
    owners = _owners(rest, blocks, torques) if len(blocks) > 1 else {column: [0] for column in rest}
    for k, block in enumerate(blocks):
        mine = {column: rest[column] for column in rest if k in owners[column]}
        block.marks = [column for column in mine if column.form == "mark"]
        _assign(block, {column: found for column, found in mine.items() if column.form != "mark"})
    return blocks


def _repeats(column: Column, key: Column, name: str) -> bool:
    """Shafts side by side may differ in their labels, as "min" and "max" do."""
    claimed = claims(column.label).get(name, 0)
    is_shaft = name == "shaft_diameter_mm" and column.form == "number" and claimed >= 4
    return is_shaft or (claimed > 0 and same_label(column, key))


def _owners(
    scores: dict[Column, Scores], blocks: list[ColumnBlock], torques: list[Column]
) -> dict[Column, list[int]]:
    """The blocks that each column belongs to."""
    everyone = list(range(len(blocks)))
    best = {column: _best(found) for column, found in scores.items()}
    lead = sum(best[c] in CAPACITIES and c.position < torques[0].position for c in scores)
    owners = {}
    for column, name in best.items():
        alike = [
            c for c in scores if best[c] == name and (name != ATTRIBUTE or c.label.own == column.label.own)
        ]
        tagged = _tagged(column, blocks)
        if column.form == "mark":
            following = [k for k, torque in enumerate(torques) if torque.position > column.position]
            owners[column] = everyone if column.position == 1 else tagged or following[:1] or everyone[-1:]
        elif tagged:
            owners[column] = tagged
        elif len(alike) == len(blocks):
            owners[column] = [alike.index(column)]
        elif name in CAPACITIES:
            owners[column] = [
                max((k for k in everyone if torques[k].position - lead <= column.position), default=0)
            ]
        else:
            owners[column] = everyone
    return owners


def _tagged(column: Column, blocks: list[ColumnBlock]) -> list[int]:
    named = {name_key(name) for name in column.label.own.series or column.label.group.series}
    return [k for k, block in enumerate(blocks) if block.series and name_key(block.series) in named]


def _assign(block: ColumnBlock, scores: dict[Column, Scores]) -> None:
    """The best evidence goes first. A column that loses its best meaning takes only a close second."""
    # Of two sets of ratings, the one that gives the torque gives the rest too.
    torque = max(scores, key=lambda column: scores[column].get("torque_nm", -NAMED), default=None)
    group = _group(torque) if torque else []
    offers = [
        (
            score + 2 * _EQUALLY_GOOD * bool(group and _group(column) == group),
            column,
            name,
        )
        for column, found in scores.items()
        for name, score in found.items()
        if name != ATTRIBUTE and name not in KEYS and _is_offer(name, score, found)
    ]
    offers.sort(key=lambda offer: (-offer[0], offer[1].position))
    free = set(scores)
    closed: set[str] = set()
    for score, column, name in offers:
        if column not in free or name in closed:
            continue
        closed |= {name, *(("screws", "screw_size") if name in ("screws", "screw_size") else ())}
        margin = _CLEARLY_BETTER if name == "torque_nm" else _EQUALLY_GOOD
        rivals = [
            other
            for theirs, other, same in offers
            if same == name and other in free and other is not column and score - theirs < margin
            if other.texts() != column.texts() or column.form != "number"
            if _best(scores[other]) == name
        ]
        if rivals and name != "article_number":
            block.ties.append((name, [column, *rivals]))
            if name != "torque_nm":
                continue
        block.columns[name] = column
        block.score += min(score, 12)
        free.remove(column)
    if "screws" in block.columns and "screw_count" in block.columns:  # "8 x M6" has counted them already
        free.add(block.columns.pop("screw_count"))
    _drop_second_set(block, free)
    block.attributes = [column for column in scores if column in free]


def _group(column: Column) -> list[str]:
    """The start of its topmost label."""
    return column.label.group.text.split()[:2]


def _drop_second_set(block: ColumnBlock, free: set[Column]) -> None:
    """Ratings that hold for another tightening torque must not stand beside this one's."""
    torque = block.columns.get("torque_nm")
    others = [_group(c) for c in free if claims(c.label).get("tightening_torque_nm", 0) >= 4 and _group(c)]
    for name in CAPACITIES:
        column = block.columns.get(name)
        if torque and column and _group(column) in others and _group(column) != _group(torque):
            free.add(block.columns.pop(name))


def _is_offer(name: str, score: float, found: Scores) -> bool:
    if score < meanings()[name].least:
        return False
    best = _best(found)
    both_pressures = (
        best != ATTRIBUTE and meanings()[best].dimension == meanings()[name].dimension == "pressure"
    )
    return score >= max(found.values()) - (NAMED / 10 if both_pressures else _CLEARLY_BETTER)
