from clampcat.extract._account import accounted_lines, accounted_page
from clampcat.extract._model import Cell, Problem, Table, Text


def lost(blocks):
    return [cell for block in blocks if isinstance(block, Problem) for cell in block.figures]


def test_of_equal_figures_on_a_page_the_one_in_no_block_is_lost():
    boxes = [(0, 10 * row, 8, 10 * row + 8) for row in range(3)]
    blocks = [Table([Cell(0, 0, "14", box=boxes[0])], "test", 1), Text("14", 1, box=boxes[2])]
    assert [cell.box for cell in lost(accounted_page(blocks, [("14", box) for box in boxes], 1))] == [
        boxes[1]
    ]


def test_words_that_a_cell_joins_or_takes_a_mark_from_are_not_lost():
    box = (0, 0, 40, 8)
    blocks = [Table([Cell(0, 0, "1850", box=box, marks=("2",))], "test", 1)]
    assert accounted_page(blocks, [("1", box), ("850", box), ("2", box)], 1) == blocks


def test_a_lost_figure_has_its_line_column_and_sheet():
    printed = [Cell(0, col, text, line=line) for line in (1, 2) for col, text in enumerate(["20", "0,35"])]
    (*_, problem) = accounted_lines([Table(printed[:3], "test")], printed, "Ratings")
    assert (problem.sheet, problem.advisory, problem.figures) == ("Ratings", True, [printed[3]])


def test_a_cell_over_two_lines_holds_the_figures_of_both():
    printed = [Cell(0, 0, "380", line=1), Cell(0, 0, "280", line=2)]
    assert lost(accounted_lines([Table([Cell(0, 0, "380\n280", line=1)], "test")], printed)) == []
