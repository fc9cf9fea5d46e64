"""Tells tab-separated lines that keep their columns from those where tabs only stand for gaps."""

from itertools import islice

from clampcat.extract._text.copied.values import figure_flags

_MOST_VALUES_IN_A_FIELD = 4
_SAMPLE_RECORDS = 80


def has_lost_its_tabs(records: list[list[str]]) -> bool:
    """Whether the records lack a body or a header of its width, or have several values in a field."""
    rows: list[tuple[int, int]] = []  # the fields and the values of each row of the body
    header: list[int] = []  # the tabs of each other line
    for fields in islice(filter(any, records), _SAMPLE_RECORDS):
        line = "\t".join(fields).rstrip()
        if not _are_figures(flags := figure_flags(line)):
            header.append(len(fields) - 1)
        elif any(map(_is_crowded, fields)):
            return True
        elif all(map(str.strip, line.split("\t"))):
            rows.append((line.count("\t"), len(flags)))
        else:
            return False  # an empty field holds a place
    if not rows:
        return True
    tabs, counts = {tabs for tabs, _ in rows}, {values for _, values in rows}
    wrapped = len(header) > 1 and max(header) < sum(header) == max(tabs)
    return wrapped or max(header, default=-1) < max(tabs) - 1 or len(tabs) > len(counts) == 1


def _are_figures(flags: list[bool]) -> bool:
    return 2 * sum(flags) > len(flags)


def _is_crowded(field: str) -> bool:
    flags = figure_flags(field) if len(field.split()) > _MOST_VALUES_IN_A_FIELD else []
    return len(flags) > _MOST_VALUES_IN_A_FIELD and _are_figures(flags)
