"""The data frames that queries return, and the sentences on what a selection left out."""

from collections.abc import Sequence

import pandas as pd

from clampcat.query._connection import Row
from clampcat.query._selection import BETWEEN_SIZES
from clampcat.query._upgrade import OUTDATED

_PART = {
    "row_id": "str",
    "vendor": "str",
    "series": "str",
    "kind": "str",
    "inner_diameter_mm": "float64",
    "outer_diameter_mm": "float64",
    "shaft_diameter_mm": "float64",
    "width_mm": "float64",
    "torque_nm": "float64",
    "capacity_nm": "float64",
    "resulting_torque_nm": "float64",
    "utilisation": "float64",
    "least_hub_diameter_mm": "float64",
    "hub_rule": "str",
    "hub_yield_mpa": "float64",
    "hub_yield_source": "str",
    "greatest_bore_mm": "float64",
    "shaft_yield_mpa": "float64",
    "shaft_yield_source": "str",
    "applied_tightening_nm": "float64",
    "self_centring": "boolean",
    "weight_kg": "float64",
    "article_number": "str",
    "on_request": "boolean",
    "status": "str",
    "stale": "boolean",
    "warnings": "str",
    "document": "str",
    "page": "Int64",
    "line": "Int64",
}
_GAINED = {
    "applied_shaft_mm": "float64",
    "max_speed_rpm": "float64",
    "shape_factor": "float64",
    "shaft_fit": "str",
    "hub_fit": "str",
    "conditions": "str",
    "assumed_rules": "str",
    "torque_confirmed_by": "str",
}
PART_COLUMNS = _PART | _GAINED
MISS_COLUMNS = _PART | {"reasons": "str"} | _GAINED
STEP_COLUMNS = {
    "row_id": "str",
    "section": "str",
    "step": "str",
    "formula": "str",
    "figures": "str",
    "value": "float64",
    "unit": "str",
    "holds": "boolean",
    "remark": "str",
}


def frame(rows: Sequence[Row], types: dict[str, str]) -> pd.DataFrame:
    """Has the same columns and types with no rows as with many."""
    return pd.DataFrame(
        {name: pd.array([row.get(name) for row in rows], type_) for name, type_ in types.items()}
    )


def left_out_notes(selection: pd.DataFrame) -> list[str]:
    """Says how many parts a selection left out that might have done, and why."""
    refused = dict(selection.attrs.get("refused", {}))
    between, notes = refused.pop(BETWEEN_SIZES, ()), []
    for cause, groups in (("for want of", selection.attrs.get("lacking")), ("by", refused)):
        if groups:
            count = len(set().union(*groups.values()))
            causes = ", ".join(f"{len(ids)} {cause} {name}" for name, ids in groups.items())
            verb = "not judged" if groups is not refused else "ruled out"
            notes.append(f"{count} {'part is' if count == 1 else 'parts are'} {verb}: {causes}.")
    if between:
        discs = "1 shrink disc" if len(between) == 1 else f"{len(between)} shrink discs"
        notes.append(f"{discs} printed for another shaft would do: add --between-sizes.")
    if selection.attrs.get("outdated"):
        notes.append(OUTDATED)
    return notes
