"""Plants misprints in any column of a built catalog's ratings, and counts those that the checks name.

    python benchmarks/misprints.py CATALOG_DIR [--seeds 10] [--with-twins DOCUMENT]

A misprint is a wrong, swapped, lost or doubled digit that changes a figure by a tenth or more.
`--with-twins` plants them in that document alone, where another document's twin series prints the cell too.
"""

import argparse
import math
import random
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from clampcat._schema.arrow import Tables, arrow_schema
from clampcat._schema.parquet import read_tables
from clampcat.validate._merge.second_source import with_second_sources
from clampcat.validate._run_checks import run_checks
from clampcat.validate._twins.comparison import Comparison
from clampcat.validate._twins.printings import COMPARED, Printings
from clampcat.validate._twins.search import common_rows

Row = dict[str, Any]

INNER, SHAFT = "inner_diameter_mm", "shaft_diameter_mm"
RATED = ("torque_nm", "axial_force_kn", "shaft_pressure_mpa", "hub_pressure_mpa")
BUILT = (INNER, "outer_diameter_mm", "width_mm", "screw_count", "tightening_torque_nm", "weight_kg")
ROWS_APART = 6
READ = ("ratings", "cells", "attributes", "findings")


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


def cells_with_a_twin(tables: Tables) -> set[tuple[str, str]]:
    """Gives the cells of twin series that the twin prints too, with whatever value."""
    printings = Printings(tables)
    comparison = Comparison(printings, common_rows(printings))
    rows, ids = comparison.rows, printings.table["row_id"].to_pylist()
    printed = (comparison.same | comparison.differs) & comparison.are_twins[rows.pair] & comparison.published
    return {
        (ids[side[at]], COMPARED[column])
        for column, at in np.argwhere(printed)
        for side in (rows.first, rows.second)
    }


def doubted(
    tables: Tables, rows: list[Row], others: Tables | None
) -> dict[str, dict[str | None, float | None]]:
    """For each row in doubt, the columns that are named, with their suggestions."""
    checked = run_checks(tables | {"ratings": pa.Table.from_pylist(rows, arrow_schema("ratings"))})
    if others:
        both = {name: pa.concat_tables([checked[name], others[name]]) for name in READ}
        checked = with_second_sources(checked | both)
    found = checked["findings"].filter(pc.field("row_id").is_valid())
    columns: dict[str, dict[str | None, float | None]] = defaultdict(dict)
    for finding in found.filter(pc.field("severity") != "note").to_pylist():
        columns[finding["row_id"]][finding["column_name"]] = finding["suggested"]
    return columns


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("catalog", type=Path)
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--with-twins", metavar="DOCUMENT")
    arguments = parser.parse_args()
    tables, others = read_tables(arguments.catalog / "parquet", READ), None
    steps = {
        (cell["row_id"], cell["column_name"]): cell["resolution"] for cell in tables["cells"].to_pylist()
    }
    if arguments.with_twins:
        steps = {cell: steps.get(cell) for cell in cells_with_a_twin(tables)}
        chosen = pc.field("document") == arguments.with_twins
        others = {name: tables[name].filter(~chosen) for name in READ}
        tables |= {name: tables[name].filter(chosen) for name in READ}
    tables["findings"] = tables["findings"].slice(0, 0)
    order = ("document", "series", "table_number", "line", INNER, SHAFT)
    sound = tables["ratings"].sort_by([(name, "ascending") for name in order])
    known = doubted(tables, sound.to_pylist(), others)
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    true = {row["row_id"]: row for row in sound.to_pylist()}
    neighbours = suggestions = right = 0
    for seed in range(arguments.seeds):
        rows = sound.to_pylist()
        planted = plant(rows, steps, random.Random(seed))
        found = doubted(tables, rows, others)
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
