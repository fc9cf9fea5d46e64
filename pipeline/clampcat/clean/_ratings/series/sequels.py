"""Whether a table goes on from an earlier one, completes it, or starts something else."""

from collections.abc import Sequence
from dataclasses import replace
from math import isclose

from clampcat._base.identity import name_key
from clampcat.clean._outline.section import TablePlace
from clampcat.clean._ratings.records.printed_rows import PrintedRow
from clampcat.clean._ratings.records.runs import Run, continues, same_sizes

_MOST_PAGES_BETWEEN = 2
_MOST_LINES_BETWEEN = 30
_LEAST_SHARED_SIZES = 0.3  # of a table's rows
_SAME_FIGURE = 0.03  # the same table in other units is rounded otherwise
_WHOLE_MM = 0.03
_COMPARED = ("torque_nm", "width_mm", "l1_mm", "weight_kg", "hub_pressure_mpa", "tightening_torque_nm")


def _is_near(earlier: PrintedRow, later: PrintedRow) -> bool:
    before, after = earlier.table, later.table
    if before.page is not None and after.page is not None:
        return after.page - before.page <= _MOST_PAGES_BETWEEN
    if before.sheet != after.sheet or before.line is None or after.line is None:
        return before.sheet == after.sheet
    last = max((entry.cell.line or 0 for entry in earlier.entries.values()), default=before.line)
    return after.line - last <= _MOST_LINES_BETWEEN


def continued_by(recent: list[list[Run]], new: list[Run], anonymous: bool = False) -> list[Run] | None:
    """The runs of a recent table that these go on with: the same columns, and the next sizes."""
    new = [replace(run, series=None) for run in new] if anonymous else new
    for runs in reversed(recent):
        if len(runs) == len(new) and all(_goes_on(run, more) for run, more in zip(runs, new, strict=True)):
            return runs
    return None


def _goes_on(run: Run, more: Run) -> bool:
    same_series = more.series is None or name_key(more.series) == name_key(run.series)
    near = more.series is not None or _is_near(run.lines[-1], more.lines[0])
    if _designations_differ(run, more):
        return False
    return same_series and _same_columns(run, more) and near and continues(run.lines, more.lines)


def _designations_differ(run: Run, more: Run) -> bool:
    return bool(run.designation and more.designation and run.designation != more.designation)


def _same_columns(run: Run, more: Run) -> bool:
    """A column may be empty for a whole page, and many are on one that lies inside merged cells."""
    if run.rated != more.rated:
        return False
    if len(run.meanings ^ more.meanings) <= len(run.meanings) // 6:
        return True
    nested = run.meanings <= more.meanings or more.meanings <= run.meanings
    return nested and bool(run.lines) and run.lines[-1].table.col_count == more.lines[0].table.col_count


def repeats(earlier: Run, new: Run) -> bool:
    same_series = new.series is None or name_key(new.series) == name_key(earlier.series)
    return same_series and same_sizes(earlier.lines, new.lines)


def completed_by(recent: list[list[Run]], new: Run) -> Run | None:
    """The run just before, if one has the dimensions and the other the ratings of the same sizes."""
    for runs in reversed(recent):
        run = runs[0]
        complementary = len(runs) == 1 and run.rated != new.rated and _is_near(run.lines[-1], new.lines[0])
        if complementary and same_sizes(run.lines, new.lines):
            return run
    return None


def belongs_to_section(new: Run, place: TablePlace, before: Sequence[Run]) -> bool:
    """Whether a table without a title of its own is of the series whose tables so far are `before`.

    One that starts over may be of the next series, whose title is a picture or was lost in conversion.
    """
    owner = place.section.owner
    if owner is None or any(section.loose for section in place.section.below_owner()):
        return False
    alike = [run for run in before if (run.rated and new.rated) or _same_columns(run, new)]
    if not alike:
        return new.rated or owner.rank > 0
    if new.designation and alike[-1].designation:
        return new.designation == alike[-1].designation
    # Where titles are headings, the next series would have had one.
    under_title = place.on_title_page and new.lines[0].table.page is not None
    return _adds_sizes(new, alike, is_headed=owner.rank > 0, under_title=under_title)


def _adds_sizes(new: Run, alike: Sequence[Run], is_headed: bool, under_title: bool) -> bool:
    sizes, earlier = _bores(new.lines), _bores([line for run in alike for line in run.lines])
    if not (sizes and earlier):
        return False
    if _in_inches(sizes) != _in_inches(_bores(alike[-1].lines)):
        return True
    return is_headed and (under_title or min(sizes) >= max(earlier))


def _bores(lines: Sequence[PrintedRow]) -> list[float]:
    return [inner for line in lines if (inner := line.inner)]


def _in_inches(bores: Sequence[float]) -> bool:
    """Whether most bores are no whole millimetres, even after rounding to a thousandth of an inch."""
    return 2 * sum(abs(bore - round(bore)) > _WHOLE_MM for bore in bores) > len(bores)


def overlap(one: Run, other: Run) -> bool:
    first, second = _bores(one.lines), _bores(other.lines)
    return bool(first and second) and min(first) < max(second) and min(second) < max(first)


def contradicts(new: Run, earlier: Run) -> bool:
    """Whether two tables rate the same sizes with other figures, as the variants of a series do."""
    if not (new.rated and earlier.rated):
        return False
    known: dict[tuple[float, float], list[PrintedRow]] = {}
    for line in earlier.lines:
        if key := _size(line):
            known.setdefault(key, []).append(line)
    sized = [(key, line) for line in new.lines if (key := _size(line))]
    differing = sum(key in known and all(_differ(line, other) for other in known[key]) for key, line in sized)
    return differing >= max(2, _LEAST_SHARED_SIZES * min(len(sized), len(known)))


def _size(line: PrintedRow) -> tuple[float, float] | None:
    inner, shaft = line.inner, line.shaft
    return (round(inner, 1), round(shaft, 1)) if inner and shaft else None


def _differ(line: PrintedRow, other: PrintedRow) -> bool:
    pairs = [(line.outer, other.outer), *((line.figure(key), other.figure(key)) for key in _COMPARED)]
    return any(one and two and not isclose(one, two, rel_tol=_SAME_FIGURE) for one, two in pairs)
