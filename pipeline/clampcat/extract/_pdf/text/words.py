"""Join glyphs into words."""

import numpy as np

from clampcat.extract._layout.geometry import Array, map_boxes, previous, turn_matrix
from clampcat.extract._layout.shapes import Word
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._ocr.levels import TEXT_LAYER
from clampcat.extract._pdf.text.characters import FIRST_STAND_IN, plain
from clampcat.extract._pdf.text.glyphs import Glyphs
from clampcat.extract._pdf.text.replacements import REPLACED

UNMAPPED = "the font does not say which characters these are"
PARTLY_HIDDEN = "part of the text is hidden or cut off on the page"
LETTER_GAP_SIZES = 0.11  # separately placed glyphs further apart are two words
_TRACKING_SIZES = 0.4  # the same for the glyphs of one string
_SQUEEZED_SIZES = 0.04  # a narrower space only adjusts the kerning
_LEVEL_SIZES = 0.1  # between the baselines of one word
_LINE_SIZES = 0.7  # between those of one line
_SAME_SIZE = 0.05
_TYPEWRITER_SIZES = 0.48  # the least width of an i in a font of one pitch
_PITCH_SLACK_SIZES = 0.06
_COPY_DOWN_SIZES = 0.2  # how far a glyph's copy may be shifted
_COPY_ACROSS_WIDTHS = 0.4
_OVERLAP_SIZES = 0.8
_BACKSTEP_SIZES = 0.15  # a glyph further left than the one before is not its sequel
_LEADER_DOTS = 4
_DECIMALS = 4  # of a point; more are noise, and slow to store
_NARROW_LETTERS = list(b"il.,")


def make_words(glyphs: Glyphs, turn: int, shown: Array, recognised: Array, replaced: Array) -> list[Word]:
    """The words of glyphs that all run in one direction, on the page turned so that they are upright."""
    strings, matrix = glyphs.strings, turn_matrix(turn)
    box = map_boxes(glyphs.box, matrix)
    baseline = (strings.origin @ (matrix[1], matrix[3]))[glyphs.string]
    size = strings.size[glyphs.string]
    gap = (box[:, 0] - previous(box[:, 2])) / np.maximum(size, 0.1)
    touching = (np.abs(gap) < LETTER_GAP_SIZES) & ~glyphs.parted & (glyphs.string == previous(glyphs.string))
    torn = touching & (shown != previous(shown))
    torn[:-1] |= torn[1:].copy()

    keep = shown & ~_leaders(glyphs.code, gap)
    keep[keep] = ~_overprinted(glyphs.code[keep], box[keep], baseline[keep], size[keep], glyphs.string[keep])
    if not keep.any():
        return []
    glyphs, box, baseline, size = glyphs.select(keep), box[keep], baseline[keep], size[keep]
    gap = (box[:, 0] - previous(box[:, 2])) / size
    step = (box[:, 0] - previous(box[:, 0])) / size
    one_string = glyphs.string == previous(glyphs.string)
    level = np.abs(baseline - previous(baseline)) < _LEVEL_SIZES * size
    level &= np.abs(size - previous(size)) < _SAME_SIZE * size
    reach = np.where(one_string & ~glyphs.parted, _TRACKING_SIZES, LETTER_GAP_SIZES)
    joined = (
        level
        & (gap < reach)
        & (step > -_BACKSTEP_SIZES)
        & (gap > -_OVERLAP_SIZES)
        & ((glyphs.spaces == 0) | (gap < _SQUEEZED_SIZES))
    )
    joined[0] = False
    starts = np.flatnonzero(~joined)

    follows = (
        (np.abs(baseline - previous(baseline)) < _LINE_SIZES * size)
        & (gap > _SQUEEZED_SIZES)
        & (gap < TOL.space_width)
    )
    spaced = (follows & ((glyphs.spaces == 1) | _one_pitch(glyphs, box, gap, size)))[starts]
    apart = (~one_string & (glyphs.spaces == 0))[starts] & spaced.any()
    text = glyphs.code.astype("<u4").tobytes().decode("utf-32-le")
    bounds = starts.tolist()
    sides = (
        np.minimum.reduceat(box[:, 0], starts),
        (baseline - 0.8 * size)[starts],
        np.maximum.reduceat(box[:, 2], starts),
        (baseline + 0.2 * size)[starts],
    )
    words = list(
        map(
            Word,
            [text[start:end] for start, end in zip(bounds, [*bounds[1:], len(text)], strict=True)],
            *(side.round(_DECIMALS).tolist() for side in sides),
            size[starts].tolist(),
            strings.bold[glyphs.string[starts]].tolist(),
            np.array([None, False, True], dtype=object)[np.where(spaced, 2, apart)].tolist(),
        )
    )

    def having(flag: Array) -> list[Word]:
        return [words[index] for index in np.flatnonzero(np.logical_or.reduceat(flag, starts)).tolist()]

    for word in having(glyphs.code > ord("°")):
        word.text = plain(word.text)
    for word in having(recognised[keep]):
        word.confidence = TEXT_LAYER
    for word in having(replaced[keep]):
        word.doubt = REPLACED
    for word in having(torn[keep]):
        word.doubt = PARTLY_HIDDEN
    for word in having(glyphs.code >= FIRST_STAND_IN):
        word.doubt = UNMAPPED
    return words


def _one_pitch(glyphs: Glyphs, box: Array, gap: Array, size: Array) -> Array:
    """The gaps of one character's width, on a page in a typewriter font that has no space characters."""
    if glyphs.spaces.any():
        return np.zeros(len(gap), bool)
    widths = ((box[:, 2] - box[:, 0]) / size)[np.isin(glyphs.code, _NARROW_LETTERS)]
    if len(widths) < 3 or widths.min() < _TYPEWRITER_SIZES:
        return np.zeros(len(gap), bool)
    return np.abs(gap - np.median(widths)) < _PITCH_SLACK_SIZES


def _leaders(code: Array, gap: Array) -> Array:
    """Rows of dots that lead the eye from a label to its figures."""
    weight = (code == ord(".")) + 3 * (code == ord("…"))
    run = np.cumsum((weight == 0) | (np.abs(gap) > TOL.space_width))
    return (weight > 0) & (np.bincount(run, weights=weight)[run] >= _LEADER_DOTS)


def _overprinted(code: Array, box: Array, baseline: Array, size: Array, string: Array) -> Array:
    """The later copies of a glyph that is printed several times, slightly shifted, to look bold."""
    copy = np.zeros(len(code), bool)
    if len(code) < 2:
        return copy
    x0, reach = box[:, 0], _COPY_ACROSS_WIDTHS * (box[:, 2] - box[:, 0])
    by_place = np.argsort(x0, kind="stable")
    # Two sets of bands, half a band apart, so that no pair is parted by the border of both.
    for shift in (0.0, 0.5):
        band = np.floor(baseline / (0.5 * size) + shift).astype(np.int64)
        # Sorts of 16 bits are much quicker than others, and rare kinds or bands that collide do no harm.
        order = by_place[np.lexsort((band[by_place].astype(np.uint16), code[by_place].astype(np.uint16)))]
        offset = np.abs(np.diff(x0[order]))
        near = np.flatnonzero(offset < reach[order[:-1]])
        one, other, offset = order[near], order[near + 1], offset[near]
        same = (code[one] == code[other]) & (
            np.abs(baseline[one] - baseline[other]) < _COPY_DOWN_SIZES * size[one]
        )
        ligature = (string[one] == string[other]) & (offset == 0) & (code[one] > ord("9"))
        copy[np.maximum(one, other)[same & ~ligature]] = True
    return copy
