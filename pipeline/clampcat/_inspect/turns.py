"""Boxes of a page that is printed sideways."""

from clampcat.extract import Box


def turned(box: Box, turns: int) -> Box:
    """The box after clockwise quarter turns about the origin; a negative number turns it back."""
    for _ in range(turns % 4):
        box = (-box[3], box[0], -box[1], box[2])
    return box
