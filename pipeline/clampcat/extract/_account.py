"""Holds a reader to account: every figure that was visible must be in one of the blocks that it gave.

A reader passes what it saw before it looked for tables, so a loss in any later step shows here.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from clampcat.extract._model import Block, Box, Cell, Problem, Table, Text

_DIGITS = re.compile(r"\d+")
_FIGURE = re.compile(r"(?<![^\s|])[^\s|\d]*\d[^\s|]*")


def accounted_page(blocks: Sequence[Block], words: Sequence[tuple[str, Box]], page: int) -> list[Block]:
    """Returns a page's blocks, and a problem with the figures among its `words` that none of them holds."""
    holders = [holder for block in blocks for holder in _holders(block)]
    if _digit_counts([text for text, _ in words]) == _digit_counts([holder.text for holder in holders]):
        return list(blocks)
    figures = [(text, box) for text, box in words if _DIGITS.search(text)]
    missing = _runs(text for text, _ in figures) - _runs(_whole_text(holder) for holder in holders)
    lost = [
        Cell(0, 0, text, box=box)
        for text, box in (figures if missing else ())
        if (run := _longest_run(text)) in missing and not any(_holds(each, run, box) for each in holders)
    ]
    return [*blocks, *_problems(lost, page, None)]


def accounted_lines(
    blocks: Iterable[Block], printed: Iterable[Cell], sheet: str | None = None
) -> Iterator[Block]:
    """Yields the blocks of a file or sheet, then a problem with the `printed` figures that none holds.

    `printed` is all visible text, without markup, in lines, fields or nodes that know their `line`.
    """
    by_line: dict[int | None, list[str]] = defaultdict(list)
    for block in blocks:
        for holder in _holders(block):
            by_line[holder.line].append(_whole_text(holder))
        yield block
    unmatched = list(_not_on_their_lines(printed, by_line))
    # A cell that runs over several lines knows only its first.
    spare = _runs(text for texts in by_line.values() for text in texts)
    yield from _problems([cell for cell in unmatched if not _take(spare, cell.text)], None, sheet)


def _not_on_their_lines(printed: Iterable[Cell], by_line: dict[int | None, list[str]]) -> Iterator[Cell]:
    """Yields the figures that their line's blocks lack, and leaves in `by_line` what has not been matched."""
    for line, group in groupby(printed, key=lambda stretch: stretch.line):
        stretches, texts = list(group), by_line.pop(line, [])
        if _DIGITS.findall(" ".join(texts)) == _DIGITS.findall(" ".join(each.text for each in stretches)):
            continue
        held = _runs(texts)
        for stretch in stretches:
            figures = (figure for figure in _FIGURE.findall(stretch.text) if not _take(held, figure))
            yield from (Cell(0, stretch.col, figure, line=line) for figure in figures)
        by_line[line] += held.elements()


def _take(held: Counter[str], figure: str) -> bool:
    """Strikes a figure's digits off, and says whether the longest run of them was there."""
    if held[_longest_run(figure)] <= 0:
        return False
    held.subtract(_DIGITS.findall(figure))
    return True


def _holders(block: Block) -> Sequence[Cell | Text]:
    if isinstance(block, Problem):
        return block.figures
    return block.cells if isinstance(block, Table) else [block]


def _whole_text(holder: Cell | Text) -> str:
    return (
        " ".join((holder.text, *holder.marks)) if isinstance(holder, Cell) and holder.marks else holder.text
    )


def _digit_counts(texts: list[str]) -> list[int]:
    """How often each digit occurs. Where that is unchanged, no figure can have been left out."""
    whole = "".join(texts)
    return [whole.count(digit) for digit in "0123456789"]


def _runs(texts: Iterable[str]) -> Counter[str]:
    return Counter(_DIGITS.findall(" ".join(texts)))


def _longest_run(figure: str) -> str:
    return max(_DIGITS.findall(figure), key=len)


def _holds(holder: Cell | Text, run: str, box: Box) -> bool:
    own = holder.box
    touches = own is None or (own[0] < box[2] and box[0] < own[2] and own[1] < box[3] and box[1] < own[3])
    return touches and run in _whole_text(holder)


def _problems(lost: list[Cell], page: int | None, sheet: str | None) -> list[Problem]:
    if not lost:
        return []
    message = f"{len(lost)} figure(s) are in no table and no line of text, from: {lost[0].text}"
    return [Problem(message, page, lost[0].line, advisory=True, sheet=sheet, figures=lost)]
