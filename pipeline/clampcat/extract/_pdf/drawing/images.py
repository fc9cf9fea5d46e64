"""The pixels of an image as the file holds them, without its mask and the rest of the page."""

from math import hypot

import numpy as np
import pypdfium2
import pypdfium2.raw as raw

from clampcat.extract._layout.geometry import Array, compose
from clampcat.extract._pdf import native
from clampcat.extract._pdf.drawing.objects import PageObjects
from clampcat.extract._pdf.drawing.picture import MAX_PIXELS, PROBE_SCALE

_FEWEST_TONES = 64  # of 256, in an image that is more than the fills behind its mask
_LIGHT_TONE = 200


def bare_image(objects: PageObjects, index: int) -> Array | None:
    """The image in grey, as large as a rendering has it. None if its mask may hold what a reader sees."""
    from PIL.Image import Resampling

    handle = objects.handles[index]
    a, b, c, d, _, _ = compose(native.matrix_of(handle), objects.matrix[index].tolist())
    width, height = (round(PROBE_SCALE * side) for side in (hypot(a, b), hypot(c, d)))
    own = native.collect(native.image_size, [handle], count=1, outputs=2, dtype=np.uint32)[0, :2].tolist()
    if not all(0 < pixels < MAX_PIXELS for pixels in (width * height, own[0] * own[1])):
        return None
    if not (decoded := raw.FPDFImageObj_GetBitmap(native.typed(handle, raw.FPDF_PAGEOBJECT))):
        return None
    image = pypdfium2.PdfBitmap.from_raw(decoded).to_pil().convert("L")
    image = image.resize((width, height), Resampling.BOX if width < image.width else Resampling.BILINEAR)
    return None if _is_backing(np.array(image.histogram())) else np.asarray(image)


def _is_backing(tones: Array) -> bool:
    """Print on a transparent ground is in the mask, over an image that is flat or mostly ink."""
    is_inked_over = 2 * tones.max() > tones.sum() and tones.argmax() < _LIGHT_TONE
    return bool(is_inked_over or np.count_nonzero(tones) < _FEWEST_TONES)
