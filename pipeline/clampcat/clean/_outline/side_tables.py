"""Tables that help the reader and rate nothing: contents, overviews of several series, order examples."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from clampcat.clean._outline.titles import read_title
from clampcat.clean._outline.words import is_order_example, unaccented
from clampcat.clean._series_names import find_series
from clampcat.extract import Cell, Table, Text

_LEAST_ENTRIES = 3
_MOST_CONTENTS_COLUMNS = 4
_MOST_EXAMPLE_ROWS = 3
_MOST_OVERVIEW_CELLS = 2000
_MOST_TEXT_CELLS = 60
_MOST_FIGURES = 0.3  # of its cells
_NAMING_LINES = 3  # an overview's names stand in one of its first rows or columns
_PAGE_NUMBER = re.compile(r"(\d{1,4})(?: ?[-–] ?\d{1,4})?")
_ENTRY = re.compile(r"(.*[^\W\d_].*?)(?: ?[.…·_]){3,} ?(\d{1,4})")
_FIGURE = re.compile(r"[\d.,' ]+")
_WHOLE = r"(\d{1,3}(?:[.,' ]\d{3}){1,3}|\d{1,9})"
_RANGE = re.compile(rf"{_WHOLE} ?(?:[-–÷…]|\.\.\.) ?{_WHOLE}(?: ?[^\W\d]{{1,3}})?")
_WIDE_RANGE = 3  # times its lower end
_YES_MARKS = ("●", "•", "✓", "✔", "■")

Entry = tuple[str, int]  # of a contents page: a title and its printed page number


def entry_in_line(text: str) -> Entry | None:
    match = _ENTRY.fullmatch(text) if text[-1:].isdigit() and len(text) < 300 else None
    return (match[1].rstrip(" .…·_"), int(match[2])) if match else None


def contents_entries(table: Table) -> list[Entry]:
    """The entries of a table of contents: words, and page numbers that never fall. None for another table."""
    if table.col_count > _MOST_CONTENTS_COLUMNS:
        return []
    rows: dict[int, list[str]] = defaultdict(list)
    for cell in table.cells:
        rows[cell.row].append(cell.text)
    entries = [entry for texts in rows.values() if (entry := _entry_in_row(texts))]
    rising = all(before[1] <= after[1] for before, after in pairwise(entries))
    titled = [read_title(text, heading=True) for text, _ in entries] if rising else []
    telling = sum(bool(title and (title.names or title.product)) for title in titled)
    return entries if len(entries) >= max(_LEAST_ENTRIES, 0.6 * len(rows)) and telling >= 2 else []


def _entry_in_row(texts: list[str]) -> Entry | None:
    *words, last = texts
    number = _PAGE_NUMBER.fullmatch(last)
    if not number or not words or any(text[0].isdigit() for text in words[1:]):
        return entry_in_line(" ".join(texts))
    title = " ".join(" ".join(words).split()).rstrip(" .…")
    return (title, int(number[1])) if any(map(str.isalpha, title)) else None


def overview_lines(table: Table) -> list[tuple[tuple[str, ...], Text]]:
    """What an overview says in each series' own column or row. Empty for another table."""
    if len(table.cells) > _MOST_OVERVIEW_CELLS:
        return []
    spans = has_wide_ranges(table)
    if not spans and sum(bool(_FIGURE.fullmatch(cell.text)) for cell in table.cells) > _MOST_FIGURES * len(
        table.cells
    ):
        return []
    grid = table.grid()
    for by_rows, lines in enumerate((grid, [list(column) for column in zip(*grid, strict=True)])):
        for at, line in enumerate(lines[:_NAMING_LINES]):
            named = {k: names for k, cell in enumerate(line) if cell and (names := _names(cell, spans))}
            if len(set(named.values())) < max(2, 0.6 * len(named)):
                continue
            first = min(named)
            # The rows under a name are its own too, unless the first name shows that names are centred.
            if by_rows and all(line[:first]):
                named = {k: named[max(j for j in named if j <= k)] for k in range(first, len(line))}
            return [said for k, names in named.items() for said in _said(table, lines[at:], k, first, names)]
    return []


def has_wide_ranges(table: Table) -> bool:
    """Whether it gives whole series' spans, such as "20 - 400". The shafts of one size lie closer."""
    wide: Counter[int] = Counter()
    for cell in table.cells[:_MOST_OVERVIEW_CELLS]:
        if match := _RANGE.fullmatch(cell.text):
            low, high = (int(re.sub(r"\D", "", end)) for end in match.groups())
            wide[cell.col] += high >= _WIDE_RANGE * low
    # One such column may be of article numbers.
    return sum(count >= 2 for count in wide.values()) >= 2


def _names(cell: Cell, by_looks: bool = False) -> tuple[str, ...]:
    title = read_title(cell.text.partition("\n")[0], by_looks)
    return title.names if title else ()


def _said(
    table: Table, lines: Sequence[Sequence[Cell | None]], own: int, first: int, series: tuple[str, ...]
) -> Iterator[tuple[tuple[str, ...], Text]]:
    """The cells under a series as lines of text. A mark stands for its label, and a value follows it."""
    for line in lines:
        cell, label = line[own], next(filter(None, reversed(line[:first])), None)
        if cell is None or not (any(map(str.isalnum, cell.text)) or cell.text in _YES_MARKS):
            continue
        texts = cell.text.split("\n")
        if names := _names(cell):
            series = names
        elif label and label is not cell:
            words = " ".join(label.text.split())
            texts = [words if cell.text in _YES_MARKS else f"{words}: {' '.join(texts)}"]
        yield from ((series, Text(text, table.page, cell.line, table.sheet, cell.box)) for text in texts)


def text_lines(table: Table) -> list[Text]:
    """The lines of a table that is only a way to set text, column by column. Empty for another table."""
    if len(table.cells) > _MOST_TEXT_CELLS or any(
        cell.text[:1].isdigit() or cell.text[1:2].isdigit() for cell in table.cells
    ):
        return []
    cells = sorted(table.cells, key=lambda cell: (cell.col, cell.row))
    return [
        Text(text, table.page, cell.line, table.sheet, cell.box)
        for cell in cells
        for text in cell.text.split("\n")
    ]


def shows_order(table: Table, around: Sequence[Text]) -> bool:
    """Whether a table is an order example. `around` are the lines directly before and after it."""
    cells = [cell.text for cell in table.cells] if table.row_count <= _MOST_EXAMPLE_ROWS else []
    labels = [line.text for line in around] if any(map(find_series, cells)) else []
    return any(is_order_example(unaccented(text)) for text in (*cells, *labels))
