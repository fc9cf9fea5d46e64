"""Facts from overview pages and from the sidecar."""

import pytest

from clampcat.extract._model import Text
from tests.support.catalogs import TABLE, read_pages, series_of_tables, title
from tests.support.grids import clean, column, findings

SERIES_PAGES = [[title(f"Locking assembly AB {n}"), TABLE] for n in (1, 2, 3)]


def centring(result):
    return [row["self_centring"] for row in result["series"]]


def at(text, column, row, width=100):
    left, top = 40 + 150 * column, 100 + 12 * row
    return Text(text, box=(left, top, left + width, top + 9), size=9, heading=not row)


@pytest.mark.parametrize("order", ["by rows", "by columns"])
def test_a_fact_stays_in_its_column(order):
    lines = [at(f"AB {n + 1}", n, 0, 30) for n in range(3)]
    lines += [at("• Self-centring", 0, 1), at("• Low cost", 1, 1), at("• Not self-centring", 2, 1)]
    lines.sort(key=lambda line: line.box[order == "by rows"])
    assert centring(read_pages(lines, *SERIES_PAGES)) == [True, None, False]


def test_one_description_under_two_titles_is_for_both():
    lines = [at("AB 1", 0, 0, 30), at("AB 2", 1, 0, 30), at("Self-centring", 0, 1)]
    lines += [at("Features", 0, 9), at("Tolerances", 1, 9), at("Shaft h8", 1, 10)]
    result = read_pages(lines, *SERIES_PAGES)
    assert (centring(result), [row["shaft_fit"] for row in result["series"]]) == (
        [True, None, None],
        ["h8", "h8", None],
    )


def test_a_line_across_two_columns_goes_to_neither():
    lines = [*(at(f"AB {n + 1}", n, 0, 30) for n in range(3)), at("Low cost Self-centring", 0, 1, 250)]
    assert centring(read_pages(lines, *SERIES_PAGES)) == [None] * 3


@pytest.mark.parametrize(
    "overview",
    [
        "AB 1|AB 2|AB 3\nSelf-centring|Low cost|Compact\\nNot self-centring",
        "Series|AB 1|AB 2|AB 3\nSelf-centring|●||no",
        "Series|Self-centring|Cost\nAB 1|yes|low\nAB 2||low\nAB 3|no|high",
        "AB 1|Compact\nPage 4|Self-centring\nAB 2|Low cost\nAB 3|Strong\n|Not self-centring",
    ],
)
def test_an_overview_as_a_table(overview):
    result = read_pages([overview], *SERIES_PAGES)
    assert (centring(result), series_of_tables(result)[0]) == ([True, None, False], "overview")
    assert not findings(result, "table_not_understood")


def test_an_overview_of_ranges():
    rows = [
        "Type|Self-centring|Diameters mm|Torque Nm",
        "Gripmax A|no|20 - 400|270 - 360.000",
        "Gripmax B|yes|6 - 130|12 - 24.000",
    ]
    result = read_pages(["\n".join(rows)], *([title(f"Gripmax {tag}"), TABLE] for tag in "AB"))
    assert (series_of_tables(result)[0], centring(result)) == ("overview", [False, True])


def test_a_title_with_a_trade_mark_outranks_its_text():
    result = clean("ABC-LOCK® 1 - Not self-centring", "Good concentricity and self-centring.", TABLE)
    assert centring(result) == [False]


def test_a_list_of_series_with_their_greatest_torque_gives_no_rows():
    overview = "Series|d mm|D mm|Torque Nm\nAB 1|400|495|487000\nAB 2|180|235|46000\nAB 3|60|90|3000"
    assert series_of_tables(read_pages([title("Locking assemblies"), overview])) == ["overview"]


@pytest.mark.parametrize("words", ["autocentrante", "autocentrant", "autocentrable"])
def test_centring_in_other_languages(words):
    assert centring(clean(f"AB 1 {words}", TABLE, f"AB 2 non {words}", TABLE)) == [True, False]


def test_the_sidecar_outranks_the_text():
    facts = [
        {"series": "ab2", "fact": "shaft_fit", "value": "h6"},
        {"fact": "shaft_fit", "value": "h9"},
        {"series": "AB 1", "fact": "self_centring", "value": None},
        {"series": "AB 2", "fact": "kind", "value": "rigid_coupling"},
    ]
    result = clean("AB 1", "Self-centring", "Shaft h8", TABLE, "AB 2", TABLE, facts=facts)
    assert [(row["shaft_fit"], row["self_centring"]) for row in result["series"]] == [
        ("h9", None),
        ("h6", None),
    ]
    assert column(result, "kind")[::6] == ["locking_assembly", "rigid_coupling"]
    assert {row["line"] for row in result["series_facts"]} == {None}


def test_a_fact_for_a_series_that_is_not_there_is_reported():
    result = clean("AB 1", TABLE, facts=[{"series": "AB 9", "fact": "shaft_fit", "value": "h6"}])
    assert "AB 9" in findings(result, "unused_sidecar_entry")[0]["message"]
