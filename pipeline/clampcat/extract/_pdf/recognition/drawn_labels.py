"""Labels in and around a table that the page shows as outlines or small images, not as text."""

import numpy as np

from clampcat.extract._layout.geometry import Array, contains, inside, map_boxes, middle, turn_matrix
from clampcat.extract._layout.shapes import Word
from clampcat.extract._layout.text_forms import is_figure
from clampcat.extract._model import Box, Table
from clampcat.extract._pdf.recognition.unmapped import MAX_SNIPPETS, read_snippet
from clampcat.extract._pdf.survey import PageSurvey

DRAWN = "the page shows this as a picture, not as text"
_DIGIT_SIZES = 0.72  # the height of a digit
_LOWEST_SIZES = 0.5
_HIGHEST_SIZES = 2
_REACH_SIZES = 9  # beside a table, within which a further column may stand
_OVER_SIZES = 4  # the same for a line of labels
_UNDER_SIZES = 2
_LETTER_GAP_SIZES = 0.6
_OFF_ROW_SIZES = 0.3
_FIGURE_SHARE = 0.2  # of a table's cells
_SHARED_HEIGHT = 0.4  # of the lower of two shapes on one line


def read_drawn_labels(
    tables: list[Table], words: list[Word], outlines: Array, survey: PageSurvey, turn: int
) -> list[Word]:
    """Make a word of each run of letter-sized shapes in a table, or in line with its rows or columns."""
    if not tables or not len(outlines) + len(survey.drawing.images):
        return []
    boxes = np.vstack([outlines, map_boxes(survey.drawing.images.box, turn_matrix(turn))])
    size = middle(np.array([word.size for word in words]))
    blots = boxes[
        (boxes[:, 3] - boxes[:, 1] < _HIGHEST_SIZES * size) & _near_tables(boxes, tables, _REACH_SIZES * size)
    ]
    if not len(blots):
        return []
    text = np.array([(word.x0, word.top, word.x1, word.bottom) for word in words])
    free = blots[~_hold_a_centre(text, blots).any(axis=0) & ~_hold_a_centre(blots, text).any(axis=1)]
    runs = [run for run in _runs(free.tolist(), size) if run[3] - run[1] > _LOWEST_SIZES * size]
    labels: list[Word] = []
    # Among words and ticks, a drawn shape is an icon.
    worth = {
        run: figures
        for table in tables
        for figures in [_holds_figures(table)]
        for run in belonging_to(table, runs, size)
    }
    for box, may_be_text in worth.items():
        baseline = (box[1] + box[3] + _DIGIT_SIZES * size) / 2
        word = Word("\ufffd", box[0], baseline - 0.8 * size, box[2], baseline + 0.2 * size, size, doubt=DRAWN)
        if may_be_text and len(labels) < MAX_SNIPPETS and (found := read_snippet(box, survey.picture, turn)):
            word.text, word.confidence, word.doubt = *found, None
        labels.append(word)
    return labels


def _holds_figures(table: Table) -> bool:
    return sum(is_figure(cell.text) for cell in table.cells) > _FIGURE_SHARE * len(table.cells)


def _near_tables(boxes: Array, tables: list[Table], reach: float) -> Array:
    around = [np.add(table.box, (-reach, -reach, reach, reach)).tolist() for table in tables if table.box]
    return np.any([inside(box, boxes[:, 0], boxes[:, 1]) for box in around], axis=0)


def _hold_a_centre(boxes: Array, others: Array) -> Array:
    """For each box and each of the others. A shape under real text is its shadow or ground."""
    x0, top, x1, bottom = boxes.T[:, :, None]
    x, y = (others[:, :2] + others[:, 2:]).T / 2
    return (x0 < x) & (x < x1) & (top < y) & (y < bottom)


def _runs(boxes: list[Box], size: float) -> list[Box]:
    runs: list[Box] = []
    for x0, top, x1, bottom in sorted(boxes):
        for index, run in enumerate(runs):
            if x0 - run[2] < _LETTER_GAP_SIZES * size and _share_a_line(run, top, bottom):
                runs[index] = run[0], min(top, run[1]), max(x1, run[2]), max(bottom, run[3])
                break
        else:
            runs.append((x0, top, x1, bottom))
    return runs


def _share_a_line(run: Box, top: float, bottom: float) -> bool:
    return min(bottom, run[3]) - max(top, run[1]) > _SHARED_HEIGHT * min(bottom - top, run[3] - run[1])


def belonging_to(table: Table, runs: list[Box], size: float) -> list[Box]:
    """Those runs that are in the table, or make a further row or column of it."""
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
        elif top < y < bottom and any(abs(y - height) < _OFF_ROW_SIZES * size for height in heights):
            beside.append(run)
        elif x0 < x < x1 and top - _OVER_SIZES * size < y < bottom + _UNDER_SIZES * size:
            (over if y < top else under).append(run)
    row = max(2, table.col_count / 2)
    return within + _at_least(2, beside) + _at_least(row, over) + _at_least(row, under)


def _at_least(count: float, runs: list[Box]) -> list[Box]:
    return runs if len(runs) >= count else []
