"""The grids that camelot and pdfplumber find in a region of an upright one-page PDF, ruled ones first."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from clampcat.extract._model import Box, Cell

# Every cell has a box, from the top left of the page. Empty cells are included.
PeerGrid = list[Cell]


def camelot_grids(path: Path, region: Box, height: float) -> Iterator[PeerGrid]:
    import camelot

    x0, top, x1, bottom = region
    area = [f"{x0},{height - top},{x1},{height - bottom}"]
    ruled = {"flavor": "lattice", "engine": "vector", "table_regions": area}
    for settings in (ruled, {"flavor": "stream", "table_areas": area}):
        found = camelot.read_pdf(
            str(path), suppress_stdout=True, layout_kwargs={"boxes_flow": None}, **settings
        )
        for table in found:
            yield list(_camelot_cells(table.cells, height, ruled=settings is ruled))


def _camelot_cells(rows: list[list[Any]], height: float, ruled: bool) -> Iterator[Cell]:
    """camelot has no spans, only missing borders."""
    covered: set[tuple[int, int]] = set()
    for row, slots in enumerate(rows):
        for col, first in enumerate(slots):
            if (row, col) in covered:
                continue
            last_row, last_col = row, col
            while ruled and last_col + 1 < len(slots) and not slots[last_col].right:
                if (row, last_col + 1) in covered:
                    break
                last_col += 1
            while ruled and last_row + 1 < len(rows):
                if any(slot.bottom for slot in rows[last_row][col : last_col + 1]):
                    break
                last_row += 1
            places = [
                (down, across) for down in range(row, last_row + 1) for across in range(col, last_col + 1)
            ]
            covered.update(places)
            last = rows[last_row][last_col]
            text = " ".join(rows[down][across].text for down, across in places)
            box = (first.x1, height - first.y2, last.x2, height - last.y1)
            yield Cell(row, col, text, last_row - row + 1, last_col - col + 1, box)


def pdfplumber_grids(path: Path, region: Box, height: float) -> Iterator[PeerGrid]:
    import pdfplumber

    with pdfplumber.open(path) as document:
        whole = document.pages[0].dedupe_chars()
        for strategy, page in (("lines", whole), ("text", whole.crop(region, strict=False))):
            settings = {
                "horizontal_strategy": strategy,
                "vertical_strategy": strategy,
                "text_keep_blank_chars": True,
            }
            for table in page.find_tables(settings):
                yield list(_pdfplumber_cells(table))


def _pdfplumber_cells(table: Any) -> Iterator[Cell]:
    lefts, tops = (sorted({box[side] for box in table.cells}) for side in (0, 1))
    for row, texts in zip(table.rows, table.extract(), strict=True):
        for box, text in zip(row.cells, texts, strict=True):
            if box:
                rowspan = sum(box[1] <= top < box[3] for top in tops)
                colspan = sum(box[0] <= left < box[2] for left in lefts)
                yield Cell(tops.index(box[1]), lefts.index(box[0]), text or "", rowspan, colspan, box)


READERS: dict[str, Callable[[Path, Box, float], Iterator[PeerGrid]]] = {
    "camelot": camelot_grids,
    "pdfplumber": pdfplumber_grids,
}
