"""Fields between tabs, semicolons, commas or bars.

The csv module is not used, because it lets a stray quote, such as a ditto mark, swallow the rows below.
"""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from typing import NamedTuple

from clampcat.extract._cells.rows import is_value
from clampcat.extract._limits import MAX_COLUMNS, ReadError, check_limit

_SEPARATORS = "\t;,|"
_HINT = re.compile(r'"?sep=(.)"?[;,\t]*')
_MOST_LINES_IN_A_FIELD = 20
_SAMPLE_LINES, _SAMPLE_LINE_CHARS = 3000, 5000
_LEAST_SHARE_OF_RECORDS = 0.25  # of a file's lines
_SHARE_OF_ONE_WIDTH = 0.9
_RECORDS_THAT_SHOW_THE_WIDTH = 3
_LEAST_SHARE_OF_VALUES = 1 / 3  # of a row's fields
_LEAST_BLOCK_FIELDS, _BLOCK_OPENING_LINES = 3, 6
# Figures that something else than a comma parts. One space may part thousands, or a fraction.
_RUN_TOGETHER = re.compile(r"\S(?:  +|\t|;)[0-9]|[0-9] (?![0-9]{3}(?![0-9])|[0-9]+/)[0-9]")
_FIGURE_FIELD = re.compile(r'[;,][ "]*[0-9][0-9 .]*"?(?:[;,]|$)')
_SENTENCE = re.compile(r"[^\W\d]{2} [^\W\d]{2}|[0-9] [^\W\d]{2,} [0-9]|\w\.$")


class Record(NamedTuple):
    line: int
    fields: list[str]


def separator_hint(line: str) -> str | None:
    """The separator that Excel's first line "sep=;" names."""
    match = _HINT.fullmatch(line)
    return match[1] if match else None


def find_separator(lines: list[str]) -> str | None:
    """The separator of a file that is mostly records: the one that sets the most values free."""
    filled = [line[:_SAMPLE_LINE_CHARS] for line in lines if line.strip()]
    sample, rest = filled[:_SAMPLE_LINES], filled[_SAMPLE_LINES:]
    found = {separator: [fields for _, fields in records(sample, separator)] for separator in _SEPARATORS}
    best = max(found, key=lambda separator: _count_values(found[separator], separator))
    if _count_values(found[best], best) < 2:
        return next((each for each in _SEPARATORS if each != "," and _has_one_width(found[each])), None)
    data = sum(is_data(fields, best) for fields in _rows(found[best], best))
    everywhere = sum(best in line for line in rest) >= _LEAST_SHARE_OF_RECORDS * len(rest)
    return best if everywhere and data >= _LEAST_SHARE_OF_RECORDS * len(found[best]) else None


def _rows(found: list[list[str]], separator: str) -> list[list[str]]:
    """The records that the separator parts, without lone figures that have a decimal comma."""
    rows = [fields for fields in found if len(fields) > 1]
    if separator == "," and len(rows) < _SHARE_OF_ONE_WIDTH * len(found):
        return [fields for fields in rows if len(fields) > 2]
    return rows


def _has_one_width(found: list[list[str]]) -> bool:
    """As a table of words has."""
    widths = Counter(len(fields) for fields in found if len(fields) > 1)
    return max(widths.values(), default=0) >= max(2, _SHARE_OF_ONE_WIDTH * len(found))


def is_data(fields: list[str], separator: str) -> bool:
    """Whether a record is a table's row, and not prose or figures that were cut at their decimal commas."""
    if separator == "," and any(map(_RUN_TOGETHER.search, fields)):
        return False
    values = sum(is_value(field.strip()) for field in fields)
    in_a_sentence = all(field.startswith(" ") for field in fields[1:]) and any(map(_SENTENCE.search, fields))
    return values > 0 and values / sum(map(bool, fields)) >= _LEAST_SHARE_OF_VALUES and not in_a_sentence


def _count_values(found: list[list[str]], separator: str) -> int:
    rows = _rows(found, separator)
    if separator == ",":
        # Lone figures with decimal commas split into fields too, but have no row of labels.
        has_labels = any(not any(is_value(field.strip()) for field in row) for row in rows)
        if not has_labels and max(map(len, rows), default=0) <= _LEAST_BLOCK_FIELDS:
            return 0
    counts = [sum(is_value(field.strip()) for field in row) for row in rows if is_data(row, separator)]
    return sum(counts) if len(rows) > 1 else 0


def find_block(lines: list[str], index: int) -> tuple[str, list[Record], int] | None:
    """The separator, the records and the end of a table that starts at this line, among other lines."""
    for separator in ";,":
        if lines[index].count(separator) < _LEAST_BLOCK_FIELDS - 1:
            continue
        ahead = lines[index : index + _BLOCK_OPENING_LINES]
        if not any(map(_FIGURE_FIELD.search, ahead)):
            continue
        first = [fields for _, fields in records(ahead, separator)]
        opening = next(list(same) for _, same in groupby(first, key=len))
        if sum(is_data(fields, separator) for fields in opening) >= 2:
            end = next((at for at in range(index, len(lines)) if separator not in lines[at]), len(lines))
            return separator, list(records(lines[index:end], separator, index + 1)), end
    return None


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
    if not ends_in_line_break:
        _check_last_record(
            found[-1], [record.fields for record in found[-1 - _RECORDS_THAT_SHOW_THE_WIDTH : -1]]
        )


def _check_last_record(last: Record, before: list[list[str]]) -> None:
    if len(before) == _RECORDS_THAT_SHOW_THE_WIDTH and any(map(is_value, last.fields)):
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
