"""Rows, and values that are printed once for several of them."""

import pytest

from tests.support.pdf_pages import HEADER, ROWS, grid, only_table, with_cell

LABELS = ["Size", "Shaft", "Torque", "Weight"]


def shrink_discs(page, counts, place):
    """Each size has several shafts. Returns the rows with the merged values filled in."""
    rows, y = [], 112
    page.table([LABELS])
    for number, count in enumerate(counts):
        size, weight = str(100 + 25 * number), f"{7 + 3 * number},5"
        shafts = [[str(70 + 20 * number + 5 * n), str(6900 + 3100 * number + 730 * n)] for n in range(count)]
        page.table([["", *shaft, ""] for shaft in shafts], y=y, pitch=12)
        page.table([[size, "", "", weight]], y=y + 12 * (count - 1) * place)
        rows += [[size, *shaft, weight] for shaft in shafts]
        y += 12 * count
    return rows


def group_rules(page, counts, walls):
    y = 103.5
    for count in [0, *counts]:
        y += 12 * count
        page.line(50, y, 290, y)
    for x in range(50, 291, 60) if walls else ():
        page.line(x, 90, x, y)


@pytest.mark.parametrize("counts", [(3, 3, 3), (2, 2, 2), (4, 1, 3, 2)])
def test_centred_values_without_rules(page, counts):
    rows = shrink_discs(page, counts, 0.5)
    assert grid(only_table(page.read())) == [LABELS, *rows]


@pytest.mark.parametrize("walls", [False, True])
@pytest.mark.parametrize("place", [0, 0.5])
def test_several_shafts_between_two_rules(page, walls, place):
    rows = shrink_discs(page, (3, 2, 4), place)
    group_rules(page, (3, 2, 4), walls)
    table = only_table(page.read())
    assert grid(table) == [LABELS, *rows]
    assert table.row_breaks == [1, 4, 6]


@pytest.mark.parametrize("place", [0, 1])
def test_values_on_the_first_or_last_row_stay_there_without_rules(page, place):
    shrink_discs(page, (3, 3, 3, 3), place)
    assert {cell.rowspan for cell in only_table(page.read()).cells} == {1}


def test_rules_that_stop_short_of_a_column_merge_its_rows(page):
    rows = shrink_discs(page, (3, 3), 1)
    for row in range(7):
        page.line(
            *((110, 103.5 + 12 * row, 230) if row % 3 else (50, 103.5 + 12 * row, 290)), 103.5 + 12 * row
        )
    assert grid(only_table(page.read())) == [LABELS, *rows]


def test_rules_after_every_fifth_row_merge_nothing(page):
    sparse = with_cell([[*row[:4], ""] for row in ROWS], 1, 4, "8 x M6")
    page.table([HEADER, *sparse, *sparse])
    for y in (104, 174, 244):
        page.line(50, y, 350, y)
    assert grid(only_table(page.read())) == [HEADER, *sparse, *sparse]


def test_wider_gap_is_a_row_break(page):
    page.table([HEADER, *ROWS], pitch=10)
    page.table(ROWS, y=170, pitch=10)
    assert only_table(page.read()).row_breaks == [6]


def test_value_pushed_off_its_baseline_stays_in_its_row(page):
    page.table(with_cell([HEADER, *ROWS], 2, 2, ""))
    page.text(173, 131.6, "1000")
    assert grid(only_table(page.read())) == [HEADER, *ROWS]


def test_remark_across_columns_does_not_join_them(page):
    page.table([HEADER, *ROWS[:2], ["24 x 50", "", "", "", "8 x M6"], *ROWS[2:]])
    page.text(113, 142, "available on request from the works")
    rows = grid(only_table(page.read()))
    assert rows[:3] + rows[4:] == [HEADER, *ROWS]
    assert rows[3][1:4] == ["available on request from the works"] * 3


def test_inner_rules_only_around_columns_merged_from_top_to_bottom(page):
    rows = [[size, "", torque, force, ""] for size, _, torque, force, _ in ROWS]
    page.table(rows)
    page.table([["", "31,5", "", "", "8 x M6"]], y=128)
    for x in range(110, 291, 60):
        page.line(x, 90, x, 160)
    for y in range(104, 160, 14):
        page.line(50, y, 110, y)
        page.line(170, y, 290, y)
    assert grid(only_table(page.read())) == [[row[0], "31,5", *row[2:4], "8 x M6"] for row in ROWS]


def test_footer_close_under_the_table_is_no_row(page):
    page.table([HEADER, *ROWS])
    for x, text in ((53, "24"), (140, "Edition"), (215, "03/2031"), (330, "Sheet 2")):
        page.text(x, 186, text)
    assert grid(only_table(page.read())) == [HEADER, *ROWS]
