"""Words and rules in, tables and text out. The PDF reader and OCR share this."""

import re
from collections.abc import Iterable, Sequence
from statistics import median

from clampcat.extract._layout.grid import make_table
from clampcat.extract._layout.lines.group_words import make_lines, without
from clampcat.extract._layout.lines.paragraphs import find_prose
from clampcat.extract._layout.lines.ruling import Ruling, merge_rules
from clampcat.extract._layout.order.reading_order import in_reading_order
from clampcat.extract._layout.regions.drawn import take_drawn
from clampcat.extract._layout.regions.plausible import stray_rows
from clampcat.extract._layout.regions.ruled import find_ruled
from clampcat.extract._layout.regions.unruled import find_unruled
from clampcat.extract._layout.shapes import Line, Rule, Word, phrases_of
from clampcat.extract._model import Block, Box, Problem

__all__ = ["Rule", "Word", "find_blocks"]

_TYPED_RULE = re.compile(r"[-_=─━═—–]{6,}")


def find_blocks(
    words: Iterable[Word],
    rules: Iterable[Rule],
    page: int,
    reader: str,
    curves: Sequence[Box] = (),
    drawn: Sequence[Box] = (),
) -> list[Block]:
    """The page's tables and text lines in reading order.

    `curves` bound the lines of charts and drawings. The words in each box of `drawn` become one table.
    """
    text, rules = [], list(rules)
    for word in words:
        if len(word.text) >= 6 and _TYPED_RULE.fullmatch(word.text):
            middle = (word.top + word.bottom) / 2
            rules.append(Rule(word.x0, middle, word.x1, middle))
        elif word.text and word.size > 0:
            text.append(word)
    if not text:
        return []
    ruling = merge_rules(rules)
    regions, free = take_drawn(text, ruling, drawn)
    lines = make_lines(free, ruling)
    ruling = _without_underlines(ruling, lines + [line for region in regions for line in region.lines])
    regions += find_ruled(lines, ruling, curves)
    loose = without(lines, phrases_of(regions))
    regions += find_unruled(without(loose, find_prose(loose, ruling)), ruling, curves)
    made = [(region, table) for region in regions if (table := make_table(region, ruling, page, reader))]
    rest = without(lines, phrases_of(region for region, _ in made))
    blocks = in_reading_order([table for _, table in made], rest, median(word.size for word in text), page)
    if stray := stray_rows(rest):
        message = f"figures that fit no table, in {len(stray)} line(s) from: {stray[0]}"
        blocks.append(Problem(message, page, advisory=True))
    return blocks


def _without_underlines(ruling: Ruling, lines: list[Line]) -> Ruling:
    underlines = {
        rule
        for line in lines
        for rule in ruling.between(line.y, line.y + 0.6 * line.size)
        if any(p.x0 - 1 < rule.start and rule.end < p.x1 + 0.35 * p.size for p in line.phrases)
    }
    return Ruling([rule for rule in ruling.horizontals if rule not in underlines], ruling.verticals)
