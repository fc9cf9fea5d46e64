"""`select_parts` and `Catalog.select` share the table of rules and no code."""

import os
import random
import subprocess
import sys

import pytest

from clampcat._sql.macros import MACROS
from clampcat._sql.views import VIEWS

_OPTIONS = [
    lambda rng: {"axial_kn": rng.uniform(0, 60)},
    lambda rng: {"bending_nm": rng.uniform(0, 3000)},
    lambda rng: {"safety": rng.uniform(1, 2)},
    lambda rng: {"speed_rpm": rng.choice([2400, 3000, 4000])},
    lambda rng: {"elements": rng.choice([2, 2, 3, 4])},
    lambda rng: {"against_shoulder": True},
    lambda rng: {"tightening": rng.choice([0.65, 0.7, 0.9])},
    lambda rng: {"hub_yield_mpa": rng.uniform(80, 500), "shape_factor": rng.choice([0.6, 0.8, 1])},
    lambda rng: {"hub_yield_mpa": 400, "hub_width_mm": rng.uniform(15, 90), "shape_factor": 0.8},
    lambda rng: {"hub_yield_mpa": 360, "hub_modulus_gpa": rng.choice([70, 210])},
    lambda rng: {"shaft_yield_mpa": rng.uniform(250, 700), "bore_mm": rng.uniform(1, 24)},
]


def test_python_and_sql_agree_on_random_designs(ruled):
    rng, offered, empty = random.Random(14), 0, 0
    for turn in range(int(os.environ.get("CLAMPCAT_DESIGNS", "33"))):
        shaft = rng.choice([25, 50, 60, 60, 60, 70, 70, 95, 97, 100, 100, 104, 152, 154])
        options = {"between_sizes": rng.random() < 0.8}
        for option in (_OPTIONS[turn % len(_OPTIONS)], rng.choice(_OPTIONS)):
            options |= option(rng)
        load = [shaft, rng.uniform(0.01, 0.6) * shaft**2]
        named = "".join(f", {name} := ?" for name in options)
        found = ruled.sql(f"FROM select_parts(?, ?{named})", [*load, *options.values()])
        expected = ruled.select(*load, **options)
        assert list(found.row_id) == list(expected.row_id), (load, options)
        for column in ("utilisation", "capacity_nm", "least_hub_diameter_mm", "applied_shaft_mm"):
            assert list(found[column]) == pytest.approx(list(expected[column]), nan_ok=True), (load, options)
        offered, empty = offered + len(found), empty + found.empty
    assert offered > 15 and empty > 3


def test_no_view_or_macro_names_a_vendor_or_has_what_duckdb_1_4_0_loses():
    assert not [macro.name for macro in MACROS if "WITH " in macro.body]
    assert not [view.name for view in VIEWS if "lower(vendor)" in view.query]


def test_views_and_macros_gain_columns_only_at_their_end(ruled):
    for query, last, count in (
        ("parts", "stale", 51),
        ("design_ratings", "line", 38),
        ("interchange", "at_least_as_strong", 19),
        ("select_parts(60, 1)", "least_hub_diameter_mm", 40),
    ):
        assert ruled.sql(f"FROM {query}").columns[count - 1] == last


_READ_ALL = """
import duckdb, sys
connection = duckdb.connect(sys.argv[1], read_only=True)
for query in sys.argv[2:]:
    print(sorted(map(repr, connection.execute(query).fetchall())))
"""


@pytest.mark.parametrize("folder", os.environ.get("CLAMPCAT_OTHER_DUCKDBS", "").split(os.pathsep))
def test_other_versions_of_duckdb_give_the_same_rows(ruled, folder):
    if not folder:
        pytest.skip(
            "set CLAMPCAT_OTHER_DUCKDBS to folders filled by `pip install --target FOLDER duckdb==1.4.0`"
        )
    calls = ["60, 100", "97, 9000, between_sizes := true", "60, 900, safety := 1.5, hub_yield_mpa := 250.5"]
    queries = [
        *(f"FROM {view.name}" for view in VIEWS),
        *(f"FROM select_parts({call})" for call in calls),
        *(f"SELECT {m.name}({', '.join('12345'[: m.parameters.count(',') + 1])})" for m in MACROS[:-1]),
    ]
    command = [sys.executable, "-c", _READ_ALL, ruled.path, *queries]
    ours, theirs = (
        subprocess.check_output(command, env=os.environ | {"PYTHONPATH": p}) for p in ("", folder)
    )
    assert theirs == ours and b"tas3071" in ours
