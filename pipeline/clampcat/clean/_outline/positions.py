"""Where each heading stands towards the tables of its page. A title under its table is moved above it."""

from dataclasses import replace

from clampcat.clean._outline.headings import outranks
from clampcat.clean._outline.pages import Heading, Item, Page, Spot
from clampcat.clean._outline.section import keys_of
from clampcat.clean._outline.words import pattern
from clampcat.extract import Box

_MOST_OTHER_WORDS = 3
_LEAST_LINES_OF_AN_OPENING = 2
_CAPTION_GAP = 2.0  # line heights


def settle_positions(pages: list[Page]) -> None:
    """Moves titles above their tables, drops those that head nothing, and measures the way to each table."""
    with_tables = [page for page in pages if _tables(page)]
    following = dict(zip(with_tables, [*with_tables[1:], None], strict=False))
    waiting = False  # a title on an earlier page has had no table yet
    for page in pages:
        if page in following and (page.number or len(pages) > 1):
            next_page = following[page]
            _move_margin_titles(page)
            _move_titles_up(page, next_page is None or any(map(_is_named, next_page.items)), waiting)
            _doubt_trailing(page)
        _measure(page)
        _drop_sentences(page)
        last = next((item for item in reversed(page.items) if _is_named(item) or _is_table(item)), None)
        waiting = isinstance(last, Heading) and last.rank > 0 if last else waiting


def _is_table(item: Item) -> bool:
    return isinstance(item, Spot) and item.of_figures


def _is_named(item: Item) -> bool:
    return isinstance(item, Heading) and bool(item.title.names)


def _tables(page: Page) -> list[int]:
    return [at for at, item in enumerate(page.items) if _is_table(item)]


def _move_margin_titles(page: Page) -> None:
    """A title in the column beside a table is read after it, but heads it and its lesser captions."""
    for title in _named(page.items[_tables(page)[0] :]):
        if (table := _table_beside(title, page)) is None:
            continue
        start = max((at + 1 for at in _tables(page) if at < table), default=0)
        captions, keys = _named(page.items[start:table]), keys_of(title.title.names)
        is_confirmed = any(keys & keys_of(each.title.names) for each in captions)
        if is_confirmed and all(outranks(title.rank, each.rank) for each in captions):
            page.items.insert(start, page.items.pop(page.items.index(title)))


def _table_beside(title: Heading, page: Page) -> int | None:
    """The place of the table that a title stands beside, if none follows in the title's own column."""
    place, own = page.items.index(title), title.line.box
    boxes = [
        (at, item.box)
        for at, item in enumerate(page.items)
        if isinstance(item, Spot) and item.of_figures and item.box
    ]
    if own is None or title.in_table or any(at > place and _overlap(own, box) for at, box in boxes):
        return None
    return next((at for at, box in boxes if at < place and own[1] < box[3] and not _overlap(own, box)), None)


def _overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2]


def _move_titles_up(page: Page, next_is_titled: bool, waiting: bool) -> None:
    """On a page without a title at its top, one beside a table, close under it or at the foot names it."""
    tables = _tables(page)
    above = _named(page.items[: tables[0]])
    start = 0  # of what the titles so far do not name
    for at, end in zip(tables, [*tables[1:], None], strict=True):
        spot, later = page.items[at], _named(page.items[at:end])
        assert isinstance(spot, Spot)
        at_foot = end is None and next_is_titled and not waiting
        title = _sole_title(
            [each for each in later if not each.in_table and (at_foot or _is_beside(each, spot))]
        )
        if title and all(_gives_way(earlier, title, spot) for earlier in above):
            page.items.remove(title)
            page.items.insert(start, title)
            title.doubtful, title.evidence = True, f"{title.evidence}, after its table"
            start = at + 2
        else:
            above += later


def _named(items: list[Item]) -> list[Heading]:
    return [item for item in items if isinstance(item, Heading) and item.title.names]


def _sole_title(headings: list[Heading]) -> Heading | None:
    """The most prominent, unless one as prominent names other series."""
    best = [each for each in headings if not any(outranks(other.rank, each.rank) for other in headings)]
    return best[0] if len({keys_of(each.title.names) for each in best}) == 1 else None


def _gives_way(earlier: Heading, title: Heading, spot: Spot) -> bool:
    """A label in a drawing does, to the page's title in the margin."""
    return _is_beside(title, spot) and outranks(title.rank, earlier.rank) and not earlier.title.announced


def _is_beside(heading: Heading, spot: Spot) -> bool:
    """Whether a line that follows a table stands beside it, or is a caption close under it."""
    own, box = heading.line.box, spot.box
    if not (own and box):
        return False
    close = own[1] - box[3] < _CAPTION_GAP * (own[3] - own[1])
    caption = close and pattern(r"<caption> ?\d").match(heading.line.text)
    return bool(caption) or own[1] < box[3] or not _overlap(own, box)


def _doubt_trailing(page: Page) -> None:
    """After the last table, small print is a foot or a pointer, and a heading may be."""
    last = _tables(page)[-1]
    titled = any(map(_is_named, page.items[:last]))
    for at, item in enumerate(page.items[last:], last):
        if isinstance(item, Heading) and item.title.names:
            item.doubtful = not item.title.announced
            if not item.rank or not titled:
                page.items[at] = item.line if not item.rank else _unnamed(item)


def _unnamed(heading: Heading) -> Heading:
    """It names the table above it or the next one, and nothing tells which."""
    heading.title = replace(heading.title, names=(), subject="general")
    return heading


def _drop_sentences(page: Page) -> None:
    """A long subheading with no table under it speaks about a series, and does not start one."""
    top = max((heading.rank for heading in page.headings()), default=0)
    for heading in _named(page.items):
        is_long = len(heading.title.words) > _MOST_OTHER_WORDS
        if is_long and heading.lines_to_table is None and outranks(top, heading.rank):
            heading.title = replace(heading.title, names=())


def _measure(page: Page) -> None:
    distance: int | None = None
    later: list[Heading] = []  # the named headings after the next table
    since: list[Heading] = []
    for item in reversed(page.items):
        if _is_table(item):
            distance, later, since = 0, [*since, *later][:10], []
            continue
        if isinstance(item, Heading):
            item.lines_to_table = distance
            if item.title.names and distance is not None:
                _compare(item, later)
                _trust_repeats(item, since)
                since.append(item)
        distance = None if distance is None else distance + 1


def _trust_repeats(heading: Heading, before_table: list[Heading]) -> None:
    """A name that heads some text and then the table has started its series, and is no running head."""
    for other in before_table:
        text_between = (heading.lines_to_table or 0) - (other.lines_to_table or 0) - 1
        if other.title.names == heading.title.names and text_between >= _LEAST_LINES_OF_AN_OPENING:
            heading.doubtful = other.doubtful = False


def _compare(heading: Heading, later: list[Heading]) -> None:
    for other in later:
        if other.title.names == heading.title.names:
            # A running head names the series that starts further down.
            heading.doubtful |= other.title.variant == heading.title.variant and other is later[0]
        elif not (outranks(other.rank, heading.rank) or outranks(heading.rank, other.rank)):
            heading.one_of_several = True
