"""Fields between tabs, semicolons, commas or bars.

The csv module is not used, because it lets a stray quote, such as a ditto mark, swallow the rows below.
"""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from clampcat.extract._cells.rows import is_value
from clampcat.extract._limits import MAX_COLUMNS, ReadError, check_limit

_SEPARATORS = "\t;,|"
_HINT = re.compile(r'"?sep=(.)"?[;,\t]*')
_MOST_LINES_IN_A_FIELD = 20
_SAMPLE_LINES = 3000


class Record(NamedTuple):
    line: int
    fields: list[str]


def separator_hint(line: str) -> str | None:
    """The separator that Excel's first line "sep=;" names."""
    match = _HINT.fullmatch(line)
    return match[1] if match else None


def find_separator(lines: list[str]) -> str | None:
    """The separator that sets the most values free: a decimal comma leaves only scraps."""
    sample = list(islice((line[:5000] for line in lines if line.strip()), _SAMPLE_LINES))
    rows = {
        separator: [fields for _, fields in records(sample, separator) if len(fields) > 1]
        for separator in _SEPARATORS
    }
    values = {separator: _count_values(rows[separator], separator) for separator in _SEPARATORS}
    best = max(values, key=lambda separator: values[separator])
    if values[best] >= 2:
        return best
    for separator in _SEPARATORS:  # a table of words
        widths = Counter(map(len, rows[separator]))
        if max(widths.values(), default=0) >= max(2, 0.9 * len(sample)) and separator != ",":
            return separator
    return None


def _count_values(rows: list[list[str]], separator: str) -> int:
    if separator == ",":
        # Prose and aligned columns with decimal commas split into fields too, but have no row of labels.
        rows = [row for row in rows if not any(re.search(r"\S(?:  +|\t|;)[0-9]", field) for field in row)]
        widths = {len(row) for row in rows if not any(is_value(field.strip()) for field in row)}
        if not widths and not any(len(row) > 3 for row in rows):
            return 0
    counts = [(sum(is_value(field.strip()) for field in row), sum(map(bool, row))) for row in rows]
    full = [values for values, filled in counts if values * 3 >= filled and values]
    return sum(full) if len(rows) > 1 else 0


def records(lines: list[str], separator: str, first_line: int = 1) -> Iterator[Record]:
    index = 0
    while index < len(lines):
        fields, taken = split_record(lines, index, separator)
        yield Record(index + first_line, fields)
        index += taken


def split_record(lines: list[str], index: int, separator: str) -> tuple[list[str], int]:
    """The fields of the record that starts at this line, and the number of lines that it takes."""
    if '"' not in lines[index]:
        return lines[index].split(separator), 1
    text = "\n".join(lines[index : index + _MOST_LINES_IN_A_FIELD]) + "\n"
    fields: list[str] = []
    position, taken = 0, 1
    while True:
        match = _quoted(separator).match(text, position)
        if match and not _swallows_rows(match[1], separator):
            fields.append(match[1].replace('""', '"'))
        else:
            match = _bare(separator).match(text, position)
            assert match  # the text ends in a line break
            fields.append(match[1])
        position = match.end()
        breaks = match[1].count("\n")
        if text[position - 1] == "\n":
            return fields, taken + breaks
        if breaks:  # the next field may take as many lines as the first
            ahead = index + taken - 1 + _MOST_LINES_IN_A_FIELD
            text = text[position:] + "".join(f"{line}\n" for line in lines[ahead : ahead + breaks])
            position, taken = 0, taken + breaks


def _swallows_rows(content: str, separator: str) -> bool:
    if separator in content and not content.strip(separator + " "):
        return True  # two ditto marks side by side
    return "\n" in content and sum(is_value(part.strip()) for part in content.split(separator)) > 1


@cache
def _quoted(separator: str) -> re.Pattern[str]:
    # ="0125" is how exports keep Excel from dropping zeros.
    return re.compile(rf' *+=?"((?:[^"]++|"")*+)" *+[{re.escape(separator)}\n]')


@cache
def _bare(separator: str) -> re.Pattern[str]:
    stop = re.escape(separator) + "\n"
    return re.compile(f"([^{stop}]*+)[{stop}]")


def check_records(found: list[Record], separator: str, ends_in_line_break: bool) -> None:
    """Refuses a file whose fields cannot be put in their columns."""
    rows = [record for record in found if len(record.fields) > 1]
    for record in rows:
        if len(record.fields) > MAX_COLUMNS:
            used = max((index for index, field in enumerate(record.fields, 1) if field), default=0)
            check_limit(used, MAX_COLUMNS, "columns", f"line {record.line}")
    if separator == ",":
        _check_commas(rows)
    last, before = found[-1], [record.fields for record in found[-4:-1]]
    if not ends_in_line_break and len(before) == 3 and any(is_value(field) for field in last.fields):
        width = len(before[0])
        if all(len(fields) == width and fields[-1] for fields in before) and len(last.fields) < width:
            raise ReadError(f"line {last.line}: cut off after {len(last.fields)} of {width} fields")


def _check_commas(rows: list[Record]) -> None:
    width = 0
    for line, fields in rows:
        if not any(is_value(field.strip()) for field in fields):
            width = max(width, len(fields))
        elif width and any(field.strip() for field in fields[width:]):
            raise ReadError(
                f"line {line}: {len(fields)} fields under a header of {width}, so a comma inside a number "
                "cannot be told from a separator; put such numbers in quotes, or separate with semicolons"
            )
