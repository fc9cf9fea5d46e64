"""Find the lines above a table's body that are its header."""

from itertools import pairwise, takewhile
from statistics import median

from clampcat.extract._layout.columns.body_start import MAX_HEADER_LINES, holds_values
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.group_words import clip_lines
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.text_forms import is_caption, is_sentence
from clampcat.extract._layout.tolerances import TOL

_LOOKAHEAD = 7  # lines
# In font sizes.
_OVERLAP = 0.85
_UNSURE_HEIGHT = 4  # of the lines in a header that would not show it to be one


def grow_header(first: Line, above: list[Line], tracks: Tracks, ruling: Ruling) -> list[Line]:
    """The header lines among those above the body, which come nearest first. The result is in page order."""
    size = first.size
    left, right = tracks.starts[0], tracks.ends[-1]
    reach = 2 * size + median(b - a for a, b in zip(tracks.ends, tracks.starts[1:] or [right], strict=False))
    rules = [
        r
        for r in ruling.between(first.y - 8 * size, first.y + 3 * size)
        if r.start < left + 1 and r.end > right - 1
    ]
    start, end = max([left - reach] + [r.start for r in rules]), min([right + reach] + [r.end for r in rules])
    lines = clip_lines(above[:MAX_HEADER_LINES], start, end)
    # A drawing's letter beside the header is no label.
    lines = [line for line in lines if (line.x1 > left and line.x0 < right) or len(line.phrases[0].text) > 2]
    kept = 0
    for index, (last, line) in enumerate(pairwise([first, *lines])):
        ruled = _crossed(ruling, line.y, last.y, left, right)
        unsure = lines[kept].y - line.y - _depth(line) - _depth(lines[kept])
        gap = (last.y - _depth(last) - _lowest(lines[index:])) / size
        if gap > TOL.header_gap + 1.5 * (ruled or not index) or unsure > _UNSURE_HEIGHT * size:
            break
        if any(is_caption(phrase.text) for phrase in line.phrases):
            break
        # Labels of different heights make lines that overlap. A title stands clear.
        amid = any(
            0 < abs(other.y - line.y) < _OVERLAP * size for other in lines[max(index - 1, 0) : index + 2]
        )
        if not index and _is_band(lines, tracks, size):
            continue
        if _is_title(line, tracks, size) and not (amid and line.size < 1.1 * size):
            break
        if index and _ends_other_table(lines[index:], tracks, gap):
            break
        if ruled and kept and not _goes_on_over_rule(lines[index:], index, tracks, ruling, gap):
            break
        sure = (gap < _OVERLAP and kept == index) or _is_sure(line, [first, *lines[:index]], tracks, gap)
        if sure or _crossed(ruling, line.y - 2 * size, line.y, left, right):
            kept = index + 1
    return lines[:kept][::-1]


def labels_most(count: int, tracks: Tracks) -> bool:
    """Are this many labels enough for a header of these columns?"""
    return count >= max(3, TOL.most * len(tracks))


def _is_band(lines: list[Line], tracks: Tracks, size: float) -> bool:
    """Is the first of these lines the label of a section, between the header and the first row?"""
    band, *above = lines
    if len(band.phrases) > 1 or band.size > 1.3 * size or not _is_title(band, tracks, size):
        return False
    near = [line for line in above if band.y - line.y < TOL.header_gap * size]
    labels = [phrase for line in near for phrase in line.phrases]
    places = {place[0] for label in labels if (place := tracks.under_label(label))[0] == place[1]}
    return not any(map(holds_values, near)) and len(places) >= max(3, 0.6 * len(tracks))


def _ends_other_table(lines: list[Line], tracks: Tracks, gap: float) -> bool:
    """A header may have a line of figures, such as years, but not two running, nor one that stands apart."""
    if not holds_values(lines[0]):
        return False
    running = len(lines) > 1 and holds_values(lines[1]) and lines[0].figures + lines[1].figures > 3
    return running or (lines[0].figures > max(2, 0.6 * len(tracks)) and gap > 2.2)


def _depth(line: Line) -> float:
    """How far turned labels reach beyond the height of an ordinary line."""
    return max(word.bottom - word.top - word.size for phrase in line.phrases for word in phrase.words) / 2


def _lowest(lines: list[Line]) -> float:
    """Turned labels may reach further down than the short ones whose middle is lower."""
    return max(line.y + _depth(line) for line in lines[:_LOOKAHEAD])


def _crossed(ruling: Ruling, top: float, bottom: float, left: float, right: float) -> bool:
    length = sum(max(min(rule.end, right) - max(rule.start, left), 0) for rule in ruling.between(top, bottom))
    return length > 0.85 * (right - left)


def _is_title(line: Line, tracks: Tracks, size: float) -> bool:
    width = tracks.ends[-1] - tracks.starts[0]
    phrase = max(line.phrases, key=lambda phrase: phrase.x1 - phrase.x0)
    first, last = tracks.under(phrase.x0, phrase.x1)
    if len(line.phrases) <= 2 and line.size > 1.3 * size:
        return True
    if len(tracks.cut(phrase, label=True)) > 2:  # labels that stand close together
        return False
    if is_sentence(phrase.text) and (
        phrase.x1 - phrase.x0 > 0.75 * width or phrase.text.endswith((".", ":"))
    ):
        return len(line.phrases) <= 2 and first < last
    named = len(phrase.words) > 1 and phrase.words[0].bold and phrase.text[-1].isdigit()
    return len(line.phrases) == 1 and first == 0 and (last > 0 or named)


def _goes_on_over_rule(lines: list[Line], found: int, tracks: Tracks, ruling: Ruling, gap: float) -> bool:
    """Is the rule beneath these lines inside the header, rather than its top? `found` lines are below it."""
    left, right, line = tracks.starts[0], tracks.ends[-1], lines[0]
    if holds_values(line) and len(line.phrases) > 2 and found > 1:
        return False
    near = takewhile(lambda other: not _is_title(other, tracks, line.size), lines)
    phrases = [phrase for other in near if line.y - other.y < 2.9 * line.size for phrase in other.phrases]
    places = {tracks.under(phrase.x0, phrase.x1)[0] for phrase in phrases}
    worded = {tracks.under(phrase.x0, phrase.x1)[0] for phrase in phrases if len(phrase.text) > 3}
    if len(places) >= max(2, 0.6 * len(tracks)):
        return True
    if len(worded) >= 2 and (gap < 2.6 or _crossed(ruling, line.y - 7 * line.size, line.y, left, right)):
        return True
    return bool(worded - {0}) and gap < 2.6 and _crossed(ruling, line.y - 3 * line.size, line.y, left, right)


def _is_sure(line: Line, below: list[Line], tracks: Tracks, gap: float) -> bool:
    """Could the header start with this line? A drawing's letters or a title could not."""
    phrases = [part for phrase in line.phrases for part in tracks.cut(phrase, label=True)]
    if len(phrases) >= max(2, 0.5 * len(tracks)) or (
        gap < TOL.leading and not phrases[0].words[0].upright and _depth(line) > 0
    ):
        return True
    close = [lower for lower in below if lower.y - line.y < TOL.leading * line.size]
    if all(any(_stands_on(phrase, lower) for lower in close) for phrase in phrases):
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
