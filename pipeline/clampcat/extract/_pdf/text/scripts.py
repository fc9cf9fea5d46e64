"""Attach raised and lowered text to the word that it belongs to."""

from bisect import bisect_left, bisect_right
from operator import attrgetter, itemgetter
from typing import NamedTuple

from clampcat.extract._layout.shapes import Word
from clampcat.extract._pdf.text.raised import MARK, add_raised, raise_power_of_ten, split_raised_end
from clampcat.extract._pdf.text.words import LETTER_GAP_SIZES

_LONGEST_SCRIPT_LETTERS = 12
_FULL_SIZE_LETTERS = 3  # the most that a raised or lowered part has if it is not made smaller
_NEAR_ROWS = 4
_TIE_POINTS = 1  # by which the word after may be nearer than the word before, and still lose

# Of one font size to another.
SCRIPT_SIZE = 0.88  # below which a raised or lowered part counts as small
_SMALLEST_SCRIPT = 0.35
_LEVEL_MARK_SIZE = 0.8  # below which a digit on the baseline is a mark
_SAME_SIZE = 0.03

# Along the line.
_TIGHT_SIZES = 0.2
_INDEX_GAP_SIZES = 0.15
_SCRIPT_GAP_SIZES = 0.4
_OVERLAP_SIZES = 0.3

# From one baseline to another.
_SAME_BASELINE_SIZES = 0.06
_RAISED_SIZES = 0.14
_HIGHEST_SIZES = 0.72
_LOWEST_SIZES = 0.62
_FULL_RAISED_FROM_SIZES = 0.18
_FULL_RAISED_TO_SIZES = 0.55
_FULL_LOWERED_FROM_SIZES = 0.1
_FULL_LOWERED_TO_SIZES = 0.4

_left, _gap = attrgetter("x0"), attrgetter("gap")


class _Carrier(NamedTuple):
    gap: float
    word: Word


def attach_scripts(words: list[Word]) -> list[Word]:
    """Also joins the pieces of a word that was set in several strings. Changes the words that it keeps."""
    rows = _baseline_rows(words)
    taken: set[Word] = set()
    for row, near in zip(rows, _neighbours(rows), strict=True):
        if near:
            taken.update(word for word in row if _attach_to_neighbour(word, near, taken))
    kept = [word for row in rows for word in _mended([word for word in row if word not in taken])]
    for index, word in enumerate(kept):
        if not word.text.isascii():
            split_raised_end(word)
        if word.marks:
            raise_power_of_ten(kept, index)
    return kept


def _mended(row: list[Word]) -> list[Word]:
    kept = row[:1]
    for word in row[1:]:
        last = kept[-1]
        if word.x0 - last.x1 < LETTER_GAP_SIZES * word.size:
            raise_power_of_ten([last, word], 0)
            if _mend(last, word):
                continue
        kept.append(word)
    return kept


def _baseline_rows(words: list[Word]) -> list[list[Word]]:
    rows: list[list[Word]] = []
    start = float("-inf")
    baselines = [word.bottom - 0.2 * word.size for word in words]
    for baseline, word in sorted(zip(baselines, words, strict=True), key=itemgetter(0)):
        if baseline - start > _SAME_BASELINE_SIZES * word.size:
            rows.append([])
            start = baseline
        rows[-1].append(word)
    return [sorted(row, key=_left) for row in rows]


def _neighbours(rows: list[list[Word]]) -> list[list[list[Word]]]:
    """For each row those whose raised or lowered parts it may hold, from the top."""
    baselines = [row[0].baseline for row in rows]
    near: list[list[list[Word]]] = [[] for _ in rows]
    for index, row in enumerate(rows):
        reach = _HIGHEST_SIZES * max(row[0].size, row[-1].size)
        first = max(bisect_right(baselines, baselines[index] - reach), index - _NEAR_ROWS)
        end = min(bisect_left(baselines, baselines[index] + reach), index + 1 + _NEAR_ROWS)
        for other in range(first, end):
            if other != index:
                near[other].append(row)
    return near


def _attach_to_neighbour(word: Word, near: list[list[Word]], taken: set[Word]) -> bool:
    if len(word.text) > _LONGEST_SCRIPT_LETTERS:
        return False
    before, after = _carriers(word, near, taken)
    if after and _is_numerator(word, before, after):
        follower = after.word
        follower.text, follower.x0, follower.spaced = word.text + follower.text, word.x0, True
        follower.doubt = follower.doubt or word.doubt
    elif before and _is_script_of(word, before, after):
        _append_script(before.word, word, before.gap)
    elif after and _is_prefix(word, after):
        after.word.prefix, after.word.x0 = word.text, word.x0
    else:
        return False
    return True


def _carriers(
    word: Word, near: list[list[Word]], taken: set[Word]
) -> tuple[_Carrier | None, _Carrier | None]:
    """The nearest words to the left and to the right whose raised or lowered part it could be."""
    before, after = [], []
    for row in near:
        place = bisect_left(row, word.x0, key=_left)
        if place and _can_carry(host := row[place - 1], word, word.x0 - host.x1) and host not in taken:
            before.append(_Carrier(0 if _is_lower_limit(word, host) else abs(word.x0 - host.x1), host))
        if place < len(row) and _can_carry(host := row[place], word, host.x0 - word.x1) and host not in taken:
            after.append(_Carrier(abs(host.x0 - word.x1), host))
    return min(before, key=_gap) if before else None, min(after, key=_gap) if after else None


def _is_small(script: Word, host: Word) -> bool:
    return script.size < SCRIPT_SIZE * host.size


def _is_lower_limit(word: Word, host: Word) -> bool:
    """It stands beneath a raised part, as in a tolerance."""
    return word.x0 < host.x1 and _is_small(word, host) and (bool(host.marks) or " " in host.text)


def _is_numerator(word: Word, before: _Carrier | None, after: _Carrier) -> bool:
    is_power = before and before.gap < _TIGHT_SIZES * before.word.size and before.word.text[-1].isalpha()
    before_slash = after.word.text.startswith("/") and after.gap < _TIGHT_SIZES * after.word.size
    return word.text.isdigit() and before_slash and not is_power


def _is_script_of(word: Word, before: _Carrier, after: _Carrier | None) -> bool:
    reach = _SCRIPT_GAP_SIZES if _is_small(word, before.word) else LETTER_GAP_SIZES
    return before.gap < reach * before.word.size and (not after or before.gap <= after.gap + _TIE_POINTS)


def _is_prefix(word: Word, after: _Carrier) -> bool:
    host = after.word
    raised = host.baseline - word.baseline > _RAISED_SIZES * host.size
    near = after.gap < _SCRIPT_GAP_SIZES * host.size
    return raised and near and _is_small(word, host) and bool(MARK.fullmatch(word.text))


def _can_carry(host: Word, script: Word, gap: float) -> bool:
    if gap > _SCRIPT_GAP_SIZES * host.size:
        return False
    rise = (host.baseline - script.baseline) / host.size
    if _is_small(script, host):
        return -_LOWEST_SIZES < rise < _HIGHEST_SIZES and script.size > _SMALLEST_SCRIPT * host.size
    return _is_shifted_at_full_size(host, script, rise)


def _is_shifted_at_full_size(host: Word, script: Word, rise: float) -> bool:
    raised = _FULL_RAISED_FROM_SIZES < rise < _FULL_RAISED_TO_SIZES
    lowered = _FULL_LOWERED_FROM_SIZES < -rise < _FULL_LOWERED_TO_SIZES and host.text[-1].isalpha()
    short = len(script.text) <= _FULL_SIZE_LETTERS
    return (
        (raised or lowered) and short and script.size < (1 + _SAME_SIZE) * host.size and script.x0 > host.x0
    )


def _append_script(host: Word, script: Word, gap: float) -> None:
    rise = (host.baseline - script.baseline) / host.size
    if rise > _RAISED_SIZES:
        add_raised(host, script.text)
    elif gap > _INDEX_GAP_SIZES * host.size or (host.text[-1].isdigit() and script.text[0].isdigit()):
        host.text += " " + script.text
    else:
        host.text += script.text
    host.x1 = max(host.x1, script.x1)
    host.doubt = host.doubt or script.doubt


def _mend(word: Word, piece: Word) -> bool:
    """Join a piece that touches a word on its baseline."""
    overlap = word.x1 - piece.x0
    if piece.spaced or piece.confidence is not None or overlap > _OVERLAP_SIZES * word.size:
        return False
    digits = word.text[-1].isdigit() and piece.text[0].isdigit()
    if digits and piece.size < _LEVEL_MARK_SIZE * word.size and MARK.fullmatch(piece.text):
        word.marks += (piece.text,)
    elif digits and (word.marks or abs(piece.size - word.size) > _SAME_SIZE * word.size):
        return False
    else:
        word.text += piece.text
        word.marks += piece.marks
    word.x1 = max(word.x1, piece.x1)
    word.doubt = word.doubt or piece.doubt
    return True
