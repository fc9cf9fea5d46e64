"""How far a table without a grid reaches. Most tests have a case on each side of a threshold."""

import pytest

from tests.extract._layout.sketch import LABELS, PROSE, figures

cases = pytest.mark.parametrize
ROWS = figures(8)


def body_goes_on(sketch):
    """Are the first and the last row in one table?"""
    return any(
        ROWS[-1][-1] in grid[-1] and any(ROWS[0][-1] in row for row in grid) for grid in sketch.grids()
    )


def two_parts(sketch, gap, pitch=15, shift=0):
    """Four rows, then four more. Returns the y of the fourth."""
    sketch.table([LABELS, *ROWS[:4]], pitch=pitch)
    sketch.table(ROWS[4:], x=100 + shift, y=100 + 4 * pitch + gap, pitch=pitch)
    return 100 + 4 * pitch


@cases(("pitch", "gap", "one"), [(15, 40, True), (15, 50, False), (36, 55, True), (36, 70, False)])
def test_wide_gap_ends_a_table(sketch, pitch, gap, one):
    two_parts(sketch, gap, pitch)
    assert body_goes_on(sketch) == one


@cases(("gap", "shift", "one"), [(28, 9, True), (40, 9, False), (40, 4, True)])
def test_rows_after_a_gap_must_line_up(sketch, gap, shift, one):
    two_parts(sketch, gap, pitch=12, shift=shift)
    assert body_goes_on(sketch) == one


@cases(
    ("text", "count", "size", "one"),
    [
        ("Sizes for hollow shafts", 2, 10, True),
        ("Sizes for hollow shafts", 3, 10, False),
        ("Long", 7, 10, True),
        ("Long", 8, 10, False),
        ("Long", 1, 12, True),
        ("Long", 1, 14, False),
    ],
)
def test_lines_of_words_between_rows(sketch, text, count, size, one):
    y = two_parts(sketch, 15 * (count + 1))
    sketch.column(100, y + 15, [text] * count, size=size)
    assert body_goes_on(sketch) == one


@cases(("gap", "taken"), [(20, True), (28, False)])
def test_lone_figure_under_the_last_row(sketch, gap, taken):
    sketch.table([LABELS, *ROWS[:4]])
    sketch.text(220, 160 + gap, "77")
    assert (sketch.texts() == []) == taken


@cases(("gap", "taken"), [(17, True), (25, False)])
def test_last_row_of_words(sketch, gap, taken):
    sketch.table([["Bore", "20", "25", "30"], ["Outside", "47", "50", "55"], ["Width", "28", "28", "31"]])
    sketch.table([["Thread", "M6", "M8", "M10"]], y=130 + gap)
    assert (sketch.texts() == []) == taken


@cases(("columns", "taken"), [(10, True), (4, False)])
def test_row_with_a_remark_across_two_columns(sketch, columns, taken):
    rows = figures(5, columns)
    sketch.table(rows[:4])
    sketch.table([[*rows[4][:-2], "unobtainableeee"]], y=160)
    assert (sketch.texts() == []) == taken


@cases(("x", "one"), [(310, False), (345, True)])
def test_labels_beside_the_table_do_not_end_it(sketch, x, one):
    y = two_parts(sketch, 30)
    sketch.table([["", "", "Torque"]], y=y + 15)
    sketch.text(x, y + 15, "Force")
    assert body_goes_on(sketch) == one


@cases(("text", "taken"), [("and oiled", True), ("Oiled", False)])
def test_wrapped_end_of_the_last_row(sketch, text, taken):
    sketch.table([LABELS, *ROWS[:3], ["Dry", *ROWS[3][1:]]])
    sketch.text(100, 171, text)
    assert (sketch.texts() == []) == taken


def header_of(sketch, rows=4):
    """The labels over a body that starts at y = 200."""
    sketch.table(ROWS[:rows], y=200)
    (grid,) = sketch.grids()
    return {line for row in grid[:-rows] for label in row for line in label.split("\n") if line}


@cases(("gap", "taken"), [(45, True), (55, False)])
def test_gap_between_the_header_and_the_first_row(sketch, gap, taken):
    sketch.table([LABELS], y=200 - gap)
    assert bool(header_of(sketch)) == taken


@cases(("gap", "taken"), [(30, True), (40, False)])
def test_gap_between_two_lines_of_the_header(sketch, gap, taken):
    sketch.table([LABELS, ["mm", "mm", "Nm", "kN"]], y=185 - gap, pitch=gap)
    assert ("Size" in header_of(sketch)) == taken


@cases(("gap", "taken"), [(22, True), (30, False)])
def test_lone_label_of_a_group(sketch, gap, taken):
    sketch.table([LABELS], y=185)
    sketch.text(240, 185 - gap, "Ratings")
    assert ("Ratings" in header_of(sketch)) == taken


@cases(("gap", "taken"), [(7, True), (12, False)])
def test_symbol_is_a_label_if_its_line_overlaps_the_header(sketch, gap, taken):
    sketch.table([LABELS], y=185)
    sketch.text(255, 185 - gap, "Mt")
    assert ("Mt" in header_of(sketch)) == taken


@cases(("rule", "taken"), [(15, True), (30, False)])
def test_symbol_is_a_label_if_the_top_rule_is_just_over_it(sketch, rule, taken):
    sketch.table([LABELS], y=185)
    sketch.text(255, 170, "Mt")
    sketch.across(95, 310, 170 - rule)
    assert ("Mt" in header_of(sketch)) == taken


@cases(("count", "taken"), [(2, True), (4, False)])
def test_few_doubtful_lines_may_lie_inside_a_header(sketch, count, taken):
    sketch.table([["mm", "mm", "Nm", "kN"]], y=185)
    sketch.column(255, 185 - 16 * count, ["Mt"] * count, 16)
    sketch.table([LABELS], y=169 - 16 * count)
    assert ("Size" in header_of(sketch)) == taken


@cases(("x", "taken"), [(340, True), (360, False)])
def test_label_of_an_empty_last_column(sketch, x, taken):
    sketch.table([LABELS], y=185)
    sketch.text(x, 185, "Note")
    assert ("Note" in header_of(sketch)) == taken


@cases(("y", "taken"), [(130, False), (90, True)])
def test_rule_over_the_header_shows_the_width_of_the_table(sketch, y, taken):
    sketch.table([LABELS], y=185)
    sketch.text(330, 185, "Note")
    sketch.across(95, 310, y)
    assert ("Note" in header_of(sketch)) == taken


@cases(("rule", "taken"), [(25, True), (45, False)])
def test_group_label_between_two_rules(sketch, rule, taken):
    sketch.table([LABELS], y=185)
    sketch.text(240, 168, "Ratings")
    sketch.across(95, 310, 176, 168 - rule)
    assert ("Ratings" in header_of(sketch)) == taken


@cases(
    ("text", "taken"),
    [("Ratings of the parts as fitted", True), ("Ratings of all the parts as they are fitted", False)],
)
def test_sentence_as_wide_as_the_table_is_no_label(sketch, text, taken):
    sketch.table([LABELS], y=185)
    sketch.text(150, 170, text)
    assert (text in header_of(sketch)) == taken


@cases(("count", "taken"), [(3, True), (2, False)])
def test_bare_header_over_a_grid_labels_most_columns(sketch, count, taken):
    sketch.table([LABELS[:count]], y=85)
    sketch.boxed(ROWS)
    assert len(sketch.grids()[0]) == len(ROWS) + taken


def test_header_of_very_many_lines_is_cut_off(sketch):
    sketch.table([LABELS] * 45, y=200 - 45 * 11, pitch=11)
    sketch.table(ROWS, y=200)
    assert max(grid[0][0].count("Size") for grid in sketch.grids() if ROWS[0] in grid) <= 40


@cases(
    ("rows", "columns", "before", "tables"),
    [(3, 2, 9, 1), (2, 2, 9, 0), (1, 6, 9, 1), (1, 5, 9, 0), (1, 3, 3, 1), (1, 3, 4, 0), (1, 2, 0, 0)],
)
def test_few_rows_without_a_header(sketch, rows, columns, before, tables):
    sketch.column(100, 10, ["Text"] * before or [""])
    sketch.table([["17", "250", "31", "4100", "8", "76"][:columns]] * rows, y=300)
    assert len(sketch.grids()) == tables


WORDS = [["Steel", "Hard"], ["Bronze", "Soft"], ["Iron", "Brittle"], ["Brass", "Soft"], ["Nylon", "Tough"]]


@cases(("rows", "rules", "tables"), [(5, None, 1), (4, None, 0), (4, 25, 1), (4, 50, 0)])
def test_two_columns_of_words_need_five_rows_or_rules(sketch, rows, rules, tables):
    sketch.table(WORDS[:rows])
    if rules:
        sketch.across(95, 220, 100 - rules, 145 + rules)
    assert len(sketch.grids()) == tables


@cases(("size", "tables"), [(12, 1), (18, 0)])
def test_title_does_not_make_a_table_with_what_is_beside_it(sketch, size, tables):
    sketch.text(100, 85, "B109", size=size)
    sketch.table([["", "Bore"], *WORDS], y=85)
    assert len(sketch.grids()) == tables


def test_languages_side_by_side_are_no_table(sketch):
    english = ["Tighten all the screws", "crosswise", "Shaft:", "Fit h8", "Hub:", "Fit H8"]
    german = ["Alle Schrauben über Kreuz", "anziehen", "Welle:", "Passung h8", "Nabe:", "Passung H8"]
    sketch.table(list(zip(english, german, strict=True)), width=140, pitch=12)
    assert sketch.grids() == []


@cases(("bullets", "tables"), [(2, 1), (3, 0)])
def test_list_with_bullets_beside_other_text_is_no_table(sketch, bullets, tables):
    sketch.table([[f"• {a}" if n < bullets else a, b] for n, (a, b) in enumerate(WORDS)])
    assert len(sketch.grids()) == tables


@cases(("pages", "tables"), [([4, 9, 30, 41], 0), ([4, 9, 50, 61], 1), ([4, 9, 30], 1)])
def test_contents_rise_by_a_few_pages(sketch, pages, tables):
    sketch.table([[row[0], str(page)] for row, page in zip(WORDS, pages, strict=False)])
    assert len(sketch.grids()) == tables


@cases(("columns", "tables"), [(3, 0), (4, 1)])
def test_contents_have_few_columns(sketch, columns, tables):
    sketch.table([[*[*row, "Plain"][: columns - 1], str(4 + n * n)] for n, row in enumerate(WORDS)])
    assert len(sketch.grids()) == tables


@cases(("values", "tables"), [("10 20 30 40", 0), ("10 20 30 50", 1), ("10 20 30", 1)])
def test_scale_of_a_chart_is_no_row(sketch, values, tables):
    sketch.table([values.split()])
    assert len(sketch.grids()) == tables


@cases(("full", "tables"), [(3, 1), (2, 0)])
def test_falling_column_beside_sparse_figures_is_an_axis(sketch, full, tables):
    rows = [[str(500 - 100 * n), *row[: full - 1], *[""] * n, "77"] for n, row in enumerate(ROWS[:5])]
    sketch.table(rows)
    assert len(sketch.grids()) == tables


@cases(("rows", "width", "tables"), [(6, 40, 0), (6, 20, 1), (26, 40, 1)])
def test_few_figures_among_curves_are_a_chart(sketch, rows, width, tables):
    sketch.table([row[:3] if n % 2 else row for n, row in enumerate(figures(rows))])
    sketch.curves.append((120, 0, 120 + width, 600))
    assert len(sketch.grids()) == tables


@cases(("shift", "tables"), [(10, 1), (25, 0)])
def test_figures_line_up_roughly_by_their_decimal_points(sketch, shift, tables):
    for n, row in enumerate(figures(6, 2)):
        sketch.table([[text + ".0000" for text in row]], x=100 + shift * (n % 2), y=100 + 15 * n, width=100)
    assert len(sketch.grids()) == tables


def test_paragraph_beside_a_table_stays_text(sketch):
    sketch.table([LABELS, *ROWS])
    sketch.column(320, 100, PROSE, 12)
    assert (sketch.grids(), sketch.texts()) == ([[LABELS, *ROWS]], PROSE)


@cases(("count", "taken"), [(5, True), (8, False)])
def test_turned_label_reaches_down_past_a_few_short_lines(sketch, count, taken):
    sketch.turned(107, 190, "Transmissible torque at most on the shaft")
    sketch.table([LABELS[1:]] * count, x=160, y=135 - 5.5 * (count - 1), pitch=5.5)
    sketch.table(ROWS, y=200)
    (grid,) = [grid for grid in sketch.grids() if ROWS[0] in grid]
    assert (len(grid) > len(ROWS)) == taken


@cases("x", [60, 350])
def test_turned_tab_in_the_margin_neither_parts_a_table_nor_joins_it(sketch, x):
    sketch.table([LABELS, *ROWS])
    sketch.turned(x, 212.5, "Power transmission")
    sketch.words[-1].size = 14
    assert (sketch.grids(), sketch.texts()) == ([[LABELS, *ROWS]], ["Power transmission"])
