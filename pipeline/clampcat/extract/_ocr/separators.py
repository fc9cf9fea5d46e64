"""Comma or point? In a coarse scan one pixel decides, so the other figures of the column have a say."""

import re
from collections import defaultdict

from clampcat.extract._model import Cell, Table
from clampcat.extract._ocr.levels import CONTESTED, SURE

_ONE_SEPARATOR = re.compile(r"M?([0-9]+)[.,]([0-9]+)")
# A comma that loses its tail is read as a point far more often than a point is read as a comma.
_POINTS_UP_TO = 0.1  # share of commas in a column
_COMMAS_A_SURE_POINT = 0.3


def settle_separators(table: Table) -> None:
    """Like figures in a column share their separator. One that is sure of another is only doubted."""
    groups: dict[tuple[int, bool], list[Cell]] = defaultdict(list)
    for cell in table.cells:
        if match := _ONE_SEPARATOR.fullmatch(cell.text):
            may_be_thousands = len(match[2]) == 3 and match[1] != "0"
            groups[cell.col, may_be_thousands].append(cell)
    for cells in groups.values():
        if not (usual := _usual_separator(cells)):
            continue
        odd = "." if usual == "," else ","
        for cell in cells:
            if odd in cell.text and cell.confidence is not None:
                if cell.confidence < SURE:
                    cell.text = cell.text.replace(odd, usual)
                cell.confidence = min(cell.confidence, CONTESTED)


def _usual_separator(cells: list[Cell]) -> str | None:
    commas = sum("," in cell.text for cell in cells)
    sure_points = sum("." in cell.text and (cell.confidence or 0) >= SURE for cell in cells)
    if commas > max(1, _POINTS_UP_TO * len(cells), _COMMAS_A_SURE_POINT * sure_points):
        return ","
    return "." if commas <= _POINTS_UP_TO * len(cells) else None
