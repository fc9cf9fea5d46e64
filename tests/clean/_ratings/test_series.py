"""Which series a table belongs to, and what its marks mean."""

import pytest

from clampcat._sidecar.load import load_sidecar
from clampcat.extract._model import Text
from tests.support.grids import PARTS, body, clean, column, findings, grid

HEADER = "d x D|Mt Nm|Fa kN\n"
ROW = "{d} x {D}|{M}|{F}"
TABLE = HEADER + body(ROW)
SMALL, LARGE = body(ROW, PARTS[:3]), body(ROW, PARTS[3:])


@pytest.mark.parametrize(
    ("title", "series"),
    [
        ("Konus-Spannelemente ABC 402 TC", "ABC 402 TC"),
        ("AB 250 L selbstzentrierend", "AB 250 L"),
        ("AB10", "AB10"),
        ("Locking Assemblies AbC 7012.2", "AbC 7012.2"),
        ("Spannsatz Typ KLM", "KLM"),
        ("Keyless bushing Series 3015", "3015"),
        ("Spannsatz Alpha 1003", "Alpha 1003"),
        ("Spannsätze KOM-B, Bohrung 19 - 100 mm", "KOM-B"),
        ("Spannsatz AB 19/1", "AB 19/1"),
    ],
)
def test_titles(title, series):
    assert set(column(clean(title, "Austauschbar mit XY 200", "Maße nach DIN 912", TABLE), "series")) == {
        series
    }


@pytest.mark.parametrize("header", [HEADER, ""])
def test_a_table_continues_without_its_title(header):
    result = clean("AB 1", HEADER + SMALL, "Fortsetzung folgt", header + LARGE)
    assert (column(result, "series"), findings(result)) == (["AB 1"] * 6, [])


def test_an_untitled_table_that_starts_anew_is_held_with_the_lines_to_add():
    blocks = ("AB 1", HEADER + LARGE, "AB 1: Die Nabe verschiebt sich beim Anziehen nicht.", HEADER + SMALL)
    result = clean(*blocks)
    assert column(result, "series") == ["AB 1"] * 3 + [None] * 3
    held = findings(result, "unknown_series")
    assert [f["severity"] for f in held] == ["error"] * 3
    assert held[0]["message"].endswith(
        "doc.txt.yaml:\ntables:\n  - {first_size: 20 x 47, number: 2, series: NAME}"
    )
    named = clean(*blocks, tables=[{"first_size": "20 x 47", "series": "AB 2"}])
    assert (column(named, "series"), findings(named)) == (["AB 1"] * 3 + ["AB 2"] * 3, [])


def test_larger_sizes_of_a_far_stronger_part_are_no_continuation():
    result = clean("AB 1", HEADER + SMALL, HEADER + body("{d} x {D}|{M}0|{F}0", PARTS[3:]))
    assert column(result, "series") == ["AB 1"] * 3 + [None] * 3


def test_a_title_of_two_series_does_not_name_a_table_of_one():
    assert "names AB 1 and AB 2" in findings(clean("AB 1 • AB 2", TABLE), "unknown_series")[0]["message"]


def test_a_footer_is_not_the_title_of_the_next_page():
    blocks = [Text("Spannsatz AB 1", 1), grid(TABLE, page=1), Text("AB 1", 1), grid(TABLE, page=2)]
    assert column(clean(*blocks), "series") == ["AB 1"] * 6 + [None] * 6


def test_a_sidecar_entry_prefers_the_untitled_of_two_tables_with_its_size():
    entry = [{"first_size": "20x47", "series": "AB 2"}]
    assert column(clean("AB 1", TABLE, TABLE, tables=entry), "series") == ["AB 1"] * 6 + ["AB 2"] * 6
    assert column(clean("AB 1", TABLE, tables=entry), "series") == ["AB 2"] * 6


def test_a_sidecar_entry_that_fits_no_table_is_reported():
    result = clean("AB 1", TABLE, tables=[{"first_size": "21 x 47", "series": "AB 2"}])
    assert "21 x 47" in findings(result, "unused_sidecar_entry")[0]["message"]


def heading(text, page=1, top=40):
    return Text(text, page, box=(40, top, 200, top + 10), heading=True)


def on_page(text, page=1, top=100):
    table = grid(text, spans_known=True, page=page)
    table.box = (40, top, 500, top + 200)
    return table


@pytest.mark.parametrize(
    ("blocks", "series"),
    [
        ([heading("Alphalock GT"), on_page(TABLE)], ["Alphalock GT"]),
        ([heading("TECHNICAL DATA"), on_page(TABLE)], [None]),
        ([heading("Schrumpfscheibe Typ ABC"), Text("Baureihe 22", 1), on_page(TABLE)], ["ABC 22"]),
        ([heading("AB 1"), Text("See also", 1), Text("AB 2", 1), on_page(TABLE)], ["AB 1"]),
        ([heading("AB 1", None), Text("Spannsatz AB 2"), grid(TABLE)], [None]),
        ([on_page(TABLE), heading("Spannsatz AB 1", top=700)], ["AB 1"]),
        ([Text("Bestellbeispiel: AB 1 - 20 x 47", 1), on_page(TABLE)], ["AB 1"]),
        ([on_page(TABLE), heading("Spannsatz AB 2", top=700), on_page(TABLE, 2)], [None, None]),
        (
            [
                on_page(TABLE),
                heading("Table 1: AB 1", top=305),
                on_page(TABLE, top=400),
                heading("AB 2", top=605),
            ],
            ["AB 1", "AB 2"],
        ),
        (
            [heading("AB 1"), on_page(TABLE), heading("Stainless version", top=350), on_page(TABLE, top=400)],
            ["AB 1", "AB 1 Stainless"],
        ),
    ],
)
def test_titles_by_their_place_and_weight(blocks, series):
    assert column(clean(*blocks), "series")[:: len(PARTS)] == series


@pytest.mark.parametrize("between", [heading("Spannsätze AB 1 / AB 2", 2), heading("AB 2", 1, top=400)])
def test_a_running_head_or_a_pointer_does_not_end_a_table(between):
    result = clean(heading("AB 1"), on_page(HEADER + SMALL), between, on_page(HEADER + LARGE, 2))
    assert column(result, "series") == ["AB 1"] * 6


@pytest.mark.parametrize(
    ("designation", "series"), [("MX-{d}-{D}", "MX"), ("ABC {d}-22", "ABC 22"), ("4204-{d}301", None)]
)
def test_designations_name_the_series_only_if_they_hold_the_size(designation, series):
    assert set(column(clean(f"Part no.|{HEADER}" + body(f"{designation}|{ROW}")), "series")) == {series}


def test_ratings_at_reduced_tightening_do_not_replace_the_full_ones():
    reduced = HEADER + body("{d} x {D}|{pw}|{z}")
    result = clean("AB 1", TABLE, "Values at reduced tightening torque", reduced)
    assert (column(result, "torque_nm"), findings(result)) == ([part[3] for part in PARTS], [])
    assert len(result["attributes"]) == 2 * len(PARTS)


def test_a_shrink_disc_needs_both_its_bore_and_its_shaft():
    assert len(findings(clean("Schrumpfscheibe AB 1", TABLE), "ambiguous_reading")) == len(PARTS)
    assert findings(clean("Spannsätze und Schrumpfscheiben AB 1", TABLE)) == []


@pytest.mark.parametrize(
    "between", [["Reduced tightening is permitted", "AB 2"], ["Tightening may be reduced."]]
)
def test_a_note_on_reduced_tightening_does_not_swallow_the_next_table(between):
    assert len(clean("AB 1", TABLE, *between, TABLE)["ratings"]) == 2 * len(PARTS)


@pytest.mark.parametrize("second", [HEADER + SMALL, SMALL])
def test_the_lines_that_a_finding_shows_settle_it(second, tmp_path):
    blocks = ("AB 1", HEADER + LARGE, second)
    shown = dict.fromkeys(f["message"].rpartition("tables:\n")[2] for f in findings(clean(*blocks)))
    (tmp_path / "doc.txt.yaml").write_text("tables:\n" + "\n".join(shown).replace("NAME", "AB 2"), "utf-8")
    result = clean(*blocks, tables=load_sidecar(tmp_path / "doc.txt").tables)
    assert (column(result, "series"), findings(result)) == (["AB 1"] * 3 + ["AB 2"] * 3, [])


def test_titles_inside_a_table():
    result = clean(f"{HEADER}Spannsatz AB 1\n{SMALL}\nSpannsatz AB 2\n{SMALL}")
    assert column(result, "series") == ["AB 1"] * 3 + ["AB 2"] * 3


def test_a_column_of_series():
    result = clean("Spannsätze", "Baureihe|d|D|Mt Nm\nAB 1|20|47|380\nAB 1|25|50|575\nAB 2|20|47|500")
    assert (column(result, "series"), findings(result)) == (["AB 1", "AB 1", "AB 2"], [])


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("key", [("d", "{d}"), ("d x D", "{d} x {D}")])
def test_dimensions_and_ratings_are_joined_by_size(order, key):
    dimensions = "d|D|B|Gewicht kg\n" + body("{d}|{D}|{B}|{kg}")
    ratings = f"{key[0]}|Mt Nm|Fa kN\n" + body(key[1] + "|{M}|{F}")
    result = clean("Spannsatz AB 1", *[dimensions, ratings][::order])
    found = [(r["series"], r["outer_diameter_mm"], r["width_mm"], r["torque_nm"]) for r in result["ratings"]]
    assert (found, findings(result)) == ([("AB 1", *part[1:4]) for part in PARTS], [])


def test_a_table_by_size_that_rates_nothing_goes_to_attributes():
    result = clean(
        "AB 1", "d x D|9,1 x 12|10,1 x 13\nD2|36|37\nM|M4|M4\nZ|4|4\nAnziehdrehmoment [Nm]|2,9|2,9"
    )
    assert result["ratings"] == []
    found = {(row["item"], row["label"], row["value"]) for row in result["attributes"]}
    assert {("9,1 x 12", "D2", 36), ("10,1 x 13", "Anziehdrehmoment [Nm]", 2.9)} <= found


def test_marks_and_their_notes():
    rows = "o|20 x 47|380|38\n|*25 x 50|575|46\n○|35 x 60|1050¹|60"
    result = clean("AB 1", f"|{HEADER}{rows}", "*auf Anfrage", "1) Nur geölt", "o Vorzugstyp")
    assert column(result, "preferred") == [True, False, True]
    assert column(result, "on_request") == [False, True, False]
    assert column(result, "torque_nm")[2] == 1050
    notes = [(row["column_name"], row["note"]) for row in result["footnotes"]]
    assert notes == [("inner_diameter_mm", "auf Anfrage"), ("torque_nm", "Nur geölt")]


def test_a_diameter_sign_on_every_size_marks_nothing():
    assert set(column(clean("AB 1", HEADER + body("ø" + ROW)), "preferred")) == {None}


@pytest.mark.parametrize(
    ("title", "table", "kind"),
    [
        ("AB 1", TABLE, "locking_assembly"),
        ("Starre Kupplung AB 1", TABLE, "rigid_coupling"),
        ("AB 1", "d x D|B|Mt Nm\n20 x 25|6,3|53\n30 x 35|6,3|91\n40 x 45|8|231", "locking_element"),
    ],
)
def test_kinds(title, table, kind):
    result = clean(title, table)
    assert set(column(result, "kind")) == {result["series"][0]["kind"]} == {kind}
