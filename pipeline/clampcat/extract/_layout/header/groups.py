"""Work out which columns a header's label stands for where no vertical rules enclose it."""

from clampcat.extract._layout.columns.find import GridColumns
from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.header.centring import ColumnSpan, best_fit, lined_up, next_below
from clampcat.extract._layout.header.repeats import widen_over_repeats
from clampcat.extract._layout.header.room import enclosed, nests, room_of, underlined
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.text_forms import continues, is_word
from clampcat.extract._layout.tolerances import TOL

_ASTRIDE_SHARE = 0.3  # of a label's width: from its middle to a border that it stands across
_OFF_COLUMN_SHARE = 0.25  # of the way to the next column, beyond which a label is for both
_SET_OFF_RATIO = 1.12  # of the gap under a group's label to that between the lines of one label


def widen_groups(lines: list[list[Piece]], columns: GridColumns, ruling: Ruling) -> None:
    """Give each group's label its columns: from the bottom line up, since it is placed over their labels."""
    header = _Header(lines, columns, ruling)
    for number in reversed(range(len(lines))):
        line = lines[number]
        below = [piece for lower in lines[number + 1 :] for piece in lower]
        if below or len(line) <= TOL.most * len(columns.tracks):
            header.widen_line(line, below)
        for piece in line:
            if piece.first == piece.last:
                header.extend_column(piece)
            else:
                _pass_down(piece, below, ruling)


class _Header:
    """What the lines that are done tell about those above them."""

    def __init__(self, lines: list[list[Piece]], columns: GridColumns, ruling: Ruling) -> None:
        self.pieces = [piece for line in lines for piece in line]
        self.columns, self.ruling = columns, ruling
        self.extents = Tracks(columns.tracks.starts.copy(), columns.tracks.ends.copy())  # with their labels
        self.groups: list[Piece] = []  # the labels that are not placed as that of one column would be

    def extend_column(self, label: Piece) -> None:
        starts, ends, index = self.extents.starts, self.extents.ends, label.first
        starts[index], ends[index] = min(starts[index], label.x0), max(ends[index], label.x1)

    def widen_line(self, line: list[Piece], below: list[Piece]) -> None:
        """Give the labels of a line their columns, first those that are clearly for groups."""
        groups = [piece for piece in line if not _own_column(piece, below, self.columns.tracks)]
        self.groups += groups
        for piece in groups if below else ():
            _claim_neighbour(piece, self._room(piece), self.extents, self.columns.borders)
        tiered = self._has_groups(line[0].y) or _is_tier(line, below)
        for piece in groups + [piece for piece in line if piece not in groups]:
            room = self._room(piece)
            if room != (piece.first, piece.last):
                is_group = piece in groups or _heads_group(piece, below, tiered)
                piece.first, piece.last = self._span(piece, line, below, room, is_group)
                # Where one unit is centred under several columns, the others may be as well.
                tiered = tiered or piece.first < piece.last
        widen_over_repeats(line, below, self._room)

    def _has_groups(self, y: float) -> bool:
        """Does a label at about this height cover several columns?"""
        return any(p.first < p.last and p.y - y < TOL.leading * p.size for p in self.groups)

    def _room(self, piece: Piece) -> ColumnSpan:
        return room_of(piece, self.pieces, self.columns.tracks, self.ruling)

    def _span(
        self, piece: Piece, line: list[Piece], below: list[Piece], room: ColumnSpan, is_group: bool
    ) -> ColumnSpan:
        """Its columns: by its rules, else by its second line, else by where it stands if it is a group's."""
        body, ruling, lower = self.columns.tracks, self.ruling, next_below(piece, below)
        shown = lower and (
            underlined(piece, line, lower, room, body, ruling)
            or enclosed(piece, lower, room, body, ruling)
            or _inherited(piece, lower, room, ruling)
        )
        if shown:
            return shown
        return (
            best_fit(piece, below, room, self.extents, self.columns)
            if is_group
            else (piece.first, piece.last)
        )


def _own_column(piece: Piece, below: list[Piece], body: Tracks) -> bool:
    """Is it placed as the label of just one column would be?"""
    if piece.first < piece.last:
        return False
    start, end = body.starts[piece.first], body.ends[piece.first]
    if lined_up(piece, start, end):
        return True
    lower = next_below(piece, below)
    return start <= piece.centre <= end if lower is None else lined_up(piece, lower.x0, lower.x1)


def _claim_neighbour(piece: Piece, room: ColumnSpan, extents: Tracks, borders: list[float]) -> None:
    """Give a label across the border between two columns both of them, at the least."""
    own = piece.first
    other = own + 1 if piece.centre > extents.centre(own) else own - 1
    if (
        own < piece.last
        or not room[0] <= other <= room[1]
        or lined_up(piece, extents.starts[own], extents.ends[own])
    ):
        return
    first, last = sorted((own, other))
    step = extents.centre(last) - extents.centre(first)
    astride = abs(piece.centre - borders[first]) < _ASTRIDE_SHARE * (piece.x1 - piece.x0)
    if astride or abs(piece.centre - extents.centre(own)) > _OFF_COLUMN_SHARE * step:
        piece.first, piece.last = first, last


def _stacked(upper: Piece, lower: Piece, ruling: Ruling) -> bool:
    """Do they stand as two lines of one label would?"""
    close = lower.y - upper.y < TOL.leading * upper.size
    return close and lined_up(upper, lower.x0, lower.x1) and not ruling.parts(upper.y, lower.y, upper.centre)


def _inherited(piece: Piece, lower: Piece, room: ColumnSpan, ruling: Ruling) -> ColumnSpan | None:
    """The columns of the second line of a group's label, if this is its first."""
    span = lower.first, lower.last
    return span if span[0] < span[1] and _stacked(piece, lower, ruling) and nests(piece, span, room) else None


def _pass_down(piece: Piece, below: list[Piece], ruling: Ruling) -> None:
    """Give the short second line of a group's label the columns of its first."""
    lower, *members = [other for other in below if other.overlaps(piece)] or [piece]
    own = next_below(lower, members)
    if own is None or len(members) < 2 or not _stacked(piece, lower, ruling):
        return
    alone = members[0].y - lower.y > TOL.overlapping * piece.size
    if alone and nests(lower, (piece.first, piece.last)) and _is_second_line(piece, lower, own):
        lower.first, lower.last = piece.first, piece.last


def _is_second_line(first: Piece, line: Piece, label: Piece) -> bool:
    """Does the line belong to the group's label over it, rather than to the column's `label` under it?"""
    centred = abs(line.centre - first.centre) < TOL.aligned * first.size
    set_off = label.y - line.y > _SET_OFF_RATIO * (line.y - first.y) and not continues(line.text, label.text)
    return centred or set_off or line.first < line.last or continues(first.text, line.text)


def _is_tier(line: list[Piece], below: list[Piece]) -> bool:
    """Is it several words, each set off from what is beneath it, and some over a label that is a word too?"""
    pairs = [(piece, lower) for piece in line if is_word(piece.text) and (lower := next_below(piece, below))]
    if len(pairs) < 2:
        return False
    leading = min([TOL.leading * line[0].size] + [_SET_OFF_RATIO * step for step in _line_steps(below)])
    apart = [lower for piece, lower in pairs if lower.y - piece.y > leading]
    return len(apart) >= max(2, len(pairs) - 1) and any(_is_name(lower.text) for lower in apart)


def _line_steps(pieces: list[Piece]) -> list[float]:
    """The distance from each piece to the next one under it."""
    return [
        lower.y - upper.y
        for index, upper in enumerate(pieces)
        if (lower := next_below(upper, pieces[index + 1 :])) and lower.y > upper.y
    ]


def _is_name(text: str) -> bool:
    """Is it a word, and no unit such as "inch" or "N/mm²"?"""
    return is_word(text[1:] if text[0].islower() else text) and "/" not in text


def _heads_group(piece: Piece, below: list[Piece], among_groups: bool) -> bool:
    """Is it a group's label although it stands as that of one column would?"""
    lower = next_below(piece, below)
    if lower is None:
        return among_groups and not below
    if not is_word(piece.text):
        return False
    if piece.bold and not lower.bold:
        return True
    wraps = lower.y - piece.y < TOL.leading * piece.size and continues(piece.text, lower.text)
    return among_groups and not wraps
