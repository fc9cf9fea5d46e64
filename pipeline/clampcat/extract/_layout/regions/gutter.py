"""Find the gutter between a table and what only stands beside it: prose, a drawing or another table."""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.ruling import Ruling, Segment
from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.text_forms import is_caption, is_sentence
from clampcat.extract._layout.tolerances import TOL

_NARROWEST = 0.8  # font sizes


@dataclass(slots=True)
class Side:
    rows: dict[int, list[Phrase]]  # by line
    columns: int


def find_gutter(body: list[Line], header: list[Line], tracks: Tracks, ruling: Ruling) -> float | None:
    if len(body) < 3:
        return None
    size = body[0].size
    gaps = [start - end for end, start in zip(tracks.ends, tracks.starts[1:], strict=False)]
    rules = ruling.between((header or body)[0].y - 2 * size, body[-1].y + 2 * size)
    # Where every line has both the first and the last column, only those or the widest gap can be foreign.
    whole = sum(line.x0 < tracks.ends[0] and line.x1 > tracks.starts[-1] for line in body) > 0.9 * len(body)
    for index in sorted(range(len(gaps)), key=lambda index: -gaps[index]):
        start, end = tracks.ends[index], tracks.starts[index + 1]
        if gaps[index] < _NARROWEST * size:
            break
        crossing = [rule for rule in rules if rule.start < start and rule.end > end]
        if len(crossing) > 1 or any(body[0].y - 2 * size < rule.at < body[-1].y for rule in crossing):
            continue
        fence = None if crossing else _fence(rules, tracks, index)
        if whole and gaps[index] < max(gaps) and 0 < index < len(gaps) - 1 and fence is None:
            continue
        x = _free_middle(start, end, header, rules)
        left = Side(_rows(body, float("-inf"), x), index + 1)
        right = Side(_rows(body, x, float("inf")), len(tracks) - index - 1)
        bridges = sum(phrase.x1 > x for row in left.rows.values() for phrase in row)
        if not left.rows or not right.rows or bridges > len(body) / 8:
            continue
        wide = gaps[index] > 1.3 * median(gaps) or len(gaps) < 3
        runner_up = max(gaps[:index] + gaps[index + 1 :], default=0)
        widest, far = gaps[index] > 1.2 * runner_up, gaps[index] > 1.5 * runner_up
        if (
            (fence is not None and _fenced_off(left, right, fence / size))
            or any(_is_stray(a, b, header, x) or _is_prose(a, b) for a, b in ((left, right), (right, left)))
            or (
                _out_of_step(left, right, size) and (wide or not (_has_figures(left) and _has_figures(right)))
            )
            or (widest and min(left.columns, right.columns) > 1 and _two_tables(left, right, header, x))
            or (far and min(left.columns, right.columns) > 1 and _headed_apart(header, x, size))
        ):
            return x
    return None


def _free_middle(start: float, end: float, header: list[Line], rules: list[Segment]) -> float:
    """Labels and rules reach further into a channel than the figures do."""
    spans = [(p.x0, p.x1) for line in header for p in line.phrases] + [(r.start, r.end) for r in rules]
    left = max([start] + [x1 for x0, x1 in spans if x0 < start < x1 < end])
    right = min([end] + [x0 for x0, x1 in spans if start < x0 < end < x1])
    return (left + right) / 2


def _rows(body: list[Line], start: float, end: float) -> dict[int, list[Phrase]]:
    rows = ([phrase for phrase in line.phrases if start < phrase.x0 <= end] for line in body)
    return {number: row for number, row in enumerate(rows) if row}


def _is_prose(side: Side, other: Side) -> bool:
    texts = [" ".join(phrase.text for phrase in row) for row in side.rows.values()]
    if len(texts) < 2 or sum(map(is_sentence, texts)) < 0.6 * len(texts):
        return False
    if _has_figures(side):
        return False
    # A table's labels may be long too, but those on a line with figures start afresh.
    shared = [text for number, text in zip(side.rows, texts, strict=True) if number in other.rows]
    widths = [row[-1].x1 - row[0].x0 for row in side.rows.values()]
    flowing = sum(text[0].islower() for text in shared) >= 0.3 * len(shared)
    return flowing and median(widths) > 0.78 * max(widths)


def _is_stray(side: Side, other: Side, header: list[Line], x: float) -> bool:
    """A few words without a label over them, such as the letters of a drawing."""
    phrases = [phrase for row in side.rows.values() for phrase in row]
    labels = [p for line in header for p in line.phrases if (p.x0 < x) == (phrases[0].x0 < x)]
    if len(phrases) > max(0.4 * side.columns * len(other.rows), 2) or not any(
        p.text[-1].isalnum() for p in phrases
    ):
        return False
    if any(len(label.text) > 3 for label in labels) or other.columns < 2:
        return False
    in_step = all(
        n in other.rows and abs(row[0].y - other.rows[n][0].y) < 0.3 for n, row in side.rows.items()
    )
    if 2 * sum(phrase.numeric for phrase in phrases) > len(phrases):
        return bool(header) and not labels and not in_step
    return all(len(phrase.text) <= 4 for phrase in phrases) and not (in_step and len(side.rows) > 2)


def _out_of_step(left: Side, right: Side, size: float) -> bool:
    """The two sides do not share their baselines, as the cells of a row would."""
    shared = sum(
        abs(left.rows[number][-1].y - right.rows[number][0].y) < 0.15 * size
        for number in left.rows.keys() & right.rows.keys()
    )
    fewer, more = sorted((left, right), key=lambda side: len(side.rows))
    if len(fewer.rows) < 3 or shared > 0.4 * len(fewer.rows):
        return False
    # Merged cells are out of step as well, but they stand at least two rows apart.
    wrapped = any(side.columns == 1 and not _has_figures(side) for side in (left, right))
    return _pitch(fewer) < 1.5 * _pitch(more) and not (wrapped and shared)


def _pitch(side: Side) -> float:
    return median(lower[0].y - upper[0].y for upper, lower in pairwise(side.rows.values()))


def _has_figures(side: Side) -> bool:
    return 3 * sum(phrase.numeric for row in side.rows.values() for phrase in row) > len(side.rows)


def _fence(rules: list[Segment], tracks: Tracks, index: int) -> float | None:
    """If several rules run along one whole side and end in this channel, the free width beyond them."""
    start, end = tracks.ends[index], tracks.starts[index + 1]
    left = [r.end for r in rules if index and r.start < tracks.ends[0] and tracks.starts[index] < r.end < end]
    right = [
        r.start
        for r in rules
        if index + 2 < len(tracks) and r.end > tracks.starts[-1] and start < r.start < tracks.ends[index + 1]
    ]
    return min([end, *right]) - max([start, *left]) if max(len(left), len(right)) > 1 else None


def _fenced_off(left: Side, right: Side, width: float) -> bool:
    """`width` is in font sizes. Rules may also stop short of the row labels, or of merged cells."""
    shared = len(left.rows.keys() & right.rows.keys())
    if min(left.columns, right.columns) == 1:
        return shared < 0.7 * min(len(left.rows), len(right.rows)) and not (
            _has_figures(left) and _has_figures(right)
        )
    fewer, more = sorted((left, right), key=lambda side: len(side.rows))
    merged = len(fewer.rows) > 1 and _pitch(fewer) > 1.7 * _pitch(more) and width < 1.5
    return not merged and width > (1.2 if shared >= 0.9 * len(more.rows) else 0.5)


def _headed_apart(header: list[Line], x: float, size: float) -> bool:
    """Each side has a title of its own, or the right one has a column with the label of the first."""
    for line in header:
        left, right = ([p for p in line.phrases if (p.x0 > x) == side] for side in (False, True))
        if len(left) == len(right) == 1 and all(_is_title(phrase, size) for phrase in line.phrases):
            return True
    labels = next((line for line in header if len(line.phrases) > 3), None)
    if labels is None or labels.x0 > x:
        return False
    key, *others = labels.phrases
    if any(other.y < labels.y and other.x0 < key.x1 for other in header):  # it may be a unit
        return False
    return [phrase.x0 > x for phrase in others if phrase.text == key.text] == [True]


def _is_title(phrase: Phrase, size: float) -> bool:
    return is_caption(phrase.text) or phrase.size > TOL.heading_size * size


def _two_tables(left: Side, right: Side, header: list[Line], x: float) -> bool:
    """They differ in length, or the labels start again."""
    ends = max(left.rows), max(right.rows)
    starts = min(left.rows), min(right.rows)
    dense = all(len(side.rows) > 0.8 * (max(side.rows) - min(side.rows) + 1) for side in (left, right))
    shorter = min(left, right, key=lambda side: len(side.rows))
    centred = abs(ends[0] + starts[0] - ends[1] - starts[1]) < 2
    if (
        dense
        and not centred
        and len(shorter.rows) > 1
        and abs(ends[0] - ends[1]) + abs(starts[0] - starts[1]) >= 2
    ):
        return True
    again: Counter[bool] = Counter()
    for line in header:
        after = next((phrase for phrase in line.phrases if phrase.x0 > x), None)
        if after is not None and line.x0 < x and len(line.phrases) >= left.columns + 1:
            again[after.text == line.phrases[0].text] += 1
    return again[True] > 0 and not again[False]
