"""A series' lines from one table and from those that continue it, and the evidence that one does."""

from dataclasses import dataclass, field
from statistics import median

from clampcat.clean._ratings.records.printed_rows import PrintedRow
from clampcat.extract import Text

_GREATEST_STEP = 1.7
_STRENGTH_STEP = 2.5


@dataclass(eq=False)
class Run:
    series: str | None
    kind: str | None
    meanings: frozenset[str]
    lines: list[PrintedRow]
    several_series: bool  # its table rates others too, so a dash means that it lacks the size
    designation: str | None = None  # the series, as its rows' designations give it
    title_words: tuple[str, ...] = ()
    variant: str | None = None  # those of them that tell it from a namesake; added to `series` when written
    proof: str | None = None  # that it rates a clamp, where only other tables give it
    notes: list[Text] = field(default_factory=list)
    shared_out: bool = False  # its merged cells have been given to their rows

    @property
    def rated(self) -> bool:
        return "torque_nm" in self.meanings


def _strength(lines: list[PrintedRow]) -> float | None:
    """Torque over the shaft's subtable changes slowly within a series."""
    found = [torque / line.shaft**2 for line in lines if line.shaft and (torque := line.figure("torque_nm"))]
    return median(found) if found else None


def continues(earlier: list[PrintedRow], later: list[PrintedRow]) -> bool:
    """Whether the sizes go on where the earlier table stopped, at a like strength."""
    strong, stronger = _strength([line for line in earlier[-9:] if line.carries][-3:]), _strength(later[:3])
    if strong and stronger and not 1 / _STRENGTH_STEP <= stronger / strong <= _STRENGTH_STEP:
        return False
    last = [line for line in earlier[-12:] if line.inner]
    first = [line for line in later[:12] if line.inner]
    if not first:  # the last shafts of a size
        return bool(earlier[-1].shaft and later[0].shaft and later[0].shaft > earlier[-1].shaft)
    if not last:
        return False
    # A misprinted size at the seam is forgiven if its neighbour fits.
    return _follows(last[-1], first[0]) or (min(len(last), len(first)) > 1 and _slip_at_seam(last, first))


def _follows(before: PrintedRow, after: PrintedRow, steps: int = 1) -> bool:
    step = (after.inner or 0) / (before.inner or 1)
    if before.outer and after.outer:
        if not 0.95 <= after.outer / before.outer <= _GREATEST_STEP**steps:
            return False
        if after.outer > before.outer and 0.7 <= step < 1:
            return True  # the next outer diameter may begin with smaller shafts
    return 1 <= step <= _GREATEST_STEP**steps


def _slip_at_seam(last: list[PrintedRow], first: list[PrintedRow]) -> bool:
    last_is_off = not _follows(last[-2], last[-1]) and _follows(last[-2], first[0], 2)
    return last_is_off or (not _follows(first[0], first[1]) and _follows(last[-1], first[1], 2))


def same_sizes(first: list[PrintedRow], second: list[PrintedRow]) -> bool:
    ours, theirs = ({line.inner for line in lines if line.inner} for lines in (first, second))
    return bool(theirs) and len(ours & theirs) >= 0.8 * len(theirs)
