from itertools import pairwise

import pytest

from tests.support.grids import clean, column, findings, grid

HEADER = "d|dw|Mt Nm|Fa kN|D|Ms Nm"
SIZES = [
    (50, 90, 12, [(38, 950, 50), (40, 1160, 58), (42, 1386, 66)]),
    (55, 100, 12, [(42, 1155, 55), (45, 1530, 68), (48, 1872, 78)]),
    (62, 110, 30, [(48, 1680, 70), (50, 1900, 76), (52, 2106, 81)]),
    (68, 115, 30, [(50, 1875, 75), (55, 2450, 89), (60, 3120, 104)]),
]
EXPECTED = [(d, shaft, torque, big, ms) for d, big, ms, shafts in SIZES for shaft, torque, _ in shafts]


def disc_lines(size_at, rest_at):
    return [
        f"{d if k == size_at else ''}|{shaft}|{torque}|{force}|" + (f"{big}|{ms}" if k == rest_at else "|")
        for d, big, ms, shafts in SIZES
        for k, (shaft, torque, force) in enumerate(shafts)
    ]


def discs(result):
    names = (
        "inner_diameter_mm",
        "shaft_diameter_mm",
        "torque_nm",
        "outer_diameter_mm",
        "tightening_torque_nm",
    )
    return [tuple(row[name] for name in names) for row in result["ratings"]]


@pytest.mark.parametrize("size_at", range(3))
@pytest.mark.parametrize("rest_at", range(3))
def test_a_size_printed_on_any_row_of_its_group(size_at, rest_at):
    result = clean("\n".join([HEADER, *disc_lines(size_at, rest_at)]), series="AB 1")
    assert (discs(result), findings(result)) == (EXPECTED, [])
    assert set(column(result, "kind")) == {"shrink_disc"}
    origins = [cell["origin"] for cell in result["cells"] if cell["column_name"] == "inner_diameter_mm"]
    assert origins[:3] == ["printed" if k == size_at else "shared" for k in range(3)]


@pytest.mark.parametrize("cut", [4, 5, 7, 11])
@pytest.mark.parametrize("repeated", [True, False])
def test_a_size_runs_over_a_page_break(cut, repeated):
    lines = disc_lines(1, 1)
    first = grid("\n".join([HEADER, *lines[:cut]]), page=1)
    second = grid("\n".join([HEADER] * repeated + lines[cut:]), page=2)
    result = clean(first, second, series="AB 1")
    assert (discs(result), findings(result)) == (EXPECTED, [])


def test_shafts_stacked_in_one_cell():
    rows = [
        f"{d}|" + "|".join("\\n".join(map(str, each)) for each in zip(*shafts, strict=True)) + f"|{big}|{ms}"
        for d, big, ms, shafts in SIZES
    ]
    assert discs(clean(grid("\n".join([HEADER, *rows]), spans_known=True), series="AB 1")) == EXPECTED


def test_shafts_side_by_side():
    rows = [f"{d}|{big}|{ms}|" + "|".join(f"{w}|{m}" for w, m, _ in shafts) for d, big, ms, shafts in SIZES]
    assert discs(clean("\n".join(["d|D|Ms Nm" + "|dw|Mt Nm" * 3, *rows]), series="AB 1")) == EXPECTED


@pytest.mark.parametrize(
    "table",
    [
        "d|D|Shaft dw|<|Torque Nm|<\n^|^|min.|max.|min.|max.\n50|90|38|42|950|1386\n55|100|42|48|1155|1872",
        "d|D|dw|Mt Nm\n50|90|38 - 42|950 - 1386\n55|100|42 - 48|1155 - 1872",
    ],
)
def test_least_and_greatest_shaft(table):
    result = clean(grid(table, spans_known=True), series="AB 1")
    assert [row[:3] for row in discs(result)] == [
        (50, 38, 950),
        (50, 42, 1386),
        (55, 42, 1155),
        (55, 48, 1872),
    ]


def test_ditto_marks():
    result = clean('d x D|B|Mt Nm\n20 x 47|34|380\n25 x 50|"|575\n35 x 60|"|1050', series="AB 1")
    assert column(result, "width_mm") == [34] * 3


def test_a_width_printed_once_for_each_outer_diameter():
    rows = (
        "14 x 55||120\n16 x 55|38|140\n18 x 55||150\n20 x 55||170\n24 x 65||440\n25 x 65|40|460\n28 x 65||600"
    )
    result = clean(f"d x D|B|Mt Nm\n{rows}", series="AB 1")
    assert (column(result, "width_mm"), findings(result)) == ([38] * 4 + [40] * 3, [])


def test_a_column_that_some_sizes_lack_stays_empty():
    rows = "\n".join(f"{d} x {d + 30}|{d + 40 if d < 35 else ''}|{d * d}" for d in range(20, 70, 5))
    assert (
        column(clean(f"d x D|D1|Mt Nm\n{rows}", series="AB 1"), "flange_diameter_mm")
        == [60, 65, 70] + [None] * 7
    )


def test_a_row_that_could_belong_to_either_group_is_marked():
    widths = {1: 30, 5: 40, 9: 50}
    rows = "\n".join(f"{20 + 2 * k} x {50 + 3 * k}|{widths.get(k, '')}|{400 + 50 * k}" for k in range(12))
    marked = findings(clean(f"d x D|B|Mt Nm\n{rows}", series="AB 1"), "merged_cell")
    assert marked
    assert {(f["column_name"], f["severity"]) for f in marked} == {("width_mm", "warning")}


def over_pages(header, rows, cuts, value_on_last_part=False):
    """Prints rows with true spans. A merged cell, written as a 1-tuple, shows on only one of its pages."""
    pages = [rows[start:end] for start, end in pairwise([0, *cuts, len(rows)])]
    tables = []
    for number, page in enumerate(pages):
        others = [
            row for each in (pages[number + 1 :] if value_on_last_part else pages[:number]) for row in each
        ]

        def text(at, col, page=page, others=others):
            cell = page[at][col]
            if not isinstance(cell, tuple):
                return str(cell)
            if any(row[col] == cell for row in others):
                return ""
            return "^" if at and page[at - 1][col] == cell else str(cell[0])

        lines = ["|".join(text(at, col) for col in range(len(row))) for at, row in enumerate(page)]
        tables.append(grid("\n".join([header, *lines]), spans_known=True, page=number + 1))
    return clean(*tables, series="AB 1")


WIDTHS = [33, 33, 39, 39, 39, 39, 39, 39, 39, 47, 47, 47]
WIDE_ROWS = [(60 + 5 * k, 90 + 5 * k, (width,), 2600 + 400 * k) for k, width in enumerate(WIDTHS)]


@pytest.mark.parametrize("value_on_last_part", [False, True])
@pytest.mark.parametrize("cuts", [[3], [5], [8], [9], [4, 7]])
def test_a_merged_cell_cut_by_a_page_break_keeps_its_value(cuts, value_on_last_part):
    result = over_pages("d|D|B mm|Mt Nm", WIDE_ROWS, cuts, value_on_last_part)
    assert column(result, "width_mm") == WIDTHS
    assert len(cuts) > 1 or findings(result) == []


def test_a_merged_size_cut_by_a_page_break_keeps_its_shafts():
    rows = [
        ((d,), 30 + 10 * k + 3 * n, 900 + 400 * k + 120 * n, (d + 40,))
        for k, d in enumerate((50, 62, 75, 90))
        for n in range(3)
    ]
    result = over_pages("d|dw|Mt Nm|D", rows, [5])
    assert (column(result, "inner_diameter_mm"), findings(result)) == ([row[0][0] for row in rows], [])


def test_a_blank_page_between_two_merged_cells_is_in_doubt():
    result = over_pages("d|D|B mm|Mt Nm", WIDE_ROWS, [5, 9])
    assert [finding["page"] for finding in findings(result, "merged_cell")] == [2] * 4
