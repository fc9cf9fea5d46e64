"""Units and number styles."""

import pytest

from tests.support.grids import PARTS, body, clean, column, findings

TORQUES = [part[3] for part in PARTS]
FORCES = [part[4] for part in PARTS]


def lines(make):
    return "\n".join("|".join(map(str, make(*part))) for part in PARTS)


def test_inch_table():
    header = "d (in)|D (in)|Mt (ft lb)|Th (lbs)|Ph (psi)|Wt. (lb)"
    result = clean(f"{header}\n3/4|1.850|234|7,501|16,067|0.5\n1 1/8|2.165|440|9,377|17,162|0.6", series="B1")
    row = result["ratings"][1]
    found = [row[name] for name in ("inner_diameter_mm", "outer_diameter_mm", "torque_nm", "axial_force_kn")]
    assert found == pytest.approx([28.575, 54.991, 596.56, 41.711], rel=1e-4)
    assert (row["hub_pressure_mpa"], row["weight_kg"]) == pytest.approx((118.33, 0.27216), rel=1e-4)
    assert findings(result) == []


@pytest.mark.parametrize(
    ("label", "divisor"), [("kNm", 1000), ("daNm", 10), ("kgf·m", 9.80665), ("in-lb", 0.112985)]
)
def test_torque_units(label, divisor):
    table = f"d|D|T {label}|Fax kN\n" + lines(
        lambda d, big, _, m, f, *rest: (d, big, f"{m / divisor:.4f}", f)
    )
    assert column(clean(table, series="AB 1"), "torque_nm") == pytest.approx(TORQUES, rel=1e-4)


def test_of_two_units_the_metric_column_counts_and_the_other_is_kept():
    header = "d||D||Torque|\ninch|mm|inch|mm|ft lb|Nm"
    rows = lines(
        lambda d, big, _, m, *rest: (f"{d / 25.4:.3f}", d, f"{big / 25.4:.3f}", big, round(m / 1.3558), m)
    )
    result = clean(f"{header}\n{rows}", series="AB 1")
    assert (column(result, "torque_nm"), findings(result)) == (TORQUES, [])
    assert column(result, "outer_diameter_mm") == [part[1] for part in PARTS]
    assert {row["unit"] for row in result["attributes"]} == {"inch", "ft·lb"}


def test_two_units_in_one_cell():
    rows = lines(lambda d, big, _, m, *rest: (d, big, f"{m} ({m / 9.80665:.1f})"))
    result = clean(f"d|D|Torque N·m (kgf·m)\n{rows}", series="AB 1")
    assert (column(result, "torque_nm"), findings(result)) == (TORQUES, [])


def test_a_unit_printed_once_holds_for_its_neighbour():
    rows = lines(lambda d, big, _, m, f, pw, pn, *rest: (d, big, m, pw / 10, pn / 10))
    result = clean(f"d|D|Mt Nm|pw daN/mm²|pn\n{rows}", series="AB 1")
    assert column(result, "hub_pressure_mpa") == [part[6] for part in PARTS]


def test_the_first_separator_may_come_after_a_page_break():
    result = clean("d|D|Mt Nm\n20|47|380\n25|50|575", "35|60|1.050\n45|75|2.205", series="AB 1")
    assert (column(result, "torque_nm"), findings(result)) == (TORQUES[:4], [])


def test_units_stated_in_a_line_above():
    rows = lines(lambda d, big, _, m, f, *rest: (d, big, m / 10, f * 100))
    stated = "All dimensions in mm. Torque Mt in daNm, axial force Fa in daN."
    result = clean(stated, f"d|D|Mt|Fa\n{rows}", series="AB 1")
    assert (column(result, "torque_nm"), column(result, "axial_force_kn")) == (TORQUES, FORCES)


@pytest.mark.parametrize("brackets", ["({})", "{}"])
def test_a_second_unit_on_a_line_of_its_own(brackets):
    rows = lines(lambda d, big, _, m, *rest: (d, big, f"{m}\n||" + brackets.format(round(m / 1.3558))))
    result = clean(f"d|D|Torque N·m (ft·lb)\n{rows}", series="AB 1")
    assert (column(result, "torque_nm"), findings(result)) == (TORQUES, [])


def test_ten_newton_metres_in_a_cell_are_no_multiple():
    result = clean("d|D|Torque\n6|16|9 N·m\n7|17|10 N·m\n8|18|12 N·m", series="AB 1")
    assert column(result, "torque_nm") == [9, 10, 12]


def test_units_in_the_cells():
    rows = lines(lambda d, big, _, m, *rest: (f"{d} mm", f"{big} mm", f"{m / 1000} kNm"))
    assert column(clean(f"Bore|Outside diameter|Torque\n{rows}", series="AB 1"), "torque_nm") == TORQUES


@pytest.mark.parametrize(
    ("header", "wrong"),
    [
        ("Mt (Nm)|Fax (Nm)", "axial_force_kn"),
        ("Mt (Nm)|Fax (N)", "axial_force_kn"),
        ("Mt (kNm)|Fax (kN)", "torque_nm"),
        ("Mt (ft lb)|Fax (kN)", "torque_nm"),
    ],
)
def test_a_unit_that_the_physics_contradict_is_put_right_with_one_finding(header, wrong):
    result = clean(f"d mm|D mm|{header}\n" + body("{d}|{D}|{M}|{F}"), series="AB 1")
    assert (column(result, "torque_nm"), column(result, "axial_force_kn")) == (TORQUES, FORCES)
    assert [(f["check_name"], f["column_name"], f["row_id"]) for f in findings(result)] == [
        ("unit_corrected", wrong, None)
    ]


def test_forces_that_are_merely_generous_keep_their_unit():
    rows = lines(lambda d, big, _, m, f, *rest: (d, big, m, round(f * (1.15 + d / 400))))
    result = clean(f"d|D|Mt Nm|Fa kN\n{rows}", series="AB 1")
    assert (column(result, "torque_nm"), findings(result)) == (TORQUES, [])


def test_styles_are_decided_by_column():
    rows = lines(lambda d, big, _, m, *rest: (d, big, f"{m:,}", str(rest[-1]).replace(".", ",")))
    result = clean(f"d|D|Mt Nm|Gewicht kg\n{rows}", series="AB 1")
    assert (column(result, "torque_nm"), column(result, "weight_kg")[0]) == (TORQUES, 0.3)


def test_size_decides_a_style_that_the_digits_leave_open():
    result = clean("d|D|Mt Nm\n45|75|2.205\n60|90|3.360\n80|120|7.160", series="AB 1")
    assert (column(result, "torque_nm"), findings(result)) == ([2205, 3360, 7160], [])


def test_a_unit_that_nothing_decides_holds_the_table():
    table = "d inch|D inch|Torque\n1|2.0|352\n1 1/2|2.5|820\n2|3.3|1900"
    held = findings(clean(table, series="B1"), "ambiguous_reading")
    assert len(held) == 3
    assert "{position: 3, unit: ft·lb}" in held[0]["message"]
    settled = clean(table, series="B1", columns=[{"label": "Torque", "unit": "ft·lb"}])
    assert (column(settled, "torque_nm")[0], findings(settled)) == (pytest.approx(477.25, abs=0.01), [])


def test_a_whole_number_among_fractions_is_in_inches():
    result = clean("d mm|D mm|Mt Nm\n7/8|47|400\n1|50|575\n1 1/8|55|700", series="AB 1")
    assert column(result, "inner_diameter_mm") == pytest.approx([22.225, 25.4, 28.575])


def test_one_bad_cell_is_left_empty_and_named():
    result = clean("d|D|Mt Nm|Fa kN\n20|47|380|38\n25|50|5?5|46\n35|60|1050|60", series="AB 1")
    assert column(result, "torque_nm") == [380, None, 1050]
    assert [(f["column_name"], f["severity"], f["line"]) for f in findings(result)] == [
        ("torque_nm", "warning", 3)
    ]


@pytest.mark.parametrize("label", ["Mt Nm", "Mt"])
def test_a_force_a_third_too_high_does_not_turn_a_metric_torque_into_foot_pounds(label):
    rows = lines(lambda d, big, _, m, f, *rest: (d, big, m, round(1.33 * f)))
    assert column(clean(f"d|D|{label}|Fa kN\n{rows}", series="AB 1"), "torque_nm") == TORQUES
