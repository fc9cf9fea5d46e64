"""Print that runs up or down among level lines: turned labels, or a sideways table's title."""

from dataclasses import dataclass

import cv2
import numpy as np

from clampcat.extract._ocr.phrases import Blobs, InkPhrase, find_phrases, ruled_between
from clampcat.extract._ocr.prepare import kernel
from clampcat.extract._ocr.recognise import Pixels, recognise
from clampcat.extract._ocr.rules import Boxes
from clampcat.extract._ocr.words import InkWord, body_lines, read_words

# In heights of a digit.
_LARGER_DIGITS = 1.15  # from which a line has a size of its own
_TALL_DIGITS = 2.1
_NARROWEST_DIGITS = 0.8
_LINE_GAP_DIGITS = 0.95
# Ratios.
_SLENDER = 1.5
_WIDEST_LINE = 1.7  # of a further line to the label's first
_CAPITAL_SHARE = 0.75  # of a line's height
# Probabilities of a character.
_LEGIBLE_LABEL = 0.85
_LEGIBLE_SEQUEL = 0.6
_UPWARD_BONUS = 0.01


@dataclass(slots=True)
class TurnedLabel:
    lines: list[InkPhrase]
    quarters: int  # anticlockwise turns that make it upright


def find_labels(glyphs: Blobs, across: Boxes, down: Boxes) -> list[TurnedLabel]:
    seeds = _stacked_glyphs(glyphs)
    if not seeds:
        return []
    swap = [1, 0, 3, 2]
    lines = find_phrases(glyphs.boxes[:, swap], glyphs.printed, glyphs.size, across[:, swap])
    for line in lines:
        line.box = (line.box[1], line.box[0], line.box[3], line.box[2])
    labels = []
    for line in [line for line in lines if 2 * len(seeds.intersection(line.glyphs)) >= len(line.glyphs)]:
        if line in lines and (quarters := _direction(glyphs, line)):
            lines.remove(line)
            labels.append(_with_neighbours(TurnedLabel([line], quarters), lines, glyphs, down))
    return labels


def label_words(label: TurnedLabel, glyphs: Blobs) -> list[list[InkWord]]:
    lines = sorted(label.lines, key=lambda line: line.box[0], reverse=label.quarters == 1)
    crops = [_upright(glyphs, line, label.quarters) for line in lines]
    return [read_words(crop, line_size(crop, glyphs.size)) for crop in crops]


def line_size(ink: Pixels, body_size: float) -> float:
    """The height of a line's capitals. Small letters alone do not show it, so the page's is the default."""
    top, baseline = body_lines(ink, body_size)
    return baseline - top if baseline - top > _LARGER_DIGITS * body_size else body_size


def _stacked_glyphs(glyphs: Blobs) -> set[int]:
    """The glyphs of words that are far taller than wide."""
    is_printed = np.zeros(len(glyphs.boxes), np.uint8)
    is_printed[glyphs.printed] = 1
    reach = glyphs.size / 4
    _, words, stats, _ = cv2.connectedComponentsWithStats(
        cv2.dilate(is_printed[glyphs.labels], kernel(reach, reach))
    )
    widths, heights = stats[:, 2], stats[:, 3]
    tall = (
        (heights > _TALL_DIGITS * glyphs.size)
        & (heights > _SLENDER * widths)
        & (widths > _NARROWEST_DIGITS * glyphs.size)
    )
    tall[0] = False
    return set(np.unique(glyphs.labels[tall[words.astype(np.int32, copy=False)]]).tolist()) - {0}


def _upright(glyphs: Blobs, line: InkPhrase, quarters: int) -> Pixels:
    return np.ascontiguousarray(np.rot90(glyphs.crop(line), quarters))


def _legibility(glyphs: Blobs, line: InkPhrase, quarters: int) -> tuple[float, str]:
    """The probability of each character, on average, and the text."""
    crop = _upright(glyphs, line, quarters)
    reading = recognise(crop, max(glyphs.size, _CAPITAL_SHARE * crop.shape[0]))
    text = reading.text
    return (reading.probability(text) ** (1 / len(text)) if text else 0.0), text


def _direction(glyphs: Blobs, line: InkPhrase) -> int | None:
    (upward, text), (downward, other) = _legibility(glyphs, line, 3), _legibility(glyphs, line, 1)
    score, text, quarters = (upward, text, 3) if upward >= downward - _UPWARD_BONUS else (downward, other, 1)
    # A column of figures in tight rows is tall as well, but holds no word.
    return (
        quarters
        if score > _LEGIBLE_LABEL and len({letter for letter in text if letter.isalpha()}) > 2
        else None
    )


def _with_neighbours(label: TurnedLabel, others: list[InkPhrase], glyphs: Blobs, down: Boxes) -> TurnedLabel:
    """Takes the label's further lines out of `others`. A short one, such as "Mt", is not tall by itself."""
    for line in label.lines:  # grows as it goes
        x0, top, x1, bottom = line.box
        for other in list(others):
            left, upper, right, lower = other.box
            beside = max(left - x1, x0 - right) < _LINE_GAP_DIGITS * glyphs.size and min(bottom, lower) > max(
                top, upper
            )
            if (
                beside
                and right - left < _WIDEST_LINE * max(glyphs.size, x1 - x0)
                and not ruled_between(down, min(x1, right), max(x0, left), (upper + lower) / 2)
                and _legibility(glyphs, other, label.quarters)[0] > _LEGIBLE_SEQUEL
            ):
                others.remove(other)
                label.lines.append(other)
    return label
