"""Turns the failed relations of a row into findings: one for each cell in doubt."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from clampcat.validate._diagnosis.suspect import Hypothesis, hypotheses, is_clear
from clampcat.validate._engine import neighbours
from clampcat.validate._engine.evidence import ORDER_OF_MAGNITUDE, Evidence
from clampcat.validate._engine.figures import KEY, LENGTHS, THREAD, TORQUE, Figures
from clampcat.validate._engine.lengths import CONTACT_LENGTH
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.wording import equation, figure, in_printed_unit, label, listing, significant

Finding = dict[str, Any]

# The length in contact can differ this much from the printed length that stands in for it.
_LENGTH_PLAY = 1.5
# One wrong cell shifts what is learnt from its row, so a second one must be this many tolerances off.
_SECOND_FAULT = 1.5


def diagnose(figures: Figures, evidence: list[Evidence]) -> Iterator[tuple[int, Finding]]:
    alike = _sizes_failing_alike(figures, evidence)
    for row, ranked in hypotheses(figures, evidence):
        failed = {number: item for number, item in enumerate(evidence) if item.failed[row]}
        if alike[row]:
            ranked = [each for each in ranked if _factor(figures, row, each) >= ORDER_OF_MAGNITUDE]
        while failed:
            ranked = [hypothesis for hypothesis in ranked if hypothesis.mends & failed.keys()]
            if not ranked or ranked[0].breaks or not is_clear(ranked):
                yield row, _undecided(figures, row, list(failed.values()), ranked)
                break
            suspect = ranked[0]
            mended = [item for number, item in failed.items() if number in suspect.mends]
            yield row, _named(figures, row, mended, suspect)
            failed = {
                number: item
                for number, item in failed.items()
                if _is_another_fault(figures, row, item, suspect)
            }


def _sizes_failing_alike(figures: Figures, evidence: list[Evidence]) -> Array:
    """Where all shafts of a size miss an exact relation, no slip in one row's ratings is the cause."""
    rows = neighbours.group_sum(np.ones(figures.count), figures.size)
    alike = np.zeros(figures.count, dtype=bool)
    for item in evidence:
        if item.loose is not None:
            alike |= (rows > 2) & (neighbours.group_sum(item.failed, figures.size) == rows)
    return alike


def _is_another_fault(figures: Figures, row: int, item: Evidence, suspect: Hypothesis) -> bool:
    if figures.involves(item.relation.columns, suspect.column, np.array([row]))[0]:
        return False
    return item.impossible or abs(_deviation(figures, row, item)) > _SECOND_FAULT * item.tolerance[row]


def loose_roundings(figures: Figures, evidence: list[Evidence]) -> Iterator[tuple[int, Finding]]:
    sound = ~np.any([item.failed for item in evidence], axis=0)
    for item in evidence:
        if item.loose is not None:
            off = np.abs(item.relation.level(figures.values) - item.low)
            for row in np.flatnonzero(item.loose & sound).tolist():
                message = (
                    f"Loosely rounded: {_figures(figures, row, item)} miss {item.relation.source} "
                    f"by {np.expm1(off[row]):.1%}."
                )
                yield row, {"check_name": item.check_name, "severity": "note", "message": message}


def own_ratios(figures: Figures, evidence: list[Evidence]) -> Iterator[tuple[int, Finding]]:
    """One note for each series that keeps a ratio of its own where the formula has 1."""
    for item in evidence:
        if item.loose is not None:
            rows = np.flatnonzero(np.abs(item.low) > 0)
            for row in rows[np.unique(figures.series[rows], return_index=True)[1]].tolist():
                message = (
                    f"Throughout {figures.column('series')[row] or 'this table'}, the figures miss "
                    f"{item.relation.source} by a steady {np.expm1(item.low[row]):+.0%}. "
                    "Its rows are judged by that ratio."
                )
                yield row, {"check_name": item.check_name, "severity": "note", "message": message}


def _figures(figures: Figures, row: int, item: Evidence, without: str = "") -> str:
    """The figures that a relation uses, each under the column that it was printed in."""
    names = []
    for name in item.relation.columns:
        sources = figures.stand_ins.get(name, {})
        if sources or name in figures.printed:
            names.append(next((source for source, rows in sources.items() if rows[row]), name))
    return listing(
        [equation(name, figures.values[name][row]) for name in dict.fromkeys(names) if name != without]
    )


def _as_printed(figures: Figures, row: int, column: str, value: float) -> str:
    return in_printed_unit(column, value, figures.printed_unit(column, row))


def _leading(failed: list[Evidence]) -> list[Evidence]:
    """One relation for each check, the most telling first."""
    first: dict[str, Evidence] = {}
    for item in sorted(failed, key=lambda item: (not item.impossible, item.rough)):
        first.setdefault(item.check_name, item)
    return list(first.values())


def _deviation(figures: Figures, row: int, item: Evidence) -> float:
    level = item.relation.level({name: figures.values[name][[row]] for name in item.relation.columns})[0]
    return float(level - np.clip(level, item.low[row], item.high[row]))


def _factor(figures: Figures, row: int, hypothesis: Hypothesis) -> float:
    return float(np.exp(abs(np.log(hypothesis.expected / figures.values[hypothesis.column][row]))))


def _severity(figures: Figures, row: int, failed: list[Evidence], suspects: list[Hypothesis]) -> str:
    factor = min((_factor(figures, row, suspect) for suspect in suspects), default=1.0)
    columns = {suspect.column for suspect in suspects}
    checks = {item.check_name for item in failed}
    if factor >= ORDER_OF_MAGNITUDE or any(item.impossible for item in failed):
        return "error"
    if columns and columns <= set(KEY) and len(checks) > 1:
        return "error"
    only_lengths = columns and columns <= {*LENGTHS, CONTACT_LENGTH}
    return "note" if only_lengths and checks == {"friction"} and factor < _LENGTH_PLAY else "warning"


def _impossibility(figures: Figures, row: int, item: Evidence) -> str:
    return f"A part with {_figures(figures, row, item)} cannot exist: it needs {item.relation.source}."


def _expectation(figures: Figures, row: int, item: Evidence, column: str, expected: float) -> str:
    if item.impossible:
        return _impossibility(figures, row, item)
    others = _figures(figures, row, item, without=column)
    printed = figures.values[column][row]
    how = "about" if item.low[row] == item.high[row] else "at most" if printed > expected else "at least"
    return (
        f"The {label(column)} is printed as {_as_printed(figures, row, column, printed)}, but {how} "
        f"{figure(column, significant(expected, 3))} is expected from {item.relation.source}"
        f"{f', with {others}' if others else ''}."
    )


def _named(figures: Figures, row: int, failed: list[Evidence], suspect: Hypothesis) -> Finding:
    column, printed = suspect.column, float(figures.values[suspect.column][row])
    expected = significant(suspect.expected, 3)
    leading = _leading(failed)
    basis, *further = sorted(leading, key=lambda item: (item.impossible, item.rough))
    message = _expectation(figures, row, basis, column, expected)
    if sources := list(dict.fromkeys(item.relation.source for item in further if not item.rough)):
        message += f" It also conflicts with {listing(sources[:2], 'and with')}."
    if leading[0] is not basis:
        message += f" {_impossibility(figures, row, leading[0])}"
    severity = _severity(figures, row, failed, [suspect])
    if severity == "note":
        message += " The length in contact may differ from the printed one."
    if suspect.suggested is not None:
        original = _as_printed(figures, row, column, suspect.suggested)
        message += f" A single slip from {original} would explain it."
    finding: Finding = {"check_name": basis.check_name, "severity": severity, "message": message}
    if column not in figures.printed:
        return finding
    if column == THREAD:  # a text, where the numbers of a finding have no meaning
        return finding | {"column_name": column}
    return finding | {
        "column_name": column,
        "printed": printed,
        "expected": expected,
        "suggested": suspect.suggested,
    }


def _undecided(figures: Figures, row: int, failed: list[Evidence], ranked: list[Hypothesis]) -> Finding:
    item = min(_leading(failed), key=lambda item: (item.rough, item.impossible))
    deviation = _deviation(figures, row, item)
    # Drives are sized from the torque, so the conflict is put in its terms wherever it takes part.
    column = TORQUE if TORQUE in item.relation.columns else item.relation.columns[0]
    printed, expected = float(figures.values[column][row]), _solve(figures, row, item, column)
    message = _expectation(figures, row, item, column, expected)
    rivals = [
        rival
        for rival in ranked
        if not rival.breaks and (rival is ranked[0] or not is_clear([ranked[0], rival]))
    ]
    options = [
        f"the {label(rival.column)} were about {figure(rival.column, significant(rival.expected, 3))}"
        for rival in rivals[:3]
    ]
    if options:
        message += f" The checks cannot tell which cell is wrong: it would fit if {listing(options, 'or')}."
    else:
        message += " No change of a single cell would satisfy all checks."
    severity = _severity(figures, row, failed, rivals)
    if not rivals and abs(deviation) >= np.log(ORDER_OF_MAGNITUDE):
        severity = "error"
    finding: Finding = {"check_name": item.check_name, "severity": severity, "message": message}
    return finding | ({"printed": printed, "expected": significant(expected, 3)} if column == TORQUE else {})


def _solve(figures: Figures, row: int, item: Evidence, column: str) -> float:
    """The value of one column that satisfies one relation, which is close to a power of it."""
    values = {name: figures.values[name][[row]] for name in item.relation.columns}
    levels = item.relation.level(values | {column: values[column] * np.exp([0, 0.01])})
    power = (levels[1] - levels[0]) / 0.01
    return float(values[column][0] * np.exp(-_deviation(figures, row, item) / power))
