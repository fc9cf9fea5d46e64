"""Gives the columns of one series their meanings, the best evidence first."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from clampcat._vocabulary.labels import ATTRIBUTE, USUAL_LEAST, meanings
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.evidence import CLEAR, EQUALLY_GOOD, NAMED, SURE, Scores, claims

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
_THREADS = {"screws", "screw_size"}
_GROUP_WORDS = 2

# In points of evidence.
_CLEARLY_BETTER = 1.5
_IN_THE_TORQUES_GROUP = 2 * EQUALLY_GOOD
_MOST_FOR_ONE_COLUMN = 12  # so that a named column does not outweigh the table

Tie = tuple[str, list[Column]]  # columns equally good for a meaning


class _Offer(NamedTuple):
    score: float
    column: Column
    name: str


@dataclass
class Assignment:
    columns: dict[str, Column] = field(default_factory=dict)  # by meaning
    ties: list[Tie] = field(default_factory=list)
    score: float = 0.0


def best_meaning(scores: Scores) -> str:
    name = max(scores, key=lambda name: scores[name], default=ATTRIBUTE)
    return (
        name if name == ATTRIBUTE or scores[name] >= min(USUAL_LEAST, meanings()[name].least) else ATTRIBUTE
    )


def assign(scores: dict[Column, Scores]) -> Assignment:
    """A column that loses its best meaning takes only a close second, and a tie gives the meaning to none."""
    offers, result = _offers(scores), Assignment()
    closed: set[str] = set()
    for offer in offers:
        if offer.name in closed or not _is_free(offer, result.columns):
            continue
        closed |= _THREADS if offer.name in _THREADS else {offer.name}
        if rivals := [o.column for o in offers if _ties(offer, o, scores) and _is_free(o, result.columns)]:
            result.ties.append((offer.name, [offer.column, *rivals]))
            if offer.name != "torque_nm":  # without a torque there would be no rows to hold
                continue
        result.columns[offer.name] = offer.column
        result.score += min(offer.score, _MOST_FOR_ONE_COLUMN)
    for name in (*_not_of_the_screws(result), *_of_another_set(result.columns, scores)):
        result.columns.pop(name, None)
    return result


def _offers(scores: dict[Column, Scores]) -> list[_Offer]:
    # Of two sets of ratings, the one that gives the torque gives the rest too.
    torque = max(scores, key=lambda column: scores[column].get("torque_nm", -NAMED), default=None)
    group = _group(torque) if torque else []
    offers = [
        _Offer(score + _IN_THE_TORQUES_GROUP * bool(group and _group(column) == group), column, name)
        for column, found in scores.items()
        for name, score in found.items()
        if name != ATTRIBUTE and _is_close_to_best(name, found)
    ]
    return sorted(offers, key=lambda offer: (-offer.score, offer.column.position))


def _is_close_to_best(name: str, found: Scores) -> bool:
    meaning = meanings()[name]
    if found[name] < meaning.least:
        return False
    best = best_meaning(found)
    if best == "width_mm" and meaning.lettered:
        return found[name] >= SURE
    both_pressures = best != ATTRIBUTE and meanings()[best].dimension == meaning.dimension == "pressure"
    return found[name] >= max(found.values()) - (SURE if both_pressures else _CLEARLY_BETTER)


def _is_free(offer: _Offer, taken: dict[str, Column]) -> bool:
    """A column has one meaning, except that L1 stays L1 where it is also the overall width."""
    return all(
        "width_mm" in (name, offer.name) and (meanings()[name].lettered or meanings()[offer.name].lettered)
        for name, column in taken.items()
        if column is offer.column
    )


def _ties(offer: _Offer, other: _Offer, scores: dict[Column, Scores]) -> bool:
    if other.name != offer.name or other.column is offer.column or offer.name == "article_number":
        return False
    margin = _CLEARLY_BETTER if offer.name == "torque_nm" else EQUALLY_GOOD
    same_figures = other.column.values == offer.column.values
    is_its_best = best_meaning(scores[other.column]) == offer.name
    return offer.score - other.score < margin and is_its_best and not same_figures


def _group(column: Column) -> list[str]:
    """The start of its topmost label."""
    return column.label.group.text.split()[:_GROUP_WORDS]


def _not_of_the_screws(found: Assignment) -> Iterator[str]:
    # "8 x M6" has counted them already, and one count says nothing about two sizes of screws.
    if "screws" in found.columns or any(name in _THREADS for name, _ in found.ties):
        yield "screw_count"
    thread = found.columns.get("screw_size")
    if thread and "nut_size" in found.columns and not thread.label.has("screw"):
        yield "screw_size"  # it is the nut's


def _of_another_set(taken: dict[str, Column], scores: dict[Column, Scores]) -> list[str]:
    """The ratings that hold for another tightening torque than the table's torque does."""
    if "torque_nm" not in taken:
        return []
    spare = (column for column in scores if column not in taken.values())
    groups = [_group(c) for c in spare if claims(c.label).get("tightening_torque_nm", 0) >= CLEAR]
    others = [group for group in groups if group and group != _group(taken["torque_nm"])]
    return [name for name in CAPACITIES if name in taken and _group(taken[name]) in others]
