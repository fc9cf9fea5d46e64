"""The grid that was found, drawn on the picture of its page."""

from collections.abc import Sequence
from math import inf, isfinite
from pathlib import Path
from statistics import fmean

from PIL import Image, ImageDraw

from clampcat.extract._formats import detect_format
from clampcat.extract._model import Box, Cell, ReadOptions, Table
from clampcat.extract._reader import naming_errors

_PIXELS_A_POINT = 2.0
_LONGEST_SIDE = 4000
_TABLE, _CELL, _MERGED, _DOUBTFUL = (220, 0, 90), (0, 110, 230), (0, 150, 60), (255, 130, 0)
_SURE = 0.98


def page_picture(path: Path, options: ReadOptions, page: int) -> tuple[Image.Image, float]:
    """The page as it is shown, and its pixels for one unit of a box."""
    with naming_errors(path):
        return _picture(path, options, page)


def draw_page(path: Path, options: ReadOptions, page: int, tables: Sequence[Table]) -> Image.Image:
    picture, scale = page_picture(path, options, page)
    pen = ImageDraw.Draw(picture, "RGBA")
    for table in tables:
        for cell, box in _outlines(table):
            colour = _colour(cell)
            pen.rectangle(_scaled(box, scale), fill=(*colour, 30), outline=colour)
        if table.box:
            pen.rectangle(_scaled(table.box, scale, margin=4), outline=_TABLE, width=2)
    return picture


def _outlines(table: Table) -> list[tuple[Cell, Box]]:
    """Each cell out to the borders of its rows and columns. On a skewed scan, only around its text."""
    boxed = [(cell, cell.box) for cell in table.cells if cell.box]
    for across, down in ((0, 1), (1, 0)):  # the second for a table that lies on its side
        cols = _borders([(cell.col, cell.colspan, box[across], box[across + 2]) for cell, box in boxed])
        rows = _borders([(cell.row, cell.rowspan, box[down], box[down + 2]) for cell, box in boxed])
        if len(cols) > table.col_count and len(rows) > table.row_count:
            outlines = []
            for cell, _ in boxed:
                sides = (
                    (cols[cell.col], cols[cell.col + cell.colspan]),
                    (rows[cell.row], rows[cell.row + cell.rowspan]),
                )
                (x0, x1), (top, bottom) = sides[across], sides[down]
                outlines.append((cell, (x0, top, x1, bottom)))
            return outlines
    return boxed


def _borders(spans: list[tuple[int, int, float, float]]) -> list[float]:
    """Between rows or between columns, from each cell's index, span and extent. Empty if they overlap."""
    count = max((index + span for index, span, _, _ in spans), default=0)
    for sign in (1, -1):
        starts, ends = [inf] * (count + 1), [-inf] * (count + 1)
        for index, span, *extent in spans:
            low, high = sorted(sign * side for side in extent)
            starts[index], ends[index + span] = min(starts[index], low), max(ends[index + span], high)
        known = [[side for side in pair if isfinite(side)] for pair in zip(ends, starts, strict=True)]
        borders = [fmean(sides) for sides in known if sides]
        least = min(high - low for _, _, low, high in spans) if spans else 0
        if borders == sorted(borders) and all(
            end - start < 1.5 * least for end, start in zip(ends, starts, strict=True)
        ):
            return [sign * border for border in borders]
    return []


def _picture(path: Path, options: ReadOptions, page: int) -> tuple[Image.Image, float]:
    if detect_format(path) == "image":
        from clampcat.extract._image import load_frame

        frame = load_frame(path, page)
        width = frame.width
        frame.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
        return frame.convert("RGB"), frame.width / width
    import pypdfium2

    with pypdfium2.PdfDocument(path, password=options.password) as document:
        source = document[page - 1]
        scale = min(_PIXELS_A_POINT, _LONGEST_SIDE / max(source.get_size()))
        return source.render(scale).to_pil().convert("RGB"), scale


def _colour(cell: Cell) -> tuple[int, int, int]:
    if cell.doubt or (cell.confidence is not None and cell.confidence < _SURE):
        return _DOUBTFUL
    return _MERGED if cell.rowspan > 1 or cell.colspan > 1 else _CELL


def _scaled(box: Box, scale: float, margin: float = 0) -> Box:
    (x0, x1), (top, bottom) = sorted(box[::2]), sorted(box[1::2])
    return x0 * scale - margin, top * scale - margin, x1 * scale + margin, bottom * scale + margin
