"""A scan -> ink on even paper, at a size that suits the later steps, with level lines."""

from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from clampcat.extract._ocr.appearance import skew_degrees
from clampcat.extract._ocr.recognise import Pixels

_WORKING_SIZE = 24  # pixels of a digit's height
_MOST_WORKING_PIXELS = 40_000_000
_LEVEL_DEGREES = 0.03
_KEPT_ZOOM_FROM = 0.8  # a scan this near the working size is not resized
_KEPT_ZOOM_TO = 1.1
_GREY_SHARE = 0.2  # of the dark pixels; a scan with more grey ones is not black and white
_LONE_SHARE = 0.03  # of the dark pixels; more lone ones are a screen
_LONE_PIXELS = 300
_DARKEST_PAPER = 60  # of 255
_SMALLEST_GLYPH_PIXELS = 5
_LARGEST_GLYPH_PIXELS = 300
_SLENDEREST_GLYPH = 8
_SPARSEST_GLYPH = 0.15  # of its box
_SAME_SPREAD = 0.2  # of the glyphs' heights and their widths
_DARK_SHARE = 0.6  # of the paper's lightness
_FILL_SHARE = 0.65  # of a band, that is dark
_LARGEST_GLYPH_DIGITS = 6
_WORD_DIGITS = 1.7
_LEAST_CONTRAST = 40
_SKEW_SAMPLE_PIXELS = 60_000


@dataclass(slots=True)
class Paper:
    ink: Pixels
    size: float  # the height of a digit in the body text
    to_source: NDArray[Any]  # maps a point of `ink` to the scan

    def turned(self, degrees: float) -> "Paper":
        """Anticlockwise, on a canvas that holds all of it."""
        height, width = self.ink.shape
        matrix = np.vstack([cv2.getRotationMatrix2D((0, 0), degrees, 1), (0, 0, 1)])
        corners = matrix[:2] @ np.array([[0, width, 0, width], [0, 0, height, height], [1, 1, 1, 1]])
        matrix[:2, 2] -= corners.min(axis=1)
        canvas = np.ptp(corners, axis=1).round().astype(int).tolist()
        ink = cv2.warpAffine(self.ink, matrix[:2], canvas, flags=cv2.INTER_CUBIC)
        return Paper(ink, self.size, self.to_source @ np.linalg.inv(matrix))

    @property
    def source_size(self) -> float:
        return self.size * float(np.hypot(*self.to_source[0, :2]))


def prepare(grey: Pixels) -> Paper | None:
    """None for a page without print. The lines may still be upside down."""
    grey = _descreened(grey)
    size = text_size(ink_of(grey, max(15, max(grey.shape) / 120)))
    if size is None:
        return None
    zoom = min(_WORKING_SIZE / size, (_MOST_WORKING_PIXELS / grey.size) ** 0.5)
    if not _KEPT_ZOOM_FROM < zoom < _KEPT_ZOOM_TO:
        grey = cv2.resize(
            grey, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_CUBIC if zoom > 1 else cv2.INTER_AREA
        )
    else:
        zoom = 1
    ink = ink_of(_dark_fills_inverted(grey, size * zoom), size * zoom)
    sheet = Paper(ink, size * zoom, np.diag([1 / zoom, 1 / zoom, 1]))
    if _runs_downward(sheet):
        sheet = sheet.turned(-90)
    if abs(skew := _skew(sheet.ink)) > _LEVEL_DEGREES:
        sheet = sheet.turned(skew)
    sheet.size = text_size(sheet.ink, upright=True) or sheet.size
    return sheet


def _descreened(grey: Pixels) -> Pixels:
    """A black and white scan shows grey as dots, which would pass for ink. Blurred, they are grey again."""
    dark = (grey < 128).astype(np.uint8)
    if np.count_nonzero((grey > 64) & (grey < 192)) > _GREY_SHARE * np.count_nonzero(dark):
        return grey
    lone: Pixels = dark & (cv2.boxFilter(dark, -1, (3, 3), normalize=False) <= 2)
    return (
        cv2.GaussianBlur(grey, (0, 0), 1.3)
        if lone.sum() > max(_LONE_SHARE * dark.sum(), _LONE_PIXELS)
        else grey
    )


def kernel(width: float, height: float) -> Pixels:
    """Odd on both sides, so that nothing shifts."""
    return np.ones((int(height) | 1, int(width) | 1), np.uint8)


def solid(ink: Pixels) -> Pixels:
    """1 where there is print."""
    level, _ = cv2.threshold(ink, 0, 1, cv2.THRESH_OTSU)
    return (ink > max(level, _LEAST_CONTRAST)).astype(np.uint8)


def ink_of(grey: Pixels, size: float) -> Pixels:
    """How much darker each pixel is than the paper around it. Fills, shadows and broad watermarks go."""
    smooth = cv2.GaussianBlur(grey, (0, 0), max(size / 40, 0.3))
    paper = cv2.morphologyEx(cv2.blur(grey, (5, 5)), cv2.MORPH_CLOSE, kernel(size, size))
    ink = 255 - cv2.divide(smooth, np.maximum(paper, _DARKEST_PAPER), scale=255)
    ink[paper < _DARKEST_PAPER] = 0
    sample = ink[::3, ::3]
    grain, strong = np.median(sample), sample[solid(sample) > 0]
    full = np.percentile(strong, 90) if strong.size else 255
    levels = (np.arange(256) - grain) * 255 / max(full - grain, 100)
    return cv2.LUT(ink, levels.clip(0, 255).astype(np.uint8))


def text_size(ink: Pixels, upright: bool = False) -> float | None:
    stats = cv2.connectedComponentsWithStats(solid(ink))[2][1:]
    widths, heights, areas = stats[:, 2], stats[:, 3], stats[:, 4]
    longer, shorter = np.maximum(widths, heights), np.minimum(widths, heights)
    glyphs = (longer >= _SMALLEST_GLYPH_PIXELS) & (longer < _LARGEST_GLYPH_PIXELS)
    glyphs &= (longer < _SLENDEREST_GLYPH * shorter) & (areas > _SPARSEST_GLYPH * widths * heights)
    if not glyphs.any():
        return None
    # Glyphs that touch make wide blobs, so take the side that varies less. Weights keep dust from counting.
    choices = []
    for side in (heights[glyphs],) if upright else (heights[glyphs], widths[glyphs]):
        low, middle, high = np.percentile(
            np.repeat(side, np.minimum(shorter[glyphs], 16) ** 2 // 8 + 1), (35, 65, 85)
        )
        choices.append(((high - low) / middle, float(middle)))
    if not upright and abs(choices[0][0] - choices[1][0]) < _SAME_SPREAD:
        return max(size for _, size in choices)
    return min(choices)[1]


def _dark_fills_inverted(grey: Pixels, size: float) -> Pixels:
    """White print on a dark band becomes dark print on a light one."""
    step = max(int(size / 6), 1)
    small = np.ascontiguousarray(grey[::step, ::step])
    dark = (small < _DARK_SHARE * np.percentile(small, 90)).astype(np.uint8)
    cores: Pixels = cv2.morphologyEx(dark, cv2.MORPH_OPEN, kernel(5, 5))
    if not cores.any():
        return grey
    result = grey.copy()
    bands: Pixels = cv2.morphologyEx(dark, cv2.MORPH_OPEN, kernel(2 * size / step, 1))
    bands = cv2.morphologyEx(
        cv2.morphologyEx(np.maximum(bands, cores), cv2.MORPH_CLOSE, kernel(1, 11)),
        cv2.MORPH_OPEN,
        kernel(9, 9),
    )
    for outline in cv2.findContours(bands, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        mask: Pixels = np.zeros_like(dark)
        cv2.drawContours(mask, [outline], -1, 1, cv2.FILLED)
        mask = cv2.morphologyEx(mask, cv2.MORPH_CLOSE, kernel(13, 13))
        if (mask & cores).any() and dark[mask > 0].mean() > _FILL_SHARE:
            fill = float(np.median(small[(mask & dark) > 0]))
            inside: Pixels = cv2.resize(mask, None, fx=step, fy=step, interpolation=cv2.INTER_NEAREST)
            inside = inside[: grey.shape[0], : grey.shape[1]] > 0
            result[inside] = (255 - (grey[inside] - fill) * 255 / max(255 - fill, 1)).clip(0, 255)
            edges = cv2.findContours(inside.astype(np.uint8), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]
            cv2.drawContours(result, edges, -1, 0, 2 * step)  # its ragged edge becomes a clean rule
    return result


def _runs_downward(sheet: Paper) -> bool:
    """Whether most words are taller than wide."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(solid(sheet.ink))
    is_glyph = (stats[:, 2:4].max(axis=1) < _LARGEST_GLYPH_DIGITS * sheet.size) & (np.arange(len(stats)) > 0)
    words = cv2.dilate(is_glyph.astype(np.uint8)[labels], kernel(sheet.size / 4, sheet.size / 4))
    widths, heights = cv2.connectedComponentsWithStats(words)[2][1:, 2:4].T
    long = np.maximum(widths, heights) > _WORD_DIGITS * sheet.size
    return bool((long & (heights > widths)).sum() > (long & (widths > heights)).sum())


def _skew(ink: Pixels) -> float:
    """The angle at which the ink falls into the sharpest rows."""
    ys, xs = np.nonzero(solid(ink))
    if not len(ys):
        return 0.0
    every = len(ys) // _SKEW_SAMPLE_PIXELS + 1
    return skew_degrees(xs[::every], ys[::every], steps=(0.2, 0.02))
