"""Recognise each glyph of a page once. A line whose glyphs have all been read before needs no model.

Glyphs count as the same only if no pixel of them differs much, as in a rendering or a very clean scan.
"""

import re
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

import cv2
import numpy as np

from clampcat.extract._ocr.levels import BEYOND_DOUBT
from clampcat.extract._ocr.recognise import INK, Pixels, Recognition, recognise, spelled

LETTER_GAP_DIGITS = 0.24  # a narrower gap is never a space
WORD_GAP_DIGITS = 0.55  # a wider one always is
_PAIRS = re.compile(r"(\S)(?=( *)(\S))")
_SAME_INK = 45  # of 255, in any pixel
_BLUR_PIXELS = 0.9  # evens out where between two pixels a glyph begins
_PATCH_DIGITS = 2
_TWINS = "Il|"  # one shape in many fonts
_MOST_KNOWN = 60  # shapes of one height and width


class _Glyph(NamedTuple):
    x0: int
    x1: int
    key: tuple[int, int, bool]  # its width, its height, and whether it is clear of the line's lower half
    patch: Pixels


class GlyphMemory:
    def __init__(self) -> None:
        self._known: dict[tuple[int, int, bool], list[tuple[Pixels, str]]] = defaultdict(list)
        self._gaps: dict[tuple[str, str], set[tuple[int, bool]]] = defaultdict(set)

    def recognise(self, ink: Pixels, size: float) -> Recognition:
        glyphs = _glyphs(ink, size)
        names = [self._name(glyph) for glyph in glyphs]
        if glyphs and all(names) and (characters := self._with_spaces(glyphs, names, size)):
            return spelled(characters)
        reading = recognise(ink, size)
        self._learn(glyphs, names, reading, size)
        return reading

    def _name(self, glyph: _Glyph) -> str:
        width, height, high = glyph.key
        names = {
            name
            for across in (width - 1, width, width + 1)
            for down in (height - 1, height, height + 1)
            for patch, name in self._known.get((across, down, high), ())
            if patch.shape == glyph.patch.shape and cv2.norm(patch, glyph.patch, cv2.NORM_INF) < _SAME_INK
        }
        return names.pop() if len(names) == 1 else ""

    def _with_spaces(self, glyphs: list[_Glyph], names: list[str], size: float) -> list[tuple[str, float]]:
        """Nothing if a gap may be a space, and has not been read between these two characters before."""
        characters = [(names[0], (glyphs[0].x0 + glyphs[0].x1) / 2)]
        for (before, glyph), pair in zip(pairwise(glyphs), pairwise(names), strict=True):
            gap = glyph.x0 - before.x1
            if LETTER_GAP_DIGITS * size <= gap < WORD_GAP_DIGITS * size:
                seen = {spaced for known, spaced in self._gaps[pair] if abs(known - gap) <= 1}
                if len(seen) != 1:
                    return []
                characters += [(" ", (before.x1 + glyph.x0) / 2)] * seen.pop()
            characters.append((pair[1], (glyph.x0 + glyph.x1) / 2))
        return characters

    def _learn(self, glyphs: list[_Glyph], names: list[str], reading: Recognition, size: float) -> None:
        read = "".join(letter for letter, _ in reading.characters()).strip()
        letters = [(letter, x) for letter, x in reading.characters() if letter != " "]
        if len(letters) != len(glyphs) or reading.probability(reading.text) < BEYOND_DOUBT:
            return
        if any(not g.x0 - size / 2 < x < g.x1 + size / 2 for g, (_, x) in zip(glyphs, letters, strict=True)):
            return
        for glyph, name, (letter, _) in zip(glyphs, names, letters, strict=True):
            if name != letter and letter not in _TWINS and len(self._known[glyph.key]) < _MOST_KNOWN:
                self._known[glyph.key].append((glyph.patch, letter))
        for (before, glyph), (one, space, other) in zip(pairwise(glyphs), _PAIRS.findall(read), strict=True):
            self._gaps[one, other].add((glyph.x0 - before.x1, bool(space)))


def _glyphs(ink: Pixels, size: float) -> list[_Glyph]:
    """The blobs from left to right, each with its dot or accent. Nothing if one is too large for a glyph."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats((ink > INK).astype(np.uint8))
    groups: list[tuple[int, int, list[int]]] = []
    for label in (np.argsort(stats[1:, 0]) + 1).tolist():
        x0, x1 = int(stats[label, 0]), int(stats[label, 0] + stats[label, 2])
        if groups and x0 + x1 < 2 * groups[-1][1]:
            groups[-1] = groups[-1][0], max(x1, groups[-1][1]), [*groups[-1][2], label]
        else:
            groups.append((x0, x1, [label]))
    side = round(_PATCH_DIGITS * size)
    if ink.shape[0] > side or any(x1 - x0 > side for x0, x1, _ in groups):
        return []
    return [_glyph(ink, labels, x0, x1, own, side) for x0, x1, own in groups]


def _glyph(ink: Pixels, labels: Pixels, x0: int, x1: int, own: list[int], side: int) -> _Glyph:
    window = np.s_[:, max(x0 - 2, 0) : x1 + 2]
    mask = (labels[window][:, :, None] == own).any(axis=2).astype(np.uint8)
    _, top, width, height = cv2.boundingRect(mask)
    alone = ink[window] * cv2.dilate(mask, np.ones((3, 3), np.uint8))
    moments = cv2.moments(alone)
    shift = [
        [1, 0, side / 2 - moments["m10"] / moments["m00"]],
        [0, 1, side / 2 - moments["m01"] / moments["m00"]],
    ]
    patch = cv2.GaussianBlur(cv2.warpAffine(alone, np.array(shift), (side, side)), (0, 0), _BLUR_PIXELS)
    return _Glyph(x0, x1, (width, height, 2 * (top + height) < ink.shape[0]), patch)
