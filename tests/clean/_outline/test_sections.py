"""Which section a table is in, and the series that it takes from there."""

from dataclasses import replace

import pytest

from clampcat._sidecar.model import Sidecar
from clampcat._vocabulary.labels import Vocabulary
from clampcat.clean import _spool, clean_document
from clampcat.extract._model import Text
from tests.support.catalogs import (
    LARGE,
    SMALL,
    TABLE,
    WEAKER,
    marked,
    pages,
    read_pages,
    series_of_tables,
    title,
)
from tests.support.grids import clean, column, findings, grid

INCHES = "d inch|D inch|Mt Nm|Fa kN\n0.75|1.85|360|38\n0.875|1.85|420|38\n1.125|2.165|650|46"
AB1, AB2, AB3 = (title(f"Locking assembly AB {n}") for n in (1, 2, 3))
TABS = [title(f"AB {n}", 8, turned=True, box=(560, 100 * n, 570, 100 * n + 40)) for n in (1, 2, 3)]
MAKE = title("GRIPEX Locking assemblies")
DRAWING = ["L2", "L1", "B", "d", "D"]

CATALOGS = {
    "a table many pages after its title": ([[AB1], ["Text"], ["Text"], ["Text"], [TABLE]], ["AB 1"]),
    "inch and metric sizes": ([[AB1, TABLE], [INCHES]], ["AB 1"] * 2),
    "a page of data with a title as large": ([[AB1, "Text"], [title("Technical data"), TABLE]], ["AB 1"]),
    "a page about something else": ([[AB1, "Text"], [title("Quick release hubs"), TABLE]], [None]),
    "an untitled page that starts over": ([[AB1, TABLE], [WEAKER]], ["AB 1", None]),
    "an order example": ([[AB1, "Ordering example:", "AB 2"], [TABLE]], ["AB 1"]),
    "a caption": ([[AB1, title("Locking assembly AB 2", 9), TABLE]], ["AB 1"]),
    "labels in a drawing": (
        [
            [
                title("AB 1 • AB 2"),
                title("AB 1", 9, box=(40, 80, 70, 89)),
                title("AB 2", 9, box=(300, 80, 330, 89)),
                TABLE,
            ]
        ],
        [None],
    ),
    "a subtitle for each table": (
        [[title("Locking assemblies AB 100"), title("AB 110", 9), TABLE, title("AB 120", 9), TABLE]],
        ["AB 110", "AB 120"],
    ),
    "a cover with a name": (
        [[title("Catalog ZX 100", 40)], [AB1, TABLE], [title("Quick release hubs"), TABLE]],
        ["AB 1", None],
    ),
    "a slogan larger than the name": ([[title("AB 1", 12), title("Strong grip", 24), TABLE]], ["AB 1"]),
    "a register of side tabs": ([[*TABS, AB2, SMALL], [*TABS, LARGE]], ["AB 2"] * 2),
    "one side tab": ([[TABLE, TABS[0]], [TABLE, TABS[1]]], ["AB 1", "AB 2"]),
    "a code in the running head": (
        [[title("PB 310", 9), each, TABLE] for each in (AB1, AB2, AB3)] + [[title("PB 310", 9), INCHES]],
        ["AB 1", "AB 2", "AB 3", "AB 3"],
    ),
    "page numbers in the running head": (
        [[title(f"{120 + n} Locking assemblies", 9), TABLE] for n in range(3)],
        [None] * 3,
    ),
    "a variant under the repeated title": (
        [[AB1, TABLE], [AB1, "Split version", WEAKER]],
        ["AB 1", "AB 1 Split"],
    ),
    "a variant before the plain series": (
        [[AB1, "Stainless version", WEAKER], [AB1, TABLE]],
        ["AB 1 Stainless", "AB 1"],
    ),
    "a variant over the title": (
        [[AB1, TABLE], [title("Locking assemblies - Split version", 11), title("AB 1"), WEAKER]],
        ["AB 1", "AB 1 Split"],
    ),
    "a variant named on its first page only": (
        [[AB1, TABLE], [AB1, "Split version"], [AB1, SMALL], [AB1, LARGE]],
        ["AB 1", "AB 1 Split", "AB 1 Split"],
    ),
    "the title in a column beside its table": (
        [[AB1, TABLE], [title("AB 1 dimensions", 11), WEAKER, title("AB 1 split", box=(520, 40, 580, 60))]],
        ["AB 1", "AB 1 split"],
    ),
    "a side tab that lags behind": ([[AB1, TABLE], [AB2, SMALL, TABS[0], INCHES]], ["AB 1", "AB 2", "AB 2"]),
    "a make over its model": ([[title("Alphalock®", 13), title("Mini"), TABLE]], ["Alphalock Mini"]),
    "a model, and its full name": (
        [[title("GT"), title("Gripmax GT – Inch", 10), INCHES], [title("GT"), TABLE]],
        ["Gripmax GT"] * 2,
    ),
    "designations far from a title without a table": (
        [[AB1, "Text"], ["Part no.|d x D|Mt Nm|Fa kN\nAB2-20x47|20 x 47|380|38\nAB2-25x50|25 x 50|575|46"]],
        ["AB2"],
    ),
    "a number after a series of letters": (
        [[title("Locking assembly KLM"), TABLE], [title("Type 400"), WEAKER]],
        ["KLM", "400"],
    ),
    "a make as the title, and the series under it": (
        [[MAKE, title(f"AB {n}", 12), *DRAWING, TABLE] for n in (1, 2)],
        ["AB 1", "AB 2"],
    ),
    "a make on one page with two series": (
        [[MAKE, title("AB 1", 12), *DRAWING, TABLE, title("AB 2", 12), *DRAWING, WEAKER]],
        ["AB 1", "AB 2"],
    ),
    "a make repeated over the table on the next page": (
        [page for n in (1, 2) for page in ([MAKE, title(f"AB {n}", 12), "Text"], [MAKE, TABLE])],
        ["AB 1", "AB 2"],
    ),
    "the catalog's number as the title of every page": (
        [[title("PB 310 Components", 30), each, *DRAWING, TABLE] for each in (AB1, AB2)],
        ["AB 1", "AB 2"],
    ),
    "a trade mark over designations": (
        [
            [
                title("GRIPEX® Locking assemblies"),
                "Part no.|d x D|Mt Nm|Fa kN\nAB2-20x47|20 x 47|380|38\nAB2-25x50|25 x 50|575|46",
            ]
        ],
        ["AB2"],
    ),
    "a make, and the series in plain type over the table": ([[MAKE, *DRAWING, "AB 1", TABLE]], ["AB 1"]),
    "versions under the title of their series": (
        [[AB1, title(name, 12), *DRAWING, TABLE] for name in ("Type AB 1 L", "Type K")],
        ["AB 1 L", "AB 1 K"],
    ),
    "a directive under a series of letters": (
        [[title("Locking assembly KLM"), title("RoHS 3", 11), TABLE]],
        ["KLM"],
    ),
    "a make over types of one letter": (
        [[MAKE, title(f"Type {letter}", 12), *DRAWING, TABLE] for letter in "AD"],
        ["GRIPEX A", "GRIPEX D"],
    ),
    "a series of letters over drawings of hub forms": (
        [[MAKE, title("Type A", 10), title("Type B", 10), *DRAWING, TABLE]],
        ["GRIPEX"],
    ),
    "three digits as a title": ([[title("130"), "Some text", TABLE, title("126", 9)]], ["130"]),
    "letters and a number in two sizes": (
        [[title("20", 40, box=(64, 30, 110, 70)), title("TY", 18, box=(36, 48, 60, 66)), TABLE]],
        ["TY 20"],
    ),
    "grades under one title": (
        [[AB1, title("Light duty", 12), SMALL, title("Heavy duty", 12), INCHES]],
        ["AB 1 Light", "AB 1 Heavy"],
    ),
    "a document's number": (
        [[title("Doc. no. DS-4471", 11), "Locking assembly, type: AB 1", TABLE]],
        ["AB 1"],
    ),
    "series under their family": (
        [[title("QX Keyless Bushings"), title(f"QX{n}", 12), "A", "B", "C", TABLE] for n in (10, 20)],
        ["QX10", "QX20"],
    ),
    "two tables of a fitted series": (
        [
            [
                title("Jaw coupling JX 1 with clamping set AB 1"),
                f"AB 1|<|<\n{TABLE}",
                title("GRIPEX AB 1", 9),
                WEAKER,
            ]
        ],
        ["AB 1", "AB 1"],
    ),
    "only stainless": ([[title("Stainless locking assembly AB 1"), TABLE]], ["AB 1"]),
    "variants in words of their own": (
        [[title("AB 1 Heavy"), TABLE], [title("AB 1 Slim"), WEAKER]],
        ["AB 1 Heavy", "AB 1 Slim"],
    ),
    "the same table in two languages": (
        [[AB1, TABLE], [title("Spannsatz AB 1 kompakt"), TABLE]],
        ["AB 1"] * 2,
    ),
    "an overview before an untitled table": (
        [[title(f"AB {n}", 10, box=(150 * n, 80, 150 * n + 40, 90)) for n in (1, 2, 3)], [TABLE]],
        [None],
    ),
    "a bookmark alone": (
        [
            [Text("Text", bookmarks=("Locking assemblies", "AB 1")), TABLE],
            [Text("Text", bookmarks=("Locking assemblies", "AB 2")), TABLE],
        ],
        ["AB 1", "AB 2"],
    ),
    "a heading against a bookmark": ([[replace(AB2, bookmarks=("AB 1",)), TABLE]], ["AB 2"]),
    "bookmarks that say nothing": (
        [[replace(AB1, bookmarks=("Page 1",))], [Text("Text", bookmarks=("Page 2",)), TABLE]],
        ["AB 1"],
    ),
    "the contents page": (
        [[f"AB {n} ........ {n + 10}" for n in (1, 2, 3)], [AB1, TABLE], [AB2, TABLE], [TABLE]],
        ["AB 1", "AB 2", "AB 3"],
    ),
    "contents as a table": (
        [["AB 1|11\nAB 2|12\nAB 3|13"], [AB1, TABLE], [AB2, TABLE], [TABLE]],
        ["contents", "AB 1", "AB 2", "AB 3"],
    ),
}


@pytest.mark.parametrize("case", CATALOGS)
def test_pages(case):
    contents, series = CATALOGS[case]
    assert series_of_tables(read_pages(*contents)) == series


MARKUP = {
    "one level for everything": ([marked("AB 1"), marked("Features"), marked("Odd words"), TABLE], ["AB 1"]),
    "a subheading that names the product": (
        [
            marked("AB 1"),
            "Text.",
            marked("Design of the shrink disc"),
            marked("Application with pulleys"),
            marked("Pulley mounting"),
            TABLE,
        ],
        ["AB 1"],
    ),
    "numbers and makes in plain text": (
        ["4471 Mini-Range", TABLE, "Gripmax GT – Metric", TABLE],
        ["4471", "Gripmax GT"],
    ),
    "a stray article number": (
        ["KLMN060", "Part no.|d x D|Mt Nm|Fa kN\nKLMO020|20 x 47|380|38\nKLMO025|25 x 50|575|46"],
        ["KLMO"],
    ),
    "a note on too high a level": ([marked("AB 1"), marked("Please note:", 1), TABLE], ["AB 1"]),
    "related products on a shop's page": (
        [
            "AB 1",
            marked("AB 1", 1),
            marked("Customers like"),
            marked("AB 2", 3),
            "Text",
            marked("AB 3", 3),
            marked("Technical data"),
            TABLE,
        ],
        ["AB 1"],
    ),
    "designations beside the table": (
        ["Locking assembly AB 1", "Type", *(f"AB {d}-1" for d in (20, 25, 35, 45)), TABLE],
        ["AB 1"],
    ),
    "a lost title": ([marked("AB 1"), TABLE, marked("Features"), WEAKER], ["AB 1", None]),
    "a title that lost its markup": ([marked("AB 1"), TABLE, "AB 2", "Text.", WEAKER], ["AB 1", "AB 2"]),
    "a higher level ends a series": ([marked("AB 1"), marked("Odd words", 1), TABLE], [None]),
    "numbers under a type": (
        [marked("Locking assembly type ABC", 1), marked("Series 22"), TABLE, marked("Series 81"), WEAKER],
        ["ABC 22", "ABC 81"],
    ),
    "a word for series over the name": (["Serie / Series / Serie / Série / Serie", "KLMN", TABLE], ["KLMN"]),
    "two names, told by article numbers": (
        [
            marked("KLMN - KLMO"),
            *(
                f"Part no.|d x D|Mt Nm|Fa kN\n{n}020|20 x 47|380|38\n{n}025|25 x 50|575|46"
                for n in ("KLMO", "KLMN")
            ),
        ],
        ["KLMO", "KLMN"],
    ),
    "a band in every column": (
        [marked("AB 1"), f"{TABLE}\nAB 2|AB 2|AB 2\n20 x 47|190|19\n25 x 50|290|23"],
        ["AB 1, AB 2"],
    ),
    "a variant as a band": (
        [marked("AB 1"), f"{TABLE}\nStainless version\n20 x 47|190|19\n25 x 50|290|23"],
        ["AB 1, AB 1 Stainless"],
    ),
    "a label that looks like a name": (
        [marked("AB 1"), "d x D|Mt Nm|Fa kN|DI1\n20 x 47|380|38|30\n25 x 50|575|46|35"],
        ["AB 1"],
    ),
    "the names of sheets": (
        [replace(grid(TABLE), sheet=name) for name in ("AB 1", "KLMN", "Sheet3")],
        ["AB 1", "KLMN", None],
    ),
    "names under their tables": (
        [TABLE, "Series AB 1", Text("", page_break=True), WEAKER, "Series AB 2"],
        ["AB 1", "AB 2"],
    ),
}


@pytest.mark.parametrize("case", MARKUP)
def test_documents_without_pages(case):
    blocks, series = MARKUP[case]
    assert series_of_tables(clean(*blocks)) == series


@pytest.mark.parametrize(
    ("name", "series"), [("AB_12.csv", "AB 12"), ("IMG_2034.csv", None), ("list-2.csv", None)]
)
def test_the_name_of_the_file_comes_last(name, series):
    def read(*blocks):
        return set(clean_document(name, blocks, Sidecar(), Vocabulary())["ratings"]["series"].to_pylist())

    assert (read(grid(TABLE)), read(Text("AB 1"), grid(TABLE))) == ({series}, {"AB 1"})


def test_a_column_chooses_among_the_names_of_the_title():
    table = "Type|d x D|Mt Nm|Fa kN\nAB 1|20 x 47|380|38\nAB 1|25 x 50|575|46\nAB 2|20 x 47|500|50"
    assert column(clean(marked("AB 1 / AB 2"), table), "series") == ["AB 1", "AB 1", "AB 2"]


def test_sizes_that_are_named_like_series_make_no_overview_or_contents():
    table = "Part no.|d x D|Mt Nm\nAB 120|20 x 47|380\nAB 125|25 x 50|575\nAB 135|35 x 60|1050"
    assert column(clean(marked("Locking assembly AB 1"), table), "torque_nm") == [380, 575, 1050]


def test_the_sidecar_beats_a_heading_that_only_looks_like_a_name():
    assert series_of_tables(clean(marked("Gripmax GT"), TABLE, series="AB 1")) == ["AB 1"]


def test_a_name_from_the_sidecar_holds_on_the_next_page():
    entry = [{"first_size": "20 x 47", "series": "ACM 4471"}]
    result = read_pages([title("4471 Light-Range"), SMALL], [title("4471 Light-Range"), LARGE], tables=entry)
    assert (series_of_tables(result), findings(result)) == (["ACM 4471"] * 2, [])


def test_the_sections_are_published():
    result = read_pages(
        [title("Locking assemblies", 30)], [title("AB 1"), TABLE], [title("AB 1 split"), WEAKER]
    )
    keys = ("title", "level", "page", "last_page", "product", "series", "variant", "evidence")
    assert [tuple(row[key] for key in keys) for row in result["sections"]] == [
        ("Locking assemblies", 1, 1, 3, "ours", None, None, "heading in 30 pt"),
        ("AB 1", 2, 2, 2, "ours", "AB 1", None, "heading in 20 pt"),
        ("AB 1 split", 2, 3, 3, "ours", "AB 1 split", "split", "heading in 20 pt"),
    ]
    assert [table["section_number"] for table in result["document_tables"]] == [2, 3]


def test_tables_that_wait_on_disk_give_the_same(monkeypatch):
    blocks = list(pages([AB1, TABLE], [AB2, WEAKER], [AB3, TABLE]))
    in_memory = clean(*blocks)
    monkeypatch.setattr(_spool, "_MOST_CELLS_IN_MEMORY", 30)
    assert clean(*blocks) == in_memory
    assert len(set(column(in_memory, "series"))) == 3
