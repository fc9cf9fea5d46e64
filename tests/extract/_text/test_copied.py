import pytest

from clampcat.extract._model import ReadOptions, Text
from clampcat.extract._reader import read_document
from tests.support.documents import cell_with, doubted, grids, joined, problems, read, tables, texts

LABELS = ["d (mm)", "D (mm)", "L1 (mm)", "Mt (Nm)", "Fa (kN)", "Screws", "Ms (Nm)"]
BODY = [
    ["20", "47", "17", "280", "28", "8 x M6", "15"],
    ["25", "50", "17", "400", "32", "9 x M6", "15"],
    ["30", "55", "17", "510", "34", "10 x M6", "15"],
    ["40", "65", "17,5", "920", "46", "14 x M6", "15"],
    ["50", "80", "20", "1770", "71", "12 x M8", "37"],
    ["60", "90", "20", "2610", "87", "14 x M8", "37"],
]
GRID = [LABELS, *BODY]
DISC = [
    ["d", "D", "dw", "L", "Mt Nm", "Screws", "Ms Nm"],
    *(
        row
        for d, torque in ((50, 940), (62, 1850), (80, 3200), (100, 6900))
        for row in (
            [str(d), str(2 * d - 10), str(d - 14), str(d // 3), str(torque), "8 x M8", "30"],
            ["", "", str(d - 12), "", str(torque * 6 // 5), "", ""],
            ["", "", str(d - 10), "", str(torque * 7 // 5), "", ""],
        )
    ),
]


def one_a_line(rows, end="\n"):
    return "".join(cell + end for row in rows for cell in row if cell)


@pytest.mark.parametrize(
    "text",
    [
        one_a_line(GRID),
        one_a_line(GRID, "\n\n"),
        joined(GRID, " "),
        "\n".join(LABELS).replace(" ", "\n") + "\n" + joined(BODY, "\t"),
        "\t".join(LABELS).replace(" ", "\n") + "\n" + joined(BODY, "\t"),
        "\t".join(LABELS) + "\n" + joined(BODY, " \t").replace("80 \t20", "80 20"),
        one_a_line([LABELS]) + "\n" + "\n".join(one_a_line([column]) for column in zip(*BODY, strict=True)),
    ],
    ids=["cells", "spaced cells", "rows", "broken header", "wrapped header", "lost tabs", "columns"],
)
def test_a_table_that_lost_its_layout_comes_back(tmp_path, text):
    blocks = read(tmp_path, f"Locking assembly AB 12\n{text}Other sizes on request.\n7\n")
    assert grids(blocks) == [GRID]
    assert texts(blocks) == ["Locking assembly AB 12", "Other sizes on request.", "7"]
    assert not tables(blocks)[0].labels_in_place
    assert not doubted(blocks) + problems(blocks)


def test_a_page_number_on_either_side_does_not_shift_the_rows(tmp_path):
    blocks = read(tmp_path, one_a_line([LABELS, ["12"], *BODY, ["13"]]))
    assert grids(blocks) == [GRID]
    assert cell_with(blocks, "280").line == len(LABELS) + 5


def test_a_row_of_units_is_spread_over_the_labels_that_take_them(tmp_path):
    header = ["Torque", "d", "D", "L1", "Mt", "Fa", "Screws", "Ms", "Nm", "kN", "Nm", "AB 12"]
    blocks = read(tmp_path, one_a_line([header, *BODY]))
    assert grids(blocks)[0][0] == ["d", "D", "L1", "Mt Nm", "Fa kN", "Screws", "Ms Nm"]
    assert texts(blocks) == ["Torque", "AB 12"]


@pytest.mark.parametrize("text", [one_a_line(DISC), joined([filter(None, row) for row in DISC], " ")])
def test_the_further_shafts_of_a_size_find_their_columns(tmp_path, text):
    assert grids(read(tmp_path, text)) == [DISC]


def test_a_missing_cell_moves_no_other(tmp_path):
    rows = [list(row) for row in GRID]
    rows[3][-1] = ""
    assert grids(read(tmp_path, one_a_line(rows))) == [rows]


def test_a_value_that_could_be_in_either_column_is_doubted(tmp_path):
    rows = [["d", "D", "L1", "L2", "Mt Nm"], *([*row[:3], row[2], row[3]] for row in BODY)]
    del rows[2][2]
    assert doubted(read(tmp_path, joined(rows, " "))) == ["17"]


def test_spaces_in_thousands_are_told_from_those_between_cells(tmp_path):
    torques = ["950", "1 060", "1 480", "2 900", "5 770", "11 210"]
    rows = [LABELS, *([*row[:3], torque, *row[4:]] for row, torque in zip(BODY, torques, strict=True))]
    assert grids(read(tmp_path, joined(rows, " "))) == [rows]
    assert grids(read(tmp_path, one_a_line(rows))) == [rows]


def test_labels_that_tabs_have_pushed_off_their_lined_up_columns_go_by_their_order(tmp_path):
    body = "".join("".join(cell.rjust(12) for cell in row) + "\n" for row in BODY)
    assert grids(read(tmp_path, " " * 30 + "\t\t" + "  ".join(LABELS) + "\n" + body)) == [GRID]


def test_a_whole_inch_before_a_fraction_is_a_cell_of_its_own(tmp_path):
    rows = [["d", "D", "L", "Mt ft lb"], ["1/2", "7/8", "1/2", "40"], ["9/16", "1", "5/8", "55"]]
    rows += [["3/4", "1 1/4", "3/4", "73"], ["7/8", "1 3/4", "13/16", "131"]]
    assert grids(read(tmp_path, joined(rows, " ")))[0][1:] == rows[1:]


def test_a_header_out_of_order_is_placed_by_the_physics_and_labels_no_doubtful_length(tmp_path):
    header = "d (mm)\nD (mm)\nInstall\nTorque\n(Nm)\nThrust\n(kN)\nTorque\n(Nm)\nL1 (mm)\nScrews\n"
    labels = grids(read(tmp_path, header + joined(BODY, " ")))[0][0]
    assert labels == ["d (mm)", "D (mm)", "", "Torque (Nm)", "Thrust (kN)", "", "Install Torque (Nm)"]


def test_without_a_torque_only_labels_that_the_figures_bear_out_stay(tmp_path):
    rows = [[*row[:3], str(int(row[0]) * 9)] for row in BODY]  # too heavy for parts of this size
    labels = grids(read(tmp_path, "d (mm)\nD (mm)\nH (mm)\nWeight (kg)\n" + joined(rows, " ")))[0][0]
    assert labels == ["d (mm)", "D (mm)", "H (mm)", ""]


def test_figures_in_no_order_are_reported(tmp_path):
    blocks = read(tmp_path, "Ratings\n" + one_a_line([[str(7**power % 1009) for power in range(3, 40)]]))
    assert not tables(blocks)
    assert "37 figures look like a table" in problems(blocks)[0]


def test_page_breaks_and_spaced_out_titles(tmp_path):
    blocks = read(tmp_path, "One\n\n---\n\nT Y P E  A B C 1 2\n-- 2 of 4 --\nThree\n\fFour\nFive\n---\n")
    assert [(block.text, block.page_break, block.level) for block in blocks if isinstance(block, Text)] == [
        ("One", False, None),
        ("TYPE ABC 12", True, None),
        ("Three", True, None),
        ("Four", True, None),
        ("Five", False, 2),
    ]


def test_the_real_dumps_give_every_row_whole(shared):
    blocks = list(read_document(shared / "samples" / "dumps" / "raw" / "sati.txt", ReadOptions()))
    assert [len(tables(blocks)), sum(table.row_count - 1 for table in tables(blocks))] == [21, 525]
    assert all("Mt (Nm)" in grid[0] and grid[0][1:3] == ["d", "D"] for grid in grids(blocks))
    assert not problems(blocks)
