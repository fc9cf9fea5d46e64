import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from clampcat._base.errors import UsageError
from clampcat.cli._query.values import FORCE, LENGTH, POWER, SHARE, STRESS, TORQUE, figure, shaft_range


@pytest.mark.parametrize(
    ("text", "units", "value"),
    [
        ("1200", TORQUE, 1200),
        ("1,5", TORQUE, 1.5),
        ("0,125", FORCE, 0.125),
        ("1.2e3", TORQUE, 1200),
        ("2,5 kNm", TORQUE, 2500),
        ("100 ft·lb", TORQUE, 135.5818),
        ("1200inlb", TORQUE, 135.5818),
        ("800N", FORCE, 0.8),
        ("1000lbf", FORCE, 4.448222),
        ("10hp", POWER, 7.456999),
        ("36ksi", STRESS, 248.2113),
        ("250 N/mm²", STRESS, 250),
        ("70%", SHARE, 0.7),
        ("3/4in", LENGTH, 19.05),
    ],
)
def test_figures_and_units(text, units, value):
    assert figure("--x", text, units) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    "text", ["1,500", "1.200,5", "1,200.5", "1 500", "1_500", "nan", "inf", "", "5mm", "1/2"]
)
def test_what_could_be_misread_is_refused(text):
    with pytest.raises(UsageError, match="--torque"):
        figure("--torque", text, TORQUE)


def test_a_point_is_always_decimal_and_says_so_where_it_looks_like_thousands(capsys):
    assert figure("--torque", "1.500", TORQUE) == 1.5
    assert "read as 1.5, not as 1500" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("text", "low", "high"),
    [
        ("6,35", 6.35, 6.35),
        ("1 1/8in", 28.575, 28.575),
        ('1-1/8"', 28.575, 28.575),
        ("1.125 inch", 28.575, 28.575),
        ("40-50", 40, 50),
        ("40.5..50mm", 40.5, 50),
        ("1-2in", 25.4, 50.8),
        ("1..1-1/2in", 25.4, 38.1),
        ("30mm..2in", 30, 50.8),
    ],
)
def test_shafts(text, low, high):
    assert shaft_range(text) == (low, high)


@pytest.mark.parametrize("text", ["11/8in", "40..", "1..2..3", "40,50,60"])
def test_a_garbled_shaft_is_refused(text):
    with pytest.raises(UsageError):
        shaft_range(text)


@given(st.text('0123456789.,-/ in"m', max_size=10))
def test_any_text_gives_numbers_or_a_refusal(text):
    try:
        assert all(map(math.isfinite, shaft_range(text)))
    except UsageError as error:
        assert "--shaft" in str(error)
