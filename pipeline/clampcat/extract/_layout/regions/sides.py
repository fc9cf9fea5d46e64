"""Tell from the text on the two sides of a channel whether they belong to one table."""

from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.text_forms import is_caption, is_sentence, is_word
from clampcat.extract._layout.tolerances import TOL

_FIGURE_SHARE = 0.33  # of a side's rows: with more figures than that, it is no text
_FLOWING_SHARE = 0.3  # of the lines of prose, which start with a small letter
_FULL_LINE_SHARE = 0.78  # of the longest line of prose, which the usual one reaches
_STRAY_SHARE = 0.4  # of a side's cells, the most that stray words fill
_STRAY_CHARS = 4  # the most in a drawing's letters, such as "ØD12"
_OTHER_SIZE_RATIO = 1.1  # between the type of a table and that of callouts or a title, at least
_IN_STEP_SHARE = 0.4  # of a side's rows: if more share a baseline with the other side, the two are in step
_STEP_ROWS = 3  # the fewest that show a side to be out of step
_MERGED_PITCH_RATIO = 1.5  # of merged cells to the rows beside them, at least
_SHARED_LINES_SHARE = 0.7  # of its lines, which a column of row labels shares with its table
_FENCE_EM = 0.5  # the least between the rules of two tables
_LEVEL_FENCE_EM = 1.2  # the same where their rows are level, like those of one table with gaps in its rules
_DENSE_SHARE = 0.8  # of the lines from its first to its last, which a table of its own fills
_HEADER_LABELS = 4  # the fewest in a line that could label two tables


@dataclass(slots=True)
class Side:
    rows: dict[int, list[Phrase]]  # by line
    columns: int
    size: float  # of the table's font

    def phrases(self) -> list[Phrase]:
        return [phrase for row in self.rows.values() for phrase in row]

    def has_figures(self) -> bool:
        return sum(phrase.numeric for phrase in self.phrases()) > _FIGURE_SHARE * len(self.rows)

    def pitch(self) -> float:
        return median(lower[0].y - upper[0].y for upper, lower in pairwise(self.rows.values()))

    def level_with(self, other: "Side") -> int:
        """How many of its rows share their baseline with a row of the other side."""
        slack, rows = TOL.same_baseline * self.size, other.rows
        return sum(n in rows and abs(row[0].y - rows[n][0].y) < slack for n, row in self.rows.items())


def side_of(body: list[Line], start: float, end: float, columns: int) -> Side:
    """The phrases that start in this range."""
    rows = ([phrase for phrase in line.phrases if start < phrase.x0 <= end] for line in body)
    return Side({number: row for number, row in enumerate(rows) if row}, columns, body[0].size)


def is_prose(side: Side, other: Side) -> bool:
    """Is it running text? A table's labels may be long too, but those on a line with figures start afresh."""
    if len(side.rows) < 2 or side.has_figures():
        return False
    texts = {number: " ".join(phrase.text for phrase in row) for number, row in side.rows.items()}
    shared = [text for number, text in texts.items() if number in other.rows]
    widths = [row[-1].x1 - row[0].x0 for row in side.rows.values()]
    return (
        sum(map(is_sentence, texts.values())) >= TOL.most * len(texts)
        and sum(text[0].islower() for text in shared) >= _FLOWING_SHARE * len(shared)
        and median(widths) > _FULL_LINE_SHARE * max(widths)
    )


def is_stray(side: Side, other: Side, header: list[Line], x: float) -> bool:
    """Is it a few words without a label over them, such as the letters or callouts of a drawing?"""
    if other.columns < 2 or sum(map(len, side.rows.values())) > max(
        _STRAY_SHARE * side.columns * len(other.rows), 2
    ):
        return False
    phrases = side.phrases()
    labels = [p.text for line in header for p in line.phrases if (p.x0 < x) == (phrases[0].x0 < x)]
    return not any(map(is_word, labels)) and _are_lettering(
        side, other, unlabelled=bool(header) and not labels
    )


def _are_lettering(side: Side, other: Side, unlabelled: bool) -> bool:
    """`unlabelled`: the table has a header, and it has nothing over this side."""
    phrases = side.phrases()
    if not any(phrase.text[-1].isalnum() for phrase in phrases):
        return False
    in_step = side.level_with(other) == len(side.rows) > 2
    if in_step:
        return False
    if 2 * sum(phrase.numeric for phrase in phrases) > len(phrases):
        return unlabelled and side.level_with(other) < len(side.rows)
    size = median(phrase.size for phrase in other.phrases())
    return all(_is_lettering(phrase, size) for phrase in phrases)


def _is_lettering(phrase: Phrase, size: float) -> bool:
    """Is it short, turned, or in another type than the table's `size`?"""
    unlike = max(phrase.size, size) > _OTHER_SIZE_RATIO * min(phrase.size, size)
    return unlike or len(phrase.text) <= _STRAY_CHARS or not phrase.words[0].upright


def is_out_of_step(left: Side, right: Side) -> bool:
    """Do the two sides not share their baselines, as the cells of a row would?"""
    fewer, more = sorted((left, right), key=lambda side: len(side.rows))
    level = fewer.level_with(more)
    if len(fewer.rows) < _STEP_ROWS or level > _IN_STEP_SHARE * len(fewer.rows):
        return False
    wrapped = level > 0 and any(side.columns == 1 and not side.has_figures() for side in (left, right))
    return not wrapped and not _are_merged(fewer, more)


def _are_merged(fewer: Side, more: Side) -> bool:
    """Could the side with fewer rows be merged cells? They are out of step too, but further apart."""
    return len(fewer.rows) > 1 and fewer.pitch() >= _MERGED_PITCH_RATIO * more.pitch()


def is_fenced_off(left: Side, right: Side, width: float, both: bool) -> bool:
    """Do rules that leave `width` free part the sides? They may also stop short of labels or merged cells.

    `both`: each side has rules of its own.
    """
    fewer, more = sorted((left, right), key=lambda side: len(side.rows))
    shared = len(left.rows.keys() & right.rows.keys())
    wide = width > _LEVEL_FENCE_EM * left.size
    if min(left.columns, right.columns) == 1:
        return (both and wide) or shared < _SHARED_LINES_SHARE * len(fewer.rows)
    if wide or _are_merged(fewer, more):
        return wide
    return shared < TOL.nearly_all * len(more.rows) and width > _FENCE_EM * left.size


def are_two_tables(left: Side, right: Side, header: list[Line], x: float) -> bool:
    """Do the sides differ in length, or do the labels start again?"""
    if _differ_in_length(left, right):
        return True
    again = [
        next(phrase.text for phrase in line.phrases if phrase.x0 > x) == line.phrases[0].text
        for line in header
        if line.x0 < x < line.phrases[-1].x0 and len(line.phrases) > left.columns
    ]
    return bool(again) and all(again)


def _differ_in_length(left: Side, right: Side) -> bool:
    """Is each a block of rows without gaps, and the shorter not centred on the longer like a merged cell?"""
    spans = [(min(side.rows), max(side.rows), len(side.rows)) for side in (left, right)]
    dense = all(count > max(1, _DENSE_SHARE * (last - first + 1)) for first, last, count in spans)
    return dense and abs(sum(spans[0][:2]) - sum(spans[1][:2])) >= 2


def is_headed_apart(header: list[Line], x: float, size: float) -> bool:
    """Has each side a title of its own, or the right one a column with the label of the first?"""
    return any(_has_two_titles(line, x, size) for line in header) or _repeats_key(header, x)


def _has_two_titles(line: Line, x: float, size: float) -> bool:
    titles = all(is_caption(p.text) or p.size > TOL.heading_size * size for p in line.phrases)
    return titles and [phrase.x0 > x for phrase in line.phrases] == [False, True]


def _repeats_key(header: list[Line], x: float) -> bool:
    labels = next((line for line in header if len(line.phrases) >= _HEADER_LABELS), None)
    if labels is None:
        return False
    key, *others = labels.phrases
    if any(other.y < labels.y and other.x0 < key.x1 for other in header):  # it may be a unit
        return False
    return [phrase.x0 > x for phrase in others if phrase.text == key.text] == [True]
