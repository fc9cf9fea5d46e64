"""What the look of a column's values allows its label to be: their form, and how they run down the table."""

import re
from collections import Counter, defaultdict
from itertools import pairwise
from math import log
from statistics import fmean
from typing import NamedTuple

from clampcat._vocabulary.labels import meanings
from clampcat.extract._text.copied.values import Grid, Row, Value, trend

_MOST_SCREWS = 99
_LEAST_ROWS_FOR_A_TREND = 4
# Growth is the logarithm of the last rows' values over the first rows'.
_LEAST_BORE_GROWTH = log(1.3)
_LEAST_TORQUE_GROWTH, _MOST_LENGTH_GROWTH, _MOST_PRESSURE_GROWTH = 0.9, 1.5, 0.8  # in growths of the bore
_GROWTH_SLACK = log(1.25)
_ALIKE, _NEARLY_AN_INCH = log(1.02), log(8)
_LEAST_RISING_SHARE = 0.7
_LEAST_SHARE_BY_THREAD = 0.6
_ARTICLE_NUMBER = re.compile("[0-9]{7,}")
_TEXT_MEANINGS = {"code": {"article_number", "nut_size"}, "word": {"article_number", "series"}}


class ValueColumn(NamedTuple):
    form: str
    possible: frozenset[str]  # meanings
    first_figures: bool


def describe_columns(grid: Grid) -> list[ValueColumn]:
    columns = [list(column) for column in zip(*grid, strict=True)]
    forms = list(map(_form, columns))
    first = next((col for col, form in enumerate(forms) if form in ("number", "size")), 0)
    threads = next((columns[col] for col, form in enumerate(forms) if form in ("thread", "screws")), None)
    described = []
    for col, form in enumerate(forms):
        possible = _of_form(form) - ({"inner_diameter_mm"} if col > first + 1 else set())
        if form == "number":
            possible -= _ruled_out_beside(columns[col], _filled(columns[first]), threads)
        described.append(ValueColumn(form, frozenset(possible), col == first))
    return described


def _filled(column: Row) -> list[Value]:
    return [value for value in column if value and value.form != "dash"]


def _form(column: Row) -> str:
    values = _filled(column)
    if values and all(_ARTICLE_NUMBER.fullmatch(value.text) for value in values):
        return "code"
    return next((form for form, _ in Counter(value.form for value in values).most_common(1)), "number")


def _of_form(form: str) -> set[str]:
    return _TEXT_MEANINGS.get(form) or {name for name, meaning in meanings().items() if form in meaning.forms}


def _ruled_out_beside(column: Row, bores: list[Value], threads: Row | None) -> set[str]:
    out = _ruled_out(_filled(column), _growth(bores))
    if _is_smaller(_filled(column), bores):
        out.add("outer_diameter_mm")
    if threads and not _goes_with(column, threads):
        out.add("tightening_torque_nm")
    return out


def _is_smaller(values: list[Value], bores: list[Value]) -> bool:
    """Whether they are at most as large; but much smaller values may be inches beside millimetres."""
    own, other = trend(values), trend(bores)
    return bool(own and other) and -_ALIKE < fmean(other) - fmean(own) < _NEARLY_AN_INCH


def _growth(values: list[Value]) -> float:
    logs = trend(values)
    few = max(len(logs) // 5, 1)
    return fmean(logs[-few:]) - fmean(logs[:few]) if len(logs) >= _LEAST_ROWS_FOR_A_TREND else 0.0


def _ruled_out(values: list[Value], bore_growth: float) -> set[str]:
    """A torque grows faster than the bore, a length about as fast, and a pressure hardly."""
    counts = all(value.text.isdecimal() and int(value.text) <= _MOST_SCREWS for value in values)
    out = {"screw_size"} | (set() if counts else {"screw_count"})
    if bore_growth < _LEAST_BORE_GROWTH or len(values) < _LEAST_ROWS_FOR_A_TREND:
        return out
    growth = _growth(values)
    rising = fmean(below >= above for above, below in pairwise(trend(values))) >= _LEAST_RISING_SHARE
    if growth < _LEAST_TORQUE_GROWTH * bore_growth or not rising:
        out |= {"torque_nm", "bending_moment_nm", "residual_torque_nm"}
    if growth < -_GROWTH_SLACK:
        out |= {"axial_force_kn", "weight_kg", "tightening_torque_nm"}
    if not -_GROWTH_SLACK <= growth <= _MOST_LENGTH_GROWTH * bore_growth + _GROWTH_SLACK:
        out |= _measured_in("length")
    if growth > _MOST_PRESSURE_GROWTH * bore_growth + _GROWTH_SLACK:
        out |= _measured_in("pressure")
    return out


def _measured_in(dimension: str) -> set[str]:
    return {name for name, meaning in meanings().items() if meaning.dimension == dimension}


def _goes_with(column: Row, threads: Row) -> bool:
    """Whether rows of one thread mostly have one value, as for a tightening torque."""
    by_thread: dict[tuple[float, ...], Counter[str]] = defaultdict(Counter)
    for value, thread in zip(column, threads, strict=True):
        if value and thread:
            by_thread[thread.logs][value.text] += 1
    usual = sum(max(texts.values()) for texts in by_thread.values())
    return usual >= _LEAST_SHARE_BY_THREAD * sum(texts.total() for texts in by_thread.values())
