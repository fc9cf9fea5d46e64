"""Checks that compare documents with each other."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._base.identity import name_key
from clampcat._schema.arrow import Tables
from clampcat._schema.finding import Remark, Severity, remark_on
from clampcat.validate._checks.hub_factors import INPUTS, inputs_text
from clampcat.validate._engine.check import check
from clampcat.validate._engine.figures import KEY, NUMBERS
from clampcat.validate._engine.repeats import Repeats
from clampcat.validate._engine.wording import figure, label, place_text

Row = dict[str, Any]

# These differ between markets and languages without either document being wrong.
_COMMERCIAL = ("article_number", "preferred", "on_request")
_HUB_FACTOR_STEP = 0.01 + 1e-9


def _text(column: str, value: Any) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else figure(column, value)


def _difference(column: str, kept: Row, other: Row, severity: Severity, series: str = "") -> Remark:
    subject, outcome = (f" of {series}", "It stays empty") if series else ("", "The catalog has the former")
    message = (
        f"{place_text(kept)} gives the {label(column)}{subject} as {_text(column, kept[column])}, but "
        f"{place_text(other)} as {_text(column, other[column])}. {outcome}."
    )
    remark = remark_on(kept, severity, message, column_name=column)
    if isinstance(kept[column], int | float) and not isinstance(kept[column], bool):
        remark["printed"], remark["expected"] = float(kept[column]), float(other[column])
    return remark


def _resolutions(cells: pa.Table, row_ids: set[str]) -> dict[tuple[str, ...], float | None]:
    cells = cells.filter(pc.is_in(cells["row_id"], pa.array(row_ids, pa.string())))
    columns = (cells[name].to_pylist() for name in ("document", "row_id", "column_name"))
    return dict(zip(zip(*columns, strict=True), cells["resolution"].to_pylist(), strict=True))


@check(
    "Documents that print the same part, hub factor or series give the same values",
    "rounding to other digits or units; article numbers and marks are a note",
    "note, warning",
)
def documents_differ(tables: Tables) -> Iterator[Remark]:
    yield from _differing_ratings(tables)
    for column, kept, other in Repeats.of_hub_factors(tables["hub_factors"]).differences():
        if column == "k":
            loose = abs(kept["k"] - other["k"]) <= _HUB_FACTOR_STEP
            yield _difference(column, kept, other, "note" if loose else "warning")
    for column, kept, other in Repeats.of_series(tables["series"]).differences():
        # Each document announces its own part of the range.
        if not column.startswith("announced"):
            yield _difference(column, kept, other, "warning", kept["series"])


def _differing_ratings(tables: Tables) -> Iterator[Remark]:
    differences = list(Repeats.of_ratings(tables).differences())
    if not differences:
        return
    resolutions = _resolutions(tables["cells"], {kept["row_id"] for _, kept, _ in differences})
    for column, kept, other in differences:
        if column in NUMBERS:
            steps = [
                resolutions.get((row["document"], row["row_id"], column)) or 0.0 for row in (kept, other)
            ]
            play = sum(steps) / 2 if steps[0] != steps[1] else 0.0
            if column in KEY or abs(kept[column] - other[column]) <= play + 1e-9 * kept[column]:
                continue
        elif name_key(str(kept[column])) == name_key(str(other[column])):
            continue
        yield _difference(column, kept, other, "note" if column in _COMMERCIAL else "warning")


@check(
    "Vendors give the same K for the same pn, Re and C; the one further from the formula is named",
    f"{_HUB_FACTOR_STEP:.2f}",
    "note",
)
def vendors_differ(tables: Tables) -> Iterator[Remark]:
    table = Repeats.of_hub_factors(tables["hub_factors"]).merged(fill=False)
    cells: dict[tuple[float, ...], list[Row]] = defaultdict(list)
    for row in table.filter(pc.field("k").is_valid() & pc.field("k_formula").is_valid()).to_pylist():
        cells[tuple(row[name] for name in INPUTS)].append(row)
    for rows in cells.values():
        best = min(rows, key=lambda row: abs(row["k"] - row["k_formula"]))
        for row in rows:
            if row["vendor"] != best["vendor"] and abs(row["k"] - best["k"]) > _HUB_FACTOR_STEP:
                message = (
                    f"K is printed as {row['k']:g} for {inputs_text(row)}, but "
                    f"{best['vendor'] or 'another vendor'} prints "
                    f"{best['k']:g} ({place_text(best)}), which is closer to the formula's "
                    f"{row['k_formula']:.3f}."
                )
                yield remark_on(row, "note", message, column_name="k", printed=row["k"], expected=best["k"])


@check("A vendor gives one yield strength for a material and range of diameters", "none", "warning")
def material_strength(tables: Tables) -> Iterator[Remark]:
    column = "yield_strength_mpa"
    materials: dict[tuple[Any, ...], dict[float, Row]] = defaultdict(dict)
    for row in tables["materials"].to_pylist():
        owner = name_key(row["vendor"]) if row["vendor"] else row["document"]
        key = (owner, name_key(row["material"]), row["min_diameter_mm"], row["max_diameter_mm"])
        materials[key].setdefault(row[column], row)
    for by_strength in materials.values():
        lowest, *higher = (by_strength[strength] for strength in sorted(by_strength))
        for row in higher:
            message = (
                f"{row['material']} has a yield strength of {figure(column, row[column])} in "
                f"{place_text(row)}, but of {figure(column, lowest[column])} in {place_text(lowest)}. "
                "The lower one is on the safe side."
            )
            yield remark_on(
                row, "warning", message, column_name=column, printed=row[column], expected=lowest[column]
            )
