"""Finds a table's sizes: in columns of their own, or else in its rows' designations."""

import re
from dataclasses import replace
from typing import NamedTuple

from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.labels import Label, Wording
from clampcat.clean._ratings.meaning.candidates import Candidates, Known
from clampcat.clean._ratings.meaning.diameter_choices import INNER, DiameterChoices
from clampcat.clean._ratings.meaning.diameters import Diameters, choose_diameters
from clampcat.clean._ratings.meaning.relations import MOST_ROWS
from clampcat.clean._ratings.records.designations import size_from_designation

_LAST_NUMBER = re.compile(r"(?<![\d.,])(\d{1,3}(?:\.\d{1,2})?)\D{0,4}$")


class Sized(NamedTuple):
    columns: list[Column]  # with the one that was derived from the designations
    table: Candidates
    size: Diameters


def find_sizes(columns: list[Column], known: Known) -> Sized | None:
    found = _sized(columns, known)
    if found and set(found.size.chosen) != {INNER}:
        return found
    # An inertia of 1.8×10-4 is no size.
    names = [c for c in columns if c.form == "text" and all(u.dimension == "length" for u in c.printed_units)]
    if derived := size_from_designation([column for column in names if not column.label.has("inertia")]):
        return _sized([*columns, derived], known)
    return found or (_by_bore_in_name(columns, names[0], known) if names else None)


def _sized(columns: list[Column], known: Known) -> Sized | None:
    table = Candidates.of(columns, known)
    size = choose_diameters(table)
    return Sized(columns, table, size) if size else None


def _by_bore_in_name(columns: list[Column], names: Column, known: Known) -> Sized | None:
    """The 20 of "AB-K-20" is d only if F = 2M/d bears that out."""
    bores = replace(names.taking(_LAST_NUMBER), label=Label(Wording(names.label.text, symbols=("d",))))
    found = _sized([*columns, bores], known) if bores.form == "number" else None
    return found if found and DiameterChoices(found.table).fit(bores) >= MOST_ROWS else None
