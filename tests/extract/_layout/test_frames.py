"""Tables with a grid of rules, what stands outside the grid, and tables that a steward has drawn."""

import pytest

from clampcat.extract._layout.regions.frames import find_frames
from tests.extract._layout.sketch import LABELS, PROSE, figures

cases = pytest.mark.parametrize
XS = [95, 155, 215, 275, 335]
TABLE = [LABELS, *figures(5)]


def frames(sketch):
    return find_frames(sketch.ruling())


@cases(("seam", "count"), [(5, 1), (10, 2)])
def test_header_and_body_with_a_seam_are_one_grid(sketch, seam, count):
    sketch.grid(XS, [80, 100])
    sketch.grid(XS, [100 + seam, 130, 150])
    assert len(frames(sketch)) == count


@cases(("height", "shift", "count"), [(20, 0, 1), (45, 0, 2), (20, 20, 2)])
def test_row_without_inner_rules_parts_a_frame_if_it_is_tall_or_the_columns_change(
    sketch, height, shift, count
):
    sketch.down(100, 200 + height, XS[0], XS[-1])
    sketch.grid(XS, [100, 125, 150])
    sketch.grid([XS[0], *(x + shift for x in XS[1:-1]), XS[-1]], [150 + height, 200 + height])
    assert len(frames(sketch)) == count


@cases(("inset", "count"), [(4, 0), (9, 1)])
def test_double_outline_is_no_grid(sketch, inset, count):
    sketch.grid([100, 100 + inset, 300], [100, 120, 140])
    assert len(frames(sketch)) == count


@cases(("width", "count"), [(80, 1), (120, 2)])
def test_inner_rules_on_both_sides_of_a_merged_column(sketch, width, count):
    sketch.down(100, 160, 150, 200, 200 + width, 250 + width)
    sketch.across(100, 200, 120, 140)
    sketch.across(200 + width, 300 + width, 120, 140)
    assert len(frames(sketch)) == count


def test_stripes_under_a_header_of_dark_boxes(sketch):
    """The header's many lines and uncrossed rules look like a sheet with panels."""
    labels = [
        "Plated\nsteel\nwith\nnickel",
        "Bore\n(mm)",
        "Width\n(mm)",
        "Rated\ntorque\n(Nm)",
        "Mass\nper\npart",
    ]
    for n, label in enumerate(labels):
        lines = label.split()
        sketch.column(100 + 70 * n, 90 - 5.5 * len(lines) + 2 * n, lines, 11, align="centre")
    sketch.grid([65 + 70 * n for n in range(6)], [55, 120])
    sketch.table(figures(6, 5), y=128, width=70, align="centre")
    for top in (135, 165, 195):
        sketch.shade(65, top, 415, top + 15)
    assert sketch.grids() == [[labels, *figures(6, 5)]]


@cases(("texts", "width", "pitch"), [(PROSE, 200, 11), (["D", "L1", "B"], 80, 30)])
def test_rule_between_a_table_and_a_panel_with_prose_or_a_drawing(sketch, texts, width, pitch):
    sketch.boxed([LABELS, *figures(8)])
    sketch.grid([95, 335, 335 + width], [92.5, 227.5])
    sketch.column(345, 117, texts, pitch)
    assert (sketch.grids(), sketch.texts()) == ([[LABELS, *figures(8)]], texts)


@cases("rows", [1, 2])
def test_short_table_with_rules_between_groups_of_columns_only(sketch, rows):
    body = [["30", "24", "6", "M6x20", "933"], ["40", "32", "7", "M6x20", "933"]][:rows]
    sketch.table([["d", "dw", "Z", "", ""], ["mm", "mm", "pcs", "", ""]], y=76, pitch=11)
    sketch.table([["", "", "", "S", "DIN"]], y=81.5)
    sketch.table(body)
    sketch.grid([95, 155, 215, 395], [68, 93, 93 + 15 * rows])
    assert sketch.grids() == [[["d\nmm", "dw\nmm", "Z\npcs", "S", "DIN"], *body]]


def test_stem_of_a_drawn_letter_is_no_column_rule(sketch):
    sketch.table([["Size", "Width", "", "Force"], *figures(5)])
    sketch.grid([95, 155, 335], [92, 107, 183])
    sketch.down(96, 104, 227)
    assert sketch.grids()[0][1:] == figures(5)


WEIGHTS = ["Mass", "0.7", "0.8", "1.3", "1.4", "1.6"]


@cases("x", [55, 345, 380])
def test_column_outside_the_frame(sketch, x):
    sketch.boxed(TABLE)
    sketch.column(x, 100, WEIGHTS)
    (table,) = sketch.blocks()
    assert sketch.grids() == [
        [[cell, *row] if x < 100 else [*row, cell] for row, cell in zip(TABLE, WEIGHTS, strict=True)]
    ]
    assert table.row_breaks == [1, 2, 3, 4, 5]


def test_several_columns_outside_the_frame(sketch):
    rows = [[*LABELS, "Mass", "Speed"], *figures(5, 6)]
    sketch.boxed([row[:4] for row in rows])
    sketch.table([row[4:] for row in rows], x=340)
    assert sketch.grids() == [rows]


@cases(
    ("x", "y", "texts"),
    [(400, 100, WEIGHTS), (345, 102.5, WEIGHTS), (345, 100, WEIGHTS[:3]), (345, 100, PROSE)],
)
def test_what_is_far_out_of_step_sparse_or_prose_is_no_column(sketch, x, y, texts):
    sketch.boxed(TABLE)
    sketch.column(x, y, texts)
    assert sketch.grids() == [TABLE]


@cases(("y", "cells", "taken"), [(195, 4, True), (210, 4, False), (190, 3, True), (190, 2, False)])
def test_row_under_the_frame(sketch, y, cells, taken):
    rows = figures(7, 8)
    sketch.boxed(rows[:6])
    sketch.table([rows[6][:cells]], y=y)
    assert len(sketch.grids()[0]) == 6 + taken


@cases(("filled", "tables"), [(2, 1), (1, 0)])
def test_nearly_empty_grid_is_a_drawing(sketch, filled, tables):
    sketch.grid(range(95, 400, 60), range(92, 185, 15))
    sketch.table([["a", "b", "c", "d"]] * filled)
    assert len(sketch.grids()) == tables


@cases(("rows", "tables"), [([["a", "b"], ["c", "d"]], 1), ([["a", "b"], ["c", ""]], 0)])
def test_smallest_grid(sketch, rows, tables):
    sketch.boxed(rows)
    assert len(sketch.grids()) == tables


@cases(("gap", "tables"), [(4, 1), (7, 0)])
def test_double_rules_enclose_no_boxes(sketch, gap, tables):
    sketch.table([["a", "b"], ["c", "d"]], pitch=30)
    sketch.grid(
        [x + d for x in (85, 145, 205) for d in (0, gap)], [y + d for y in (80, 110, 140) for d in (0, gap)]
    )
    assert len(sketch.grids()) == tables


def test_drawn_box_makes_one_table_of_what_would_be_two(sketch):
    sketch.table(TABLE)
    sketch.table(figures(3), y=300)
    assert len(sketch.grids()) == 2
    assert sketch.grids((90, 90, 340, 340)) == [[*TABLE, *figures(3)]]


def test_drawn_box_leaves_out_what_is_beside_it(sketch):
    sketch.boxed(TABLE)
    box = (90, 90, 270, 140)
    assert sketch.grids(box)[0] == [row[:3] for row in TABLE[:3]]
    found = [cell for grid in sketch.grids(box) for row in grid for cell in row if cell] + sketch.texts(box)
    assert sorted(" ".join(found).split()) == sorted(word.text for word in sketch.words)


def test_drawn_box_around_one_column_or_around_nothing(sketch):
    sketch.column(100, 100, WEIGHTS)
    assert sketch.grids((90, 90, 140, 190), (300, 300, 400, 400)) == [[[text] for text in WEIGHTS]]


@cases(("name_size", "cross_rules", "count"), [(20, [], 0), (10, [], 1), (20, [125], 1)])
def test_boxes_for_a_logo_and_an_address_are_no_table(sketch, name_size, cross_rules, count):
    sketch.grid([95, 200, 400], [90, *cross_rules, 170])
    sketch.text(100, 105, "Acme", size=name_size)
    sketch.column(100, 135, ["Quality", "assured"])
    sketch.column(205, 105, ["Acme Drive Parts", "", "Mill Lane, Leeds", "Fax on request"])
    assert len(sketch.grids()) == count
