"""What points at pages from outside them: bookmarks, the contents page and the names of sheets."""

from collections import Counter
from dataclasses import replace

from clampcat._base.identity import name_key
from clampcat.clean._outline.headings import UNSIZED_RANK
from clampcat.clean._outline.names import Usage
from clampcat.clean._outline.pages import Heading, Item, Page
from clampcat.clean._outline.side_tables import Entry
from clampcat.clean._outline.titles import Title, read_title
from clampcat.extract import Text

# Above every heading that is printed.
_SHEET_RANK, _BOOKMARK_RANK, _DEPTH_STEP = 20_000.0, 10_000.0, 0.8
_LEAST_AGREEING_ENTRIES = 2


def add_signposts(pages: list[Page], contents: list[Entry], usage: Usage) -> None:
    """Confirms the headings that a signpost points to, and adds those that the pages do not print."""
    ranks = Counter(each.rank for page in pages for each in page.headings() if each.title.names and each.rank)
    series_rank = max(ranks, key=lambda rank: (ranks[rank], rank), default=UNSIZED_RANK)
    path: tuple[str, ...] = ()
    for page in pages:
        if page.sheet:
            title = read_title(page.sheet, True, usage) or Title(page.sheet)
            page.items.insert(0, _unprinted(title, page, _SHEET_RANK, "name of a sheet"))
        for item in page.items[:]:
            marked = (item.line if isinstance(item, Heading) else item).bookmarks
            for depth, text in enumerate(marked):
                if marked[: depth + 1] != path[: depth + 1] and (found := read_title(text, True, usage)):
                    rank = series_rank if found.names else _BOOKMARK_RANK * _DEPTH_STEP**depth
                    if found.names or _opens_chapter(found, marked[:depth], usage):
                        _point(page, item, _unprinted(found, page, rank, "bookmark"))
            path = marked or path
    for page, title in _listed(pages, contents, usage):
        _point(page, page.items[0], _unprinted(title, page, series_rank, "contents page"))


def _unprinted(title: Title, page: Page, rank: float, evidence: str) -> Heading:
    return Heading(title, Text(title.text, page.number, sheet=page.sheet), rank, evidence, printed=False)


def _opens_chapter(title: Title, parents: tuple[str, ...], usage: Usage) -> bool:
    """Not for a part of a series' description, nor for "Page 3" or a file's name."""
    in_series = any((parent := read_title(text, True, usage)) and parent.names for text in parents)
    numbered = any(map(str.isdigit, "".join(title.words)))
    return not in_series and title.subject != "data" and bool(title.product or not numbered)


def _point(page: Page, target: Item, signpost: Heading) -> None:
    keys = set(map(name_key, signpost.title.names))
    printed = [
        heading
        for heading in page.headings()
        if heading.printed
        and (keys & set(map(name_key, heading.title.names)) or heading.line.text == signpost.line.text)
    ]
    if not printed:
        # What the page prints goes first, so a series that only a signpost names must not cut a table.
        signpost.doubtful = True
        page.items.insert(next(at for at, item in enumerate(page.items) if item is target), signpost)
        return
    heading = max(printed, key=lambda each: each.rank)
    title, evidence = heading.title, f"{signpost.evidence}, {heading.evidence}"
    heading.title = replace(
        title, weak=title.weak and signpost.title.weak, product=title.product or signpost.title.product
    )
    heading.rank, heading.evidence = max(heading.rank, signpost.rank), evidence


def _listed(pages: list[Page], contents: list[Entry], usage: Usage) -> list[tuple[Page, Title]]:
    """The page of each entry. The printed numbers are off by as much as the titles that are found show."""
    entries = [(title, number) for text, number in contents if (title := read_title(text, True, usage))]
    printed = {title.names: number for title, number in entries if title.names}
    offsets = Counter(
        page.number - printed[names]
        for page in pages
        for names in {heading.title.names for heading in page.headings() if heading.rank}
        if page.number and names in printed
    ).most_common(2)
    if not offsets or offsets[0][1] < _LEAST_AGREEING_ENTRIES or offsets[0][1] in dict(offsets[1:]).values():
        return []
    by_number = {page.number: page for page in pages}
    return [
        (by_number[number + offsets[0][0]], title)
        for title, number in entries
        if number + offsets[0][0] in by_number and (title.names or title.product)
    ]
