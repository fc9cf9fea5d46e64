"""Another reader's grid, filled with the words that the page shows.

camelot and pdfplumber read 250 with a raised 9 as 2509, and they read hidden and doubled text. So they decide
where the cells are, and their text serves only as a check on ours.
"""

import re
from bisect import bisect_left
from collections import Counter
from dataclasses import replace
from itertools import pairwise

from clampcat.extract._layout.geometry import contains
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Cell
from clampcat.extract._second_reading.grids import PeerGrid

_LEAST_SHARE = 0.98  # of the figures; a grid that leaves some out would pass checks by having fewer rows
_NEXT_LINE_SIZES = 0.5
_RAISED_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


def filled(grid: PeerGrid, words: list[Word], reader: str) -> list[Cell] | None:
    """None if the grid does not hold the table."""
    rest = sorted(words, key=_middle)
    heights = [_middle(word) for word in rest]
    placed: set[Word] = set()
    cells = []
    for cell in grid:
        assert cell.box
        level = rest[bisect_left(heights, cell.box[1]) : bisect_left(heights, cell.box[3])]
        own = [w for w in level if w not in placed and contains(cell.box, (w.x0 + w.x1) / 2, _middle(w))]
        if own:
            placed.update(own)
            cells.append(_with_words(cell, own, reader))
    figures = [word for word in words if word.text[0].isdigit()]
    if sum(word in placed for word in figures) < _LEAST_SHARE * len(figures):
        return None
    cells = _without_empty_tracks(cells)
    return cells if _has_rows_and_columns(cells) else None


def _has_rows_and_columns(cells: list[Cell]) -> bool:
    return any(cell.row for cell in cells) and any(cell.col for cell in cells)


def _middle(word: Word) -> float:
    return (word.top + word.bottom) / 2


def _with_words(cell: Cell, words: list[Word], reader: str) -> Cell:
    text = _joined(words)
    marks = tuple(mark for word in words for mark in (word.prefix, *word.marks) if mark)
    doubt = next((word.doubt for word in words if word.doubt), None)
    theirs = _digits(cell.text)
    if not doubt and theirs not in (_digits(text), _digits(text + "".join(marks))):
        doubt = f"{reader} reads {' '.join(cell.text.split())[:40]!r} there"
    confidence = min((word.confidence for word in words if word.confidence is not None), default=None)
    return replace(cell, text=text, marks=marks, doubt=doubt, confidence=confidence)


def _joined(words: list[Word]) -> str:
    if not any(word.upright for word in words):  # a label that reads upward
        return " ".join(word.text for word in sorted(words, key=lambda word: (round(word.x0 / 3), -word.top)))
    lines = [[words[0]]]
    for above, word in pairwise(words):
        if _middle(word) - _middle(above) > _NEXT_LINE_SIZES * word.size:
            lines.append([])
        lines[-1].append(word)
    return "\n".join(" ".join(word.text for word in sorted(line, key=lambda word: word.x0)) for line in lines)


def _digits(text: str) -> Counter[str]:
    """Without their order, since a raised digit may come first."""
    return Counter(re.findall("[0-9]", text.translate(_RAISED_DIGITS)))


def _without_empty_tracks(cells: list[Cell]) -> list[Cell]:
    rows, cols = sorted({cell.row for cell in cells}), sorted({cell.col for cell in cells})
    for cell in cells:
        row, col = bisect_left(rows, cell.row), bisect_left(cols, cell.col)
        cell.rowspan = bisect_left(rows, cell.row + cell.rowspan) - row
        cell.colspan = bisect_left(cols, cell.col + cell.colspan) - col
        cell.row, cell.col = row, col
    return sorted(cells, key=lambda cell: (cell.row, cell.col))
