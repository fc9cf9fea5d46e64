import itertools
import random
import shutil

import duckdb
import pandas as pd
import pytest

from clampcat import calc
from clampcat._sql.macros import FORMULAS, MACROS
from clampcat._sql.views import VIEWS

_FIGURES = {
    "_mm": [-1, 20, 61.5],
    "_mpa": [0, 85, 174, 380],
    "_nm": [0, 397, 2_000_000],
    "_kn": [0, 5, 3000],
    "_factor": [0.8, 1, 2],
    "_weight": [0, 1.2],
    "exponent": [0, 2],
}


@pytest.mark.parametrize("macro", FORMULAS, ids=lambda macro: macro.name)
def test_a_macro_agrees_with_calc_inside_and_outside_its_domain(catalog, macro):
    names = macro.parameters.split(", ")
    choices = [_FIGURES[name[max(name.rfind("_"), 0) :]] for name in names]
    figures = pd.DataFrame(itertools.product(*choices), columns=names)
    expected = getattr(calc, macro.name)(**dict(figures.items()))
    with duckdb.connect(catalog.path, read_only=True) as connection:
        found = connection.sql(f"SELECT {macro.name}({macro.parameters}) AS x FROM figures").df().x
    assert expected.notna().any() and expected.isna().any()
    assert list(found) == pytest.approx(list(expected), nan_ok=True)


def test_the_selection_macro_agrees_with_select(catalog):
    rng, offered = random.Random(6), 0
    for shaft in (20, 21, 22, 28.575, 30, 32, 33, 34, 35, 50, 50, 50, 100, 100, 100, 100, 100, 100):
        load = [shaft, rng.uniform(0.05, 0.5) * shaft**2, rng.choice([0, shaft / 2])]
        load += [rng.choice([3000, 4500]) if shaft == 100 else 0, rng.choice([1, 1.2])]
        load += [rng.choice([None, 110, 250])]
        found = catalog.sql(
            "FROM select_parts(?, ?, axial_kn := ?, bending_nm := ?, safety := ?, hub_yield_mpa := ?)", load
        )
        options = dict(zip(["axial_kn", "bending_nm", "safety", "hub_yield_mpa"], load[2:], strict=True))
        expected = catalog.select(*load[:2], **options)
        assert list(found.row_id) == list(expected.row_id)
        for column in ("utilisation", "least_hub_diameter_mm"):
            assert list(found[column]) == pytest.approx(list(expected[column]), nan_ok=True)
        offered += len(found)
    assert offered > 10


@pytest.mark.parametrize("load", ["-1", "0", "NULL", "'nan'::DOUBLE", "100, safety := 0.5"])
def test_the_selection_macro_offers_nothing_for_a_wrong_load(catalog, load):
    assert catalog.sql(f"FROM select_parts(50, {load})").empty


def test_equivalents_give_the_differences_and_two_verdicts(catalog):
    stronger, weaker = catalog.equivalents("acme:ab12:50x80:50").to_dict("records")
    assert (stronger["other_series"], weaker["other_series"]) == ("CD 3", "EF 4")
    differences = ("width_difference_mm", "torque_difference_nm", "hub_pressure_difference_mpa")
    assert [stronger[name] for name in differences] == [15, 1000, 20]
    assert (stronger["at_least_as_strong"], weaker["at_least_as_strong"]) == (True, False)
    assert not stronger["fits_same_space"]  # wider
    assert not weaker["fits_same_space"]  # has a flange
    assert catalog.equivalents("CD 3 50x80").set_index("other_series").fits_same_space["AB 12"]


def test_a_part_with_no_bending_rating_is_as_strong_in_torque_only(catalog):
    plain = catalog.equivalents("BEND 100x145").set_index("other_series").loc["PLAIN"]
    assert plain.as_much_torque and not plain.at_least_as_strong


def test_a_disc_is_replaced_only_by_a_disc_for_the_same_shaft(catalog):
    assert list(catalog.equivalents("acme:disc:62x110:52").other_series) == ["DISC 2"]
    assert catalog.equivalents("RING 62x110").empty


def test_interchange_does_not_compare_every_part_with_every_other(catalog):
    plan = catalog.sql("EXPLAIN FROM interchange").explain_value.item().upper().replace("_", " ")
    assert "HASH JOIN" in plan
    assert not any(join in plan for join in ("NESTED LOOP", "BLOCKWISE", "CROSS PRODUCT", "PIECEWISE"))


def test_parts_and_design_ratings_have_one_row_a_rating(catalog):
    ids = sorted(catalog.table("ratings").row_id)
    assert sorted(catalog.table("parts").row_id) == sorted(catalog.table("design_ratings").row_id) == ids


def test_quality_counts_rows_and_findings(catalog):
    quality = catalog.sql("FROM quality WHERE vendor = 'Acme'").set_index("series")
    counts = ["rows_read", "rows_ok", "rows_warned", "rows_held", "rows_unchecked", "open_findings"]
    assert list(quality.loc["AB 12", counts]) == [3, 3, 0, 0, 2, 0]
    assert list(quality.loc["HIGH", counts]) == [1, 0, 1, 0, 1, 1]
    assert list(quality.loc["HELD", counts]) == [1, 0, 0, 1, 1, 1]


def test_views_and_macros_work_in_a_renamed_file_and_carry_their_comments(catalog, tmp_path):
    with duckdb.connect(shutil.copy(catalog.path, tmp_path / "drives 2027.db"), read_only=True) as connection:
        assert len(connection.sql("FROM select_parts(50, 2500)").fetchall()) == 1
        for view in VIEWS:
            assert connection.table(view.name).fetchall()
            comments = connection.execute(
                "SELECT comment FROM duckdb_columns() WHERE table_name = ?", [view.name]
            )
            assert all(comment for (comment,) in comments.fetchall())
        commented = connection.sql("SELECT function_name, comment FROM duckdb_functions() WHERE NOT internal")
        assert dict(commented.fetchall()) == {macro.name: macro.description for macro in MACROS}
