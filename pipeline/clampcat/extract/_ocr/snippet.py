"""Read one label or symbol that a page shows but its text lacks."""

from typing import TYPE_CHECKING

import cv2
import numpy as np

from clampcat.extract._ocr.levels import CONTESTED, LEGIBLE
from clampcat.extract._ocr.prepare import ink_of, solid
from clampcat.extract._ocr.recognise import Pixels, Recognition, recognise
from clampcat.extract._ocr.words import body_lines, read_words

if TYPE_CHECKING:
    from PIL.Image import Image

_DARK_GROUND = 110  # of 255
_HOPELESS_CONFIDENCE = 0.05
_LOWEST_PRINT = 0.4  # of the snippet's height
_WIDEST_DIGIT = 1.5  # of its width to its height
_FREE_INK = 0.1  # the share that touches no edge, below which the snippet is cut out of a drawing
_WIDEST_MARK = 1.5  # of a snippet's width to its height, if it holds only one glyph
_SQUARE_FILL = 0.9  # of its box; a disc fills 0.79
_SOLID_MARK = 0.3  # of its longer side, which its middle is from the paper; a heavy letter has less


def read_label(image: "Image") -> tuple[str, float] | None:
    """The text of one line of print, and its lowest confidence. None if there is nothing to read."""
    grey = np.asarray(image.convert("L"))
    ink = ink_of(grey if np.median(grey) > _DARK_GROUND else 255 - grey, max(image.height / 2, 9))
    ys, xs = np.nonzero(printed := solid(ink))
    if not len(ys):
        return None
    free = _clear_of_edges(printed)
    if _is_drawing(printed, free):
        return None
    if mark := _solid_mark(free):
        return mark, CONTESTED
    ink = ink[ys.min() : ys.max() + 1, xs.min() : xs.max() + 1]
    top, baseline = body_lines(ink, ink.shape[0])
    return _recognised(ink, max(baseline - top, _LOWEST_PRINT * image.height))


def _clear_of_edges(printed: Pixels) -> Pixels:
    """The ink without the rules and the pieces of neighbours that reach into the snippet."""
    blobs = cv2.connectedComponents(np.pad(printed, 1, constant_values=1))[1]
    return printed * (blobs[1:-1, 1:-1] != blobs[0, 0])


def _is_drawing(printed: Pixels, free: Pixels) -> bool:
    """Lines run in from all sides and nothing stands among them, as in hatching that is set in a font."""
    edges = printed[0], printed[-1], printed[:, 0], printed[:, -1]
    return all(edge.any() for edge in edges) and bool(free.sum() < _FREE_INK * printed.sum())


def _solid_mark(free: Pixels) -> str | None:
    """A lone disc or square, of which the model would make an o or a digit."""
    if free.shape[1] > _WIDEST_MARK * free.shape[0]:
        return None
    count, _, stats, _ = cv2.connectedComponentsWithStats(free)
    depth = cv2.distanceTransform(free, cv2.DIST_L2, 3).max()
    if count != 2:
        return None
    width, height, pixels = stats[1, 2:].tolist()
    if depth <= _SOLID_MARK * max(width, height):
        return None
    return "■" if pixels > _SQUARE_FILL * width * height else "•"


def _recognised(ink: Pixels, size: float) -> tuple[str, float] | None:
    first = recognise(ink, size)
    if _is_hopeless(first) and ink.shape[0] > size / 2:
        return None
    words = read_words(ink, size, lambda *_: first)
    text = " ".join(" ".join(word.text for word in words).split())
    confidence = min((word.confidence for word in words), default=0)
    is_arrow = len(text) == 1 and text.isdigit() and ink.shape[1] > _WIDEST_DIGIT * ink.shape[0]
    return (text, confidence) if confidence >= LEGIBLE and not is_arrow else None


def _is_hopeless(reading: Recognition) -> bool:
    """A symbol or a foreign script, which further readings make no clearer."""
    text = reading.text
    return len(text) <= 1 and not text.isdigit() and reading.probability(text) < _HOPELESS_CONFIDENCE
