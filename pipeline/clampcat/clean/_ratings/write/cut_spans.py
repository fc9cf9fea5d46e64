"""Merged cells that a page break cuts in two: one part shows the value, and the other is blank."""

from itertools import groupby

from clampcat.clean._ratings.records.printed_rows import PrintedRow

# With this share of its rows blank away from any break, a column's spans are not the drawn ones.
_MOSTLY_BLANK = 0.3


def mend_cut_spans(lines: list[PrintedRow], key: str) -> None:
    """Gives the blank rows at a page break the value on its other side, in a column whose spans are known."""
    if not any(key in line.entries and line.entries[key].shared for line in lines):
        return
    blanks = _blank_runs(lines, key)
    cut = {blank: sources for blank in blanks if (sources := _across_the_break(lines, blank))}
    inside = sum(len(blank) for blank in blanks if blank not in cut)
    if inside >= _MOSTLY_BLANK * len(lines):
        return
    for blank, sources in cut.items():
        source = lines[sources[0]]
        # Other blanks show that a blank may mean nothing, and a narrower page may lack the column.
        sure = len(sources) == 1 and not inside and source.table.col_count == lines[blank[0]].table.col_count
        for line in lines[blank.start : blank.stop]:
            line.entries[key] = source.entries[key]._replace(shared=True)
            line.unsure += () if sure else (key,)


def _blank_runs(lines: list[PrintedRow], key: str) -> list[range]:
    runs = groupby(range(len(lines)), key=lambda row: key in lines[row].entries)
    rows = (list(run) for filled, run in runs if not filled)
    return [range(run[0], run[-1] + 1) for run in rows]


def _across_the_break(lines: list[PrintedRow], blank: range) -> list[int]:
    """Gives the rows next to a blank run that lie on another page."""
    ends = ((blank.start - 1, blank.start), (blank.stop, blank.stop - 1))
    return [
        outside
        for outside, own in ends
        if 0 <= outside < len(lines) and lines[outside].table_number != lines[own].table_number
    ]
