import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from clampcat._vocabulary.numbers import STYLES, infer_style, parse_number
from clampcat._vocabulary.units import find_unit
from clampcat.clean._ratings.grid.values import read_value
from clampcat.clean._series_names import find_series

FIGURE_LIKE = st.text("0123456789.,'’ -+/xXMeE*()½¹²o\n\"", max_size=14) | st.text(max_size=30)


@pytest.mark.parametrize(
    ("text", "style", "value", "resolution"),
    [
        ("1.234,5", "decimal_comma", 1234.5, 0.1),
        ("1,234.5", "decimal_point", 1234.5, 0.1),
        ("1 234,5", "decimal_comma", 1234.5, 0.1),
        ("1'234.5", "decimal_point", 1234.5, 0.1),
        ("33\u202f140", "decimal_comma", 33140, 1),
        ("1000 040", "decimal_comma", 1000040, 1),
        ("1.850", "decimal_comma", 1850, 1),
        ("1. 850", "decimal_point", 1.85, 0.001),
        (".669", "decimal_point", 0.669, 0.001),
        ("1  1/8", "decimal_point", 1.125, 0.001),
        ("1-3/16", "decimal_point", 1.1875, 0.001),
        ("1½", "decimal_comma", 1.5, 0.001),
        ("1,2E+06", "decimal_comma", 1200000, 1e5),
    ],
)
def test_numbers(text, style, value, resolution):
    assert parse_number(text, style) == pytest.approx((value, resolution))


@pytest.mark.parametrize(
    "text", ["", "-", "1.23.4", "12 34", "0.123", "1.5", "nan", "inf", "1e999", "9" * 400, "١٢"]
)
def test_wrong_grouping_is_refused_and_not_repaired(text):
    assert parse_number(text, "decimal_comma") is None


def test_a_style_needs_proof():
    assert infer_style(["1.850", "0.669"]) == "decimal_point"
    assert infer_style(["1.850", "1.200.000"]) == "decimal_comma"
    assert infer_style(["1.850", "2.165", "12"]) is None


@given(FIGURE_LIKE, st.sampled_from(STYLES))
def test_any_text_is_a_finite_number_or_refused(text, style):
    number = parse_number(text, style)
    assert number is None or (math.isfinite(number.value) and number.resolution > 0)


@given(st.integers(0, 10**9), st.integers(0, 99), st.sampled_from(["", ".", " ", "'"]))
def test_grouped_numbers_read_back(whole, cents, group):
    text = f"{whole:,}".replace(",", group) + f",{cents:02}"
    assert parse_number(text, "decimal_comma").value == float(f"{whole}.{cents:02}")


@given(FIGURE_LIKE)
def test_any_text_has_a_form_and_a_size_has_two_numbers(text):
    value = read_value(text)
    expected = {"number": 1, "size": 2}.get(value.form)
    assert expected in (None, len(value.parts))
    assert not expected or all(any(parse_number(part, style) for style in STYLES) for part in value.parts)


@pytest.mark.parametrize(
    ("text", "form", "parts", "marks"),
    [
        ("6,35 x 16", "size", ("6,35", "16"), ()),
        ("20 X 30", "size", ("20", "30"), ()),
        ("*15 x 23", "size", ("15", "23"), ("*",)),
        ("o 8 x 11", "size", ("8", "11"), ("o",)),
        ("3 x M2,5", "screws", ("3", "M2.5", ""), ()),
        ("16x M16", "screws", ("16", "M16", ""), ()),
        ("8-M6x18", "screws", ("8", "M6", "18"), ()),
        ("M10 x 055", "thread", ("", "M10", "055"), ()),
        ("M20x1,5", "thread", ("", "M20x1.5", ""), ()),
        ("KM4*", "nut", ("KM4",), ("*",)),
        ("250⁹", "number", ("250",), ("9",)),
        ("250 1)", "number", ("250",), ("1",)),
        ("(8) M6", "screws", ("8", "M6", ""), ()),
        ("8 St. M6-1.0 x 18", "screws", ("8", "M6", "18"), ()),
        ('3/4"', "number", ("3/4",), ()),
        ("ca. 0,21", "number", ("0,21",), ()),
        ("19 H7", "number", ("19",), ()),
        ("–", "dash", (), ()),
    ],
)
def test_forms(text, form, parts, marks):
    assert read_value(text)[:3] == (form, parts, marks)


@pytest.mark.parametrize(
    ("label", "factor"),
    [
        ("Fa Kn", 1),
        ("T [kNm]", 1000),
        ("daNm", 10),
        ("kgf·m", 9.80665),
        ("(ft lb)", 1.35581795),
        ("lb-in", 0.11298483),
        ("Pv in N", 0.001),
        ("lbf", 0.00444822),
        ("N/mm2", 1),
        ("ksi", 6.89475729),
        ("kgf/mm²", 9.80665),
        ("d (in)", 25.4),
        ("kg/100 St.", 0.01),
        ("Mt Nm x 100", 100),
        ("Mt [10³ Nm]", 1000),
        ("psi x 1000", 6.89475729),
        ("DIN 912 Nm", 1),
        ("Gewicht g", 0.001),
        ("Weight in lbs", 0.45359237),
    ],
)
def test_units(label, factor):
    assert find_unit(label).factor == pytest.approx(factor, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("AB 250 L selbstzentrierend", ["AB 250 L"]),
        ("AB 451 • AB 451.0", ["AB 451", "AB 451.0"]),
        ("ABC132/139", ["ABC132", "ABC139"]),
        ("Anzahl DIN 912 12.9", []),
        ("L1 D1 M10 H7 GGG40", []),
    ],
)
def test_series_names(text, names):
    assert find_series(text) == names
