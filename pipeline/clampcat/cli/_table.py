"""Prints tables and paragraphs. No cell is ever cut short: a shortened figure would be a wrong one."""

import shutil
import sys
import textwrap
from collections.abc import Container, Sequence
from itertools import zip_longest

from clampcat.cli._console import plain

_GAP = "  "


def _width() -> int:
    return max(shutil.get_terminal_size().columns, 40)


def tell(text: str = "", *, indent: str = "", stderr: bool = False) -> None:
    """A paragraph, wrapped between words. `indent` stands before the lines after the first."""
    lines = textwrap.wrap(
        plain(text), _width(), subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )
    print("\n".join(lines), file=sys.stderr if stderr else sys.stdout)


def print_table(
    header: Sequence[str],
    rows: Sequence[Sequence[str]],
    left: Container[int] = (0,),
    *,
    gap: str = _GAP,
    fit: bool = True,
) -> None:
    """Prints rows under a header, which may be empty. A cell may have several lines.

    The columns in `left` are text. With `fit`, a table too wide for the terminal becomes one record a row;
    without it each row stays on its line, so that the output can be searched.
    """
    head = _lines(header) if header else []
    body = [line for row in rows for line in _lines(row)]
    widths = [max(map(len, column)) for column in zip(*head, *body, strict=True)]
    spare = _width() - sum(widths)
    if fit and spare < len(widths) - 1 and rows:
        _print_records([" ".join(plain(name).split()) for name in header], rows)
        return
    if fit and spare < len(gap) * (len(widths) - 1):
        gap = " "
    rule = [tuple("-" * width for width in widths)] if head else []
    for line in (*head, *rule, *body):
        cells = (f"{text:{'<' if i in left else '>'}{widths[i]}}" for i, text in enumerate(line))
        print(gap.join(cells).rstrip())


def _lines(row: Sequence[str]) -> list[tuple[str, ...]]:
    return list(zip_longest(*(plain(text).split("\n") for text in row), fillvalue=""))


def _print_records(names: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    width = max(map(len, names))
    for number, row in enumerate(rows):
        if number:
            print()
        for name, text in zip(names, row, strict=True):
            tell(f"{name:<{width}}{_GAP}{text}", indent=" " * min(width + len(_GAP), _width() // 2))
