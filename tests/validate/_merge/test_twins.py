"""Series that print the same ratings check each other."""

import pyarrow.compute as pc
import pytest

from clampcat._sidecar.model import Sidecar
from clampcat.validate import apply_acceptances, checks_of, merge_documents
from tests.support.checked import assemblies, checked, discs, findings, misprint

ALL = ("note", "warning", "error")


def merged(*series):
    """Each list of rows is another vendor's document."""
    return merge_documents(
        [checked(rows, f"{vendor.lower()}.pdf", vendor) for vendor, rows in zip("ABCD", series, strict=False)]
    )


def pairs(tables):
    names = ("vendor", "series", "other_vendor", "other_series")
    return {tuple(row[name] for name in names) for row in tables["twin_series"].to_pylist()}


def brief(tables):
    return [(f["document"], f["check_name"], f["severity"], f["column_name"]) for f in findings(tables, ALL)]


def scaled(rows, factor, *columns):
    return [row | {name: round(row[name] * factor, 2) for name in columns} for row in rows]


def test_twins_are_found_by_their_figures_and_confirm_each_other():
    tables = merged(assemblies("AB 12"), assemblies("XY 9")[4:] + discs())
    assert pairs(tables) == {("A", "AB 12", "B", "XY 9"), ("B", "XY 9", "A", "AB 12")}
    assert tables["twin_series"]["common_rows"].to_pylist() == [14, 14]
    assert tables["ratings"]["torque_confirmed_by"].to_pylist()[:18] == ["relation"] * 4 + ["both"] * 14
    assert brief(tables) == []


def test_a_twin_in_inches_and_pounds():
    steps = {"torque_nm": 1.3558179, "weight_kg": 0.045359, "outer_diameter_mm": 0.0254, "width_mm": 0.0254}
    rows = [
        row | {name: round(row[name] / step) * step for name, step in steps.items()} for row in assemblies()
    ]
    cells = [
        {"row": row, "column_name": name, "resolution": step, "origin": "printed"}
        for row in range(len(rows))
        for name, step in steps.items()
    ]
    tables = merge_documents([checked(assemblies(), "a.pdf", "A"), checked(rows, "b.pdf", "B", cells=cells)])
    assert (tables["twin_series"]["differing_cells"].to_pylist(), brief(tables)) == ([0, 0], [])


def test_a_twin_confirms_a_torque_that_no_relation_can():
    bare = [
        {name: row[name] for name in row if "diameter" in name or name in ("series", "torque_nm")}
        for row in assemblies()
    ]
    assert set(merged(bare, bare)["ratings"]["torque_confirmed_by"].to_pylist()) == {"second_source"}


def test_standard_sizes_alone_make_no_twins():
    other = scaled(assemblies("XY 9"), 1.3, "torque_nm", "axial_force_kn", "l1_mm", "tightening_torque_nm")
    tables = merged(assemblies(), other)
    assert (pairs(tables), [f for f in brief(tables) if f[1].startswith("twin")]) == (set(), [])


def test_two_series_of_one_document_are_no_second_source():
    tables = merged(assemblies("AB 12") + assemblies("AB 13"), discs())
    assert (pairs(tables), set(tables["ratings"]["torque_confirmed_by"].to_pylist())) == (set(), {"relation"})


@pytest.mark.parametrize("wrong_first", [True, False])
def test_the_physics_say_which_twin_has_the_misprint(wrong_first):
    sound, wrong = assemblies(), misprint(assemblies(), 9, weight_kg=0.81)
    assert findings(checked(wrong)) == []
    tables = merged(*((wrong, sound) if wrong_first else (sound, wrong)))
    (finding,) = findings(tables, ALL)
    assert (finding["check_name"], finding["printed"], finding["suggested"]) == ("twin_differs", 0.81, 0.71)
    assert f"({'b' if wrong_first else 'a'}.pdf, line 10)" in finding["message"]
    (row,) = (row for row in tables["ratings"].to_pylist() if row["status"] == "warning")
    assert (row["row_id"], row["weight_kg"]) == (finding["row_id"], 0.81)


def with_screw_lengths(changed=None):
    """Lengths that jump about, so that no relation prefers one value."""
    return [
        row | {"screw_length_mm": changed if changed and at == 9 else (20, 28, 25)[at % 3]}
        for at, row in enumerate(assemblies())
    ]


def test_without_physics_both_twins_are_in_doubt_unless_a_third_decides():
    both = [(f"{name}.pdf", "twin_differs", "warning", "screw_length_mm") for name in "ab"]
    assert brief(merged(with_screw_lengths(), with_screw_lengths(23))) == both
    assert brief(merged(with_screw_lengths(), with_screw_lengths(23), with_screw_lengths())) == both[1:]


def test_a_finding_cites_the_twin_that_confirms_its_suggestion():
    tables = merged(misprint(assemblies(), 5, torque_nm=190), assemblies("XY 9"))
    (finding,) = findings(tables, ALL)
    assert finding["message"].endswith("B XY 9 (b.pdf, line 6) prints 910 Nm, which confirms the suggestion.")
    assert tables["ratings"]["torque_nm"][5].as_py() == 190


def test_a_misprint_that_both_twins_have_is_not_confirmed():
    tables = merged(*(misprint(assemblies(), 5, torque_nm=190) for _ in range(2)))
    assert tables["ratings"]["torque_confirmed_by"][5].as_py() == "nothing"
    assert all(finding["message"].endswith("prints the same.") for finding in findings(tables))


@pytest.mark.parametrize(
    ("columns", "twins"),
    [(["weight_kg"], 6), (["torque_nm", "axial_force_kn", "shaft_pressure_mpa", "hub_pressure_mpa"], 2)],
)
def test_a_series_rated_differently_throughout_gives_one_note(columns, twins):
    tables = merged(assemblies(), scaled(assemblies("XY 9"), 0.85, *columns), assemblies())
    (finding,) = (f for f in findings(tables, ALL) if f["check_name"].startswith("twin"))
    assert (finding["document"], finding["row_id"], finding["severity"]) == ("b.pdf", None, "note")
    assert "typically -15%" in finding["message"]
    assert (len(pairs(tables)), findings(tables)) == (twins, [])


@pytest.mark.parametrize("start", [15, 16])
def test_a_range_of_sizes_with_other_weights_is_no_run_of_misprints(start):
    rows = assemblies()
    tables = merged(assemblies(), rows[:start] + scaled(rows[start:], 1.1, "weight_kg"))
    assert brief(tables) == [("b.pdf", "twin_rated_differently", "note", None)]


def test_a_held_table_points_to_the_twin_that_has_it_whole():
    unnamed = [row | {"series": None} for row in assemblies()]
    held = [
        {"row": row, "check_name": "unknown_series", "severity": "error", "message": "?"} for row in range(18)
    ]
    tables = merge_documents(
        [checked(unnamed, "a.pdf", "A", findings=held), checked(assemblies("XY 9"), "b.pdf", "B")]
    )
    (note,) = findings(tables, ["note"])
    assert (note["check_name"], "B XY 9 (b.pdf, line 1)" in note["message"]) == ("twin_has_table", True)
    assert all("B XY 9" in finding["message"] for finding in findings(tables))
    assert (tables["held_ratings"].num_rows, pairs(tables)) == (18, set())


def recovered(catalog, document):
    """A document's rows as a build takes them back from the catalog."""
    tables = {
        name: table.filter(pc.field("document") == document) if "document" in table.column_names else table
        for name, table in catalog.items()
    }
    again = pc.field("check_name").isin([check.name for check in checks_of("catalog")])
    return tables | {"findings": tables["findings"].filter(~again)}


@pytest.mark.parametrize("twin_stays", [True, False])
def test_rows_recovered_from_the_catalog_give_what_fresh_ones_do(twin_stays):
    wrong = checked(misprint(misprint(assemblies(), 5, torque_nm=190), 9, weight_kg=0.81), "a.pdf", "A")
    twin = checked(assemblies("XY 9"), "b.pdf", "B")
    others = [twin] * twin_stays
    again = merge_documents([recovered(merge_documents([wrong, twin]), "a.pdf"), *others])
    assert again == merge_documents([wrong, *others])


def test_a_finding_from_a_twin_can_be_accepted():
    tables = merged(misprint(assemblies(), 9, weight_kg=0.81), assemblies())
    entry = {"row_id": findings(tables)[0]["row_id"], "check": "twin_differs", "reason": "Weighed."}
    accepted = apply_acceptances(tables, Sidecar(accepted=[entry]), "a.pdf")
    assert accepted["findings"]["accepted"].to_pylist() == [True]


def test_an_inch_size_is_not_taken_for_the_metric_one_next_to_it():
    rows = assemblies()
    inch = rows[12] | {
        "inner_diameter_mm": 70.013,
        "shaft_diameter_mm": 70.013,
        "weight_kg": 1.6,
        "table_number": 2,
    }
    tables = merged([inch, *assemblies()], rows)
    assert (tables["twin_series"]["differing_cells"].to_pylist(), brief(tables)) == ([0, 0], [])
