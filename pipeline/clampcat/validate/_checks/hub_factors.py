"""Checks tabulated hub factors against their formula."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clampcat import calc
from clampcat._schema.arrow import Tables
from clampcat._schema.finding import Details, Remark, remark_on
from clampcat.validate._engine.check import check
from clampcat.validate._engine.evidence import ORDER_OF_MAGNITUDE
from clampcat.validate._engine.figures import numbers
from clampcat.validate._engine.typos import slips
from clampcat.validate._engine.wording import percent, significant

INPUTS = ("hub_pressure_mpa", "yield_strength_mpa", "shape_factor")
_LOOSE_SHARE = 0.004
_USUAL_RESOLUTION = 0.01


def with_formula(table: pa.Table) -> pa.Table:
    formula = calc.hub_factor(*(numbers(table[name]) for name in INPUTS))
    column = pa.array(formula, pa.float64(), mask=np.isnan(formula))
    return table.set_column(table.schema.get_field_index("k_formula"), "k_formula", column)


def inputs_text(row: dict[str, Any]) -> str:
    return "pn = {:g} MPa, Re = {:g} MPa and C = {:g}".format(*(significant(row[name]) for name in INPUTS))


@check(
    "K = √((Re + C·pn)/(Re − C·pn)), with a dash where C·pn ≥ Re",
    f"one step of the last digit, or {percent(_LOOSE_SHARE)}; over half a step is a note",
    "note, warning, error",
)
def hub_factor(tables: Tables) -> Iterator[Remark]:
    cells = tables["cells"]
    cells = cells.filter(pc.equal(cells["column_name"], "k"))
    resolutions = dict(zip(cells["row_id"].to_pylist(), cells["resolution"].to_pylist(), strict=True))
    # A spreadsheet drops the zero of 1.20, so the table's usual precision bounds that of a cell.
    usual = float(np.median([step for step in resolutions.values() if step] or [_USUAL_RESOLUTION]))
    for row in tables["hub_factors"].to_pylist():
        if all(row[name] is not None and row[name] > 0 for name in INPUTS):
            own = resolutions.get(row["row_id"]) or usual
            if remark := _judge(row, min(own, usual), own):
                yield remark


def _judge(row: dict[str, Any], step: float, last_digit: float) -> Remark | None:
    k, formula = row["k"], row["k_formula"]
    cell = Details(column_name="k", printed=k)
    if formula is None:
        message = (
            f"K is printed as {k or 0:g}, but no hub is thick enough for {inputs_text(row)}: C·pn reaches Re."
        )
        return None if k is None else remark_on(row, "error", message, **cell)
    if k is not None and abs(k - formula) <= step / 2 + 1e-9:
        return None
    cell["expected"] = round(formula, 3)
    expected = f"√((Re + C·pn)/(Re − C·pn)) gives {formula:.3f} for {inputs_text(row)}."
    if k is None:
        return remark_on(row, "note", f"No K is printed, but {expected}", **cell)
    message = f"K is printed as {k:g}, but {expected}"
    if abs(k - formula) <= max(step, _LOOSE_SHARE * formula) + 1e-9:
        return remark_on(row, "note", f"Loosely rounded: {message}", **cell)
    impossible = k < 1 or not 1 / ORDER_OF_MAGNITUDE < k / formula < ORDER_OF_MAGNITUDE
    originals = slips(int(np.clip(round(k / last_digit), 1, 1e10)))[0] * last_digit
    best = originals[np.abs(originals - formula).argmin()]
    if abs(best - formula) <= step:
        cell["suggested"] = round(float(best), 6)
        message += f" A single slip from {best:g} would explain it."
    return remark_on(row, "error" if impossible else "warning", message, **cell)
