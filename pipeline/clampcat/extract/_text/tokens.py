"""The phrases and values of a line, with their places in it."""

import re
from typing import NamedTuple

from clampcat.extract._cells.rows import is_value

_PHRASE = re.compile(r"\S+(?: \S+)*")
_WORD = re.compile(r"[^ ]+")
_ONE_VALUE = re.compile(
    r"(?<![0-9.,M])[0-9]{1,3} [0-9]{3}(?:[.,][0-9]+)?$|[0-9] [0-9]+/[0-9]+|[0-9][.,] [0-9]"
)


class Token(NamedTuple):
    start: int
    end: int
    text: str

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


def phrases_of(line: str) -> list[Token]:
    return [Token(*match.span(), match[0]) for match in _PHRASE.finditer(line.lstrip("\f"))]


def words_of(token: Token) -> list[Token]:
    return [
        Token(token.start + word.start(), token.start + word.end(), word[0])
        for word in _WORD.finditer(token.text)
    ]


def values_of(line: str) -> list[Token]:
    """One space parts two values, unless they read as one: 33 140, 1 1/8, 20 x 47."""
    tokens: list[Token] = []
    for phrase in phrases_of(line):
        first, *others = words_of(phrase)
        tokens.append(first)
        for before, word in zip((first, *others), others, strict=False):
            if is_value(before.text) and is_value(word.text) and not _is_one_value(before.text, word.text):
                tokens.append(word)
            else:
                tokens[-1] = joined(tokens[-1], word)
    return tokens


def _is_one_value(before: str, after: str) -> bool:
    return before[-1] in "xX×" or bool(_ONE_VALUE.search(f"{before} {after}"))


def joined(first: Token, second: Token) -> Token:
    return Token(first.start, second.end, f"{first.text} {second.text}")
