import math

import pytest

from clampcat._schema import TABLES
from clampcat._schema.arrow import Records
from clampcat.validate._conform import conform
from clampcat.validate._schemas import table_schema, to_frame
from clampcat.validate._status import settle

RATING = {"series": "AB 12", "kind": "shrink_disc", "inner_diameter_mm": 20, "shaft_diameter_mm": 16}
FINDING = {"check_name": "test", "message": "Odd."}


def tables_of(**rows):
    records = Records()
    for name, table in rows.items():
        for row in table:
            records.add(name, document="a.txt", **row)
    return records.tables()


def validated(**rows):
    tables = settle(conform(tables_of(**rows), "a.txt"))
    for name, table in tables.items():
        if table.num_rows:
            table_schema(name).validate(to_frame(table))
    return {name: tables[name].to_pylist() for name in TABLES}


@pytest.mark.parametrize(
    ("column", "value", "kept", "cause"),
    [
        ("torque_nm", -5, -5, "torque_nm is -5 Nm, below the least possible 0.01 Nm"),
        ("screw_count", 900, 900, "above the greatest possible 500"),
        ("series", None, None, "series is missing"),
        ("kind", "bearing", None, 'kind is "bearing"'),
        ("weight_kg", math.nan, None, "no finite number"),
        ("weight_kg", math.inf, None, "no finite number"),
    ],
)
def test_a_rating_that_fails_is_held_with_a_finding(column, value, kept, cause):
    found = validated(ratings=[RATING | {"row_id": "good"}, RATING | {"row_id": "bad", column: value}])
    assert [(row["row_id"], row["status"]) for row in found["ratings"]] == [("good", "ok")]
    assert [(row["row_id"], row[column]) for row in found["held_ratings"]] == [("bad", kept)]
    [finding] = found["findings"]
    assert (finding["row_id"], finding["column_name"], finding["severity"]) == ("bad", column, "error")
    assert cause in finding["message"]


def test_a_held_row_is_not_reported_again_for_the_same_cell_or_a_missing_value():
    named = FINDING | {"row_id": "bad", "severity": "error", "column_name": "torque_nm", "expected": math.nan}
    found = validated(ratings=[RATING | {"row_id": "bad", "torque_nm": 0, "series": None}], findings=[named])
    assert [(row["check_name"], row["expected"]) for row in found["findings"]] == [("test", None)]


def test_an_impossible_hub_factor_keeps_its_row_and_its_value_goes_into_the_finding():
    found = validated(hub_factors=[{"row_id": "bad", "k": 0.12}, {"row_id": "good", "k": 1.2}])
    assert [(row["k"], row["status"]) for row in found["hub_factors"]] == [(None, "error"), (1.2, "ok")]
    assert [row["printed"] for row in found["findings"]] == [0.12]


def test_a_row_of_another_table_that_cannot_stand_is_kept_in_its_finding():
    screw = {"screw_size": "M8", "screw_class": "8.8"}
    found = validated(
        materials=[
            {"material": "C45", "yield_strength_mpa": 3},
            {"material": "S235", "yield_strength_mpa": 235},
        ],
        screws=[screw | {"preload_n": 16500}, screw | {"preload_n": 17500}],
    )
    assert [row["material"] for row in found["materials"]] == ["S235"]
    assert [row["preload_n"] for row in found["screws"]] == [16500]
    repeated, weak = (row["message"] for row in found["findings"])
    assert "same document" in repeated and "17500" in repeated
    assert "below the least" in weak and "C45" in weak


def test_the_worst_finding_sets_the_status_and_settling_again_changes_nothing():
    severities = [("a", "note"), ("b", "warning"), ("b", "warning"), ("c", "warning"), ("c", "error")]
    findings = [FINDING | {"row_id": row, "severity": level} for row, level in [*severities, (None, "error")]]
    once = settle(tables_of(ratings=[RATING | {"row_id": row} for row in "abc"], findings=findings))
    assert once["ratings"]["status"].to_pylist() == ["ok", "warning"]
    assert once["held_ratings"]["row_id"].to_pylist() == ["c"]
    assert len(set(once["findings"]["finding_id"].to_pylist())) == len(findings)
    assert settle(once) == once


def test_a_findings_id_outlasts_its_neighbours_and_its_wording():
    mine = FINDING | {"row_id": "a", "severity": "warning"}
    alone = settle(tables_of(findings=[mine]))["findings"]
    later = settle(tables_of(findings=[mine | {"row_id": "b"}, mine | {"message": "Reworded."}]))["findings"]
    assert alone["finding_id"][0] == later["finding_id"][1]
