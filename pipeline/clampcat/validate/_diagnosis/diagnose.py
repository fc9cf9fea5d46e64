"""Turns the failed relations of a row into findings: one for each cell in doubt."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from clampcat._schema.finding import Details, Severity
from clampcat.validate._diagnosis.messages import expectation, impossibility, with_printed_unit
from clampcat.validate._diagnosis.suspect import Hypothesis, hypotheses, is_clear
from clampcat.validate._engine import neighbours
from clampcat.validate._engine.evidence import ORDER_OF_MAGNITUDE, Evidence
from clampcat.validate._engine.figures import FORCE, KEY, LENGTHS, THREAD, TORQUE, Figures
from clampcat.validate._engine.lengths import CONTACT_LENGTH
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.verdict import Verdict
from clampcat.validate._engine.wording import figure, label, listing, significant

# The length in contact can differ by this factor from the printed length that stands in for it.
_LENGTH_PLAY = 1.5
# One wrong cell shifts what is learnt from its row, so a second one must be this many tolerances off.
_SECOND_FAULT = 1.5
# A rating above this multiple of what is expected is never a mere note: a drive sized from it may slip.
_OVERRATED = 1.1


def diagnose(figures: Figures, evidence: list[Evidence]) -> Iterator[Verdict]:
    """Yields a finding for each cell in doubt, or one for a row whose wrong cell cannot be told."""
    alike = _sizes_failing_alike(figures, evidence)
    for row, ranked in hypotheses(figures, evidence):
        if alike[row]:
            ranked = [each for each in ranked if _factor(figures, row, each) >= ORDER_OF_MAGNITUDE]
        failed = {number: item for number, item in enumerate(evidence) if item.failed[row]}
        for verdict in _diagnose_row(figures, row, failed, ranked):
            overrated = _overrating(figures, row, failed) if verdict.severity == "note" else None
            yield overrated or verdict


def _diagnose_row(
    figures: Figures, row: int, failed: dict[int, Evidence], ranked: list[Hypothesis]
) -> Iterator[Verdict]:
    while failed:
        ranked = [hypothesis for hypothesis in ranked if hypothesis.mends & failed.keys()]
        if not ranked or ranked[0].breaks or not is_clear(ranked):
            yield _undecided(figures, row, list(failed.values()), ranked)
            return
        suspect = ranked[0]
        yield _named(
            figures, row, [item for number, item in failed.items() if number in suspect.mends], suspect
        )
        failed = {
            number: item for number, item in failed.items() if _is_another_fault(figures, row, item, suspect)
        }


def _overrating(figures: Figures, row: int, failed: dict[int, Evidence]) -> Verdict | None:
    """Gives a warning if a failed relation expects a good deal less than the printed torque or force."""
    for column in (TORQUE, FORCE):
        concerned = [item for item in failed.values() if column in item.relation.columns]
        if not concerned:
            continue
        printed, expected = figures.values[column][row], _solve(figures, row, concerned[0], column)
        if printed > _OVERRATED * expected:
            message = expectation(figures, row, concerned[0], column, expected)
            message += " Either the rating is too high, or the length in contact exceeds the printed one."
            details = Details(column_name=column, printed=float(printed), expected=significant(expected, 3))
            return Verdict(row, concerned[0].check_name, "warning", message, details)
    return None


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


def _severity(figures: Figures, row: int, failed: list[Evidence], suspects: list[Hypothesis]) -> Severity:
    factor = min((_factor(figures, row, suspect) for suspect in suspects), default=1.0)
    columns = {suspect.column for suspect in suspects}
    checks = {item.check_name for item in failed}
    if factor >= ORDER_OF_MAGNITUDE or any(item.impossible for item in failed):
        return "error"
    if columns and columns <= set(KEY) and len(checks) > 1:
        return "error"
    only_lengths = columns and columns <= {*LENGTHS, CONTACT_LENGTH}
    return "note" if only_lengths and checks == {"friction"} and factor < _LENGTH_PLAY else "warning"


def _named(figures: Figures, row: int, failed: list[Evidence], suspect: Hypothesis) -> Verdict:
    column, printed = suspect.column, float(figures.values[suspect.column][row])
    expected = significant(suspect.expected, 3)
    leading = _leading(failed)
    basis, *further = sorted(leading, key=lambda item: (item.impossible, item.rough))
    message = expectation(figures, row, basis, column, expected)
    if sources := list(dict.fromkeys(item.relation.source for item in further if not item.rough)):
        message += f" It also conflicts with {listing(sources[:2], 'and with')}."
    if leading[0] is not basis:
        message += f" {impossibility(figures, row, leading[0])}"
    severity = _severity(figures, row, failed, [suspect])
    if severity == "note":
        message += " The length in contact may differ from the printed one."
    if suspect.suggested is not None:
        original = with_printed_unit(figures, row, column, suspect.suggested)
        message += f" A single slip from {original} would explain it."
    verdict = Verdict(row, basis.check_name, severity, message)
    if column not in figures.printed:
        return verdict
    if column == THREAD:  # a text, where the numbers of a finding have no meaning
        return replace(verdict, details=Details(column_name=column))
    details = Details(column_name=column, printed=printed, expected=expected, suggested=suspect.suggested)
    return replace(verdict, details=details)


def _undecided(figures: Figures, row: int, failed: list[Evidence], ranked: list[Hypothesis]) -> Verdict:
    item = min(_leading(failed), key=lambda item: (item.rough, item.impossible))
    deviation = _deviation(figures, row, item)
    # Drives are sized from the torque, so the conflict is put in its terms wherever it takes part.
    column = TORQUE if TORQUE in item.relation.columns else item.relation.columns[0]
    printed, expected = float(figures.values[column][row]), _solve(figures, row, item, column)
    message = expectation(figures, row, item, column, expected)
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
    details = Details(printed=printed, expected=significant(expected, 3)) if column == TORQUE else Details()
    return Verdict(row, item.check_name, severity, message, details)


def _solve(figures: Figures, row: int, item: Evidence, column: str) -> float:
    """The value of one column that satisfies one relation, which is close to a power of it."""
    values = {name: figures.values[name][[row]] for name in item.relation.columns}
    levels = item.relation.level(values | {column: values[column] * np.exp([0, 0.01])})
    power = (levels[1] - levels[0]) / 0.01
    return float(values[column][0] * np.exp(-_deviation(figures, row, item) / power))
