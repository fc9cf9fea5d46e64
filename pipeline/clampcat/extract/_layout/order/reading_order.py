"""Put tables and the text around them in the order in which they are read: by column, then downwards."""

from operator import attrgetter

from msgspec import Struct

from clampcat.extract._layout.order.text_blocks import TextLine, is_heading, make_blocks
from clampcat.extract._layout.shapes import Line, Word, box_around
from clampcat.extract._model import Block, Table

_GUTTER_EM = 0.8
_NARROWEST_COLUMN_EM = 7
_WIDEST_SPACE_EM = 3  # inside one line of text
_NESTED_CUTS = 12  # the most that are made one inside the other; it bounds the work on a page


class _Item(Struct, eq=False):
    x0: float
    top: float
    x1: float
    bottom: float
    line: int  # -1 for a table
    content: Table | TextLine
    heading: bool


def in_reading_order(tables: list[Table], lines: list[Line], body_size: float, page: int) -> list[Block]:
    """The tables, and the lines outside them as text, by column and then downwards."""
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
    return last.upright and word.upright and word.x0 - last.x1 < _WIDEST_SPACE_EM * word.size


def _columns(items: list[_Item], size: float, depth: int = 0) -> list[list[_Item]]:
    """The items in parts that are each read from top to bottom."""
    parts = _cut(items, size) if len(items) > 1 and depth <= _NESTED_CUTS else [items]
    return (
        parts if len(parts) == 1 else [column for part in parts for column in _columns(part, size, depth + 1)]
    )


def _cut(items: list[_Item], size: float) -> list[list[_Item]]:
    """Cut at a gutter if one runs all the way; else across, between the stretches that have one."""
    gutter = next((x for x in _gutters(items, size) if _parts_columns(items, x, size)), None)
    if gutter is None:
        return _stretches(items, size)
    section = _section_top(items, gutter)
    place, side = (gutter, attrgetter("x0")) if section is None else (section, attrgetter("top"))
    return [[item for item in items if side(item) < place], [item for item in items if side(item) >= place]]


def _section_top(items: list[_Item], gutter: float) -> float | None:
    """Where to cut across first, as a heading would otherwise be parted from its table on the other side."""
    tables = sorted((item for item in items if item.line < 0), key=attrgetter("top"))
    strips = _strips(items) if tables else []
    for index, strip in enumerate(strips[:-1]):
        top = strip[0].top
        later = [table for table in tables if table.top >= top]
        if not later or not _is_lone_heading(strip, gutter) or _has_own_start(strip, later, items, gutter):
            continue
        if index and len(later) < len(tables):
            return top
        if not index and (later[0].x0 < gutter) != (strip[0].x0 < gutter):
            return strips[1][0].top
    return None


def _is_lone_heading(strip: list[_Item], gutter: float) -> bool:
    """Is it one line of heading, on one side of the gutter?"""
    return all(item.heading for item in strip) and len({(item.line, item.x0 < gutter) for item in strip}) == 1


def _has_own_start(heading: list[_Item], later: list[_Item], items: list[_Item], gutter: float) -> bool:
    """Has the first of the `later` tables a heading of its own, or this one a table that starts as early?"""
    table, *others = later
    tables = [item for item in items if item.line < 0]
    titles = [h for h in items if h.heading and (h.x0 < gutter) == (table.x0 < gutter) and h not in heading]
    if any(title.top < table.top and _is_next(title, table, tables) for title in titles):
        return True
    return any(
        (other.x0 < gutter) == (heading[0].x0 < gutter) and other.top < table.bottom for other in others
    )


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
    found, reach, narrowest = [], None, _GUTTER_EM * size
    for item in sorted(items, key=attrgetter("x0")):
        if reach is not None and item.x0 - reach > narrowest:
            found.append((reach + item.x0) / 2)
        if reach is None or item.x1 > reach:
            reach = item.x1
    return found


def _parts_columns(items: list[_Item], x: float, size: float) -> bool:
    """Has each side of x a column of text or a table, unlike a bullet or a page number?"""
    narrowest, weights = _NARROWEST_COLUMN_EM * size, [0, 0]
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
