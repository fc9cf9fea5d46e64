import pytest

from tests.support.prose import read

H8, H9 = "Shaft h8", "Shaft h9"
# The lines of a document, and the shaft fits of AB 10 and AB 20.
DOCUMENTS = {
    "before the table": (["AB 10", H8, "[AB 10]", "AB 20", H9, "[AB 20]"], "h8", "h9"),
    "after the table": (["AB 10", "[AB 10]", H8, "AB 20", "[AB 20]"], "h8", None),
    "a title for two": (["AB 10 • AB 20", H8, "[AB 10]", "[AB 20]"], "h8", "h8"),
    "a short title for two": (["AB10/20", H8, "AB 10", "[AB 10]", "AB 20", "[AB 20]"], "h8", "h8"),
    "a note under one table": (["AB 10 • AB 20", "[AB 10]", H8, "[AB 20]"], "h8", None),
    "a line that names its series": (["AB 10 • AB 20", H8, f"AB 20: {H9}", "[AB 10, AB 20]"], "h8", "h9"),
    "a clause for each": (
        ["[AB 10, AB 20]", "The shaft is h8 for AB 10, and AB 20 takes a shaft h9."],
        "h8",
        "h9",
    ),
    "a contrast": (["AB 10", "Unlike AB 20 it takes a shaft h8.", "[AB 10]", "AB 20", "[AB 20]"], None, None),
    "a series without a table": (["AB 10", "[AB 10]", "AB 70", H8, "AB 20", "[AB 20]"], None, None),
    "a variant without a table": (["AB 10", "[AB 10]", f"AB 10 SS: {H8}", "AB 20", "[AB 20]"], None, None),
    "another family": (["AB 10", "[AB 10]", "Shrink disc XY 90", H8, "AB 20", "[AB 20]"], None, None),
    "text after an untitled table": (["AB 10", "[AB 10]", "[AB 20]", "Features", H9], None, "h9"),
    "text after a table of no known series": (["AB 20", "[AB 20]", "AB 10", "[AB 10]", "[]", H9], None, None),
    "a second description before a title": (
        ["AB 10", "[AB 10]", "Features", H8, "Features", H9, "AB 20", "[AB 20]"],
        "h8",
        "h9",
    ),
    "a second description that nobody lacks": (
        ["AB 10", "Features", "[AB 10]", "Features", H9, "AB 20", "Features", "[AB 20]"],
        None,
        None,
    ),
    "a description between two tables": (["AB 10", "[AB 10]", "Features", H8, "[AB 20]"], None, None),
    "text that runs on to the next page": (["AB 10", "[AB 10]", "---", H8, "AB 20", "[AB 20]"], "h8", None),
    "a page whose title is lost": (
        ["AB 10", "[AB 10]", "---", "Locking assembly", H9, "[AB 20]"],
        None,
        "h9",
    ),
    "general pages": (["AB 10", "[AB 10]", "AB 20", "[AB 20]", "General notes", H8], None, None),
    "an introduction": ([H8, "AB 10", "[AB 10]", "AB 20", "[AB 20]"], None, None),
    "all series": (["All series take a shaft h8.", "AB 10", "[AB 10]", "AB 20", H9, "[AB 20]"], "h8", "h9"),
    "same as": (["AB 10", "Tolerances as for AB 20", "[AB 10]", "AB 20", H9, "[AB 20]"], "h9", "h9"),
    "same as, in another respect": (
        ["AB 10", "Montage wie AB 20", "[AB 10]", "AB 20", H9, "[AB 20]"],
        None,
        "h9",
    ),
    "a name on a wrapped line": (["AB 10", "It is used with", "AB 20", H8, "[AB 10]", "[AB 20]"], "h8", None),
    "interchangeable": (["AB 10", "Austauschbar mit AB 20", H8, "[AB 10]", "AB 20", "[AB 20]"], "h8", None),
}


@pytest.mark.parametrize("case", DOCUMENTS)
def test_a_fact_goes_to_its_own_series(case):
    lines, *fits = DOCUMENTS[case]
    facts, _ = read(*lines)
    assert [facts[name].get("shaft_fit") for name in ("AB 10", "AB 20")] == fits


def test_a_label_above_a_title_belongs_to_that_title():
    facts, _ = read("AB 10", "[AB 10]", "Spannsatz nicht selbstzentrierend", "AB 20", "[AB 20]")
    assert facts == {"AB 10": {}, "AB 20": {"self_centring": False}}


def test_titles_in_a_row_keep_their_own_facts_and_share_the_text():
    facts, _ = read("AB 10 not self-centring", "AB 10 L self-centring", H8, "[AB 10]", "[AB 10 L]")
    assert facts["AB 10"] == {"self_centring": False, "shaft_fit": "h8"}
    assert facts["AB 10 L"] == {"self_centring": True, "shaft_fit": "h8"}


def test_the_only_series_gets_text_without_a_title():
    assert read(H8, "[Gripper]")[0] == {"Gripper": {"shaft_fit": "h8"}}


def test_same_as_takes_no_range_or_tightening():
    facts, rows = read(
        *("AB 10", "Self-centring", "d 20 – 90 mm", "Ms may be reduced to 60 %.", "[AB 10]"),
        *("AB 20", "Kennzeichen", "so wie AB10 (Seite 4)", "[AB 20]"),
    )
    assert facts["AB 20"] == {"self_centring": True}
    assert [row["line"] for row in rows["series_facts"] if row["series"] == "AB 20"] == [8]


def test_a_contradiction_stays_null_with_a_note():
    facts, rows = read("AB 10", "Self-centring", "[AB 10]", "AB 10", "Not self-centring", "[AB 10]")
    assert facts == {"AB 10": {}}
    assert [(row["value"], row["line"]) for row in rows["series_facts"]] == [("true", 2), ("false", 5)]
    assert [row["severity"] for row in rows["findings"]] == ["note"]


def test_a_mere_mention_of_another_series_does_not_take_the_facts_after_it():
    text = "Für höhere Drehmomente gibt es AB 20. Das Anzugsmoment darf auf 60 % reduziert werden."
    facts, _ = read("AB 10", text, "[AB 10]", "AB 20", "[AB 20]")
    assert facts == {"AB 10": {}, "AB 20": {}}
