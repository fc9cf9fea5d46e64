"""Made-up series that obey the physics, and a way to run the checks on them."""

import math

from clampcat._base.identity import UniqueIds, hub_factor_id, rating_id
from clampcat._schema.arrow import Records
from clampcat.validate._run_checks import run_checks
from clampcat.validate._status import settle

# d, D, L1, screws, thread, tightening torque
_SIZES = (
    *((d, d + 25, 17, z, 6, 17) for d, z in ((20, 6), (22, 6), (25, 6), (28, 7), (30, 7), (35, 8), (40, 9))),
    *((d, d + 30, 22, z, 8, 41) for d, z in ((45, 7), (50, 7), (55, 8), (60, 8), (65, 9))),
    *((d, d + 40, 28, z, 10, 83) for d, z in ((70, 8), (75, 8), (80, 9), (85, 9), (90, 10), (95, 10))),
)


def assemblies(series="AB 12", without=()):
    rows = []
    for d, outer, length, count, thread, tightening in _SIZES:
        force = 2.3 * count * tightening / thread
        pressure = 1000 * force / (0.12 * math.pi * d * length)
        rows.append(
            {
                "series": series,
                "inner_diameter_mm": d,
                "outer_diameter_mm": outer,
                "shaft_diameter_mm": d,
                "width_mm": length + 12,
                "l1_mm": length,
                "torque_nm": round(force * d / 2, -1),
                "axial_force_kn": math.floor(force),
                "shaft_pressure_mpa": 5 * round(pressure / 5),
                "hub_pressure_mpa": 5 * round(pressure * d / outer / 5),
                "screw_count": count,
                "screw_size": f"M{thread}",
                "tightening_torque_nm": tightening,
                "weight_kg": round(5e-6 * (outer**2 - d**2) * (length + 12), 2),
            }
        )
    return [{name: value for name, value in row.items() if name not in without} for row in rows]


def discs(series="CD 34", without=()):
    rows = []
    for d in range(100, 340, 20):
        for shaft in (0.75 * d, 0.75 * d + 5, 0.75 * d + 10):
            torque = round(0.018 * shaft**3 * (shaft / (0.75 * d)) ** -0.7, -1)
            rows.append(
                {
                    "series": series,
                    "kind": "shrink_disc",
                    "inner_diameter_mm": d,
                    "outer_diameter_mm": 1.75 * d,
                    "shaft_diameter_mm": shaft,
                    "torque_nm": torque,
                    "axial_force_kn": round(2 * torque / shaft),
                }
            )
    return [{name: value for name, value in row.items() if name not in without} for row in rows]


def misprint(rows, index, **values):
    """Changes a row, and the shaft along with a d that it equals."""
    row = rows[index]
    if "inner_diameter_mm" in values and row["shaft_diameter_mm"] == row["inner_diameter_mm"]:
        row["shaft_diameter_mm"] = values["inner_diameter_mm"]
    row.update(values)
    return rows


def checked(rows=(), document="acme.txt", vendor="Acme", **others):
    """The validated tables. Rows of `others` point to a rating by its index, as `row`."""
    records, ids, row_ids = Records(), UniqueIds(), []
    for line, row in enumerate(rows, start=1):
        key = (row.get(f"{name}_diameter_mm") for name in ("inner", "outer", "shaft"))
        row_ids.append(ids.take(rating_id(vendor, row.get("series"), *key)))
        place = {"document": document, "line": line, "table_number": 1}
        records.add("ratings", row_id=row_ids[-1], vendor=vendor, **place | row)
    for table, entries in others.items():
        for entry in map(dict, entries):
            if "row" in entry:
                entry["row_id"] = row_ids[entry.pop("row")]
            if table in ("series", "materials", "hub_factors"):
                entry["vendor"] = vendor
            if table == "hub_factors":
                inputs = (entry[name] for name in ("hub_pressure_mpa", "shape_factor", "yield_strength_mpa"))
                entry["row_id"] = hub_factor_id(vendor, *inputs)
            records.add(table, document=document, **entry)
    return settle(run_checks(records.tables()))


def factor(k, pressure=140, strength=220):
    return {"hub_pressure_mpa": pressure, "yield_strength_mpa": strength, "shape_factor": 1, "k": k}


def findings(tables, severities=("warning", "error")):
    return [finding for finding in tables["findings"].to_pylist() if finding["severity"] in severities]


def brief(tables, severities=("warning", "error")):
    """Each finding as (index of the row, severity, column)."""
    found = findings(tables, severities)
    return [(each["line"] and each["line"] - 1, each["severity"], each["column_name"]) for each in found]


def outcomes(tables, check_name):
    return [row["outcome"] for row in tables["row_checks"].to_pylist() if row["check_name"] == check_name]
