"""Runs of lines that hold nothing but values."""

import re
from collections.abc import Container, Iterator

from clampcat.extract._limits import MAX_CELLS, check_limit
from clampcat.extract._model import Problem
from clampcat.extract._text.copied.lines import Rows
from clampcat.extract._text.copied.stream import MOST_COLUMNS
from clampcat.extract._text.copied.values import Value, line_values
from clampcat.extract._text.prose import is_page_break

_MOST_EMPTY_LINES = 2
_LONGEST_WORD_CELL_CHARS = 24
_LEAST_UNREAD_FIGURES = 16
_WORD, _FIGURE = re.compile(r"[^\W\d]{3,}"), re.compile("[0-9]+")
_DIGIT = re.compile("[0-9]")


def value_runs(lines: list[str], taken: Container[int]) -> Iterator[Rows]:
    """The values of lines that follow each other. A lone short word among them may be a cell."""
    run: Rows = []
    count = 0
    for index, line in enumerate(lines):
        if not line.strip() or not (run or _DIGIT.search(line)):
            continue
        values = (
            [] if index in taken or "|" in line or is_page_break(lines, index) else _cells(line, index + 1)
        )
        if run and ("\f" in line or not _goes_on(run[-1], values)):
            yield run
            run = []
        if values and (run or not _is_word(values)):
            run.append(values)
            count += len(values)
            check_limit(count, MAX_CELLS, "cells")
    yield from filter(None, [run])


def unread_runs(lines: list[str], taken: Container[int]) -> Iterator[Problem]:
    """Reports the runs that are long enough for a table, and have given none."""
    for run in value_runs(lines, taken):
        figures = sum(bool(value.logs) for row in run for value in row)
        if figures >= _LEAST_UNREAD_FIGURES:
            message = (
                f"{figures} figures look like a table whose rows and columns are lost; "
                "use the PDF itself, or the output of `pdftotext -layout`"
            )
            yield Problem(message, line=run[0][0].line, advisory=True)


def _is_word(values: list[Value]) -> bool:
    return len(values) == 1 and values[0].form == "word"


def _goes_on(above: list[Value], values: list[Value]) -> bool:
    near = bool(values) and values[0].line - above[0].line <= _MOST_EMPTY_LINES + 1
    return near and (above[-1].is_figure or not _is_word(values))


def _cells(line: str, number: int) -> list[Value]:
    """Nothing for a line of prose or of labels."""
    if len(line) > _LONGEST_WORD_CELL_CHARS and len(_WORD.findall(line)) > len(_FIGURE.findall(line)) > 0:
        return []  # the quick way, for most lines of prose
    values = line_values(line, number)
    if len(values) > MOST_COLUMNS:
        return []
    if 2 * sum(value.is_figure for value in values) > len(values) or len(values) == 1:
        return values
    short = len(line) <= _LONGEST_WORD_CELL_CHARS and not _DIGIT.search(line) and "\t" not in line
    return [Value(line.strip(), number, "word")] if short else []
