"""Give a value that is printed once for several rows its row span, where the page shows it."""

from collections import defaultdict

from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.rows.continuations import BodyRow
from clampcat.extract._layout.tolerances import TOL

_KEY_COLUMNS = 3


def span_bands(pieces: list[Piece], rows: list[BodyRow], bands: list[range]) -> None:
    """Between two rules, a column's only value covers all rows if the column is set like that throughout."""
    tall = [band for band in bands if len(band) > 1]
    if len(bands) < 2 or not tall:
        return
    band_at = {row: band for band in tall for row in band}
    members: dict[int, dict[range, list[Piece]]] = defaultdict(lambda: defaultdict(list))
    for piece in pieces:
        for index in range(piece.first, piece.last + 1):
            for band in {band_at[row] for row in range(piece.row, piece.last_row + 1) if row in band_at}:
                members[index][band].append(piece)
    # Rules after every fifth row only guide the eye; a group's band has one key.
    grouped = {
        band: own[0].row
        for index in reversed(range(_KEY_COLUMNS))
        for band, own in members[index].items()
        if len(own) == 1
    }
    for column in members.values():
        lone = [(band, own[0]) for band, own in column.items() if len(own) == 1 and band in grouped]
        lone = [
            (band, piece) for band, piece in lone if piece.first == piece.last and piece.row == piece.last_row
        ]
        on_top = len(lone) >= max(2, 0.8 * len(column)) and all(
            piece.row in (band.start, grouped[band]) for band, piece in lone
        )
        for band, piece in lone:
            if on_top or _off_centre(piece, rows, band.start, band[-1]) < 1.5 * TOL.aligned * piece.size:
                piece.row, piece.last_row = band.start, band[-1]


def span_centred(pieces: list[Piece], rows: list[BodyRow], closed: dict[int, set[int]]) -> None:
    """A column's values cover the rows that they are centred on, if that leaves no row over."""
    columns: dict[int, list[Piece]] = defaultdict(list)
    for piece in pieces:
        for index in range(piece.first, piece.last + 1):
            columns[index].append(piece)
    for index, column in columns.items():
        if sum(piece.last_row - piece.row + 1 for piece in column) == len(rows):
            continue
        column.sort(key=lambda piece: piece.row)
        spans = _partition(column, rows, closed[index]) or _between_rows(column, rows, closed[index])
        for piece, (first, last) in zip(column, spans, strict=True):
            if piece.first == piece.last:
                piece.row, piece.last_row = first, last


def _off_centre(piece: Piece, rows: list[BodyRow], first: int, last: int) -> float:
    return abs((rows[first].y + rows[last].y) / 2 - piece.middle)


def _floats(piece: Piece, rows: list[BodyRow]) -> bool:
    offset = _off_centre(piece, rows, piece.row, piece.last_row)
    return piece.y == piece.last_y and piece.row == piece.last_row and offset > TOL.same_line * piece.size


def _partition(column: list[Piece], rows: list[BodyRow], closed: set[int]) -> list[tuple[int, int]] | None:
    spans, start = [], 0
    for piece, limit in zip(column, [*(piece.row for piece in column[1:]), len(rows)], strict=True):
        if piece.row < piece.last_row:
            end, fits = piece.last_row, start == piece.row
        else:
            end = min(range(piece.row, limit), key=lambda last: _off_centre(piece, rows, start, last))
            fits = _off_centre(piece, rows, start, end) < TOL.aligned * piece.size
            fits = fits and closed.isdisjoint(range(start + 1, end + 1))
        if not fits:
            break
        spans.append((start, end))
        start = end + 1
    floating = any(_floats(piece, rows) for piece in column)
    # The last group may go on on the next page.
    if len(spans) == len(column) - 1 and len(spans) >= 3:
        spans.append((column[-1].row, column[-1].last_row))
    elif len(spans) < len(column) or start < len(rows):
        return None
    # Values on each group's first or last row can pass for centred ones, with every other group one row tall.
    singles = sum(first == last for first, last in spans)
    return spans if floating or (len(spans) > 1 and 3 * singles < len(spans)) else None


def _between_rows(column: list[Piece], rows: list[BodyRow], closed: set[int]) -> list[tuple[int, int]]:
    """A value half way between two rows is for both, at the least."""
    taken = {row for piece in column for row in range(piece.row, piece.last_row + 1)}
    spans = []
    for piece in column:
        first, last = piece.row, piece.last_row
        other = first + 1 if piece.y > rows[first].y else first - 1
        if _floats(piece, rows) and 0 <= other < len(rows) and other not in taken:
            pair = min(first, other), max(first, other)
            if _off_centre(piece, rows, *pair) < TOL.aligned * piece.size and pair[1] not in closed:
                first, last = pair
                taken.add(other)
        spans.append((first, last))
    return spans
