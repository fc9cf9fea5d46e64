"""What the marks in a table mean, from the lines around it."""

import re
import unicodedata

from clampcat.clean._ratings.values import PREFERRED_MARKS
from clampcat.clean._vocabulary import concepts_in
from clampcat.extract._model import Text

_MARK = r"\*+|[†‡●•■□▪◆◇▲△✓★]|[○◦◯⚬øo](?= )|[⁰¹²³⁴-⁹]+|\(?[1-9a-e](?=\))|\( ?\)"
_FIRST = re.compile(rf"(?:{_MARK}|[1-9](?= ?[^\W\d]{{2}}))[)⁾]? ?[=:]? ?")
_FURTHER = re.compile(r"(?<= )(?=(?:\*+ ?|[1-9]\) ?|[¹²³⁴-⁹]+[)⁾]? ?|[○◦◯øo] (?=Vorzug|[Pp]refer))[^\W\d])")


def read_notes(lines: list[Text]) -> dict[str, tuple[str, Text]]:
    """Each mark with its note. The first line that explains a mark counts."""
    notes: dict[str, tuple[str, Text]] = {}
    for line in lines:
        for part in _FURTHER.split(line.text):
            if (match := _FIRST.match(part)) and (note := part[match.end() :].strip()):
                notes.setdefault(normal_mark(match[0]), (note, line))
    return notes


def normal_mark(printed: str) -> str:
    return unicodedata.normalize("NFKC", printed).strip("()=: ") or "()"


def means_preferred(mark: str, notes: dict[str, tuple[str, Text]]) -> bool:
    """A circle marks a preferred size unless the table's legend gives it another meaning."""
    if mark not in notes:
        return mark in PREFERRED_MARKS
    said = concepts_in(notes[mark][0])
    return "preferred" in said or (mark in PREFERRED_MARKS and "on_request" not in said)


def means_on_request(mark: str, notes: dict[str, tuple[str, Text]]) -> bool:
    return mark in notes and "on_request" in concepts_in(notes[mark][0])
