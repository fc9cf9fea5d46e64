"""How well OCR reads scans made from PDFs with text, whose own text is the truth.

python benchmarks/ocr.py ../shared/samples/typeset/raw/*.pdf [--scans office poor] [--verbose]
"""

import argparse
import io
import time
from collections import Counter
from collections.abc import Iterable
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pypdfium2
from PIL import Image, ImageFilter

from clampcat.extract._cells.rows import is_value
from clampcat.extract._model import Block, Cell, ReadOptions, Table
from clampcat.extract._ocr.levels import SURE
from clampcat.extract._ocr.page import read_image
from clampcat.extract._reader import read_document


class Scanner(NamedTuple):
    dpi: int
    degrees: float
    noise: float  # standard deviation in grey levels
    quality: int | None  # of JPEG; None for black and white
    dithered: bool = False


SCANNERS = {
    "good": Scanner(300, 0.4, 4, 80),
    "office": Scanner(200, -1.5, 10, 60),
    "bilevel": Scanner(300, 181, 12, None),
    "dithered": Scanner(300, -0.8, 2, None, dithered=True),
    "poor": Scanner(150, 92.5, 14, 45),
    "screen": Scanner(110, 0, 0, 70),
}


def scanned(path: Path, page: int, scanner: Scanner) -> Image.Image:
    with pypdfium2.PdfDocument(path) as document:
        image = document[page - 1].render(2 * scanner.dpi / 72).to_pil().convert("L")
    image = image.rotate(scanner.degrees, Image.Resampling.BILINEAR, expand=True, fillcolor=255).reduce(2)
    light = np.linspace(0.97, 0.85, image.width)
    pixels = np.asarray(image.filter(ImageFilter.GaussianBlur(0.4))) * light
    pixels += np.random.default_rng(page).normal(0, scanner.noise, pixels.shape)
    image = Image.fromarray(pixels.clip(0, 255).astype(np.uint8))
    if scanner.dithered:
        return image.point(lambda grey: grey * 1.2).convert("1")
    if scanner.quality is None:
        return image.point(lambda grey: 255 * (grey > 140))
    image.save(file := io.BytesIO(), "JPEG", quality=scanner.quality)
    return Image.open(file)


def figures(blocks: Iterable[Block]) -> list[Cell]:
    tables = [block for block in blocks if isinstance(block, Table)]
    cells = (cell for table in tables for cell in sorted(table.cells, key=lambda cell: (cell.row, cell.col)))
    return [cell for cell in cells if is_value(cell.text) and any(map(str.isdigit, cell.text))]


def compare(truth: list[Cell], found: list[Cell], verbose: bool) -> Counter[str]:
    wanted, got = (["".join(cell.text.split()) for cell in cells] for cells in (truth, found))
    counts = Counter(figures=len(truth))
    for kind, start, end, first, last in SequenceMatcher(None, wanted, got, autojunk=False).get_opcodes():
        sure = sum((cell.confidence or 0) >= SURE and not cell.doubt for cell in found[first:last])
        if kind == "equal":
            counts.update({"right": last - first, "right and sure": sure})
            continue
        counts.update({"wrong": last - first, "wrong and sure": sure})
        if verbose:
            print("   ", wanted[start:end][:8], "->", [(c.text, c.confidence) for c in found[first:last][:8]])
    return counts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--scans", nargs="+", choices=SCANNERS, default=list(SCANNERS))
    parser.add_argument("--page", type=int, default=1)
    parser.add_argument("--verbose", action="store_true")
    asked = parser.parse_args()
    truths = {path: figures(read_document(path, ReadOptions(), [asked.page])) for path in asked.files}
    truths = {path: cells for path, cells in truths.items() if cells and cells[0].confidence is None}
    for name in asked.scans:
        total: Counter[str] = Counter()
        seconds = 0.0
        for path, truth in truths.items():
            image, start = scanned(path, asked.page, SCANNERS[name]), time.process_time()
            found = figures(read_image(image, asked.page, 1))
            seconds += time.process_time() - start
            if asked.verbose:
                print(" ", path.name, flush=True)
            total.update(compare(truth, found, asked.verbose))
        columns = ("figures", "right", "right and sure", "wrong", "wrong and sure")
        counts = ", ".join(f"{total[column]} {column}" for column in columns)
        print(f"{name}: {counts}; {seconds / max(len(truths), 1):.1f} CPU s a page", flush=True)


if __name__ == "__main__":
    main()
