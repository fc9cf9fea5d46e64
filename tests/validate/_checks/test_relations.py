"""A misprint is found, its cell named, and its neighbours left alone."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from clampcat.validate._engine.figures import NUMBERS
from tests.support.checked import assemblies, brief, checked, discs, findings, misprint, outcomes

PRESSURES = ("shaft_pressure_mpa", "hub_pressure_mpa")
SCREWS = ("screw_count", "screw_size", "tightening_torque_nm")
LAYOUTS = [(), ("axial_force_kn",), PRESSURES, SCREWS, ("l1_mm", "width_mm"), ("axial_force_kn", *PRESSURES)]


@pytest.mark.parametrize("without", LAYOUTS)
@pytest.mark.parametrize("part", [slice(None), slice(None, None, -1), slice(5, 8), slice(0, 18, 6), slice(1)])
def test_sound_tables_raise_nothing(without, part):
    assert brief(checked(assemblies(without=without)[part] + discs(without=without)[part])) == []


@pytest.mark.parametrize("index", [0, 9, 17])
@pytest.mark.parametrize("column", ["torque_nm", "axial_force_kn", *PRESSURES])
@pytest.mark.parametrize(("factor", "severity"), [(0.85, "warning"), (1.2, "warning"), (10, "error")])
def test_a_misprinted_rating_is_named(index, column, factor, severity):
    rows = assemblies()
    true = rows[index][column]
    tables = checked(misprint(rows, index, **{column: round(true * factor)}))
    assert brief(tables) == [(index, severity, column)]
    assert findings(tables)[0]["expected"] == pytest.approx(true, rel=0.04)


@pytest.mark.parametrize(
    ("column", "printed", "severity", "suggested"),
    [
        ("torque_nm", 2950, "warning", 2590),  # swapped
        ("torque_nm", 3590, "warning", 2590),  # mistyped
        ("torque_nm", 259, "error", 2590),  # a dropped zero
        ("torque_nm", 2.59, "error", 2590),  # a thousands separator read as a decimal sign
        ("torque_nm", 25590, "error", 2590),  # doubled
        ("torque_nm", 1777, "warning", None),
        ("weight_kg", 71, "error", 0.71),  # a lost decimal sign
        ("inner_diameter_mm", 65, "error", 55),
        ("outer_diameter_mm", 58, "error", 85),
        ("screw_count", 6, "warning", 8),
        ("tightening_torque_nm", 14, "warning", 41),
        ("width_mm", 43, "warning", 34),
        ("screw_size", "M6", "warning", None),
    ],
)
def test_a_single_slip_is_suggested(column, printed, severity, suggested):
    tables = checked(misprint(assemblies(), 9, **{column: printed}))
    assert brief(tables) == [(9, severity, column)]
    assert findings(tables)[0]["suggested"] == suggested


def test_a_message_has_the_printed_and_expected_values_and_their_source():
    tables = checked(misprint(assemblies(), 9, torque_nm=2950))
    assert findings(tables)[0]["message"].startswith(
        "The torque is printed as 2950 Nm, but about 2590 Nm is expected from F = 2·M/d, "
        "with F = 94 kN and d = 55 mm."
    )
    assert tables["ratings"]["torque_nm"][9].as_py() == 2950


@pytest.mark.parametrize("without", LAYOUTS)
def test_a_torque_is_named_in_a_table_with_fewer_columns(without):
    assert brief(checked(misprint(assemblies(without=without), 9, torque_nm=2950))) == [
        (9, "warning", "torque_nm")
    ]


@pytest.mark.parametrize("index", range(3))
def test_a_table_of_three_rows(index):
    rows = assemblies()[12:15]
    rows[index]["hub_pressure_mpa"] += 40
    assert brief(checked(rows)) == [(index, "warning", "hub_pressure_mpa")]


@pytest.mark.parametrize("without", [(), ("axial_force_kn",)])
@pytest.mark.parametrize("index", [0, 13, 35])
def test_the_torque_of_a_shrink_disc(without, index):
    rows = discs(without=without)
    rows[index]["torque_nm"] *= 1.15
    assert brief(checked(rows)) == [(index, "warning", "torque_nm")]


def test_a_shaft_larger_than_its_disc_is_held():
    tables = checked(misprint(discs(), 14, shaft_diameter_mm=1450))
    assert brief(tables) == [(14, "error", "shaft_diameter_mm")]
    assert findings(tables)[0]["suggested"] == 145


def test_a_lone_row_cannot_tell_torque_from_force():
    row = {"series": "AB", "inner_diameter_mm": 50, "shaft_diameter_mm": 50, "torque_nm": 2777}
    (finding,) = findings(checked([row | {"axial_force_kn": 83}]))
    assert (finding["column_name"], finding["printed"], finding["expected"]) == (
        None,
        2777,
        pytest.approx(2075, abs=6),
    )
    assert "cannot tell" in finding["message"]


def test_two_faults_in_one_row_are_both_named():
    tables = checked(misprint(assemblies(), 9, torque_nm=2950, weight_kg=1.71))
    assert {column for _, _, column in brief(tables)} == {"torque_nm", "weight_kg"}


def test_loose_rounding_is_a_note():
    tables = checked(misprint(assemblies(), 15, torque_nm=7000))
    assert (brief(tables), brief(tables, ["note"])) == ([], [(15, "note", None)])


@pytest.mark.parametrize(
    ("ratio", "severities"), [(0.84, ["note"]), (1.4, ["warning"] * 18), (1000, ["error"] * 18)]
)
def test_a_whole_column_off_the_formula(ratio, severities):
    rows = [
        row | {"axial_force_kn": round(2 * row["torque_nm"] / row["inner_diameter_mm"] * ratio, 1)}
        for row in assemblies()
    ]
    assert checked(rows)["findings"]["severity"].to_pylist() == severities


def test_torques_in_the_wrong_unit_are_held_with_nothing_to_compare():
    rows = [row | {"torque_nm": row["torque_nm"] / 1000} for row in discs(without=["axial_force_kn"])]
    assert checked(rows)["held_ratings"].num_rows == len(rows)


def test_the_printed_digits_set_the_tolerance():
    # 3 kN may be a cut-off 3.5 kN; 3.00 kN may not.
    row = {
        "series": "AB",
        "inner_diameter_mm": 8,
        "shaft_diameter_mm": 8,
        "torque_nm": 14,
        "axial_force_kn": 3,
    }
    cell = {"row": 0, "column_name": "axial_force_kn", "origin": "printed"}
    assert brief(checked([row], cells=[cell | {"resolution": 1}])) == []
    assert brief(checked([row], cells=[cell | {"resolution": 0.01}])) != []


@pytest.mark.parametrize(("screw_class", "flagged"), [(None, 0), ("12.9", 0), ("8.8", 18), ("A2-70", 18)])
def test_tightening_torque_against_the_class(screw_class, flagged):
    found = findings(checked([row | {"screw_class": screw_class} for row in assemblies()]))
    assert [finding["check_name"] for finding in found] == ["tightening_torque"] * flagged


@pytest.mark.parametrize("column", ["bending_moment_nm", "residual_torque_nm", "hub_pressure_bending_mpa"])
def test_bending(column):
    rows = assemblies()
    for row in rows:
        moment = round(0.6 * row["torque_nm"])
        rise = 3000 * moment / (row["inner_diameter_mm"] * row["l1_mm"] ** 2) / 5
        row |= {
            "bending_moment_nm": moment,
            "residual_torque_nm": round(math.sqrt(row["torque_nm"] ** 2 - moment**2)),
        }
        row["shaft_pressure_bending_mpa"] = round(row["shaft_pressure_mpa"] + rise)
        row["hub_pressure_bending_mpa"] = round(
            row["hub_pressure_mpa"] + rise * row["inner_diameter_mm"] / row["outer_diameter_mm"]
        )
    assert brief(checked(rows)) == []
    rows[9][column] = round(rows[9][column] * 0.8)
    assert brief(checked(rows)) == [(9, "warning", column)]


def test_bare_rings():
    rows = assemblies(without=SCREWS)
    for row in rows:
        row["preload_n"] = 300 * row["inner_diameter_mm"]
        row["clamping_force_n"] = row["preload_n"] + round(
            row["torque_nm"] * 9000 / row["inner_diameter_mm"], -2
        )
    assert brief(checked(rows)) == []
    rows[9]["clamping_force_n"] += 100_000
    assert brief(checked(rows)) == [(9, "warning", "clamping_force_n")]


def test_a_contact_length_among_the_attributes_is_used():
    lengths = [
        {"row": index, "label": "L", "unit": "mm", "value": row["l1_mm"]}
        for index, row in enumerate(assemblies())
    ]
    rows = assemblies(without=("l1_mm", "width_mm", "shaft_pressure_mpa"))
    rows[7]["hub_pressure_mpa"] += 30
    assert brief(checked(rows)) == []
    assert brief(checked(rows, attributes=lengths)) == [(7, "warning", "hub_pressure_mpa")]


def test_rows_without_a_series_are_checked_table_by_table():
    first = [row | {"table_number": 1} for row in assemblies(series=None)]
    second = [row | {"table_number": 2} for row in misprint(assemblies(series=None), 9, torque_nm=2950)]
    assert brief(checked(first + second)) == [(27, "warning", "torque_nm")]


def test_not_checkable_differs_from_passed():
    tables = checked(misprint(misprint(assemblies(), 0, torque_nm=590), 1, axial_force_kn=None))
    assert outcomes(tables, "torque_force")[:3] == ["failed", "not_checkable", "passed"]
    assert set(outcomes(tables, "residual_torque")) == {"not_checkable"}


@settings(max_examples=60)
@given(
    st.sampled_from([assemblies, discs]),
    st.integers(1, 12),
    st.lists(
        st.tuples(
            st.integers(0, 11),
            st.sampled_from(NUMBERS),
            st.sampled_from([None, 0, -3, 1, 55, 1e18, 1e-9, 0.5]),
        ),
        max_size=25,
    ),
)
def test_any_figures_give_finite_findings(make, count, changes):
    rows = make()[:count]
    for index, column, value in changes:
        rows[index % count][column] = int(value) if value and column == "screw_count" else value
    tables = checked(rows)
    assert tables["ratings"].num_rows + tables["held_ratings"].num_rows == count
    for finding in tables["findings"].to_pylist():
        assert all(math.isfinite(finding[name] or 0) for name in ("printed", "expected", "suggested"))
        assert not {"nan", "inf"} & set(finding["message"].split())


def test_a_trend_alone_suggests_no_value():
    rows = assemblies(without=("axial_force_kn", "screw_count", "tightening_torque_nm", *PRESSURES))
    (finding,) = findings(checked(misprint(rows, 9, torque_nm=12590)))
    assert (finding["column_name"], finding["suggested"]) == ("torque_nm", None)


def test_a_lost_digit_is_found_in_a_table_of_two_shrink_discs():
    rows = discs(without=["axial_force_kn"])[1:5]
    assert brief(checked(rows)) == []
    assert brief(checked(misprint(rows, 0, torque_nm=rows[0]["torque_nm"] / 10))) == [
        (0, "error", "torque_nm")
    ]


def test_a_message_gives_the_figure_in_its_printed_unit():
    cell = {"row": 9, "column_name": "torque_nm", "origin": "printed", "unit": "kNm", "resolution": 10}
    (finding,) = findings(checked(misprint(assemblies(), 9, torque_nm=2950), cells=[cell]))
    assert "printed as 2.95 kNm (2950 Nm)" in finding["message"]
    assert "slip from 2.59 kNm (2590 Nm)" in finding["message"]


def test_no_cell_is_named_for_merely_nudging_a_row_into_the_tolerance():
    sizes = {
        (14, 38): [(11, 30, 6), (12, 50, 9)],
        (16, 41): [(13, 70, 10), (14, 90, 13)],
        (24, 50): [(19, 170, 25), (20, 210, 27), (21, 250, 29)],
        (30, 60): [(24, 300, 29), (25, 340, 31), (26, 380, 33)],
        (36, 72): [(28, 440, 50), (30, 570, 58), (31, 630, 58)],
    }
    names = ("inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm", "torque_nm", "axial_force_kn")
    rows = [
        dict(zip(names, (*size, *rating), strict=True), series="CD 34", kind="shrink_disc")
        for size, ratings in sizes.items()
        for rating in ratings
    ]
    assert {finding["column_name"] for finding in findings(checked(rows))} == {None}


@pytest.mark.parametrize("sound", [2, 8])
def test_of_two_tables_that_disagree_the_one_off_the_formula_is_blamed(sound):
    def table(number, sizes, ratio):
        return [
            {"series": "AB 12", "table_number": number, "inner_diameter_mm": d, "shaft_diameter_mm": d}
            | {"torque_nm": round(0.6 * d * d / ratio), "axial_force_kn": round(1.2 * d, 1)}
            for d in sizes
        ]

    off, exact = table(1, [19.4 + 4 * k for k in range(11)], 1.11), table(2, range(20, 20 + 4 * sound, 4), 1)
    assert checked(off + exact)["ratings"]["status"].to_pylist() == ["warning"] * 11 + ["ok"] * sound


@pytest.mark.parametrize(("factor", "severity"), [(1.2, "warning"), (0.83, "note")])
def test_a_rating_that_only_another_length_would_explain(factor, severity):
    rows = assemblies(without=["axial_force_kn", "width_mm", "weight_kg"])
    # The first size with larger screws has the length of the sizes before it.
    sound = rows[12]["torque_nm"] / factor
    misprint(rows, 12, l1_mm=round(28 / factor, 1))
    (finding,) = findings(checked(rows), ["note", "warning"])
    assert finding["severity"] == severity
    if severity == "warning":
        assert (finding["column_name"], finding["expected"]) == ("torque_nm", pytest.approx(sound, rel=0.02))


def test_a_speed_follows_the_size_and_may_be_left_out():
    rows = [row | {"max_speed_rpm": round(9e5 / row["outer_diameter_mm"], -1)} for row in discs()]
    for row in rows[9:12]:
        del row["max_speed_rpm"]
    assert brief(checked(rows)) == []
    assert brief(checked(misprint(rows, 19, max_speed_rpm=23_400))) == [(19, "error", "max_speed_rpm")]


def test_a_torque_is_confirmed_only_by_a_close_relation_that_it_passes():
    def confirmed_by(rows):
        return checked(rows)["ratings"]["torque_confirmed_by"].to_pylist()

    assert confirmed_by(misprint(assemblies(), 1, torque_nm=530))[:3] == ["relation", "nothing", "relation"]
    bare = ("series", "inner_diameter_mm", "outer_diameter_mm", "shaft_diameter_mm", "torque_nm")
    assert set(confirmed_by([{name: row[name] for name in bare} for row in assemblies()])) == {"nothing"}
