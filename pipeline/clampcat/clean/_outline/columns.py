"""Series that stand side by side on a page, each with its own few lines. No line passes to a neighbour."""

from collections.abc import Sequence
from dataclasses import dataclass

from clampcat._vocabulary.phrases import PROSE
from clampcat.clean._outline.tree import Placed
from clampcat.extract import Box, Text

_CLEAR_LEAD = 2.0  # a line beside the titles is so many times further from the next one


@dataclass(frozen=True)
class Columns:
    own: list[tuple[Placed, list[Text]]]  # each title with the lines under it
    shared: list[Text]  # a description of them all
    unplaced: list[Text]


def in_columns(placed: Sequence[Placed]) -> Columns | None:
    """Deals a page's lines out to its titles. None if no titles stand side by side."""
    boxed = [
        (each, each.item, each.item.box) for each in placed if isinstance(each.item, Text) and each.item.box
    ]
    titles = [(each, box) for each, _, box in boxed if each.titles]
    if not any(_side_by_side(one, other) for _, one in titles for _, other in titles):
        return None
    lines = [(line, box) for each, line, box in boxed if not each.titles]
    top = _shared_from(lines, max(box[3] for _, box in titles))
    own: dict[Placed, list[Text]] = {each: [] for each, _ in titles}
    bottoms = {each: box[3] for each, box in titles}
    unplaced = []
    for line, box in sorted((item for item in lines if item[1][3] <= top), key=lambda item: item[1][1]):
        if title := _title_of(box, titles, bottoms):
            own[title].append(line)
            bottoms[title] = box[3]
        else:
            unplaced.append(line)
    return Columns(list(own.items()), [line for line, box in lines if box[3] > top], unplaced)


def _shared_from(lines: list[tuple[Text, Box]], under: float) -> float:
    """Where one description of all the series starts: its headings, such as "Features", come only once."""
    headings = [
        (line.text, box[1]) for line, box in lines if PROSE["opening"].fullmatch(line.text.strip(" :"))
    ]
    once = len(dict(headings)) == len(headings) > 1
    return max(under, min(top for _, top in headings)) if once else float("inf")


def _side_by_side(one: Box, other: Box) -> bool:
    return one[2] < other[0] and abs(one[1] - other[1]) < one[3] - one[1]


def _gap(one: Box, other: Box) -> float:
    """Sideways; 0 where one stands over the other."""
    return max(one[0] - other[2], other[0] - one[2], 0)


def _title_of(box: Box, titles: list[tuple[Placed, Box]], bottoms: dict[Placed, float]) -> Placed | None:
    above = [(title, own) for title, own in titles if own[1] <= box[1] + (box[3] - box[1]) / 2]
    # Of the titles in one column, only the lowest counts.
    above = [
        (title, own) for title, own in above if not any(o[1] > own[1] and not _gap(o, own) for _, o in above)
    ]
    ranked = sorted(above, key=lambda item: _gap(box, item[1]))
    if not ranked or (len(ranked) > 1 and _gap(box, ranked[1][1]) <= _CLEAR_LEAD * _gap(box, ranked[0][1])):
        return None
    title, own = ranked[0]
    # A label close over the next title down is not the last line under this one.
    ahead = [other[1] - box[3] for _, other in titles if other[1] > box[1] and not _gap(other, own)]
    return None if ahead and min(ahead) < box[1] - bottoms[title] else title
