import math

import pandas as pd
import pytest

from clampcat import open_catalog
from clampcat._base.errors import UsageError
from tests.support.made_up_catalog import part, warning, write_catalog


def series(catalog, *load, **options):
    return list(catalog.select(*load, **options).series)


def one(catalog, *load, **options):
    [row] = catalog.select(*load, **options).to_dict("records")
    return row


def reasons(catalog, *load, **options):
    misses = catalog.select(*load, near_misses=True, **options)
    return dict(zip(misses.row_id, misses.reasons, strict=True))


def test_offers_the_most_compact_first_and_never_a_held_row(catalog):
    assert series(catalog, 50, 1000) == ["AB 12", "EF 4", "CD 3", "DISC"]
    assert series(catalog, 50, 50000) == []
    assert not any("held" in row_id for row_id in reasons(catalog, 50, 50000))


def test_halders_worked_example(catalog):
    row = one(catalog, 25, 150, axial_kn=5, safety=2, hub_material="GG25", shaft_material="Ck45")
    assert (row["resulting_torque_nm"], row["utilisation"]) == (325, 325 / 397)
    assert (row["least_hub_diameter_mm"], row["greatest_bore_mm"]) == (87.4, 7.2)


def test_power_and_speed_give_the_torque(catalog):
    assert one(catalog, 60, power_kw=30, speed_rpm=100)["resulting_torque_nm"] == pytest.approx(2864.789)


def test_shafts_match_to_a_tolerance_or_a_range(catalog):
    assert series(catalog, 28.575, 100) == ["INCH"]
    assert series(catalog, 19.05, 100) == []
    assert list(catalog.select((19, 22), 100).shaft_diameter_mm) == [19, 20, 21]


@pytest.mark.parametrize(
    ("shaft", "capacity"),
    [(30, 690), (31, 609), (32, 640), (33, 660), (34, 800), (35, 600), (36, 800), (38, 800)],
    ids=[
        "too high",
        "too low",
        "axial force",
        "unnamed",
        "pressure",
        "too few screws",
        "weight",
        "undecided",
    ],
)
def test_a_warned_row_is_marked_and_judged_by_its_lower_capacity(catalog, shaft, capacity):
    row = one(catalog, shaft, capacity)
    assert (row["capacity_nm"], row["status"]) == (capacity, "warning")
    assert "in doubt" in row["warnings"]
    assert series(catalog, shaft, capacity + 1) == []


@pytest.mark.parametrize(("shaft", "pressure"), [(34, 130), (33, 160 * 33 / 55)])
def test_a_doubtful_hub_pressure_is_the_higher_one(catalog, shaft, pressure):
    least = 55 * math.sqrt((250 + pressure) / (250 - pressure))
    assert least <= one(catalog, shaft, 100, hub_yield_mpa=250)["least_hub_diameter_mm"] < least + 0.1


def test_a_printed_axial_force_below_2m_over_d_limits_the_load(catalog):
    assert series(catalog, 20, 0, axial_kn=29) == ["AB 12"]
    assert "axial force of 29 kN, not 29.5" in reasons(catalog, 20, 0, axial_kn=29.5)["acme:ab12:20x47:20"]


def test_bending_needs_a_rating_and_respects_the_printed_residual_torque(catalog):
    assert set(series(catalog, 100, 5000, bending_nm=6000)) == {"BEND", "BEND 2"}
    assert series(catalog, 100, 8000, bending_nm=6000) == ["BEND"]
    assert series(catalog, 100, 8001, bending_nm=6000) == []
    missed = reasons(catalog, 100, 1, bending_nm=3001, safety=2)
    assert "bending moment of 6000 Nm" in missed["acme:bend:100x145:100"]
    assert missed["acme:plain:100x145:100"] == "it has no bending rating"


def test_bending_sizes_the_hub_for_the_pressure_under_bending(catalog):
    found = catalog.select(100, 1000, bending_nm=100, hub_yield_mpa=250)
    assert set(found.least_hub_diameter_mm) == {258.1}  # 145·√(380/120)


def test_each_vendor_has_its_own_hub_rule_and_a_disc_has_none(catalog):
    hubs = catalog.select(50, 500, hub_yield_mpa=250).set_index("series").least_hub_diameter_mm
    assert hubs["AB 12"] == 122.3  # 80·√(350/150)
    assert hubs["EF 4"] == 151.0  # 1.2·80·(H − 1.25)/(H − 3) with H = (250/101.6)²
    assert pd.isna(hubs["DISC"])


def test_a_part_for_which_no_hub_exists_is_not_offered(catalog):
    assert series(catalog, 50, 500, hub_yield_mpa=110) == ["AB 12", "DISC"]
    assert series(catalog, 50, 500, hub_yield_mpa=110, hub_width_mm=40) == ["AB 12", "EF 4", "DISC"]
    assert series(catalog, 50, 500, hub_width_mm=19) == ["DISC"]


def test_space_limits(catalog):
    assert series(catalog, 50, 500, hub_yield_mpa=250, max_hub_diameter_mm=122.3) == ["AB 12", "DISC"]
    assert series(catalog, 50, 500, kind="shrink disc", max_hub_diameter_mm=109) == []
    assert series(catalog, 50, 500, max_width_mm=30) == ["AB 12", "EF 4", "DISC"]
    assert series(catalog, 37, 500, max_width_mm=38) == []


def test_a_hollow_shaft_follows_the_vendors_rule(catalog):
    # Lenze: 50·√(1 − 1.2·160/400) = 36.05. The others: 50·√(1 − 2·160/400) = 22.36.
    # The disc's vendor states no rule, so 0.3·dw holds for it as well.
    assert len(series(catalog, 50, 500, bore_mm=15, shaft_yield_mpa=400)) == 4
    assert series(catalog, 50, 500, bore_mm=22.3, shaft_yield_mpa=400) == ["AB 12", "EF 4", "CD 3"]
    assert one(catalog, 50, 500, bore_mm=22.4, shaft_yield_mpa=400)["greatest_bore_mm"] == 36.0


@pytest.mark.parametrize(
    "options", [{"max_width_mm": 99}, {"hub_yield_mpa": 900}, {"bore_mm": 1, "shaft_yield_mpa": 900}]
)
def test_what_is_not_printed_is_not_assumed_to_fit(catalog, options):
    assert "is printed" in reasons(catalog, 21, 100, **options)["unknown:bare:21x47:21"]


def test_reduced_tightening_only_where_the_series_permits_it(catalog):
    row = one(catalog, 50, 500, tightening=0.6, hub_yield_mpa=250)
    assert (row["series"], row["capacity_nm"], row["applied_tightening_nm"]) == ("AB 12", 1200, 24)
    assert row["least_hub_diameter_mm"] == 102.2  # 80·√(310/190)
    assert "down to 60%" in reasons(catalog, 50, 500, tightening=0.59)["acme:ab12:50x80:50"]


def test_filters(catalog):
    assert series(catalog, 50, 500, vendor="ringspann") == ["EF 4"]
    assert series(catalog, 50, 500, kind="shrink_disc") == ["DISC"]
    assert series(catalog, 50, 500, self_centring=True) == ["AB 12"]
    assert series(catalog, 21, 100, self_centring=True) == ["BARE"]


def test_a_row_of_a_stale_document_is_marked(catalog):
    assert list(catalog.select((70, 71), 100).stale) == [True, False]


def test_near_misses_start_with_the_closest_and_add_the_next_shaft_that_would_do(catalog):
    missed = list(reasons(catalog, 50, 3500).items())
    assert missed[0] == ("lenze:cd3:50x80:50", "it carries a resulting torque of 3000 Nm, not 3500")
    assert missed[4] == ("lenze:cd3:60x90:60", "it is for a shaft of 60 mm")


def test_an_empty_result_has_the_same_columns_and_types(catalog):
    assert catalog.select(50, 1e6).dtypes.equals(catalog.select(50, 1).dtypes)


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"shaft_mm": 0}, "above zero"),
        ({"shaft_mm": (60, 50)}, "smaller one"),
        ({"torque_nm": math.nan}, "finite"),
        ({"torque_nm": "100"}, "finite"),
        ({"torque_nm": 0}, "above zero"),
        ({"torque_nm": 1e200}, "beyond"),
        ({"torque_nm": None, "power_kw": 5}, "both a power and a speed"),
        ({"power_kw": 5, "speed_rpm": 100}, "either a torque"),
        ({"axial_kn": -1}, "zero or more"),
        ({"bending_nm": math.inf}, "finite"),
        ({"safety": 0.9}, "at least 1"),
        ({"tightening": 70}, "at most 1"),
        ({"hub_yield_mpa": 1.4301}, "material's name"),
        ({"hub_yield_mpa": 250, "hub_material": "C45"}, "not both"),
        ({"max_hub_diameter_mm": 120}, "needs the hub's material"),
        ({"bore_mm": 10}, "needs the shaft's material"),
        ({"bore_mm": 60, "shaft_yield_mpa": 400}, "does not fit"),
        ({"kind": "bush"}, "locking_assembly"),
        ({"vendor": "Lense"}, "Lenze"),
    ],
)
def test_a_wrong_call_is_refused(catalog, wrong, message):
    with pytest.raises(UsageError, match=message):
        catalog.select(**{"shaft_mm": 50, "torque_nm": 100} | wrong)


def test_a_doubtful_contact_length_or_flange_is_the_greater_one(tmp_path):
    row = part(flange_diameter_mm=88, status="warning")
    doubts = [warning(row, "l1_mm", 28), warning(row, "flange_diameter_mm", 98)]
    catalog = open_catalog(write_catalog(tmp_path, ratings=[row], findings=doubts))
    assert [len(catalog.select(50, 100, hub_width_mm=width)) for width in (25, 28)] == [0, 1]
    fitting = (catalog.select(50, 100, hub_yield_mpa=900, max_hub_diameter_mm=room) for room in (95, 98))
    assert [len(parts) for parts in fitting] == [0, 1]
