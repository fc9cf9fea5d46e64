import unicodedata

import pytest

from clampcat._base.errors import DocumentError
from clampcat.extract._model import ReadOptions
from clampcat.extract._reader import read_document
from tests.support.documents import ROWS, cell_with, doubted, grids, joined, problems, read, tables, texts


def test_prose_and_tab_tables_keep_their_lines_and_columns(tmp_path):
    blocks = read(
        tmp_path, "# AB 12\n\nSome **bold** text, and more.\n\n\td\tD\t\n\t20\t47\t\no\t22\t\t9\n\n* Note\n"
    )
    assert [(block.line, block.heading) for block in blocks[:2]] == [(1, True), (3, False)]
    assert texts(blocks) == ["AB 12", "Some bold text, and more.", "* Note"]
    assert grids(blocks) == [[["", "d", "D", ""], ["", "20", "47", ""], ["o", "22", "", "9"]]]
    assert cell_with(blocks, "22").line == 7
    assert not tables(blocks)[0].spans_known


@pytest.mark.parametrize("frame", ["|", ""])
def test_markdown_table(tmp_path, frame):
    lines = [frame + " | ".join(row) + frame for row in [ROWS[0], ["---:"] * 5, *ROWS[1:]]]
    assert grids(read(tmp_path, "Title\n\n" + "\n".join(lines), "sheet.md")) == [ROWS]


def test_a_markdown_row_of_dashes_is_data_and_an_escaped_bar_is_text(tmp_path):
    blocks = read(tmp_path, "| a \\| b | c |\n|-|-|\n| 1 | 2 |\n| - | - |\n")
    assert grids(blocks) == [[["a | b", "c"], ["1", "2"], ["-", "-"]]]


def test_an_html_table_inside_markdown_keeps_spans_and_lines(tmp_path):
    table = "<table><tr><td colspan=2>Size\n<tr><td>d<td>D<tr><td>20<td>47</table>"
    blocks = read(tmp_path, f"# AB 12\n\n{table}\n\nAfter\n", "sheet.md")
    assert grids(blocks)[0][-2:] == [["d", "D"], ["20", "47"]]
    assert cell_with(blocks, "47").line == 4
    assert texts(blocks)[-1] == "After"


@pytest.mark.parametrize("separator", [";", "\t", "|", ","])
@pytest.mark.parametrize("name", ["sheet.csv", "sheet.TXT", "Größe 1.xlsx"])
def test_separators_are_found_whatever_the_name(tmp_path, separator, name):
    quoted = [[f'"{field}"' if separator in field else field for field in row] for row in ROWS]
    assert grids(read(tmp_path, joined(quoted, separator), name)) == [ROWS]


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    assert grids(read(tmp_path, joined().replace("\n", line_end).encode(encoding))) == [ROWS]


def test_text_that_other_programs_have_been_at(tmp_path):
    twice = joined().encode().decode("cp1252")
    for content in (twice, unicodedata.normalize("NFD", joined()), "sep=;\n" + joined(), joined() + "\x1a"):
        assert grids(read(tmp_path, content)) == [ROWS]
    assert grids(read(tmp_path, "Größe;Maß\n1;2\n".encode("mac_roman")))[0][0] == ["Größe", "Maß"]


def test_an_unclear_code_page_is_asked_for(tmp_path):
    content = "Размер;Момент\n1;2\n".encode("cp1251")
    with pytest.raises(DocumentError, match=r"sheet.txt: line 1: .*`encoding: "):
        read(tmp_path, content)
    assert grids(read(tmp_path, content, encoding="cp1251"))[0][0] == ["Размер", "Момент"]
    with pytest.raises(DocumentError, match="unknown encoding 'utf-9'"):
        read(tmp_path, content, encoding="utf-9")


def test_quotes(tmp_path):
    blocks = read(tmp_path, 'd;"Torque\nNm";No\n3/4";";="007"\n7/8";";"a ""b"""\n1";5;c\n')
    assert grids(blocks) == [
        [["d", "Torque\nNm", "No"], ['3/4"', '"', "007"], ['7/8"', '"', 'a "b"'], ['1"', "5", "c"]]
    ]
    assert cell_with(blocks, "007").line == 3


def test_decimal_commas_between_commas_are_refused(tmp_path):
    with pytest.raises(DocumentError, match="line 2: 6 fields under a header of 5"):
        read(tmp_path, joined(separator=","))


@pytest.mark.parametrize("separator", [";", "\t"])
def test_empty_rows_do_not_break_a_table(tmp_path, separator):
    assert grids(read(tmp_path, joined(separator=separator).replace("\n", "\n\n"))) == [ROWS]
    assert grids(read(tmp_path, joined([*ROWS[:3], [""] * 5, *ROWS[3:]], separator))) == [ROWS]


@pytest.mark.parametrize("between", ["", ";;;;\n", "\nAB 13;;;;\n\n", "AB 13\n"])
def test_two_tables_come_apart(tmp_path, between):
    blocks = read(tmp_path, "AB 12;;;;\n" + joined() + between + joined() + "\n1) On request;;;;\n")
    assert grids(blocks) == [ROWS, ROWS]
    assert texts(blocks) == ["AB 12", *(["AB 13"] if "AB" in between else []), "1) On request"]


def test_tables_side_by_side_come_apart_but_a_spacer_column_stays(tmp_path):
    blocks = read(tmp_path, joined([[*row, "", *row] for row in ROWS]))
    assert grids(blocks) == [ROWS, ROWS]
    assert [table.first_column for table in tables(blocks)] == [1, 7]
    spaced = [[*row[:2], "", *row[2:]] for row in ROWS]
    assert grids(read(tmp_path, joined(spaced))) == [spaced]


def test_a_transposed_table_holds_together(tmp_path):
    rows = [
        *map(list, zip(*ROWS, strict=True)),
        ["Artikel", "A-1", "A-2", "A-3", "A-4"],
        ["B", "1", "2", "3", "4"],
    ]
    assert grids(read(tmp_path, joined(rows))) == [rows]


@pytest.mark.parametrize(
    ("column", "damaged"),
    [
        (
            ["0,8", "01. Mai", "2,5", "3-Apr", "Mrz 25", "01.05.2024"],
            ["01. Mai", "3-Apr", "Mrz 25", "01.05.2024"],
        ),
        (["0,8", "45413", "2,5", "30"], ["45413"]),
        (["720", "950", "1.2", "1.85", "2.165"], ["1.2", "1.85"]),
        (["01250", "1260", "11270"], ["1260"]),
        (["4,20413E+11", "#REF!", "####"], ["4,20413E+11", "#REF!", "####"]),
        (["720", "950", "1.200", "1.850", "45000"], []),
        (["12.9", "43511", "44612", "42786"], []),
        (["1,25", "9,7", "85", "120", "240"], []),
    ],
)
def test_spreadsheet_damage_is_doubted(tmp_path, column, damaged):
    rows = [["d", "D", "value"], *(["20", "47", value] for value in column)]
    assert doubted(read(tmp_path, joined(rows))) == damaged


ALIGNED = """\
Shrink disc AB 12

           Shaft      Torque
  d         dw          Mt       Fa      Screws
 mm         mm          Nm       kN
            85      15 000      355
 125        90      17 500      388    10 x M12
            95     120 000    1 422
 140       100     123 500    1 469    12 x M12

Other sizes on request, as are 1,5 and 2,5 mm.
"""


def test_columns_lined_up_with_spaces(tmp_path):
    blocks = read(tmp_path, ALIGNED)
    assert grids(blocks) == [
        [
            ["", "Shaft", "Torque", "", ""],
            ["d", "dw", "Mt", "Fa", "Screws"],
            ["mm", "mm", "Nm", "kN", ""],
            ["", "85", "15 000", "355", ""],
            ["125", "90", "17 500", "388", "10 x M12"],
            ["", "95", "120 000", "1 422", ""],
            ["140", "100", "123 500", "1 469", "12 x M12"],
        ]
    ]
    assert len(texts(blocks)) == 2


def test_words_in_the_margins_of_lined_up_columns_are_lines_of_their_own(tmp_path):
    lines = [" " * 20 + line for line in ALIGNED.splitlines()[2:9]]
    lines[4] = "  L1" + lines[4][4:] + "\n\n\n\n\n  L2\n"
    lines[1] += "\n\n\n\n\n" + " " * 90 + "CLAMPS"
    blocks = read(tmp_path, "\n".join(lines) + "\n")
    assert grids(blocks) == grids(read(tmp_path, ALIGNED))
    assert texts(blocks) == ["CLAMPS", "L1", "L2"]


def test_merged_cells_on_lines_of_their_own_keep_their_columns(tmp_path):
    size = "  29                 551     38\n       36     72\n  31                 642     41\n"
    size = size.replace("72", "72" + " " * 22 + "231")
    (grid,) = grids(read(tmp_path, "  ds    d      D      Mt    Fax        Ph\n" + size * 3))
    assert grid[:3] == [
        ["ds", "d", "D", "Mt", "Fax", "Ph"],
        ["29", "", "", "551", "38", ""],
        ["", "36", "72", "", "", "231"],
    ]


def test_a_list_above_lined_up_columns_is_no_header(tmp_path):
    blocks = read(tmp_path, ALIGNED.replace("12\n\n", "12\n•     Screws of standard lengths\n", 1))
    assert grids(blocks) == grids(read(tmp_path, ALIGNED))


def test_aligned_values_one_space_apart_follow_the_other_lines(tmp_path):
    blocks = read(tmp_path, "  d   D     Mt\n 20  47    280\n 22  47    310\n100 145   9600\n")
    assert grids(blocks)[0][-1] == ["100", "145", "9600"]


def test_the_converted_datasheets_give_their_tables_without_a_doubt(shared):
    found = [
        list(read_document(path, ReadOptions())) for path in sorted((shared / "datasheets").glob("*.txt"))
    ]
    assert [len(tables(blocks)) for blocks in found] == [1, 2, 25, 1, 1]
    assert not any(map(doubted, found))


def test_a_single_row_left_over_on_the_next_page_is_a_table(tmp_path):
    blocks = read(tmp_path, joined(ROWS[:-1], "\t") + "\nContinued\n\n" + joined(ROWS[-1:], "\t"))
    assert grids(blocks) == [ROWS[:-1], ROWS[-1:]]


@pytest.mark.parametrize("separator", [";", "\t"])
def test_a_header_may_have_any_number_of_line_breaks_in_all(tmp_path, separator):
    labels = ["\n".join([label, *"abcdefgh"]) for label in ROWS[0]]
    blocks = read(tmp_path, joined([[f'"{label}"' for label in labels], *ROWS[1:]], separator), "a.csv")
    assert grids(blocks) == [[labels, *ROWS[1:]]]
    assert cell_with(blocks, "280").line == 8 * len(labels) + 2


def test_one_stray_byte_in_utf_8_is_not_blamed_on_a_code_page(tmp_path):
    content = "Größe für Maße ".encode() + b"\xeb\n" + joined().encode()
    with pytest.raises(DocumentError, match="line 1: byte 0xEB is not UTF-8, as the rest of the file is"):
        read(tmp_path, content)


PROSE = "Shafts, hubs\nSizes 20, 22, 25, 28 and 30 are in stock.\nSizes 32, 35, 38, 40, 42, 45 are not.\n"


def test_prose_with_commas_makes_no_file_a_csv(tmp_path):
    blocks = read(tmp_path, PROSE * 3 + "A line of words.\n" * 4000 + joined(separator="\t"), "long.md")
    assert grids(blocks) == [ROWS]
    assert not tables(read(tmp_path, PROSE * 30, "prose.md"))


def test_separated_values_among_much_prose_are_still_a_table(tmp_path):
    assert grids(read(tmp_path, f"{PROSE * 20}\n```\n{joined()}```\n", "notes.md")) == [ROWS]


@pytest.mark.parametrize("zero", ["０", "𝟎"])
def test_full_width_and_mathematical_digits(tmp_path, zero):
    styled = {ord("0") + digit: ord(zero) + digit for digit in range(10)}
    text = "d,𝑀𝑡,㎜\n" + "20,280,1．5\n22,310,2\n".translate(styled)
    assert grids(read(tmp_path, text)) == [[["d", "Mt", "mm"], ["20", "280", "1.5"], ["22", "310", "2"]]]


def test_a_row_that_the_reader_drops_is_noticed(tmp_path, monkeypatch):
    monkeypatch.setattr(
        "clampcat.extract._cells.rows._filled", lambda rows: (r for r in rows if r.cells and r.line != 3)
    )
    page = "<html><table>" + "".join(f"<tr><td>{'<td>'.join(row)}\n" for row in ROWS) + "</table>"
    for content in (joined(), joined(separator="\t"), page):
        assert "are in no table" in problems(read(tmp_path, content))[0]
