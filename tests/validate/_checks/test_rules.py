"""Identity, gaps, OCR and the reference tables."""

import pytest

from clampcat._inspect.words import size_name
from tests.support.checked import assemblies, brief, checked, discs, factor, findings, misprint, outcomes

SIZE = ("inner_diameter_mm", "outer_diameter_mm")


def test_a_table_whose_shafts_slid_under_other_sizes_is_held_and_the_next_is_not():
    sound = discs()
    # Sizes overlap in their shafts, as they do in real series.
    for row in sound:
        row["shaft_diameter_mm"] += 2 * (row["shaft_diameter_mm"] - 0.75 * row["inner_diameter_mm"]) / 2
        row["torque_nm"] = round(0.018 * row["shaft_diameter_mm"] ** 3)
        row["axial_force_kn"] = round(2 * row["torque_nm"] / row["shaft_diameter_mm"])
    slid = [
        row | {name: sound[min(index // 2 * 3, 26)][name] for name in SIZE}
        for index, row in enumerate(sound[:27])
    ]
    tables = checked(slid + [row | {"table_number": 2} for row in sound[27:]])
    assert brief(tables) == [(index, "error", None) for index in range(27)]
    assert {finding["check_name"] for finding in findings(tables)} == {"misaligned_rows"}


def test_a_size_that_stands_many_times_holds_its_table():
    rows = assemblies()
    for index in range(12, 18):
        misprint(rows, index, inner_diameter_mm=70, outer_diameter_mm=110)
    assert checked(rows)["ratings"].num_rows == 0


def test_misprinted_shafts_do_not_hold_their_table():
    rows = discs()
    for index in (0, 9, 18, 27):
        rows[index]["shaft_diameter_mm"] += 20
    assert brief(checked(rows)) == [(index, "error", "shaft_diameter_mm") for index in (0, 9, 18, 27)]


def test_one_duplicate_key_holds_only_its_rows():
    rows = discs(without=["axial_force_kn"])
    tables = checked(misprint(rows, 3, shaft_diameter_mm=rows[4]["shaft_diameter_mm"]))
    assert tables["held_ratings"]["line"].to_pylist() == [4, 5]
    assert len(findings(tables)) == tables["findings"].num_rows


@pytest.mark.parametrize("pattern", ["AB 12-{d}x{D}", "7788-{d:03}501-XY"])
def test_a_size_in_an_article_number(pattern):
    rows = assemblies()
    for row in rows:
        row["article_number"] = pattern.format(d=row["inner_diameter_mm"], D=row["outer_diameter_mm"])
    assert brief(checked(rows)) == []
    rows[9]["article_number"] = pattern.format(d=56, D=85)
    assert brief(checked(rows)) == [(9, "warning", "article_number")]
    bare = [
        {name: row[name] for name in (*SIZE, "series", "shaft_diameter_mm", "article_number")} for row in rows
    ]
    assert brief(checked(bare)) == [(9, "error", None)]


def test_article_numbers_without_a_size_are_not_checkable():
    tables = checked([row | {"article_number": f"N{4700 + index}"} for index, row in enumerate(assemblies())])
    assert set(outcomes(tables, "article_size")) == {"not_checkable"}


def announced(low, high, series="AB 12"):
    return {"series": series, "announced_min_diameter_mm": low, "announced_max_diameter_mm": high}


@pytest.mark.parametrize(
    ("low", "high", "severities"), [(20, 95, []), (20, 200, ["warning"]), (25, None, ["note"])]
)
def test_announced_range(low, high, severities):
    tables = checked(assemblies(), series=[announced(low, high)])
    assert tables["findings"]["severity"].to_pylist() == severities
    assert set(tables["ratings"]["status"].to_pylist()) == {"ok"}


def test_series_announced_together_span_the_range_together():
    names = ("AB 12", "AB 13")
    facts = [{"series": name, "fact": "announced_min_diameter_mm", "line": 3} for name in names]
    rows = assemblies(names[0])[:9] + assemblies(names[1])[9:]
    assert brief(checked(rows, series=[announced(20, 95, name) for name in names], series_facts=facts)) == []


@pytest.mark.parametrize(("gaps", "flagged"), [([9], [9]), ([0], [0]), ([8, 9], [8, 9]), ([0, 1, 2], [])])
def test_a_missing_value(gaps, flagged):
    rows = assemblies()
    for index in gaps:
        rows[index]["hub_pressure_mpa"] = None
    assert brief(checked(rows)) == [(index, "warning", "hub_pressure_mpa") for index in flagged]


def test_a_cell_that_cleaning_doubts_is_not_reported_again():
    earlier = {"row": 9, "check_name": "unreadable_cell", "severity": "warning", "column_name": "weight_kg"}
    assert len(findings(checked(misprint(assemblies(), 9, weight_kg=None), findings=[earlier]))) == 1


@pytest.mark.parametrize(
    ("column", "confidence", "flagged"),
    [("torque_nm", 0.7, False), ("screw_length_mm", 0.97, True), ("screw_length_mm", 0.98, False)],
)
def test_ocr_needs_a_cross_check_or_confidence(column, confidence, flagged):
    cell = {"row": 9, "column_name": column, "origin": "ocr", "confidence": confidence, "printed": "25"}
    tables = checked([row | {"screw_length_mm": 25} for row in assemblies()], cells=[cell])
    assert brief(tables) == [(9, "warning", column)] * flagged


@pytest.mark.parametrize(
    ("row", "severity", "suggested"),
    [
        (factor(2.13), "note", None),
        (factor(None), "note", None),
        (factor(2.21), "warning", 2.12),
        (factor(212), "error", 2.12),
        (factor(9.5, pressure=220), "error", None),
    ],
)
def test_hub_factor(row, severity, suggested):
    (finding,) = checked(hub_factors=[row])["findings"].to_pylist()
    assert (finding["severity"], finding["suggested"], finding["column_name"]) == (severity, suggested, "k")


def test_a_hub_factors_converted_pressure_is_named_with_few_digits():
    row = factor(9.5, pressure=114.997656893)
    (finding,) = checked(hub_factors=[row])["findings"].to_pylist()
    assert "pn = 115 MPa" in finding["message"]
    assert size_name(row).startswith("pn 115, ")


def test_sound_hub_factors_get_their_formula():
    tables = checked(hub_factors=[factor(2.12), factor(None, pressure=220)])
    assert tables["hub_factors"]["k_formula"].to_pylist() == [pytest.approx(4.5**0.5), None]
    assert tables["findings"].num_rows == 0


def test_a_table_of_screws():
    screw = {"screw_size": "M8", "screw_class": "12.9", "preload_n": 27900, "tightening_torque_nm": 41}
    tables = checked(screws=[screw | {"line": 1}, screw | {"line": 2, "preload_n": 2790}])
    assert brief(tables) == [(1, "warning", "preload_n")]


def test_a_column_of_screws_in_another_unit_gives_one_finding():
    screw = {"screw_size": "M8", "screw_class": "12.9", "preload_n": 6270, "tightening_torque_nm": 41}
    tables = checked(screws=[screw | {"line": line} for line in range(1, 11)])
    assert brief(tables) == [(0, "warning", "preload_n")]
    assert "9 more values" in tables["findings"]["message"][0].as_py()


def test_a_size_split_by_the_grouping_of_an_article_number():
    rows = [
        row | {"article_number": f"615 57{d // 100} {d % 100:02}"}
        for row in discs()
        for d in [row["inner_diameter_mm"]]
    ]
    assert set(outcomes(checked(rows), "article_size")) == {"passed"}


def test_an_inch_size_is_not_sought_in_its_article_number():
    rows = [row | {"article_number": f"M-{row['inner_diameter_mm']}"} for row in assemblies()]
    misprint(rows, 11, inner_diameter_mm=63.5, article_number="E-250")
    cell = {"row": 11, "column_name": "inner_diameter_mm", "origin": "printed", "resolution": 0.0254}
    assert outcomes(checked(rows, cells=[cell]), "article_size")[10:13] == [
        "passed",
        "not_checkable",
        "passed",
    ]


@pytest.mark.parametrize(("length", "unit", "warned"), [(30, "mm", 0), (34, "mm", 1), (1.18, "in", 0)])
def test_a_table_that_repeats_another_with_other_attributes_may_be_a_variant(length, unit, warned):
    rows = assemblies()[:5]
    attributes = [
        {"row": row, "label": "e", "value": value, "unit": own, "printed": str(value)}
        for row, value, own in [(4, 30, "mm"), (9, length, unit)]
    ]
    tables = checked(rows + [row | {"table_number": 2} for row in rows], attributes=attributes)
    assert [(f["row_id"], "“e” as 30 and 34" in f["message"]) for f in findings(tables)] == [
        (None, True)
    ] * warned


def test_a_repeat_with_other_screws_is_held():
    rows = assemblies(without=["tightening_torque_nm"])[:5]
    assert checked([*rows, rows[4] | {"screw_size": "M8"}])["held_ratings"].num_rows == 2
