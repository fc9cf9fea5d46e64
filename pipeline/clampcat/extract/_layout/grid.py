"""Make the grid of one region: columns from the body, the header fitted to them, then the rows."""

from collections import Counter
from operator import attrgetter

from clampcat.extract._layout.columns.body_start import header_length
from clampcat.extract._layout.columns.find import Columns, find_columns
from clampcat.extract._layout.columns.pieces import Piece, make_cell, open_borders, place_line, widen_to_walls
from clampcat.extract._layout.header.fit import fit_header
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.rows.cut import find_rows
from clampcat.extract._layout.shapes import Line, Region
from clampcat.extract._limits import check_grid
from clampcat.extract._model import Table


def make_table(region: Region, ruling: Ruling, page: int, reader: str) -> Table | None:
    lines, framed = region.lines, region.frame is not None
    left, right = min(line.x0 for line in lines), max(line.x1 for line in lines)
    ruling = ruling.within((left - 2, lines[0].y - lines[0].size, right + 2, lines[-1].y + lines[-1].size))
    if region.frame and (left < region.frame[0] or right > region.frame[2]):
        ruling = ruling.stretched(region.frame, left, right)
    split = header_length(lines, ruling)
    columns = find_columns(lines[:split], lines[split:], ruling, framed)
    if len(columns.tracks) < 2 and not region.drawn:
        return None
    check_grid(len(lines), len(columns.tracks), f"page {page}")
    labels = fit_header(lines[:split], columns, ruling, framed)
    body = find_rows(_place_body(lines[split:], columns, ruling), columns.tracks, ruling, framed)
    offset = max((label.last_row + 1 for label in labels), default=0)
    for piece in body.pieces:
        piece.row += offset
        piece.last_row += offset
    cells = sorted(map(make_cell, labels + body.pieces), key=attrgetter("row", "col"))
    x0, top, x1, bottom = zip(*[cell.box for cell in cells if cell.box], strict=True)
    breaks = [row + offset for row in body.breaks]
    if offset and ruling.between(lines[split - 1].y, lines[split].y):
        breaks.insert(0, offset)
    return Table(cells, reader, page, box=(min(x0), min(top), max(x1), max(bottom)), row_breaks=breaks)


def _place_body(lines: list[Line], columns: Columns, ruling: Ruling) -> list[list[Piece]]:
    placed = [place_line(line, columns) for line in lines]
    if any(columns.walls):
        gaps = [open_borders(columns, ruling, line.y) for line in lines]
        # Where most rows have no rule between two columns, its absence joins nothing.
        missing = Counter(index for borders in gaps for index in borders)
        unruled = {index for index, count in missing.items() if count > 0.6 * len(lines)}
        for pieces, borders in zip(placed, gaps, strict=True):
            widen_to_walls(pieces, borders - unruled)
    return placed
