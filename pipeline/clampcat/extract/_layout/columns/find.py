"""Take a table's columns from its vertical rules and from the white space in its body."""

from bisect import bisect_left
from collections import Counter
from dataclasses import dataclass
from math import inf

from clampcat.extract._layout.columns.false_channels import join_false_channels
from clampcat.extract._layout.columns.split_tight import open_narrow_channels
from clampcat.extract._layout.columns.tabbed import join_tabbed
from clampcat.extract._layout.columns.tracks import Tracks, body_tracks
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase, Rows
from clampcat.extract._layout.tolerances import TOL

_WALL_SHARE = 0.33  # of the lines of a table without a grid, which a vertical must pass to part columns
_SAMPLE_ROWS = 6  # which are enough to tell the side
_FLUSH_PT = 0.3  # from a figure to the side of its column that it is set flush with
_RAGGED_PT = 1  # from such a figure to the other side, if it is to tell


@dataclass(slots=True)
class GridColumns:
    tracks: Tracks
    walls: list[float | None]  # between each column and the next: a vertical rule's x, if any row has one
    borders: list[float]  # the same places: the wall, or a guess at where the cells meet
    flush: int  # 1 if the figures are set flush right, -1 if flush left, else 0


def find_columns(header: list[Line], body: list[Line], ruling: Ruling, framed: bool) -> GridColumns:
    """The columns in each space between vertical rules, from left to right."""
    walls = _walls(header, body, ruling, framed)
    tracks = Tracks()
    between: list[float | None] = []
    slots = zip(_by_slot(header, walls), _by_slot(body, walls), strict=True)
    for slot, (labels, rows) in enumerate(slots):
        if labels or rows:
            part = _tracks_of(labels, rows, in_grid=framed and len(walls) > 1)
            between += [walls[slot - 1]] if tracks else []
            between += [None] * (len(part) - 1)
            tracks.starts += part.starts
            tracks.ends += part.ends
    if walls and not tracks:  # the rules run through all of the text
        return find_columns(header, body, Ruling(ruling.horizontals, []), framed)
    flush = _flush_side(tracks, body) if None in between else 0
    guesses = _guess_borders(tracks, flush)
    borders = [guess if wall is None else wall for wall, guess in zip(between, guesses, strict=True)]
    return GridColumns(tracks, between, borders, flush)


def _walls(header: list[Line], body: list[Line], ruling: Ruling, framed: bool) -> list[float]:
    """The x of each vertical rule that parts columns."""
    heights = [line.y for line in header + body]
    passed: Counter[float] = Counter()
    for at, start, end, drawn in ruling.verticals:
        if drawn:
            passed[at] += bisect_left(heights, end) - bisect_left(heights, start)
    walls = [at for at, count in passed.items() if count >= (1 if framed else _WALL_SHARE * len(heights))]
    return sorted(at for at in walls if passed[at] > len(header) or not _splits_figures(at, body))


def _splits_figures(x: float, body: list[Line]) -> bool:
    """Would a rule here run through the figures of most rows? The stem of a drawn letter may."""
    struck = [p for line in body for p in line.phrases if p.x0 < x < p.x1 and p.numeric and len(p.words) == 1]
    return 2 * len(struck) > len(body)


def _by_slot(lines: list[Line], walls: list[float]) -> list[Rows]:
    """For each space between walls, the rows of phrases that lie wholly in it."""
    if not walls:
        return [[line.phrases for line in lines]]
    slots: list[Rows] = [[] for _ in range(len(walls) + 1)]
    starts = [wall - TOL.on_rule for wall in walls]
    ends = [*(wall + TOL.rule_snap for wall in walls), inf]
    row: list[Phrase] = []
    for line in lines:
        last = -1
        for phrase in line.phrases:
            slot = bisect_left(starts, phrase.x0)
            if phrase.x1 > ends[slot]:
                continue
            if slot == last:
                row.append(phrase)
            else:
                slots[last := slot].append(row := [phrase])
    return slots


def _tracks_of(labels: Rows, rows: Rows, in_grid: bool) -> Tracks:
    """The columns between two walls. `in_grid`: it takes more to show a column that has no rule."""
    if not rows:
        phrases = [phrase for row in labels for phrase in row]
        return Tracks([min(phrase.x0 for phrase in phrases)], [max(phrase.x1 for phrase in phrases)])
    tracks = body_tracks(rows)
    if len(tracks) > 1:
        join_false_channels(tracks, labels, rows, in_grid)
        join_tabbed(tracks, labels, rows)
    if not in_grid or any(len(row) > 1 for row in labels):
        open_narrow_channels(tracks, labels, rows)
    if not in_grid:
        _add_empty_columns(tracks, labels)
    return tracks


def _add_empty_columns(tracks: Tracks, labels: Rows) -> None:
    """Open a column for each label that stands between those of two neighbouring columns."""
    for row in reversed(labels):
        places = [tracks.under_label(phrase) for phrase in row]
        taken = {first for first, last in places if first == last} | {-1, len(tracks)}
        for phrase, (first, last) in zip(row, places, strict=True):
            if first > last and {first, last} <= taken and not _is_part_of_label(phrase, row, labels, tracks):
                tracks.add([phrase])


def _is_part_of_label(word: Phrase, own: list[Phrase], labels: Rows, tracks: Tracks) -> bool:
    """Is it over or under another column's label? The last word of a justified label stands apart too."""
    return any(
        other.x0 < word.x1 + word.size
        and word.x0 - word.size < other.x1
        and tracks.column_of(other) is not None
        for row in labels
        if row is not own
        for other in row
    )


def _flush_side(tracks: Tracks, body: list[Line]) -> int:
    votes = 0
    for line in body[:: max(len(body) // _SAMPLE_ROWS, 1)]:
        for phrase in line.phrases:
            if (index := tracks.column_of(phrase)) is not None:
                left, right = phrase.x0 - tracks.starts[index], tracks.ends[index] - phrase.x1
                votes += (right < _FLUSH_PT and left > _RAGGED_PT) - (left < _FLUSH_PT and right > _RAGGED_PT)
    return (votes > 1) - (votes < -1)


def _guess_borders(tracks: Tracks, flush: int) -> list[float]:
    """Where the cells meet. Figures that are set flush stand close to that, however wide the channel is."""
    channels = tracks.channels()
    if not flush:
        return [(end + start) / 2 for end, start in channels]
    padding = min(start - end for end, start in channels) / 2
    return [end + padding if flush > 0 else start - padding for end, start in channels]
