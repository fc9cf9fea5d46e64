"""Leave out the glyphs that a reader of the page does not see, or does not read as part of it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from clampcat.extract._layout.geometry import Array, area, inside
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box
from clampcat.extract._pdf.drawing.walk import Drawing, Paint
from clampcat.extract._pdf.text.glyphs import SLANTED, Glyphs

_SMALLEST_SIZE = 1.0  # points
_PALER = 80  # of 255, than the body text
_SAMPLE = 256  # glyphs of a style that are compared with all others

# Given text objects and boxes: does hiding the objects change the page's image in each box?
Probe = Callable[[list[int], Array], Array]


class Sight(NamedTuple):
    """For each glyph."""

    shown: Array
    recognised: Array  # it belongs to the OCR layer of a scan


def look(glyphs: Glyphs, drawing: Drawing, bounds: Box, probe: Probe) -> Sight:
    """Geometry and colour name the suspects; only these cost a look at the rendered page."""
    strings, string = glyphs.strings, glyphs.string
    x, y = glyphs.centres()
    order = np.array([drawing.text_order.get(address, 0) for address in strings.address.tolist()])[string]
    on_page = inside(bounds, x, y) & (strings.size[string] >= _SMALLEST_SIZE)
    hidden = strings.invisible[string].copy()
    suspect = _clipped(glyphs, drawing, x, y) | _painted_out(glyphs, drawing, order, x, y)
    if drawing.layered:
        suspect |= np.isin(strings.address, np.array(list(drawing.layered), np.uint64))[string]
    suspect &= on_page & ~hidden
    if suspect.any():
        addresses = strings.address[np.unique(string[suspect])].tolist()
        hidden[suspect] = ~probe(addresses, _cores(glyphs.select(suspect)))
    recognised = _text_layer(hidden & on_page, ~hidden & on_page, drawing.images, x, y)
    shown = on_page & (~hidden | recognised)
    return Sight(shown & ~_watermark(glyphs, shown, x, y), recognised)


def _cores(glyphs: Glyphs) -> Array:
    """The boxes made narrower along their line, so that a neighbour's edge does not count."""
    plumb = glyphs.strings.turn[glyphs.string] % 2 == 1
    inset = 0.35 * (glyphs.box[:, 2:] - glyphs.box[:, :2]) * np.column_stack([~plumb, plumb])
    return glyphs.box + np.hstack([inset, -inset])


def _clipped(glyphs: Glyphs, drawing: Drawing, x: Array, y: Array) -> Array:
    if not drawing.text_clips:
        return np.zeros(len(glyphs), bool)
    free = (-np.inf, -np.inf, np.inf, np.inf)
    clips = np.array([drawing.text_clips.get(address, free) for address in glyphs.strings.address.tolist()])
    x0, top, x1, bottom = clips[glyphs.string].T
    return (x < x0) | (x > x1) | (y < top) | (y > bottom)


def _painted_out(glyphs: Glyphs, drawing: Drawing, order: Array, x: Array, y: Array) -> Array:
    """Covered by something painted later, or of the colour of what lies beneath."""
    colours = glyphs.strings.colour[glyphs.string, :3]
    inks = np.unique(glyphs.strings.colour[:, :3] @ (1 << 16, 1 << 8, 1)).tolist()
    paints = sorted(drawing.fills + drawing.patches + drawing.images, key=lambda paint: paint.order)
    grounds = {paint.colour for paint in paints if paint.colour} | {(255, 255, 255)}
    risky = np.zeros(len(glyphs), bool)
    for ink in ((code >> 16, code >> 8 & 255, code & 255) for code in inks):
        if any(max(abs(a - b) for a, b in zip(ink, ground, strict=True)) <= TOL.colour for ground in grounds):
            risky |= (colours == ink).all(axis=1)
    suspect = np.zeros(len(glyphs), bool)
    if risky.any():
        beneath = _topmost(paints, x[risky], y[risky])
        palette = np.array([paint.colour or (-255, -255, -255) for paint in paints] + [(255, 255, 255)])
        suspect[risky] = np.abs(palette[beneath] - colours[risky]).max(axis=1) <= TOL.colour
    earliest = order.min()
    covers = [paint for paint in paints if paint.opaque and paint.order > earliest]
    if covers:
        suspect |= np.array([paint.order for paint in covers] + [0])[_topmost(covers, x, y)] > order
    return suspect


def _topmost(paints: list[Paint], x: Array, y: Array) -> Array:
    """For each point the index of the last paint over it, or -1."""
    by_height = np.argsort(y)
    across, down = x[by_height], y[by_height]
    found = np.full(len(x), -1)
    starts = np.searchsorted(down, [paint.box[1] for paint in paints]).tolist()
    ends = np.searchsorted(down, [paint.box[3] for paint in paints]).tolist()
    for index, (paint, start, end) in enumerate(zip(paints, starts, ends, strict=True)):
        if start < end:
            band = across[start:end]
            found[start:end][(band >= paint.box[0]) & (band <= paint.box[2])] = index
    result = np.empty_like(found)
    result[by_height] = found
    return result


def _text_layer(hidden: Array, visible: Array, images: list[Paint], x: Array, y: Array) -> Array:
    """Hidden text is the OCR of an image that it lies on, unless the text there is mostly visible."""
    layer = np.zeros(len(hidden), bool)
    if hidden.any():
        for image in sorted(images, key=lambda image: -area(image.box))[:2000]:
            within = inside(image.box, x, y)
            if (within & hidden).sum() > (within & visible).sum():
                layer |= within & hidden
    return layer


def _watermark(glyphs: Glyphs, shown: Array, x: Array, y: Array) -> Array:
    """Large, pale or slanted text in a style that somewhere lies across ordinary text."""
    strings, string = glyphs.strings, glyphs.string
    marked = np.zeros(len(glyphs), bool)
    if not shown.any():
        return marked
    large = strings.size >= TOL.watermark_size * np.median(strings.size[string[shown]])
    lightness = 255 - (255 - strings.colour[:, :3].mean(axis=1)) * strings.colour[:, 3] / 255
    pale = ~strings.invisible & (lightness > np.median(lightness[string[shown]]) + _PALER)
    slanted = strings.turn == SLANTED
    odd = (large | pale | slanted)[string] & shown
    ordinary = shown & ~odd
    styles = np.column_stack([strings.size.round(), strings.turn, strings.colour]) @ 257.0 ** np.arange(6)
    style = styles[string]
    for value in np.unique(style[odd]):
        members = odd & (style == value)
        sample = string[members][0]
        stamp = slanted[sample] and (large[sample] or pale[sample])
        if stamp or _crossings(glyphs.box[members], x[ordinary], y[ordinary]) >= max(3, members.sum() / 8):
            marked |= members
    return marked


def _crossings(boxes: Array, x: Array, y: Array) -> int:
    x0, top, x1, bottom = boxes[:_SAMPLE].T[:, :, None]
    margin = 0.15 * (bottom - top)
    return int(((x > x0) & (x < x1) & (y > top + margin) & (y < bottom - margin)).any(axis=0).sum())
