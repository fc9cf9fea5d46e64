"""Facts that a sentence affirms or denies: self-centring and axial shift."""

import re
from collections.abc import Iterator

from clampcat._vocabulary.phrases import PROSE

Statements = Iterator[tuple[str, object, int]]  # fact, value, offset


def read_centring(text: str) -> Statements:
    if (match := PROSE["needs_centring"].search(text)) and not _is_negated(text):
        yield "self_centring", False, match.start()
    for match in PROSE["centring"].finditer(text):
        if PROSE["condition"].search(_clause(text, match, "\n")):
            continue
        negations = list(PROSE["negation"].finditer(text, 0, match.start()))
        is_denied = negations and PROSE["centring_gap"].fullmatch(
            text.replace("\n", " "), negations[-1].end(), match.start()
        )
        after = text[match.end() :].partition("\n")[0].strip(" .")
        if is_denied or _is_negated(match[0]) or PROSE["says_no"].match(after):
            yield "self_centring", False, match.start()
        elif after and PROSE["says_nothing"].match(after):
            continue
        elif not _is_negated(_without_addition(_clause(text, match, "\n"), match[0])) or PROSE[
            "says_yes"
        ].match(after):
            yield "self_centring", True, match.start()


def read_shift(text: str) -> Statements:
    if PROSE["condition"].search(text):
        return
    if (match := PROSE["no_shift"].search(text)) and not _is_negated(_clause(text, match)):
        yield "axial_shift", False, match.start()
    for match in PROSE["shift"].finditer(text.replace("\n", " ")):
        near, wide = _clause(text, match, "\n"), _clause(text, match)
        if PROSE["other_movement"].search(near) and not PROSE["hub"].search(near):
            continue
        rest = text[match.end() :].partition("\n")[0]
        if PROSE["double_negation"].search(near):
            yield "axial_shift", True, match.start()
        elif _is_negated(near) or PROSE["does_not_happen"].fullmatch(rest.rpartition(",")[2].strip(" .")):
            yield "axial_shift", False, match.start()
        elif PROSE["says_yes"].match(text, match.end()) or (
            PROSE["shift_happens"].search(near) and not _is_negated(wide + rest)
        ):
            yield "axial_shift", True, match.start()


def _is_negated(text: str) -> bool:
    return bool(PROSE["negation"].search(text))


def _without_addition(clause: str, word: str) -> str:
    """ "Self-centring with no axial movement" denies only the movement."""
    before, _, after = clause.partition(word)
    return before + word + PROSE["addition"].split(after)[0]


def _clause(text: str, match: re.Match[str], also: str = "\0") -> str:
    """The clause around the match. `also` ends one too."""
    before = PROSE["clause_break"].split(text[: match.start()])[-1].rpartition(also)[2]
    after = PROSE["clause_break"].split(text[match.end() :])[0].partition(also)[0]
    return before + match[0] + after
