"""Selection on real figures, against a calculation that shares no code with it."""

import csv
import math
import random

import pytest

_FIGURES = (
    "inner_diameter_mm",
    "shaft_diameter_mm",
    "torque_nm",
    "axial_force_kn",
    "bending_moment_nm",
    "residual_torque_nm",
)


@pytest.fixture(params=["starter set", "reference figures"])
def printed(request, starter):
    """The printed ratings by series, size and shaft."""
    if request.param == "starter set":
        rows = starter.table("ratings").fillna(dict.fromkeys(_FIGURES, 0)).to_dict("records")
    else:
        with (request.getfixturevalue("shared") / "reference" / "ratings.csv").open(encoding="utf-8") as file:
            rows = [row | {name: float(row[name] or 0) for name in _FIGURES} for row in csv.DictReader(file)]
    return {key(row): row for row in rows}


def key(row):
    return row["series"], row["inner_diameter_mm"], float(row["outer_diameter_mm"]), row["shaft_diameter_mm"]


def carries(row, torque, axial, bending):
    rating, greatest_bending = row["torque_nm"], row["bending_moment_nm"]
    if bending > greatest_bending or axial > (row["axial_force_kn"] or math.inf):
        return False
    left = rating**2 - bending**2
    if bending:
        on_printed_curve = (
            rating**2 - (rating**2 - row["residual_torque_nm"] ** 2) * (bending / greatest_bending) ** 2
        )
        left = min(left, on_printed_curve)
    return torque**2 + (axial * row["shaft_diameter_mm"] / 2) ** 2 <= left


def test_selection_agrees_with_an_independent_calculation(starter, printed):
    sound = {key(row) for row in starter.sql("FROM ratings WHERE status = 'ok'").to_dict("records")}
    rows = list(printed.values())
    bent = [row for row in rows if row["bending_moment_nm"]]
    rng, offered, refused = random.Random(6), 0, 0
    for turn in range(40):
        model = rng.choice(rows if turn % 4 else bent)
        shaft, safety = model["shaft_diameter_mm"], rng.choice([1, 1.25, 2])
        torque = model["torque_nm"] * rng.uniform(0.2, 1) / safety
        axial = rng.choice([0, rng.uniform(0, 2 * torque / shaft)])
        bending = model["bending_moment_nm"] * rng.uniform(0, 1.1) / safety
        found = starter.select(shaft, torque, axial_kn=axial, bending_nm=bending, safety=safety)
        found = set(map(key, found.to_dict("records")))
        candidates = {name for name in printed if name[3] == shaft}
        loads = (torque * safety, axial * safety, bending * safety)
        expected = {name for name in candidates if carries(printed[name], *loads)}
        assert found & sound == expected & sound
        assert found <= expected  # a warning never makes a part stronger
        offered, refused = offered + len(found), refused + len(candidates - found)
    assert offered > 100 and refused > 100


def test_a_misprinted_row_is_marked_and_judged_by_the_lower_torque(starter):
    row = starter.select(35, 600).set_index("series").loc["TLK 139"]
    assert (row.status, row.capacity_nm) == ("warning", 609)


def test_equivalents_across_vendors(starter):
    others = starter.equivalents("RLK 402 TC 130x180").set_index("other_series")
    columns = ["torque_difference_nm", "hub_pressure_difference_mpa", "fits_same_space", "as_much_torque"]
    assert list(others.loc["TLK 450", columns]) == [420, -11, True, True]
    assert list(others.loc["TLK 400", columns]) == [-2980, -17, True, False]
    assert not others.at_least_as_strong.any()  # none has its bending rating
    assert starter.equivalents("TLK 400 130x180").set_index("other_series").at_least_as_strong["RLK 402 TC"]


@pytest.mark.parametrize(("name", "mpa"), [("GJS-400", 250), ("S235", 220), ("Ck 45", 350), ("1.4301", 150)])
def test_the_starter_sets_materials(starter, name, mpa):
    steps = starter.size("TLK 131 60x90", hub_material=name).set_index("step")
    assert steps.value["yield strength"] == mpa
