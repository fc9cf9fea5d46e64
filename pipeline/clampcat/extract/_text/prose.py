"""Lines outside any table: headings, page breaks and plain text."""

import re

from clampcat.extract._cells.plain import plain_line
from clampcat.extract._model import Text
from clampcat.extract._text.markup import strip_markup

_HEADING = re.compile(r" {0,3}(#{1,6})\s+(.*)")
_LATEX_HEADING = re.compile(r"\\((?:sub){0,2})(section|chapter|title|caption)\*?(?:\[[^\]]*\])?\{(.*)\}")
_LATEX_SETUP = re.compile(
    r"\\(?:begin|end|documentclass|usepackage|centering|label|maketitle|newpage|setlength|renewcommand)\b.*"
    r"|\$\$?|\\[\[\]]"
)
_BOLD_LINE = re.compile(r"\*\*[^*]+\*\*")
_UNDERLINE = re.compile(r"={3,}|-{3,}")
# "-- 3 of 9 --", "--- Page 3 ---", "<!-- page 3 -->"
_PAGE_MARK = re.compile(
    r"(?:<!)?[-=]{2,} ?(?:[^\W\d]+ )?[0-9]{1,4}(?: ?(?:/|[^\W\d]+) ?[0-9]{1,4})? ?[-=]{2,}>?"
)
_UNSEEN = (_UNDERLINE, _PAGE_MARK, _LATEX_SETUP)
_SPACED_OUT = re.compile(r"[^\sa-z](?: {1,3}[^\sa-z])+")
_SPACED_WORD = re.compile(r"(?:[A-ZÄÖÜ] ){6}|(?:[A-ZÄÖÜ] ){3}[0-9]")


def shows_nothing(line: str) -> bool:
    """Whether the line is only a rule, a fence, the mark of a page or a LaTeX command."""
    line = line.strip()
    return not line or line.startswith("```") or any(each.fullmatch(line) for each in _UNSEEN)


def prose_line(line: str, number: int, below: str = "") -> list[Text]:
    """`below` is the next line, which may underline this one."""
    if shows_nothing(line):
        return []
    line, below = line.strip(), below.strip()
    source, level, heading = line.removeprefix("> "), None, False
    if marked := _HEADING.match(line):
        source, level = marked[2].rstrip("# "), len(marked[1])
    elif marked := _LATEX_HEADING.match(line):
        source, heading = f"\\({marked[3]}\\)", True
        level = {"section": 2 + marked[1].count("sub"), "caption": None}.get(marked[2], 1)
    elif _UNDERLINE.fullmatch(below):
        level = 1 if below[0] == "=" else 2
    bold = bool(_BOLD_LINE.fullmatch(line))
    heading = heading or bold or level is not None
    parts = plain_line(strip_markup(unspaced(source))).split("\n")
    return [Text(part, line=number, heading=heading, level=level, bold=bold) for part in parts if part]


def is_page_break(lines: list[str], index: int) -> bool:
    """Whether the line is a converter's mark between two pages."""
    line = lines[index].strip()
    if line.startswith("---") and not line.strip("-"):
        return index > 0 and not lines[index - 1].strip()  # else it underlines a heading
    return bool(_PAGE_MARK.fullmatch(line))


def unspaced(line: str) -> str:
    """A title in spaced-out capitals, "T Y P E  A B 1 2", as its words."""
    if not (_SPACED_WORD.search(line) and _SPACED_OUT.fullmatch(line.strip())):
        return line
    words = " ".join(word.replace(" ", "") for word in line.split("  "))
    return re.sub("(?<=[A-Z])(?=[0-9])", " ", words)
