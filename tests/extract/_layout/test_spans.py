"""Rows, merged cells and the columns of labels. Most tests have a case on each side of a threshold."""

import pytest

from tests.extract._layout.sketch import LABELS, figures

cases = pytest.mark.parametrize


def column(sketch, index=0, header=1):
    return [row[index] for row in sketch.whole()[header:]]


def labelled_rows(sketch, heights, label="Cast iron"):
    """A header, and a row at each of these heights."""
    sketch.table([LABELS], y=80)
    for y, row in zip(heights, figures(len(heights)), strict=True):
        sketch.table([[label, *row[1:]]], y=y)


@cases(("gap", "joined"), [(7, True), (11, False)])
def test_line_that_overlaps_a_row_is_part_of_it(sketch, gap, joined):
    labelled_rows(sketch, [100, 112, 124, 136, 136 + 2 * gap, 148 + 2 * gap], "Iron")
    sketch.text(100, 136 + gap, "Grey")
    assert ("Iron\nGrey" in column(sketch)) == joined


@cases(
    ("up", "down", "text"),
    [(11, 13, "Iron\nGrey"), (13, 11, "Grey\nIron"), (12, 12.2, "Grey"), (11.7, 12.3, "Iron\nGrey")],
)
def test_line_between_padded_rows_goes_to_the_nearer(sketch, up, down, text):
    labelled_rows(sketch, [100, 120, 140, 140 + up + down, 160 + up + down], "Iron")
    sketch.text(100, 140 + up, "Grey")
    assert text in column(sketch)


@cases(("gap", "joined"), [(11, True), (13.5, False)])
def test_line_as_far_from_a_row_as_rows_are_is_a_row(sketch, gap, joined):
    labelled_rows(sketch, [100, 114, 128, 142, 180, 194], "Iron")
    sketch.text(100, 142 + gap, "Grey")
    assert ("Iron\nGrey" in column(sketch)) == joined


@cases(("up", "joined"), [(18, True), (13, False)])
def test_long_label_that_starts_over_its_row(sketch, up, joined):
    sketch.table([LABELS], y=80)
    sketch.table([["Iron", *row[1:]] for row in figures(4)], x=-40 + 60, width=[140, 60, 60], pitch=12)
    sketch.text(20, 136 + up, "Steel that is quenched hard")
    sketch.table([["Type B", *figures(5)[4][1:]]], x=20, y=148 + up, width=[140, 60, 60])
    assert ("Steel that is quenched hard\nType B" in column(sketch)) == joined


@cases(("drop", "rows"), [(5, 3), (9, 4)])
def test_figure_a_little_off_its_row(sketch, drop, rows):
    sketch.table(
        [LABELS, ["20", "47", "250", "27"], ["22", "49", "", "31"], ["25", "50", "370", "46"]], pitch=30
    )
    sketch.text(220, 160 + drop, "300")
    assert len(column(sketch)) == rows


@cases(("y", "rows"), [(130, 2), (137, 3)])
def test_figure_midway_between_two_rows_is_no_row(sketch, y, rows):
    sketch.table([LABELS], y=100)
    sketch.table([["20", "47", "", "27"], ["22", "49", "", "31"]], y=115, pitch=30)
    sketch.text(220, y, "300")
    assert len(column(sketch)) == rows


def test_range_that_wraps_between_two_rules_is_one_cell(sketch):
    sketch.boxed([["Size", "Bore"], ["20", ""], ["22", "30"]], pitch=30)
    sketch.column(160, 124, ["15-", "25"], 12)
    assert column(sketch, 1) == ["15-\n25", "30"]


def bands(sketch, heights):
    """A band for each height, with that many lines of words in two columns."""
    y = 100
    for height in heights:
        sketch.table([["Steel", "Hard"]] * height, y=y, pitch=12)
        y += 12 * height
        sketch.across(95, 200, y - 6)


@cases(("heights", "rows"), [([1, 4, 4, 4], 3), ([1, 5, 5, 5], 15), ([1, 2, 2, 10], 3), ([1, 2, 2, 15], 17)])
def test_band_of_a_few_lines_is_one_row(sketch, heights, rows):
    bands(sketch, heights)
    assert len(column(sketch)) == rows


@cases(("gap", "breaks"), [(18, []), (22, [5])])
def test_wider_gap_is_a_break(sketch, gap, breaks):
    labelled_rows(sketch, [100, 115, 130, 145, 145 + gap, 160 + gap])
    assert sketch.blocks()[0].row_breaks == breaks


@cases(("shaded", "merged"), [(4, True), (2, False)])
def test_shading_of_a_few_cells_parts_no_rows(sketch, shaded, merged):
    rows = [[*row[:9], "" if n else "77"] for n, row in enumerate(figures(3, 10))]
    sketch.table(rows)
    sketch.shade(95, 107.5, 95 + 60 * shaded, 122.5)
    assert (sketch.whole()[2][9] == "77") == merged


def test_stripes_run_through_a_merged_cell(sketch):
    sketch.table([LABELS, *[["", *row[1:]] for row in figures(4)]])
    sketch.column(100, 122.5, ["32", "38"], 30)
    sketch.grid(range(95, 340, 60), [92.5, 107.5, 137.5, 167.5])
    sketch.across(155, 335, 122.5, 152.5)
    for top in (122.5, 152.5):
        sketch.shade(95, top, 335, top + 15)
    assert column(sketch) == ["32", "32", "38", "38"]


@cases(
    ("texts", "pitch", "merged"),
    [(["Cast iron", "Grey"], 15, True), (["Cast iron", "Grey"], 24, False), (["M 6", "M 8"], 15, False)],
)
def test_lines_in_a_box_that_two_rows_touch(sketch, texts, pitch, merged):
    sketch.table(
        [LABELS, *[[text, *row[1:]] for text, row in zip(texts, figures(2), strict=True)]], pitch=pitch
    )
    sketch.across(155, 335, 100 + 1.5 * pitch)
    assert column(sketch) == (["\n".join(texts)] * 2 if merged else texts)


def groups(sketch, heights, place, index=0, rules=True, columns=4):
    """Groups of rows with one value each in this column, `place(rows)` rows down from the group's top."""
    sketch.table([["Label"] * columns], y=85)
    y = 100
    for number, height in enumerate(heights):
        sketch.table([[*row[:index], "", *row[index + 1 :]] for row in figures(height, columns)], y=y)
        sketch.text(100 + 60 * index, y + 15 * place(height), str(14 + number))
        y += 15 * height
        if rules:
            sketch.across(95, 95 + 60 * columns, y - 7.5)
    return [str(14 + number) for number, height in enumerate(heights) for _ in range(height)]


def test_value_on_the_middle_line_rounded_down_covers_its_band(sketch):
    filled = groups(sketch, [2, 2, 3, 3], lambda rows: rows // 2)
    assert column(sketch) == filled


@cases(("index", "merged"), [(2, True), (4, False)])
def test_band_is_a_group_if_one_of_the_first_columns_has_one_value(sketch, index, merged):
    filled = groups(sketch, [3, 3], lambda rows: 0, index, columns=6)
    assert (column(sketch, index) == filled) == merged


@cases(("offset", "merged"), [(4, True), (6, False)])
def test_value_near_the_middle_of_the_only_tall_band(sketch, offset, merged):
    filled = groups(sketch, [1, 4, 1], lambda rows: 1.5 + offset / 15 if rows > 1 else 0)
    assert (column(sketch) == filled) == merged


@cases(("whole", "merged"), [(3, True), (2, False)])
def test_last_group_may_go_on_on_the_next_page(sketch, whole, merged):
    filled = groups(sketch, [3] * whole + [2], lambda rows: 1, rules=False)
    assert (column(sketch)[: 3 * whole] == filled[: 3 * whole]) == merged


@cases(("heights", "merged"), [([3, 3, 3, 1], True), ([3, 1, 3, 1], False)])
def test_many_groups_of_one_row_make_centring_doubtful(sketch, heights, merged):
    filled = groups(sketch, heights, lambda rows: rows // 2, rules=False)
    assert (column(sketch) == filled) == merged


SYMBOLS = ["d", "D", "B", "L", "H", "T"]


def span_of(sketch, label, **style):
    """The columns of a label over a header line at y = 100, with columns centred on 100, 160 and so on."""
    sketch.table([SYMBOLS, *figures(4, 6)], **{"align": "centre"} | style)
    return [index for index in range(6) if any(label in row[index] for row in sketch.whole()[:-4])]


@cases(("x", "columns"), [(190, [1, 2]), (178, [1, 2]), (170, [0, 1, 2]), (160, [1]), (250, [2, 3])])
def test_label_covers_the_columns_that_it_is_centred_on(sketch, x, columns):
    sketch.text(x, 85, "Data", "centre")
    assert span_of(sketch, "Data") == columns


@cases(("digits", "reach", "columns"), [(3, 2, [1]), (3, 3.5, [1, 2]), (8, 3.5, [1]), (8, 6, [1, 2])])
def test_label_that_grazes_the_next_column(sketch, digits, reach, columns):
    sketch.table([["d", "", ""], *[["20", "47", "7" * digits]] * 3])
    sketch.text(220 + reach, 100, "Outerdiameter", "right")
    sketch.grid([95, 150, 217, 275], [92, 107, 155])
    assert [index for index, label in enumerate(sketch.whole()[0]) if "Outer" in label] == columns


@cases(
    ("label", "x", "columns"),
    [("Mt", 172, [1]), ("Mt", 177, [1, 2]), ("Transmitted", 172, [1]), ("Transmitted", 174.5, [1, 2])],
)
def test_label_off_its_column_takes_the_next_too(sketch, label, x, columns):
    sketch.table([["Size", "", "", "Length"]], y=85, align="centre")
    sketch.text(x, 85, label, "centre")
    assert span_of(sketch, label) == columns


@cases(("shift", "columns"), [(0.5, [1, 2]), (1.2, [1])])
def test_label_that_starts_exactly_with_the_one_under_it_runs_on(sketch, shift, columns):
    sketch.table([["Size", "", "", "Length"]], y=85, align="centre")
    sketch.text(157.5 + shift, 85, "Data", bold=True)
    assert (span_of(sketch, "Data") == [1, 2]) == (columns == [1, 2])


@cases(("gap", "tier"), [(14, True), (12, False)])
def test_words_set_off_from_the_labels_under_them_head_groups(sketch, gap, tier):
    sketch.table([["Sizes", "", "Loads", ""]], y=89 - gap)
    sketch.table([LABELS, ["mm", "mm", "Nm", "kN"]], y=89, pitch=11)
    sketch.table(figures(4), y=115)
    assert (sketch.whole()[0] == ["Sizes", "Sizes", "Loads", "Loads"]) == tier


def test_label_keeps_to_its_column_where_only_the_rule_at_its_left_is_missing(sketch):
    sketch.table([["", "", "Torque", "Force", "Speed", "Mass"]], y=85, align="centre")
    sketch.grid(range(70, 440, 60), [92.5, 107.5, 170])
    sketch.down(77, 92.5, 250, 310, 370)
    assert span_of(sketch, "Torque") == [2]


@cases(("gap", "labels"), [(14, ["Size\nmm"]), (17, ["Size", "mm"])])
def test_lines_of_a_label_stand_close(sketch, gap, labels):
    sketch.table([LABELS, ["mm", "mm", "Nm", "kN"]], y=100 - gap, pitch=gap)
    sketch.table(figures(4), y=115)
    assert column(sketch, header=0)[:-4] == labels


@cases(("dashes", "rows"), [(2, 7), (1, 5)])
def test_lone_dash_makes_a_row_where_values_mark_the_rows(sketch, dashes, rows):
    sketch.table([["Hub", "Yield"], *[["Steel", "Hard"]] * 5], pitch=22)
    sketch.table([["", "-"]] * dashes, y=216, pitch=22)
    assert len(column(sketch)) == rows


@cases(("x", "columns"), [(190, [0, 1, 2]), (195, [1])])
def test_label_that_is_centred_on_nothing_stays_where_it_is(sketch, x, columns):
    sketch.text(x, 85, "Data", "centre")
    assert span_of(sketch, "Data", width=80) == columns


@cases(("wider", "columns"), [(2, [1, 2]), (4.8, [0, 1, 2, 3])])
def test_wider_span_must_be_clearly_better_centred(sketch, wider, columns):
    sketch.text(190 + wider / 2, 85, "Data", "centre")
    assert span_of(sketch, "Data", width=[60, 60, 60 + wider, 60, 60]) == columns


@cases(("second", "whole"), [(["Mt", "F", "ps", "ph", "kg"], True), (["L", "B", "H", "z", "kg"], False)])
def test_labels_over_blocks_with_the_same_columns_cover_them_whole(sketch, second, whole):
    sketch.table([["AB 130", "AB 131"]], x=280, y=85, width=300, align="centre", bold=True)
    sketch.table([["d", "Mt", "F", "ps", "ph", "kg", *second], *figures(4, 11)], align="centre")
    assert (sketch.whole()[0][1:] == ["AB 130"] * 5 + ["AB 131"] * 5) == whole


@cases(("space", "labels"), [(6, ["Tightening", "Weight"]), (3, ["Tightening Weight"] * 2)])
def test_labels_with_a_stretched_space_between_them_are_two(sketch, space, labels):
    sketch.text(153, 100, "Tightening Weight", "centre", space=space)
    sketch.table([["", "", "L"], *figures(4, 3)], x=135, width=45, align="centre")
    assert sketch.whole()[0][:2] == labels


@cases("texts", [["M6", "M6", "M8", "M10"], ["Steel", "Steel", "Brass", "Iron"]])
def test_rule_that_stops_short_of_a_column_does_not_join_the_cells_of_its_rows(sketch, texts):
    sketch.table([LABELS, *[[*row[:3], text] for row, text in zip(figures(4), texts, strict=True)]])
    sketch.across(95, 260, 137.5)
    assert column(sketch, 3) == texts
