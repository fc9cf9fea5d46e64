"""Pictures inside a page, sheet or document. Those of a table are read or reported; the rest is passed by."""

import io
import re
import warnings
from collections.abc import Iterator
from typing import TYPE_CHECKING

from clampcat.extract._limits import MAX_PIXELS
from clampcat.extract._model import Block, Problem, Table

if TYPE_CHECKING:
    from PIL.Image import Image

_LEAST_WIDTH_PIXELS, _LEAST_HEIGHT_PIXELS = 200, 60
_LEAST_FIGURES = 24  # as text in a vector picture; a dimensioned drawing has fewer
_RASTER_FORMATS = ("PNG", "JPEG", "TIFF", "GIF", "BMP", "WEBP")
_SVG_FIGURE = re.compile(rb">\s*[0-9][0-9., ]{0,12}</(?:\w+:)?(?:text|tspan)")
_EMF_FIGURE = re.compile(rb"T\x00\x00\x00.\x00\x00\x00.{68}[0-9]\x00", re.DOTALL)  # a record of text
_WMF_FIGURE = re.compile(rb"\x00\x002\n.{4}[\x01-\x0c]\x00(?:\x00\x00|[\x02-\x06]\x00.{8})[0-9]", re.DOTALL)


def picture_blocks(data: bytes, line: int | None, sheet: str | None = None) -> Iterator[Block]:
    """What the picture at this line holds."""
    try:
        image = _raster(data)
    except OverflowError:
        yield unread(f"a picture of more than {MAX_PIXELS:,} pixels", "scale it down", line, sheet)
        return
    if image is None:
        if max(len(each.findall(data)) for each in (_SVG_FIGURE, _EMF_FIGURE, _WMF_FIGURE)) >= _LEAST_FIGURES:
            yield unread("a drawn picture that may show a table", "print the document as a PDF", line, sheet)
        return
    from clampcat.extract._ocr.appearance import looks_like_table

    if (
        image.width >= _LEAST_WIDTH_PIXELS
        and image.height >= _LEAST_HEIGHT_PIXELS
        and looks_like_table(image)
    ):
        yield from _recognised(image, line, sheet)


def unread(what: str, advice: str, line: int | None, sheet: str | None = None) -> Problem:
    """The problem of something that holds content and is not read."""
    place = f"sheet {sheet!r}: " if sheet else ""
    return Problem(f"{place}{what} was not read; {advice}", line=line, advisory=True, sheet=sheet)


def _raster(data: bytes) -> "Image | None":
    from PIL import Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=_RASTER_FORMATS) as image,
        ):
            if image.width * image.height > MAX_PIXELS:
                raise OverflowError
            return Image.alpha_composite(
                Image.new("RGBA", image.size, "white"), image.convert("RGBA")
            ).convert("L")
    except Image.DecompressionBombError:
        raise OverflowError from None
    except (OSError, SyntaxError, ValueError, EOFError, TypeError, KeyError):
        return None  # a vector picture, or one that no viewer shows either


def _recognised(image: "Image", line: int | None, sheet: str | None) -> Iterator[Block]:
    from clampcat.extract._ocr.page import available, install_hint, read_image

    if not available():
        yield unread("a picture of a table", f"it needs OCR. {install_hint()}", line, sheet)
        return
    blocks = read_image(image, 1, 1.0)
    if any(isinstance(block, Problem) for block in blocks) or not any(
        isinstance(block, Table) for block in blocks
    ):
        yield unread("a picture of a table", "it is too poor for OCR", line, sheet)
        return
    for block in blocks:
        block.page, block.line, block.sheet = None, line, sheet
        for item in () if isinstance(block, Problem) else (block, *getattr(block, "cells", ())):
            item.box, item.line = None, line
        yield block
