"""Notes on rows and series that miss an exact relation, but within its tolerance."""

from collections.abc import Iterator

import numpy as np

from clampcat.validate._diagnosis.messages import figures_used
from clampcat.validate._engine.evidence import Evidence
from clampcat.validate._engine.figures import Figures
from clampcat.validate._engine.verdict import Verdict


def loose_roundings(figures: Figures, evidence: list[Evidence]) -> Iterator[Verdict]:
    """Yields a note for each otherwise sound row that is further off than rounding explains."""
    sound = ~np.any([item.failed for item in evidence], axis=0)
    for item in evidence:
        if item.loose is not None:
            off = np.abs(item.relation.level(figures.values) - item.low)
            for row in np.flatnonzero(item.loose & sound).tolist():
                message = (
                    f"Loosely rounded: {figures_used(figures, row, item)} miss {item.relation.source} "
                    f"by {np.expm1(off[row]):.1%}."
                )
                yield Verdict(row, item.check_name, "note", message)


def own_ratios(figures: Figures, evidence: list[Evidence]) -> Iterator[Verdict]:
    """Yields one note for each series that keeps a ratio of its own where the formula has 1."""
    for item in evidence:
        if item.loose is not None:
            rows = np.flatnonzero(np.abs(item.low) > 0)
            for row in rows[np.unique(figures.series[rows], return_index=True)[1]].tolist():
                message = (
                    f"Throughout {figures.column('series')[row] or 'this table'}, the figures miss "
                    f"{item.relation.source} by a steady {np.expm1(item.low[row]):+.0%}. "
                    "Its rows are judged by that ratio."
                )
                yield Verdict(row, item.check_name, "note", message)
