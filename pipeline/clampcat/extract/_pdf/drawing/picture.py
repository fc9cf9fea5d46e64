"""The page as an image, for the few questions that its objects do not answer."""

from dataclasses import dataclass
from math import sqrt
from typing import TYPE_CHECKING

import numpy as np
import pypdfium2

from clampcat.extract._layout.geometry import Array, area, intersect
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box
from clampcat.extract._pdf import native

if TYPE_CHECKING:
    from PIL.Image import Image

_MAX_PIXELS = 25_000_000  # a larger page is drawn at a lower resolution
_PROBE_SCALE = 1.5
_SNIPPET_SCALE = 5
_SNIPPET_MARGIN = 1.5  # points


@dataclass(slots=True)
class Picture:
    page: pypdfium2.PdfPage
    bounds: Box

    def whole(self, scale: float, only: list[Box] | None = None) -> tuple["Image", float]:
        """With the scale that it was drawn at, in pixels a point. Outside `only`, it is white."""
        scale = self._bounded(scale, self.bounds)
        image = self.page.render(scale=scale).to_pil().convert("RGB")
        if only:
            boxes = [
                (int(x0 * scale), int(top * scale), int(x1 * scale), int(bottom * scale))
                for x0, top, x1, bottom in only
            ]
            parts = [image.crop(box) for box in boxes]
            image.paste("white", (0, 0, *image.size))
            for box, part in zip(boxes, parts, strict=True):
                image.paste(part, box)
        return image, scale

    def grey(self, box: Box) -> Array:
        box = intersect(box, self.bounds)
        return self._pixels(box, self._bounded(_PROBE_SCALE, box))[:, :, 1]

    def snippet(self, box: Box, turn: int) -> "Image":
        """One label, upright."""
        margin = _SNIPPET_MARGIN
        box = intersect((box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin), self.bounds)
        bitmap = self.page.render(scale=self._bounded(_SNIPPET_SCALE, box), crop=self._margins(box))
        return bitmap.to_pil().convert("RGB").rotate(90 * turn, expand=True)

    def shows(self, addresses: list[int], boxes: Array) -> Array:
        """For each box: does it look different without these text objects?"""
        around = (*(boxes[:, :2].min(axis=0) - 4), *(boxes[:, 2:].max(axis=0) + 4))
        region = intersect(around, self.bounds)
        scale = self._bounded(_PROBE_SCALE, region)
        before = self._pixels(region, scale)
        handles = list(map(native.Handle, addresses))
        try:
            for handle in handles:
                native.set_active(handle, 0)
            after = self._pixels(region, scale)
        finally:
            for handle in handles:
                native.set_active(handle, 1)
        changed = np.abs(before - after).max(axis=2) > TOL.colour
        corner = np.ceil(np.array(region[:2]) * scale)  # a crop is rounded up to whole pixels
        places = np.maximum(boxes * scale - (*corner, *corner), 0).astype(int).tolist()
        return np.array([changed[top : bottom + 1, x0 : x1 + 1].any() for x0, top, x1, bottom in places])

    def _pixels(self, region: Box, scale: float) -> Array:
        bitmap = self.page.render(scale=scale, crop=self._margins(region), draw_annots=False)
        return bitmap.to_numpy()[:, :, :3].astype(np.int16)

    def _margins(self, box: Box) -> Box:
        return box[0], self.bounds[3] - box[3], self.bounds[2] - box[2], box[1]

    @staticmethod
    def _bounded(scale: float, box: Box) -> float:
        return min(scale, sqrt(_MAX_PIXELS / max(area(box), 1)))
