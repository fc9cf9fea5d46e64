"""The vendor's row as it is printed: a picture from its page, or else its cells."""

import base64
import io
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageDraw

from clampcat._base.errors import ClampcatError
from clampcat._base.files import is_intact
from clampcat._inspect.turns import turned
from clampcat._inspect.windows import TablePicture, box_of, quarter_turns, union
from clampcat._sidecar.load import load_sidecar
from clampcat.extract import Box, ReadOptions, page_picture
from clampcat.query._connection import Connection, Row, fetch

_MARK = (200, 0, 60)
_GAP_PIXELS = 10


class Crop(NamedTuple):
    cells: list[Row]
    sha256: str | None
    png_base64: str | None = None
    problem: str | None = None  # why a row on a page has no picture


def crop_row(connection: Connection, part: Row, raw: Path) -> Crop:
    """A picture is made only from the very file that the row was read from."""
    document, page = part["document"], part["page"]
    query = """SELECT DISTINCT ON (column_number, printed) * FROM cells WHERE row_id = ? AND document = ?
        ORDER BY column_number, printed, column_name"""  # one cell may give both d and the shaft
    cells = fetch(connection, query, part["row_id"], document)
    known = fetch(connection, "SELECT sha256 FROM documents WHERE document = ?", document)
    crop = Crop(cells, known[0]["sha256"] if known else None)
    on_page = [cell for cell in cells if cell["page"] == page and box_of(cell)]
    if not on_page:
        return crop
    if not is_intact(raw, {document: crop.sha256 or ""}):
        return crop._replace(
            problem=f"{raw / document} is missing or has changed since the build (see --raw)"
        )
    try:
        options = ReadOptions(password=load_sidecar(raw / document).password)
        picture, scale = page_picture(raw / document, options, page)
    except ClampcatError as error:
        return crop._replace(problem=f"the page cannot be drawn: {error}")
    file = io.BytesIO()
    _cut(picture, scale, _table(connection, part, on_page), on_page).save(file, "PNG", optimize=True)
    return crop._replace(png_base64=base64.b64encode(file.getvalue()).decode())


def _boxes(rows: list[Row]) -> list[Box]:
    return [box for row in rows if (box := box_of(row))]


def _table(connection: Connection, part: Row, cells: list[Row]) -> TablePicture:
    place = (part["document"], part["page"])
    query = """SELECT t.* FROM document_tables t JOIN ratings r USING (document, table_number)
        WHERE t.document = ? AND t.page = ? AND r.row_id = ?"""
    frames = _boxes(fetch(connection, query, *place, part["row_id"]))
    body = _boxes(fetch(connection, "FROM cells WHERE document = ? AND page = ?", *place))
    return TablePicture(part["page"], union([*frames, *_boxes(cells)]), body, quarter_turns(cells))


def _cut(page: Image.Image, scale: float, table: TablePicture, cells: list[Row]) -> Image.Image:
    """The table's header and the row with its neighbours, upright, with the row framed."""

    def pixels(box: Box) -> tuple[int, int, int, int]:
        left, top, right, bottom = (round(edge * scale) for edge in turned(box, -table.turns))
        return left, top, right, bottom

    view = table.view(_boxes(cells), None)
    left, top, right, bottom = pixels(view["row"])
    ImageDraw.Draw(page).rectangle((left - 4, top - 2, right + 4, bottom + 2), outline=_MARK, width=2)
    strips = []
    for window in view["windows"]:
        left, top, right, bottom = pixels((view["left"], window["top"], view["right"], window["bottom"]))
        strip = page.crop((max(left, 0), max(top, 0), min(right, page.width), min(bottom, page.height)))
        strips.append(strip.rotate(-90 * table.turns, expand=True))
    height = sum(strip.height + _GAP_PIXELS for strip in strips) - _GAP_PIXELS
    joined, top = Image.new("RGB", (strips[0].width, height), "white"), 0
    for strip in strips:
        joined.paste(strip, (0, top))
        top += strip.height + _GAP_PIXELS
    return joined
