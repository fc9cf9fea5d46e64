"""Finds the further columns of tables in a stream of blocks.

A spreadsheet prints a wide table either across and then down, or down and then across. So the right half
may come some pages after the left, and only the first of them need have a header.
"""

from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby

from clampcat.clean._continued.halves import Half, adds_columns, joined, lone_column, rows_match
from clampcat.extract import Block, Table, Text

_PAGES_KEPT, _PAGES_OF_A_SPREAD = 12, 2


@dataclass
class _Page:
    number: int
    blocks: list[Block]
    halves: list[Half] = field(init=False)
    has_table: bool = field(init=False)  # or had, until it was joined to an earlier one

    def __post_init__(self) -> None:
        tables = (Half(block) for block in self.blocks if isinstance(block, Table))
        self.halves = [half for half in tables if half.rows and half.boxes]
        self.has_table = bool(self.halves)

    @property
    def texts(self) -> list[Text]:
        return [block for block in self.blocks if isinstance(block, Text)]

    def remove(self, taken: Iterable[Block]) -> None:
        """A table leaves an empty one behind, so that those after it keep their numbers."""
        gone = set(map(id, taken))
        self.blocks = [
            replace(block, cells=[]) if isinstance(block, Table) and id(block) in gone else block
            for block in self.blocks
            if isinstance(block, Table) or id(block) not in gone
        ]
        self.halves = [half for half in self.halves if id(half.table) not in gone]

    def extend(self, left: Half, right: Half) -> None:
        whole = joined(left, right)
        self.blocks = [whole if block is left.table else block for block in self.blocks]
        self.halves = [Half(whole) if half is left else half for half in self.halves]


def join_continued(blocks: Iterable[Block]) -> Iterator[Block]:
    """Yields the blocks, with the columns that go on across a fold moved into their tables."""
    joiner = _Joiner()
    for number, own in groupby(blocks, key=lambda block: block.page):
        if number is None:
            yield from joiner.release(0)
            yield from own
        else:
            joiner.add(_Page(number, list(own)))
            yield from joiner.release(_PAGES_KEPT)
    yield from joiner.release(0)


class _Joiner:
    def __init__(self) -> None:
        self._pages: deque[_Page] = deque()
        # Of the last join: how many pages lay between the halves, and the columns of each.
        self._last_join: tuple[int, int, int] | None = None

    def release(self, keep: int) -> Iterator[Block]:
        while len(self._pages) > keep:
            yield from self._pages.popleft().blocks

    def add(self, page: _Page) -> None:
        for earlier in self._open_pages(page):
            if any([self._continue(earlier, left, page) for left in earlier.halves]):  # noqa: C419 (each table)
                break
        for left in page.halves:
            self._continue(page, left, page)
        self._pages.append(page)

    def _open_pages(self, page: _Page) -> list[_Page]:
        """Gives the pages just before this one over which one table runs down, the first one first."""
        found: list[_Page] = []
        for back, earlier in enumerate(reversed(self._pages), 1):
            if earlier.number != page.number - back or not earlier.has_table:
                break
            found.insert(0, earlier)
            if self._has_new_title(earlier):
                break
        return found

    def _has_new_title(self, page: _Page) -> bool:
        """Whether a heading stands on the page that is no running head."""
        before = (other for other in self._pages if 0 < page.number - other.number <= _PAGES_OF_A_SPREAD)
        repeated = {text.text for other in before for text in other.texts}
        return any(text.heading and text.text not in repeated for text in page.texts)

    def _continue(self, earlier: _Page, left: Half, page: _Page) -> bool:
        for right, taken in _right_halves(left, page):
            shape = (page.number - earlier.number, left.table.col_count, right.table.col_count)
            if right.labels:
                rest = _Page(page.number, [*page.texts])
                rest.remove(taken)
                fits = adds_columns(left, right, page is earlier or self._has_new_title(rest))
            else:
                fits = shape == self._last_join and left.is_level_with(right)
            if fits:
                self._last_join = shape
                earlier.extend(left, right)
                page.remove(taken)
                page.has_table = True
                return True
        return False


def _right_halves(left: Half, page: _Page) -> Iterator[tuple[Half, list[Block]]]:
    """Yields the grids on a page that have a row for each of the left half's, with their blocks."""
    same_page = left.table.page == page.number
    if same_page and not any(half is left for half in page.halves):
        return
    for right in page.halves:
        if rows_match(left, right) and not (same_page and right.boxes[0][0] <= left.boxes[0][0]):
            yield right, [right.table]
    if not same_page and not page.halves and (found := lone_column(left, page.texts)):
        yield found[0], list(found[1])
