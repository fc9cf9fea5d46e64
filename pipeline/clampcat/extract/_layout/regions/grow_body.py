"""Grow a table's body from one of its lines, downwards and upwards."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from clampcat.extract._layout.columns.body_start import count_values, holds_values
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.geometry import misalignment
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.text_forms import (
    continues,
    has_digit,
    is_caption,
    is_code,
    is_no_value,
    is_tag,
    is_word,
)
from clampcat.extract._layout.tolerances import TOL

_ACROSS_LINES = 2  # the most between two rows that run across the columns, such as a section's label
_WRAPPED_LINES = 7  # the most of any kind between two rows
# Of a gap to the pitch of the rows so far.
_REGULAR_RATIO = 1.25
_LONE_FIGURE_RATIO = 1.4  # the most for a line of one figure
_LOOSE_RATIO = 1.6  # the most, where the rows are further apart than `TOL.row_gap`
_SET_OFF_RATIO = 2.5  # beyond it, a row must line up with the columns
_BRIDGE_SHARE = 0.25  # of a row's phrases, which may run across columns
_IN_COLUMN_EM = 0.6  # from a cell to the side or middle of its column
_FITTING_SHARE = 0.7  # of a line's phrases, which stand so if it has the same columns
_CODED_SHARE = 0.8  # of the cells in a row of codes, which have a digit
_LABEL_REACH_EM = 3  # to the right of the last column, where a label of the table may start


@dataclass(slots=True)
class _Growth:
    start: Line
    last: Line  # the row found last
    tracks: Tracks
    numeric: bool  # a table of figures, not of words
    rows: list[Line] = field(default_factory=list)
    pending: list[Line] = field(default_factory=list)  # the lines since; they belong if a row follows
    across: int = 0  # how many of those bridge columns
    pitch: float = 0  # of the rows, once there are two

    def is_regular(self, gap: float) -> bool:
        return not self.pending and gap <= _REGULAR_RATIO * (self.pitch or gap)

    def take(self, row: Line, gap: float) -> None:
        """Add the row, with the lines that were pending before it."""
        tracks, size = self.tracks, min(row.size, self.start.size)
        left, right = tracks.starts[0], tracks.ends[-1]
        tracks.add(row.phrases)
        if self.pending:
            tracks.add(p for other in self.pending for p in other.phrases if p.x1 < left or p.x0 > right)
        self.rows += [*self.pending, row]
        self.pitch = max(((self.pitch or gap) + gap) / 2, size)
        self.last, self.pending, self.across = row, [], 0


def grow_body(
    start: Line, others: Iterable[Line], tracks: Tracks, ruling: Ruling, numeric: bool
) -> list[Line]:
    """The run of `others`, which lead away from `start`, that goes on with the same columns.

    `tracks` grow with it. `numeric` says whether the rows are to hold figures or words.
    """
    growth = _Growth(start, start, tracks, numeric)
    for line in others:
        if not _advance(growth, line):
            break
    if growth.pending and growth.pending[0].y > growth.last.y:
        return growth.rows + _tail(growth, ruling)
    return growth.rows


def _advance(growth: _Growth, line: Line) -> bool:
    """Take the line as a row or keep it pending, and say whether the table may go on."""
    gap = abs(line.y - (growth.pending[-1] if growth.pending else growth.last).y)
    widest = max(TOL.row_gap * min(line.size, growth.start.size), _LOOSE_RATIO * growth.pitch)
    if gap > widest or is_caption(line.phrases[0].text):
        return False
    bridges = growth.tracks.bridges(line.phrases)
    if _is_row(growth, line, gap, bridges):
        set_off = growth.across or gap > _SET_OFF_RATIO * (growth.pitch or gap)
        if set_off and not _same_columns(line, growth.tracks):
            return False
        growth.take(line, gap)
        return True
    if growth.numeric and _is_header(growth, line, gap):
        return False
    growth.across += bridges > 0
    growth.pending.append(line)
    return (
        growth.across <= _ACROSS_LINES
        and len(growth.pending) <= _WRAPPED_LINES
        and not _is_title(growth, line)
    )


def _is_title(growth: _Growth, line: Line) -> bool:
    """Is it in large type, and neither turned nor to the right of the table, like a tab in the margin?"""
    large = line.size > TOL.title_size * growth.start.size
    return large and line.x0 < growth.tracks.ends[-1] and line.phrases[0].words[0].upright


def _is_row(growth: _Growth, line: Line, gap: float, bridges: int) -> bool:
    tracks = growth.tracks
    if _has_row_form(growth, line, gap, bridges) and not _is_footer(line, growth.start, tracks):
        return True
    if bridges or not growth.numeric:
        return False
    return _is_row_of_codes(line, tracks) or (growth.is_regular(gap) and _is_row_of_words(line, tracks))


def _has_row_form(growth: _Growth, line: Line, gap: float, bridges: int) -> bool:
    count = len(line.phrases)
    if not growth.numeric:
        return count > 1 and not bridges
    if count == 1:  # a merged cell between two rows; in the first column it could be a page number
        close = gap <= _LONE_FIGURE_RATIO * (growth.pitch or TOL.leading * min(line.size, growth.start.size))
        return close and line.figures > 0 and bool(growth.tracks.column_of(line.phrases[0]))
    return bridges < _BRIDGE_SHARE * count and (holds_values(line) or 2 * count_values(line) > count)


def _is_footer(line: Line, start: Line, tracks: Tracks) -> bool:
    """Does it have few figures, some words, and other columns?"""
    if 2 * line.figures >= start.figures:
        return False
    return any(is_word(p.text) and p.text[:2].isalpha() for p in line.phrases) and not _same_columns(
        line, tracks
    )


def _same_columns(line: Line, tracks: Tracks) -> bool:
    """Do most of its phrases stand flush with a column, or in its middle?"""
    fitting = 0
    for phrase in line.phrases:
        if (index := tracks.column_of(phrase)) is not None:
            offset = misalignment(phrase.x0, phrase.x1, tracks.starts[index], tracks.ends[index])
            fitting += index == 0 or offset < _IN_COLUMN_EM * line.size
    return fitting >= _FITTING_SHARE * len(line.phrases)


def _is_row_of_words(line: Line, tracks: Tracks) -> bool:
    """Is it a label, then codes or the same few words in each column, as a transposed table has them?"""
    label, *texts = (phrase.text for phrase in line.phrases)
    if len(line.phrases) != len(tracks) or len(texts) < 2 or not is_word(label):
        return False
    coded = sum(map(has_digit, texts)) >= _CODED_SHARE * len(texts)
    return coded or (len(set(texts)) <= 2 < len(texts) - 1 and label not in texts)


def _is_row_of_codes(line: Line, tracks: Tracks) -> bool:
    """Is it mostly codes of one kind, some twice running? A header may have such codes, but each once."""
    codes = [phrase.text for phrase in line.phrases if is_code(phrase.text)]
    if 2 * len(codes) < len(line.phrases) or len({code[0] for code in codes}) > 1:
        return False
    return any(left == right for left, right in pairwise(codes)) and _same_columns(line, tracks)


def _is_header(growth: _Growth, line: Line, gap: float) -> bool:
    """Do words stand in the place of a row's figures: half of them, or two after a title or a wider gap?"""
    if len(line.phrases) < 2:
        return False
    tracks, row = growth.tracks, growth.start if growth.start.figures else growth.last
    own = _labels(line.phrases, row, tracks)
    if not growth.is_regular(gap) and sum(not is_tag(label.text) for label in own) > 1:
        return True
    earlier = _labels([phrase for other in growth.pending for phrase in other.phrases], row, tracks)
    return len(own) + len(earlier) >= max(min(2, len(tracks) - 1), row.figures / 2)


def _labels(phrases: list[Phrase], row: Line, tracks: Tracks) -> list[Phrase]:
    """The words among these phrases, without those in the columns where the row has words too."""
    worded = {0} | {tracks.under(phrase.x0, phrase.x1)[0] for phrase in row.phrases if not phrase.numeric}
    return [
        phrase
        for phrase in phrases
        if not (phrase.numeric or is_no_value(phrase.text))
        and phrase.x0 < tracks.ends[-1] + _LABEL_REACH_EM * row.size
        and phrase.x1 > tracks.starts[0]
        and tracks.column_of(phrase) not in worded
    ]


def _tail(growth: _Growth, ruling: Ruling) -> list[Line]:
    """The lines after the last row of figures that still belong to the table."""
    tracks, last, tail = growth.tracks, growth.last, []
    for line in growth.pending:
        gap = line.y - last.y
        full = len(line.phrases) == len(tracks) and gap <= _REGULAR_RATIO * (growth.pitch or gap)
        if tracks.bridges(line.phrases) or not _same_columns(line, tracks):
            break
        if not (full or _is_wrapped(line, last, ruling)):
            break
        tail.append(last := line)
    return tail


def _is_wrapped(line: Line, last: Line, ruling: Ruling) -> bool:
    """Does the line go on with a text of the last one? A footnote does not."""
    first = line.phrases[0]
    if (
        line.y - last.y >= TOL.leading * line.size
        or first.words[0].prefix
        or ruling.parts(last.y, line.y, first.centre)
    ):
        return False
    above = next((phrase for phrase in last.phrases if phrase.x0 < first.x1 and first.x0 < phrase.x1), None)
    return above is None or (not above.numeric and continues(above.text, first.text))
