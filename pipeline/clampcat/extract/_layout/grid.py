"""Make the grid of one region: columns from the body, the header fitted to them, then the rows."""

from collections import Counter
from operator import attrgetter

from clampcat.extract._layout.columns.body_start import header_length
from clampcat.extract._layout.columns.find import GridColumns, find_columns
from clampcat.extract._layout.columns.pieces import Piece, box_of, make_cells, open_borders, place_line
from clampcat.extract._layout.geometry import union
from clampcat.extract._layout.header.fit import fit_header
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.rows.cut import find_rows
from clampcat.extract._layout.shapes import Line, Region
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._limits import check_grid
from clampcat.extract._model import Table


def make_table(region: Region, ruling: Ruling, page: int, reader: str) -> Table | None:
    """The region's table, or None if its text makes only one column and no steward has drawn it."""
    lines, framed = region.lines, region.frame is not None
    ruling = _own_rules(region, ruling)
    split = header_length(lines, ruling)
    columns = find_columns(lines[:split], lines[split:], ruling, framed)
    if len(columns.tracks) < 2 and not region.drawn:
        return None
    check_grid(len(lines), len(columns.tracks), f"page {page}")
    labels = fit_header(lines[:split], columns, ruling, framed)
    body = find_rows(_place_body(lines[split:], columns, ruling), columns.tracks, ruling, framed)
    offset = max((label.last_row + 1 for label in labels), default=0)
    cells = sorted(make_cells(labels) + make_cells(body.pieces, offset), key=attrgetter("row", "col"))
    breaks = [row + offset for row in body.breaks]
    if offset and ruling.between(lines[split - 1].y, lines[split].y):
        breaks.insert(0, offset)
    return Table(cells, reader, page, box=union(map(attrgetter("box"), cells)), row_breaks=breaks)


def _own_rules(region: Region, ruling: Ruling) -> Ruling:
    """The rules among the region's text. Columns outside its frame get the frame's horizontals."""
    lines, frame = region.lines, region.frame
    left, right = min(line.x0 for line in lines), max(line.x1 for line in lines)
    top, bottom = lines[0].y - lines[0].size, lines[-1].y + lines[-1].size
    own = ruling.within((left - TOL.rule_snap, top, right + TOL.rule_snap, bottom))
    return own.stretched(frame, left, right) if frame and (left < frame[0] or right > frame[2]) else own


def _place_body(lines: list[Line], columns: GridColumns, ruling: Ruling) -> list[list[Piece]]:
    """The pieces of each line. One that is alone between two rules covers every column between them."""
    placed = [place_line(line, columns) for line in lines]
    if not any(columns.walls):
        return placed
    stretches = [ruling.stretch(line.y) for line in lines]
    heights = {stretch: line.y for stretch, line in zip(stretches, lines, strict=True)}
    gaps = {stretch: open_borders(columns, ruling, y) for stretch, y in heights.items()}
    # Where most rows have no rule between two columns, its absence joins nothing.
    missing = Counter(index for stretch in stretches for index in gaps[stretch])
    unruled = {index for index, count in missing.items() if count > TOL.most * len(lines)}
    for pieces, stretch in zip(placed, stretches, strict=True):
        if borders := gaps[stretch] - unruled:
            for piece in pieces:
                piece.first, piece.last = box_of(piece, pieces, borders)
    return placed
