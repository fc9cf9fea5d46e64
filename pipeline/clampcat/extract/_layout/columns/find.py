"""Take a table's columns from its vertical rules and from the white space in its body."""

from bisect import bisect_left
from collections import Counter
from dataclasses import dataclass

from clampcat.extract._layout.columns.split_tight import open_narrow_channels
from clampcat.extract._layout.columns.tabbed import join_tabbed
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase, Rows
from clampcat.extract._layout.text_forms import is_enumerator


@dataclass(slots=True)
class Columns:
    tracks: Tracks
    walls: list[float | None]  # between each column and the next: a vertical rule's x, if any row has one
    borders: list[float]  # the same places: the wall, or a guess at where the cells meet
    flush: int  # 1 if the figures are set flush right, -1 if flush left, else 0


def find_columns(header: list[Line], body: list[Line], ruling: Ruling, framed: bool) -> Columns:
    walls = _walls(header, body, ruling, framed)
    tracks = Tracks()
    between: list[float | None] = []
    slots = zip(_by_slot(header, walls), _by_slot(body, walls), strict=True)
    for slot, (labels, rows) in enumerate(slots):
        part = _tracks_of(labels, rows, strict=framed and len(walls) > 1) if labels or rows else Tracks()
        if part:
            between += [walls[slot - 1]] if tracks else []
            between += [None] * (len(part) - 1)
            tracks.starts += part.starts
            tracks.ends += part.ends
    flush = _flush_side(tracks, body) if None in between else 0
    guesses = _guess_borders(tracks, flush)
    borders = [guess if wall is None else wall for wall, guess in zip(between, guesses, strict=True)]
    return Columns(tracks, between, borders, flush)


def _flush_side(tracks: Tracks, body: list[Line]) -> int:
    votes = 0
    for line in body[:: max(len(body) // 6, 1)]:
        for phrase in line.phrases:
            first, last = tracks.under(phrase.x0, phrase.x1)
            if first == last:
                left, right = phrase.x0 - tracks.starts[first], tracks.ends[first] - phrase.x1
                votes += (right < 0.3 < 1 < left) - (left < 0.3 < 1 < right)
    return (votes > 1) - (votes < -1)


def _guess_borders(tracks: Tracks, flush: int) -> list[float]:
    """Figures that are set flush stand close to their cell's border, however wide the channel is."""
    channels = list(zip(tracks.ends, tracks.starts[1:], strict=False))
    if not flush:
        return [(end + start) / 2 for end, start in channels]
    padding = min(start - end for end, start in channels) / 2
    return [end + padding if flush > 0 else start - padding for end, start in channels]


def body_tracks(rows: Rows) -> Tracks:
    """The fullest rows come first, so that a text across several columns cannot join them."""
    tracks = Tracks()
    for row in sorted(rows, key=len, reverse=True):
        tracks.add(row)
    return tracks


def _walls(header: list[Line], body: list[Line], ruling: Ruling, framed: bool) -> list[float]:
    lines = header + body
    heights = [line.y for line in lines]
    passed: Counter[float] = Counter()
    for rule in ruling.verticals:
        if rule.drawn:
            passed[rule.at] += bisect_left(heights, rule.end) - bisect_left(heights, rule.start)
    walls = [at for at, count in passed.items() if count >= (1 if framed else len(lines) / 3)]
    return sorted(at for at in walls if passed[at] > len(header) or not _splits_figures(at, body))


def _splits_figures(x: float, body: list[Line]) -> bool:
    """Would a rule here run through the figures of most rows? The stem of a drawn letter may."""
    struck = sum(
        any(p.numeric and len(p.words) == 1 and p.x0 < x < p.x1 for p in line.phrases) for line in body
    )
    return 2 * struck > len(body)


def _by_slot(lines: list[Line], walls: list[float]) -> list[Rows]:
    """For each space between walls, the rows of phrases that lie wholly in it."""
    if not walls:
        return [[line.phrases for line in lines]]
    slots: list[Rows] = [[] for _ in range(len(walls) + 1)]
    for line in lines:
        last = -1
        for phrase in line.phrases:
            slot = bisect_left(walls, phrase.x0 + 1)
            if slot == len(walls) or phrase.x1 - 1.5 <= walls[slot]:
                if slot != last:
                    slots[last := slot].append([])
                slots[slot][-1].append(phrase)
    return slots


def _tracks_of(labels: Rows, rows: Rows, strict: bool) -> Tracks:
    """`strict`: between the rules of a grid, it takes most rows to make a further column."""
    if not rows:
        phrases = [phrase for row in labels for phrase in row]
        return Tracks([min(phrase.x0 for phrase in phrases)], [max(phrase.x1 for phrase in phrases)])
    tracks = body_tracks(rows)
    if len(tracks) > 1:
        _join_false_channels(tracks, labels, rows, strict)
        join_tabbed(tracks, labels, rows)
    if not strict or any(len(row) > 1 for row in labels):
        open_narrow_channels(tracks, labels, rows)
    if not strict:
        _add_empty_columns(tracks, labels)
    return tracks


def _join_false_channels(tracks: Tracks, labels: Rows, rows: Rows, strict: bool) -> None:
    if not strict and all(_labelled_apart(tracks, index, labels) for index in range(len(tracks) - 1)):
        return
    filled: list[dict[int, Phrase]] = [{} for _ in range(len(tracks))]
    bridged, cut = [0] * len(tracks), [0] * len(tracks)
    for number, row in enumerate(rows):
        for phrase in row:
            first, last = tracks.under(phrase.x0, phrase.x1)
            if first == last:
                filled[first][number] = phrase
                continue
            parts = tracks.cut(phrase)
            if len(parts) > 1 and phrase.numeric:
                for index in range(first, last):
                    cut[index] += 1
            for part in parts:
                first, last = tracks.under(part.x0, part.x1)
                if first == last:
                    filled[first][number] = part
                for index in range(first, last):
                    bridged[index] += 1
    for index in reversed(range(len(tracks) - 1)):
        apart = _labelled_apart(tracks, index, labels)
        if apart and not strict:
            continue
        left, right = filled[index], filled[index + 1]
        both = left.keys() & right.keys()
        figures = sum(left[row].numeric and right[row].numeric for row in both)
        if apart and (figures or len(both) >= min(3, len(rows))):
            continue
        gap = (tracks.starts[index + 1] - tracks.ends[index]) / rows[0][0].size
        listed = all(is_enumerator(phrase.text) and not phrase.text[-1].isdigit() for phrase in left.values())
        if strict:
            coded = len(both) == len(rows) and all(
                any(map(str.isdigit, side[n].text)) for side in (left, right) for n in both
            )
            false = (len(both) < max(3, 0.6 * len(rows)) and not coded) or listed or (gap < 1 and not figures)
        elif cut[index] > 4 * (len(both) - cut[index]):  # one odd row must not part the numbers of all others
            false = True
        elif both:
            false = bridged[index] >= len(both) > 2 * figures or (listed and index == 0 and gap < 2.5)
        else:
            numeric = all(phrase.numeric for side in (left, right) for phrase in side.values())
            false = gap < (0.3 if numeric else 1) or (bridged[index] > 0 and not numeric)
        if false:
            tracks.join(index)
            filled[index] = right | left


def _labelled_apart(tracks: Tracks, index: int, labels: Rows) -> bool:
    """Does a header line have one label for this track and another for the next?"""
    left, right = (index, index), (index + 1, index + 1)
    for row in labels:
        near = [p for p in row if p.x1 > tracks.starts[index] and p.x0 < tracks.ends[index + 1]]
        places = [tracks.under(phrase.x0, phrase.x1) for phrase in near]
        if left in places and right in places:
            return True
    return False


def _add_empty_columns(tracks: Tracks, labels: Rows) -> None:
    """A label between those of two neighbouring columns has a column of its own."""
    for row in reversed(labels):
        places = [tracks.under_label(phrase) for phrase in row]
        taken = {first for first, last in places if first == last} | {-1, len(tracks)}
        lone = [
            phrase
            for phrase, (first, last) in zip(row, places, strict=True)
            if first > last and first in taken and last in taken
        ]
        # The last word of a justified label stands apart too, but under or over the rest of it.
        shared = [p for other in labels if other is not row for p in other if _is_on_track(p, tracks)]
        tracks.add(
            p
            for p in lone
            if not any(other.x0 < p.x1 + p.size and p.x0 - p.size < other.x1 for other in shared)
        )


def _is_on_track(phrase: Phrase, tracks: Tracks) -> bool:
    first, last = tracks.under(phrase.x0, phrase.x1)
    return first == last
