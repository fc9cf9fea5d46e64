"""Finds the copies of a table's columns that stand side by side."""

from itertools import pairwise

from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.evidence import LIKELY, claims
from clampcat.clean._ratings.meaning.second_units import differ_in_unit_and_figures

_FEWEST_COLUMNS = 3  # of one copy


def same_label(first: Column, second: Column) -> bool:
    a, b = first.label.own, second.label.own
    alike = (a.symbols, a.concepts, a.units) == (b.symbols, b.concepts, b.units)
    return alike and bool(a.symbols or a.concepts) and first.form == second.form


def _starts_again(left: list[Column], right: list[Column]) -> bool:
    """Under the same label, or as a table of metric sizes beside one of inch sizes."""
    first, other = left[0], right[0]
    if same_label(first, other):
        return True
    if not first.label.own.symbols or first.label.own.symbols != other.label.own.symbols:
        return False
    rated = (any(claims(c.label).get("torque_nm", 0) >= LIKELY for c in side) for side in (left, right))
    return all(rated) and differ_in_unit_and_figures(first, other)


def side_by_side(columns: list[Column]) -> list[list[Column]]:
    """Splits the table wherever its first column starts again."""
    first = next((k for k, column in enumerate(columns) if column.form != "mark"), 0)
    claimed = claims(columns[first].label)
    is_key = columns[first].form == "size" or {"inner_diameter_mm", "article_number"} & claimed.keys()
    starts = [0]
    for k in range(first + _FEWEST_COLUMNS, len(columns) - _FEWEST_COLUMNS + 1):
        if is_key and k - starts[-1] >= _FEWEST_COLUMNS and _starts_again(columns[first:k], columns[k:]):
            starts.append(k - 1 if first and columns[k - 1].form == "mark" else k)
    return [columns[start:end] for start, end in pairwise([*starts, len(columns)])]
