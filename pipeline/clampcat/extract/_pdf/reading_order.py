"""Put tables and the text around them in the order in which they are read: by column, then downwards."""

from dataclasses import dataclass
from itertools import groupby

from clampcat.extract._model import Block, Table, Text
from clampcat.extract._pdf.scripts import superscript
from clampcat.extract._pdf.shapes import Line, Word, box_around
from clampcat.extract._pdf.tolerances import TOL

# In font sizes.
_GUTTER = 0.8
_NARROWEST_COLUMN = 7
_WIDEST_SPACE = 3


@dataclass(slots=True)
class _Item:
    x0: float
    top: float
    x1: float
    bottom: float
    line: int  # -1 for a table
    content: Table | list[Word]


def in_reading_order(tables: list[Table], lines: list[Line], body_size: float, page: int) -> list[Block]:
    items = [_Item(*table.box, -1, table) for table in tables if table.box]
    for number, line in enumerate(lines):
        items += [_Item(*box_around(phrase.words), number, phrase.words) for phrase in line.phrases]
    blocks: list[Block] = []
    for column in _columns(items, body_size) if items else ():
        column.sort(key=lambda item: (item.top if item.line < 0 else lines[item.line].y, item.x0))
        for _, members in groupby(column, lambda item: item.line):
            runs: list[list[Word]] = []
            for item in members:
                if isinstance(item.content, Table):
                    blocks.append(item.content)
                elif runs and item.x0 - runs[-1][-1].x1 < _WIDEST_SPACE * item.content[0].size:
                    runs[-1] += item.content
                else:
                    runs.append(list(item.content))
            blocks += [_text(run, body_size, page) for run in runs]
    return blocks


def _text(words: list[Word], body_size: float, page: int) -> Text:
    parts = []
    for word in words:
        marks = " ".join(superscript(mark) if mark[0] in "0123456789(" else mark for mark in word.marks)
        parts += [word.prefix] if word.prefix else []
        parts.append(word.text + (" " if marks[:1].isalpha() else "") + marks)
    length = sum(len(word.text) for word in words)
    strong = sum(len(word.text) for word in words if word.bold or word.size > TOL.heading_size * body_size)
    return Text(" ".join(parts), page, box=box_around(words), heading=strong > 0.6 * length)


def _columns(items: list[_Item], size: float, depth: int = 0) -> list[list[_Item]]:
    """Cut at a gutter if one runs all the way; else across, between the stretches that have one."""
    gutter = next((x for x in _gutters(items, size) if _parts_columns(items, x, size)), None)
    if gutter is not None:
        parts = [[item for item in items if item.x0 < gutter], [item for item in items if item.x0 >= gutter]]
    else:
        parts = _stretches(items, size)
    if len(parts) == 1 or depth > 12:
        return [items]
    return [column for part in parts for column in _columns(part, size, depth + 1)]


def _gutters(items: list[_Item], size: float) -> list[float]:
    found, reach = [], None
    for x0, x1 in sorted((item.x0, item.x1) for item in items):
        if reach is not None and x0 - reach > _GUTTER * size:
            found.append((reach + x0) / 2)
        reach = x1 if reach is None else max(reach, x1)
    return found


def _parts_columns(items: list[_Item], x: float, size: float) -> bool:
    """Not the gap after a bullet, nor that between a title and a page number."""
    sides = [item for item in items if item.x0 < x], [item for item in items if item.x0 >= x]
    for side in sides:
        wide = [item for item in side if item.x1 - item.x0 > _NARROWEST_COLUMN * size]
        if len(wide) < 2 and not any(item.line < 0 for item in side):
            return False
    left, right = map(box_around, sides)
    return left[1] < right[3] and right[1] < left[3]


def _stretches(items: list[_Item], size: float) -> list[list[_Item]]:
    strips: list[list[_Item]] = []
    reach = float("-inf")
    for item in sorted(items, key=lambda item: item.top):
        if item.top >= reach:
            strips.append([])
        strips[-1].append(item)
        reach = max(reach, item.bottom)
    stretches = [strips[0]]
    for strip in strips[1:]:
        own = _gutters(stretches[-1], size)
        shared = _gutters(stretches[-1] + strip, size)
        wide = [x for x in shared if _parts_columns(stretches[-1] + strip, x, size)]
        had_columns = any(_parts_columns(stretches[-1], x, size) for x in own)
        if wide or (shared and not had_columns):
            stretches[-1] += strip
        else:
            stretches.append(strip)
    return stretches
