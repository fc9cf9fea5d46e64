"""Labels that the page shows but its text lacks: glyphs without Unicode, outlines and small images."""

import numpy as np

from clampcat.extract._layout.geometry import contains, map_box, map_boxes, turn_matrix
from clampcat.extract._layout.shapes import Word
from clampcat.extract._model import Box, Table
from clampcat.extract._pdf.drawing.picture import Picture
from clampcat.extract._pdf.drawing.walk import Drawing
from clampcat.extract._pdf.text.words import UNMAPPED

DRAWN = "the page shows this as a picture, not as text"
_MAX_SNIPPETS = 400  # a page
_DIGIT_HEIGHT = 0.72  # of the font size
_REACH = 9  # font sizes beside a table in which a further column may stand


def read_unmapped(words: list[Word], picture: Picture, turn: int) -> None:
    for word in [word for word in words if word.doubt == UNMAPPED][:_MAX_SNIPPETS]:
        _recognise(word, (word.x0, word.top, word.x1, word.bottom), picture, turn)


def read_drawn_labels(
    tables: list[Table], words: list[Word], drawing: Drawing, picture: Picture, turn: int
) -> list[Word]:
    """A word for each run of letter-sized shapes in these tables, or in line with their rows or columns."""
    shapes = drawing.outlines + [image.box for image in drawing.images]
    if not tables or not shapes:
        return []
    size = float(np.median([word.size for word in words]))
    boxes = map_boxes(np.array(shapes), turn_matrix(turn))
    blots = [
        box for box in boxes.tolist() if box[3] - box[1] < 2 * size and _near(box, tables, _REACH * size)
    ]
    text = np.array([(word.x0, word.top, word.x1, word.bottom) for word in words])
    runs = [
        run
        for run in _runs([box for box in blots if not _has_text(box, text)], size)
        if run[3] - run[1] > 0.5 * size
    ]
    labels: list[Word] = []
    for box in {run: None for table in tables for run in _belonging(runs, table, size)}:
        baseline = (box[1] + box[3] + _DIGIT_HEIGHT * size) / 2
        word = Word("\ufffd", box[0], baseline - 0.8 * size, box[2], baseline + 0.2 * size, size, doubt=DRAWN)
        if len(labels) < _MAX_SNIPPETS:
            _recognise(word, box, picture, turn)
        labels.append(word)
    return labels


def _recognise(word: Word, box: Box, picture: Picture, turn: int) -> None:
    from clampcat.extract._ocr import page as ocr

    found = (
        ocr.read_snippet(picture.snippet(map_box(box, turn_matrix(-turn)), turn)) if ocr.available() else None
    )
    if found and found[0].strip() and _agrees(word.text, found[0]):
        word.text, word.confidence, word.doubt = " ".join(found[0].split()), found[1], None


def _agrees(known: str, read: str) -> bool:
    """OCR must find the characters that the font does name, and something more."""
    rest = iter(read.replace(" ", ""))
    named = known.replace("\ufffd", "")
    return len(read.replace(" ", "")) > len(named) and all(char in rest for char in named)


def _near(box: Box, tables: list[Table], reach: float) -> bool:
    return any(
        table.box
        and contains(
            (table.box[0] - reach, table.box[1] - reach, table.box[2] + reach, table.box[3] + reach), *box[:2]
        )
        for table in tables
    )


def _has_text(box: Box, text: np.ndarray) -> bool:
    """A shadow or a ground behind real text."""
    x, y = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
    across, down = (text[:, 0] + text[:, 2]) / 2, (text[:, 1] + text[:, 3]) / 2
    under = (text[:, 0] < x) & (x < text[:, 2]) & (text[:, 1] < y) & (y < text[:, 3])
    return bool((under | ((box[0] < across) & (across < box[2]) & (box[1] < down) & (down < box[3]))).any())


def _runs(boxes: list[Box], size: float) -> list[Box]:
    runs: list[Box] = []
    for x0, top, x1, bottom in sorted(boxes):
        for index, run in enumerate(runs):
            if x0 - run[2] < 0.6 * size and min(bottom, run[3]) - max(top, run[1]) > 0.4 * min(
                bottom - top, run[3] - run[1]
            ):
                runs[index] = run[0], min(top, run[1]), max(x1, run[2]), max(bottom, run[3])
                break
        else:
            runs.append((x0, top, x1, bottom))
    return runs


def _belonging(runs: list[Box], table: Table, size: float) -> list[Box]:
    if table.box is None:
        return []
    x0, top, x1, bottom = table.box
    heights = {round((cell.box[1] + cell.box[3]) / 2) for cell in table.cells if cell.box}
    within, beside = [], []
    over: list[Box] = []
    under: list[Box] = []
    for run in runs:
        x, y = (run[0] + run[2]) / 2, (run[1] + run[3]) / 2
        if contains(table.box, x, y):
            within.append(run)
        elif top < y < bottom and any(abs(y - height) < 0.3 * size for height in heights):
            beside.append(run)
        elif x0 < x < x1 and top - 4 * size < y < bottom + 2 * size:
            (over if y < top else under).append(run)
    lines = [line for line in (over, under) if len(line) >= max(2, table.col_count / 2)]
    return within + (beside if len(beside) >= 2 else []) + [run for line in lines for run in line]
