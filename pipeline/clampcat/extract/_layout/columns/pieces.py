"""Put phrases into columns. A piece is a cell in the making."""

from bisect import bisect_left, bisect_right
from operator import attrgetter

from msgspec import Struct

from clampcat.extract._layout.columns.find import GridColumns
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase, Word, box_around
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Cell

_first = attrgetter("first")


class Piece(Struct, eq=False):
    words: list[Word]
    text: str
    x0: float
    x1: float
    y: float  # of its first line
    last_y: float
    size: float
    numeric: bool
    first: int  # column
    last: int
    row: int = 0
    last_row: int = 0

    @property
    def centre(self) -> float:
        return (self.x0 + self.x1) / 2

    @property
    def middle(self) -> float:
        return (self.y + self.last_y) / 2

    @property
    def bold(self) -> bool:
        return self.words[0].bold

    def overlaps(self, other: "Piece") -> bool:
        """Do the two share a column?"""
        return self.first <= other.last and other.first <= self.last

    def absorb(self, other: "Piece", separator: str) -> None:
        """Append the other's text, and grow around it."""
        self.words = self.words + other.words
        self.text += separator + other.text
        self.x0, self.x1 = min(self.x0, other.x0), max(self.x1, other.x1)
        self.y, self.last_y = min(self.y, other.y), max(self.last_y, other.last_y)
        self.first, self.last = min(self.first, other.first), max(self.last, other.last)


def make_piece(p: Phrase, first: int, last: int) -> Piece:
    return Piece(p.words, p.text, p.x0, p.x1, p.y, p.y, p.size, p.numeric, first, last)


def place_line(line: Line, columns: GridColumns) -> list[Piece]:
    """The pieces of a line of the body, no two of them in one column."""
    starts, ends = columns.tracks.starts, columns.tracks.ends
    pieces: list[Piece] = []
    for p in line.phrases:
        first = bisect_right(ends, p.x0)
        if first == bisect_left(starts, p.x1) - 1:  # nearly every cell, so without further calls
            pieces.append(Piece(p.words, p.text, p.x0, p.x1, p.y, p.y, p.size, p.numeric, first, first))
        else:
            pieces += [make_piece(part, *nearest_columns(part, columns)) for part in columns.tracks.cut(p)]
    return join_neighbours(pieces)


def nearest_columns(phrase: Phrase, columns: GridColumns) -> tuple[int, int]:
    """The first and last column that it overlaps, or else the one in whose cell its middle lies."""
    first, last = columns.tracks.under(phrase.x0, phrase.x1)
    if first > last:
        first = last = bisect_right(columns.borders, phrase.centre)
    return first, last


def join_neighbours(pieces: list[Piece]) -> list[Piece]:
    """Make one of two pieces of a line in the same column, unless the second can do without that column."""
    before, *others = sorted(pieces, key=_first)  # texts that are printed over each other come in any order
    joined = [before]
    for piece in others:
        if piece.first <= before.last:
            if not before.last == piece.first < piece.last:
                piece.first = before.first  # which may have given up a column
                before.absorb(piece, " ")
                continue
            piece.first += 1
        joined.append(before := piece)
    return joined


def open_borders(columns: GridColumns, ruling: Ruling, y: float) -> set[int]:
    """The columns whose right-hand rule is missing at this height."""
    if not ruling.is_among_walls(y):
        return set()
    here, starts, ends = ruling.walls(y), columns.tracks.starts, columns.tracks.ends
    return {
        index
        for index, wall in enumerate(columns.walls)
        if wall is not None
        and bisect_left(here, ends[index] - TOL.rule_gap)
        == bisect_left(here, starts[index + 1] + TOL.rule_gap)
    }


def box_of(piece: Piece, line: list[Piece], borders: set[int]) -> tuple[int, int]:
    """The columns between the two rules around a piece if it is alone there, or else its own."""
    first, last = piece.first, piece.last
    while first - 1 in borders:
        first -= 1
    while last in borders:
        last += 1
    if (first, last) != (piece.first, piece.last) and any(
        other is not piece and other.first <= last and other.last >= first for other in line
    ):
        return piece.first, piece.last
    return first, last


def make_cells(pieces: list[Piece], offset: int = 0) -> list[Cell]:
    """The cells, `offset` rows further down, with the marks, doubts and least confidence of their words."""
    cells = []
    for piece in pieces:
        words, row, first = piece.words, piece.row, piece.first
        word = words[0]
        box = (word.x0, word.top, word.x1, word.bottom) if len(words) == 1 else box_around(words)
        cell = Cell(row + offset, first, piece.text, piece.last_row - row + 1, piece.last - first + 1, box)
        for word in words:
            if word.prefix or word.marks:
                cell.marks += (word.prefix, *word.marks) if word.prefix else word.marks
            if word.doubt:
                cell.doubt = word.doubt
            if word.confidence is not None and (cell.confidence is None or word.confidence < cell.confidence):
                cell.confidence = word.confidence
        cells.append(cell)
    return cells
