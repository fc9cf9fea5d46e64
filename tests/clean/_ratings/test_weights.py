"""Tables that each need one weight or threshold: without it, or with its double, they are misread."""

import pytest

from tests.support.grids import PARTS, body, clean, column, findings
from tests.support.readings import labels

PRINTED_AS = {
    "{d}": "inner_diameter_mm",
    "{D}": "outer_diameter_mm",
    "{d} x {D}": "size",
    "{B}": "width_mm",
    "{M}": "torque_nm",
    "{F}": "axial_force_kn",
    "{pw}": "shaft_pressure_mpa",
    "{pn}": "hub_pressure_mpa",
    "{z}": "screw_count",
    "{thread}": "screw_size",
    "M{thread}": "screw_size",
    "{Ms}": "tightening_torque_nm",
    "{kg}": "weight_kg",
}
SHIFTED = {
    "near columns, and no other dimension": (
        "Size|||Torque||Size|\n|D|B|M||pn|M|\nmm|mm|mm|Nm|MPa||kg",
        "{d}|{D}|{B}|{M}|{pn}|{thread}|{kg}",
    ),
    "one offset for a row": (
        "Bore|||Torque|||Thread|Weight\nd|D|||pn|M|G\nmm|mm|Nm|kN|MPa||kg",
        "{d}|{D}|{M}|{F}|{pn}|{thread}|{kg}",
    ),
    "a first label, and the same meaning": (
        "Size||Torque|Qty|\nd1|D|z|Ms\nmm|mm|Nm|Nm",
        "{d}|{D}|{M}|{z}|{Ms}",
    ),
    "a telling form": (
        "||Drehmoment|Pressure|Screws|Size\npw|z|M\nmm|Nm|MPa||",
        "{d} x {D}|{M}|{pw}|{z}|M{thread}",
    ),
    "the same dimension": ("||||Size\n||B||d1\nmm|mm|Nm|", "{d} x {D}|{B}|{M}|1{B}"),
    "as the figures": (
        "Bore||Width|Torque|Axial force|Screws|Thread|||Size\nd|D|B|Mt|F||Ms|G|d1\nmm|mm|mm|Nm|kN|Nm|kg",
        "{d}|{D}|{B}|{M}|{F}|{z}|M{thread}|{Ms}|{kg}|1{B}",
    ),
    "the dimension of the figures": (
        "||Drehmoment||Qty|Thread|Tightening torque|\nB|M|M|n\nmm|mm|Nm|kN|Nm",
        "{d} x {D}|{B}|{M}|{F}|{z}|M{thread}|{Ms}|1{B}",
    ),
    "not against the figures": (
        "Size|Outer dia.|Drehmoment|Axial force|Pressure hub|Qty|Thread||Size\nd|D|T|||z|M|||n\n"
        "mm|mm||Nm|kN|MPa|||Nm|kg|",
        "{d}|{D}|{M}|{F}|{pn}|{z}|{thread}|{Ms}|{kg}|1{B}",
    ),
    "bare threads": ("Drehmoment|Size\nd x D|M|M|d1\nmm|Nm||", "{d} x {D}|{M}|{thread}|1{B}"),
    "a count beside the threads": (
        "Maße|||Torque|Pressure shaft||Screws|Thread|\nd1|D|B|T|pw|pn||n\nmm|mm|mm|Nm|MPa|MPa",
        "{d}|{D}|{B}|{M}|{pw}|{pn}|{z}|M{thread}|1{B}",
    ),
    "symbol and words agree": (
        "||Axial force|Torque|\n||Mt|Fa|Ms|\nmm|Nm|kN|Nm|kg",
        "{d} x {D}|{M}|{F}|{Ms}|{kg}",
    ),
}


@pytest.mark.parametrize("rule", SHIFTED)
def test_a_shifted_header(rule):
    header, rows = SHIFTED[rule]
    result = clean(f"{header}\n" + body(rows, PARTS[::2] + PARTS[5:]), series="AB 1")
    meanings = [each["meaning"] for each in result["document_columns"]]
    assert meanings == [PRINTED_AS.get(template, "attribute") for template in rows.split("|")]


def test_sizes_in_one_cell_go_before_their_copies_in_inches():
    rows = (f"{d} x {big}|{d / 25.4:.3f}|{big / 25.4:.3f}|{m}" for d, big, _, m, *_ in PARTS)
    legend = "d = shaft diameter\nD = outside diameter"
    assert labels("\n".join(["d x D mm|d inch|D inch|Mt Nm", *rows]), legend)["size"] == "d x D mm"


def test_sizes_in_one_cell_go_before_two_columns():
    assert "size" in labels("d x D|d|D|Mt Nm\n" + body("{d} x {D}|{d}.2|{D}.2|{M}"))


def test_a_designation_under_the_unit_of_its_size_is_an_article_number():
    assert "article_number" in labels("Model No. d x D mm|Mt Nm|kg\n" + body("PL0{d}X0{D}AS|{M}|{kg}"))


def test_of_two_columns_called_d_the_first_is_the_size():
    result = clean("d|D|d|Mt Nm\n" + body("{d}|{D}|{d}.5|{M}"), series="AB 1")
    assert (column(result, "inner_diameter_mm")[0], findings(result)) == (20, [])


def test_a_flange_does_not_stand_in_for_a_missing_d():
    assert "outer_diameter_mm" not in labels("d|D1|Mt Nm\n" + body("{d}|{D}|{M}"))


def test_a_flange_may_be_just_over_d():
    assert labels("d|D|D1|Mt Nm\n" + body("{d}|{D}|{D}.5|{M}"))["flange_diameter_mm"] == "D1"


def test_a_clear_label_outweighs_a_group_that_spans_too_far():
    assert (
        labels("d|D|Screws|<\n^|^|Size|Mt Nm\n" + body("{d}|{D}|M{thread}|{M}"))["torque_nm"]
        == "Screws Mt Nm"
    )


def test_a_label_of_its_own_goes_before_a_group_s():
    table = "d|D|Mt Nm|Width|<|Width\n^|^|^|e|f|^\n" + body("{d}|{D}|{M}|2|3|{B}")
    assert labels(table)["width_mm"] == "Width"


def test_a_style_that_the_table_suggests_is_kept_where_both_are_plausible():
    result = clean(
        "d|D|Mt Nm|kg|nmax rpm\n400|600|500000|250,5|1.500\n420|630|600000|280,5|1.400", series="AB 1"
    )
    assert (column(result, "max_speed_rpm"), findings(result)) == ([1500, 1400], [])


def test_bare_kg_are_a_weight_however_well_they_fit_a_force():
    assert labels("d|D|Mt Nm|kg\n400|600|500000|250\n420|630|600000|286")["weight_kg"] == "kg"


def test_a_low_tightening_torque_suits_its_thread():
    rows = "20|47|380|M6|5\n25|50|575|M6|5\n45|75|2205|M8|12\n80|120|7160|M10|24"
    traced = clean(f"d|D|Mt Nm|Screw|Nm\n{rows}", series="AB 1")["document_columns"][-1]
    assert (traced["meaning"], "suit the threads (+" in traced["evidence"]) == ("tightening_torque_nm", True)


@pytest.mark.parametrize(("factor", "second_unit"), [(1.02, True), (1.04, False)])
def test_a_second_unit_may_be_converted_roughly(factor, second_unit):
    rows = (f"{d}|{big}|{m}|{m / 9.80665 * factor:.2f}" for d, big, _, m, *_ in PARTS)
    traced = clean("\n".join(["d|D|Mt Nm|Mt kgf·m", *rows]), series="AB 1")["document_columns"][-1]
    assert ("another unit" in traced["evidence"]) == second_unit


def test_two_labels_are_a_header():
    result = clean(
        "d|D|Mt Nm\n" + body("{d}|{D}|{M}"), "Type AB 2", "d||Mt Nm\n20|47|90\n25|50|120", series="AB 1"
    )
    assert [each["label"] for each in result["document_columns"][3:]] == ["d", None, "Mt Nm"]


def test_a_short_screw_is_no_fine_thread():
    result = clean("d|D|Mt Nm|Screws\n20|47|380|4 x M12x6\n25|50|575|4 x M12x1.5", series="AB 1")
    assert column(result, "screw_size") == ["M12", "M12x1.5"]
