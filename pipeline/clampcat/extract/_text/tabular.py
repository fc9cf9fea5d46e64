"""LaTeX's table environments, as people and converters write them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from clampcat.extract._cells.plain import END, SUP, plain_cell, printable
from clampcat.extract._cells.rows import SourceRow
from clampcat.extract._limits import MAX_LINE_CHARS, MAX_SPAN, ReadError, check_grid, check_limit
from clampcat.extract._model import Cell
from clampcat.extract._text.latex import latex_to_text

_NAMES = r"tabular[x*y]?|longtable|array|tblr|NiceTabular"
_BEGIN = re.compile(rf"\\begin\{{({_NAMES})\}}")
_ENVIRONMENT = re.compile(rf"\\(begin|end)\{{(?:{_NAMES})\}}")
_WITH_A_WIDTH = ("tabular*", "tabularx", "tabulary")
_COMMENT = re.compile(r"(?m)(?:^[ \t]*|(?<=\\\\)[ \t]*)%.*$|(?<=\s)%[^&\\\n]*$")
_ROW_END = r"\\\\\*?(?:\[[-0-9.]+ ?[a-z]{2}\])?|\\tabularnewline\b"
_STRUCTURE = re.compile(rf"(?P<row>{_ROW_END})|\\(?P<side>begin|end)\b|\\.|[{{}}&]", re.DOTALL)
_OPTION = re.compile(r"\s*(?:\[[^\[\]]{0,80}\]|\([lr]{1,2}\))")
_COMMAND = re.compile(r"\\([a-zA-Z]+)\*?")
# Commands by how many of their arguments show nothing. What follows those is the cell's own text.
_UNSEEN_ARGUMENTS = {
    **dict.fromkeys(
        (
            *("hline", "toprule", "midrule", "bottomrule", "addlinespace", "endhead", "endfirsthead"),
            *("endfoot", "endlastfoot", "centering", "raggedleft", "raggedright", "arraybackslash"),
            *("bfseries", "itshape", "small", "footnotesize", "scriptsize", "tiny", "emph", "textsf"),
            *("texttt", "underline", "makecell", "thead", "shortstack", "num", "si", "unit", "caption"),
        ),
        0,
    ),
    **dict.fromkeys(
        (
            *("cline", "cmidrule", "hhline", "noalign", "rowcolor", "cellcolor", "color", "textcolor"),
            *("rotatebox", "parbox", "hspace", "vspace", "phantom", "hphantom", "sout", "label", "end"),
        ),
        1,
    ),
    **dict.fromkeys(("multicolumn", "multirow", "rule", "begin"), 2),
}
_RAISED = re.compile(r"\\(?:textsuperscript|tnote)\{([^{}]*)\}|\\footnotemark(?:\[([0-9]+)\])?")
_LOWERED = re.compile(r"\\textsubscript(?=\{)")
_FOOTNOTE = re.compile(r"\\footnote\{(?:[^{}]|\{[^{}]*\})*\}")
_SPAN = re.compile(r"\\multi(column|row)\s*(?:\[[a-z]\])?\{\s*(-?[0-9]{1,15})\s*\}")


class Tabular(NamedTuple):
    end: int  # the index of the first line after it
    before: str  # what else stands on its first line and its last
    after: str
    rows: list[SourceRow]


def read_tabular(lines: list[str], index: int) -> Tabular | None:
    """The table that starts on this line."""
    begin = _BEGIN.search(lines[index])
    if begin is None or lines[index].lstrip().startswith("%") or "|" in lines[index][: begin.start()]:
        return None
    last, closing = _closing(lines, index)
    source = "\n".join([*lines[index:last], lines[last][: closing.start()]])[begin.end() :]
    source = _COMMENT.sub("", printable(source))
    start = _after_arguments(source, 0, 2 if begin[1] in _WITH_A_WIDTH else 1)
    first_line = index + 1 + source.count("\n", 0, start)
    rows = _rows(list(_fields(source[start:], first_line)))
    return Tabular(last + 1, lines[index][: begin.start()], lines[last][closing.end() :], rows)


def _closing(lines: list[str], index: int) -> tuple[int, re.Match[str]]:
    depth = 0
    for at in range(index, len(lines)):
        for match in _ENVIRONMENT.finditer(lines[at]):
            if match[1] == "begin":
                depth += 1
            elif depth == 1:
                return at, match
            else:
                depth = max(depth - 1, 0)
    raise ReadError(f"line {index + 1}: cut off inside a table")


def _after_arguments(text: str, position: int, count: int) -> int:
    """Where the text goes on after `count` arguments in braces, and any options among them."""
    while True:
        if option := _OPTION.match(text, position):
            position = option.end()
        elif count and text[position : position + 20].lstrip().startswith("{"):
            position, count = _after_group(text, position), count - 1
        elif count and text.startswith("*", position):  # \multirow{2}*{...}
            position, count = position + 1, count - 1
        else:
            return position


def _after_group(text: str, position: int) -> int:
    depth = 0
    for match in _STRUCTURE.finditer(text, position):
        depth += (match[0] == "{") - (match[0] == "}")
        if depth == 0:
            return match.end()
    return len(text)


def _fields(source: str, line: int) -> Iterator[list[tuple[int, str]]]:
    """Each row's cells, as their line and source."""
    row: list[tuple[int, str]] = []
    depth = start = 0
    source += "\n\\\\"
    for match in _STRUCTURE.finditer(source):
        depth += (match[0] == "{" or match["side"] == "begin") - (match[0] == "}" or match["side"] == "end")
        if depth < 0 or (depth and match.end() == len(source)):
            raise ReadError(f"line {line}: the braces of a table's cell do not match")
        if depth == 0 and (match["row"] or match[0] == "&"):
            field = source[start : match.start()]
            row.append((line + field.rstrip().count("\n"), field))
            line, start = line + field.count("\n"), match.end()
            if match["row"]:
                yield row
                row = []


def _rows(fields: list[list[tuple[int, str]]]) -> list[SourceRow]:
    rows = [SourceRow(row[0][0], []) for row in fields]
    for index, row in enumerate(fields):
        col = 0
        for line, source in row:
            check_limit(len(source), MAX_LINE_CHARS, "characters in a cell", f"line {line}")
            spans = {kind: int(count) for kind, count in _SPAN.findall(source)}
            colspan, rowspan = max(spans.get("column", 1), 1), spans.get("row", 1) or 1
            check_limit(max(colspan, abs(rowspan)), MAX_SPAN, "rows or columns in one cell", f"line {line}")
            check_grid(len(rows), col + colspan, f"line {line}")
            text, marks = plain_cell(_cell_text(source))
            if text:
                top = max(index + rowspan + 1, 0) if rowspan < 0 else index  # a negative span reaches up
                rows[top].cells.append(Cell(0, col, text, abs(rowspan), colspan, line=line, marks=marks))
            col += colspan
    return _without_overlaps(rows)


def _without_overlaps(rows: list[SourceRow]) -> list[SourceRow]:
    """A span ends where a later row has a cell of its own."""
    above: dict[int, tuple[int, Cell]] = {}
    for index, row in enumerate(rows):
        row.cells.sort(key=lambda cell: cell.col)
        for cell, following in zip(row.cells, [*row.cells[1:], None], strict=False):
            if following:
                following.col = max(following.col, cell.col + cell.colspan)
            for col in range(cell.col, cell.col + cell.colspan):
                if col in above:
                    top, other = above[col]
                    other.rowspan = min(other.rowspan, index - top)
                above[col] = (index, cell)
    return rows


def _cell_text(source: str) -> str:
    source = _FOOTNOTE.sub(f"{SUP}*{END}", _LOWERED.sub("_", " ".join(source.split())))
    source = _RAISED.sub(lambda match: SUP + (match[1] or match[2] or "*") + END, source)
    shown, position = [], 0
    while command := _COMMAND.search(source, position):
        count = _UNSEEN_ARGUMENTS.get(command[1])
        shown.append(source[position : command.end() if count is None else command.start()])
        position = command.end() if count is None else _after_arguments(source, command.end(), count)
    text = re.sub(r"(?<!\\)\$|\\[()]", "", "".join(shown) + source[position:]).replace("--", "–")
    return latex_to_text(re.sub(rf"{_ROW_END}|\\newline\b", "\n", text).replace("\\_", " "))
