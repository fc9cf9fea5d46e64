import pytest

from clampcat._sidecar.model import Sidecar
from clampcat.validate import covers
from clampcat.validate._acceptances import apply_acceptances
from clampcat.validate._corrections import apply_corrections
from tests.support.steward_tables import rating, tables_of

ROW = "acme:ab12:35x60:35"


def corrected(tables, *entries):
    keys = ("row_id", "column", "old", "new")
    sidecar = Sidecar(corrections=[dict(zip(keys, entry, strict=True), reason="why") for entry in entries])
    return {name: table.to_pylist() for name, table in apply_corrections(tables, sidecar).items()}


def cell(column, printed, value=None, row_id=ROW):
    return {"row_id": row_id, "column_name": column, "printed": printed, "value": value, "origin": "printed"}


def finding(column, row_id=ROW, **more):
    return {"row_id": row_id, "column_name": column, "check_name": "doubt", "message": "m"} | more


def test_the_value_changes_and_the_printed_one_stays_in_cells():
    tables = tables_of(ratings=[rating(35, 609)], cells=[cell("torque_nm", "609", 609)])
    result = corrected(tables, (ROW, "torque_nm", "609", "690,5"))
    assert result["ratings"][0]["torque_nm"] == 690.5
    assert [(c["printed"], c["value"], c["origin"]) for c in result["cells"]] == [("609", 609, "corrected")]
    [record] = result["corrections"]
    assert (record["old_value"], record["new_value"], record["applied"]) == ("609", "690.5", True)


def test_a_corrected_key_renames_the_row_in_every_table():
    old, new = "acme:ab12:390x415:3200", "acme:ab12:390x415:320"
    related = {
        "cells": [cell("shaft_diameter_mm", "3200", 3200, old)],
        "findings": [finding("weight_kg", old)],
        "attributes": [{"row_id": old}],
        "footnotes": [{"row_id": old}],
    }
    tables = tables_of(ratings=[rating(390, shaft=3200)], **related)
    result = corrected(tables, (old, "shaft_diameter_mm", "3200", "320"), (old, "torque_nm", "100", "110"))
    assert {row["row_id"] for name in (*related, "ratings", "corrections") for row in result[name]} == {new}
    assert {record["printed_row_id"] for record in result["corrections"]} == {old}
    assert (result["ratings"][0]["inner_diameter_mm"], result["ratings"][0]["torque_nm"]) == (390, 110)


@pytest.mark.parametrize("column", ["inner_diameter_mm", "shaft_diameter_mm"])
def test_bore_and_shaft_of_an_assembly_move_together(column):
    [row] = corrected(tables_of(ratings=[rating(35)]), (ROW, column, "35", "38"))["ratings"]
    assert (row["row_id"], row["inner_diameter_mm"], row["shaft_diameter_mm"]) == (
        "acme:ab12:38x60:38",
        38,
        38,
    )


def test_a_key_corrected_onto_another_row_does_not_take_its_id():
    tables = tables_of(ratings=[rating(100, shaft=75), rating(100, shaft=70)])
    rows = corrected(tables, ("acme:ab12:100x125:75", "shaft_diameter_mm", "75", "70"))["ratings"]
    assert [row["row_id"] for row in rows] == ["acme:ab12:100x125:70+2", "acme:ab12:100x125:70"]


def test_a_hub_factor_and_its_key_can_be_corrected():
    row_id = "acme:k:140:1:2200"
    factor = {
        "vendor": "Acme",
        "hub_pressure_mpa": 140,
        "shape_factor": 1,
        "yield_strength_mpa": 2200,
        "k": 2.21,
    }
    tables = tables_of(hub_factors=[factor | {"row_id": row_id}])
    result = corrected(tables, (row_id, "k", "2.21", "2,12"), (row_id, "yield_strength_mpa", "2200", "220"))
    assert [(row["row_id"], row["k"]) for row in result["hub_factors"]] == [("acme:k:140:1:220", 2.12)]


def test_only_the_findings_about_the_corrected_cell_are_settled():
    tables = tables_of(
        ratings=[rating(35, None)],
        cells=[cell("torque_nm", "6g0")],
        findings=[finding("torque_nm"), finding("weight_kg"), finding(None)],
    )
    result = corrected(tables, (ROW, "torque_nm", "6g0", "690"))
    assert result["ratings"][0]["torque_nm"] == 690
    assert [f["column_name"] for f in result["findings"]] == ["weight_kg", None]


def test_values_of_other_types_are_added_and_removed():
    tables = tables_of(ratings=[rating(35, screw_class="12.9", line=7)])
    entries = [("screw_class", "12.9", "10.9"), ("preferred", None, "true"), ("torque_nm", "100", None)]
    result = corrected(tables, *((ROW, *entry) for entry in entries))
    assert [result["ratings"][0][column] for column, *_ in entries] == ["10.9", True, None]
    assert {(c["printed"], c["origin"], c["line"]) for c in result["cells"]} == {(None, "corrected", 7)}


@pytest.mark.parametrize(
    ("entry", "severity", "words"),
    [
        ((ROW, "torque_nm", "609", "690"), "warning", "the document prints 100"),
        ((ROW, "torque_nm", None, "690"), "warning", "the document prints 100"),
        ((ROW, "weight_kg", "2", "3"), "warning", "the document prints nothing"),
        ((ROW, "torque_nm", "10", "100"), "note", "now prints the corrected value"),
        (("gone", "torque_nm", "100", "690"), "warning", "no such cell"),
        ((ROW, "k", "1.2", "1.3"), "warning", "no such cell"),
    ],
)
def test_a_stale_correction_is_reported_and_not_applied(entry, severity, words):
    tables = tables_of(ratings=[rating(35)])
    result = corrected(tables, entry)
    assert result["ratings"] == tables["ratings"].to_pylist()
    assert result["corrections"][0]["applied"] is False
    [stale] = result["findings"]
    assert (stale["check_name"], stale["severity"], stale["document"]) == (
        "stale_correction",
        severity,
        "a.txt",
    )
    assert words in stale["message"]


def test_an_acceptance_covers_its_own_finding_while_the_value_stands():
    findings = [
        finding("weight_kg", printed=29.5),
        finding("weight_kg", printed=39.5),
        finding("weight_kg", "another", printed=29.5),
        finding("weight_kg", printed=29.5, document="b.txt"),
        finding(None, None, table_number=2),
        finding(None, None, table_number=3),
    ]
    accepted = [
        {"row_id": ROW, "check": "doubt", "printed": 29.5, "reason": "ok"},
        {"check": "doubt", "table": 3},
    ]
    result = apply_acceptances(tables_of(findings=findings), Sidecar(accepted=accepted), "a.txt")["findings"]
    assert result["accepted"].to_pylist() == [True, False, False, False, False, True]
    assert result["accepted_reason"][0].as_py() == "ok"


def test_a_correction_under_an_id_that_was_wrong_names_the_row_that_has_its_value_now():
    tables = tables_of(ratings=[rating(35, 609, series="AB 12 Half"), rating(35, 1200, series="AB 13")])
    result = corrected(tables, (ROW, "torque_nm", "609", "690"))
    [stale] = result["findings"]
    assert stale["severity"] == "warning" and "stand in acme:ab12half:35x60:35." in stale["message"]
    assert (stale["row_id"], stale["column_name"]) == ("acme:ab12half:35x60:35", "torque_nm")
    assert [row["torque_nm"] for row in result["ratings"]] == [609, 1200]


def test_an_acceptance_outlasts_a_change_in_the_hint_that_ends_its_message():
    entry = Sidecar(accepted=[{"check": "doubt", "table": 3, "message": "Add to a.yaml:\nfirst_size: 20"}])
    finding = {"column_name": None, "printed": None, "table_number": 3}
    assert covers(entry.accepted[0], finding | {"message": "Add to b.yaml:\nfirst_size: 18"})
    assert not covers(entry.accepted[0], finding | {"message": "No unit.\nfirst_size: 20"})
