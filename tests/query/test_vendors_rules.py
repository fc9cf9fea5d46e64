"""The conditions that vendors attach, with the figures of their own examples."""

import math

import pytest

from clampcat._base.errors import UsageError
from clampcat.query import left_out_notes

DISC = "tasschafer:tas3071:140x230:100"


def offered(catalog, *load, **options):
    return catalog.select(*load, **options).set_index("series")


def steps(catalog, part, **options):
    return catalog.size(part, **options).drop_duplicates("step").set_index("step")


@pytest.mark.parametrize("hub", ["GG25", "grey iron", "AlCuMgPb", "aluminium"])
def test_a_soft_hub_is_refused_where_the_vendor_needs_stiffness_or_is_silent(ruled, hub):
    found = ruled.select(60, 100, hub_material=hub)
    assert set(found.vendor) == {"Lenze"}
    assert found.attrs["refused"] == {"the stiffness": ["acme:silent:60x90:60", "ringspann:rlk402:60x90:60"]}
    sized = steps(ruled, "RLK 402 60x90", hub_material=hub)
    assert "E ≥ 170" in sized.remark["no result"] and "least hub diameter" not in sized.index


def test_stiffness_is_checked_if_known_and_else_named(ruled):
    assert "RLK 402" in offered(ruled, 60, 100, hub_material="GGG40").index
    assert "E ≥ 170" in offered(ruled, 60, 100, hub_yield_mpa=250).conditions["RLK 402"]
    assert "RLK 402" not in offered(ruled, 60, 100, shaft_yield_mpa=900, shaft_modulus_gpa=110).index


@pytest.mark.parametrize(
    ("width", "asked", "used", "least"),
    [(20, 0.6, 1, 142.9), (39, "auto", 1, 142.9), (40, "auto", 0.8, 124.9), (40, 0.6, 0.6, 110.7)],
)
def test_a_shape_factor_below_1_needs_a_hub_of_twice_l1(ruled, width, asked, used, least):
    hub = {"hub_yield_mpa": 220, "hub_width_mm": width, "shape_factor": asked}
    sized = steps(ruled, "FX10 50x80", hub_diameter_mm=112, **hub)
    assert (sized.value["shape factor"], sized.value["least hub diameter"]) == (used, least)
    assert sized.holds["hub diameter"] == (least < 112)
    assert "2·L1 = 40 mm" in sized.remark["shape factor"]
    assert offered(ruled, 50, 100, **hub).least_hub_diameter_mm["FX10"] == least


def test_skfs_example_names_the_hub_width_that_it_takes(ruled):
    sized = steps(ruled, "FX10 50x80", hub_material="mild steel", shape_factor=0.8)
    assert round(sized.value["hub factor"], 2) * 80 == pytest.approx(124.8)
    assert "at least 40 mm wide" in sized.figures["hub width"]


def test_the_hub_pressure_may_not_exceed_the_yield_strength(ruled):
    sized = steps(ruled, "FX10 50x80", hub_yield_mpa=110, shape_factor=0.6)
    assert "exceeds the yield strength" in sized.remark["no result"]


def test_a_printed_speed_limit_holds(ruled):
    found = ruled.select(100, 1000, speed_rpm=3000)
    assert list(found.series) == ["TAS 3073", "SD10"]
    assert found.attrs["refused"] == {"the speed limit": [DISC]}
    assert "no speed limit is printed" in found.conditions[1]
    assert "TAS 3071" in offered(ruled, 100, power_kw=100, speed_rpm=2400).index


@pytest.mark.parametrize(
    ("part", "name", "mpa", "said"),
    [
        ("TLK 131 60x90", "SG iron", 250, "the weakest ductile iron"),
        ("FX10 50x80", "SG iron", 250, "the weakest ductile iron"),
        ("TLK 131 60x90", "grey iron", 98, "GJL-150, the weakest grey iron"),
        ("FX10 50x80", "Mild steel", 220, "SKF, Mild steel"),
        ("TLK 131 60x90", "Mild steel", 205, "Halder, St 37-2"),
        ("TLK 131 60x90", "C45", 450, "above the 305 MPa of EN 10083-2 for C45+N up to 100 mm"),
        ("RCK 40 95x135", "C45", 450, "above the 275 MPa"),
        ("TLK 131 60x90", "C45+QT", 450, "above the 370 MPa"),
    ],
)
def test_a_family_takes_its_weakest_grade_and_a_bold_figure_is_called_so(ruled, part, name, mpa, said):
    strength = steps(ruled, part, hub_material=name).loc["yield strength"]
    assert strength.value == mpa and said in strength.remark


def test_an_unknown_grade_is_not_offered_one_of_another_family(ruled):
    with pytest.raises(UsageError, match="It has: Cast iron, GG25") as error:
        ruled.select(60, 100, hub_material="GG40")
    assert "GGG" not in str(error.value) and "SG iron" not in str(error.value)


def test_a_rating_above_its_checks_is_judged_by_the_lower_value(ruled):
    assert offered(ruled, 95, 7910).loc["RCK 40", ["status", "capacity_nm"]].tolist() == ["warning", 7910]
    assert ruled.select(95, 7911).empty


def test_a_replacement_that_does_not_centre_or_moves_the_hub_has_another_function(ruled):
    others = ruled.equivalents("TLK 131 60x90").set_index("other_series")
    assert others.same_function.dropna().to_dict() == {"TLK 200": False, "TLK 130": False}
    assert others.function_difference["TLK 200"] == "does not centre"
    assert others.function_difference["TLK 130"] == "moves the hub when tightened"
    assert ruled.equivalents("TLK 200 60x90").set_index("other_series").same_function["TLK 131"]


def test_the_answer_counts_what_lacks_a_figure_but_not_what_is_too_weak_anyway(ruled):
    found = ruled.select(70, 1000, bending_nm=100, self_centring=True)
    assert found.attrs["lacking"]["a bending rating (given on request)"] == ["acme:ask:70x110:70"]
    assert left_out_notes(found) == [
        "4 parts are not judged: 1 for want of a bending rating (given on request), "
        "4 for want of a word on centring."
    ]
    assert "1 for want of sound figures" in left_out_notes(ruled.select(95, 100))[0]


def test_each_vendor_weighs_bending_and_the_silent_one_by_the_strictest(ruled):
    found = offered(ruled, 70, 3000, bending_nm=2000)
    weights = (found.resulting_torque_nm**2 - 3000**2) / 2000**2
    assert weights.to_dict() == pytest.approx({"RLK 402": 1, "B117": 4, "SILENT": 4})
    assert "Mb² weighs 4 (Fenner's rule)" in found.assumed_rules["SILENT"]
    assert "weighs" not in found.assumed_rules["B117"]
    disc = offered(ruled, 100, 9000, axial_kn=30, bending_nm=2000).loc["TAS 3071"]
    assert disc.resulting_torque_nm == pytest.approx(math.sqrt(9000**2 + 2 * 2000**2 + 1500**2))


@pytest.mark.parametrize(("series", "limit"), [("TAS 3071", 0.3 * 17900), ("TAS 3073", 0.2 * 3700)])
def test_bending_is_limited_to_a_share_of_the_torque(ruled, series, limit):
    assert [series in offered(ruled, 100, 1, bending_nm=limit + more).index for more in (0, 1)] == [
        True,
        False,
    ]


def test_between_sizes_converts_the_printed_row_within_the_table_of_deviations(ruled):
    found = ruled.select(97, 10000, between_sizes=True)
    [row] = found.to_dict("records")
    assert (row["row_id"], round(row["capacity_nm"]), row["applied_shaft_mm"]) == (DISC, 16842, 97)
    assert found.attrs["lacking"] == {"a table of deviations": ["fennerdrives:sd10:140x230:100"]}
    assert [len(ruled.select(shaft, 1e4, between_sizes=True)) for shaft in (94.9, 95, 105, 105.1)] == [
        0,
        1,
        1,
        0,
    ]
    assert steps(ruled, DISC, shaft_mm=97, torque_nm=1).value["capacity"] == 16842.1
    with pytest.raises(UsageError, match="permits 95 to 105 mm"):
        ruled.size(DISC, shaft_mm=94, torque_nm=1)


def test_without_the_option_a_near_miss_points_to_it(ruled):
    assert "add --between-sizes" in left_out_notes(ruled.select(97, 10000))[0]
    miss = ruled.select(97, 10000, near_misses=True).iloc[0]
    assert miss.row_id == DISC and "permits 97 mm: add --between-sizes" in miss.reasons


def test_a_size_is_converted_once_from_its_nearest_shaft_and_gains_only_by_a_stated_rule(ruled):
    found = [ruled.select(shaft, 1, between_sizes=True) for shaft in (150, 152, 154)]
    assert [each.capacity_nm.item() for each in found] == pytest.approx([6e4, 6e4, 7e4 * (154 / 156) ** 2])


@pytest.mark.parametrize(
    ("elements", "capacities"),
    [
        (2, {"TLK 300": 1550, "TLK 200": 4940}),
        (3, {"TLK 300": 1850, "TLK 200": 7020}),
        (4, {"TLK 300": 2020}),
    ],
)
def test_elements_stack_only_by_the_vendors_factors(ruled, elements, capacities):
    assert offered(ruled, 60, 100, elements=elements).capacity_nm.to_dict() == pytest.approx(capacities)


def test_stacked_elements_need_their_width(ruled):
    assert ruled.select(60, 100, elements=2, hub_width_mm=39).empty
    assert ruled.select(60, 100, elements=2, max_width_mm=59).empty


def test_a_shoulder_and_a_second_set_carry_60_percent_unless_the_hub_does_not_move(ruled):
    assert offered(ruled, 25, 1, against_shoulder=True).capacity_nm.item() == pytest.approx(0.6 * 397)
    assert offered(ruled, 25, 1, elements=2).capacity_nm.item() == pytest.approx(1.6 * 397)
    found = offered(ruled, 60, 1, against_shoulder=True)
    assert (found.capacity_nm["TLK 131"], found.capacity_nm["TLK 130"]) == (2000, 1920)
    assert "0.6·M against a shoulder (Halder's rule)" in found.assumed_rules["TLK 130"]


def test_a_discs_shaft_and_hub_need_their_least_strengths_and_a_small_bore(ruled):
    def is_offered(**options):
        return "TAS 3071" in offered(ruled, 100, 1000, **options).index

    assert is_offered(hub_yield_mpa=350, shaft_yield_mpa=290, bore_mm=30)
    assert not is_offered(hub_material="GGG40")
    assert not is_offered(shaft_yield_mpa=289)
    assert not is_offered(shaft_yield_mpa=900, bore_mm=30.1)
    assert "ask the vendor: the hub lacks" in offered(ruled, 100, 1, hub_yield_mpa=250).conditions["SD10"]


@pytest.mark.parametrize(("share", "count"), [(0.85, 2), (0.7, 1), (0.69, 0)])
def test_tightening_follows_the_screws_class_and_the_strictest_if_that_is_unknown(ruled, share, count):
    assert len(ruled.select(100, 100, tightening=share)) == count


def test_fits_are_those_of_the_diameter_and_each_condition_has_its_source(ruled):
    assert offered(ruled, 60, 100).shaft_fit["TLK 300"] == "h8"
    assert [ruled.select(mm, 1, between_sizes=True).shaft_fit.item() for mm in (149, 151)] == ["h6", "g6"]
    sized = steps(ruled, DISC, torque_nm=100)
    assert sized.figures[["shaft fit", "contact surfaces"]].tolist() == ["shaft h6", "mounted dry"]
    assert sized.remark["shaft fit"] == "acme.pdf, page 2"
    assert "strictest known" in sized.remark["lubricant"]


def test_size_checks_a_load_as_select_does(ruled):
    sized = steps(ruled, "EH 25050 25x42", torque_nm=150, axial_kn=5, safety=2)
    assert (sized.value["resulting torque"], sized.figures["torque rating"]) == (325, "325 ≤ 397 Nm")
    assert not steps(ruled, "EH 25050 25x42", torque_nm=398).holds["torque rating"]


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"elements": 5}, "1 to 4"),
        ({"elements": 1.5}, "1 to 4"),
        ({"shape_factor": "auto"}, "needs the hub's width"),
        ({"shape_factor": "wide"}, "finite number"),
        ({"hub_modulus_gpa": 210}, "needs its material"),
        ({"hub_yield_mpa": 250, "hub_modulus_gpa": 210000}, "kN/mm²"),
    ],
)
def test_a_wrong_call_is_refused(ruled, wrong, message):
    with pytest.raises(UsageError, match=message):
        ruled.select(60, 100, **wrong)
