"""Columns are known by label, unit, form and physics together."""

import pytest

from clampcat._base.errors import DocumentError
from clampcat._vocabulary.labels import load_vocabulary
from tests.support.grids import PARTS, body, clean, column, findings, grid

FULL = body("{d}|{D}|{B}|{M}|{F}|{pw}|{pn}|{z}|M{thread}|{Ms}|{kg}")
TORQUES = [part[3] for part in PARTS]
NAMES = [
    *("inner_diameter_mm", "outer_diameter_mm", "width_mm", "torque_nm", "axial_force_kn"),
    *(
        "shaft_pressure_mpa",
        "hub_pressure_mpa",
        "screw_count",
        "screw_size",
        "tightening_torque_nm",
        "weight_kg",
    ),
]


def assert_full(result):
    expected = [(*part[:8], f"M{part[8]}", *part[9:]) for part in PARTS]
    assert [tuple(row[name] for name in NAMES) for row in result["ratings"]] == expected
    assert findings(result) == []


@pytest.mark.parametrize(
    "header",
    [
        "d|D|B|Mt|Fa|pw|pn|z|M|MA|G kg",
        "d|D|B|T|F|p|p'|n|S|TA|m\nmm|mm|mm|Nm|kN|MPa|MPa|||Nm|kg",
        "Bore|Outside diameter|Width|Torque|Thrust|Shaft pressure|Hub pressure|Qty|Size|Torque|Weight",
        "Wellen-Ø|Außen-Ø|Breite|Dreh- moment|Axial- kraft|Pressung Welle|Pressung Nabe|Stück|Gewinde|"
        "Anzieh- moment|Masse",
        "Abmessungen / Dimensions|||Übertragbar / Transmissible||Flächenpressung / Pressure||"
        "Schrauben / Screws|||\n"
        "Ød|ØD|B|Nm|kN|Welle / shaft|Nabe / hub|Anz. / no.|Typ / type|Nm|kg",
        "d1 [mm]|d2 [mm]|b [mm]|M max. [Nm]|F ax [kN]|P W [N/mm2]|P N [N/mm2]|Anzahl|Gewinde|T A [Nm]|[kg]",
        "D|D1|B|übertragbares Drehmoment M max. Nm|übertragbare Axialkraft F max. kN|Flächenpressung Welle|"
        "Flächenpressung Nabe|Anzahl der Spannschrauben|Spannschrauben|Anziehdrehmoment Nm|Gewicht ca. kg",
        "d mm|D mm|B mm|Mt Nm|Fa kN|pn N/mm²|pn N/mm²|z|Gewinde|Ms Nm|kg",
        "d|D|B|Foo Nm|Bar kN|Baz MPa|Qux MPa|z|Quux|Corge Nm|Grault kg",
    ],
)
def test_wordings(header):
    assert_full(clean(f"{header}\n{FULL}", series="AB 1"))


def test_labels_beside_their_values_are_realigned():
    header = (
        "Maße||||Drehmoment|Axialkraft|Flächenpressung||Schrauben|||Gewicht\n"
        "o|d|D|B|Mt|Fa|pw|pn|Anzahl|Größe|Ms|\n"
        "|mm|mm|mm|Nm|kN|N/mm²|N/mm²|||Nm|kg"
    )
    result = clean(f"{header}\n{FULL}", series="AB 1")
    assert_full(result)
    assert len(findings(result, "header_realigned")) == 1


@pytest.mark.parametrize("shifted", [{2}, {3, 4, 5}])
def test_rows_shifted_within_a_table_are_put_back(shifted):
    rows = [
        body("{d}|{D}|" + "|" * (at in shifted) + "{B}|{M}|{F}|{pw}|{pn}|{z}|M{thread}|{Ms}|{kg}", [part])
        for at, part in enumerate(PARTS)
    ]
    assert_full(clean("\n".join(["d|D|B|Mt|Fa|pw|pn|z|M|MA|kg", *rows]), series="AB 1"))


def test_series_that_take_turns_are_not_shifted_rows():
    result = clean("d x D|Mt AB 1|Fa AB 1|Mt AB 2|Fa AB 2\n20 x 47|380|38\n25 x 50|575|46\n35 x 60|||1050|60")
    assert column(result, "series") == ["AB 1", "AB 1", "AB 2"]


def test_a_label_over_an_empty_column_shifts_nothing():
    result = clean("d|D|L3|e|B|Mt Nm\n" + body("{d}|{D}||3|{B}|{M}"), series="AB 1")
    assert set(column(result, "l3_mm")) == {None}
    assert column(result, "width_mm") == [part[2] for part in PARTS]


def test_release_threads_are_not_the_clamping_screws():
    header = "d x D|Mt Nm|Extraction thread||Clamping screws|\n||No.|Type|No.|Type"
    result = clean(f"{header}\n" + body("{d} x {D}|{M}|2|M12|{z}|M{thread}x18"), series="AB 1")
    first = result["ratings"][0]
    assert (first["screw_count"], first["screw_size"], first["screw_length_mm"]) == (5, "M6", 18)
    assert {row["label"] for row in result["attributes"]} == {
        "Extraction thread No.",
        "Extraction thread Type",
    }


def test_release_threads_do_not_recount_screws_printed_with_their_number():
    header = "d x D|Mt Nm|Screws|Jacking screws|\n|||Qty|Size"
    result = clean(f"{header}\n" + body("{d} x {D}|{M}|{z} x M{thread}|4|M12"), series="AB 1")
    assert column(result, "screw_count") == [part[7] for part in PARTS]


@pytest.mark.parametrize("labels", ["Shaft size|Outer dia.", "D|D", "d|d", "D|d"])
def test_d_and_outer_diameter_beside_a_flange(labels):
    result = clean(f"{labels}|D1|Mt Nm|Fa kN\n" + body("{d}|{D}|1{D}|{M}|{F}"), series="AB 1")
    first = result["ratings"][0]
    assert (first["inner_diameter_mm"], first["outer_diameter_mm"], first["flange_diameter_mm"]) == (
        20,
        47,
        147,
    )


def test_a_hinted_d_is_not_taken_over_an_unknown_first_column():
    table = "Koko|dw|Mt Nm|D|d1\n50|40|1290|90|53\n55|45|1530|100|58\n62|50|1890|110|66"
    assert len(findings(clean(table, series="AB 1"), "ambiguous_reading")) == 3


def test_forces_without_a_torque_are_reported():
    result = clean("d|D|Fa kN|pw N/mm²\n" + body("{d}|{D}|{F}|{pw}"), series="AB 1")
    assert [f["check_name"] for f in findings(result)] == ["no_torque"]


def test_both_pressures_in_one_cell_and_one_label_over_both_diameters():
    header = "d x D|<|Mt Nm|Flächenpressung Welle / Nabe\n"
    result = clean(grid(header + body("{d}|{D}|{M}|{pw} / {pn}"), spans_known=True), series="AB 1")
    first = result["ratings"][0]
    assert (first["outer_diameter_mm"], first["shaft_pressure_mpa"], first["hub_pressure_mpa"]) == (
        47,
        295,
        125,
    )


def test_two_labels_over_one_column_and_none_over_another_hold_the_table():
    table = grid("d x D L1|B||Mt Nm\n" + body("{d} x {D}|17|{B}|{M}"), spans_known=True)
    assert len(findings(clean(table, series="AB 1"), "ambiguous_reading")) == len(PARTS)


def test_a_length_under_words_about_tightening_is_no_torque():
    header = "d x D|Mt Nm|Spannabstand vor Anzug der Schrauben|\n||1|2\n||mm|mm\n"
    result = clean(header + body("{d} x {D}|{M}|2,5|3,5"), series="AB 1")
    assert set(column(result, "tightening_torque_nm")) == {None}


def test_a_torque_at_the_greatest_bending_moment_is_the_residual_one():
    header = "d|D|Mt Nm|Drehmoment bei Mb max Nm|Biegemoment max. Nm"
    first = clean(f"{header}\n130|180|19500|18300|6800\n140|190|21700|20400|7600", series="AB 1")["ratings"][
        0
    ]
    assert (first["torque_nm"], first["bending_moment_nm"], first["residual_torque_nm"]) == (
        19500,
        6800,
        18300,
    )


@pytest.mark.parametrize("label", ["CAP SCREWS 12.9", "NABEN-Ø BEI XY 250"])
def test_a_code_in_a_label_is_not_the_series(label):
    result = clean("Spannsatz AB 1", f"d|D|Mt Nm|{label}\n" + body("{d}|{D}|{M}|M{thread}"))
    assert set(column(result, "series")) == {"AB 1"}


def test_a_header_cut_off_by_bands_of_text_serves_the_tables_below():
    rows = body("{d}|{D}|{M}|{F}")
    result = clean(grid("d|D|Mt Nm|Fa kN"), "Type AB 1", rows, "Type AB 2", rows)
    assert (column(result, "series")[::6], column(result, "torque_nm")) == (["AB 1", "AB 2"], TORQUES * 2)


def test_the_outside_of_the_hub_is_d_of_a_shrink_disc():
    table = "Hub O.D.|Shaft size|Outside diameter|Torque Nm\n50|40|90|1290\n55|45|100|1530"
    first = clean(table, series="AB 1")["ratings"][0]
    assert [first[f"{name}_diameter_mm"] for name in ("inner", "shaft", "outer")] == [50, 40, 90]


def test_a_row_of_units_that_lost_its_blank_cells_is_realigned():
    header = "d|D|Anzahl|Gewinde|Drehmoment|Axialkraft|Pressung Welle|Gewicht\nmm|mm|Nm|kN|MPa|kg"
    result = clean(f"{header}\n" + body("{d}|{D}|{z}|M{thread}|{M}|{F}|{pw}|{kg}"), series="AB 1")
    assert (column(result, "torque_nm"), findings(result)) == (TORQUES, [])


def test_what_is_missing_is_said():
    no_outer = clean("d|Mt Nm|Fa kN\n" + body("{d}|{M}|{F}"), series="AB 1")
    assert [f["check_name"] for f in findings(no_outer) + findings(clean("Only prose."))] == [
        "no_outer_diameter",
        "no_table",
    ]


def test_columns_about_the_screws_are_not_the_part_s():
    header = "d|D|Mt Nm|Schraubenvorspannkraft kN|Wrench size|<\n^|^|^|^|A|B\n"
    result = clean(grid(header + body("{d}|{D}|{M}|16|17|13"), spans_known=True), series="AB 1")
    assert set(column(result, "preload_n") + column(result, "width_mm")) == {None}


def test_a_bending_rating_at_another_tightening_torque_is_not_joined_to_the_full_torque():
    header = "d x D|Standard use|<|Use with bending|<|<\n^|TA Nm|T Nm|TA Nm|T Nm|Mb Nm\n"
    result = clean(grid(header + body("{d} x {D}|{Ms}|{M}|10|{pw}|{pn}"), spans_known=True), series="AB 1")
    assert (column(result, "torque_nm"), set(column(result, "bending_moment_nm"))) == (TORQUES, {None})


def test_a_shrink_disc_s_stress_is_no_pressure_on_the_shaft():
    table = "d|D|dw|T Nm|P N/mm²|σv N/mm²\n50|90|40|1290|250|440\n55|100|45|1530|240|430"
    assert set(column(clean(table, series="AB 1"), "shaft_pressure_mpa")) == {None}


def test_a_least_hub_diameter_is_no_outer_diameter():
    header = "d|Min. hub outer diameter DN mm|D|Mt Nm"
    result = clean(f"{header}\n" + body("{d}|1{D}|{D}|{M}"), series="AB 1")
    assert column(result, "outer_diameter_mm") == [part[1] for part in PARTS]


def test_two_series_share_the_columns_that_are_printed_once():
    header = "d x D|B|AB 1|||AB 2||\n||Ms Nm|Mt Nm|Fa kN|Ms Nm|Mt Nm|Fa kN"
    rows = "20 x 47|34|14|380|38|-|-|-\n25 x 50|34|14|575|46|17|700|56\n35 x 60|36|14|1050|60|17|1260|72"
    result = clean(f"{header}\n{rows}")
    found = [
        (r["series"], r["width_mm"], r["tightening_torque_nm"], r["torque_nm"]) for r in result["ratings"]
    ]
    assert found[:2] == [("AB 1", 34, 14, 380), ("AB 1", 34, 14, 575)]
    assert found[3:] == [("AB 2", 34, 17, 700), ("AB 2", 36, 17, 1260)]


def test_series_interleaved_under_each_quantity():
    header = "d x D|Torque Nm|<|Axial force kN|<\n^|AB 1|AB 2|AB 1|AB 2"
    table = grid(f"{header}\n20 x 47|380|500|38|50\n25 x 50|575|750|46|60", spans_known=True)
    found = [(r["series"], r["torque_nm"], r["axial_force_kn"]) for r in clean(table)["ratings"]]
    assert found == [("AB 1", 380, 38), ("AB 1", 575, 46), ("AB 2", 500, 50), ("AB 2", 750, 60)]


def test_two_equally_good_torques_hold_the_table_until_the_sidecar_chooses():
    table = "d|D|Mt Nm|Mt Nm\n" + body("{d}|{D}|{M}|1{M}")
    held = findings(clean(table, series="AB 1"), "ambiguous_reading")
    assert [f["severity"] for f in held] == ["error"] * len(PARTS)
    assert "{position: 3, meaning: torque_nm}, {position: 4, meaning: attribute}" in held[0]["message"]
    chosen = [{"position": 3, "meaning": "torque_nm"}, {"position": 4, "meaning": "attribute"}]
    settled = clean(table, series="AB 1", tables=[{"first_size": "20 x 47", "columns": chosen}])
    assert (column(settled, "torque_nm"), findings(settled)) == (TORQUES, [])


def test_a_pressure_of_unknown_side_is_not_guessed():
    result = clean("d|D|Mt Nm|p N/mm²\n" + body("{d}|{D}|{M}|{pw}"), series="AB 1")
    assert set(column(result, "shaft_pressure_mpa") + column(result, "hub_pressure_mpa")) == {None}
    assert "on the shaft or on the hub" in findings(result, "ambiguous_reading")[0]["message"]


def test_transposed():
    rows = [
        line.split("|")
        for line in f"d|D|B|Mt Nm|Fa kN|pw|pn|Anzahl|Gewinde|Ms Nm|Gewicht kg\n{FULL}".split("\n")
    ]
    assert_full(clean("\n".join("|".join(line) for line in zip(*rows, strict=True)), series="AB 1"))


def test_two_blocks_side_by_side():
    halves = zip(
        *(body("{d} x {D}|{B}|{M}|{F}", part).split("\n") for part in (PARTS[:3], PARTS[3:])), strict=True
    )
    table = "\n".join(["d x D|B|Mt Nm|Fa kN|d x D|B|Mt Nm|Fa kN", *map("|".join, halves)])
    result = clean("Spannsatz AB 1", table)
    assert (column(result, "torque_nm"), set(column(result, "series"))) == (TORQUES, {"AB 1"})


def test_inch_sizes_beside_metric_ones():
    table = "d inch|Mt in lb|Th lbs|d mm|Mt Nm|Th kN\n1/2|842|3368|9|51|11\n5/8|1359|4349|10|75|15"
    assert column(clean(table, series="AB 1"), "inner_diameter_mm") == pytest.approx([12.7, 15.875, 9, 10])


def test_labels_of_aligned_text_stay_where_they_were_measured():
    table = grid("d|D|Mt Nm|Fa kN|Ms Nm|\n" + body("{d}|{D}|{M}|{F}|4{z}|M{thread}"), reader="aligned")
    table.cells[4].col = 5
    assert findings(clean(table, series="AB 1"), "header_realigned") == []
    table.reader = "text"
    assert len(findings(clean(table, series="AB 1"), "header_realigned")) == 1


def test_a_size_printed_only_in_the_designation():
    result = clean("Part no.|Torque Nm|Thrust kN\n" + body("AB1-{d}x{D}|{M}|{F}"), series="AB 1")
    first = result["ratings"][0]
    assert (first["inner_diameter_mm"], first["outer_diameter_mm"], first["article_number"]) == (
        20,
        47,
        "AB1-20x47",
    )


@pytest.mark.parametrize(
    ("title", "table"),
    [
        (
            "Deep groove ball bearings AB 62",
            "d|D|B|C kN|C0 kN|Speed rpm|Mass kg\n" + body("{d}|{D}|14|{F}|{z}|9000|{kg}"),
        ),
        ("Preisliste", "Größe|Artikel|Preis €|Gewicht kg\n" + body("{d} x {D}|A{d}|{F},50|{kg}")),
        ("Tolerance rings AB 10", "d|D|Torque Nm|Axial force kN\n" + body("{d}|{D}|{M}|{F}")),
        ("Jaw coupling AB 24", "d|D|Torque Nm|Speed rpm\n" + body("{d}|{D}|{M}|9000")),
    ],
)
def test_other_tables_yield_no_ratings_and_are_reported(title, table):
    result = clean(title, table)
    assert result["ratings"] == []
    assert [f["severity"] for f in result["findings"] if f["table_number"] == 1] == ["note"]


def test_a_working_folder_adds_words(tmp_path):
    (tmp_path / "vocabulary.yaml").write_text("labels:\n  width_mm: [Leveys]\nunits:\n  tuumaa: inch\n")
    vocabulary = load_vocabulary(tmp_path / "vocabulary.yaml")
    result = clean("d|D|Leveys tuumaa|Mt Nm\n" + body("{d}|{D}|2|{M}"), series="AB 1", vocabulary=vocabulary)
    assert set(column(result, "width_mm")) == {50.8}


def test_a_mistake_in_added_words_names_file_and_line(tmp_path):
    (tmp_path / "vocabulary.yaml").write_text("labels:\n  torque_nm: [Vääntö]\n  widht: [Leveys]\n", "utf-8")
    with pytest.raises(DocumentError, match=r"vocabulary\.yaml.*3.*widht"):
        load_vocabulary(tmp_path / "vocabulary.yaml")
