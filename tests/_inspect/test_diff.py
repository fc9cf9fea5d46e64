import pytest

from clampcat._inspect.diff import compare
from clampcat._inspect.diff_text import all_lines, as_data, as_markdown
from tests.support.steward_tables import rating, tables_of


def kinds(diff):
    return [(change.kind, change.row["inner_diameter_mm"]) for change in diff.changes]


def held(*arguments, **more):
    return rating(*arguments, status="error", **more)


def test_lowered_ratings_come_first_and_the_greatest_drop_leads():
    old = tables_of(ratings=[rating(d) for d in (10, 20, 30, 40, 50, 60)], held_ratings=[held(70)])
    new = tables_of(
        ratings=[rating(5), rating(10, 120), rating(20, 90), rating(30, 50), rating(60), rating(70)],
        held_ratings=[held(40, 1)],
    )
    assert kinds(compare(old, new)) == [
        ("lowered", 30),
        ("lowered", 20),
        ("held", 40),
        ("removed", 50),
        ("changed", 10),
        ("released", 70),
        ("added", 5),
    ]


def test_a_rating_that_is_no_longer_printed_is_lowered_but_a_lower_weight_is_not():
    old = tables_of(ratings=[rating(10, weight_kg=2), rating(20, bending_moment_nm=5)])
    new = tables_of(ratings=[rating(10, weight_kg=1), rating(20)])
    assert kinds(compare(old, new)) == [("lowered", 20), ("changed", 10)]


def test_a_row_that_only_moved_is_unchanged():
    old, new = rating(10, page=1), rating(10, 100 + 1e-12, page=9, document="new.pdf")
    assert compare(tables_of(ratings=[old]), tables_of(ratings=[new])).changes == []


def test_a_corrected_key_is_the_same_part_in_both_directions():
    wrong, right = held(390, shaft=3200), rating(390, shaft=320)
    record = {
        "row_id": right["row_id"],
        "printed_row_id": wrong["row_id"],
        "column_name": "shaft_diameter_mm",
    }
    before = tables_of(held_ratings=[wrong])
    after = tables_of(ratings=[right], corrections=[record | {"applied": True}])
    [change] = as_data(compare(before, after))["changes"]
    assert change["change"] == "released"
    assert change["values"] == [{"column": "shaft_diameter_mm", "old": 3200, "new": 320, "corrected": True}]
    assert kinds(compare(after, before)) == [("held", 390)]


def test_hub_factors_are_compared():
    factor = {
        "row_id": "k",
        "hub_pressure_mpa": 60,
        "shape_factor": 1,
        "yield_strength_mpa": 200,
        "status": "ok",
    }
    diff = compare(*(tables_of(hub_factors=[factor | {"k": k}]) for k in (1.36, 1.3)))
    assert "| changed | K table, pn 60, C 1, Re 200 | K | 1.36 | 1.3 |" in as_markdown(diff)


@pytest.mark.parametrize(
    ("kept", "words"), [(18, None), (15, "lost 5 of its 20 published rows (25%)"), (0, "lost all")]
)
@pytest.mark.parametrize("how", ["removed", "held", "without torque"])
def test_losing_much_of_a_series_is_loud(kept, words, how):
    sizes, other = range(10, 30), [rating(d, series="CD 3") for d in range(10, 200)]
    rows = other + [rating(d) for d in sizes[:kept]]
    new = tables_of(
        ratings=rows + [rating(d, None) for d in sizes[kept:] if how == "without torque"],
        held_ratings=[held(d) for d in sizes[kept:] if how == "held"],
    )
    losses = compare(tables_of(ratings=other + [rating(d) for d in sizes]), new).losses
    assert [loss.startswith(f"Acme AB 12 has {words}") for loss in losses] == ([True] if words else [])


def test_markdown_keeps_a_documents_text_as_text():
    text = as_markdown(compare(tables_of(ratings=[rating(10, series="A|<b>[x](y)\n*")]), tables_of()))
    assert text.startswith("> **Warning: ")
    assert text.count(r"A\|\<b\>\[x\](y) \*") == 2


def edition(sha256="1", settings="a", **rows):
    return tables_of(documents=[{"state": "read", "sha256": sha256, "settings_sha256": settings}], **rows)


@pytest.mark.parametrize(
    ("sha256", "settings", "author"), [("2", "b", "vendor"), ("1", "b", "steward"), ("1", "a", "clampcat")]
)
def test_a_change_is_put_down_to_what_has_changed(sha256, settings, author):
    diff = compare(
        edition(ratings=[rating(10), rating(20)]),
        edition(sha256, settings, ratings=[rating(10, 90), rating(30)]),
    )
    assert [line.by for line in all_lines(diff)] == [author] * 3


@pytest.mark.parametrize(("printed", "author"), [("100", "steward"), ("120", "vendor")])
def test_a_correction_in_a_new_edition_is_the_stewards_while_the_print_is_the_same(printed, author):
    row_id = rating(10)["row_id"]
    record = {
        "row_id": row_id,
        "printed_row_id": row_id,
        "column_name": "torque_nm",
        "old_value": printed,
        "applied": True,
    }
    diff = compare(
        edition(ratings=[rating(10)]), edition("2", ratings=[rating(10, 70)], corrections=[record])
    )
    assert [(line.new, line.by) for line in all_lines(diff)] == [("70 Nm", author)]


def test_facts_and_materials_are_compared_for_the_series_of_both_catalogs():
    def facts(sha256, fit, strength, *more):
        series = [{"vendor": "Acme", "series": name, "shaft_fit": fit} for name in ("AB 12", *more)]
        material = {
            "vendor": "Acme",
            "material": "C45",
            "yield_strength_mpa": strength,
            "max_diameter_mm": 40,
        }
        documents = [{"vendor": "Acme", "sha256": sha256}]
        return tables_of(series=series, materials=[material], documents=documents)

    diff = compare(facts("1", "h8", 380), facts("2", "h6", 340, "CD 3"))
    assert [(*line[1:5], line.by) for line in all_lines(diff)] == [
        ("Acme AB 12", "shaft_fit", "h8", "h6", "vendor"),
        ("Acme materials", "C45, up to 40 mm", "380 MPa", "340 MPa", "vendor"),
    ]
    assert "2 facts changed" in as_markdown(diff) and len(as_data(diff)["facts"]) == 2


def test_a_converted_figure_is_shown_with_six_digits():
    diff = compare(tables_of(ratings=[rating(10, 317.26139991)]), tables_of(ratings=[rating(10, 12345678.0)]))
    assert [(line.old, line.new) for line in all_lines(diff)] == [("317.261 Nm", "12345678 Nm")]


def test_a_renamed_series_is_named_with_its_lowered_parts():
    old = tables_of(ratings=[rating(d) for d in (10, 20, 30)])
    renamed = [rating(10), rating(20), rating(30, 90)]
    new = tables_of(ratings=[row | {"series": "XY 7", "row_id": f"new{row['row_id']}"} for row in renamed])
    [loss] = compare(old, new).losses
    assert "XY 7 now, with a lower torque for 1 part" in loss and "30" in loss
    assert "seems" not in compare(old, tables_of(ratings=[])).losses[0]
