"""What the layout steps work on. Coordinates are points from the top left, with the text upright.

A page has thousands of these, and a `Struct` is made several times as fast as a dataclass.
"""

from collections.abc import Iterable
from operator import attrgetter
from typing import NamedTuple, Protocol

from msgspec import Struct

from clampcat.extract._layout.geometry import union
from clampcat.extract._model import Box

_sides = attrgetter("x0", "top", "x1", "bottom")


class Word(Struct, eq=False):
    """Text without a gap in it. OCR may also give several words as one."""

    text: str
    x0: float
    top: float  # 0.8 of the size above the baseline, whatever the letters
    x1: float
    bottom: float  # 0.2 of the size below the baseline
    size: float  # of the font
    bold: bool = False
    # True: a space character joins it to the word before. False: none does, although the page uses them.
    spaced: bool | None = None
    confidence: float | None = None
    doubt: str | None = None
    upright: bool = True  # False for a whole label that is turned, with its lines joined
    marks: tuple[str, ...] = ()  # raised after it
    prefix: str = ""  # raised before it

    @property
    def baseline(self) -> float:
        return self.bottom - 0.2 * self.size


class Rule(NamedTuple):
    """A horizontal or vertical line."""

    x0: float
    top: float
    x1: float
    bottom: float
    drawn: bool = True  # False for the edge of a filled area


class Phrase(Struct, eq=False):
    """Words of one line that are no further apart than those of a sentence."""

    words: list[Word]
    text: str
    x0: float
    x1: float
    y: float  # half way up the small letters
    size: float
    numeric: bool  # a figure, a size or a dash

    @property
    def centre(self) -> float:
        return (self.x0 + self.x1) / 2


Rows = list[list[Phrase]]


class Line(Struct, eq=False):
    phrases: list[Phrase]
    y: float
    size: float
    figures: int  # how many of the phrases are numeric
    x0: float
    x1: float


class Region(Struct, eq=False):
    """The lines of one table."""

    lines: list[Line]
    frame: Box | None = None  # the outline of its rules, if they form a grid
    drawn: bool = False  # by a steward, so that it is a table whatever it looks like


class Boxed(Protocol):
    @property
    def x0(self) -> float: ...
    @property
    def top(self) -> float: ...
    @property
    def x1(self) -> float: ...
    @property
    def bottom(self) -> float: ...


def box_around(items: Iterable[Boxed]) -> Box:
    return union(map(_sides, items))


def phrases_of(regions: Iterable[Region]) -> set[Phrase]:
    return set().union(*[line.phrases for region in regions for line in region.lines])
