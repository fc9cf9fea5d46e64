"""Tells tab-separated lines that keep their columns from those where tabs only stand for gaps."""

from itertools import islice

from clampcat.extract._text.copied.values import line_values

_MOST_VALUES_IN_A_FIELD = 4
_SAMPLE_RECORDS = 80


def has_lost_its_tabs(records: list[list[str]]) -> bool:
    """Whether the records lack a body or a header of its width, or have several values in a field."""
    rows: list[tuple[int, int]] = []  # the fields and the values of each row of the body
    header: list[int] = []  # the tabs of each other line
    for fields in islice(filter(any, records), _SAMPLE_RECORDS):
        line = "\t".join(fields).rstrip()
        if not _is_figures(line):
            header.append(len(fields) - 1)
        elif any(
            len(line_values(field, 0)) > _MOST_VALUES_IN_A_FIELD for field in fields if _is_figures(field)
        ):
            return True
        elif all(map(str.strip, line.split("\t"))):
            rows.append((line.count("\t"), len(line_values(line, 0))))
        else:
            return False  # an empty field holds a place
    if not rows:
        return True
    tabs, counts = {tabs for tabs, _ in rows}, {values for _, values in rows}
    wrapped = len(header) > 1 and max(header) < sum(header) == max(tabs)
    return wrapped or max(header, default=-1) < max(tabs) - 1 or len(tabs) > len(counts) == 1


def _is_figures(text: str) -> bool:
    values = line_values(text, 0)
    return 2 * sum(value.is_figure for value in values) > len(values)
