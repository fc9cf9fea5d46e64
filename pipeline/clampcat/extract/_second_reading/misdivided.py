"""Whether a second reading can win. It keeps our words, so it can only divide them otherwise."""

import re
from collections import Counter

from clampcat.extract._model import Cell, Table

_GROUPED = re.compile(r"\d{1,3}(?: \d{3})+(?:[.,]\d+)?|\d+ \d+/\d+")
_ODD_SHARE = 0.1  # of the rows of figures


def may_be_misdivided(table: Table) -> bool:
    """False for a regular grid: one figure in each cell, and the same columns filled in each row."""
    rows = [row for row in table.grid() if _is_of_figures([cell for cell in row if cell])]
    if not rows:
        return True
    patterns = [tuple(cell is not None and cell.colspan == 1 for cell in row) for row in rows]
    usual = Counter(patterns).most_common(1)[0][0]
    odd = sum(own != usual or any(map(_holds_several, row)) for own, row in zip(patterns, rows, strict=True))
    return odd > _ODD_SHARE * len(rows)


def _is_of_figures(cells: list[Cell]) -> bool:
    return 2 * sum(cell.text[0].isdigit() for cell in cells) > len(cells)


def _holds_several(cell: Cell | None) -> bool:
    words = cell.text.split() if cell and not _GROUPED.fullmatch(cell.text) else []
    return len(words) > 1 and all(word[0].isdigit() for word in words)
