"""Carries skipped pages and drawn boxes to where their pages have moved."""

from collections.abc import Iterable

from clampcat._sidecar.carried import Carried
from clampcat._sidecar.model import DrawnTable, Sidecar
from clampcat.clean._editions.likeness import PrintedPage, printed_pages, successor
from clampcat.extract import Block

_LEAST_SAME_WORDS = 0.8  # the share of a drawn box's words that the new page must have in the same box


def carry_pages(edition: str, sidecar: Sidecar, older: Iterable[Block], newer: Iterable[Block]) -> Carried:
    """`older` are the blocks of `edition` as its `sidecar` has it read; `newer` those of its successor."""
    old, new = printed_pages(older), printed_pages(newer)
    pairs = {page.number: (page, found) for page in old if (found := successor(page, old, new))}
    problems, regions, skipped = [], [], []
    for index, region in enumerate(sidecar.regions):
        if moved := _moved_region(region, pairs.get(region.page)):
            regions.append((index, moved))
        else:
            problems.append(f"the box drawn on its page {region.page}: no page has the same words there")
    shifts = {number: found.number - number for number, (_, found) in pairs.items()}
    lost = []
    for page in sidecar.skip_pages:
        shift = _shift_between(page, shifts, [each.number for each in old], [each.number for each in new])
        if shift is None or page + shift < 1:
            lost.append(str(page))
        else:
            skipped.append(page + shift)
    if lost:
        problems.append(f"skip_pages {', '.join(lost)}: the pages around them have changed")
    return Carried.of(edition, {"skip_pages": skipped}, {"regions": regions}, problems)


def _moved_region(region: DrawnTable, pair: tuple[PrintedPage, PrintedPage] | None) -> DrawnTable | None:
    if pair is None:
        return None
    before, now = (page.within(region.box) for page in pair)
    # What lies below the box now may be new rows of the table, which the box would cut off.
    below = (region.box[0], region.box[3], region.box[2], 2 * region.box[3] - region.box[1])
    grown = len(pair[1].within(below) - pair[0].within(below)) > len(before) * (1 - _LEAST_SAME_WORDS) / 2
    if grown or len(before & now) < _LEAST_SAME_WORDS * len(before):
        return None
    return DrawnTable(page=pair[1].number, box=region.box)


def _shift_between(page: int, shifts: dict[int, int], old: list[int], new: list[int]) -> int | None:
    """How far a skipped page has moved: as far as the read pages on both sides of it."""
    before = max((number for number in old if number < page), default=None)
    after = min((number for number in old if number > page), default=None)
    # The first page of a document stays the first.
    moves = {0 if before is None else shifts.get(before)} | (set() if after is None else {shifts.get(after)})
    shift = moves.pop()
    return None if moves or shift is None or page + shift > max(new, default=0) else shift
