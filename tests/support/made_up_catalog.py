"""Catalog files filled straight from rows, for tests of what reads a catalog."""

import duckdb

from clampcat._identity import rating_id
from clampcat._schema import FORMAT_VERSION
from clampcat._schema.arrow import Records
from clampcat.query._sql import install


def part(series="AB 12", d=50, outer=80, torque=2000, vendor="Acme", **more):
    """A sound locking assembly, unless `more` says otherwise."""
    shaft = more.get("shaft_diameter_mm", d)
    return {
        "row_id": rating_id(vendor, series, d, outer, shaft),
        "vendor": vendor,
        "series": series,
        "kind": "locking_assembly",
        "inner_diameter_mm": d,
        "outer_diameter_mm": outer,
        "shaft_diameter_mm": shaft,
        "width_mm": 30,
        "l1_mm": 20,
        "torque_nm": torque,
        "axial_force_kn": torque and 2 * torque / shaft,
        "shaft_pressure_mpa": 160,
        "hub_pressure_mpa": 100,
        "weight_kg": 0.5,
        "status": "ok",
        "document": "acme.pdf",
        "page": 1,
    } | more


def warning(row, column=None, expected=None, **more):
    return {
        "finding_id": f"{row['row_id']}:{column}",
        "row_id": row["row_id"],
        "check_name": "made_up",
        "severity": "warning",
        "column_name": column,
        "printed": row.get(column),
        "expected": expected,
        "message": f"{column or 'A figure'} is in doubt.",
        "accepted": False,
        "document": row["document"],
    } | more


def material(name, strength, vendor="Acme", above=None, up_to=None):
    return {
        "vendor": vendor,
        "material": name,
        "yield_strength_mpa": strength,
        "min_diameter_mm": above,
        "max_diameter_mm": up_to,
        "document": f"{vendor}.pdf",
    }


def write_catalog(folder, **tables):
    """Writes folder/catalog.duckdb with these rows by table, and returns the folder."""
    records = Records()
    tables.setdefault("catalog_info", [{"format_version": FORMAT_VERSION, "program_version": "0"}])
    for name, rows in tables.items():
        for row in rows:
            records.add(name, **row)
    folder.mkdir(parents=True, exist_ok=True)
    config = {"storage_compatibility_version": "v1.0.0"}
    with duckdb.connect(folder / "catalog.duckdb", config=config) as connection:
        connection.begin()
        for name, table in records.tables().items():
            connection.from_arrow(table).create(name)
        install(connection)
        connection.commit()
    return folder
