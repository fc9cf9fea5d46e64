"""OCR of a page or a label. Importing this module needs nothing of the extra."""

import json
import re
from collections.abc import Sequence
from importlib.util import find_spec
from typing import TYPE_CHECKING

from clampcat.extract._account import accounted_page
from clampcat.extract._limits import MAX_PIXELS, ReadError, check_limit
from clampcat.extract._model import Block, Box, Problem, Table, Text
from clampcat.extract._ocr.placing import move_blocks, moved_box

if TYPE_CHECKING:
    from PIL.Image import Image

    from clampcat.extract._layout.shapes import Word
    from clampcat.extract._ocr.scan import Scan

_UNSURE_CONFIDENCE = 0.8
_POOR_SHARE = 0.25  # of a page's figures, that are unsure
_FEWEST_FIGURES = 20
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


def read_image(
    image: "Image", page: int, scale: float, regions: Sequence[Box] = (), corner: tuple[int, int] = (0, 0)
) -> list[Block]:
    """Read a scanned page, or the part of one that begins at the pixel `corner`.

    Boxes are in pixels of the page divided by `scale`, and so are the `regions` that a steward has drawn.
    """
    import numpy as np

    from clampcat.extract._ocr.appearance import looks_like_table
    from clampcat.extract._ocr.scan import scan_page

    check_limit(image.width * image.height, MAX_PIXELS, "pixels", f"page {page}")
    try:
        scan = scan_page(np.asarray(image.convert("L")))
    except ReadError as error:
        return [Problem(f"OCR gave up: {error}", page, advisory=not looks_like_table(image))]
    if scan is None or not scan.words:
        return []
    to_page = np.array([[1, 0, corner[0]], [0, 1, corner[1]], [0, 0, scale]]) / scale @ scan.to_source
    blocks = _lay_out(scan, page, [moved_box(box, np.linalg.inv(to_page)) for box in regions])
    move_blocks(blocks, lambda box: moved_box(box, to_page), float(np.hypot(*to_page[0, :2])))
    if _is_poor(scan.words):
        message = "the scan is too poor to be read well; scan it again at 300 dpi"
        blocks.append(Problem(message, page, advisory=not looks_like_table(image)))
    return blocks


def _lay_out(scan: "Scan", page: int, regions: list[Box]) -> list[Block]:
    from clampcat.extract._layout.steps import find_blocks
    from clampcat.extract._ocr.separators import settle_separators

    margin = _in_the_margin(scan.words)
    blocks: list[Block] = [
        Text(line, page, box=(w.x0, w.top, w.x1, w.bottom), heading=True, size=w.size, turned=True)
        for w in margin
        for line in w.text.split("\n")
    ]
    figures = [(word.text, (word.x0, word.top, word.x1, word.bottom)) for word in scan.words]
    blocks += find_blocks([w for w in scan.words if w not in margin], scan.rules, page, "ocr", (), regions)
    for table in [block for block in blocks if isinstance(block, Table)]:
        settle_separators(table)
        for cell in table.cells:
            cell.text = _LOPSIDED_TIMES.sub(" x ", cell.text)
    return accounted_page(blocks, figures, page)


def _is_poor(words: list["Word"]) -> bool:
    figures = [word.confidence or 0 for word in words if any(map(str.isdigit, word.text))]
    unsure = sum(confidence < _UNSURE_CONFIDENCE for confidence in figures)
    return len(figures) > _FEWEST_FIGURES and unsure > _POOR_SHARE * len(figures)


def _in_the_margin(words: list["Word"]) -> list["Word"]:
    """Turned lines beside the print. Beside a sideways table they are the title, and come first."""
    level = [word for word in words if word.upright and len(word.text) > 1]
    left, right = min((word.x0 for word in level), default=0), max((word.x1 for word in level), default=0)
    return [
        word for word in words if not word.upright and not left - word.size < word.x1 < right + 4 * word.size
    ]


def read_snippet(image: "Image") -> tuple[str, float] | None:
    """The text of one line of print, and its lowest confidence. None if there is nothing to read."""
    if not available() or not image.width or not image.height:
        return None
    from clampcat.extract._ocr.snippet import read_label

    return read_label(image)
