"""Find the gutter between a table and what only stands beside it: prose, a drawing or another table."""

from collections import Counter
from dataclasses import dataclass
from statistics import median

from clampcat.extract._pdf.ruling import Ruling
from clampcat.extract._pdf.shapes import Line, Phrase
from clampcat.extract._pdf.tracks import Tracks
from clampcat.extract._pdf.wording import is_sentence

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
    top = (header or body)[0].y
    rules = ruling.between(top - 2 * size, body[-1].y + 2 * size)
    # Lines that have both the first and the last column leave only prose or a second table to look for.
    whole = sum(line.x0 < tracks.ends[0] and line.x1 > tracks.starts[-1] for line in body) > 0.9 * len(body)
    for index in sorted(range(len(gaps)), key=lambda index: -gaps[index]):
        start, end = tracks.ends[index], tracks.starts[index + 1]
        crossing = [rule for rule in rules if rule.start < start - size and rule.end > end + size]
        if gaps[index] < _NARROWEST * size or len(crossing) > 2:
            continue
        if whole and gaps[index] < max(gaps) and 0 < index < len(gaps) - 1 and not rules:
            continue
        x = (start + end) / 2
        if sum(phrase.x0 < x < phrase.x1 for line in body for phrase in line.phrases) > len(body) / 8:
            continue
        left = Side(_rows(body, float("-inf"), x), index + 1)
        right = Side(_rows(body, x, float("inf")), len(tracks) - index - 1)
        if not left.rows or not right.rows:
            continue
        others = gaps[:index] + gaps[index + 1 :]
        widest = gaps[index] > 1.2 * max(others, default=0)
        held = len(crossing) > 1 or any(body[0].y - 2 * size < rule.at < body[-1].y for rule in crossing)
        fence = None if crossing else _fence(ruling, body, top, tracks, index)
        if fence is not None and _fenced_off(left, right, fence, size):
            return sum(fence) / 2
        if not held and (_is_prose(left, right) or _is_prose(right, left) or _out_of_step(left, right, body)):
            return x
        if (
            not held
            and widest
            and min(left.columns, right.columns) > 1
            and _two_tables(left, right, header, x)
        ):
            return x
    return None


def _rows(body: list[Line], start: float, end: float) -> dict[int, list[Phrase]]:
    rows = ([phrase for phrase in line.phrases if start < phrase.x0 <= end] for line in body)
    return {number: row for number, row in enumerate(rows) if row}


def _is_prose(side: Side, other: Side) -> bool:
    texts = [" ".join(phrase.text for phrase in row) for row in side.rows.values()]
    if len(texts) < 2 or sum(map(is_sentence, texts)) < 0.6 * len(texts):
        return False
    if sum(phrase.numeric for row in side.rows.values() for phrase in row) > len(texts) / 3:
        return False
    # A table's labels may be long too, but those on a line with figures start afresh.
    shared = [text for number, text in zip(side.rows, texts, strict=True) if number in other.rows]
    widths = [row[-1].x1 - row[0].x0 for row in side.rows.values()]
    flowing = sum(text[0].islower() for text in shared) >= 0.3 * len(shared)
    return flowing and median(widths) > 0.78 * max(widths)


def _out_of_step(left: Side, right: Side, body: list[Line]) -> bool:
    """The two sides do not share their baselines, as the cells of a row would."""
    shared = [
        number
        for number in left.rows.keys() & right.rows.keys()
        if abs(left.rows[number][-1].y - right.rows[number][0].y) < 0.2 * body[number].size
    ]
    fewer, more = sorted((left, right), key=lambda side: len(side.rows))
    if len(fewer.rows) <= 0.15 * len(more.rows) and not any(
        p.numeric and len(p.text) > 1 for row in fewer.rows.values() for p in row
    ):
        return len(shared) < len(fewer.rows)
    if len(shared) > 0.5 * len(fewer.rows):
        return False
    # Merged cells are out of step as well, but each is centred on rows of the other side.
    heights = [row[0].y for row in more.rows.values()]
    middles = heights + [(upper + lower) / 2 for upper, lower in zip(heights, heights[1:], strict=False)]
    near = 0.15 * body[0].size
    centred = sum(any(abs(row[0].y - y) < near for y in middles) for row in fewer.rows.values())
    return centred < 0.8 * len(fewer.rows) or (len(fewer.rows) > 0.7 * len(more.rows) and fewer.columns > 1)


def _fence(
    ruling: Ruling, body: list[Line], top: float, tracks: Tracks, index: int
) -> tuple[float, float] | None:
    """Where a stack of rules that run along one whole side ends in this channel: the free space after it."""
    size = body[0].size
    start, end = tracks.ends[index], tracks.starts[index + 1]
    rules = ruling.between(top - 2 * size, body[-1].y + 2 * size)
    left = [r.end for r in rules if index and r.start < tracks.ends[0] and tracks.starts[index] < r.end < end]
    right = [
        r.start
        for r in rules
        if index + 2 < len(tracks) and r.end > tracks.starts[-1] and start < r.start < tracks.ends[index + 1]
    ]
    if max(len(left), len(right)) < 2:
        return None
    return max([start, *left]), min([end, *right])


def _fenced_off(left: Side, right: Side, fence: tuple[float, float], size: float) -> bool:
    shared = len(left.rows.keys() & right.rows.keys())
    in_step = shared >= 0.9 * max(len(left.rows), len(right.rows))
    if min(left.columns, right.columns) == 1:
        return shared < 0.7 * min(len(left.rows), len(right.rows)) or (right.columns == 1 and not in_step)
    return fence[1] - fence[0] > (1.2 if in_step else 0.5) * size


def _two_tables(left: Side, right: Side, header: list[Line], x: float) -> bool:
    """They differ in length, or the labels start again."""
    ends = max(left.rows), max(right.rows)
    starts = min(left.rows), min(right.rows)
    dense = all(len(side.rows) > 0.8 * (max(side.rows) - min(side.rows) + 1) for side in (left, right))
    if dense and abs(ends[0] - ends[1]) + abs(starts[0] - starts[1]) >= 2:
        return True
    again: Counter[bool] = Counter()
    for line in header:
        after = next((phrase for phrase in line.phrases if phrase.x0 > x), None)
        if after is not None and line.x0 < x and len(line.phrases) >= left.columns + 1:
            again[after.text == line.phrases[0].text] += 1
    return again[True] > 0 and not again[False]
