import pytest

from clampcat._rulebook.definitions import RULES
from clampcat._rulebook.settle import settle_rules
from clampcat._rulebook.values import read_rows
from clampcat._sidecar.facts import check_fact_name, check_fact_value


def series(name="AB 12", vendor="Acme", kind="shrink_disc", document="a.pdf", **facts):
    return {"vendor": vendor, "series": name, "kind": kind, "document": document} | facts


def said(value, name=None, origin="document", vendor="Acme", document="a.pdf", rule="max_bending_share"):
    source = {"origin": origin, "document": document}
    return {"vendor": vendor, "series": name, "rule": rule, "value": value} | source


def in_force(one, *stated, rule="max_bending_share", others=(), facts=()):
    rows = settle_rules([one, *others], stated, facts)
    mine = [row for row in rows if row["series"] == one["series"] and row["rule"] == rule]
    return [(row["text_value"] or row["value"], row["origin"]) for row in mine]


def test_the_sidecar_outranks_the_series_own_text_and_that_the_general_one():
    stated = [said(0.1), said(0.2, "ab12"), said(0.3, origin="sidecar"), said(0.4, "AB 12", "sidecar")]
    assert [in_force(series(), *stated[:count])[0][0] for count in (1, 2, 3, 4)] == [0.1, 0.2, 0.3, 0.4]


def test_a_known_rule_of_the_series_outranks_the_documents_general_one():
    general = said(0.35, vendor="TAS")
    assert in_force(series("TAS 3073", "TAS"), general) == [(0.2, "known")]
    assert in_force(series("TAS 30731", "TAS"), general) == [(0.35, "document")]


@pytest.mark.parametrize(
    ("vendor", "kind", "found"),
    [("TAS-Schäfer GmbH", "shrink_disc", [(0.3, "known")]), ("Tasman", "shrink_disc", []), ("TAS", None, [])],
)
def test_a_known_rule_needs_the_vendors_whole_word_and_its_kind(vendor, kind, found):
    assert in_force(series(vendor=vendor, kind=kind)) == found


def test_a_general_statement_stays_in_its_catalog_unless_that_has_no_series():
    elsewhere = said(0.3, document="b.pdf")
    assert in_force(series(), elsewhere) == [(0.3, "document")]
    assert in_force(series(), elsewhere, others=[series("CD 3", document="b.pdf")]) == []
    assert in_force(series(vendor=None), elsewhere | {"vendor": None}) == []


def test_an_empty_value_takes_a_statement_back_and_leaves_the_strictest():
    stated = [said(1, rule="bending_weight"), said(None, origin="sidecar", rule="bending_weight")]
    assert in_force(series(), *stated, rule="bending_weight") == [(4, "assumed")]


def test_one_stated_rule_for_hollow_shafts_is_enough():
    assert in_force(series(), said(0.4, rule="max_bore_share"), rule="bore_pressure_weight") == []
    assert in_force(series(), rule="bore_pressure_weight") == [(2, "assumed")]


def test_a_discs_fits_are_told_apart():
    both = series(shaft_fit="h8; dw j6 (18 to 30 mm); dw h6 (30 to 50 mm)", hub_fit="dw H6")
    assert [fit for fit, _ in in_force(both, rule="shaft_fit")] == ["j6", "h6"]
    assert (
        in_force(both, rule="seat_fit")
        == in_force(series(shaft_fit="h8"), rule="seat_fit")
        == [("h8", "document")]
    )


@pytest.mark.parametrize(
    ("text", "ranges"),
    [
        ("j6 (18 to 30 mm); h6 (30 to 50 mm)", [(17.99, 30), (30, 50)]),
        ("h6 (up to 40 mm); h8 (from 42 mm)", [(None, 40), (41.99, None)]),
        ("g6 (over 2 in)", [(50.8, None)]),
    ],
)
def test_a_range_holds_above_its_lower_end(text, ranges):
    assert [
        (r["min_diameter_mm"], r["max_diameter_mm"]) for r in read_rows(RULES["shaft_fit"], text)
    ] == ranges


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("bending_wieght", "2", "did you mean 'bending_weight'"),
        ("max_bending_share", "30", "from 0 to 1"),
        ("bending_weight", "nan", "is a number"),
        ("bending_weight", "2 (over 50 mm)", "one plain value"),
        ("max_oversize_mm", "5 (140 to 50 mm)", "names no sizes"),
        ("contact_surfaces", "wet", "oiled or dry"),
        ("self_centring", "perhaps", "true or false"),
        ("kind", "bush", "is one of"),
    ],
)
def test_a_wrong_fact_of_a_sidecar_is_explained(name, value, message):
    with pytest.raises(ValueError, match=message):
        check_fact_name(name)
        check_fact_value(name, value)
