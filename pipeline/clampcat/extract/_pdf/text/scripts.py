"""Attach raised and lowered text to the word that it belongs to."""

import re
from bisect import bisect_left
from operator import attrgetter, itemgetter

from clampcat.extract._cells.plain import LEVEL, RAISED, superscript
from clampcat.extract._layout.shapes import Word
from clampcat.extract._layout.tolerances import TOL

SCRIPT_SIZE = 0.88  # of a raised or lowered part to its word
_LOWER = str.maketrans(RAISED, LEVEL)
_RAISED_END = re.compile(f"(.*[^{RAISED}])([{RAISED}]+\\)?)")
_LENGTH_UNIT = re.compile(r"(?:(?<![A-Za-z])(?:[mcdk]?m|in|inch|ft|s)|kgc?m|Nmm|lbin)\.?$")
_POWER_OF_TEN = re.compile(r"[x×·*(\[]10$")
_UNIT_START = re.compile(r"(?!x$|M\d)[^\W\d]")
_NEGATIVE_POWER = re.compile(r"[-−–]\d")
_MARK = re.compile(r"\(?(?:\d{1,2}|[a-zA-Z])\)?|[*†‡§#+•°]+\)?")
_IN_THE_TEXT = re.compile(r"st|nd|rd|th|TM|[®™©°]")
_LONGEST_SCRIPT = 12

_left = attrgetter("x0")


def attach_scripts(words: list[Word]) -> list[Word]:
    """Also joins the pieces of a word that was set in several strings. Changes the words that it keeps."""
    rows = _baseline_rows(words)
    taken: set[Word] = set()
    for index, row in enumerate(rows):
        near = _neighbours(rows, index)
        if near:
            taken.update(word for word in row if _attach_to_neighbour(word, near, taken))
    kept: list[Word] = []
    for row in rows:
        last = None
        for word in row:
            if word in taken:
                continue
            if last is not None and last.marks and _is_factor(last, word):
                last.text, last.marks = last.text + superscript(last.marks[0]), ()
            if last is not None and word.x0 - last.x1 < TOL.letter_gap * word.size and _mend(last, word):
                continue
            kept.append(last := word)
    for word, following in zip(kept, [*kept[1:], None], strict=False):
        if (
            not word.text.isascii()
            and (match := _RAISED_END.fullmatch(word.text))
            and not _is_power(*match.groups())
        ):
            closing = ")" if match[2].endswith(")") and match[1].count("(") > match[1].count(")") else ""
            word.text = match[1]
            _add_raised(word, match[2].translate(_LOWER).removesuffix(closing))
            word.text += closing
            if following is not None and _is_factor(word, following):
                word.text, word.marks = word.text + match[2], ()
    for index, word in enumerate(kept):
        if word.marks and _is_multiplier(kept[max(index - 2, 0) : index], word):
            word.text, word.marks = word.text + superscript(word.marks[0]), ()
    return kept


def _is_factor(word: Word, following: Word) -> bool:
    """The power of ten before a unit, as in "10³ Nm"."""
    near = abs(following.x0 - word.x1) < TOL.word_gap * word.size
    return (
        word.text == "10"
        and word.marks in (("3",), ("6",))
        and near
        and bool(_UNIT_START.match(following.text))
    )


def _is_multiplier(before: list[Word], word: Word) -> bool:
    """The power of ten after a unit, as in "Nm x 10³", but not a size such as "6 x 10" with a footnote."""
    if len(before) < 2 or word.text != "10" or word.marks not in (("3",), ("6",)):
        return False
    unit, sign = before
    near = 0 < word.x0 - sign.x1 < TOL.word_gap * word.size
    return near and sign.text in ("x", "×", "·") and not unit.text[-1].isdecimal()


def _is_power(text: str, raised: str) -> bool:
    """In "(N/mm²)" the bracket is not part of a mark."""
    return raised.rstrip(")") in ("²", "³") and bool(_LENGTH_UNIT.search(text))


def _baseline_rows(words: list[Word]) -> list[list[Word]]:
    rows: list[list[Word]] = []
    start = float("-inf")
    baselines = [word.bottom - 0.2 * word.size for word in words]
    for baseline, word in sorted(zip(baselines, words, strict=True), key=itemgetter(0)):
        if baseline - start > 0.06 * word.size:
            rows.append([])
            start = baseline
        rows[-1].append(word)
    return [sorted(row, key=_left) for row in rows]


def _neighbours(rows: list[list[Word]], index: int) -> list[list[Word]]:
    baseline = rows[index][0].baseline
    others = rows[max(index - 4, 0) : index] + rows[index + 1 : index + 5]
    return [row for row in others if abs(row[0].baseline - baseline) < 0.75 * max(row[0].size, row[-1].size)]


def _attach_to_neighbour(word: Word, near: list[list[Word]], taken: set[Word]) -> bool:
    if len(word.text) > _LONGEST_SCRIPT:
        return False
    before, after = [], []
    for row in near:
        place = bisect_left(row, word.x0, key=_left)
        if place and row[place - 1] not in taken and _can_carry(row[place - 1], word):
            before.append((abs(word.x0 - row[place - 1].x1), row[place - 1]))
        if place < len(row) and row[place] not in taken and _can_carry(row[place], word):
            after.append((abs(row[place].x0 - word.x1), row[place]))
    gap_before, host = min(before, key=lambda pair: pair[0], default=(float("inf"), word))
    gap_after, follower = min(after, key=lambda pair: pair[0], default=(float("inf"), word))
    if follower.text.startswith("/") and gap_after < 0.2 * follower.size and word.text.isdigit():
        is_power = gap_before < 0.2 * host.size and host.text[-1].isalpha()
        if not is_power:  # the numerator of a fraction
            follower.text, follower.x0, follower.spaced = word.text + follower.text, word.x0, True
            follower.doubt = follower.doubt or word.doubt
            return True
    small = word.size < SCRIPT_SIZE * host.size
    if small and host is not word and word.x0 < host.x1 and (host.marks or " " in host.text):
        gap_before = 0  # beneath a raised part, as the lower limit of a tolerance is
    if gap_before < (TOL.script_gap if small else TOL.letter_gap) * host.size and gap_before <= gap_after + 1:
        return _append_script(host, word, gap_before)
    raised = follower.baseline - word.baseline > TOL.script_rise * follower.size
    small = word.size < SCRIPT_SIZE * follower.size
    if raised and small and gap_after < TOL.script_gap * follower.size and _MARK.fullmatch(word.text):
        follower.prefix, follower.x0 = word.text, word.x0
        return True
    return False


def _can_carry(host: Word, script: Word) -> bool:
    rise = (host.baseline - script.baseline) / host.size
    if script.size < SCRIPT_SIZE * host.size:
        return -0.62 < rise < 0.72 and script.size > 0.35 * host.size
    # Raised or lowered without being made smaller.
    shifted = 0.18 < rise < 0.55 or (-0.4 < rise < -0.1 and host.text[-1].isalpha())
    return shifted and script.size < 1.05 * host.size and script.x0 > host.x0 and len(script.text) <= 3


def _append_script(host: Word, script: Word, gap: float) -> bool:
    rise = (host.baseline - script.baseline) / host.size
    if rise > TOL.script_rise:
        _add_raised(host, script.text)
    elif gap > 0.15 * host.size or (host.text[-1].isdigit() and script.text[0].isdigit()):
        host.text += " " + script.text
    else:
        host.text += script.text
    host.x1 = max(host.x1, script.x1)
    host.doubt = host.doubt or script.doubt
    return True


def _add_raised(host: Word, text: str) -> None:
    marks = [mark for mark in re.split(r"[,;]|(?<=\))", text) if mark]
    if text[0] in "23" and ")" not in text[:2] and not host.marks and _LENGTH_UNIT.search(host.text):
        host.text += superscript(text[0])
        host.marks += (text[1:].strip(","),) if text[1:].strip(",") else ()
    elif _NEGATIVE_POWER.fullmatch(text) and host.text[-1].isalpha():
        host.text += "-" + text[1]
    elif _POWER_OF_TEN.search(host.text) and text.lstrip("-").isdigit():
        host.text += superscript(text)
    elif _IN_THE_TEXT.fullmatch(text):
        host.text += text
    elif text == ")" and host.marks:
        host.marks = (*host.marks[:-1], host.marks[-1] + text)
    elif all(map(_MARK.fullmatch, marks)):
        host.marks += tuple(marks)
    else:
        host.text += " " + text


def _mend(word: Word, piece: Word) -> bool:
    """Join a piece that touches a word on its baseline."""
    overlap = word.x1 - piece.x0
    if piece.spaced or piece.confidence is not None or overlap > 0.3 * word.size:
        return False
    digits = word.text[-1].isdigit() and piece.text[0].isdigit()
    if digits and piece.size < 0.8 * word.size and _MARK.fullmatch(piece.text):
        word.marks += (piece.text,)
    elif digits and (word.marks or abs(piece.size - word.size) > 0.03 * word.size):
        return False
    else:
        word.text += piece.text
        word.marks += piece.marks
    word.x1 = max(word.x1, piece.x1)
    word.doubt = word.doubt or piece.doubt
    return True
