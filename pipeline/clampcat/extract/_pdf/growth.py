"""Grow a table from some of its lines: down and up through the body, then up through the header."""

from collections.abc import Iterable
from statistics import median

from clampcat.extract._pdf.body import holds_values
from clampcat.extract._pdf.lines import clip_lines
from clampcat.extract._pdf.ruling import Ruling
from clampcat.extract._pdf.shapes import Line, Phrase
from clampcat.extract._pdf.tolerances import TOL
from clampcat.extract._pdf.tracks import Tracks
from clampcat.extract._pdf.wording import continues, is_caption, is_no_value, is_sentence

_MAX_INTERRUPTION = 2  # lines across the columns, such as a section's label
_MAX_WRAPPED = 7
_MAX_HEADER_LINES = 18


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
        if _is_row(line, tracks, bridges, numeric, gap <= 1.4 * (pitch or 1.5 * size)):
            if across and not _same_columns(line, tracks):
                break
            tracks.add(line.phrases)
            rows += [*pending, line]
            pitch = max(gap, size) if pitch is None else max((pitch + gap) / 2, size)
            last, pending, across = line, [], 0
            continue
        if numeric and _is_header(line, tracks):
            # A row of words, as a transposed table has them, follows at the same pitch and fills each column.
            regular = not pending and gap <= 1.25 * (pitch or gap) and len(line.phrases) == len(tracks)
            if bridges or not regular or not _is_row_of_words(line):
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
    places = [tracks.under(phrase.x0, phrase.x1) for phrase in line.phrases]
    return sum(first == last for first, last in places) >= 0.8 * len(places)


def _is_header(line: Line, tracks: Tracks) -> bool:
    return (
        sum(not phrase.numeric for phrase in line.phrases)
        >= max(2, 0.5 * len(tracks)) + (len(tracks) > 2) / 2
    )


def _is_row_of_words(line: Line) -> bool:
    texts = [phrase.text for phrase in line.phrases[1:]]
    coded = sum(any(map(str.isdigit, text)) for text in texts) >= 0.8 * len(texts)
    return coded or (len(set(texts)) <= max(1, len(texts) / 2) and line.phrases[0].text not in texts)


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


def grow_header(first: Line, above: Iterable[Line], tracks: Tracks, ruling: Ruling) -> list[Line]:
    """The header lines among those above the body, which come nearest first. The result is in page order."""
    size = first.size
    left, right = tracks.starts[0], tracks.ends[-1]
    reach = 2 * size + median(b - a for a, b in zip(tracks.ends, tracks.starts[1:] or [right], strict=False))
    header: list[Line] = []
    kept = 0
    last = first
    for whole in above:
        clipped = clip_lines([whole], left - reach, right + reach)
        if not clipped:
            continue
        line = clipped[0]
        ruled = _crossed(ruling, line.y, last.y, left, right)
        gap = (last.y - _depth(last) - line.y - _depth(line)) / size
        if gap > TOL.header_gap + 1.5 * (ruled or not header) or len(header) == _MAX_HEADER_LINES:
            break
        if any(is_caption(phrase.text) for phrase in line.phrases) or _is_title(line, tracks, size):
            break
        if header and holds_values(line) and line.figures > max(2, 0.6 * len(tracks)) and gap > 2.2:
            break
        if ruled and kept and not _goes_on_over_rule(line, header, tracks, ruling, gap):
            break
        header.append(line)
        if _is_sure(line, last, tracks, gap) or _crossed(ruling, line.y - 2 * size, line.y, left, right):
            kept = len(header)
        elif len(header) - kept > 2:
            break
        last = line
    return header[:kept][::-1]


def _depth(line: Line) -> float:
    """How far turned labels reach beyond the height of an ordinary line."""
    return max(word.bottom - word.top - word.size for phrase in line.phrases for word in phrase.words) / 2


def _crossed(ruling: Ruling, top: float, bottom: float, left: float, right: float) -> bool:
    length = sum(max(min(rule.end, right) - max(rule.start, left), 0) for rule in ruling.between(top, bottom))
    return length > 0.85 * (right - left)


def _is_title(line: Line, tracks: Tracks, size: float) -> bool:
    width = tracks.ends[-1] - tracks.starts[0]
    phrase = max(line.phrases, key=lambda phrase: phrase.x1 - phrase.x0)
    first, last = tracks.under(phrase.x0, phrase.x1)
    if len(line.phrases) <= 2 and line.size > 1.3 * size:
        return True
    if is_sentence(phrase.text) and (
        phrase.x1 - phrase.x0 > 0.75 * width or phrase.text.endswith((".", ":"))
    ):
        return len(line.phrases) <= 2 and first < last
    return len(line.phrases) == 1 and first == 0 < last


def _goes_on_over_rule(line: Line, header: list[Line], tracks: Tracks, ruling: Ruling, gap: float) -> bool:
    """Is the rule between two parts of the header, rather than its top?"""
    left, right = tracks.starts[0], tracks.ends[-1]
    lidded = _crossed(ruling, line.y - 7 * line.size, line.y, left, right)
    if len(line.phrases) == 1:
        close_lid = _crossed(ruling, line.y - 3 * line.size, line.y, left, right)
        return close_lid and tracks.under(line.x0, line.x1)[0] > 0 and gap < 2.6
    if holds_values(line) and len(header) > 1:
        return False
    wordy = sum(len(phrase.text) > 3 for phrase in line.phrases) >= 2
    return len(line.phrases) >= 0.6 * len(tracks) or (wordy and (lidded or gap < 2.2))


def _is_sure(line: Line, lower: Line, tracks: Tracks, gap: float) -> bool:
    """Could the header start with this line? A drawing's letters or a title could not."""
    phrases = line.phrases
    if len(phrases) >= max(2, 0.5 * len(tracks)):
        return True
    if gap < TOL.leading and all(_stands_on(phrase, lower) for phrase in phrases):
        return len(phrases) > 1 or len(phrases[0].text) > 2
    wordy = [phrase for phrase in phrases if len(phrase.text) > 3]
    if len(phrases) > 1:
        return 2 * len(wordy) >= len(phrases) and bool(wordy)
    if not wordy or gap > 2.4 or tracks.under(line.x0, line.x1)[0] == 0:
        return False
    middle = (tracks.starts[0] + tracks.ends[-1]) / 2
    return abs((line.x0 + line.x1) / 2 - middle) > line.size or gap < TOL.leading


def _stands_on(phrase: Phrase, lower: Line) -> bool:
    slack = TOL.aligned * phrase.size
    return any(
        min(
            abs(phrase.x0 - other.x0),
            abs(phrase.x1 - other.x1),
            abs(phrase.x0 + phrase.x1 - other.x0 - other.x1) / 2,
        )
        < slack
        for other in lower.phrases
    )
