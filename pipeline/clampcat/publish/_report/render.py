"""Cuts strips from pages. Runs as a process of its own, since drawing a page can crash or hang.

Reads a list of jobs as JSON from standard input, and writes each job's strips to its `target`.
"""

import base64
import faulthandler
import io
import json
import math
import sys
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

from PIL import Image, ImageOps

from clampcat._base.files import atomic_write
from clampcat._inspect.turns import turned
from clampcat.extract import detect_format

_PAGE_SECONDS = 15
_PIXELS_A_POINT = 2.2
_LONGEST_SIDE = 3000
_WIDEST_STRIP = 1400
# Eight greys keep print sharp, and the files a third of the size.
_GREY_INDEX = [round(level * 7 / 255) for level in range(256)]
_PALETTE = [round(index * 255 / 7) for index in range(8) for _ in range(3)]


def _page_image(path: Path, number: int, password: str | None, boxes: list[Any]) -> tuple[Image.Image, float]:
    """The page in grey, at least where the boxes lie, and its pixels for one unit of the catalog's boxes."""
    if detect_format(path) != "pdf":
        with Image.open(path) as frames:
            frames.seek(number - 1)
            shown = ImageOps.exif_transpose(frames).convert("LA")
        image = Image.new("L", shown.size, 255)
        image.paste(shown, mask=shown)
        return image, 1
    import pypdfium2

    with pypdfium2.PdfDocument(path, password=password) as pdf:
        page = pdf[number - 1]
        scale = min(_PIXELS_A_POINT, _LONGEST_SIDE / max(page.get_size()))
        width, height = (math.ceil(side * scale) for side in page.get_size())
        # The photos and drawings above and below the tables are most of the work.
        top = min(max(int(min(box[1] for box in boxes) * scale) - 1, 0), height - 1)
        under = min(max(height - int(max(box[3] for box in boxes) * scale) - 2, 0), height - 1 - top)
        crop = [max(pixels - 0.5, 0) / scale for pixels in (0, under, 0, top)]  # it is rounded up
        image = Image.new("L", (width, height), 255)
        image.paste(page.render(scale=scale, crop=crop, grayscale=True).to_pil(), (0, top))
        return image, scale


def _strip(page: Image.Image, scale: float, turns: int, box: Any) -> str:
    left, top, right, bottom = (round(edge * scale) for edge in box)
    strip = Image.new("L", (right - left, bottom - top), 255)
    strip.paste(page, (-left, -top))
    strip = strip.rotate(-90 * turns, expand=True)
    strip.thumbnail((_WIDEST_STRIP, _WIDEST_STRIP))
    strip = strip.point(_GREY_INDEX)
    strip.putpalette(_PALETTE)
    file = io.BytesIO()
    strip.save(file, "PNG", bits=4, compress_level=4)
    return base64.b64encode(file.getvalue()).decode()


def _strips(job: dict[str, Any]) -> Iterator[str]:
    for number, wanted in groupby(job["strips"], key=lambda strip: strip[0]):
        faulthandler.dump_traceback_later(_PAGE_SECONDS, exit=True)
        strips = [(turns, turned(box, -turns)) for _, turns, *box in wanted]
        page, scale = _page_image(Path(job["path"]), number, job["password"], [box for _, box in strips])
        for turns, box in strips:
            yield _strip(page, scale, turns, box)


def main() -> None:
    for job in json.load(sys.stdin):
        strips = list(_strips(job))
        with atomic_write(Path(job["target"])) as file:
            file.write(json.dumps(strips).encode())


if __name__ == "__main__":
    main()
