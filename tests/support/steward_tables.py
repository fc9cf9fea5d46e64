"""Small sets of tables for the tests of corrections, comparisons and the report."""

from clampcat._base.identity import rating_id
from clampcat._schema.arrow import Records


def rating(d, torque=100.0, *, series="AB 12", shaft=None, **more):
    key = {"inner_diameter_mm": d, "outer_diameter_mm": d + 25, "shaft_diameter_mm": shaft or d}
    kind = "shrink_disc" if shaft else "locking_assembly"
    row = {"vendor": "Acme", "series": series, "kind": kind, "torque_nm": torque, "status": "ok"}
    return {"row_id": rating_id("Acme", series, *key.values())} | row | key | more


def tables_of(**rows):
    """Each keyword is a table with its rows. All belong to a.txt unless they say otherwise."""
    records = Records()
    for table, entries in ({"documents": [{"state": "read"}]} | rows).items():
        for entry in entries:
            records.add(table, **{"document": "a.txt"} | entry)
    return records.tables()
