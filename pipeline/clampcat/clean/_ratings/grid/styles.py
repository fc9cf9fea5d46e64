"""Whether a column is written with a decimal comma or a decimal point."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

from clampcat._vocabulary.numbers import STYLES, Style, parse_number, style_votes
from clampcat.clean._ratings.grid.columns import Column, StyleBasis

# One thousands separator read as a decimal sign makes a jump of three.
_TELLING_JUMP_DECADES = 2


def table_votes(columns: Iterable[Column]) -> Counter[Style]:
    """Count the figures that prove each style. Strength classes are written 10.9 in German tables too."""
    votes: Counter[Style] = Counter()
    for column in columns:
        if not column.holds_screw_classes:
            votes += style_votes(column.body.texts)
    return votes


def usual_style(votes: Counter[Style]) -> Style | None:
    return votes.most_common(1)[0][0] if votes else None


def with_separators(column: Column) -> list[str]:
    return [text for text in column.body.texts if "," in text or "." in text]


def with_styles(columns: list[Column], pinned: Style | None, document: Style | None) -> list[Column]:
    """Give each column its style: the sidecar's, that of its own figures, the table's or the document's."""
    if pinned:
        return [replace(column, style=pinned, style_basis=StyleBasis.SIDECAR) for column in columns]
    around = usual_style(table_votes(columns)) or document
    return [_with_style(column, around) for column in columns]


def _with_style(column: Column, around: Style | None) -> Column:
    texts = with_separators(column)
    if not texts:
        return column
    own = style_votes(texts)
    if style := _smoother_style(column.body.texts) or _majority(own):
        basis = StyleBasis.PROVEN if own.total() >= len(texts) / 2 else StyleBasis.SUGGESTED
    elif around:
        style, basis = around, StyleBasis.SUGGESTED
    else:  # only a start: the size of the values and the physics decide later
        style = "decimal_comma" if any("," in text for text in texts) else "decimal_point"
        basis = StyleBasis.GUESSED
    return replace(column, style=style, style_basis=basis)


def _majority(votes: Counter[Style]) -> Style | None:
    """One slip such as "1,50" among "1,500" and "2,100" must not turn the whole column."""
    comma, point = (votes[style] for style in STYLES)
    return None if comma == point else STYLES[point > comma]


def _smoother_style(texts: Iterable[str]) -> Style | None:
    """860 and 1.100 follow each other only if the point groups thousands."""
    readings = ([parse_number(text, style) for style in STYLES] for text in texts)
    both = [(a.value, b.value) for a, b in readings if a and b and a.value > 0]
    jumps = [sum(abs(math.log10(b[k] / a[k])) for a, b in pairwise(both)) for k in range(len(STYLES))]
    return STYLES[jumps.index(min(jumps))] if max(jumps) - min(jumps) > _TELLING_JUMP_DECADES else None
