"""Read a page whose text was converted to outlines, by its shapes and their places instead of as a scan."""

from collections.abc import Iterator
from dataclasses import replace
from statistics import median

import numpy as np

from clampcat.extract._layout.geometry import Array, union
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Box
from clampcat.extract._ocr.alphabet import Alphabet, Letter, LetterLine
from clampcat.extract._ocr.phrases import LOWEST_GLYPH_DIGITS, MAX_BLOBS, find_phrases
from clampcat.extract._pdf.drawing.lettering import Lettering, find_lettering, first_of_shape, slanted_edges
from clampcat.extract._pdf.survey import PageSurvey
from clampcat.extract._pdf.text.visibility import last_order

_UNITS_A_POINT = 20  # phrases are found in whole numbers
_TURNED_SHARE = 0.2  # of the letters
_TALL_SHARE = 0.6  # of a phrase's tallest letter, from which one shows the baseline
_FEW_LETTERS = 4
_OVERLAID_SHARE = 0.5  # of the narrower of two shapes
# In heights of a digit.
_STACKED_DIGITS = 0.25
_ON_LINE_DIGITS = 0.1
_SMALL_LETTERS_DIGITS = 0.85
_TITLE_DIGITS = 1.5
_TALLEST_STEM_DIGITS = 1.2
_WIDEST_RULE_DIGITS = 0.25
_CLIPPED_DIGITS = 0.2


class _ForAScan(Exception):
    """Only a picture of the page tells what a reader sees."""


def with_outlines_read(survey: PageSurvey) -> tuple[PageSurvey, Array] | None:
    """The survey with words for its outlines, and the boxes of the turned letters, which are left unread.

    None if the letters are covered, cut or overlaid, or if much of the print or a title is turned.
    """
    lettering = find_lettering(survey.drawing)
    try:
        shown = _shown(lettering, survey)
        level, turned = _level_phrases(lettering, shown)
        words, used, unread = _read(level, lettering, survey)
    except _ForAScan:
        return None
    old, order = survey.drawing, lettering.order[used]
    drawing = replace(
        old,
        strokes=old.strokes[~np.isin(old.strokes.order, order)],
        fills=old.fills[~np.isin(old.fills.order, order)],
        outlines=np.array(unread).reshape(-1, 4),
    )
    by_turn = survey.by_turn | {0: survey.by_turn.get(0, []) + words}
    return (replace(survey, drawing=drawing, by_turn=by_turn, reader="ocr"), turned) if words else None


def _shown(lettering: Lettering, survey: PageSurvey) -> list[int]:
    drawing, box, order = survey.drawing, lettering.box, lettering.order
    if not 0 < len(order) <= MAX_BLOBS:
        raise _ForAScan
    paints = drawing.fills + drawing.patches + drawing.images
    covers = paints[paints.opaque & ~np.isin(paints.order, order)]
    covered = last_order(covers, *(box[:, :2] + box[:, 2:]).T / 2) > order
    cut_off = ((drawing.window[order] - box) * (1, 1, -1, -1)).max(axis=1) > _CLIPPED_DIGITS * lettering.size
    seen = survey.picture.shows(drawing.objects.handles_of(order), box)
    doubtful = seen & (covered | cut_off)
    if doubtful.any():
        # What shows there may be the letter that replaces it.
        alone = survey.picture.shows(drawing.objects.handles_of(order[doubtful]), box[doubtful])
        if (alone & cut_off[doubtful] & ~lettering.plain[doubtful]).any():
            raise _ForAScan
        seen[doubtful] = alone
    return np.flatnonzero(seen).tolist()


def _level_phrases(lettering: Lettering, shown: list[int]) -> tuple[list[list[int]], Array]:
    """The parts of each phrase that runs to the right, and the boxes of those that run up or down."""
    boxes, rules = (np.rint(each * _UNITS_A_POINT).astype(int) for each in (lettering.box, lettering.rules))
    size = lettering.size * _UNITS_A_POINT
    level = [phrase.glyphs for phrase in find_phrases(boxes, shown, size, rules[rules[:, 0] == rules[:, 2]])]
    lone = [part for parts in level if len(parts) <= 2 for part in parts if not lettering.plain[part]]
    turned = _stacked(lettering.box, np.array(lone, int), lettering.size)
    widths = lettering.box[turned, 2] - lettering.box[turned, 0]
    if len(turned) > _TURNED_SHARE * len(shown) or (widths > _TITLE_DIGITS * lettering.size).sum() > 2:
        raise _ForAScan
    unread = set(turned.tolist())
    return [parts for parts in level if unread.isdisjoint(parts)], lettering.box[turned]


def _stacked(boxes: Array, parts: Array, size: float) -> Array:
    """Those of the parts that follow one another downward as closely as letters do, on one baseline."""
    parts = parts[boxes[parts, 2] - boxes[parts, 0] >= LOWEST_GLYPH_DIGITS * size]
    parts = parts[np.argsort(boxes[parts, 1])]
    x0, top, x1, bottom = boxes[parts].T
    reach = _STACKED_DIGITS * np.maximum(x1 - x0, size)
    found = np.zeros(len(parts), bool)
    for at, (start, end) in enumerate(
        np.searchsorted(top, np.column_stack([bottom - reach, bottom + reach]))
    ):
        under = (x0[start:end] < x1[at]) & (x1[start:end] > x0[at]) & (top[start:end] > top[at])
        under &= np.minimum(abs(x0[start:end] - x0[at]), abs(x1[start:end] - x1[at])) < _ON_LINE_DIGITS * size
        found[start:end] |= under
        found[at] |= under.any()
    return parts[found]


def _read(
    phrases: list[list[int]], lettering: Lettering, survey: PageSurvey
) -> tuple[list[Word], list[int], list[Box]]:
    """The words, the parts that were taken for letters, and the boxes of those that could not be read."""
    objects, boxes, plain = survey.drawing.objects, lettering.box.tolist(), lettering.plain.tolist()
    first = first_of_shape(objects, lettering.order)
    edges, shapes = slanted_edges(objects, lettering.order, first), first.tolist()
    lines = []
    for parts in phrases:
        if shaped := [boxes[part] for part in parts if not plain[part]]:
            baseline, size = _measured(shaped, lettering.size)
        elif len(parts) <= 2 and (box := boxes[parts[0]])[2] - box[0] > box[3] - box[1]:
            baseline, size = box[3] + 0.4 * lettering.size, lettering.size  # a dash
        else:
            continue  # a dashed line, or a stem
        parts = [part for part in parts if not (plain[part] and _divides(boxes[part], size))]
        lines.append(LetterLine(list(_letters(parts, boxes, shapes, edges, size)), baseline, size))
    with survey.picture.stencil(objects, lettering.order) as draw:
        alphabet = Alphabet(draw)
        words = alphabet.read([line for line in lines if line.letters])
    return (
        words,
        [part for letters, _, _ in lines for letter in letters for part in letter.parts],
        alphabet.unread,
    )


def _divides(bar: Box, size: float) -> bool:
    """Whether it is a short rule between two cells, and neither an I nor a slash."""
    return bar[3] - bar[1] > _TALLEST_STEM_DIGITS * size and bar[2] - bar[0] < _WIDEST_RULE_DIGITS * size


def _measured(boxes: list[Box], body_size: float) -> tuple[float, float]:
    """The baseline of a phrase and the height of its digits."""
    least = _TALL_SHARE * max(box[3] - box[1] for box in boxes)
    tall = sorted(box for box in boxes if box[3] - box[1] >= least)
    _, top, _, bottom = tall[0]
    if bottom - top < LOWEST_GLYPH_DIGITS * body_size:
        return bottom + 0.4 * body_size, body_size
    # Among few letters, descenders and subscripts can be the majority.
    not_raised = [box[3] for box in tall if box[3] > bottom - 0.35 * (bottom - top)]
    baseline = median(box[3] for box in tall) if len(tall) > _FEW_LETTERS else min(not_raised)
    tops = [box[1] for box in tall if abs(box[3] - baseline) < _ON_LINE_DIGITS * body_size]
    size = baseline - min(tops or [top])
    # Small letters alone do not show the size.
    is_unclear = len(tall) <= _FEW_LETTERS and size < _SMALL_LETTERS_DIGITS * body_size
    return baseline, body_size if is_unclear or size <= 0 else size


def _letters(
    parts: list[int], boxes: list[Box], shapes: list[int], edges: Array, size: float
) -> Iterator[Letter]:
    """From left to right, each with its dot or accent."""
    own = edges[parts]
    upright = own[:, (own[:, :, 1] - own[:, :, 0]).sum(axis=0).argmin()].tolist()
    groups: list[tuple[float, float, list[int]]] = []
    for (x0, x1), part in sorted(zip(upright, parts, strict=True)):
        left, right, members = groups[-1] if groups else (0, x0, [])
        if (
            min(right, x1) - x0 > _OVERLAID_SHARE * min(x1 - x0, right - left)
            and members
            and _joins(boxes[part], boxes[members[0]], size)
        ):
            groups[-1] = left, max(x1, right), [*members, part]
        else:
            groups.append((x0, x1, [part]))
    end = 0.0
    for x0, x1, members in groups:
        box = boxes[members[0]] if len(members) == 1 else union(boxes[part] for part in members)
        yield Letter(tuple(shapes[part] for part in members), tuple(members), box, (x0 - end) / size)
        end = x1


def _joins(box: Box, other: Box, size: float) -> bool:
    """Whether two shapes in one place of a line are one letter, rather than a point tucked under an arm."""
    return (
        min(box[3], other[3]) - max(box[1], other[1]) < 0
        or min(box[3] - box[1], other[3] - other[1]) > size / 2
    )
