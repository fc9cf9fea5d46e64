"""The grid that was found, drawn on the picture of its page."""

from collections.abc import Sequence
from pathlib import Path

from PIL import Image, ImageDraw

from clampcat.extract._formats import detect_format
from clampcat.extract._model import Box, Cell, ReadOptions, Table
from clampcat.extract._reader import naming_errors

_PIXELS_A_POINT = 2.0
_LONGEST_SIDE = 4000
_TABLE, _CELL, _MERGED, _DOUBTFUL = (220, 0, 90), (0, 110, 230), (0, 150, 60), (255, 130, 0)
_SURE = 0.98


def draw_page(path: Path, options: ReadOptions, page: int, tables: Sequence[Table]) -> Image.Image:
    with naming_errors(path):
        picture, scale = _picture(path, options, page)
    pen = ImageDraw.Draw(picture, "RGBA")
    for table in tables:
        for cell in table.cells:
            if cell.box:
                colour = _colour(cell)
                pen.rectangle(_scaled(cell.box, scale), fill=(*colour, 36), outline=colour)
        if table.box:
            pen.rectangle(_scaled(table.box, scale, margin=4), outline=_TABLE, width=2)
    return picture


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
