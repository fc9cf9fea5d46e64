"""Join the shapes of print in outlines into letters, and these into lines with a baseline and a size."""

from collections.abc import Iterator
from statistics import median

from clampcat.extract._layout.geometry import Array, union
from clampcat.extract._model import Box
from clampcat.extract._ocr.alphabet import Letter, LetterLine
from clampcat.extract._ocr.phrases import LOWEST_GLYPH_DIGITS
from clampcat.extract._pdf.drawing.lettering import Lettering, first_of_shape, slanted_edges
from clampcat.extract._pdf.drawing.objects import PageObjects

UNITS_A_POINT = 20  # phrases are found in whole numbers
_TALL_SHARE = 0.6  # of a phrase's tallest letter, from which one shows the baseline
_FEW_LETTERS = 4
_OVERLAID_SHARE = 0.5  # of the narrower of two shapes
# In heights of a digit.
ON_LINE_DIGITS = 0.1
_SMALL_LETTERS_DIGITS = 0.85
_TALLEST_STEM_DIGITS = 1.2
_WIDEST_RULE_DIGITS = 0.25


def letter_lines(phrases: list[list[int]], lettering: Lettering, objects: PageObjects) -> list[LetterLine]:
    """Make a line of each phrase that is print. A phrase lists its parts in `lettering`."""
    boxes, plain = lettering.box.tolist(), lettering.plain.tolist()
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
    return [line for line in lines if line.letters]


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
    tops = [box[1] for box in tall if abs(box[3] - baseline) < ON_LINE_DIGITS * body_size]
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
