"""Checks tabulated hub factors against their formula."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clampcat import calc
from clampcat._schema.arrow import Tables
from clampcat.validate._engine.evidence import ORDER_OF_MAGNITUDE
from clampcat.validate._engine.figures import numbers
from clampcat.validate._engine.registry import check
from clampcat.validate._engine.typos import slips

INPUTS = ("hub_pressure_mpa", "yield_strength_mpa", "shape_factor")
PLACE = ("row_id", "document", "page", "line", "table_number")
_USUAL_RESOLUTION = 0.01


def with_formula(table: pa.Table) -> pa.Table:
    formula = calc.hub_factor(*(numbers(table[name]) for name in INPUTS))
    column = pa.array(formula, pa.float64(), mask=np.isnan(formula))
    return table.set_column(table.schema.get_field_index("k_formula"), "k_formula", column)


def inputs_text(row: dict[str, Any]) -> str:
    return "pn = {:g} MPa, Re = {:g} MPa and C = {:g}".format(*(row[name] for name in INPUTS))


@check(
    "document",
    "K = √((Re + C·pn)/(Re − C·pn)), with a dash where C·pn ≥ Re",
    "one step of the last digit, or 0.4 %; over half a step is a note",
    "note, warning, error",
)
def hub_factor(tables: Tables) -> Iterator[dict[str, Any]]:
    cells = tables["cells"]
    cells = cells.filter(pc.equal(cells["column_name"], "k"))
    resolutions = dict(zip(cells["row_id"].to_pylist(), cells["resolution"].to_pylist(), strict=True))
    # A spreadsheet drops the zero of 1.20, so the table's usual precision bounds that of a cell.
    usual = float(np.median([step for step in resolutions.values() if step] or [_USUAL_RESOLUTION]))
    for row in tables["hub_factors"].to_pylist():
        if all(row[name] is not None and row[name] > 0 for name in INPUTS):
            own = resolutions.get(row["row_id"]) or usual
            if finding := _judge(row, min(own, usual), own):
                yield (
                    {name: row[name] for name in PLACE} | {"column_name": "k", "printed": row["k"]} | finding
                )


def _judge(row: dict[str, Any], step: float, last_digit: float) -> dict[str, Any] | None:
    k, formula = row["k"], row["k_formula"]
    if formula is None:
        message = (
            f"K is printed as {k or 0:g}, but no hub is thick enough for {inputs_text(row)}: C·pn reaches Re."
        )
        return None if k is None else {"severity": "error", "message": message}
    if k is not None and abs(k - formula) <= step / 2 + 1e-9:
        return None
    finding = {"severity": "note", "expected": round(formula, 3)}
    expected = f"√((Re + C·pn)/(Re − C·pn)) gives {formula:.3f} for {inputs_text(row)}."
    if k is None:
        return finding | {"message": f"No K is printed, but {expected}"}
    message = f"K is printed as {k:g}, but {expected}"
    if abs(k - formula) <= max(step, 0.004 * formula) + 1e-9:
        return finding | {"message": f"Loosely rounded: {message}"}
    impossible = k < 1 or not 1 / ORDER_OF_MAGNITUDE < k / formula < ORDER_OF_MAGNITUDE
    finding["severity"] = "error" if impossible else "warning"
    originals = slips(int(np.clip(round(k / last_digit), 1, 1e10)))[0] * last_digit
    best = originals[np.abs(originals - formula).argmin()]
    if abs(best - formula) <= step:
        finding["suggested"] = round(float(best), 6)
        message += f" A single slip from {best:g} would explain it."
    return finding | {"message": message}
