"""One word's text, and how far it can be trusted: by a second reading, and by what its ink allows."""

import re

import cv2
import numpy as np

from clampcat.extract._ocr.levels import BEYOND_DOUBT, CONTESTED
from clampcat.extract._ocr.recognise import INK, Pixels, Recognition, recognise

_FIGURE = re.compile(r"[-*]?M?[0-9.,x/]*[0-9][0-9.,x/]*")
_SEPARATOR = re.compile("[.,]")
_FIRM = 0.8  # from which two readings that agree support each other
# In heights of a digit, or their squares.
_TALL_DIGITS = 0.8
_POINT_HEIGHT_DIGITS = 0.5
_POINT_BELOW_DIGITS = 0.6  # from the top of the word
_POINT_SQUARES = 0.012
_WIDEST_GLYPH_DIGITS = 1.15
_COMMA_DROP_DIGITS = 0.1
_SURE_WORD = 0.9
_BULLETS = frozenset("•●○·")  # the model wavers among them, however often it looks
_FAINT_INK = 70


def tested(ink: Pixels, first: Recognition, size: float) -> tuple[str, float]:
    text = first.text.replace(" ", "")
    confidence = first.probability(text) if text else 0.0
    if _is_worth_another_reading(text, confidence):
        text, confidence = _read_again(ink, first, size)
    if not _FIGURE.fullmatch(text):
        return text, confidence
    by_shape = _with_separators_by_shape(ink, text, size)
    if by_shape != text or not _ink_agrees(ink, text, size):
        return by_shape if confidence < BEYOND_DOUBT else text, min(confidence, CONTESTED)
    return text, confidence


def _is_worth_another_reading(text: str, confidence: float) -> bool:
    if any(map(str.isdigit, text)):
        return confidence < BEYOND_DOUBT
    return confidence < _SURE_WORD and not _BULLETS.issuperset(text or " ")


def _read_again(ink: Pixels, first: Recognition, size: float) -> tuple[str, float]:
    """The word alone and at other proportions. A third reading settles a disagreement."""
    readings = [first, recognise(ink, size, margin=0.4, stretch=1.35)]
    texts = {reading.text.replace(" ", "") for reading in readings}
    if len(texts) == 1:
        (text,) = texts
        low, high = sorted(reading.probability(text) for reading in readings)
        # The readings share one model and one image, so their doubts are far from independent.
        return text, 1 - ((1 - low) * (1 - high)) ** 0.5 if low > _FIRM else low
    readings.append(recognise(ink, size, margin=0.15, stretch=1.1))
    texts = {text for reading in readings if (text := reading.text.replace(" ", ""))}
    scores = {text: sum(reading.probability(text) for reading in readings) / 3 for text in sorted(texts)}
    best = max(scores, key=lambda text: scores[text])
    return best, min(scores[best], CONTESTED)


def _are_low(stats: Pixels, size: float) -> Pixels:
    """For each blob, whether it sits where a point or comma does, and is no dust."""
    return (stats[:, 1] > _POINT_BELOW_DIGITS * size) & (stats[:, 4] > _POINT_SQUARES * size**2)


def _ink_agrees(ink: Pixels, text: str, size: float) -> bool:
    """Whether the blobs allow the text: no digit and no separator more than was read, and no room for one."""
    stats = cv2.connectedComponentsWithStats((ink > INK).astype(np.uint8))[2][1:]
    heights = stats[:, 3]
    tall = int((heights > _TALL_DIGITS * size).sum())
    points = int(((heights < _POINT_HEIGHT_DIGITS * size) & _are_low(stats, size)).sum())
    separators = text.count(".") + text.count(",")
    return (
        tall <= len(text) - separators
        and points <= separators
        and ink.shape[1] < _WIDEST_GLYPH_DIGITS * size * len(text)
    )


def _with_separators_by_shape(ink: Pixels, text: str, size: float) -> str:
    """A comma hangs below the digits and a point does not. The model, which has seen more points, wavers."""
    if not _SEPARATOR.search(text):
        return text
    stats = cv2.connectedComponentsWithStats((ink > _FAINT_INK).astype(np.uint8))[2][1:]
    stats = stats[stats[:, 0].argsort()]
    bottoms, tall = stats[:, 1] + stats[:, 3], stats[:, 3] > _TALL_DIGITS * size
    low = _are_low(stats, size)
    if not tall.any() or low.sum() != len(_SEPARATOR.findall(text)):
        return text
    drops = iter((bottoms[low] - bottoms[tall].min()) / size)
    return _SEPARATOR.sub(lambda match: "," if next(drops) > _COMMA_DROP_DIGITS else match[0], text)
