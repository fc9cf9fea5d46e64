"""The page as an image, for the few questions that its objects do not answer."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from math import sqrt
from typing import TYPE_CHECKING, Any

import numpy as np
import pypdfium2

from clampcat.extract._layout.geometry import Array, area, intersect
from clampcat.extract._model import Box
from clampcat.extract._ocr.appearance import SIDE_PIXELS
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.objects import PageObjects
from clampcat.extract._pdf.native import Handle

if TYPE_CHECKING:
    from PIL.Image import Image

SAME_COLOUR = 14  # colours whose channels (0 to 255) differ by no more look the same
PROBE_SCALE = 1.5  # pixels a point
_SNIPPET_SCALE = 5
MAX_PIXELS = 25_000_000  # a larger page is drawn at a lower resolution
_FEWEST_PIXELS = 4  # a side; a crop is rounded inward
_SNIPPET_MARGIN_POINTS = 1.5
_PROBE_MARGIN_POINTS = 4
_APART_POINTS = 100  # boxes that are further apart are rendered apart


@dataclass(slots=True)
class Picture:
    page: pypdfium2.PdfPage
    bounds: Box
    zoom: float = 1  # points to one of the page's own units

    def part(self, box: Box, scale: float) -> tuple["Image", float]:
        """Render a part in grey. Also returns the scale that it was drawn at, in pixels a point."""
        scale = _bounded(scale, box)
        return self._render(box, scale, grayscale=True).to_pil().convert("L"), scale

    def grey(self, box: Box, scale: float = PROBE_SCALE, without: Sequence[Handle] = ()) -> Array:
        box = intersect(box, self.bounds)
        with _switched(without):
            bitmap = self._render(
                box, _bounded(scale, box), force_bitmap_format=pypdfium2.raw.FPDFBitmap_Gray
            )
        return np.array(bitmap.to_numpy()).reshape(bitmap.height, bitmap.width)

    def thumbnail(self, box: Box) -> Array:
        """Render a page, or a large part of one, at the size at which its appearance is judged."""
        return self.grey(box, SIDE_PIXELS / max(self.bounds))

    def snippet(self, box: Box, turn: int) -> "Image":
        """Render one label, upright."""
        image, _ = self.part(self._around(np.array([box]), _SNIPPET_MARGIN_POINTS), _SNIPPET_SCALE)
        return image.rotate(90 * turn, expand=True)

    @contextmanager
    def stencil(
        self, objects: PageObjects, paths: Array
    ) -> Iterator[Callable[[list[int], Box, float], Array]]:
        """Yield a function that gives the ink of some of the `paths` alone, in a box and at a scale."""
        black = pypdfium2.PdfColorScheme(*[(0, 0, 0, 255)] * 4)

        def draw(parts: list[int], box: Box, scale: float) -> Array:
            region = self._around(np.array([box]), 1 / scale)
            with _switched(objects.handles_of(paths[parts]), on=True):
                bitmap = self._render(
                    region, scale, grayscale=True, color_scheme=black, draw_annots=False, may_draw_forms=False
                )
            return 255 - bitmap.to_numpy().reshape(bitmap.height, bitmap.width)

        painted = np.flatnonzero(objects.kind != pypdfium2.raw.FPDF_PAGEOBJ_FORM)
        with _switched(objects.handles_of(painted)):
            yield draw

    def shows(self, handles: Sequence[Handle], boxes: Array) -> Array:
        """For each box: does it look different without these objects?"""
        differs = np.zeros(len(boxes), bool)
        for own, region, scale in self._stretches(boxes):
            before = self._pixels(region, scale)
            with _switched(handles):
                after = self._pixels(region, scale)
            changed = np.maximum(before, after) - np.minimum(before, after) > SAME_COLOUR
            differs[own] = [part.any() for part in _parts(changed, boxes[own], region, scale)]
        return differs

    def contrasts(self, boxes: Array) -> Array:
        """For each box: how far its lightest pixel is from its darkest, from 0 to 255."""
        found = np.zeros(len(boxes), int)
        for own, region, scale in self._stretches(boxes):
            parts = _parts(self._pixels(region, scale), boxes[own], region, scale)
            found[own] = [np.ptp(part, axis=(0, 1)).max() if part.size else 0 for part in parts]
        return found

    def annotated(self, boxes: Array) -> Array:
        """For each box: how much annotations change it, from 0 to 255. An even tint changes nothing."""
        found = np.zeros(len(boxes))
        for own, region, scale in self._stretches(boxes):
            views = [self._pixels(region, scale, draw_annots=drawn).mean(axis=2) for drawn in (False, True)]
            pairs = zip(*(_parts(view, boxes[own], region, scale) for view in views), strict=True)
            found[own] = [np.abs(_levelled(bare) - _levelled(shown)).max(initial=0) for bare, shown in pairs]
        return found

    def _stretches(self, boxes: Array) -> Iterator[tuple[Array, Box, float]]:
        """Group the boxes by height, each group with its region and scale."""
        order = np.argsort(boxes[:, 1])
        for own in np.split(order, np.flatnonzero(np.diff(boxes[order, 1]) > _APART_POINTS) + 1):
            region = self._around(boxes[own], _PROBE_MARGIN_POINTS)
            yield own, region, _bounded(PROBE_SCALE, region)

    def _around(self, boxes: Array, margin: float) -> Box:
        (x0, top), (x1, bottom) = boxes[:, :2].min(axis=0) - margin, boxes[:, 2:].max(axis=0) + margin
        return intersect((x0, top, x1, bottom), self.bounds)

    def _pixels(self, region: Box, scale: float, draw_annots: bool = False) -> Array:
        return np.array(
            self._render(region, scale, draw_annots=draw_annots, may_draw_forms=False).to_numpy()[:, :, :3]
        )

    def _render(self, box: Box, scale: float, **options: Any) -> Any:
        margins = box[0], self.bounds[3] - box[3], self.bounds[2] - box[2], box[1]
        return self.page.render(scale * self.zoom, crop=[side / self.zoom for side in margins], **options)


def _bounded(scale: float, box: Box) -> float:
    shorter = max(min(box[2] - box[0], box[3] - box[1]), 0.01)
    return min(max(scale, _FEWEST_PIXELS / shorter), sqrt(MAX_PIXELS / max(area(box), 1)))


def _levelled(pixels: Array) -> Array:
    """Stretched so that the darkest is 0 and the lightest 255."""
    return (pixels - pixels.min(initial=255)) * (255 / max(np.ptp(pixels) if pixels.size else 0, SAME_COLOUR))


def _parts(pixels: Array, boxes: Array, region: Box, scale: float) -> Iterator[Array]:
    corner = np.ceil(np.array(region[:2]) * scale)  # a crop is rounded up to whole pixels
    for x0, top, x1, bottom in np.maximum(boxes * scale - (*corner, *corner), 0).astype(int).tolist():
        yield pixels[top : bottom + 1, x0 : x1 + 1]


@contextmanager
def _switched(handles: Sequence[Handle], on: bool = False) -> Iterator[None]:
    try:
        for handle in handles:
            native.set_active(handle, on)
        yield
    finally:
        for handle in handles:
            native.set_active(handle, not on)
