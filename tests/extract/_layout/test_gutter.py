"""A table and what stands beside it. Most tests have a case on each side of a threshold."""

import pytest

from clampcat.extract._layout.columns.tracks import body_tracks
from clampcat.extract._layout.regions.gutter import find_gutter
from clampcat.extract._layout.regions.sides import is_prose, side_of
from tests.extract._layout.sketch import PROSE, figures

cases = pytest.mark.parametrize
END = 235  # of the table on the left, whose channels are 45 wide


def left(sketch, rows=8):
    sketch.table(figures(rows, 3))


def is_parted(sketch):
    """Is there a gutter after the table on the left? Lines above it are the header."""
    header, body = ([line for line in sketch.lines() if (line.y > 95) == part] for part in (False, True))
    x = find_gutter(body, header, body_tracks([line.phrases for line in body]), sketch.ruling())
    return x is not None and x > END


@cases(("rows", "gap", "parted"), [(3, 10, True), (2, 10, False), (3, 7, False)])
def test_prose_on_the_lines_of_the_rows(sketch, rows, gap, parted):
    left(sketch, rows)
    sketch.column(END + gap, 100, PROSE[:rows])
    assert is_parted(sketch) == parted


@cases(("small", "parted"), [(2, True), (1, False)])
def test_remarks_start_with_capitals(sketch, small, parted):
    left(sketch, 6)
    sketch.column(260, 100, [line if 0 < n <= small else line.capitalize() for n, line in enumerate(PROSE)])
    assert is_parted(sketch) == parted


@cases(("across", "parted"), [(1, True), (2, False)])
def test_few_lines_may_run_across_a_gutter(sketch, across, parted):
    left(sketch, 9 - across)
    sketch.column(260, 100, PROSE)
    sketch.column(220, 235 - 15 * across, ["unobtainable"] * across)
    assert is_parted(sketch) == parted


@cases(
    ("texts", "size", "parted"),
    [
        (["D", "ØD12", "L"], 10, True),
        (["D", "Screw", "L"], 10, False),
        (["Disc", "Screw", "Washer"], 8, True),
        (list("DLBHde"), 10, False),
    ],
)
def test_letters_and_callouts_of_a_drawing(sketch, texts, size, parted):
    left(sketch, 12)
    sketch.column(270, 102, texts, 30, size=size)
    assert is_parted(sketch) == parted


@cases(
    ("gap", "pitch", "rows", "parted"),
    [(65, 15, 8, True), (50, 15, 8, False), (65, 15, 3, True), (65, 30, 4, False)],
)
def test_figures_out_of_step_beyond_a_wide_gap_unless_they_are_merged_cells(sketch, gap, pitch, rows, parted):
    left(sketch)
    sketch.column(END + gap, 107.5, [row[0] for row in figures(rows)], pitch)
    assert is_parted(sketch) == parted


@cases(("level", "parted"), [(3, True), (5, False)])
def test_side_is_in_step_if_enough_of_its_rows_are_level(sketch, level, parted):
    left(sketch)
    for n in range(8):
        sketch.text(300, 100 + 15 * n + 2.5 * (n >= level), "77")
    assert is_parted(sketch) == parted


@cases(("gap", "parted"), [(60, True), (50, False)])
def test_shorter_table_beyond_the_widest_gap(sketch, gap, parted):
    left(sketch)
    sketch.table(figures(5, 2), x=END + gap)
    assert is_parted(sketch) == parted


@cases(("gap", "size", "parted"), [(75, 12, True), (60, 12, False), (75, 11, False)])
def test_two_titles_over_a_far_gap(sketch, gap, size, parted):
    left(sketch)
    sketch.table(figures(8, 2), x=END + gap)
    sketch.table([["Parts", "Screws"]], y=80, width=135 + gap, size=size)
    assert is_parted(sketch) == parted


@cases(
    ("labels", "parted"),
    [(["Size", "", "Mass", "Key", "Size"], True), (["Size", "", "", "Key", "Size"], False)],
)
def test_first_label_comes_again_beyond_a_far_gap(sketch, labels, parted):
    sketch.table([labels, *figures(8, 5)], y=85, width=[60, 60, 90, 60])
    assert is_parted(sketch) == parted


@cases(("rows", "free", "parted"), [(8, 15, True), (8, 9, False), (6, 7, True), (6, 4, False)])
def test_rules_of_two_tables_leave_a_gap(sketch, rows, free, parted):
    left(sketch)
    sketch.table(figures(rows, 2), x=280)
    sketch.across(95, 255, 92, 213)
    sketch.across(255 + free, 360, 92, 213)
    assert is_parted(sketch) == parted


@cases(("y", "parted"), [(220, False), (235, True)])
def test_rules_across_both_sides_hold_them_together(sketch, y, parted):
    left(sketch)
    sketch.column(260, 100, PROSE)
    sketch.across(95, 450, y, y + 3)
    assert is_parted(sketch) == parted


def test_legend_and_list_under_a_bar_each(sketch):
    legend = [
        [symbol, "[mm]", f"{name} of the disc"]
        for symbol, name in zip("dDLBH", ["Bore", "Outside", "Length", "Width", "Height"], strict=True)
    ]
    sketch.table([["Symbols"], *legend], width=[20, 40, 0], pitch=12)
    sketch.column(320, 100, ["Design", "Galvanized", "No washers", "Not locked"], 12)
    sketch.shade(95, 93, 290, 106)
    sketch.shade(315, 93, 400, 106)
    assert sketch.grids()[0][-5:] == legend


@cases(("figured", "prose"), [(1, True), (3, False)])
def test_side_with_figures_is_no_prose(sketch, figured, prose):
    left(sketch, 6)
    sketch.column(300, 100, PROSE)
    sketch.column(500, 100, ["77"] * figured)
    assert is_prose(side_of(sketch.lines(), 260, 900, 2), side_of(sketch.lines(), 0, 260, 3)) == prose


@cases(("shared", "parted"), [(5, False), (3, True)])
def test_rules_may_stop_short_of_a_column_that_shares_the_lines(sketch, shared, parted):
    left(sketch, 6)
    sketch.across(95, 245, 92, 183)
    sketch.column(270, 190 - 15 * shared, ["Steel"] * 6)
    assert is_parted(sketch) == parted


@cases(("gap", "rule", "taken"), [(44, 0, True), (44, 15, True), (44, 30, False), (64, 0, False)])
def test_gutter_runs_on_upwards_until_a_wide_gap_or_a_rule_across_it(sketch, gap, rule, taken):
    """The larger type on the right makes a gap that ends the table on the left one inside its own."""
    sketch.table(figures(8, 3), y=200)
    sketch.table(figures(5, 2), x=315, y=200, size=16)
    sketch.table([["Key", "Mass"]], x=315, y=200 - gap, size=10)
    sketch.across(275 - rule, 275 + rule, 170)
    sketch.text(100, 200 - gap, "Table 2")
    assert ("Key" not in " ".join(sketch.texts())) == taken
