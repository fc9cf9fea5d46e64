"""Leave out the glyphs that a reader of the page does not see.

Geometry and colour name the suspects; only these cost a look at the rendered page.
"""

from typing import NamedTuple

import numpy as np
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Array, inside
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.marks import ContentMarks
from clampcat.extract._pdf.drawing.objects import steps_within
from clampcat.extract._pdf.drawing.picture import SAME_COLOUR, Picture
from clampcat.extract._pdf.drawing.walk import Drawing, Paints
from clampcat.extract._pdf.text.glyphs import Glyphs
from clampcat.extract._pdf.text.watermark import find_watermark

_SMALLEST_POINTS = 1.0
_INK_CONTRAST = 40  # of 255, within the box of a glyph that is painted
_CORE_INSET = 0.35  # of a glyph's width, on either side
_MAX_IMAGES = 2000
_FEW_PAINTS = 60  # that are quicker to try one by one
_MOST_PAIRS = 500_000
_GRID_CELLS = 128  # a side


class Sight(NamedTuple):
    """For each glyph."""

    shown: Array
    recognised: Array  # it belongs to the OCR layer of a scan


def look(glyphs: Glyphs, drawing: Drawing, marks: ContentMarks, picture: Picture) -> Sight:
    strings, string = glyphs.strings, glyphs.string
    x, y = glyphs.centres()
    order = strings.order[string]
    on_page = inside(picture.bounds, x, y) & (strings.size[string] >= _SMALLEST_POINTS)
    hidden = strings.invisible[string]
    painted = on_page & ~hidden
    suspect = _clipped(drawing.window[order], x, y) | _painted_out(glyphs, drawing, x, y)
    suspect |= _veiled(drawing, strings.order)[order]
    suspect |= _maybe_switched_off(glyphs, painted & ~suspect, drawing, marks, picture)
    hidden[painted & suspect] = ~_are_seen(glyphs.select(painted & suspect), drawing, picture)
    if (stencil := on_page & strings.stencil[string]).any():
        hidden[stencil] = ~_are_painted_through(glyphs.select(stencil), drawing, picture)
    recognised = _text_layer(hidden & on_page, ~hidden & on_page, drawing.images, x, y)
    shown = on_page & (~hidden | recognised)
    return Sight(shown & ~find_watermark(glyphs, shown), recognised)


def _are_seen(glyphs: Glyphs, drawing: Drawing, picture: Picture) -> Array:
    if not len(glyphs):
        return np.zeros(0, bool)
    # The boxes are made narrower along their line, so that a neighbour's edge does not count.
    plumb = glyphs.strings.turn[glyphs.string] % 2 == 1
    inset = _CORE_INSET * (glyphs.box[:, 2:] - glyphs.box[:, :2]) * np.column_stack([~plumb, plumb])
    handles = drawing.objects.handles_of(np.unique(glyphs.strings.order[glyphs.string]))
    return picture.shows(handles, glyphs.box + np.hstack([inset, -inset]))


def _are_painted_through(glyphs: Glyphs, drawing: Drawing, picture: Picture) -> Array:
    """Text that only clips is seen if something is painted over it afterwards, and leaves ink there."""
    paints = drawing.fills + drawing.patches + drawing.images
    covered = last_order(paints, *glyphs.centres()) > glyphs.strings.order[glyphs.string]
    if covered.any():
        covered[covered] = picture.contrasts(glyphs.box[covered]) > _INK_CONTRAST
    return covered


def _clipped(window: Array, x: Array, y: Array) -> Array:
    return (x < window[:, 0]) | (x > window[:, 2]) | (y < window[:, 1]) | (y > window[:, 3])


def _veiled(drawing: Drawing, texts: Array) -> Array:
    """For each object: is it, or a form around it, blended, masked or not opaque?"""
    objects = drawing.objects
    asked = np.append(texts, objects.of_kind(raw.FPDF_PAGEOBJ_FORM))
    veiled = np.zeros(len(objects.handles), bool)
    veiled[asked] = native.answers(native.is_transparent, objects.handles_of(asked))
    for inner, form in objects.ancestry():
        veiled[inner] |= veiled[form]
    return veiled


def _maybe_switched_off(
    glyphs: Glyphs, plain: Array, drawing: Drawing, marks: ContentMarks, picture: Picture
) -> Array:
    """A layer is on or off as a whole, and any form may be one. So one glyph of each is tried first."""
    objects, order = drawing.objects, glyphs.strings.order[glyphs.string]
    group = objects.parent.copy()
    for number, members in enumerate(marks.layers.values(), len(group)):
        group[members] = number
    own = np.where(plain, group[order], -1)
    if own.max() < 0:
        return np.zeros(len(own), bool)
    names, first = np.unique(own, return_index=True)
    names, first = names[names >= 0], first[names >= 0]
    return np.isin(own, names[~_are_seen(glyphs.select(first), drawing, picture)])


def _painted_out(glyphs: Glyphs, drawing: Drawing, x: Array, y: Array) -> Array:
    """Covered by something painted later, or of the colour of what lies beneath."""
    paints = drawing.fills + drawing.patches + drawing.images
    if len(paints) > _FEW_PAINTS:
        paints = paints[_may_hold(paints.box, x, y)]
    paints = paints[np.argsort(paints.order, kind="stable")]
    order = glyphs.strings.order[glyphs.string]
    topmost = _topmost(paints, x, y)
    beneath = np.vstack([paints.colour, (255, 255, 255)]).T[:, topmost]
    suspect = (np.abs(beneath - glyphs.strings.colour.T[:3, glyphs.string]) <= SAME_COLOUR).all(axis=0)
    under = np.append(paints.order, -1)[topmost] > order
    if under.any():
        suspect[under] |= last_order(paints[paints.opaque], x[under], y[under]) > order[under]
    return suspect


def _may_hold(boxes: Array, x: Array, y: Array) -> Array:
    """False for the boxes that a coarse grid shows to be far from all these points."""
    corner = np.array([x.min(), y.min()])
    cell = (np.array([x.max(), y.max()]) - corner + 1) / _GRID_CELLS
    across, down = ((np.column_stack([x, y]) - corner) / cell).astype(int).clip(0, _GRID_CELLS - 1).T
    held = np.zeros((_GRID_CELLS + 1, _GRID_CELLS + 1), np.int32)
    held[across + 1, down + 1] = 1
    held = held.cumsum(axis=0).cumsum(axis=1)
    x0, top = ((boxes[:, :2] - corner) / cell).clip(0, _GRID_CELLS).astype(int).T
    x1, bottom = ((boxes[:, 2:] - corner) / cell + 1).clip(0, _GRID_CELLS).astype(int).T
    return held[x1, bottom] - held[x0, bottom] - held[x1, top] + held[x0, top] > 0


def last_order(paints: Paints, x: Array, y: Array) -> Array:
    """For each point the order of the last paint over it, or -1."""
    paints = paints[np.argsort(paints.order, kind="stable")]
    return np.append(paints.order, -1)[_topmost(paints, x, y)]


def _topmost(paints: Paints, x: Array, y: Array) -> Array:
    """For each point the index of the last paint over it, or -1."""
    by_height = np.argsort(y)
    across, found = x[by_height], np.full(len(x), -1)
    starts, ends = np.searchsorted(y[by_height], paints.box[:, 1::2]).T
    counts = np.maximum(ends - starts, 0)
    # Each paint is paired with the points at its height, so many paints at a time as memory allows.
    batches = np.flatnonzero(np.diff(counts.cumsum() // _MOST_PAIRS)) + 1
    for own in np.split(np.arange(len(paints)), batches):
        paint = own.repeat(counts[own])
        point = starts[paint] + steps_within(counts[own])
        held = (across[point] >= paints.box[:, 0][paint]) & (across[point] <= paints.box[:, 2][paint])
        np.maximum.at(found, point[held], paint[held])
    result = np.empty_like(found)
    result[by_height] = found
    return result


def _text_layer(hidden: Array, visible: Array, images: Paints, x: Array, y: Array) -> Array:
    """Hidden text is the OCR of an image that it lies on, unless the text there is mostly visible."""
    layer = np.zeros(len(hidden), bool)
    if hidden.any():
        for box in images.box[np.argsort(-images.sides.prod(axis=1))[:_MAX_IMAGES]].tolist():
            within = inside(box, x, y)
            if (within & hidden).sum() > (within & visible).sum():
                layer |= within & hidden
    return layer
