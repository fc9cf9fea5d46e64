"""Catalog files filled straight from rows, for tests of what reads a catalog."""

import duckdb

from clampcat._base.identity import rating_id
from clampcat._rulebook.definitions import RULES
from clampcat._rulebook.settle import settle_rules
from clampcat._rulebook.values import read_rows
from clampcat._schema import FORMAT_VERSION
from clampcat._schema.arrow import Records
from clampcat._sql.install import install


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


def rules(series, vendor="Acme", **values):
    """What a document states for a series, each value as a sidecar would have it."""
    place = {"vendor": vendor, "series": series, "origin": "document", "document": "acme.pdf", "page": 2}
    return [row | place for name, value in values.items() for row in read_rows(RULES[name], str(value))]


def _every_series(ratings, described):
    named = ("vendor", "series", "kind", "document")
    series = {(row["vendor"], row["series"]): {name: row.get(name) for name in named} for row in ratings}
    for row in described:
        key = row.get("vendor"), row["series"]
        series[key] = series.get(key, dict.fromkeys(named)) | row
    return list(series.values())


def write_catalog(folder, **tables):
    """Writes folder/catalog.duckdb with these rows by table, and returns the folder."""
    records = Records()
    tables.setdefault("catalog_info", [{"format_version": FORMAT_VERSION, "program_version": "0"}])
    tables["series"] = _every_series(tables.get("ratings", ()), tables.get("series", ()))
    tables["design_rules"] = settle_rules(tables["series"], tables.get("design_rules", ()), ())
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


def write_sample(folder):
    """One situation a shaft diameter, so that a test picks its situation by the shaft."""
    bending = {"bending_moment_nm": 6000, "hub_pressure_bending_mpa": 130, "shaft_pressure_bending_mpa": 190}
    doubts = [
        (part("HIGH", 30, 55, 960, axial_force_kn=46), "torque_nm", 690),
        (part("LOW", 31, 55, 609, axial_force_kn=44.5), "torque_nm", 690),
        (part("FORCE", 32, 55, 800, axial_force_kn=40), "axial_force_kn", 50),
        (part("UNNAMED", 33, 55, 990, axial_force_kn=40, hub_pressure_mpa=69), None, 7),
        (part("PRESSURE", 34, 55, 800), "hub_pressure_mpa", 130),
        (part("SCREWS", 35, 55, 800, screw_count=6), "screw_count", 8),
        (part("WEIGHT", 36, 55, 800, axial_force_kn=43), "weight_kg", 0.2),
        (part("WIDTH", 37, 55, 800), "width_mm", 39),
    ]
    undecided = part("UNDECIDED", 38, 55, 2400, axial_force_kn=None, status="warning")
    disc = {"kind": "shrink_disc", "hub_pressure_mpa": None}
    ratings = [
        part("AB 12", tightening_torque_nm=40, article_number="A-0050"),
        part("CD 3", torque=3000, width_mm=45, hub_pressure_mpa=120, vendor="Lenze"),
        part("EF 4", torque=1000, flange_diameter_mm=88, vendor="RINGSPANN GmbH", hub_pressure_mpa=80),
        part("DISC", 62, 110, 1800, shaft_diameter_mm=50, **disc),
        part("DISC", 62, 110, 2100, shaft_diameter_mm=52, **disc),
        part("DISC 2", 62, 110, 2200, shaft_diameter_mm=52, **disc),
        part("RING", 62, 110, 9000),
        part("INCH", 28.6, 55, 600),
        part("AB 12", 19, 47, 300),
        part("AB 12", 20, 47, 300, axial_force_kn=29),
        part("AB 12", 25, 42, 397, shaft_pressure_mpa=174, hub_pressure_mpa=103, vendor="Halder"),
        part("BARE", 21, 47, 300, width_mm=None, hub_pressure_mpa=None, shaft_pressure_mpa=None, vendor=None),
        part("NO TORQUE", 22, 47, None),
        part("CD 3", 60, 90, 4000, hub_pressure_mpa=85, vendor="Lenze"),
        part("BEND", 100, 145, 10000, residual_torque_nm=8000, **bending),
        part("BEND 2", 100, 145, 10000, residual_torque_nm=5000, **bending),
        part("PLAIN", 100, 145, 20000),
        part("OLD", 70, 110, 5000, document="old.pdf", on_request=True),
        part('=HYPERLINK("x") [red]\x1b[2J', 71, 110, 5000, screw_class="12.9", weight_kg=1.25),
        part("TWIN", 37, 55, 400),
        undecided,
        *(row | {"status": "warning"} for row, _, _ in doubts),
    ]
    held = part("HELD", torque=90000, status="error")
    return write_catalog(
        folder,
        ratings=ratings,
        held_ratings=[held],
        findings=[
            *(warning(*doubt) for doubt in doubts),
            warning(undecided, None, 800, printed=2400),
            warning(held, severity="error"),
            warning(ratings[0], "torque_nm", 1, severity="note"),
        ],
        row_checks=[{"row_id": ratings[0]["row_id"], "check_name": "made_up", "outcome": "passed"}],
        series=[
            {"vendor": "Acme", "series": "AB 12", "self_centring": True, "min_tightening_ratio": 0.6},
            {"vendor": "Lenze", "series": "CD 3", "self_centring": False},
            {"vendor": None, "series": "BARE", "self_centring": True},
        ],
        documents=[{"document": "acme.pdf", "state": "read"}, {"document": "old.pdf", "state": "stale"}],
        materials=[
            material("GGG40", 250, "Lenze"),
            material("ST37-2", 220, "Lenze"),
            material("C45", 350, "Lenze"),
            material("C45E", 450, "KBK"),
            material("Ck 45", 380, "Halder", 16, 40),
            material("Ck 45", 300, "Halder", 40, 100),
            material("11 SMn 30", 245, "Halder", 40, 100),
            material("GG 25", 165, "Halder"),
            material("1.4301", 150, "KBK"),
            material("1.4301", 180, "KBK"),
            material("Own Alloy", 500, "Acme"),
        ],
    )
