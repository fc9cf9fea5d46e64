"""The vendors' worked examples, and each formula's domain."""

import math

import pytest
from pytest import approx

from clampcat import calc


def test_lenze_example():
    assert round(calc.hub_factor(85, 250, 1), 2) == 1.42
    assert calc.hub_diameter_from_factor(90, 1.42, decimals=1) == 127.8
    assert calc.least_hub_diameter(90, 85, 250, 1) == approx(128.2, abs=0.05)


def test_skf_example():
    assert round(calc.hub_factor(115, 220, 0.8), 2) == 1.56
    assert calc.hub_diameter_from_factor(80, 1.56, decimals=1) == 124.8


def test_halder_examples_round_to_the_safe_side():
    assert calc.least_hub_diameter(42, 103, 165, decimals=1) == 87.4  # from 87.32
    assert calc.halder_greatest_bore(25, 174, 380, decimals=1) == 7.2  # from 7.25
    assert calc.resulting_torque(150, 5, 25, safety_factor=2) == approx(325)


@pytest.mark.parametrize(
    ("function", "arguments", "result"),
    [
        (calc.axial_force, (50980, 130), 784.308),
        (calc.torque_from_axial_force, (39.5, 35), 691.25),
        (calc.hub_pressure, (170, 130, 180), 122.778),
        (calc.hub_pressure, (200, 50, 100, 1.25), 80),
        (calc.friction_force, (200, 50, 20), 24 * math.pi),
        (calc.friction_coefficient, (24 * math.pi, 200, 50, 20), 0.12),
        (calc.force_per_screw, (672, 14), 48),
        (calc.residual_torque, (50980, 33140), 38738.9),
        (calc.reduced_torque, (500, 12, 50), 400),
        (calc.reduced_torque, (1300, 12, 50, 400), 1200),
        (calc.reduced_torque, (500, 20, 50), 0),
        (calc.reduced_axial_force, (500, 400, 50), 12),
        (calc.resulting_torque, (1200, -12, 50, 1, 400), 1300),
        (calc.ring_torque, (64000, 10000, 50), 300),
        (calc.ring_torque_from_screws, (4, 16000, 10000, 50), 300),
        (calc.lenze_greatest_bore, (50, 160, 300), 30),
        (calc.kbk_least_hub_diameter, (50, 150, 150, 0.6), 100),
        (calc.ringspann_least_hub_diameter, (100, 100, 254, 40, 40), 330),  # H = 4
        (calc.ringspann_least_hub_diameter, (100, 100, 254, 80, 40), 120 * 14.75 / 13),
        (calc.ringspann_hub_stress, (100, 100, 200, 80, 40), 63.5 * 1.75 / 0.75),
        (calc.rating_at_tightening, (1000, 24.6, 41, 0.6), 600),
        (calc.rating_at_tightening, (1000, 110, 100, 0.7, 1.1), 1000),
        (calc.stacked_rating, (100, 1), 100),
        (calc.stacked_rating, (100, 3, 1.9, 2.7), 270),
        (calc.stacked_rating, (100, 4, 1.55, 1.85, 2.02), 202),
        (calc.rating_against_shoulder, (397,), 238.2),
        (calc.rating_of_two_sets, (100,), 160),
    ],
)
def test_a_number_and_a_column_give_the_result(function, arguments, result):
    assert function(*arguments) == approx(result, rel=1e-5)
    assert list(function([arguments[0]] * 2, *arguments[1:])) == approx([result] * 2, rel=1e-5)


@pytest.mark.parametrize(
    ("function", "arguments", "why"),
    [
        (calc.hub_factor, (150, 150, 1), "150 MPa reaches the yield strength of 150"),
        (calc.hub_factor, (250, 150, 0.6), "reaches the yield strength"),
        (calc.kbk_least_hub_diameter, (50, 160, 150, 0.6), "160 MPa exceeds the yield strength"),
        (calc.ringspann_least_hub_diameter, (100, 100, 200, 40, 40), "must exceed 3"),
        (calc.ringspann_least_hub_diameter, (100, 100, 900, 39, 30, 40), "less than L1 = 40"),
        (calc.ringspann_hub_stress, (100, 100, 100, 80, 40), "must exceed its bore"),
        (calc.halder_greatest_bore, (25, 200, 380), "cannot be hollow"),
        (calc.reduced_torque, (500, 21, 50), "525 Nm, more than the rating of 500"),
        (calc.reduced_axial_force, (500, 501, 50), "more than the rating"),
        (calc.residual_torque, (500, 501), "more than the rating"),
        (calc.resulting_torque, (1, 1, 1, 0.5), "at least 1"),
        (calc.ring_torque, (900, 1000, 20), "does not close the clearance"),
        (calc.rating_at_tightening, (1000, 69, 100), "only 0.7 to 1 is permitted"),
        (calc.rating_at_tightening, (1000, 111, 100, 0.7, 1.1), "is permitted"),
        (calc.stacked_rating, (100, 4, 1.9, 2.7), "no stacking factor is given for 4"),
        (calc.axial_force, (100, 0), "shaft_diameter_mm must be above zero"),
        (calc.axial_force, (-1, 10), "must not be negative"),
        (calc.axial_force, (100, None), "shaft_diameter_mm is missing"),
        (calc.axial_force, (100, math.inf), "finite"),
    ],
)
def test_outside_the_domain_a_number_raises_and_a_column_is_missing(function, arguments, why):
    with pytest.raises(calc.DomainError, match=why):
        function(*arguments)
    assert math.isnan(function([arguments[0]], *arguments[1:])[0])


def test_rounding():
    assert (calc.round_up(87.301, decimals=1), calc.round_down(7.299, decimals=1)) == (87.4, 7.2)
    assert (calc.round_up(0.1 + 0.2, decimals=1), calc.round_down(0.3 - 0.1, decimals=1)) == (0.3, 0.2)
    assert (calc.round_up(1201, decimals=-2), calc.round_down(1299, decimals=-2)) == (1300, 1200)


def test_tightening_beyond_the_table_raises_the_pressure_but_not_the_rating():
    assert calc.pressure_at_tightening(100, 110, 100, max_ratio=1.1) == approx(110)
    assert calc.rating_at_tightening(100, 110, 100, max_ratio=1.1) == 100
    assert calc.pressure_at_tightening(100, 80, 100) == approx(80)


def test_a_missing_stacking_factor_matters_only_for_its_own_count():
    assert calc.stacked_rating(100, 2, 1.9, 2.7, math.nan) == approx(190)
    with pytest.raises(calc.DomainError, match="for 4 elements"):
        calc.stacked_rating(100, 4, 1.9, 2.7, math.nan)
