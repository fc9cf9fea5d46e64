"""What the marks in a table mean, from the lines around it."""

import re
import unicodedata

from clampcat._vocabulary.labels import concepts_in
from clampcat._vocabulary.phrases import CELLS
from clampcat.clean._output import Output
from clampcat.clean._ratings.grid.values import PREFERRED_MARKS
from clampcat.clean._ratings.records.fields import main_column
from clampcat.clean._ratings.records.printed_rows import ATTRIBUTE_PREFIX, MARK, Entry, PrintedRow
from clampcat.clean._ratings.records.runs import Run
from clampcat.extract import Text

_MARK = r"\*+|[†‡●•■□▪◆◇▲△✓★]|[○◦◯⚬øo](?= )|[⁰¹²³⁴-⁹]+|\(?[1-9a-e](?=\))|\( ?\)"
_FIRST = re.compile(rf"(?:{_MARK}|[1-9](?= ?[^\W\d]{{2}}))[)⁾]? ?[=:]? ?")
_FURTHER = CELLS.compile(
    r"(?<= )(?=(?:\*+ ?|[1-9]\) ?|[¹²³⁴-⁹]+[)⁾]? ?|[○◦◯øo] (?=<preferred>))[^\W\d])", re.NOFLAG
)


def _read_notes(lines: list[Text]) -> dict[str, tuple[str, Text]]:
    """Each mark with its note. The first line that explains a mark counts."""
    notes: dict[str, tuple[str, Text]] = {}
    for line in lines:
        for part in _FURTHER.split(line.text):
            if (match := _FIRST.match(part)) and (note := part[match.end() :].strip()):
                notes.setdefault(_normal_mark(match[0]), (note, line))
    return notes


def _normal_mark(printed: str) -> str:
    return unicodedata.normalize("NFKC", printed).strip("()=: ") or "()"


def says_on_request(entry: Entry) -> bool:
    return entry.value.form == "text" and "on_request" in concepts_in(entry.cell.text)


class Marks:
    """The marks of one run."""

    def __init__(self, run: Run) -> None:
        self._notes = _read_notes(run.notes)
        keyed = [(key, entry) for line in run.lines for key, entry in line.entries.items()]
        self._has_marks = any(entry.value.marks or entry.cell.marks for _, entry in keyed)
        self._has_words = any(entry.value.form == "text" for _, entry in keyed)
        # A diameter sign before a figure is no mark, unless only some sizes have it.
        self._signed = {key for key, e in keyed if "ø" in e.value.marks and e.value.form != "mark"}
        self._signed -= {key for key, e in keyed if key == "size" and "ø" not in e.value.marks}
        said = {
            mark: concepts_in(self._notes[mark][0]) if mark in self._notes else frozenset()
            for line in run.lines
            for _, mark in self._on(line)
        }
        self._on_request = {mark for mark in said if "on_request" in said[mark]}
        # A circle marks a preferred size unless the legend gives it another meaning.
        self._preferred = {mark for mark in said if "preferred" in said[mark]}
        self._preferred |= (said.keys() & PREFERRED_MARKS) - self._on_request

    def _on(self, line: PrintedRow) -> list[tuple[str, str]]:
        if not self._has_marks:
            return []
        return [
            (key, _normal_mark(mark))
            for key, entry in line.entries.items()
            for mark in entry.value.marks + entry.cell.marks
            if not (mark == "ø" and key in self._signed)
        ]

    def flags(self, line: PrintedRow) -> dict[str, bool | None]:
        """NULL where the table marks no size that way."""
        present = {mark for _, mark in self._on(line)}
        asked = self._has_words and any(
            says_on_request(e) for key, e in line.entries.items() if not key.startswith(ATTRIBUTE_PREFIX)
        )
        return {
            "preferred": bool(present & self._preferred) if self._preferred else None,
            "on_request": asked or (bool(present & self._on_request) if self._on_request else None),
        }

    def write_footnotes(self, out: Output, line: PrintedRow, row_id: str) -> None:
        for key, mark in self._on(line):
            if mark not in self._preferred:
                note, where = self._notes.get(mark) or (None, None)
                out.add(
                    "footnotes",
                    row_id=row_id,
                    column_name=None if key.startswith((ATTRIBUTE_PREFIX, MARK)) else main_column(key),
                    mark=mark,
                    note=note,
                    page=where.page if where else line.table.page,
                    line=where.line if where else line.number,
                )
