"""Grow a table's body from one of its lines, downwards and upwards."""

from collections.abc import Iterable

from clampcat.extract._layout.columns.body_start import holds_values
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line
from clampcat.extract._layout.text_forms import continues, is_caption, is_no_value, is_thread
from clampcat.extract._layout.tolerances import TOL

_MAX_INTERRUPTION = 2  # lines across the columns, such as a section's label
_MAX_WRAPPED = 7


def grow_body(
    start: Line, others: Iterable[Line], tracks: Tracks, ruling: Ruling, numeric: bool
) -> list[Line]:
    """The run of `others`, which lead away from `start`, that goes on with the same columns."""
    rows: list[Line] = []
    pending: list[Line] = []
    last, pitch, across = start, None, 0
    for line in others:
        gap = abs(line.y - (pending[-1] if pending else last).y)
        size = min(line.size, start.size)
        if gap > max(TOL.row_gap * size, 1.6 * (pitch or 0)) or is_caption(line.phrases[0].text):
            break
        bridges = tracks.bridges(line.phrases)
        regular = not pending and gap <= 1.25 * (pitch or gap)
        is_row = _is_row(line, tracks, bridges, numeric, gap <= 1.4 * (pitch or 1.5 * size))
        if (
            is_row
            and 2 * line.figures < start.figures
            and any(len(p.text) > 3 and p.text[:2].isalpha() for p in line.phrases)
        ):
            is_row = _same_columns(line, tracks)  # or else it is the page's footer
        is_row = is_row or (numeric and not bridges and _is_row_of_threads(line, tracks))
        if is_row or (numeric and regular and not bridges and _is_row_of_words(line, tracks)):
            if (across or gap > 2.5 * (pitch or gap)) and not _same_columns(line, tracks):
                break
            left, right = tracks.starts[0], tracks.ends[-1]
            tracks.add(line.phrases)
            tracks.add(p for other in pending for p in other.phrases if p.x1 < left or p.x0 > right)
            rows += [*pending, line]
            pitch = max(gap, size) if pitch is None else max((pitch + gap) / 2, size)
            last, pending, across = line, [], 0
            continue
        if numeric and _is_header([*pending, line], start if start.figures else last, tracks, regular):
            break
        across += bridges > 0
        pending.append(line)
        if across > _MAX_INTERRUPTION or len(pending) > _MAX_WRAPPED or line.size > 1.25 * start.size:
            break
    if pending and pending[0].y > last.y:
        rows += _tail(last, pending, tracks, ruling, pitch)
    return rows


def _is_row(line: Line, tracks: Tracks, bridges: int, numeric: bool, close: bool) -> bool:
    count = len(line.phrases)
    if not numeric:
        return count > 1 and not bridges
    if count == 1:
        phrase = line.phrases[0]
        first, last = tracks.under(phrase.x0, phrase.x1)
        return phrase.numeric and first == last and close and first > 0
    if 4 * bridges >= count + (bridges == 0):
        return False
    return holds_values(line) or 2 * sum(is_no_value(p.text) or p.numeric for p in line.phrases) > count


def _same_columns(line: Line, tracks: Tracks) -> bool:
    """Most of its phrases stand flush with a column, or in its middle."""
    fitting = 0
    for phrase in line.phrases:
        first, last = tracks.under(phrase.x0, phrase.x1)
        if first == last:
            left, right = phrase.x0 - tracks.starts[first], tracks.ends[first] - phrase.x1
            fitting += (
                first == 0 or min(abs(left), abs(right), abs(left - right) / 2) < 2 * TOL.aligned * line.size
            )
    return fitting >= 0.7 * len(line.phrases)


def _is_header(lines: list[Line], row: Line, tracks: Tracks, regular: bool) -> bool:
    """Words in the place of this row's figures: half of them, or two after a title or a wider gap."""
    worded = {0} | {tracks.under(phrase.x0, phrase.x1)[0] for phrase in row.phrases if not phrase.numeric}
    labels = [
        phrase
        for line in lines
        for phrase in line.phrases
        if not (phrase.numeric or is_no_value(phrase.text))
        and phrase.x0 < tracks.ends[-1] + 3 * row.size
        and phrase.x1 > tracks.starts[0]
        and not ((place := tracks.under(phrase.x0, phrase.x1))[0] in worded and place[0] == place[1])
    ]
    if not regular and sum(len(label.text) > 2 and label in lines[-1].phrases for label in labels) > 1:
        return True
    return len(labels) >= max(min(2, len(tracks) - 1), 0.5 * row.figures) and len(lines[-1].phrases) > 1


def _is_row_of_words(line: Line, tracks: Tracks) -> bool:
    """A label, then codes such as M6 or the same few words in each column, as a transposed table has them."""
    label, *texts = (phrase.text for phrase in line.phrases)
    if len(line.phrases) != len(tracks) or len(texts) < 2 or len(label) < 4:
        return False
    coded = sum(any(map(str.isdigit, text)) for text in texts) >= 0.8 * len(texts)
    return coded or (len(set(texts)) <= 2 < len(texts) - 1 and label not in texts)


def _is_row_of_threads(line: Line, tracks: Tracks) -> bool:
    """In a transposed table. A table of screws has such a header, but no thread twice."""
    threads = [phrase.text for phrase in line.phrases if is_thread(phrase.text)]
    repeats = len(set(threads)) < len(threads)
    return repeats and 2 * len(threads) >= len(line.phrases) and _same_columns(line, tracks)


def _tail(last: Line, pending: list[Line], tracks: Tracks, ruling: Ruling, pitch: float | None) -> list[Line]:
    """The lines after the last row of figures that still belong to the table."""
    tail = []
    for line in pending:
        first = line.phrases[0]
        gap = line.y - last.y
        full = len(line.phrases) == len(tracks) and gap <= 1.25 * (pitch or gap)
        above = [phrase for phrase in last.phrases if phrase.x0 < first.x1 and first.x0 < phrase.x1]
        wrapped = gap < TOL.leading * line.size and (not above or continues(above[0].text, first.text))
        wrapped = wrapped and not first.words[0].prefix and not ruling.parts(last.y, line.y, first.x0 + 1)
        if tracks.bridges(line.phrases) or not _same_columns(line, tracks) or not (full or wrapped):
            break
        if not full and above and above[0].numeric:
            break
        tail.append(last := line)
    return tail
