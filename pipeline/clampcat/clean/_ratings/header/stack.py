"""Header cells placed over the body's columns, and each column's label put together from them."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from clampcat._vocabulary.labels import USUAL_LEAST, Vocabulary, meanings
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.grid.labels import Label, Wording, read_wording
from clampcat.clean._ratings.grid.subtables import Subtable, row_cells
from clampcat.clean._ratings.grid.values import read_value
from clampcat.clean._ratings.meaning.evidence import claims
from clampcat.clean._series_names import split_series

_NEARLY_THE_BEST = 0.9  # points of evidence
_SIZE_SYMBOL = re.compile("d ?[xX×/] ?[øØ]?D")


@dataclass(frozen=True)
class HeaderCell:
    """A header cell. `over` are indexes into the labelled columns; none if it stands over no values."""

    level: int
    grid_col: int
    phrase: Wording
    text: str
    over: tuple[int, ...]

    @property
    def only_series(self) -> bool:
        return bool(self.phrase.series) and not any(char.isalnum() for char in split_series(self.text)[0])

    @cached_property
    def likely_meanings(self) -> set[str]:
        """What it would make of a column by itself."""
        claimed = claims(Label(self.phrase))
        least = max(USUAL_LEAST, max(claimed.values(), default=0) - _NEARLY_THE_BEST)
        return {name for name, weight in claimed.items() if weight >= least}

    @cached_property
    def dimensions(self) -> set[str | None]:
        if "pressure" in self.phrase.concepts:
            return {"pressure"}
        printed: set[str | None] = {unit.dimension for unit in self.phrase.units}
        return printed or {meanings()[name].dimension for name in self.likely_meanings} - {None}


def header_pieces(subtable: Subtable, columns: list[Column], vocabulary: Vocabulary) -> list[HeaderCell]:
    pieces, seen = [], set()
    for level, row in enumerate(subtable.header):
        for cell in row_cells(row):
            if id(cell) in seen or read_value(cell.text).form in ("mark", "dash"):
                continue
            seen.add(id(cell))
            over = tuple(k for k, c in enumerate(columns) if cell.col <= c.grid_col < cell.col + cell.colspan)
            piece = HeaderCell(level, cell.col, read_wording(cell.text, vocabulary), cell.text, over)
            pieces += _split_size_label(piece, columns, vocabulary)
    return pieces


def _split_size_label(piece: HeaderCell, columns: list[Column], vocabulary: Vocabulary) -> list[HeaderCell]:
    """The label d x D may stand over two columns of figures, or over any one of d, x and D."""
    if "dxD" not in piece.phrase.symbols:
        return [piece]
    for k, (left, right) in enumerate(pairwise(columns)):
        around_x = right.grid_col - left.grid_col == 2 and left.grid_col <= piece.grid_col <= right.grid_col
        if left.form == right.form == "number" and (around_x or piece.over == (k, k + 1)):
            texts = [_SIZE_SYMBOL.sub(symbol, piece.text) for symbol in "dD"]
            return [
                HeaderCell(piece.level, columns[at].grid_col, read_wording(text, vocabulary), text, (at,))
                for at, text in enumerate(texts, k)
            ]
    return [piece]


def header_series(pieces: list[HeaderCell]) -> list[str]:
    """The series that the header names, from left to right. "Only AB 13" names no series of its own."""
    naming = [piece for piece in pieces if piece.only_series] or [
        piece for piece in pieces if "only" not in piece.phrase.concepts
    ]
    ordered = sorted(naming, key=lambda piece: (piece.grid_col, piece.level))
    names = list(dict.fromkeys(name for piece in ordered for name in piece.phrase.series))
    # One code inside one label is a material or a standard as often as a series.
    return names if len(names) > 1 or any(piece.only_series for piece in pieces) else []


def without_loose_series(pieces: list[HeaderCell], spans_known: bool) -> list[HeaderCell]:
    """Where spans are lost, a name printed once tells the order of the series, but not their columns."""
    texts = [piece.text for piece in pieces]
    loose = [not spans_known and piece.only_series and texts.count(piece.text) == 1 for piece in pieces]
    # A blank piece still ends the span of the label before it.
    return [
        replace(p, text="", phrase=Wording()) if drop else p for p, drop in zip(pieces, loose, strict=True)
    ]


def stack_labels(
    pieces: list[HeaderCell], count: int, spans_known: bool, vocabulary: Vocabulary
) -> list[Label]:
    own: list[list[str]] = [[] for _ in range(count)]
    group: list[list[str]] = [[] for _ in range(count)]
    for piece in sorted(pieces, key=lambda piece: piece.level):
        over = piece.over if spans_known or not piece.over else _spread(piece, pieces, count)
        for k in over:
            texts = (own if len(over) == 1 else group)[k]
            if texts and piece.text.startswith(texts[-1] + " "):
                texts.pop()
            if piece.text and (not texts or piece.text not in (texts[-1], texts[-1].rpartition(" ")[2])):
                texts.append(piece.text)
    return [
        Label(read_wording("\n".join(mine), vocabulary), read_wording("\n".join(shared), vocabulary))
        for mine, shared in zip(own, group, strict=True)
    ]


def _spread(piece: HeaderCell, pieces: list[HeaderCell], count: int) -> tuple[int, ...]:
    """A lost span runs right over the blank cells that have labels of their own below them."""
    start = piece.over[0]
    starts = {other.over[0] for other in pieces if other.over and other.level <= piece.level}
    below = {k for other in pieces if other.level > piece.level for k in other.over}
    if start not in below or (piece.phrase.symbols and piece.phrase.units):
        return piece.over
    end = start + 1
    while end < count and end not in starts and end in below:
        end += 1
    return tuple(range(start, end))
