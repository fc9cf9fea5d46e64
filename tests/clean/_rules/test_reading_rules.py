import pytest

from clampcat._sidecar.model import Sidecar
from clampcat.clean._outline.passages import Passage
from clampcat.clean._output import Output
from clampcat.clean._rules.read import read_rules
from clampcat.extract import Cell, Table, Text


def passage(*lines, series=(), table=None, start="page", page=None):
    cells = [
        Cell(r, c, text) for r, row in enumerate(table or ()) for c, text in enumerate(row.split("|")) if text
    ]
    texts = [Text(text, line=number) for number, text in enumerate(lines, 1)]
    return Passage(start, page, series, texts, tables=[(1, Table(cells, "test"))] if table else [])


def read(*passages, facts=(), table="design_rules"):
    out = Output("a.txt", "Acme")
    read_rules(passages, Sidecar(facts=facts), out)
    return out.records.tables()[table].to_pylist()


def values(*passages):
    return {row["rule"]: row["text_value"] or row["value"] for row in read(*passages)}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Mres = √(Mt² + 2·Mb² + (F·d/2)²)", {"bending_weight": 2}),
        ("Tr = √(T² + (F d/2)² + (2 Mb)²)", {"bending_weight": 4}),
        ("Mr = √(Mt² + Mb² + (Fa·d/2)²)", {"bending_weight": 1}),
        ("Mres = √(M² - Mb²)", {}),
        ("Keep Mb ≤ 0.25 × Mt", {"max_bending_share": 0.25}),
        ("Bending moments of up to 35% of the rated torque are carried.", {"max_bending_share": 0.35}),
        ("Das Biegemoment darf 0,4 M nicht überschreiten.", {"max_bending_share": 0.4}),
        ("Under bending loads, please consult our engineers.", {"bending_on_request": "true"}),
        ("Biegemomente nur auf Anfrage", {"bending_on_request": "true"}),
        ("Suits high bending moments. Contact us for prices.", {}),
        ("Modulus of elasticity at least 200,000 N/mm²", {"min_elastic_modulus_gpa": 200}),
        ("Werkstoffe: E ≥ 170 GPa", {"min_elastic_modulus_gpa": 170}),
        (
            "Shaft and hub need a minimum yield strength of 45,000 psi.",
            {"min_shaft_yield_mpa": 310.3, "min_hub_yield_mpa": 310.3},
        ),
        (
            "Mindeststreckgrenze: Welle 300 N/mm², Nabe 360 N/mm²",
            {"min_shaft_yield_mpa": 300, "min_hub_yield_mpa": 360},
        ),
        (
            "Yield point at least 300 MPa for the shaft and 360 MPa for the hub",
            {"min_shaft_yield_mpa": 300, "min_hub_yield_mpa": 360},
        ),
        ("Example: a hub with a minimum yield strength of 220 MPa", {}),
        ("Minimum hub diameter for a yield strength of 300 MPa", {}),
        ("Minimum hub diameter for a hub with yield strength 300 MPa, min. width 20 mm", {}),
        ("Ratings assume a hub of yield strength 300 MPa.", {}),
        ("di = d · √((Re - 1.6 · pw)/Re)", {"bore_pressure_weight": 1.6}),
        ("The bore of the shaft must not exceed 40 % of the shaft's diameter.", {"max_bore_share": 0.4}),
        (
            "Degrease hub and shaft, then give the shaft a coat of thin machine oil.",
            {"contact_surfaces": "oiled"},
        ),
        ("Lightly oil hub and shaft.", {"contact_surfaces": "oiled"}),
        ("Welle und Bohrung sind zu entfetten.", {"contact_surfaces": "dry"}),
        ("The shaft should be clean and dry.", {"contact_surfaces": "dry"}),
        ("Do not lightly oil the shaft.", {}),
        ("The screws come lightly oiled.", {}),
        ("Never use lubricants with MoS2.", {"molybdenum_forbidden": "true"}),
        ("The cones are coated with molybdenum paste.", {}),
        ("Turn the outside diameter of the hub: f7", {"seat_fit": "f7"}),
        ("Keep Mb ≤ 30 M", {}),
    ],
)
def test_wordings(text, expected):
    assert values(passage(text)) == expected


def test_a_statement_over_several_lines_has_the_line_of_its_figure():
    [row] = read(passage("Hollow shafts.", "The bore may be at", "most 0.35 d in size."))
    assert (row["value"], row["line"], row["origin"], row["series"]) == (0.35, 3, "document", None)


def test_a_general_sentence_that_names_a_series_is_for_that_one():
    general = passage("In general Mb ≤ 0.3 M.", "For the light range (4410):", "Mb ≤ 0.2 M")
    rows = read(general, passage(series=("AB 4410",)), passage(series=("AB 44100",)))
    assert [(row["series"], row["value"]) for row in rows] == [(None, 0.3), ("AB 4410", 0.2)]


def test_a_series_named_after_a_formulas_line_does_not_narrow_it():
    rows = read(passage("Mb ≤ 0.3 M", "Worked out for AB 12"), passage(series=("AB 12",)))
    assert [row["series"] for row in rows] == [None]


@pytest.mark.parametrize(
    ("start", "page", "is_general"), [("page", 2, False), ("general", 2, True), ("general", 3, False)]
)
def test_text_between_products_is_general_only_as_a_chapter_on_a_page_of_its_own(start, page, is_general):
    first, last = (passage(series=(f"AB {n}",), start="table", page=n) for n in (1, 3))
    assert bool(read(first, passage("Mb ≤ 0.3 M", start=start, page=page), last)) == is_general
    assert read(first, last, passage("Mb ≤ 0.3 M", start=start, page=4))


def test_oiled_and_dry_for_one_series_leave_neither():
    assert values(passage("Lightly oil the shaft.", "The shaft must be dry.", series=("AB 1",))) == {}


@pytest.mark.parametrize(
    "table",
    [
        ["over|up to|min.|max.", "10|30|-1|+1", "30|50|-3|+2"],
        ["dw mm|+|-", "10 - 30|1|1", "30 - 50|2|3"],
    ],
)
def test_a_table_of_deviations_needs_its_caption_and_can_be_referred_to(table):
    assert not read(passage("Lengths", series=("AB 1",), table=table))
    rows = read(
        passage("Permitted deviation of the shaft", series=("AB 1",), table=table),
        passage("For deviations of the shaft see AB 1.", series=("AB 1 Half",)),
    )
    wide = {(row["series"], row["rule"], row["value"]) for row in rows if row["min_diameter_mm"] == 30}
    limits = (("max_undersize_mm", 3), ("max_oversize_mm", 2))
    assert wide == {(name, *limit) for name in ("AB 1", "AB 1 Half") for limit in limits}


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        (
            ["Min. yield point|MPa", "Shaft|300", "Hub|360"],
            {"min_shaft_yield_mpa": 300, "min_hub_yield_mpa": 360},
        ),
        (["|Welle|Nabe", "Re min. N/mm²|300|360"], {"min_shaft_yield_mpa": 300, "min_hub_yield_mpa": 360}),
        (["Yield point|MPa", "Shaft|300"], {}),
        (
            ["über|bis|Passung|Rz", "18|30|H7/h6|16"],
            {"hub_fit": "H7", "shaft_fit": "h6", "roughness_rz_um": 16},
        ),
        (["über|bis|A|B", "18|30|H7/h6|H8/h8"], {}),
    ],
)
def test_tables_of_strengths_and_fits(table, expected):
    assert values(passage(table=table)) == expected


def test_a_sidecar_sets_a_rule_and_a_series_that_is_not_there_is_a_warning():
    facts = [
        {"series": "ab12", "fact": "max_oversize_mm", "value": "2 (up to 50 mm)", "reason": "by letter"},
        {"series": "AB 13", "fact": "bending_weight", "value": "1"},
        {"fact": "self_centring", "value": "true"},
    ]
    [row] = read(passage(series=("AB 12",), start="table"), facts=facts)
    assert (row["origin"], row["value"], row["max_diameter_mm"], row["remark"]) == (
        "sidecar",
        2,
        50,
        "by letter",
    )
    [finding] = read(passage(series=("AB 12",), start="table"), facts=facts, table="findings")
    assert finding["severity"] == "warning" and "Did you mean AB 12?" in finding["message"]
