"""Check what a reader made of a scan's figures without any model: all its fours must look alike."""

from collections import defaultdict

import numpy as np
from PIL import Image

from clampcat.extract._layout.geometry import Array
from clampcat.extract._ocr.appearance import runs_of

_PATCH_PIXELS = (12, 16)
_LOWEST_DIGIT = 0.75  # of the height of its word
_FEWEST_MODELS = 3  # printings of a digit that show what it looks like
_CLOSER = 0.6  # of the distance to its own kind, within which another kind claims a digit


def misread(figures: list[tuple[str, Array]]) -> set[int]:
    """Take each figure's text and grey image, and return those whose ink shows other or more digits."""
    found, samples = set(), []
    for index, (text, grey) in enumerate(figures):
        digits, patches = [char for char in text if char.isdigit()], _patches(grey)
        if len(patches) > len(digits):
            found.add(index)
        elif len(patches) == len(digits):  # fewer are digits that touch
            samples += [(index, digit, patch) for digit, patch in zip(digits, patches, strict=True)]
    kinds = defaultdict(list)
    for _, digit, patch in samples:
        kinds[digit].append(patch)
    models = {digit: np.median(own, axis=0) for digit, own in kinds.items() if len(own) >= _FEWEST_MODELS}
    for index, digit, patch in samples:
        distances = {kind: np.square(patch - model).sum() for kind, model in models.items()}
        if digit in models and min(distances.values()) < _CLOSER * distances[digit]:
            found.add(index)
    return found


def _patches(grey: Array) -> list[Array]:
    """The digits of a word, each brought to one size. The image may take in a bit of the rules around it."""
    if not grey.size:
        return []
    ink = grey < (int(grey.min()) + np.median(grey)) / 2
    ink[:, ink.all(axis=0)] = False
    tops, bottoms = runs_of(ink.any(axis=1) & (ink.mean(axis=1) < 0.9))
    if not len(tops):
        return []
    line = np.argmax(bottoms - tops)
    ink, patches = ink[tops[line] : bottoms[line]], []
    for x0, x1 in np.transpose(runs_of(ink.any(axis=0))).tolist():
        rows = np.flatnonzero(ink[:, x0:x1].any(axis=1))
        digit = ink[rows[0] : rows[-1] + 1, x0:x1]
        if len(digit) > _LOWEST_DIGIT * len(ink):
            spare = max(round(len(digit) * _PATCH_PIXELS[0] / _PATCH_PIXELS[1]) - (x1 - x0), 0)
            padded = np.pad(digit, ((0, 0), (spare // 2, spare - spare // 2))).astype(np.float32)
            patches.append(
                np.asarray(Image.fromarray(padded).resize(_PATCH_PIXELS, Image.Resampling.BILINEAR))
            )
    return patches
