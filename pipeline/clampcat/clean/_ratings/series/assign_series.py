"""Files each table under its series: by sidecar, header or title, or as the sequel of an earlier one."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from clampcat._base.identity import name_key
from clampcat.clean._ratings.grid.title_lines import Title, is_foreign, names_product
from clampcat.clean._ratings.read.overrides import Settings, series_names
from clampcat.clean._ratings.read.reading import Reading
from clampcat.clean._ratings.records.printed_rows import PrintedRow
from clampcat.clean._ratings.records.runs import Run, continues, same_sizes
from clampcat.clean._series_names import find_series
from clampcat.extract import Text

_MOST_PAGES_BETWEEN = 2
_MOST_LINES_BETWEEN = 30


@dataclass(frozen=True)
class Naming:
    """The series of each block, or why they are unknown."""

    names: tuple[str, ...] = ()
    cause: str = "The table has no title and does not continue the one before."
    from_sidecar: bool = False


@dataclass(frozen=True)
class Clues:
    """What the page says about a table."""

    title: Title | None = None
    fallback: Title | None = None  # counts only if the table continues no other
    title_doubtful: bool = False  # it may be a running head or a pointer, so a continuation goes first
    reduced: bool = False  # the line above speaks of reduced tightening


def is_ours(reading: Reading, title: Title | None, above: Iterable[Text]) -> bool:
    """Bearings, couplings and torque limiters have sizes and torques too."""
    if title and (names_product(title.text.text) or is_foreign(title.text.text)):
        return names_product(title.text.text)
    foreign = [line for line in above if len(line.text) < 80 and is_foreign(line.text)]
    if title is None and any(find_series(line.text) for line in foreign):
        return False
    return reading.describes_clamps or not foreign


def _spelled_as(names: tuple[str, ...], spellings: tuple[str, ...]) -> tuple[str, ...]:
    known = {name_key(name): name for name in spellings}
    return tuple(known.get(name_key(name), name) for name in names)


def name_blocks(reading: Reading, title: Title | None, settings: Settings, file_series: str | None) -> Naming:
    count = len({block.series for block in reading.blocks})
    titled, general = title.names if title else (), series_names(file_series)
    in_header = tuple(block.series for block in reading.blocks if block.series) or tuple(
        reading.header_series
    )
    own = _spelled_as(in_header, titled) if len(in_header) == count else titled
    if len(settings.series) == count and not (settings.series_by_size_alone and len(own) == count):
        return Naming(settings.series, from_sidecar=True)
    # The sidecar may spell out a name that the title shortens.
    alike = len(general) == len(own) == 1 and (
        name_key(own[0]) in name_key(general[0]) or name_key(general[0]) in name_key(own[0])
    )
    if len(general) == count and (len(own) != count or alike):
        return Naming(general)
    if len(own) == count:
        return Naming(own, from_sidecar=own == settings.series)
    if own:
        return Naming(
            cause=f"The title names {' and '.join(own)}, but the table has ratings for {count} series."
        )
    return Naming()


def _is_near(earlier: PrintedRow, later: PrintedRow) -> bool:
    before, after = earlier.table, later.table
    if before.page is not None and after.page is not None:
        return after.page - before.page <= _MOST_PAGES_BETWEEN
    if before.sheet != after.sheet or before.line is None or after.line is None:
        return before.sheet == after.sheet
    last = max((entry.cell.line or 0 for entry in earlier.entries.values()), default=before.line)
    return after.line - last <= _MOST_LINES_BETWEEN


def continued_by(recent: list[list[Run]], new: list[Run]) -> list[Run] | None:
    """The runs of a recent table that these go on with: the same columns, and the next sizes."""
    for runs in reversed(recent):
        if len(runs) == len(new) and all(_goes_on(run, more) for run, more in zip(runs, new, strict=True)):
            return runs
    return None


def _goes_on(run: Run, more: Run) -> bool:
    same_series = more.series is None or name_key(more.series) == name_key(run.series)
    # A column may be empty for a whole page.
    same_columns = run.rated == more.rated and len(run.meanings ^ more.meanings) <= len(run.meanings) // 6
    near = more.series is not None or _is_near(run.lines[-1], more.lines[0])
    if run.designation and more.designation and run.designation != more.designation:
        return False
    return same_series and same_columns and near and continues(run.lines, more.lines)


def find_earlier(recent: list[list[Run]], new: list[Run], naming: Naming, clues: Clues) -> list[Run] | None:
    """Like `continued_by`, but a running head does not come between a table and its sequel."""
    if (naming.names or not clues.title) and (earlier := continued_by(recent, new)):
        return earlier
    if clues.title is None or naming.from_sidecar:
        return None
    earlier = continued_by(recent, [replace(run, series=None) for run in new])
    listed = earlier and name_key(earlier[0].series) in map(name_key, clues.title.names)
    return earlier if listed or clues.title_doubtful else None


def name_untitled(recent: list[list[Run]], new: Run, clues: Clues) -> None:
    if partner := completed_by(recent, new):
        new.series, new.kind = partner.series, partner.kind
    elif clues.fallback and len(clues.fallback.names) == 1 and not clues.fallback.weak:
        new.series, new.kind = clues.fallback.names[0], new.kind or clues.fallback.kind
    elif new.rated:
        new.series = clues.fallback.names[0] if clues.fallback else new.designation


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
