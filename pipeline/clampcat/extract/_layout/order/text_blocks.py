"""Make the text outside tables into blocks, and keep titles whole and ahead of what they name."""

from statistics import median_high

from clampcat.extract._cells.plain import superscript
from clampcat.extract._layout.shapes import Word, box_around
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Block, Table, Text

TextLine = list[Word]  # one line of text
_SAME_SIZE_PT = 0.2  # by which the type of the lines of one title may differ


def is_heading(words: TextLine, body_size: float) -> bool:
    """Is most of it bold, or larger than the body text?"""
    large = TOL.heading_size * body_size
    strong = [len(word.text) for word in words if word.bold or word.size > large]
    return bool(strong) and sum(strong) > TOL.most * sum([len(word.text) for word in words])


def make_blocks(parts: list[Table | TextLine], body_size: float, page: int) -> list[Block]:
    """The tables and texts, with wrapped titles joined and turned ones moved ahead."""
    arranged: list[Table | TextLine] = []
    for part in parts:
        last = arranged[-1] if arranged else None
        if isinstance(part, Table):
            arranged.append(part)
        elif not part[0].upright and part[0].size > TOL.title_size * body_size:
            arranged.insert(_place_of_margin_title(part[0], arranged), part)
        elif isinstance(last, list) and _wraps(last, part, body_size):
            arranged[-1] = last + part
        else:
            arranged.append(part)
    return [part if isinstance(part, Table) else _text(part, body_size, page) for part in arranged]


def _place_of_margin_title(title: Word, before: list[Table | TextLine]) -> int:
    """The index for a turned title: it names the page, unless it stands beside a later table."""
    boxes = [(index, part.box) for index, part in enumerate(before) if isinstance(part, Table) and part.box]
    beside = [index for index, box in boxes if box[1] < title.bottom and title.top < box[3]]
    return beside[0] if beside and beside[0] != boxes[0][0] else 0


def _wraps(upper: TextLine, lower: TextLine, body_size: float) -> bool:
    size = lower[0].size
    if (
        size < TOL.title_size * body_size
        or abs(upper[-1].size - size) > _SAME_SIZE_PT
        or not upper[-1].upright
    ):
        return False
    under = lower[0].x0 < max(word.x1 for word in upper) and upper[0].x0 < lower[-1].x1
    return under and upper[-1].bold == lower[0].bold and 0 < lower[0].top - upper[-1].top < TOL.leading * size


def _text(words: TextLine, body_size: float, page: int) -> Text:
    sizes = {word.size for word in words}
    size = sizes.pop() if len(sizes) == 1 else median_high([word.size for word in words for _ in word.text])
    return Text(
        " ".join([_with_marks(w) if w.prefix or w.marks else w.text for w in words]).replace("\n", " "),
        page,
        box=box_around(words),
        heading=is_heading(words, body_size),
        size=round(size, 1),
        bold=sum([len(word.text) if word.bold else -len(word.text) for word in words]) > 0,
        turned=not words[0].upright,
    )


def _with_marks(word: Word) -> str:
    marks = " ".join(superscript(mark) if mark[0] in "0123456789(" else mark for mark in word.marks)
    return (
        (f"{word.prefix} " if word.prefix else "") + word.text + (" " if marks[:1].isalpha() else "") + marks
    )
