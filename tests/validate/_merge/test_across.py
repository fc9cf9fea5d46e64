"""Several documents become one catalog."""

import pytest

from clampcat._schema import TABLES
from clampcat.validate._merge.across import merge_documents
from tests.support.checked import assemblies, checked, factor, findings, misprint


def merged(*documents):
    tables = merge_documents(list(documents))
    for name, spec in TABLES.items():
        keys = [tuple(row.values()) for row in tables[name].select(spec.key).to_pylist()] if spec.key else []
        assert len(keys) == len(set(keys)), name
    return tables


def statuses(tables, name="ratings"):
    return tables[name]["status"].to_pylist()


def test_no_documents():
    assert {table.num_rows for table in merged().values()} == {0}


def test_the_same_part_is_one_row_with_two_sources():
    german = checked(assemblies(), "de.txt")
    tables = merged(german, checked(assemblies("ab12"), "en.txt"))
    assert tables["ratings"] == german["ratings"]
    assert tables["row_checks"] == german["row_checks"]
    sources = [(row["document"], row["is_primary"]) for row in tables["sources"].to_pylist()]
    assert sources == [("de.txt", True)] * 18 + [("en.txt", False)] * 18
    assert tables["findings"].num_rows == 0


def test_other_vendors_parts_stay_apart():
    assert (
        merged(checked(assemblies(), "a.txt"), checked(assemblies(), "b.txt", "Bolt"))["ratings"].num_rows
        == 36
    )


def test_a_difference_is_a_warning_with_both_values():
    tables = merged(
        checked(assemblies(), "a.txt"), checked(misprint(assemblies(), 9, torque_nm=2560), "b.txt")
    )
    (finding,) = findings(tables)
    assert (finding["column_name"], finding["printed"], finding["expected"]) == ("torque_nm", 2590, 2560)
    assert "a.txt, line 10" in finding["message"] and "b.txt, line 10" in finding["message"]
    assert statuses(tables) == ["ok"] * 9 + ["warning"] + ["ok"] * 8


def test_rounding_to_another_unit_is_no_difference():
    cell = {"row": 9, "column_name": "torque_nm", "origin": "printed"}
    metric = checked(assemblies(), "a.txt", cells=[cell | {"resolution": 1}])
    inch = checked(
        misprint(assemblies(), 9, torque_nm=2589.6123), "b.txt", cells=[cell | {"resolution": 1.356}]
    )
    assert findings(merged(metric, inch)) == []


def test_the_sound_printing_is_preferred():
    tables = merged(
        checked(misprint(assemblies(), 9, torque_nm=2950), "a.txt"), checked(assemblies(), "b.txt")
    )
    (row,) = (row for row in tables["ratings"].to_pylist() if row["inner_diameter_mm"] == 55)
    assert (row["torque_nm"], row["document"], row["status"]) == (2590, "b.txt", "warning")


def test_columns_that_only_one_document_prints_are_kept():
    first, second = (assemblies(without=[column]) for column in ("weight_kg", "width_mm"))
    ratings = merged(checked(first, "a.txt"), checked(second, "b.txt"))["ratings"]
    assert ratings["weight_kg"].null_count == ratings["width_mm"].null_count == 0


def test_a_held_row_does_not_hold_another_documents_row():
    broken = misprint(assemblies(), 9, torque_nm=259)
    tables = merged(checked(broken, "a.txt"), checked(assemblies(), "b.txt"), checked(broken, "c.txt"))
    assert statuses(tables) == ["ok"] * 18
    held = tables["held_ratings"]["row_id"].to_pylist()
    assert held == ["acme:ab12:55x85:55@2", "acme:ab12:55x85:55@3"]
    assert [finding["row_id"] for finding in findings(tables)] == held


def test_a_table_printed_twice_in_one_document_gives_each_part_once():
    tables = merged(checked(assemblies() + [row | {"table_number": 2} for row in assemblies()]))
    assert (statuses(tables), tables["held_ratings"].num_rows) == (["ok"] * 18, 0)
    assert set(tables["findings"]["row_id"].to_pylist()) == set(tables["ratings"]["row_id"].to_pylist())


def test_vendors_k_are_compared_without_doubting_the_sound_one():
    tables = merged(
        checked([], "a.txt", hub_factors=[factor(2.21)]),
        checked([], "b.txt", "Bolt", hub_factors=[factor(2.12)]),
    )
    (note,) = findings(tables, ["note"])
    assert (note["document"], note["expected"]) == ("a.txt", 2.12)
    assert statuses(tables, "hub_factors") == ["warning", "ok"]


def test_one_vendors_k_table_in_two_documents():
    tables = merged(*(checked([], name, hub_factors=[factor(2.12)]) for name in ("a.txt", "b.txt")))
    assert statuses(tables, "hub_factors") == ["ok"]


def test_facts_of_a_series_are_joined_and_compared():
    first = {"series": "AB 12", "self_centring": True, "axial_shift": True}
    second = {"series": "AB 12", "self_centring": False, "shaft_fit": "h8"}
    tables = merged(checked([], "a.txt", series=[first]), checked([], "b.txt", series=[second]))
    (series,) = tables["series"].to_pylist()
    assert (series["axial_shift"], series["shaft_fit"]) == (True, "h8")
    assert [finding["column_name"] for finding in findings(tables)] == ["self_centring"]


@pytest.mark.parametrize(
    ("vendor", "up_to", "count"), [("Acme", None, 1), ("Bolt", None, 0), ("Acme", 40, 0)]
)
def test_a_material_with_two_strengths(vendor, up_to, count):
    first = checked([], "a.txt", materials=[{"material": "C 45", "yield_strength_mpa": 300}])
    other = {"material": "C45", "yield_strength_mpa": 380, "max_diameter_mm": up_to}
    found = findings(merged(first, checked([], "b.txt", vendor, materials=[other])))
    assert [(finding["printed"], finding["expected"]) for finding in found] == [(380, 300)] * count


def stronger(rows):
    loads = ("torque_nm", "axial_force_kn", "shaft_pressure_mpa", "hub_pressure_mpa")
    return [row | {name: 1.2 * row[name] for name in loads} for row in rows]


def test_a_fact_in_dispute_is_null_and_ranges_are_joined():
    first = {"series": "AB 12", "min_tightening_ratio": 0.6, "announced_max_diameter_mm": 50}
    second = {"series": "AB12", "min_tightening_ratio": 0.7, "announced_max_diameter_mm": 95}
    tables = merged(checked([], "a.txt", series=[first]), checked([], "b.txt", "ACME", series=[second]))
    (series,) = tables["series"].to_pylist()
    assert (series["min_tightening_ratio"], series["announced_max_diameter_mm"]) == (None, 95)


def test_a_series_has_one_spelling():
    tables = merged(checked(assemblies()[:9], "a.txt"), checked(assemblies("ab12")[9:], "b.txt", "ACME"))
    assert {(row["vendor"], row["series"]) for row in tables["ratings"].to_pylist()} == {("Acme", "AB 12")}


def test_namesakes_without_a_vendor_share_neither_rows_nor_facts():
    common = {"series": "AB 12", "shaft_fit": "h8"}
    tables = merged(
        checked(assemblies(), "a.txt", None, series=[common | {"self_centring": True}]),
        checked(stronger(assemblies()), "b.txt", None, series=[common]),
        checked(stronger(assemblies()), "c.txt", None, series=[common]),
        checked(misprint(assemblies(), 9, torque_nm=259), "d.txt", None),
    )
    assert statuses(tables) == ["ok"] * 36
    sources = [row for row in tables["sources"].to_pylist() if ":55x85:" in row["row_id"]]
    assert [(row["document"], row["row_id"].partition("@")[2]) for row in sources] == [
        ("a.txt", ""),
        ("b.txt", "2"),
        ("c.txt", "2"),
        ("d.txt", "3"),
    ]
    (series,) = tables["series"].to_pylist()
    assert (series["self_centring"], series["shaft_fit"]) == (None, "h8")
    assert [finding["document"] for finding in findings(tables, ["warning"])] == ["b.txt"]


def test_without_a_vendor_equal_figures_prove_one_product():
    other = misprint(assemblies(), 9, torque_nm=2540)
    tables = merged(checked(assemblies(), "de.txt", None), checked(other, "en.txt", None))
    assert statuses(tables) == ["ok"] * 9 + ["warning"] + ["ok"] * 8


def test_one_size_in_common_proves_nothing():
    tables = merged(checked(assemblies()[:9], "a.txt", None), checked(assemblies()[8:], "b.txt", None))
    assert tables["ratings"].num_rows == 19


@pytest.mark.parametrize(("vendor", "k", "status"), [(None, 2.21, "warning"), ("Acme", 21.2, "error")])
def test_a_k_without_a_vendor_or_with_an_error_stays_apart(vendor, k, status):
    tables = merged(
        checked([], "a.txt", vendor, hub_factors=[factor(k)]),
        checked([], "b.txt", vendor, hub_factors=[factor(2.12)]),
    )
    assert statuses(tables, "hub_factors") == [status, "ok"]


def test_a_coarsely_rounded_torque_does_not_replace_a_fine_one():
    cell = {"row": 0, "column_name": "torque_nm", "origin": "printed"}
    coarse = checked(misprint(assemblies(), 0, torque_nm=400), "a.txt", cells=[cell | {"resolution": 100}])
    tables = merged(coarse, checked(assemblies(), "b.txt", cells=[cell | {"resolution": 1}]))
    (row,) = (row for row in tables["ratings"].to_pylist() if row["inner_diameter_mm"] == 20)
    assert (row["torque_nm"], row["document"], row["status"]) == (390, "b.txt", "ok")
