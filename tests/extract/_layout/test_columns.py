"""Where the header ends, and where the columns are. Most tests have a case on each side of a threshold."""

import pytest

from clampcat.extract._layout.columns.body_start import header_length, holds_values
from clampcat.extract._layout.columns.find import find_columns
from tests.extract._layout.sketch import LABELS, figures

cases = pytest.mark.parametrize
WORDS = ["Steel", "Hard", "Dry", "Black"]


def header_lines(sketch):
    return header_length(sketch.lines(), sketch.ruling())


def columns(sketch, header=0, framed=False):
    lines = sketch.lines()
    return find_columns(lines[:header], lines[header:], sketch.ruling(), framed)


@cases(("row", "valued"), [("A B 12", True), ("A B C 12", False), ("A - B 12", True)])
def test_line_of_values(sketch, row, valued):
    sketch.table([row.split()])
    assert holds_values(sketch.lines()[0]) == valued


@cases(("words", "valued", "header"), [(14, 4, 14), (14, 2, 1)])
def test_table_of_words_with_a_few_rows_of_figures(sketch, words, valued, header):
    sketch.table([WORDS] * words + figures(valued))
    assert header_lines(sketch) == header


@cases(("rule", "header"), [(3, 3), (8, 1)])
def test_first_rule_ends_the_header_of_a_table_of_words_if_it_comes_early(sketch, rule, header):
    sketch.table([WORDS] * 10)
    sketch.across(95, 310, 92.5 + 15 * rule)
    assert header_lines(sketch) == header


def test_bold_lines_are_the_header_of_a_table_of_words(sketch):
    sketch.table([LABELS] * 2, y=70, bold=True)
    sketch.table([WORDS] * 4)
    assert header_lines(sketch) == 2


@cases(("rows", "header"), [(2, 4), (3, 0)])
def test_figures_are_labels_if_more_labels_follow_closely(sketch, rows, header):
    sketch.table([["", "8.8", "10.9"], *[["", "Bolt"]] * rows, LABELS, *figures(4)])
    assert header_lines(sketch) == header


def test_years_are_labels(sketch):
    sketch.table([["Size", "2029", "2030", "2031"], *figures(4)])
    assert header_lines(sketch) == 1


@cases(("passed", "walled"), [(4, True), (2, False)])
def test_vertical_outside_a_grid_must_pass_a_third_of_the_lines(sketch, passed, walled):
    sketch.table(figures(9, 2))
    sketch.down(92, 92 + 15 * passed, 150)
    assert columns(sketch).walls == [150 if walled else None]


@cases(("right", "left", "flush"), [(0.2, 1.5, 1), (0.5, 1.5, 0), (0.2, 0.8, 0)])
def test_figures_that_are_set_flush_right(sketch, right, left, flush):
    sketch.table(figures(5, 2))
    for word in sketch.words[2:]:
        word.x0, word.x1 = word.x0 + left, word.x1 - right
    assert columns(sketch).flush == flush


@cases(("rows", "gap", "count"), [(3, 15, 4), (2, 15, 3), (3, 8, 3)])
def test_words_without_a_rule_between_them_in_a_grid(sketch, rows, gap, count):
    sketch.table([["20", "47", "Steel", "Hard"]] * rows, width=[60, 60, 25 + gap])
    sketch.down(90, 150, 155, 215)
    assert len(columns(sketch, framed=True).tracks) == count


@cases(("text", "gap", "count"), [("Dry", 15, 3), ("Dry", 8, 2), ("250", 4, 3), ("250", 2, 2)])
def test_tracks_that_no_row_fills_both(sketch, text, gap, count):
    sketch.table([["20", text], ["22", "", text]] * 2, width=[60, 15 + gap])
    assert len(columns(sketch).tracks) == count


def test_bullets_are_no_column(sketch):
    sketch.table([["–", "Steel", "250"], ["–", "Bronze", "140"], ["–", "Iron", "180"]], width=[20, 60])
    assert sketch.whole()[0] == ["– Steel", "250"]


@cases(("gap", "joined"), [(25, True), (35, False)])
def test_parts_of_a_size_at_tab_stops(sketch, gap, joined):
    sketch.table([["20", "x", "47"], ["22", "x", "49"]], width=[10 + gap, 5 + gap])
    assert len(columns(sketch).tracks) == (1 if joined else 3)


def tight(sketch, pairs, label="", y=115):
    """A second column of two figures a space apart, under one label."""
    sketch.table([["d", label]], y=100)
    sketch.table([[str(20 + n), pair] for n, pair in enumerate(pairs)], y=y)


@cases(
    ("steps", "doubted"),
    [([0, 9, 20, 31, 45], True), ([0, 9, 20, 31], False), ([0, 90, 180, 270, 360], False)],
)
def test_groups_that_change_in_small_steps_may_be_a_column(sketch, steps, doubted):
    tight(sketch, [f"{120 + n} {130 + step}" for n, step in enumerate(steps)])
    assert len(sketch.whole()[0]) == 2
    assert any(word.doubt for word in sketch.words) == doubted


def test_groups_in_small_steps_with_a_word_over_each_are_two_columns(sketch):
    tight(sketch, [f"{120 + n} {130 + 9 * n}" for n in range(5)], "psi phi")
    assert sketch.whole()[1] == ["20", "120", "130"]


@cases(("wide", "count"), [(3, 3), (1, 2)])
def test_narrow_gap_is_a_border_if_other_rows_have_a_wide_one(sketch, wide, count):
    tight(sketch, [f"{120 + n} {100 + 111 * n}" for n in range(8)])
    for n in range(wide):
        sketch.text(160, 235 + 15 * n, "12")
        sketch.text(178, 235 + 15 * n, "980")
    assert len(sketch.whole()[0]) == count


@cases(("offset", "count"), [(0.5, 2), (1.5, 1)])
def test_word_flush_with_a_column_is_cut_from_the_figure_before_it(sketch, offset, count):
    sketch.table([["20", "Steel"]] * 3, width=30)
    sketch.text(sketch.text(100, 145, "12345") + 5 + offset, 145, "Brass", spaced=True)
    assert len(columns(sketch).tracks.cut(sketch.lines()[-1].phrases[0])) == count
