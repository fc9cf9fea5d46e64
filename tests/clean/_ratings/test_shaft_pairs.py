"""Rows that print more than one shaft."""

import pytest

from tests.support.grids import clean, findings

# d, D, least and greatest shaft, and the torque of each
SIZES = [(30, 60, 22, 26, 250, 380), (50, 90, 38, 42, 1000, 1300), (75, 138, 55, 65, 2500, 3950)]


def read(header, template, title="Shrink disc AB 1", **sidecar):
    """The first size's pairs of shaft and torque, and the findings."""
    rows = (
        template.format(d=d, D=big, a=a, b=b, m=m, n=n, fa=round(2 * m / a), fb=round(2 * n / b))
        for d, big, a, b, m, n in SIZES
    )
    result = clean(title, "\n".join([header, *rows]), **sidecar)
    first = (row for row in result["ratings"] if row["outer_diameter_mm"] == 60)
    pairs = {(row["shaft_diameter_mm"], row["torque_nm"]) for row in first}
    return pairs, {(each["check_name"], each["severity"]) for each in findings(result)}


HELD = {("ambiguous_reading", "error")}


@pytest.mark.parametrize(
    "shafts", ["dw min|dw max", "Shaft diameter ds-MIN|ds-MAX", "ds-MIN|Shaft diameter ds-MAX", "dw|"]
)
def test_one_torque_beside_two_shafts_is_held(shafts):
    assert read(f"d|D|{shafts}|Mt Nm", "{d}|{D}|{a}|{b}|{n}")[1] == HELD


def test_one_torque_beside_a_least_and_a_greatest_bore_is_held():
    assert read("d min|d max|D|Mt Nm", "{a}|{b}|{D}|{n}", "Locking assembly AB 1")[1] == HELD


@pytest.mark.parametrize(("loads", "pair"), [("{m}|{fa}", (22, 250)), ("{n}|{fb}", (26, 380))])
def test_the_force_tells_which_shaft_is_meant(loads, pair):
    assert read("d|D|dw min|dw max|Mt Nm|Fax kN", "{d}|{D}|{a}|{b}|" + loads) == ({pair}, set())


def test_a_sidecar_tells_which_shaft_is_meant():
    named = [{"label": "dw max", "meaning": "shaft_diameter_mm"}]
    found = read("d|D|dw min|dw max|Mt Nm", "{d}|{D}|{a}|{b}|{n}", tables=[{"number": 1, "columns": named}])
    assert found == ({(26, 380)}, set())


@pytest.mark.parametrize("beside", ["0.02", "{a}"])
def test_a_clearance_or_a_copy_is_no_second_shaft(beside):
    assert read("d|D|dw||Mt Nm", "{d}|{D}|{a}|" + beside + "|{m}") == ({(22, 250)}, set())


@pytest.mark.parametrize(
    ("torques", "figures"), [("Mt min Nm|Mt max Nm", "{m}|{n}"), ("Mt max Nm|Mt min Nm", "{n}|{m}")]
)
def test_the_greatest_shaft_gets_the_greatest_torque(torques, figures):
    found = read(f"d|D|dw min|dw max|{torques}", "{d}|{D}|{a}|{b}|" + figures)
    assert found == ({(22, 250), (26, 380)}, set())
