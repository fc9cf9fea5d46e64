"""Widen neighbouring labels over the blocks of columns whose own labels are the same."""

from collections.abc import Callable
from itertools import pairwise

from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.header.centring import ColumnSpan


def widen_over_repeats(line: list[Piece], below: list[Piece], room: Callable[[Piece], ColumnSpan]) -> None:
    """Give two labels a whole block each where the labels under them repeat, as for two variants of a part.

    Centring alone cannot tell the block from its middle columns.
    """
    if len(line) < 2:
        return
    labels: dict[int, list[str]] = {}
    for piece in below:
        if piece.first == piece.last:
            labels.setdefault(piece.first, []).append(piece.text)
    for left, right in pairwise(line):
        if right.first - left.last > 1 and (found := _blocks(left, right, labels)):
            start, width = found
            if room(left)[0] <= start and start + 2 * width - 1 <= room(right)[1]:
                left.first, left.last = start, start + width - 1
                right.first, right.last = start + width, start + 2 * width - 1


def _blocks(left: Piece, right: Piece, labels: dict[int, list[str]]) -> tuple[int, int] | None:
    """The first column and the width of two equal blocks in a row, with one of these labels over each."""
    width = (right.first + right.last - left.first - left.last + 1) // 2
    for start in range(
        max(left.last + 1 - width, right.last + 1 - 2 * width), min(left.first, right.first - width) + 1
    ):
        block = [labels.get(index) for index in range(start, start + 2 * width)]
        if None not in block and block[:width] == block[width:] and block[0] != block[1]:
            return start, width
    return None
