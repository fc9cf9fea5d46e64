"""Says which of two twins has the misprint: the one whose value fits its row's relations worse."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Literal, NamedTuple

import numpy as np
import pyarrow as pa

from clampcat.validate._diagnosis.suspect import misfits
from clampcat.validate._engine.evidence import Evidence
from clampcat.validate._engine.figures import Figures
from clampcat.validate._engine.neighbours import Array
from clampcat.validate._status import with_column
from clampcat.validate._twins.comparison import Comparison, Difference
from clampcat.validate._twins.printings import Printings

# How much less likely one value must leave the relations of both rows, as a negative logarithm.
_MARGIN = 2.0

GatherEvidence = Callable[[Figures], list[Evidence]]


class Misprint(NamedTuple):
    """A cell that is, or may be, the wrong side of a difference."""

    cell: Difference
    shown_by: Literal["physics", "majority", "nothing"]


def misprints(comparison: Comparison, gather: GatherEvidence) -> list[Misprint]:
    """Gives the suspect cells that no finding names yet. Where neither side can be blamed, both are."""
    printings = comparison.printings
    open_cells = [
        cell
        for cell in comparison.lone_differences()
        if not printings.is_held[[cell.row, cell.other]].any()
        and {(cell.row, cell.column), (cell.other, cell.column)}.isdisjoint(printings.in_doubt)
    ]
    if not open_cells:
        return []
    support: dict[tuple[int, str], int] = defaultdict(int)
    for twin, same in comparison.twin_cells(np.array([cell[:2] for cell in open_cells]).ravel()):
        support[twin.row, twin.column] += same
    found: dict[tuple[int, str], Misprint] = {}
    for cell, worse_by in zip(open_cells, _worse_by(printings, open_cells, gather), strict=True):
        outvoted_by = support[cell.other, cell.column] - support[cell.row, cell.column]
        for misprint in _blamed(cell, worse_by, outvoted_by):
            key = misprint.cell.row, cell.column
            if key not in found or found[key].shown_by == "nothing":
                found[key] = misprint
    return [found[key] for key in sorted(found)]


def _blamed(cell: Difference, worse_by: float, outvoted_by: int) -> Iterator[Misprint]:
    """The physics go first, since vendors copy each other's misprints."""
    turned = Difference(cell.other, cell.row, cell.column)
    if abs(worse_by) >= _MARGIN:
        yield Misprint(cell if worse_by > 0 else turned, "physics")
    elif outvoted_by:
        yield Misprint(cell if outvoted_by > 0 else turned, "majority")
    else:
        yield from (Misprint(cell, "nothing"), Misprint(turned, "nothing"))


def _worse_by(printings: Printings, cells: list[Difference], gather: GatherEvidence) -> Array:
    """Tries both values in both rows, and gives how much worse the first row's value does."""
    first, second = np.array([cell[:2] for cell in cells]).T
    concerned = np.isin(printings.series, printings.series[np.r_[first, second]]) & ~printings.is_held
    rows = np.flatnonzero(concerned)
    # Twins often have one name, and must not be taken for one series.
    names = pa.array(printings.series[rows]).cast(pa.string())
    figures = Figures(
        printings.tables | {"ratings": with_column(printings.table.take(rows), "series", names)}
    )
    evidence = gather(figures)
    columns, worse_by = np.array([cell.column for cell in cells]), np.zeros(len(cells))
    for column in np.unique(columns).tolist():
        own = columns == column
        values = printings.values[column][np.c_[first[own], second[own]]]
        for side in (first, second):
            costs = misfits(figures, evidence, column, np.searchsorted(rows, side[own]), values)
            worse_by[own] += costs[:, 0] - costs[:, 1]
    return worse_by
