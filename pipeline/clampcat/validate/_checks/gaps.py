"""Checks for values that are absent, or that nothing vouches for."""

import numpy as np
import pyarrow.compute as pc

from clampcat.validate._engine import neighbours
from clampcat.validate._engine.check import check
from clampcat.validate._engine.figures import INNER, NUMBERS, SHAFT, THREAD, Figures
from clampcat.validate._engine.verdict import Verdicts
from clampcat.validate._engine.wording import label

_CLOSE_SHARE = 0.2  # a looser relation, as that of the weight, would pass a misread first digit
_SURE_CONFIDENCE = 0.98
# Some sizes of a series may simply lack these.
_OPTIONAL = ("l2_mm", "l3_mm", "flange_diameter_mm", "screw_length_mm", "max_speed_rpm")


@check(
    "A figure is printed where the sizes on both sides, or all four next to an end, have one",
    "a gap of up to two sizes; a note for L2, L3, D1, nmax, the screw length and sizes on request",
    "note, warning",
)
def missing_value(figures: Figures, verdicts: Verdicts) -> None:
    rows = np.arange(figures.count)
    near = neighbours.nearest(
        ~verdicts.left_out, neighbours.combine(figures.group, figures.table), figures.size, 4
    )
    exists, before = near >= 0, near < rows[:, None]
    verdicts.ran_on(exists[:, 1])
    for name in (*NUMBERS, THREAD):
        present = pc.is_valid(figures.ratings[name]).to_numpy()
        if present.all() or not present.any():
            continue
        has = exists & present[near]
        between = (
            (has & before).any(axis=1)
            & (has & ~before).any(axis=1)
            & (has.sum(axis=1) >= exists.sum(axis=1) - 1)
        )
        in_size = neighbours.group_sum(present, figures.size) > 1
        for row in np.flatnonzero(
            ~present & ~verdicts.left_out & (between | has.all(axis=1) | in_size)
        ).tolist():
            if (row, name) not in verdicts.in_doubt:
                minor = name in _OPTIONAL or figures.column("on_request")[row]
                message = f"No {label(name)} is printed, although the neighbouring rows have one."
                verdicts.report(row, "note" if minor else "warning", message, column_name=name)


@check(
    f"A figure read by OCR has passed a close cross-check, or has a confidence of {_SURE_CONFIDENCE}",
    f"{100 * _CLOSE_SHARE:.0f} %",
    "warning",
)
def ocr_unconfirmed(figures: Figures, verdicts: Verdicts) -> None:
    cells = figures.tables["cells"]
    cells = cells.filter(pc.equal(cells["origin"], "ocr"))
    columns = (cells[name].to_pylist() for name in ("column_name", "confidence", "printed"))
    for row, name, confidence, text in zip(figures.rows_of(cells), *columns, strict=True):
        if row < 0 or name not in figures.printed or np.isnan(figures.printed[name][row]):
            continue
        verdicts.ran_on(row)
        column = INNER if name == SHAFT and not figures.is_disc[row] else name
        if (
            (confidence or 0) >= _SURE_CONFIDENCE
            or verdicts.confirmed_within[column][row] <= np.log1p(_CLOSE_SHARE)
            or (row, column) in verdicts.in_doubt
        ):
            continue
        message = (
            f"The {label(column)} was read by OCR as “{text}” with a confidence of {confidence or 0:.3f}, "
            "and no close cross-check supports it. Compare it with the page."
        )
        verdicts.report(
            row,
            "warning",
            message,
            column_name=column,
            printed=None if name == THREAD else figures.printed[name][row],
        )
