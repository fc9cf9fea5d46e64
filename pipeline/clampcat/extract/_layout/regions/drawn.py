"""Make a region of each box that a steward has drawn around a table."""

from collections.abc import Sequence

from clampcat.extract._layout.geometry import contains
from clampcat.extract._layout.lines.group_words import make_lines
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.regions.frames import find_frames
from clampcat.extract._layout.shapes import Region, Word
from clampcat.extract._model import Box


def take_drawn(words: list[Word], ruling: Ruling, boxes: Sequence[Box]) -> tuple[list[Region], list[Word]]:
    """The regions, and the words outside them. A word goes to the first box that holds its middle."""
    regions = []
    for box in boxes:
        inside = [w for w in words if contains(box, (w.x0 + w.x1) / 2, (w.top + w.bottom) / 2)]
        if inside:
            frame = box if find_frames(ruling.within(box)) else None
            regions.append(Region(make_lines(inside, ruling), frame, drawn=True))
            taken = set(inside)
            words = [word for word in words if word not in taken]
    return regions, words
