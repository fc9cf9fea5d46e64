"""Letters that vendors use for different things: what the legend and the figures make of them."""

import dataclasses

import pytest

from tests.support.grids import body, clean, column, findings, grid
from tests.support.readings import DISCS, discs, labels, read

DISC = "d|dw|Mt Nm|D|l|H|B\n" + discs("{d}|{dw}|{M}|{D}|{l}|{H}|{over}")


@pytest.mark.parametrize(
    "legend",
    [
        "H [mm] Width of the shrink disc\nB [mm] Attachment size",
        "H = Breite\nl = Breite des Innenrings",
        "H = overall length, screws included\nl = overall length without screws",
        "H = width\nl = width",
        "H = larghezza totale / overall width",
    ],
)
def test_the_legend_says_which_letter_is_the_width(legend):
    assert labels(DISC, legend)["width_mm"] == "H"


@pytest.mark.parametrize(
    ("legend", "width"), [("", "B"), ("B = Einbaumaß", None), ("L = Overall width", "L")]
)
def test_the_legend_outranks_the_usual_b(legend, width):
    assert labels("d|D|B|L|Mt Nm\n" + body("{d}|{D}|{B}|6{z}|{M}"), legend).get("width_mm") == width


@pytest.mark.parametrize(
    "table",
    [DISC, "d|D|B|Mt Nm\n" + discs("{d}|{D}|{over}|{M}"), "d|D|B|L1|Mt Nm\n" + body("{d}|{D}|17|{B}|{M}")],
)
def test_a_b_that_follows_the_bore_or_is_less_than_a_part_is_no_width(table):
    assert "width_mm" not in labels(table)


def test_l1_stays_l1_where_it_is_the_width():
    found = labels("d|D|L1|Mt Nm\n" + body("{d}|{D}|{B}|{M}"), "L1 = overall width")
    assert (found["width_mm"], found["l1_mm"]) == ("L1", "L1")


def test_the_legend_gives_unknown_symbols_their_meaning_and_unit():
    legend = "C [daNm] Transmissible torque at the given tightening torque\nq [N/mm²] Pressure on the hub"
    [reading] = read("d|D|C|q\n" + body("{d}|{D}|{F}|{pn}"), legend)
    found = reading.blocks[0].columns
    assert (found["torque_nm"].unit.symbol, found["torque_nm"].doubts) == ("daNm", ())
    assert found["hub_pressure_mpa"].label.text == "q"


def test_a_legend_can_take_a_torque_away():
    assert "torque_nm" not in labels("d|D|M Nm\n" + body("{d}|{D}|{M}"), "M = permissible bending moment")


@pytest.mark.parametrize(
    "legend",
    [
        "d = outer diameter of the hollow shaft\nD = least hub diameter",
        "Mt = gemäß Katalog",
        "T = required torque",
    ],
)
def test_the_letters_of_a_formula_do_not_unsettle_a_table(legend):
    table = "d|D|Mt Nm" if "T =" not in legend else "d|D|Torque T Nm"
    assert len(labels(f"{table}\n" + body("{d}|{D}|{M}"), legend)) == 3


def test_a_definition_in_another_unit_is_of_another_symbol():
    table = "d|D|I mm|Mt Nm\n" + body("{d}|{D}|{B}|{M}")
    assert (
        labels(table, "I [mm] Overall width\nI [kgm²] Moment of inertia of the screws")["width_mm"] == "I mm"
    )


@pytest.mark.parametrize(
    ("header", "rows", "kind", "expected"),
    [
        ("d|D|D1|Mt Nm|Ta kN", "{d}|{D}|{dw}|{M}|{F}", None, ("d", "D", "D1")),
        ("d|D|d1|Mt Nm", "{d}|{D}|{dw}|{M}", "shrink_disc", ("d", "D", "d1")),
        ("d1|d2|d3|Mt Nm|Fa kN", "{dw}|{d}|{D}|{M}|{F}", "shrink_disc", ("d2", "d3", "d1")),
        ("D|D1|D2|Mt Nm|Fa kN", "{dw}|{d}|{D}|{M}|{F}", "shrink_disc", ("D1", "D2", "D")),
        ("d|D|d1|Mt Nm", "{d}|{D}|{A}|{M}", "shrink_disc", ("d", "D", None)),
        ("d|D|d1|Mt Nm", "{d}|{D}|{dw}|{M}", None, ("d", "D", None)),
        ("d|D|D1|Mt Nm|Fa kN", "{dw}|{d}|{D}|{M}|{F}", "shrink_disc", ("d", "D", None)),
    ],
)
def test_a_shaft_under_another_letter_needs_proof(header, rows, kind, expected):
    found = labels(f"{header}\n{discs(rows)}", kind=kind)
    assert tuple(found.get(f"{name}_diameter_mm") for name in ("inner", "outer", "shaft")) == expected


@pytest.mark.parametrize(("d1", "kind"), [("{d}", None), ("{d}", "locking_assembly"), ("{A}", "shrink_disc")])
def test_a_d_that_the_legend_calls_the_shaft_makes_no_disc(d1, kind):
    found = labels("d|D|d1|Mt Nm\n" + discs("{dw}|{D}|" + d1 + "|{M}"), "d = shaft diameter", kind)
    assert (found["inner_diameter_mm"], found.get("shaft_diameter_mm")) == ("d", None)


def test_two_stages_give_their_totals_and_no_single_stage_s_figures():
    header = (
        "d|D|Mt1|Mt2|Mttot|Thrust 1|Thrust 2|Thrust|Hub pressure 1|Hub pressure 2|Qty|Size|Ma|Qty|Size|Ma"
    )
    rows = (
        f"{d}|{d + 70}|{3 * d}00|{2 * d}00|{5 * d}00|600|400|1000|152|98|8|M20|678|8|M16|348"
        for d in (180, 190, 200)
    )
    found = labels("\n".join([header, *rows]))
    assert found == {
        "inner_diameter_mm": "d",
        "outer_diameter_mm": "D",
        "torque_nm": "Mttot",
        "axial_force_kn": "Thrust",
    }


@pytest.mark.parametrize(
    "rows",
    ["{z}|M{thread}x20|{Ms}|M{thread}|2", "2|M{thread}|{Ms}|M{thread}x20|{z}"],
    ids=["first", "second"],
)
def test_of_two_sets_of_screws_the_larger_clamps(rows):
    result = clean("d|D|Mt Nm|No.|Type|Torque Nm|Type|No.\n" + body("{d}|{D}|{M}|" + rows), series="AB 1")
    first = result["ratings"][0]
    assert (first["screw_count"], first["screw_length_mm"], findings(result)) == (5, 20, [])


def test_of_two_threads_the_one_beside_the_tightening_torque_clamps():
    table = "d|D|Mt Nm|Screw|Ms Nm|No.|Screw|Release no.\n" + body("{d}|{D}|{M}|M{thread}|{Ms}|{z}|M12|2")
    assert column(clean(table, series="AB 1"), "screw_size")[0] == "M6"


def test_the_torque_and_thread_beside_a_nut_are_the_nut_s():
    rows = "15|25|70|KM4|M20x1|95\n18|30|100|KM5|M25x1.5|160\n19|30|105|KM5|M25x1.5|160"
    found = labels(f"d|D|Mt Nm|Type|Thread|Torque Nm\n{rows}")
    assert (found["tightening_torque_nm"], found.get("screw_size")) == ("Torque Nm", None)


def test_a_pressure_s_symbol_keeps_the_side_that_an_earlier_table_proved():
    both, one = "d|D|Mt Nm|P1 MPa|P2 MPa\n" + body("{d}|{D}|{M}|{pw}|{pn}"), "d|D|Mt Nm|P2 MPa\n20|50|211|141"
    assert clean("Spannsatz AB 1", both, "Spannsatz AB 2", one)["ratings"][-1]["hub_pressure_mpa"] == 141


@pytest.mark.parametrize(("force", "outers"), [("{F}", [47, 50]), ("9{z}", [])])
def test_ratings_by_model_find_their_dimensions_if_the_force_proves_the_bore(force, outers):
    ratings = "Model|Mt Nm|Fa kN|Inertia kg·m²\n" + body("AB-K-{d}|{M}|" + force + "|1.8{z}×10-4")
    result = clean("Spannsatz AB 1", ratings, "Model|d|D|B\n" + body("AB-K-{d}|{d}|{D}|{B}"))
    assert column(result, "outer_diameter_mm")[:2] == outers


def test_a_key_s_section_is_no_size():
    assert "size" not in labels("Shaft d|Key b x h|Mt Nm\n" + body("{d}|{thread} x 1{z}|{M}"))


@pytest.mark.parametrize("header", ["||||HALF-D only\nd|dw|Mt Nm|D mm|A mm", "d|dw|Mt Nm|D|<\n^|^|^|mm|A mm"])
def test_a_letter_above_another_letter_is_no_rival(header):
    [reading] = read(f"{header}\n" + discs("{d}|{dw}|{M}|{D}|{A}"))
    assert (reading.blocks[0].columns["outer_diameter_mm"].position, reading.blocks[0].ties) == (4, [])


@pytest.mark.parametrize("label", ["Hydraulic pressure bar", "at p = 100 N/mm²|<\n^|^|^|X kN|Y kN"])
def test_what_is_no_contact_pressure_raises_no_question_of_its_side(label):
    table = grid(f"d|D|Mt Nm|{label}\n" + body("{d}|{D}|{M}|{pw}"), spans_known=True)
    assert findings(clean(table, series="AB 1")) == []


def test_a_force_in_kg_is_no_weight():
    assert "weight_kg" not in labels("d|D|Necessary force kg|Mt Nm\n20|25|3500|50\n25|30|3700|70")


def test_least_and_greatest_shaft_are_two_rows():
    header = "d|D|Shaft ds min|Shaft ds max|Torque at ds min Nm|Torque at ds max Nm"
    result = clean(f"{header}\n30|60|20|25|250|540\n36|72|24|30|450|900", series="AB 1")
    found = [
        (row["shaft_diameter_mm"], row["torque_nm"], row["tightening_torque_nm"]) for row in result["ratings"]
    ]
    assert (found, findings(result)) == (
        [(20, 250, None), (25, 540, None), (24, 450, None), (30, 900, None)],
        [],
    )


@pytest.mark.parametrize(
    "header", ["Mt1 Nm|Mt2 Nm|Mttot Nm", "Torque Nm|Torque Nm|Torque Nm", "T Nm|T Nm|Total torque Nm"]
)
def test_a_total_goes_before_its_parts(header):
    result = clean(f"d|D|{header}\n20|47|180|120|300\n25|50|240|160|400\n30|55|306|204|510", series="AB 1")
    assert (column(result, "torque_nm"), findings(result)) == ([300, 400, 510], [])
    assert set(column(result, "tightening_torque_nm")) == {None}


@pytest.mark.parametrize(
    "label", ["Necessary force kN", "Required axial force kN", "Force kN", "Forza necessaria kN"]
)
def test_a_force_to_be_applied_is_no_rating(label):
    assert "axial_force_kn" not in labels(f"d|D|{label}|Mt Nm\n20|25|35|50\n25|30|37|70\n40|45|65|230")


def test_a_force_that_steadily_misses_its_relation_stays():
    assert labels("d|D|Mt Nm|Fx kN\n20|47|300|27\n25|50|400|28\n30|55|510|30")["axial_force_kn"] == "Fx kN"


def test_the_one_pressure_of_a_rigid_coupling_is_on_the_shaft():
    table = "d|D|Mt Nm|p N/mm²\n" + body("{d}|{D}|{M}|{pw}")
    assert ["shaft_pressure_mpa" in labels(table, kind=kind) for kind in (None, "rigid_coupling")] == [
        False,
        True,
    ]


def test_the_stress_in_the_hub_is_no_pressure_on_it():
    table = "d|dw|D|Mt Nm|P N/mm²|σv N/mm²\n" + discs("{d}|{dw}|{D}|{M}|2{l}|4{l}")
    assert (
        labels(table, "P = hub pressure\nσv = equivalent stress in the hub")["hub_pressure_mpa"] == "P N/mm²"
    )


@pytest.mark.parametrize("label", ["nmax min-1", "Max. speed", "n [rpm]", "Velocità giri/min"])
def test_the_greatest_speed(label):
    result = clean(f"d|dw|D|Mt Nm|{label}\n" + discs("{d}|{dw}|{D}|{M}|4.500"), series="AB 1")
    assert (column(result, "max_speed_rpm"), findings(result)) == ([4500] * len(DISCS), [])


def test_a_column_is_frozen_once_it_is_read():
    [reading] = read(DISC)
    with pytest.raises(dataclasses.FrozenInstanceError):
        reading.columns[0].unit = None
