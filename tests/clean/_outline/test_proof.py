"""Whether a table is ours, and what is said of those that give no rows."""

import pytest

from tests.support.catalogs import BARE, TABLE, marked, read_pages, series_of_tables, title
from tests.support.grids import body, clean, column, findings

FULL = "d x D|Mt Nm|Fa kN|pw N/mm²|pn N/mm²\n" + body("{d} x {D}|{M}|{F}|{pw}|{pn}")
LEGEND = "H|[mm]|Overall width\nB|[mm]|Attachment size\nMt|[Nm]|Transmissible torque\nd|[mm]|Shaft diameter"
LETTERS = "d|D|H|B|Mt Nm|Fa kN\n" + body("{d}|{D}|{B}|1{d}|{M}|{F}")


def verdict(result):
    if findings(result, "unproven_table"):
        return "held"
    return "ours" if result["ratings"] else result["document_tables"][-1]["taken_for"]


@pytest.mark.parametrize(
    ("blocks", "expected"),
    [
        ([marked("Locking assembly AB 1"), BARE], "ours"),
        ([marked("Locking assemblies", 1), marked("AB 1"), BARE], "ours"),
        ([marked("AB 1"), "This locking assembly centres the hub.", BARE], "ours"),
        ([marked("AB 1"), TABLE], "ours"),
        ([marked("AB 1"), BARE], "held"),
        ([marked("Jaw couplings"), marked("JX 10"), BARE, marked("JX 20"), BARE], "other_product"),
        ([marked("Jaw coupling JX 10", 1), marked("Integrated shaft-hub connection"), BARE], "held"),
        (
            [
                marked("Jaw coupling JX 10", 1),
                marked("Integrated shaft-hub connection"),
                BARE.replace("Torque", "Spider TKN"),
            ],
            "other_product",
        ),
        ([marked("Safety coupling SK 1", 1), marked("Hubs with shrink disc AB 1"), BARE], "other_product"),
        ([marked("Torque limiter AB 1"), TABLE], "other_product"),
        ([marked("Torque limiter AB 1"), FULL], "held"),
        ([marked("Sprockets"), BARE, marked("AB 1"), FULL], "ours"),
        ([marked("Jaw coupling JX 10 with clamping set AB 1", 1), marked("AB 1"), BARE], "ours"),
        ([marked("Jaw coupling JX 10 with clamping set AB 1", 1), BARE], "other_product"),
        ([marked("Locking assembly AB 1", 1), marked("Pulleys"), BARE], "held"),
        (
            [
                marked("Locking assemblies", 1),
                marked("Sprockets ZR 1"),
                BARE,
                marked("XY 1"),
                BARE,
            ],
            "held",
        ),
    ],
)
def test_a_table_gives_ratings_only_on_proof(blocks, expected):
    assert verdict(clean(*blocks)) == expected


@pytest.mark.parametrize(
    ("name", "more", "expected"),
    [("AB 9", [], "ours"), ("XY 9", [], "held"), ("AB 9", [marked("Sprockets"), BARE], "held")],
)
def test_proven_relatives_speak_for_a_table_where_there_is_no_other_product(name, more, expected):
    proven = [block for n in (1, 2, 3) for block in (marked(f"AB {n}"), TABLE)]
    assert verdict(clean(*proven, marked(name), BARE, *more)) == expected


def test_a_running_head_names_the_chapter():
    def page(head, name):
        return [head, "Text", "More text", title(name), BARE]

    result = read_pages(
        *(page("Sprockets", f"ZR {n}") for n in (1, 2)),
        *(page("Locking assemblies", f"AB {n}") for n in (1, 2)),
    )
    assert (series_of_tables(result), findings(result)) == (["other_product"] * 2 + ["AB 1", "AB 2"], [])


def test_another_product_gives_one_note():
    result = clean(marked("Freewheels FW 1"), BARE)
    (note,) = result["findings"]
    assert (note["severity"], note["table_number"], "“Freewheels FW 1”" in note["message"]) == (
        "note",
        1,
        True,
    )


@pytest.mark.parametrize(
    ("heading", "sidecar", "expected"),
    [
        ("AB 1", {"series": "AB 1"}, "ours"),
        ("AB 1", {"kind": "locking_assembly"}, "ours"),
        ("Freewheels AB 1", {"tables": [{"number": 1, "ours": True}]}, "ours"),
        ("Freewheels AB 1", {"tables": [{"first_size": "20 x 47", "series": "AB 1"}]}, "ours"),
        ("Locking assembly AB 1", {"tables": [{"first_size": "20 x 47", "ours": False}]}, "other_product"),
        ("Locking assembly AB 1", {"ours": False}, "other_product"),
        ("Locking assembly AB 1", {"tables": [{"number": 1, "set_aside": "misprinted"}]}, "set_aside"),
    ],
)
def test_the_sidecar_decides(heading, sidecar, expected):
    result = clean(marked(heading), BARE, **sidecar)
    assert (verdict(result), findings(result)) == (expected, [])


def test_a_legend_holds_for_its_section_and_a_general_one_for_the_document():
    def widths(*contents):
        result = read_pages(*contents)
        assert not findings(result, "table_not_understood")
        return column(result, "width_mm")[::6]

    one, two = title("Locking assembly AB 1"), title("Locking assembly AB 2")
    assert widths([one, LETTERS], [LEGEND], [two, LETTERS])[0] == 34
    assert widths([one, LETTERS], [LEGEND], [two, LETTERS])[1] != 34
    assert widths([one, LETTERS], [two, LETTERS], [title("General notes"), LEGEND]) == [34, 34]
    assert widths([title("Sprockets"), LEGEND], [one, LETTERS]) != [34]


def test_our_sections_without_rows_are_reported_a_few_times_at_most():
    def warnings(count):
        others = ([title(f"Shrink disc AB {10 + n}"), "Text"] for n in range(count))
        return findings(read_pages([title("Locking assembly AB 1"), TABLE], *others), "no_rows")

    assert [(each["page"], each["severity"]) for each in warnings(2)] == [(2, "warning"), (3, "warning")]
    assert len(warnings(9)) == 1
    assert len(findings(clean(marked("Shrink discs"), "a|b\nc|d"), "no_rows")) == 1


def test_the_vendor_is_proposed_and_never_applied():
    result = clean("AB 1", TABLE, "www.acme.com")
    assert (result["documents"][0]["proposed_vendor"], set(column(result, "vendor"))) == ("Acme", {None})
    assert findings(result, "vendor_proposed")[0]["message"].endswith("vendor: Acme")
    assert not findings(clean("AB 1", TABLE, "www.acme.com", vendor="Beta"), "vendor_proposed")


def test_a_coupling_with_our_series_is_no_subtitle_of_the_coupling_before():
    blocks = [marked("Jaw coupling ZX 10"), "Some text", marked("PINEX with clamping set AB 1 Pin coupling")]
    sections = clean(*blocks, BARE)["sections"]
    assert [each["series"] for each in sections] == ["ZX 10", "PINEX"]
