"""Find and read the tables that are pictures, on a page that also has text."""

from collections.abc import Iterator

import numpy as np

from clampcat.extract._layout.geometry import Array, area, intersect
from clampcat.extract._layout.text_forms import is_figure
from clampcat.extract._model import Block, Box, Problem, Table
from clampcat.extract._ocr import page as ocr
from clampcat.extract._ocr.appearance import Appearance, appearance
from clampcat.extract._pdf.drawing.images import bare_image
from clampcat.extract._pdf.drawing.objects import cut
from clampcat.extract._pdf.drawing.walk import Drawing, Paints
from clampcat.extract._pdf.recognition.scans import LARGE_PAGES, lies_in, recognised
from clampcat.extract._pdf.survey import PageSurvey

_TABLE_OUTLINES = 150
_MARGIN_POINTS = 4
_CAPTIONS = 3  # lines of real text that may lie on a pictured table
_GROUND_FROM = 0.2  # a picture with this share of it under others is their ground
_LAYERED_FROM = 0.9  # unless they are the layers of one scan
_SEAM_POINTS = 1


def read_pictured(survey: PageSurvey, place: Box, regions: list[Box]) -> list[Block]:
    if not ocr.available():
        message = f"a picture {survey.place(place)} looks like a table, so it needs OCR. {ocr.install_hint()}"
        return [Problem(message, survey.number, advisory=True)]
    blocks = recognised(survey, place, regions)
    return [block for block in blocks if not isinstance(block, Table) or has_figures(block)]


def pictured_tables(blocks: list[Block], survey: PageSurvey, regions: list[Box]) -> list[Box]:
    """Find the large images and fields of outlines that look like a table."""
    drawing, picture = survey.drawing, survey.picture
    smallest = LARGE_PAGES * area(picture.bounds)
    grounds = _are_grounds(drawing.images, smallest)
    unseen = drawing.objects.handles_of(drawing.images.order[grounds])
    found: list[Box] = []
    for whole in [
        *_joined_strips(drawing.images.box[~grounds]),
        *_field_of(drawing.outlines),
        *survey.stamps,
    ]:
        place = intersect(whole, picture.bounds)
        drawn = any(lies_in(region, place) for region in regions)
        if (
            (area(place) < smallest and not drawn)
            or _is_read(place, blocks)
            or any(lies_in(place, box) for box in found)
        ):
            continue
        if drawn or (
            not _is_illustration(whole, drawing, grounds)
            and appearance(picture.grey(place, without=unseen)) is Appearance.TABLE
        ):
            found.append(place)
    return found


def _is_illustration(box: Box, drawing: Drawing, grounds: Array) -> bool:
    """Whether one image fills the box, and its own pixels show no print. They cost half of a rendering."""
    images = drawing.images[~grounds]
    own = np.flatnonzero(_areas_within(images.box, np.array(box)) > _GROUND_FROM * area(box))
    if len(own) != 1 or tuple(images.box[own[0]]) != box:
        return False
    grey = bare_image(drawing.objects, int(images.order[own[0]]))
    return grey is not None and appearance(grey) is Appearance.PICTURE


def _are_grounds(images: Paints, smallest: float) -> Array:
    areas, grounds = images.sides.prod(axis=1), np.zeros(len(images), bool)
    for index in np.flatnonzero(areas > smallest).tolist():
        shares = _areas_within(images.box[index + 1 :], images.box[index]) / areas[index]
        grounds[index] = shares.sum() > _GROUND_FROM and shares.max() < _LAYERED_FROM
    return grounds


def _areas_within(boxes: Array, box: Array) -> Array:
    shared = cut(boxes, box)
    return (shared[:, 2:] - shared[:, :2]).clip(0).prod(axis=1)


def _joined_strips(images: Array) -> list[Box]:
    """Printer drivers cut a picture into strips."""
    joined: list[Box] = []
    for x0, top, x1, bottom in images[np.lexsort((images[:, 1], images[:, 0].round()))].tolist():
        last = joined[-1] if joined else None
        if last and max(abs(x0 - last[0]), abs(x1 - last[2]), top - last[3]) < _SEAM_POINTS:
            joined[-1] = x0, min(top, last[1]), x1, max(bottom, last[3])
        else:
            joined.append((x0, top, x1, bottom))
    return joined


def _field_of(outlines: Array) -> Iterator[Box]:
    if len(outlines) >= _TABLE_OUTLINES:
        x0, top = np.percentile(outlines[:, :2], 1, axis=0) - _MARGIN_POINTS
        x1, bottom = np.percentile(outlines[:, 2:], 99, axis=0) + _MARGIN_POINTS
        yield x0, top, x1, bottom


def _is_read(place: Box, blocks: list[Block]) -> bool:
    """The page's own text lies there."""
    lying = [b for b in blocks if not isinstance(b, Problem) and b.box and lies_in(b.box, place)]
    return len(lying) > _CAPTIONS or any(isinstance(block, Table) for block in lying)


def has_figures(table: Table) -> bool:
    """Three rows and columns at least, and mostly figures: not the labels of a chart or a drawing."""
    figures = sum(is_figure(cell.text) for cell in table.cells)
    return min(table.row_count, table.col_count) > 2 and 2 * figures > len(table.cells)
