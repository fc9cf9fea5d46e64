"""Put tables and the text around them in the order in which they are read: by column, then downwards."""

from dataclasses import dataclass
from operator import attrgetter

from clampcat.extract._layout.order.text_blocks import TextLine, is_heading, make_blocks
from clampcat.extract._layout.shapes import Line, Word, box_around
from clampcat.extract._model import Block, Table

# In font sizes.
_GUTTER = 0.8
_NARROWEST_COLUMN = 7
_WIDEST_SPACE = 3


@dataclass(slots=True, eq=False)
class _Item:
    x0: float
    top: float
    x1: float
    bottom: float
    line: int  # -1 for a table
    content: Table | TextLine
    heading: bool


def in_reading_order(tables: list[Table], lines: list[Line], body_size: float, page: int) -> list[Block]:
    items = [_Item(*table.box, -1, table, False) for table in tables if table.box]
    for number, line in enumerate(lines):
        items += [
            _Item(*box_around(p.words), number, p.words, is_heading(p.words, body_size)) for p in line.phrases
        ]
    parts: list[Table | TextLine] = []
    for column in _columns(items, body_size) if items else ():
        column.sort(key=lambda item: (item.top if item.line < 0 else lines[item.line].y, item.x0))
        for before, item in zip([None, *column], column, strict=False):
            last, content = parts[-1] if before and before.line == item.line else None, item.content
            if isinstance(last, list) and isinstance(content, list) and _follows(last[-1], content[0]):
                parts[-1] = last + content
            else:
                parts.append(content)
    return make_blocks(parts, body_size, page)


def _follows(last: Word, word: Word) -> bool:
    return last.upright and word.upright and word.x0 - last.x1 < _WIDEST_SPACE * word.size


def _columns(items: list[_Item], size: float, depth: int = 0) -> list[list[_Item]]:
    """Cut at a gutter if one runs all the way; else across, between the stretches that have one."""
    if len(items) == 1:
        return [items]
    gutter = next((x for x in _gutters(items, size) if _parts_columns(items, x, size)), None)
    section = None if gutter is None else _section_top(items, gutter)
    if section is not None:
        parts = [
            [item for item in items if item.top < section],
            [item for item in items if item.top >= section],
        ]
    elif gutter is not None:
        parts = [[item for item in items if item.x0 < gutter], [item for item in items if item.x0 >= gutter]]
    else:
        parts = _stretches(items, size)
    if len(parts) == 1 or depth > 12:
        return [items]
    return [column for part in parts for column in _columns(part, size, depth + 1)]


def _section_top(items: list[_Item], gutter: float) -> float | None:
    """Where to cut across first, as a heading would otherwise be parted from its table on the other side."""
    strips = _strips(items)
    tables = [item for item in items if item.line < 0]
    headings = [item for item in items if item.heading]
    for index, strip in enumerate(strips[:-1]):
        if len({item.line for item in strip}) > 1 or not all(item.heading for item in strip):
            continue
        sides = {item.x0 < gutter for item in strip}
        table = min(
            (table for table in tables if table.top >= strip[0].top), key=lambda t: t.top, default=None
        )
        if table is None or len(sides) > 1:
            continue
        # The tables' side has a heading of its own, or the heading's side a table that starts as early.
        titled = any(
            (h.x0 < gutter) == (table.x0 < gutter)
            and h.top < table.top
            and _is_next(h, table, tables)
            and h not in strip
            for h in headings
        )
        level = any(
            (t.x0 < gutter) in sides and t.top < table.bottom and t.top >= strip[0].top and t is not table
            for t in tables
        )
        if titled or level:
            continue
        if index and any(other.top < strip[0].top for other in tables):
            return min(item.top for item in strip)
        if not index and (table.x0 < gutter) not in sides:
            return min(item.top for item in strips[1])
    return None


def _is_next(heading: _Item, table: _Item, tables: list[_Item]) -> bool:
    return not any(heading.top < other.top < table.top for other in tables)


def _strips(items: list[_Item]) -> list[list[_Item]]:
    """The items between the gaps that run right across."""
    strips: list[list[_Item]] = []
    reach = float("-inf")
    for item in sorted(items, key=lambda item: item.top):
        if item.top >= reach:
            strips.append([])
        strips[-1].append(item)
        reach = max(reach, item.bottom)
    return strips


def _gutters(items: list[_Item], size: float) -> list[float]:
    """The middle of each gap that runs from top to bottom."""
    found, reach, narrowest = [], None, _GUTTER * size
    for item in sorted(items, key=attrgetter("x0")):
        if reach is not None and item.x0 - reach > narrowest:
            found.append((reach + item.x0) / 2)
        if reach is None or item.x1 > reach:
            reach = item.x1
    return found


def _parts_columns(items: list[_Item], x: float, size: float) -> bool:
    """Has each side of x a column of text or a table, unlike a bullet or a page number?"""
    narrowest, weights = _NARROWEST_COLUMN * size, [0, 0]
    for item in items:
        if item.line < 0 or item.x1 - item.x0 > narrowest:
            weights[item.x0 >= x] += 2 if item.line < 0 else 1
    if min(weights) < 2:
        return False
    left = box_around([item for item in items if item.x0 < x])
    right = box_around([item for item in items if item.x0 >= x])
    return left[1] < right[3] and right[1] < left[3]


def _stretches(items: list[_Item], size: float) -> list[list[_Item]]:
    """Join the strips from the top for as long as they share a gutter."""
    stretches: list[list[_Item]] = []
    had_columns = False
    for strip in _strips(items):
        both = stretches[-1] + strip if stretches else []
        shared = _gutters(both, size)
        wide = any(_parts_columns(both, x, size) for x in shared)
        if wide or (shared and not had_columns):
            stretches[-1], had_columns = both, wide
        else:
            stretches.append(strip)
            had_columns = any(_parts_columns(strip, x, size) for x in _gutters(strip, size))
    return stretches
