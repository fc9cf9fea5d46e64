"""Find the places where horizontal and vertical rules form a grid."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass
from operator import attrgetter

from clampcat.extract._layout.geometry import area, union
from clampcat.extract._layout.lines.ruling import Ruling, Segment
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

_SEAM_PT = 7  # between two parts of one grid, such as its header and its body
_OPEN_COLUMN_PT = 90  # the widest column that no horizontal crosses
_EDGE_PT = 6  # a vertical this near the outline is part of it
_SECTION_ROW_PT = 34  # the tallest row without inner rules inside one grid
_SAME_WALLS_SHARE = 0.7  # of the verticals that go on under such a row

_top = attrgetter("start")


@dataclass(slots=True)
class _Stretch:
    """The heights between which some inner verticals of a frame run without a break."""

    top: float
    bottom: float
    walls: set[float]


def find_frames(ruling: Ruling) -> list[Box]:
    """The outlines of the grids. Smallest first, so that a table comes before a frame around it."""
    drawn = ruling.drawn()
    boxes = _join_seams(_join_open(_connected(drawn), drawn))
    return sorted((frame for box in boxes for frame in divided_parts(box, drawn)), key=area)


def divided_parts(box: Box, drawn: Ruling) -> list[Box]:
    """The parts of a frame that have inner verticals. Its title, notes and drawings have none."""
    x0, top, x1, bottom = box
    parts: list[_Stretch] = []
    for stretch in _stretches(drawn.within((x0 + _EDGE_PT, top, x1 - _EDGE_PT, bottom))):
        if parts and _same_grid(parts[-1], stretch):
            parts[-1].bottom = stretch.bottom
            parts[-1].walls |= stretch.walls
        else:
            parts.append(stretch)
    return [(x0, part.top, x1, part.bottom) for part in parts]


def _stretches(inner: Ruling) -> list[_Stretch]:
    heights = [rule.at for rule in inner.horizontals]
    stretches: list[_Stretch] = []
    for rule in sorted(inner.verticals, key=_top):
        if not _within_reach(rule, heights):
            continue
        if not stretches or rule.start - stretches[-1].bottom > _SEAM_PT:
            stretches.append(_Stretch(rule.start, rule.end, set()))
        stretches[-1].bottom = max(stretches[-1].bottom, rule.end)
        stretches[-1].walls.add(rule.at)
    return stretches


def _same_grid(upper: _Stretch, lower: _Stretch) -> bool:
    """Is the row between them a section's label? Under the title of another table, the columns differ."""
    fewer, more = sorted((upper.walls, lower.walls), key=len)
    kept = sum(any(abs(wall - other) < TOL.rule_gap for other in more) for wall in fewer)
    return lower.top - upper.bottom < _SECTION_ROW_PT and kept >= _SAME_WALLS_SHARE * len(fewer)


def _within_reach(vertical: Segment, heights: list[float]) -> range:
    """The indexes of the heights that it passes or ends at."""
    first = bisect_left(heights, vertical.start - TOL.rule_gap)
    return range(first, bisect_right(heights, vertical.end + TOL.rule_gap))


def _connected(drawn: Ruling) -> list[Box]:
    """The outline of each set of rules that meet."""
    level, gap = drawn.horizontals, TOL.rule_gap
    heights = [rule.at for rule in level]
    reaches = [(rule.start - gap, rule.end + gap) for rule in level]
    parent = list(range(len(level)))

    def root(index: int) -> int:
        while parent[index] != index:
            parent[index] = parent[parent[index]]
            index = parent[index]
        return index

    attached: list[tuple[int, Box]] = []
    for rule in drawn.verticals:
        x = rule.at
        if met := [n for n in _within_reach(rule, heights) if reaches[n][0] <= x <= reaches[n][1]]:
            first = root(met[0])
            for other in met:
                if parent[other] != first:
                    parent[root(other)] = first
            attached.append((first, (x, rule.start, x, rule.end)))
    boxes: dict[int, list[Box]] = defaultdict(list)
    for index, box in attached:
        boxes[root(index)].append(box)
    for index, rule in enumerate(level):
        if (owner := root(index)) in boxes:
            boxes[owner].append((rule.start, rule.at, rule.end, rule.at))
    outlines = map(union, boxes.values())
    return [box for box in outlines if box[2] - box[0] > 2 * _EDGE_PT and box[3] - box[1] > _EDGE_PT]


def _join_open(boxes: list[Box], drawn: Ruling) -> list[Box]:
    """Join the parts of a grid with inner rules only: no horizontal crosses a column merged throughout."""
    joined: list[Box] = []
    by_top = sorted(drawn.verticals, key=_top) if boxes else []
    for box in sorted(boxes):
        if _is_open(box, drawn):
            x0, top, x1, bottom = box
            first, last = (bisect_left(by_top, y, key=_top) for y in (top - TOL.rule_gap, top + TOL.rule_gap))
            walls = sorted(rule.at for rule in by_top[first:last] if _runs_between(rule.start, rule.end, box))
            box = _past_walls(x0, walls[::-1], -1), top, _past_walls(x1, walls, 1), bottom
            for other in joined:
                if other[2] > box[0] and _runs_between(other[1], other[3], box):
                    joined.remove(other)
                    box = union([box, other])
                    break
        joined.append(box)
    return joined


def _is_open(box: Box, drawn: Ruling) -> bool:
    """Does it lack both a top and a bottom rule?"""
    x0, top, x1, bottom = box
    return not any(drawn.parts(y - TOL.rule_gap, y + TOL.rule_gap, (x0 + x1) / 2) for y in (top, bottom))


def _runs_between(top: float, bottom: float, box: Box) -> bool:
    return abs(top - box[1]) < TOL.rule_gap and abs(bottom - box[3]) < TOL.rule_gap


def _past_walls(edge: float, walls: list[float], direction: int) -> float:
    """Move the edge outwards: a grid without an outline that ends at a vertical has a further column."""
    if not any(abs(wall - edge) < TOL.rule_gap for wall in walls):
        return edge
    for wall in walls:
        if 0 < (wall - edge) * direction < _OPEN_COLUMN_PT:
            edge = wall
    return edge + direction * _OPEN_COLUMN_PT / 2


def _join_seams(boxes: list[Box]) -> list[Box]:
    """Join the boxes that stand flush and nearly touch, first downwards and then across."""
    for low, high, start, end in ((0, 2, 1, 3), (1, 3, 0, 2)):
        joined: list[Box] = []
        for box in sorted(boxes, key=lambda box: box[start]):
            for index, other in enumerate(joined):
                flush = abs(box[low] - other[low]) < _EDGE_PT and abs(box[high] - other[high]) < _EDGE_PT
                if flush and -TOL.on_rule < box[start] - other[end] < _SEAM_PT:
                    joined[index] = union([box, other])
                    break
            else:
                joined.append(box)
        boxes = joined
    return boxes
