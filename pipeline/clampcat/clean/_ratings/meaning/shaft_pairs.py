"""Which shaft a torque holds for, where a row prints more than one."""

from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.assign import Tie
from clampcat.clean._ratings.meaning.candidates import Candidates
from clampcat.clean._ratings.meaning.diameter_choices import INNER, SHAFT
from clampcat.clean._ratings.meaning.evidence import CLEAR, claims
from clampcat.clean._ratings.meaning.load_rules import FORCE, TORQUE
from clampcat.clean._ratings.meaning.relations import (
    MOST_ROWS,
    Band,
    axial_fit,
    axial_ratios,
    ratios,
    sample_rows,
)

_SHAFTS_OF_ONE_SIZE = Band(0.6, 1.67)  # one over the other
_FIT_BY_CHANCE = 0.5  # share of the rows


def in_order_of_torques(shafts: list[Column], torques: list[Column]) -> list[Column]:
    """The shafts of one size, turned round if they run against the torques: the greatest carries most."""
    rows = sample_rows([*shafts, *torques])
    ends = (column.figures(rows) for column in (shafts[0], shafts[-1], torques[0], torques[-1]))
    against = [(b - a) * (n - m) < 0 for a, b, m, n in zip(*ends, strict=True) if a and b and m and n]
    return shafts[::-1] if against and sum(against) >= MOST_ROWS * len(against) else shafts


def rival_shafts(table: Candidates, named: dict[str, Column], spare: list[Column]) -> Tie | None:
    """All columns that the torque may hold for, unless F = 2M/d or a sidecar tells them apart."""
    name = SHAFT if SHAFT in named else INNER
    shaft = named.get(name)
    if shaft is None or shaft.declared or TORQUE not in named:
        return None
    rivals = [
        column
        for column in spare
        if _is_labelled_alike(column, shaft, name)
        and _is_of_the_same_size(table, column, shaft)
        and _fit(table, named, shaft) <= max(_fit(table, named, column), _FIT_BY_CHANCE)
    ]
    return (name, [shaft, *rivals]) if rivals else None


def _is_labelled_alike(column: Column, shaft: Column, name: str) -> bool:
    if column.form != "number" or column.declared:
        return False
    if name == INNER:
        one_is_least = column.label.has("least") != shaft.label.has("least")
        return one_is_least and column.label.own.symbols == shaft.label.own.symbols != ()
    under_its_label = column.position == shaft.position + 1 and not column.label.own.text
    return under_its_label or claims(column.label).get(SHAFT, 0) >= CLEAR


def _is_of_the_same_size(table: Candidates, column: Column, shaft: Column) -> bool:
    found = ratios(table.figures(column, SHAFT), table.figures(shaft, SHAFT))
    return _SHAFTS_OF_ONE_SIZE.share(found) >= MOST_ROWS and set(found) != {1}


def _fit(table: Candidates, named: dict[str, Column], shaft: Column) -> float:
    if FORCE not in named:
        return 0
    torque, force = (table.figures(named[name], name) for name in (TORQUE, FORCE))
    return axial_fit(axial_ratios(torque, force, table.figures(shaft, SHAFT)))
