"""Tables that a spreadsheet or a spread has cut down the middle."""

import pytest

from clampcat.extract._model import Text
from tests.support.checked import assemblies
from tests.support.grids import clean, column, findings
from tests.support.pdf_pages import Page

LABELS = {
    "inner_diameter_mm": "d mm",
    "outer_diameter_mm": "D mm",
    "torque_nm": "Torque Nm",
    "axial_force_kn": "Force kN",
    "shaft_pressure_mpa": "pw MPa",
    "hub_pressure_mpa": "pn MPa",
    "weight_kg": "Weight kg",
}
NAMES, PARTS = list(LABELS), assemblies()


def sheet(names, parts=PARTS, header=True):
    rows = [[f"{part[name]:g}" for name in names] for part in parts]
    return [[LABELS[name] for name in names] if header else [""] * len(names), *rows]


def cleaned(tmp_path, *pages, lower=0, title=None):
    """Each page holds one grid, all at the same height unless the later ones are `lower`."""
    page = Page(tmp_path / "wide.pdf")
    for number, rows in enumerate(pages):
        if name := title if number else "Locking assembly AB 12":
            page.text(50, 60, name, font="Helvetica-Bold", size=14)
        page.table(rows, y=100 + lower * bool(number), rules="grid" if any(rows[0]) else "none")
        page.canvas.showPage()
    return clean(*page.read())


def published(result):
    return [{name: row[name] for name in NAMES} for row in result["ratings"]]


WHOLE = [{name: part[name] for name in NAMES} for part in PARTS]


@pytest.mark.parametrize("cut", [2, 4, 6])
def test_columns_go_on_on_the_next_page(tmp_path, cut):
    result = cleaned(tmp_path, sheet(NAMES[:cut]), sheet(NAMES[cut:]))
    assert (published(result), findings(result)) == (WHOLE, [])
    assert {cell["page"] for cell in result["cells"] if cell["column_name"] == "weight_kg"} == {2}
    assert [row["unplaced"] for row in result["page_figures"]] == [0, 0]


def test_a_right_half_that_starts_lower_keeps_its_table_number(tmp_path):
    result = cleaned(tmp_path, sheet(NAMES[:4]), sheet(NAMES[4:]), lower=33)
    assert published(result) == WHOLE
    assert [row["taken_for"] for row in result["document_tables"]] == [None, "further_columns"]


def test_three_pages_across(tmp_path):
    assert published(cleaned(tmp_path, sheet(NAMES[:3]), sheet(NAMES[3:5]), sheet(NAMES[5:]))) == WHOLE


@pytest.mark.parametrize("repeated", [True, False])
@pytest.mark.parametrize("order", [(0, 1, 2, 3), (0, 2, 1, 3)], ids=["across first", "down first"])
def test_a_table_both_too_wide_and_too_long(tmp_path, order, repeated):
    quarters = [
        sheet(names, parts, header)
        for parts, header in ((PARTS[:9], True), (PARTS[9:], repeated))
        for names in (NAMES[:4], NAMES[4:])
    ]
    result = cleaned(tmp_path, *(quarters[at] for at in order))
    assert (published(result), findings(result)) == (WHOLE, [])


@pytest.mark.parametrize("header", [True, False])
def test_further_rows_are_no_further_columns(tmp_path, header):
    assert published(cleaned(tmp_path, sheet(NAMES, PARTS[:9]), sheet(NAMES, PARTS[9:], header))) == WHOLE


def test_a_titled_table_with_sizes_of_its_own_stays_apart(tmp_path):
    other = [
        ["Size", "Bore mm", "Weight kg"],
        *([str(10 + k), str(30 + 2 * k), str(k + 1)] for k in range(18)),
    ]
    result = cleaned(tmp_path, sheet(NAMES[:4]), other, title="Jaw coupling CD 5")
    assert set(column(result, "weight_kg")) == {None}


@pytest.mark.parametrize("cut", [4, 6])
def test_a_half_with_another_count_of_rows_is_reported_and_not_joined(tmp_path, cut):
    result = cleaned(tmp_path, sheet(NAMES[:cut], PARTS[:12]), sheet(NAMES[cut:]))
    assert set(column(result, "weight_kg")) == {None}
    assert {row["page"] for row in result["unplaced_figures"]} == {2}


def test_blocks_without_a_page_pass_in_their_order():
    result = clean(Text("Locking assembly AB 1", heading=True), "d|D|Mt Nm\n20|47|380\n25|50|575\n35|60|1050")
    assert column(result, "series") == ["AB 1"] * 3


def test_the_same_table_in_other_units_is_no_right_half(tmp_path):
    inch = [
        ["d inch", "D inch", "Mt ft lb", "Fa lbf"],
        *(
            [f"{0.8 + k / 8:g}", f"{1.9 + k / 6:.2f}", str(200 + 90 * k), str(9000 + 700 * k)]
            for k in range(18)
        ),
    ]
    result = cleaned(tmp_path, sheet(NAMES[:4]), inch)
    assert [row["content"] for row in result["document_tables"]] == ["ratings"] * 2


def test_a_page_without_a_table_parts_the_halves(tmp_path):
    result = cleaned(tmp_path, sheet(NAMES[:4]), [["Mounting"]], sheet(NAMES[4:]))
    assert set(column(result, "weight_kg")) == {None}
