"""Put phrases into columns. A piece is a cell in the making."""

from bisect import bisect_left
from dataclasses import dataclass

from clampcat.extract._layout.columns.find import Columns
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.shapes import Line, Phrase, Word, box_around
from clampcat.extract._model import Cell


@dataclass(slots=True, eq=False)
class Piece:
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

    def overlaps(self, other: "Piece") -> bool:
        return self.first <= other.last and other.first <= self.last

    def absorb(self, other: "Piece", separator: str) -> None:
        self.words = self.words + other.words
        self.text += separator + other.text
        self.x0, self.x1 = min(self.x0, other.x0), max(self.x1, other.x1)
        self.y, self.last_y = min(self.y, other.y), max(self.last_y, other.last_y)
        self.first, self.last = min(self.first, other.first), max(self.last, other.last)


def make_piece(phrase: Phrase, first: int, last: int) -> Piece:
    y = phrase.y
    return Piece(
        phrase.words, phrase.text, phrase.x0, phrase.x1, y, y, phrase.size, phrase.numeric, first, last
    )


def place_line(line: Line, columns: Columns) -> list[Piece]:
    tracks = columns.tracks
    pieces: list[Piece] = []
    for phrase in line.phrases:
        first, last = tracks.under(phrase.x0, phrase.x1)
        if first == last:
            pieces.append(make_piece(phrase, first, last))
        else:
            pieces += [make_piece(part, *nearest_columns(part, columns)) for part in tracks.cut(phrase)]
    return join_neighbours(pieces, tracks)


def nearest_columns(phrase: Phrase, columns: Columns) -> tuple[int, int]:
    tracks = columns.tracks
    first, last = tracks.under(phrase.x0, phrase.x1)
    if first <= last:
        return first, last
    if last < 0 or first == len(tracks):
        return (0, 0) if last < 0 else (last, last)
    border = columns.borders[last]
    return (last, last) if (phrase.x0 + phrase.x1) / 2 < border else (first, first)


def join_neighbours(pieces: list[Piece], tracks: Tracks) -> list[Piece]:
    """Two pieces of a line in one column are one, unless either can do without that column."""
    joined = pieces[:1]
    for piece in pieces[1:]:
        before = joined[-1]
        if piece.first == before.last:
            left_gives = before.first < before.last
            if left_gives and (piece.first == piece.last or before.x1 < tracks.centre(piece.first)):
                before.last -= 1
            elif piece.first < piece.last:
                piece.first += 1
        if piece.first <= before.last:
            before.absorb(piece, " ")
        else:
            joined.append(piece)
    return joined


def is_among_walls(ruling: Ruling, y: float) -> bool:
    drawn = [rule for rule in ruling.verticals if rule.drawn]
    return any(rule.start <= y for rule in drawn) and any(rule.end >= y for rule in drawn)


def open_borders(columns: Columns, ruling: Ruling, y: float) -> set[int]:
    """The columns whose right-hand rule is missing at this height."""
    if not is_among_walls(ruling, y):
        return set()
    here, tracks = ruling.walls(y), columns.tracks
    return {
        index
        for index, wall in enumerate(columns.walls)
        if wall is not None
        and bisect_left(here, tracks.ends[index] - 2) == bisect_left(here, tracks.starts[index + 1] + 2)
    }


def widen_to_walls(pieces: list[Piece], borders: set[int]) -> None:
    """A piece that is alone between two rules covers every column between them."""
    for piece in pieces if borders else ():
        first, last = piece.first, piece.last
        while first - 1 in borders:
            first -= 1
        while last in borders:
            last += 1
        if not any(other is not piece and other.first <= last and other.last >= first for other in pieces):
            piece.first, piece.last = first, last


def make_cell(piece: Piece) -> Cell:
    words, word = piece.words, piece.words[0]
    box = (word.x0, word.top, word.x1, word.bottom) if len(words) == 1 else box_around(words)
    rowspan, colspan = piece.last_row - piece.row + 1, piece.last - piece.first + 1
    cell = Cell(piece.row, piece.first, piece.text, rowspan, colspan, box)
    for word in words:
        if word.prefix or word.marks:
            cell.marks += (word.prefix, *word.marks) if word.prefix else word.marks
        if word.doubt:
            cell.doubt = word.doubt
        if word.confidence is not None:
            cell.confidence = (
                word.confidence if cell.confidence is None else min(word.confidence, cell.confidence)
            )
    return cell
