"""OCR of a page or a label. Importing this module needs nothing of the extra."""

import json
import re
from importlib.util import find_spec
from typing import TYPE_CHECKING

from clampcat.extract._limits import MAX_PIXELS, ReadError, check_limit
from clampcat.extract._model import Block, Box, Problem, Table, Text

if TYPE_CHECKING:
    from PIL.Image import Image

    from clampcat.extract._layout.shapes import Word

_LOPSIDED_TIMES = re.compile(r"(?<=[0-9])(?:x | x)(?=M?[0-9])")  # one of its two spaces was missed


def available() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime", "cv2"))


def install_hint() -> str:
    return f'Install the extra `ocr`: python -m pip install "{_requirement()}"'


def _requirement() -> str:
    """The project is on no package index, so the extra has to come from where clampcat came from."""
    from importlib import metadata
    from urllib.parse import urlsplit
    from urllib.request import url2pathname

    try:
        origin = json.loads(metadata.distribution("clampcat").read_text("direct_url.json") or "")
    except (metadata.PackageNotFoundError, ValueError):
        return "PATH/TO/clampcat[ocr]"
    if "vcs_info" in origin:
        return f"clampcat[ocr] @ {origin['vcs_info']['vcs']}+{origin['url']}"
    if origin["url"].startswith("file:"):
        return url2pathname(urlsplit(origin["url"]).path) + "[ocr]"
    return f"clampcat[ocr] @ {origin['url']}"


def read_image(image: "Image", page: int, scale: float) -> list[Block]:
    """The blocks of a scanned page. Their boxes are in pixels of the image divided by `scale`."""
    import numpy as np

    from clampcat.extract._layout.steps import find_blocks
    from clampcat.extract._ocr.scan import scan_page
    from clampcat.extract._ocr.separators import settle_separators

    check_limit(image.width * image.height, MAX_PIXELS, "pixels", f"page {page}")
    try:
        scan = scan_page(np.asarray(image.convert("L")))
    except ReadError as error:
        return [Problem(f"OCR gave up: {error}", page)]
    if scan is None or not scan.words:
        return []

    def placed(box: Box | None) -> Box | None:
        if box is None:
            return None
        x0, top, x1, bottom = (round(side / scale, 2) for side in scan.source_box(box))
        return x0, top, x1, bottom

    margin = _in_the_margin(scan.words)
    blocks: list[Block] = [
        Text(line, page, box=(word.x0, word.top, word.x1, word.bottom), heading=True)
        for word in margin
        for line in word.text.split("\n")
    ]
    blocks += find_blocks([word for word in scan.words if word not in margin], scan.rules, page, "ocr")
    for block in blocks:
        if isinstance(block, Table):
            settle_separators(block)
            for cell in block.cells:
                cell.text = _LOPSIDED_TIMES.sub(" x ", cell.text)
        for item in (block, *(block.cells if isinstance(block, Table) else ())):
            if not isinstance(item, Problem):
                item.box = placed(item.box)
    figures = [word.confidence or 0 for word in scan.words if any(map(str.isdigit, word.text))]
    if len(figures) > 20 and sum(confidence < 0.8 for confidence in figures) > len(figures) / 4:
        blocks.append(Problem("the scan is too poor to be read well; scan it again at 300 dpi", page))
    return blocks


def _in_the_margin(words: list["Word"]) -> list["Word"]:
    """Turned lines beside the print. Beside a sideways table they are the title, and come first."""
    level = [word for word in words if word.upright and len(word.text) > 1]
    left, right = min((word.x0 for word in level), default=0), max((word.x1 for word in level), default=0)
    return [
        word for word in words if not word.upright and not left - word.size < word.x1 < right + 4 * word.size
    ]


def read_snippet(image: "Image") -> tuple[str, float] | None:
    """The text of one line of dark print, and its lowest confidence. None if there is nothing to read."""
    import numpy as np

    from clampcat.extract._ocr.prepare import ink_of, solid
    from clampcat.extract._ocr.words import body_lines, read_words

    if not available() or not image.width or not image.height:
        return None
    grey = np.asarray(image.convert("L"))
    ink = ink_of(grey if np.median(grey) > 110 else 255 - grey, max(image.height / 2, 9))
    ys, xs = np.nonzero(solid(ink))
    if not len(ys):
        return None
    ink = ink[ys.min() : ys.max() + 1, xs.min() : xs.max() + 1]
    top, baseline = body_lines(ink, ink.shape[0])
    words = read_words(ink, max(baseline - top, 0.4 * image.height))
    if not words:
        return None
    return " ".join(word.text for word in words), min(word.confidence for word in words)
