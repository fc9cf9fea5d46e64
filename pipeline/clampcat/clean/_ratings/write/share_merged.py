"""Merged cells whose spans are lost: shares each with the rows that it stands for."""

from collections.abc import Callable
from itertools import pairwise

from clampcat.clean._ratings.records.printed_rows import Entry, PrintedRow
from clampcat.clean._ratings.write.grouping import RowSpan, group_rows

_NEVER_SHARED = ("torque_nm", "shaft_diameter_mm")
_TIED_TO_FORCE = {"tightening_torque_nm", "hub_pressure_mpa", "axial_force_kn", "screws", "screw_count"}
_COST_OF_SHAFT_ORDER = 2.25
_COST_OF_SHAFT_TOO_BIG = 1.5
_COST_OF_SECOND_VALUE = 4.0
_COST_OF_BREAK = 2.0
_COST_OF_PAGE_BREAK = 0.5
_UNSURE_SIZE = (
    "The size is printed once for several rows, and this row could belong to the size above or below."
)


def share_merged_cells(lines: list[PrintedRow]) -> None:
    """First within a size that has several shafts, then across sizes."""
    sizes = _share_within_sizes(lines) or [[line] for line in lines]
    patterns: dict[tuple[RowSpan, ...], list[str]] = {}
    for key in _keys(lines):
        if (
            key not in _NEVER_SHARED
            and not key.startswith("mark")
            and (anchors := _sparse_anchors(sizes, key))
        ):
            patterns.setdefault(tuple(anchors), []).append(key)
    # D goes first, since a change of D tells where the other groups end.
    for spans, keys in sorted(patterns.items(), key=lambda item: "outer_diameter_mm" not in item[1]):
        _share_across_sizes(sizes, list(spans), keys)


def _keys(lines: list[PrintedRow]) -> list[str]:
    return list(dict.fromkeys(key for line in lines for key in line.entries))


def _share(entry: Entry, key: str, lines: list[PrintedRow]) -> None:
    for line in lines:
        if key not in line.entries:
            line.entries[key] = entry._replace(shared=True)


def _informative_breaks(lines: list[PrintedRow]) -> list[bool]:
    """A rule under every row tells nothing."""
    breaks = [line.break_above for line in lines]
    return breaks if sum(breaks) < 0.7 * len(breaks) else [False] * len(breaks)


def _size_anchors(lines: list[PrintedRow], key: str) -> list[RowSpan]:
    anchors: list[RowSpan] = []
    for at, line in enumerate(lines):
        if key not in line.entries:
            continue
        start, end = anchors[-1] if anchors else (0, -1)
        same = anchors and lines[start].entries[key].cell.text == line.entries[key].cell.text
        # A size is printed again where its rows run over a page break.
        if same and (end == at or any(between.starts_table for between in lines[end : at + 1])):
            anchors[-1] = (start, at + 1)
        else:
            anchors.append((at, at + 1))
    return anchors


def _share_within_sizes(lines: list[PrintedRow]) -> list[list[PrintedRow]] | None:
    keys = _keys(lines)
    key = "size" if "size" in keys else "inner_diameter_mm"
    without_size = sum(line.carries and key not in line.entries for line in lines)
    anchors = _size_anchors(lines, key)
    if not anchors or ("shaft_diameter_mm" not in keys and without_size <= 0.2 * len(lines)):
        return None
    once_a_size = [
        other
        for other in keys
        if other not in _NEVER_SHARED
        and _changes([line.entries[other].cell.text for line in lines if line.has(other)])
        < 1.2 * len(anchors)
    ]
    grouping = group_rows(anchors, len(lines), _size_cost(lines, key, once_a_size), cost_of_new_size=1.0)
    if grouping is None:
        return None
    for at in grouping.unsure:
        lines[at].holds += (("merged_cell", _UNSURE_SIZE),)
    sizes = [lines[start:end] for start, end in grouping.groups]
    for size in sizes:
        for other in dict.fromkeys([key, *once_a_size]):
            printed = {line.entries[other].cell.text: line.entries[other] for line in size if line.has(other)}
            if len(printed) == 1:
                _share(printed.popitem()[1], other, size)
    return sizes


def _changes(texts: list[str]) -> int:
    return sum(a != b for a, b in pairwise(texts))


def _size_cost(lines: list[PrintedRow], key: str, once_a_size: list[str]) -> Callable[[int, int], float]:
    shafts = [line.figure("shaft_diameter_mm") for line in lines]
    breaks = _informative_breaks(lines)
    once_a_size = [other for other in once_a_size if not other.startswith("mark")]

    def cost(start: int, end: int) -> float:
        group = lines[start:end]
        inner = next((line.figure(key) for line in group if line.has(key)), None)
        present = [shaft for shaft in shafts[start:end] if shaft]
        values = (
            {line.entries[other].cell.text for line in group if line.has(other)} for other in once_a_size
        )
        cuts_a_span = any(
            entry.shared for other, entry in group[0].entries.items() if other == "outer_diameter_mm"
        )
        return (
            _COST_OF_SHAFT_ORDER * sum((b <= a) + 0.2 * (b < a) for a, b in pairwise(present))
            + _COST_OF_SHAFT_TOO_BIG * sum(shaft >= inner for shaft in present if inner)
            + _COST_OF_SECOND_VALUE * sum(max(len(texts) - 1, 0) for texts in values)
            + _COST_OF_BREAK * (sum(breaks[start + 1 : end]) + cuts_a_span)
            + _COST_OF_PAGE_BREAK * sum(line.starts_table for line in group[1:])
        )

    return cost


def _sparse_anchors(sizes: list[list[PrintedRow]], key: str) -> list[RowSpan] | None:
    """Where the column has values, if it looks merged. Values on neighbouring rows with a gap after them
    look like a column that some sizes lack, and those gaps stay empty.
    """
    cells = [size[0].entries[key].cell if key in size[0].entries else None for size in sizes]
    anchors: list[RowSpan] = []
    for at, cell in enumerate(cells):
        if cell and at and cell is cells[at - 1]:
            anchors[-1] = (anchors[-1][0], at + 1)
        elif cell:
            anchors.append((at, at + 1))
    blank = sum(cell is None and size[0].carries for cell, size in zip(cells, sizes, strict=True))
    if not anchors or not blank:
        return None
    if any(end - start > 1 for start, end in anchors):
        # Real spans leave a true blank blank, unless a page break cut the span.
        cut = any(
            cell is None and size[0].starts_table for cell, size in zip(cells[1:], sizes[1:], strict=True)
        )
        return anchors if cut or blank >= 0.4 * len(sizes) else None
    # No part lacks its D, and what is printed just where D is has been merged like it.
    if all(
        (cell is None) == ("outer_diameter_mm" not in size[0].entries)
        for cell, size in zip(cells, sizes, strict=True)
    ):
        return anchors
    touching = sum(a[1] == b[0] for a, b in pairwise(anchors))
    return anchors if blank >= 0.35 * len(sizes) and touching <= 0.4 * len(anchors) else None


def _share_across_sizes(sizes: list[list[PrintedRow]], anchors: list[RowSpan], keys: list[str]) -> None:
    firsts = [size[0] for size in sizes]
    grouping = group_rows(anchors, len(sizes), _run_cost(firsts, keys), cost_of_new_size=0)
    if grouping is None:
        return
    for (at, after), (start, end) in zip(anchors, grouping.groups, strict=True):
        above, below = at - start, end - after
        on_the_edge = not above or not below or abs(above - below) <= 1
        if len(anchors) == 1 and above > 0 and abs(above - below) > 1:
            continue  # a lone value far from the middle belongs to its own row
        for row in range(start, end):
            for line in sizes[row]:
                if (row in grouping.unsure or not on_the_edge) and keys[0] not in line.entries:
                    line.unsure += tuple(keys)
            for key in keys:
                _share(firsts[at].entries[key], key, sizes[row])


def _run_cost(lines: list[PrintedRow], shared: list[str]) -> Callable[[int, int], float]:
    breaks = _informative_breaks(lines)
    keys = [(line.inner, line.outer) for line in lines]
    backwards = [0] + [int(bool(a[0] and b[0] and b[0] <= a[0])) for a, b in pairwise(keys)]
    same_outer = [False] + [bool(a[1] and a[1] == b[1]) for a, b in pairwise(keys)]

    # Another screw or tightening changes the force, so a group seldom starts where that stays the same.
    forces = [
        torque / line.shaft if line.shaft and (torque := line.figure("torque_nm")) else 0 for line in lines
    ]
    tied = not _TIED_TO_FORCE.isdisjoint(shared)
    same_force = [False] + [bool(tied and a and abs(b / a - 1) < 0.04) for a, b in pairwise(forces)]

    def cost(start: int, end: int) -> float:
        signs_inside = sum(backwards[start + 1 : end]) + 0.5 * sum(breaks[start + 1 : end])
        pages_inside = sum(line.starts_table for line in lines[start + 1 : end])
        return (
            _COST_OF_BREAK * (signs_inside + same_outer[start] + 0.5 * same_force[start])
            + _COST_OF_PAGE_BREAK * pages_inside
        )

    return cost
