"""Give a value that is printed once for several rows its row span, where the page shows it."""

from collections import defaultdict

from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.rows.continuations import BodyRow
from clampcat.extract._layout.tolerances import TOL

_KEY_COLUMNS = 3  # from the left, one of which names a group of rows
_THROUGHOUT_SHARE = 0.8  # of a column's bands, which hold one value if the column is merged throughout
_BAND_CENTRE_EM = 0.45  # from a merged value to the middle of its band
_GROUPS_BEFORE_BREAK = 3  # the fewest whole groups before a last one that may go on on the next page
_SINGLES_SHARE = 0.33  # of the groups, the most that are one row tall

_Span = tuple[int, int]  # first and last row


def span_bands(pieces: list[Piece], rows: list[BodyRow], bands: list[range]) -> None:
    """Let a column's only value between two rules cover all rows there.

    It must be centred, or the whole column must be set at the top of its bands or level with their keys.
    """
    if len(bands) < 2 or all(len(band) == 1 for band in bands):
        return
    members = _by_column_and_band(pieces, bands)
    # Rules after every fifth row only guide the eye; a group's band has one key.
    keys = {
        band: own[0].row
        for n in reversed(range(_KEY_COLUMNS))
        for band, own in members[n].items()
        if len(own) == 1
    }
    for column in members.values():
        _span_column(column, keys, rows)


def _by_column_and_band(pieces: list[Piece], bands: list[range]) -> dict[int, dict[range, list[Piece]]]:
    band_at = {row: band for band in bands if len(band) > 1 for row in band}
    members: dict[int, dict[range, list[Piece]]] = defaultdict(lambda: defaultdict(list))
    for piece in pieces:
        for band in {band_at[row] for row in range(piece.row, piece.last_row + 1) if row in band_at}:
            for index in range(piece.first, piece.last + 1):
                members[index][band].append(piece)
    return members


def _span_column(column: dict[range, list[Piece]], keys: dict[range, int], rows: list[BodyRow]) -> None:
    lone = {
        band: own[0]
        for band, own in column.items()
        if len(own) == 1 and band in keys and _is_one_cell(own[0])
    }
    throughout = len(lone) >= max(2, _THROUGHOUT_SHARE * len(column))
    in_place = throughout and all(piece.row in (band.start, keys[band]) for band, piece in lone.items())
    for band, piece in lone.items():
        if in_place or _off_centre(piece, rows, band.start, band[-1]) < _BAND_CENTRE_EM * piece.size:
            piece.row, piece.last_row = band.start, band[-1]


def _is_one_cell(piece: Piece) -> bool:
    return piece.first == piece.last and piece.row == piece.last_row


def span_centred(pieces: list[Piece], rows: list[BodyRow], rules: list[tuple[int, set[int]]]) -> None:
    """Let a column's values cover the rows that they are centred on, if that leaves no row over.

    `rules` has the row under each drawn rule, with the columns that it crosses.
    """
    columns: dict[int, list[Piece]] = defaultdict(list)
    for piece in pieces:
        columns[piece.first].append(piece)
        if piece.first < piece.last:
            for index in range(piece.first + 1, piece.last + 1):
                columns[index].append(piece)
    for index, column in columns.items():
        if len(column) == len(rows) or sum(piece.last_row - piece.row + 1 for piece in column) == len(rows):
            continue
        column.sort(key=lambda piece: piece.row)
        closed = {row for row, crossed in rules if index in crossed}
        spans = _partition(column, rows, closed) or _between_rows(column, rows, closed)
        for piece, (first, last) in zip(column, spans, strict=True):
            if piece.first == piece.last:
                piece.row, piece.last_row = first, last


def _off_centre(piece: Piece, rows: list[BodyRow], first: int, last: int) -> float:
    return abs((rows[first].y + rows[last].y) / 2 - piece.middle)


def _floats(piece: Piece, rows: list[BodyRow]) -> bool:
    """Is it one line that stands higher or lower than its row?"""
    row = piece.row
    return (
        piece.y == piece.last_y
        and row == piece.last_row
        and abs(rows[row].y - piece.y) > TOL.same_line * piece.size
    )


def _partition(column: list[Piece], rows: list[BodyRow], closed: set[int]) -> list[_Span] | None:
    """A run of rows for each value, such that it is centred on them and all rows are used."""
    spans = _centred_runs(column, rows, closed)
    if len(spans) == len(column) - 1 >= _GROUPS_BEFORE_BREAK:
        spans.append((column[-1].row, column[-1].last_row))
    elif len(spans) < len(column) or spans[-1][1] + 1 < len(rows):
        return None
    # Values on each group's first or last row can pass for centred ones, with every other group one row tall.
    singles = sum(first == last for first, last in spans)
    sure = len(spans) > 1 and singles < _SINGLES_SHARE * len(spans)
    return spans if sure or any(_floats(piece, rows) for piece in column) else None


def _centred_runs(column: list[Piece], rows: list[BodyRow], closed: set[int]) -> list[_Span]:
    """The runs from the top, as far as each value is centred on one."""
    spans, start = [], 0
    for piece, limit in zip(column, [*(piece.row for piece in column[1:]), len(rows)], strict=True):
        if piece.row < piece.last_row:
            end, fits = piece.last_row, start == piece.row
        else:
            ends = range(piece.row, max(limit, piece.row + 1))
            end = min(ends, key=lambda last: _off_centre(piece, rows, start, last))
            fits = _off_centre(piece, rows, start, end) < TOL.aligned * piece.size
            fits = fits and closed.isdisjoint(range(start + 1, end + 1))
        if not fits:
            break
        spans.append((start, end))
        start = end + 1
    return spans


def _between_rows(column: list[Piece], rows: list[BodyRow], closed: set[int]) -> list[_Span]:
    """The rows of each value. One half way between two rows is for both, at the least."""
    taken = {row for piece in column for row in range(piece.row, piece.last_row + 1)}
    spans = []
    for piece in column:
        first, last = piece.row, piece.last_row
        other = first + 1 if piece.y > rows[first].y else first - 1
        if other not in taken and 0 <= other < len(rows) and _floats(piece, rows):
            pair = min(first, other), max(first, other)
            if _off_centre(piece, rows, *pair) < TOL.aligned * piece.size and pair[1] not in closed:
                first, last = pair
                taken.add(other)
        spans.append((first, last))
    return spans
