"""A table on each side of the limits that decide a torque, a diameter or a unit."""

import math

import pytest

from clampcat.clean._ratings.meaning.confirmation import AXIAL, FRICTION, PRESSURES, RESIDUAL, SCREWS
from clampcat.clean._ratings.read.quality import sound_cells
from tests.support.grids import clean, column, findings
from tests.support.readings import labels, read

BORES = (40, 45, 50, 55, 60, 65, 70, 75, 80, 85)
USUAL = {"d": lambda d: d, "D": lambda d: 1.5 * d, "Mt Nm": lambda d: d * d}  # so F is 2d


def table(columns, bores=BORES):
    """Each column is a function of d. They replace or follow the usual ones, and None leaves one out."""
    made = {label: figure for label, figure in (USUAL | columns).items() if figure}
    rows = ([figure(d) for figure in made.values()] for d in bores)
    lines = ("|".join(c if isinstance(c, str) else f"{round(c, 2):.10g}" for c in row) for row in rows)
    return "\n".join(["|".join(made), *lines])


def off(rows, factor, figure):
    """The figure, too great by the factor in so many rows of the ten."""
    return lambda d: figure(d) * (factor if d in BORES[:rows] else 1)


def block(columns, bores=BORES, kind=None):
    [reading] = read(table(columns, bores), kind=kind)
    return reading.blocks[0]


def sides(inside, outside):
    cases = [(value, True) for value in inside] + [(value, False) for value in outside]
    return pytest.mark.parametrize(("value", "holds"), cases)


def force(d):
    return 2 * d


# ---- Relations


@sides([(10, 0.91), (10, 1.09), (5, 1.3)], [(10, 0.89), (10, 1.11), (6, 1.3)])
def test_the_force_confirms_the_torque(value, holds):
    assert (AXIAL in block({"Fax kN": off(*value, force)}).relations) == holds


def friction(mu):
    return {"L1": lambda d: 30, "pw MPa": lambda d: 2000 / (mu * math.pi * 30)}


@sides([0.09, 0.16], [0.08, 0.18])
def test_a_usual_friction_confirms_the_torque(value, holds):
    assert (FRICTION in block(friction(value)).relations) == holds


@sides([3], [2])
def test_a_steady_friction_needs_three_rows(value, holds):
    assert (FRICTION in block(friction(0.12), BORES[:value]).relations) == holds


@sides([(10, 0.16), (10, 1.9), (3, 0.8), (3, 1.3), (2, 1.6)], [(10, 0.14), (10, 2.1), (3, 0.7), (3, 1.4)])
def test_the_grip_follows_the_screws(value, holds):
    screws = {"Screws": lambda d: f"{d // 5} x M8", "Ms Nm": lambda d: 16}  # their preload is 2d
    assert (SCREWS in block({"Mt Nm": off(*value, USUAL["Mt Nm"])} | screws).relations) == holds


@sides([(10, 0.99), (10, 1.01)], [(10, 0.97), (10, 1.03)])
def test_bending_and_residual_torque_add_up(value, holds):
    parts = {"Mb Nm": off(*value, lambda d: 0.6 * d * d), "Mres Nm": off(*value, lambda d: 0.8 * d * d)}
    assert (RESIDUAL in block(parts).relations) == holds


@sides([(10, 0.7), (10, 1.45), (4, 1.1)], [(10, 0.6), (10, 1.55)])
def test_the_pressures_fall_with_the_diameter(value, holds):
    pressures = {"D": lambda d: 2 * d, "pw MPa": off(*value, lambda d: 200), "pn MPa": lambda d: 100}
    assert (PRESSURES in block(pressures).relations) == holds


@sides([(5, 1.2), (4, 1.1), (4, 0.9)], [(5, 1.35)])
def test_the_pressures_ratio_is_steady(value, holds):
    pressures = {"D": lambda d: 2 * d, "pw MPa": off(*value, lambda d: 200), "pn MPa": lambda d: 100}
    assert (PRESSURES in block(pressures).relations) == holds


@sides([(1, 1.3), (10, 1.04)], [(2, 1.3), (10, 1.06)])
def test_a_force_without_a_label_must_fit_closely(value, holds):
    assert ("axial_force_kn" in block({"Q": off(*value, force)}).columns) == holds


@sides([0.65, 1.6], [1.8])
def test_a_force_far_above_the_rating_is_one_to_be_applied(value, holds):
    assert ("axial_force_kn" in block({"Force kN": off(10, value, force)}).columns) == holds


@sides([0.08, 0.15], [0.17])
def test_a_torque_that_follows_the_thread_is_doubted(value, holds):
    def thread(d):
        return 2 * (d // 15) + 4

    found = block({"Mt Nm": lambda d: value * thread(d) ** 3, "Screw": lambda d: f"M{thread(d)}"})
    assert any("tightening" in doubt.reason for doubt in found.columns["torque_nm"].doubts) == holds


@sides([(1, 3), (10, 0.55), (10, 1.65)], [(2, 3), (10, 0.45)])
def test_a_table_with_few_odd_forces_is_not_read_again(value, holds):
    assert sound_cells(read(table({"Axial force Fax kN": off(*value, force)})))[1] != holds


def test_a_confirmed_torque_goes_before_one_with_a_slightly_better_label():
    found = block({"Mt Nm": None, "T": USUAL["Mt Nm"], "Torque Nm": lambda d: 41, "kN": force})
    assert (found.columns["torque_nm"].label.text, found.ties) == ("T", [])


@sides([6], [7])
def test_a_unit_alone_names_a_force_if_four_rows_in_ten_fit(value, holds):
    found = block({"kN": off(value, 1.2, force)}).columns.get("axial_force_kn")
    assert (found is not None and AXIAL in [sign.text for sign in found.evidence]) == holds


@sides([3], [5])
def test_two_pressures_without_a_side_must_fit_in_most_rows(value, holds):
    pressures = {"Pressure": off(value, 1.35, lambda d: 150), "pressure": lambda d: 100}
    assert ("hub_pressure_mpa" in block(pressures).columns) == holds


# ---- Diameters


def test_a_force_known_only_by_its_unit_proves_a_d1_to_be_the_shaft():
    sizes = {"D": None, "Da": USUAL["D"], "d1": lambda d: 0.8 * d}
    assert "shaft_diameter_mm" in block(sizes | {"kN": lambda d: 2.5 * d}).columns


@sides([(10, 0.7), (10, 3.3), (4, 0.5)], [(10, 0.67), (10, 3.4), (5, 0.5)])
def test_d_lies_inside_the_outer_diameter(value, holds):
    found = labels(table({"D": None, "Outer diameter mm": off(*value, USUAL["D"])}))
    assert ("outer_diameter_mm" in found) == holds


@sides([1.03, 1.85], [1.01, 1.95])
def test_a_shaft_lies_inside_the_bore(value, holds):
    assert ("shaft_diameter_mm" in block({"dw": lambda d: d / value}).columns) == holds


@sides([1.03, 1.45], [1.55])
def test_a_d1_is_a_shaft_only_close_to_the_bore(value, holds):
    found = block({"d1": lambda d: d / value}, kind="shrink_disc")
    assert ("shaft_diameter_mm" in found.columns) == holds


@sides([1.05, 1.6], [1.7])
def test_two_shafts_are_of_one_size(value, holds):
    found = block({"Shaft diameter dw": lambda d: 0.55 * d, "ds": lambda d: 0.55 * d * value})
    assert bool(found.ties) == holds


@sides([1.01, 2.9], [0.98, 3.1])
def test_a_flange_lies_around_the_outer_diameter(value, holds):
    assert ("flange_diameter_mm" in block({"D1": lambda d: 1.5 * d * value}).columns) == holds


@sides(
    [(1.01, BORES), (1.14, BORES), (1.1, (40, 50, 60))],
    [(0.98, BORES), (1.16, BORES), (1.1, (40, 50, 55)), (1.1, (20, 28, 40))],
)
def test_a_b_that_follows_the_bore_is_a_diameter(value, holds):
    factor, bores = value
    assert ("width_mm" not in block({"B": lambda d: factor * d}, bores).columns) == holds


@sides([(64, 1), (40, 2.4), (40, 0.42)], [(70, 1), (40, 2.6), (40, 0.38)])
def test_a_table_without_a_title_continues_in_size_and_strength(value, holds):
    first, strength = value
    later = table({"Mt Nm": lambda d: strength * d * d}, (first + 2, first + 4, first + 6))
    result = clean("Spannsatz AB 1", table({}, (36, 38, 40)), later)
    assert (column(result, "series") == ["AB 1"] * 6) == holds


# ---- Units


def is_believed(name, columns, bores=BORES):
    found = block(columns, bores).columns[name]
    return not (found.doubts or found.overruled or found.rival)


@sides([(3, 4, 5), (2000, 2200, 2400)], [(2, 2.4, 2.8), (2600, 2800, 3000)])
def test_a_plausible_bore(value, holds):
    sizes = {"d": None, "D": None, "d mm": USUAL["d"], "D mm": USUAL["D"]}
    assert is_believed("inner_diameter_mm", sizes, value) == holds


@pytest.mark.parametrize(
    ("name", "label", "power", "least", "most"),
    [
        ("torque_nm", "Mt Nm", 3, 4e-4, 0.35),
        ("hub_pressure_mpa", "pn MPa", 0, 12, 1200),
        ("width_mm", "Width mm", 1, 0.02, 12),
        ("weight_kg", "Weight kg", 3, 2e-8 * 1.5**3, 1.5e-5 * 1.5**3),
        ("tightening_torque_nm", "Tightening torque Nm", 0, 0.2, 9000),
        ("clamping_force_n", "Clamping force kN", 1, 0.02, 40),
        ("max_speed_rpm", "Max. speed rpm", -1, 1e4, 4e6),
    ],
)
def test_a_unit_is_believed_between_wide_bounds(name, label, power, least, most):
    def believed(ratio):
        return is_believed(name, {label: lambda d: ratio * d**power}, (200, 220, 240))

    assert [believed(ratio) for ratio in (0.9 * least, 1.1 * least, 0.9 * most, 1.1 * most)] == [0, 1, 1, 0]


@sides([6], [7])
def test_a_unit_is_believed_if_four_rows_in_ten_are_plausible(value, holds):
    assert is_believed("hub_pressure_mpa", {"pn MPa": off(value, 100, lambda d: 100)}) == holds


@sides([(BORES, 3), (BORES[:2], 0)], [(BORES, 4), (BORES[:1], 0)])
def test_a_plausible_unit_gives_way_only_to_a_close_fit(value, holds):
    bores, stray = value
    found = block({"Fax kN": off(stray, 1.08, lambda d: force(d) / 4.448)}, bores)
    assert any(each.overruled for each in found.columns.values()) == holds


def test_a_force_without_a_unit_is_in_newtons_if_most_rows_say_so():
    found = block({"Fax": off(4, 1.2, lambda d: 1000 * force(d))}).columns["axial_force_kn"]
    assert (found.unit.symbol, found.rival) == ("N", None)


@sides([1.02], [1.05])
def test_a_line_may_repeat_the_one_above_in_a_second_unit(value, holds):
    lines = (f"{d}|{2 * d}|{d * d}\n||{d * d / 1.35582 * value:.0f}" for d in BORES)
    result = clean("\n".join(["d|D|Mt Nm (ft lb)", *lines]), series="AB 1")
    assert (column(result, "torque_nm") == [d * d for d in BORES] and not findings(result)) == holds


@sides([3], [4])
def test_a_second_unit_may_be_rounded_to_its_last_digit(value, holds):
    inches = {"B mm": lambda d: 25.4 + 5 * value - 0.01, "B inch": lambda d: 1}
    traced = clean(table(inches), series="AB 1")["document_columns"][-1]
    assert ("another unit" in (traced["evidence"] or "")) == holds


@sides(["860|950|1.100|1.250"], ["20|40|1.100|1.250"])
def test_a_point_groups_thousands_if_the_figures_would_jump(value, holds):
    printed = dict(zip(BORES, value.split("|"), strict=False))
    [found] = block({"Y": printed.get, "L1": lambda d: "20.5"}, tuple(printed)).attributes
    assert (found.style == "decimal_comma") == holds


# ---- Screws under labels that are not understood


@sides([lambda d: d // 5], [lambda d: 20, lambda d: 20 if d < 65 else 22, lambda d: d / 5 + 0.5])
def test_whole_numbers_beside_the_thread_are_the_count_if_the_grip_follows_them(value, holds):
    assert ("screw_count" in block({"Aantal": value, "Maat": lambda d: "M8"}).columns) == holds


@pytest.mark.parametrize("letter", ["H2", "Y"])
def test_a_letter_beside_the_thread_is_no_count_however_well_it_fits(letter):
    assert "screw_count" not in block({letter: lambda d: d // 5, "Maat": lambda d: "M8"}).columns
