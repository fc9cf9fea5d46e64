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
from clampcat.extract._layout.regions.ruled import find_ruled
from clampcat.extract._layout.regions.unruled import find_unruled
from clampcat.extract._layout.shapes import Line, Rule, Word, phrases_of
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Block, Box

__all__ = ["Rule", "Word", "find_blocks"]

_UNDERLINE_EM = 0.6  # from the middle of a text down to its underline
_DASHES = "-_=─━═—–"
_TYPED_RULE = re.compile(f"[{_DASHES}]{{6,}}")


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
    text, typed = _take_typed_rules(words)
    if not text:
        return []
    ruling = merge_rules([*rules, *typed])
    regions, free = take_drawn(text, ruling, drawn)
    lines = make_lines(free, ruling)
    ruling = _without_underlines(ruling, lines + [line for region in regions for line in region.lines])
    regions += find_ruled(lines, ruling, curves)
    loose = without(lines, phrases_of(regions))
    regions += find_unruled(without(loose, find_prose(loose)), ruling, curves)
    made = [(region, table) for region in regions if (table := make_table(region, ruling, page, reader))]
    rest = without(lines, phrases_of(region for region, _ in made))
    return in_reading_order([table for _, table in made], rest, median([word.size for word in text]), page)


def _take_typed_rules(words: Iterable[Word]) -> tuple[list[Word], list[Rule]]:
    """The words that are text, and a rule for each run of dashes."""
    text, rules = [], []
    for word in words:
        if not word.text or word.size <= 0:
            continue
        if word.text[0] in _DASHES and _TYPED_RULE.fullmatch(word.text):
            middle = (word.top + word.bottom) / 2
            rules.append(Rule(word.x0, middle, word.x1, middle))
        else:
            text.append(word)
    return text, rules


def _without_underlines(ruling: Ruling, lines: list[Line]) -> Ruling:
    underlines = {
        rule
        for line in lines
        for rule in ruling.between(line.y, line.y + _UNDERLINE_EM * line.size)
        if any(
            p.x0 - TOL.on_rule < rule.start and rule.end < p.x1 + TOL.aligned * p.size for p in line.phrases
        )
    }
    if not underlines:
        return ruling
    return Ruling([rule for rule in ruling.horizontals if rule not in underlines], ruling.verticals)
