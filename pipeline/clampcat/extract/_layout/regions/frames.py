"""Find the places where horizontal and vertical rules form a grid."""

from bisect import bisect_left, bisect_right
from collections import defaultdict

from clampcat.extract._layout.lines.ruling import Ruling, Segment
from clampcat.extract._layout.tolerances import TOL
from clampcat.extract._model import Box

# In points.
_SEAM = 7  # between two parts of one grid, such as its header and its body
_COLUMN = 90  # the widest merged column
_EDGE = 6  # a vertical this near the outline is part of it
_SECTION_ROW = 34  # the tallest row without inner rules inside one grid


def find_frames(ruling: Ruling) -> list[Box]:
    """Smallest first, so that a table comes before a frame around it."""
    boxes = _join_seams(_join_open(_connected(ruling), ruling))
    frames = [frame for box in boxes for frame in divided_parts(box, ruling)]
    return sorted(frames, key=lambda box: (box[2] - box[0]) * (box[3] - box[1]))


def divided_parts(box: Box, ruling: Ruling) -> list[Box]:
    """The stretches of a frame that have inner verticals. Its title, notes and drawings have none."""
    x0, top, x1, bottom = box
    inner = ruling.within((x0 + _EDGE, top, x1 - _EDGE, bottom))
    heights = [rule.at for rule in inner.horizontals if rule.drawn]
    parts: list[list[float]] = []
    for rule in sorted(inner.verticals, key=lambda rule: rule.start):
        meets = bisect_left(heights, rule.start - TOL.rule_gap) < bisect_right(
            heights, rule.end + TOL.rule_gap
        )
        if not (rule.drawn and meets):
            continue
        if parts and rule.start - parts[-1][1] < _SECTION_ROW:
            parts[-1][1] = max(parts[-1][1], rule.end)
        else:
            parts.append([rule.start, rule.end])
    return [(x0, start, x1, end) for start, end in parts]


def _connected(ruling: Ruling) -> list[Box]:
    level = [rule for rule in ruling.horizontals if rule.drawn]
    heights = [rule.at for rule in level]
    parent = list(range(len(level)))

    def root(index: int) -> int:
        while parent[index] != index:
            parent[index] = parent[parent[index]]
            index = parent[index]
        return index

    gap = TOL.rule_gap
    attached: list[tuple[int, Segment]] = []
    for rule in ruling.verticals:
        near = range(bisect_left(heights, rule.start - gap), bisect_right(heights, rule.end + gap))
        met = [n for n in near if level[n].start - gap <= rule.at <= level[n].end + gap] if rule.drawn else []
        if met:
            first = root(met[0])
            for other in met[1:]:
                parent[root(other)] = first
            attached.append((first, rule))
    boxes: dict[int, list[Box]] = defaultdict(list)
    for index, rule in attached:
        boxes[root(index)].append((rule.at, rule.start, rule.at, rule.end))
    for index, rule in enumerate(level):
        if root(index) in boxes:
            boxes[root(index)].append((rule.start, rule.at, rule.end, rule.at))
    outlines = [_around(parts) for parts in boxes.values()]
    return [box for box in outlines if box[2] - box[0] > 3 * _EDGE and box[3] - box[1] > _EDGE]


def _join_open(boxes: list[Box], ruling: Ruling) -> list[Box]:
    """With inner rules only, no horizontal crosses a column that is merged from top to bottom."""
    joined: list[Box] = []
    for box in sorted(boxes):
        x0, top, x1, bottom = box
        if not any(
            rule.drawn and rule.covers((x0 + x1) / 2)
            for y in (top, bottom)
            for rule in ruling.between(y - 2, y + 2)
        ):
            walls = [
                r.at
                for r in ruling.verticals
                if r.drawn and abs(r.start - top) < 3 and abs(r.end - bottom) < 3
            ]
            box = _past_walls(x0, walls[::-1], -1), top, _past_walls(x1, walls, 1), bottom
            for other in joined:
                if other[2] > box[0] and abs(other[1] - top) < 3 and abs(other[3] - bottom) < 3:
                    joined.remove(other)
                    box = _around([box, other])
                    break
        joined.append(box)
    return joined


def _past_walls(edge: float, walls: list[float], direction: int) -> float:
    """A grid without an outline that ends at a vertical has a further column."""
    if not any(abs(wall - edge) < 3 for wall in walls):
        return edge
    for wall in walls:
        if 0 < (wall - edge) * direction < _COLUMN:
            edge = wall
    return edge + direction * _COLUMN / 2


def _around(boxes: list[Box]) -> Box:
    x0, top, x1, bottom = zip(*boxes, strict=True)
    return min(x0), min(top), max(x1), max(bottom)


def _join_seams(boxes: list[Box]) -> list[Box]:
    for low, high, start, end in ((0, 2, 1, 3), (1, 3, 0, 2)):
        joined: list[Box] = []
        for box in sorted(boxes, key=lambda box: box[start]):
            for index, other in enumerate(joined):
                flush = abs(box[low] - other[low]) < _EDGE and abs(box[high] - other[high]) < _EDGE
                if flush and -1 < box[start] - other[end] < _SEAM:
                    joined[index] = _around([box, other])
                    break
            else:
                joined.append(box)
        boxes = joined
    return boxes
