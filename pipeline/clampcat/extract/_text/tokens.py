"""The phrases and values of a line, with their places in it, put under columns."""

import re
from typing import NamedTuple

from clampcat.extract._cells.plain import plain_cell, printable
from clampcat.extract._cells.rows import SourceRow, is_value
from clampcat.extract._model import Cell

_PHRASE = re.compile(r"\S+(?: \S+)*")
_WORD = re.compile(r"[^ ]+")
_ONE_VALUE = re.compile(
    r"(?<![0-9.,M])[0-9]{1,3} [0-9]{3}(?:[.,][0-9]+)?$|[0-9] [0-9]+/[0-9]+|[0-9][.,] [0-9]"
)
_LONGEST_UNIT_CHARS, _FARTHEST_FROM_COLUMN_CHARS = 6, 2
_CROWDED = "its line does not show which column it belongs to"


class Token(NamedTuple):
    start: int
    end: int
    text: str

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


def phrases_of(line: str) -> list[Token]:
    return [Token(*match.span(), match[0]) for match in _PHRASE.finditer(line.lstrip("\f"))]


def _words(token: Token) -> list[Token]:
    return [
        Token(token.start + word.start(), token.start + word.end(), word[0])
        for word in _WORD.finditer(token.text)
    ]


def values_of(line: str) -> list[Token]:
    """One space parts two values, unless they read as one: 33 140, 1 1/8, 20 x 47."""
    tokens: list[Token] = []
    for phrase in phrases_of(line):
        first, *others = _words(phrase)
        tokens.append(first)
        for before, word in zip((first, *others), others, strict=False):
            if is_value(before.text) and is_value(word.text) and not _is_one_value(before.text, word.text):
                tokens.append(word)
            else:
                tokens[-1] = _joined(tokens[-1], word)
    return tokens


def _is_one_value(before: str, after: str) -> bool:
    return before[-1] in "xX×" or bool(_ONE_VALUE.search(f"{before} {after}"))


def _joined(first: Token, second: Token) -> Token:
    return Token(first.start, second.end, f"{first.text} {second.text}")


def under(token: Token, columns: list[Token]) -> list[int]:
    return [
        col for col, column in enumerate(columns) if column.start < token.end and token.start < column.end
    ]


def _nearest(token: Token, columns: list[Token]) -> int:
    return min(range(len(columns)), key=lambda col: abs(columns[col].middle - token.middle))


def _parted(token: Token, columns: list[Token], in_header: bool) -> list[Token]:
    """Neighbours with one space between them: "mm mm mm", or "130 180" over two columns."""
    words = _words(token)
    if len(words) == 1 or len(under(token, columns)) < 2:
        return [token]
    if not in_header:
        return words
    places = [_nearest(word, columns) for word in words]
    short = all(len(word.text) <= _LONGEST_UNIT_CHARS for word in words)
    return words if len(set(places)) == len(places) and short else [token]


def placed_row(index: int, tokens: list[Token], columns: list[Token], in_header: bool) -> SourceRow:
    placed: dict[int, Token] = dict(enumerate(tokens)) if tokens is columns else {}
    crowded = set()
    for token in () if placed else tokens:
        taken = set(placed)
        for part in _parted(token, columns, in_header):
            col = _nearest(part, columns)
            beside = max(columns[col].start - part.end, part.start - columns[col].end)
            if not in_header and (col in taken or beside > _FARTHEST_FROM_COLUMN_CHARS):
                crowded.add(col)
            placed[col] = _joined(placed[col], part) if col in placed else part
    cells = []
    for col, token in sorted(placed.items()):
        text, marks = plain_cell(printable(token.text))
        if text:
            cells.append(
                Cell(0, col, text, line=index + 1, marks=marks, doubt=_CROWDED if col in crowded else None)
            )
    return SourceRow(index + 1, cells)
