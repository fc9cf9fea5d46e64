"""Plants misprints in any column of a built catalog's ratings, and counts those that the checks name.

    python benchmarks/misprints.py CATALOG_DIR [--seeds 10]

A misprint is a wrong, swapped, lost or doubled digit that changes a figure by a tenth or more.
"""

import argparse
import math
import random
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from clampcat._schema import TABLES
from clampcat._schema.arrow import Tables, arrow_schema
from clampcat.validate._run_checks import run_checks

Row = dict[str, Any]

INNER, SHAFT = "inner_diameter_mm", "shaft_diameter_mm"
RATED = ("torque_nm", "axial_force_kn", "shaft_pressure_mpa", "hub_pressure_mpa")
BUILT = (INNER, "outer_diameter_mm", "width_mm", "screw_count", "tightening_torque_nm", "weight_kg")
ROWS_APART = 6


def mistype(value: float, resolution: float, rng: random.Random) -> float:
    text = str(round(value / resolution))
    at = rng.randrange(len(text))
    before, digit, after = text[:at], text[at], text[at + 1 :]
    slips = (str(rng.randrange(10)) + after, after[:1] + digit + after[1:], after, digit * 2 + after)
    return float(before + rng.choice(slips) or 0) * resolution


def plant(rows: list[Row], steps: dict[tuple[str, str], float], rng: random.Random) -> dict[str, str]:
    planted = {}
    for row in rows[rng.randrange(ROWS_APART) :: ROWS_APART]:
        # A shrink disc's other figures are printed once for several rows.
        column = rng.choice((*RATED, *BUILT) if row[SHAFT] == row[INNER] else (*RATED, SHAFT))
        if row["status"] != "ok" or not row[column] or not (step := steps.get((row["row_id"], column))):
            continue
        typed = mistype(row[column], step, rng)
        if typed and abs(typed - row[column]) >= max(row[column] / 10, 2 * step):
            row.update(dict.fromkeys((INNER, SHAFT) if column == INNER else (column,), typed))
            planted[row["row_id"]] = column
    return planted


def doubted(tables: Tables, rows: list[Row]) -> dict[str, dict[str | None, float | None]]:
    """For each row in doubt, the columns that are named, with their suggestions."""
    found = run_checks(tables | {"ratings": pa.Table.from_pylist(rows, arrow_schema("ratings"))})["findings"]
    columns: dict[str, dict[str | None, float | None]] = defaultdict(dict)
    for finding in found.filter(pc.field("severity") != "note").to_pylist():
        columns[finding["row_id"]][finding["column_name"]] = finding["suggested"]
    return columns


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("catalog", type=Path)
    parser.add_argument("--seeds", type=int, default=10)
    arguments = parser.parse_args()
    tables = {name: arrow_schema(name).empty_table() for name in TABLES}
    for name in ("ratings", "cells", "attributes"):
        tables[name] = pq.read_table(arguments.catalog / "parquet" / f"{name}.parquet")
    order = ("document", "series", "table_number", "line", INNER, SHAFT)
    sound = tables["ratings"].sort_by([(name, "ascending") for name in order])
    steps = {
        (cell["row_id"], cell["column_name"]): cell["resolution"] for cell in tables["cells"].to_pylist()
    }
    known = doubted(tables, sound.to_pylist())
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    true = {row["row_id"]: row for row in sound.to_pylist()}
    neighbours = suggestions = right = 0
    for seed in range(arguments.seeds):
        rows = sound.to_pylist()
        planted = plant(rows, steps, random.Random(seed))
        found = doubted(tables, rows)
        neighbours += len(found.keys() - planted.keys() - known.keys())
        for row_id, column in planted.items():
            named = found.get(row_id, {}).keys() - {None} == {column}
            counts[column].update({"planted": 1, "caught": int(row_id in found), "named": int(named)})
            if suggested := found.get(row_id, {}).get(column):
                suggestions += 1
                right += math.isclose(suggested, true[row_id][column], rel_tol=1e-6)
    for column, count in sorted(counts.items()):
        caught, named_share = (count[name] / count["planted"] for name in ("caught", "named"))
        print(f"{column:22} {count['planted']:5} planted  caught {caught:6.1%}  named {named_share:6.1%}")
    print(f"sound rows newly flagged: {neighbours}")
    print(f"suggestions: {suggestions}, of which the true value: {right}")


if __name__ == "__main__":
    main()
