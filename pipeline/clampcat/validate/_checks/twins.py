"""Checks of a series against the twins that other documents print."""

from collections.abc import Iterator

import numpy as np

from clampcat._schema.finding import Details, Remark, remark_on
from clampcat.validate._engine.check import check
from clampcat.validate._engine.figures import INNER, THREAD
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._engine.wording import figure, label, listing, percent, significant
from clampcat.validate._twins.blame import Misprint
from clampcat.validate._twins.comparison import AGREEING, CLUSTER, ROUNDED, Comparison, Difference
from clampcat.validate._twins.printings import COMPARED, Printings
from clampcat.validate._twins.search import LEAST_FOUND

_SLIGHT = 0.05  # share of the smaller value
_CONCLUSIONS = {
    "physics": "That fits the row's other figures and its neighbours better, so this is the likely misprint.",
    "majority": "More twins print that, so this is the likely misprint.",
    "nothing": "One of the two is likely a misprint, but the checks cannot tell which.",
}


def _twin_value(printings: Printings, cell: Difference) -> float:
    """Gives the twin's value, with the cell's own digits if that only undoes a change of unit."""
    value, steps = printings.values[cell.column][cell.other], printings.resolution[cell.column]
    rounded = round(value / steps[cell.row]) * steps[cell.row]
    fits = rounded and abs(rounded - value) <= min(steps[cell.other] / 2, _SLIGHT * value)
    return significant(rounded if fits else value, 10)


@check(
    f"A cell equals its twin's, in a column of which {percent(AGREEING)} do",
    f"the printed digits, or {percent(ROUNDED)}; under {percent(_SLIGHT)} is a note",
    "note, warning",
)
def twin_differs(printings: Printings, misprints: list[Misprint]) -> Iterator[Remark]:
    for cell, shown_by in misprints:
        column = cell.column
        printed, expected = float(printings.values[column][cell.row]), _twin_value(printings, cell)
        slight = abs(printed - expected) < _SLIGHT * min(printed, expected)
        conclusion = (
            "The difference is slight." if slight and shown_by != "physics" else _CONCLUSIONS[shown_by]
        )
        message = (
            f"The {label(column)} is printed as {printings.as_printed(cell.row, column)}, but the twin "
            f"series {printings.source(cell.other)} has {printings.as_printed(cell.other, column)}. "
            f"{conclusion}"
        )
        details = Details(column_name=column)
        if column != THREAD:
            details |= Details(printed=printed, expected=expected)
            details["suggested"] = None if shown_by == "nothing" else expected
        yield remark_on(printings.describe(cell.row), "note" if slight else "warning", message, **details)


@check(
    "Twins, and series of one build, agree in whole columns and ranges of sizes",
    f"one note a series; {CLUSTER} differences in a row or down a column, or two alike, are no misprint",
    "note",
)
def twin_rated_differently(comparison: Comparison) -> Iterator[Remark]:
    printings, rows = comparison.printings, comparison.rows
    ends = np.array([rows.first[comparison.starts], rows.second[comparison.starts]])
    series, alike = printings.series[ends], comparison.are_twins & ~comparison.disagrees.any(axis=0)
    company = np.bincount(series[:, alike].ravel(), minlength=printings.series.max() + 1)[series]
    noted = set()
    for pair in np.flatnonzero(comparison.closest).tolist():
        # The note goes to the odd one out, so that it is not repeated for each twin of the other.
        row, other = ends[:, pair] if company[0, pair] < company[1, pair] else ends[::-1, pair]
        if printings.series[row] not in noted and (differences := _differences(comparison, pair, row)):
            noted.add(printings.series[row])
            message = (
                f"{printings.describe(row)['series']} seems to be the same part as "
                f"{printings.source(other)}, but differs by more than a misprint: "
                f"in {'; in '.join(differences)}."
            )
            yield remark_on(printings.describe(row), "note", message, row_id=None)


def _differences(comparison: Comparison, pair: int, row: int) -> list[str]:
    """Describes the columns and sizes in which the series of this row differs from its partner."""
    own = slice(comparison.starts[pair], comparison.starts[pair] + comparison.common[pair])
    rows, others = comparison.rows.first[own], comparison.rows.second[own]
    if rows[0] != row:
        rows, others = others, rows
    values, found = comparison.printings.values, []
    for at in np.flatnonzero(comparison.disagrees[:, pair]):
        name, differs = COMPARED[at], comparison.differs[at, own]
        ratio = np.median(values[name][rows[differs]] / values[name][others[differs]])
        found.append(f"the {label(name)} in {differs.sum()} of {len(rows)} rows (typically {ratio - 1:+.0%})")
    clustered = comparison.clustered[:, own] & comparison.published[own]
    if sizes := [figure("", size) for size in np.unique(values[INNER][rows[clustered.any(axis=0)]])]:
        names = listing([label(name) for name in np.compress(clustered.any(axis=1), COMPARED)])
        found.append(f"the {names} at d = {', '.join(sizes)} mm")
    return found


@check(
    "Another document publishes the shafts and torques of a table that is held",
    f"{percent(LEAST_FOUND)} of its rows",
    "note",
)
def twin_has_table(printings: Printings, tables: list[tuple[Array, int]]) -> Iterator[Remark]:
    for rows, other in tables:
        message = f"The {len(rows)} held rows of this table are printed whole as {printings.source(other)}."
        yield remark_on(printings.describe(rows[0]), "note", message, row_id=None)
