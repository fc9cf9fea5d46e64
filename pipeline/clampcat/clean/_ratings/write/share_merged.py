"""Merged cells whose spans are lost: shares each with the rows that it stands for."""

from collections.abc import Callable
from itertools import pairwise

from clampcat.clean._ratings.records.printed_rows import MARK, Entry, PrintedRow
from clampcat.clean._ratings.write.cut_spans import mend_cut_spans
from clampcat.clean._ratings.write.grouping import RowSpan, group_rows

_NEVER_SHARED = ("torque_nm", "shaft_diameter_mm")
_TIED_TO_FORCE = {"tightening_torque_nm", "hub_pressure_mpa", "axial_force_kn", "screws", "screw_count"}
_COST_OF_SHAFT_ORDER = 2.25
_COST_OF_SHAFT_TOO_BIG = 1.5
_COST_OF_SECOND_VALUE = 4.0
_COST_OF_BREAK = 2.0
_COST_OF_PAGE_BREAK = 0.5
_COST_OF_NEW_SIZE = 1.0
_EXTRA_FOR_FALLING, _WEAK_SIGN = 0.2, 0.5  # shares of a cost
# Shares of the rows or sizes.
_RULED_THROUGHOUT, _FEW_WITHOUT_SIZE, _BLANK_IF_MERGED, _BLANK_BESIDE_SPANS = 0.7, 0.2, 0.35, 0.4
_MOST_TOUCHING = 0.4  # share of the values
_CHANGES_PER_SIZE = 1.2
_SAME_FORCE = 0.04  # share of the force
_UNSURE_SIZE = (
    "The size is printed once for several rows, and this row could belong to the size above or below."
)


def share_merged_cells(lines: list[PrintedRow]) -> None:
    """Shares values over page breaks, then within a size that has several shafts, then across sizes."""
    keys = [key for key in _keys(lines) if key not in _NEVER_SHARED and not key.startswith(MARK)]
    for key in keys:
        mend_cut_spans(lines, key)
    sizes = _share_within_sizes(lines) or [[line] for line in lines]
    patterns: dict[tuple[RowSpan, ...], list[str]] = {}
    for key in keys:
        if anchors := _sparse_anchors(sizes, key):
            patterns.setdefault(tuple(anchors), []).append(key)
    # D goes first, since a change of D tells where the other groups end.
    for spans, alike in sorted(patterns.items(), key=lambda item: "outer_diameter_mm" not in item[1]):
        _share_across_sizes(sizes, list(spans), alike)


def _keys(lines: list[PrintedRow]) -> list[str]:
    return list(dict.fromkeys(key for line in lines for key in line.entries))


def _share(entry: Entry, key: str, lines: list[PrintedRow]) -> None:
    for line in lines:
        if key not in line.entries:
            line.entries[key] = entry._replace(shared=True)


def _informative_breaks(lines: list[PrintedRow]) -> list[bool]:
    """A rule under every row tells nothing."""
    breaks = [line.break_above for line in lines]
    return breaks if sum(breaks) < _RULED_THROUGHOUT * len(breaks) else [False] * len(breaks)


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
    if not anchors or ("shaft_diameter_mm" not in keys and without_size <= _FEW_WITHOUT_SIZE * len(lines)):
        return None
    most = _CHANGES_PER_SIZE * len(anchors)
    once_a_size = [other for other in keys if other not in _NEVER_SHARED and _changes(lines, other) < most]
    grouping = group_rows(
        anchors, len(lines), _size_cost(lines, key, once_a_size), cost_of_new_size=_COST_OF_NEW_SIZE
    )
    if grouping is None:
        return None
    for at in grouping.unsure:
        lines[at].holds += (("merged_cell", _UNSURE_SIZE),)
    sizes = [lines[start:end] for start, end in grouping.groups]
    for size in sizes:
        for other in dict.fromkeys([key, *once_a_size]):
            _share_only_value(other, size)
    return sizes


def _share_only_value(key: str, size: list[PrintedRow]) -> None:
    printed = {line.entries[key].cell.text: line.entries[key] for line in size if line.has(key)}
    if len(printed) == 1:
        _share(printed.popitem()[1], key, size)


def _changes(lines: list[PrintedRow], key: str) -> int:
    texts = [line.entries[key].cell.text for line in lines if line.has(key)]
    return sum(a != b for a, b in pairwise(texts))


def _size_cost(lines: list[PrintedRow], key: str, once_a_size: list[str]) -> Callable[[int, int], float]:
    shafts = [line.figure("shaft_diameter_mm") for line in lines]
    breaks = _informative_breaks(lines)
    once_a_size = [other for other in once_a_size if not other.startswith(MARK)]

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
            _COST_OF_SHAFT_ORDER * sum((b <= a) + _EXTRA_FOR_FALLING * (b < a) for a, b in pairwise(present))
            + _COST_OF_SHAFT_TOO_BIG * sum(shaft >= inner for shaft in present if inner)
            + _COST_OF_SECOND_VALUE * sum(max(len(texts) - 1, 0) for texts in values)
            + _COST_OF_BREAK * (sum(breaks[start + 1 : end]) + cuts_a_span)
            + _COST_OF_PAGE_BREAK * sum(line.starts_table for line in group[1:])
        )

    return cost


def _sparse_anchors(sizes: list[list[PrintedRow]], key: str) -> list[RowSpan] | None:
    """Gives where the column has values, if it looks merged.

    Values on neighbouring rows with a gap after them look like a column that some sizes lack.
    """
    firsts = [size[0] for size in sizes]
    anchors = _value_spans(firsts, key)
    blank = sum(key not in line.entries and line.carries for line in firsts)
    if not anchors or not blank:
        return None
    if any(end - start > 1 for start, end in anchors):
        # Real spans leave a true blank blank.
        return anchors if blank >= _BLANK_BESIDE_SPANS * len(sizes) else None
    # No part lacks its D, and what is printed just where D is has been merged like it.
    if all((key in line.entries) == ("outer_diameter_mm" in line.entries) for line in firsts):
        return anchors
    touching = sum(a[1] == b[0] for a, b in pairwise(anchors))
    return (
        anchors
        if blank >= _BLANK_IF_MERGED * len(sizes) and touching <= _MOST_TOUCHING * len(anchors)
        else None
    )


def _value_spans(lines: list[PrintedRow], key: str) -> list[RowSpan]:
    cells = [line.entries[key].cell if key in line.entries else None for line in lines]
    spans: list[RowSpan] = []
    for at, cell in enumerate(cells):
        if cell and at and cell is cells[at - 1]:
            spans[-1] = (spans[-1][0], at + 1)
        elif cell:
            spans.append((at, at + 1))
    return spans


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
    same_force = [False] + [bool(tied and a and abs(b / a - 1) < _SAME_FORCE) for a, b in pairwise(forces)]

    def cost(start: int, end: int) -> float:
        signs_inside = sum(backwards[start + 1 : end]) + _WEAK_SIGN * sum(breaks[start + 1 : end])
        pages_inside = sum(line.starts_table for line in lines[start + 1 : end])
        return (
            _COST_OF_BREAK * (signs_inside + same_outer[start] + _WEAK_SIGN * same_force[start])
            + _COST_OF_PAGE_BREAK * pages_inside
        )

    return cost
