"""Find the lines above a table's body that are its header."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, takewhile
from statistics import median

from clampcat.extract._layout.columns.body_start import MAX_HEADER_LINES, holds_values
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.geometry import misalignment
from clampcat.extract._layout.lines.group_words import clip_lines
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase
from clampcat.extract._layout.text_forms import is_caption, is_sentence, is_tag, is_word
from clampcat.extract._layout.tolerances import TOL

_FEWEST_LABELS = 3
_MARGIN_EM = 2  # by which labels may stand beside the body, besides the width of a channel
_BOUNDING_RULE_EM = 8  # over the first row, within which a rule across the table shows its width
_GAP_EM = 3.4  # the most between two lines of a header
_RULED_GAP_EM = 4.9  # the same with a rule between them, and between the header and the first row
_TIER_GAP_EM = 2.5  # the most under a line with only a few labels of groups
_UNSURE_HEIGHT_EM = 4  # of the lines in a header that would not show it to be one
_TOP_RULE_EM = 2  # over a line, within which a rule shows it to be inside the table
_TIER_HEIGHT_EM = 3  # of the labels between two rules of a header
_ACROSS_SHARE = 0.85  # of the table's width, which such rules cover
_TITLE_WIDTH_SHARE = 0.75  # of the table's width; a longer sentence is no label
_TURNED_LINES = 7  # over a line, within which a turned label may reach further down than it


@dataclass(slots=True)
class _Body:
    """The table's body, as the header must fit it."""

    first: Line
    tracks: Tracks
    ruling: Ruling

    def is_crossed(self, top: float, bottom: float) -> bool:
        """Do rules run across the table between these heights?"""
        left, right = self.tracks.starts[0], self.tracks.ends[-1]
        lengths = [min(rule.end, right) - max(rule.start, left) for rule in self.ruling.between(top, bottom)]
        return sum(length for length in lengths if length > 0) > _ACROSS_SHARE * (right - left)


def grow_header(first: Line, above: list[Line], tracks: Tracks, ruling: Ruling) -> list[Line]:
    """The header lines among those above the body, which come nearest first. The result is in page order."""
    body, size = _Body(first, tracks, ruling), first.size
    lines = _candidates(above, body)
    kept = 0
    for index, (line, gap, ruled) in enumerate(_within_reach(lines, body)):
        if lines[kept].y - line.y - _depth(line) - _depth(lines[kept]) > _UNSURE_HEIGHT_EM * size:
            break
        if not index and _is_band(lines, body):
            continue
        if _is_foreign(lines, index, body) or (
            ruled and kept and not _goes_on_over_rule(lines[index:], body, gap)
        ):
            break
        if (gap < TOL.overlapping and kept == index) or _is_sure(line, [first, *lines[:index]], body, gap):
            kept = index + 1
    return lines[:kept][::-1]


def _within_reach(lines: list[Line], body: _Body) -> Iterator[tuple[Line, float, bool]]:
    """Each line up to a wide gap, with the gap under it in font sizes and whether a rule lies there."""
    for index, (last, line) in enumerate(pairwise([body.first, *lines])):
        lowest = max(other.y + _depth(other) for other in lines[index : index + _TURNED_LINES])
        gap = (last.y - _depth(last) - lowest) / body.first.size
        ruled = body.is_crossed(line.y, last.y)
        if gap > (_RULED_GAP_EM if ruled or not index else _GAP_EM):
            return
        yield line, gap, ruled


def labels_most(count: int, tracks: Tracks) -> bool:
    """Are this many labels enough for a header of these columns?"""
    return count >= max(_FEWEST_LABELS, TOL.most * len(tracks))


def _candidates(above: list[Line], body: _Body) -> list[Line]:
    """The lines above, cut to the table's width."""
    y, size, tracks = body.first.y, body.first.size, body.tracks
    left, right = tracks.starts[0], tracks.ends[-1]
    reach = _MARGIN_EM * size + median([start - end for end, start in tracks.channels()] or [0])
    near = body.ruling.between(y - _BOUNDING_RULE_EM * size, y + _TIER_HEIGHT_EM * size)
    rules = [rule for rule in near if rule.start < left + TOL.on_rule and rule.end > right - TOL.on_rule]
    start, end = max([left - reach] + [r.start for r in rules]), min([right + reach] + [r.end for r in rules])
    lines = clip_lines(above[:MAX_HEADER_LINES], start, end)
    # A drawing's letter beside the header is no label.
    return [
        line for line in lines if (line.x1 > left and line.x0 < right) or not is_tag(line.phrases[0].text)
    ]


def _depth(line: Line) -> float:
    """How far turned labels reach beyond the height of an ordinary line."""
    turned = [word for phrase in line.phrases if not (word := phrase.words[0]).upright]
    return max([word.bottom - word.top - word.size for word in turned]) / 2 if turned else 0


def _is_band(lines: list[Line], body: _Body) -> bool:
    """Is the first of these lines the label of a section, between the header and the first row?"""
    (band, *above), size, tracks = lines, body.first.size, body.tracks
    if len(band.phrases) > 1 or band.size > TOL.title_size * size or is_caption(band.phrases[0].text):
        return False
    near = [line for line in above if band.y - line.y < _GAP_EM * size]
    if not _is_title(band, tracks, size) or any(map(holds_values, near)):
        return False
    places = {tracks.under_label(label) for line in near for label in line.phrases}
    return labels_most(sum(first == last for first, last in places), tracks)


def _is_foreign(lines: list[Line], index: int, body: _Body) -> bool:
    """Is this line a caption, a title, or the end of another table?"""
    line, size = lines[index], body.first.size
    if any(is_caption(phrase.text) for phrase in line.phrases):
        return True
    # Labels of different heights make lines that overlap. A title stands clear.
    neighbours = lines[max(index - 1, 0) : index + 2]
    amid = any(0 < abs(other.y - line.y) < TOL.overlapping * size for other in neighbours)
    if not (amid and line.size < TOL.heading_size * size) and _is_title(line, body.tracks, size):
        return True
    # A header may have a line of figures, such as years, but not two running.
    pair = lines[index : index + 2]
    return index > 0 and len(pair) == 2 and all(holds_values(other) and other.figures > 1 for other in pair)


def _is_title(line: Line, tracks: Tracks, size: float) -> bool:
    """Is it large, a sentence across the columns, or one text that runs on from the first column?"""
    if len(line.phrases) > 2:
        return False
    if line.size > TOL.title_size * size:
        return True
    phrase = max(line.phrases, key=lambda phrase: phrase.x1 - phrase.x0)
    first, last = tracks.under(phrase.x0, phrase.x1)
    if first >= last or len(tracks.cut(phrase, label=True)) > 2:  # or labels that stand close together
        return False
    long = phrase.x1 - phrase.x0 > _TITLE_WIDTH_SHARE * (tracks.ends[-1] - tracks.starts[0])
    if is_sentence(phrase.text) and (long or phrase.text.endswith((".", ":"))):
        return True
    return len(line.phrases) == 1 and first == 0


def _goes_on_over_rule(lines: list[Line], body: _Body, gap: float) -> bool:
    """Is the rule beneath these lines inside the header, rather than its top?"""
    line, tracks = lines[0], body.tracks
    top = line.y - _TIER_HEIGHT_EM * line.size
    near = takewhile(lambda other: other.y > top and not _is_title(other, tracks, line.size), lines)
    placed = [(tracks.under(p.x0, p.x1)[0], p.text) for other in near for p in other.phrases]
    if len({index for index, _ in placed}) >= max(2, TOL.most * len(tracks)):
        return True
    worded = {index for index, text in placed if is_word(text)}
    return gap < _TIER_GAP_EM and (len(worded) > 1 or (bool(worded - {0}) and body.is_crossed(top, line.y)))


def _is_sure(line: Line, below: list[Line], body: _Body, gap: float) -> bool:
    """Could the header start with this line? A drawing's letters or a title could not."""
    phrases = [part for phrase in line.phrases for part in body.tracks.cut(phrase, label=True)]
    if len(phrases) >= max(2, len(body.tracks) / 2) or (
        gap < TOL.leading and not phrases[0].words[0].upright
    ):
        return True
    if body.is_crossed(line.y - _TOP_RULE_EM * body.first.size, line.y):
        return True
    if _stand_on(phrases, [lower for lower in below if lower.y - line.y < TOL.leading * line.size]):
        return len(phrases) > 1 or not is_tag(phrases[0].text)
    if len(phrases) > 1:
        return 2 * sum(is_word(phrase.text) for phrase in phrases) >= len(phrases)
    return gap <= _TIER_GAP_EM and _names_group(phrases[0], body.tracks)


def _stand_on(phrases: list[Phrase], lines: list[Line]) -> bool:
    """Does each phrase line up with one of these lines?"""
    lower = [phrase for line in lines for phrase in line.phrases]
    return all(
        any(misalignment(p.x0, p.x1, q.x0, q.x1) < TOL.aligned * p.size for q in lower) for p in phrases
    )


def _names_group(phrase: Phrase, tracks: Tracks) -> bool:
    """Is this lone word neither over the first column nor in the table's middle, where a title would be?"""
    off_centre = abs(phrase.centre - (tracks.starts[0] + tracks.ends[-1]) / 2) > phrase.size
    return is_word(phrase.text) and off_centre and tracks.under(phrase.x0, phrase.x1)[0] > 0
