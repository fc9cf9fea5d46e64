"""A title that names the make or the whole catalog, while a lesser heading names the series."""

from collections import defaultdict
from dataclasses import replace
from itertools import zip_longest

from clampcat.clean._outline.headings import outranks
from clampcat.clean._outline.pages import Heading, Page, Spot
from clampcat.clean._outline.section import family_of, is_numbered, keys_of

_LEAST_SERIES_OF_A_MAKE = 2
_LEAST_SHARE_OF_PAGES = 0.5  # that name a series; the others go on with one

Titled = list[tuple[Heading, list[Heading]]]  # a title on each of its pages, with the series named there


def drop_makes(pages: list[Page]) -> None:
    """Takes the names from such titles, which still tell the product."""
    by_names: dict[frozenset[str], Titled] = defaultdict(list)
    for page in pages:
        named = _named(page)
        top = max((each.rank for each in named), default=0)
        for title in (each for each in named if each.rank and not outranks(top, each.rank)):
            if page.number and (title.title.product is None or title.title.product.ours):
                series = [each for each in named if _may_be_series(each, title)]
                by_names[keys_of(title.title.names)].append((title, series))
    for titled in by_names.values():
        if _heads_several_series(titled) or _is_brand(*titled[0]):
            for title, _ in titled:
                title.title = replace(title.title, names=(), weak=False)


def _named(page: Page) -> list[Heading]:
    """The names that are set as headings, or stand directly over a table."""
    return [
        item
        for item, following in zip_longest(page.items, page.items[1:])
        if isinstance(item, Heading) and item.title.names and (item.rank or isinstance(following, Spot))
    ]


def _may_be_series(heading: Heading, title: Heading) -> bool:
    """Whether a lesser heading has a full name that is neither the title's nor a version of it."""
    own, names = heading.title, title.title.names
    if not outranks(title.rank, heading.rank) or own.weak or (own.product and own.product.fitted):
        return False
    numbered = tuple(keys_of(tuple(filter(is_numbered, names))))
    keys = keys_of(own.names)
    is_other = keys.isdisjoint(keys_of(names)) and not any(key.startswith(numbered) for key in keys)
    return is_other and all(len(key) > 1 and not key.isdigit() for key in keys)


def _heads_several_series(titled: Titled) -> bool:
    """Whether the same title stands over one series here and another there."""
    named = [frozenset(keys_of(each.title.names) for each in series) for _, series in titled if series]
    return len(set(named)) >= _LEAST_SERIES_OF_A_MAKE and len(named) >= _LEAST_SHARE_OF_PAGES * len(titled)


def _is_brand(title: Heading, series: list[Heading]) -> bool:
    """Whether our product's title has no number, and a heading that says nothing else has one."""
    names = title.title.names
    if title.title.product is None or any(map(is_numbered, names)):
        return False
    return any(
        is_numbered(name) and (not each.title.words or family_of(name) == family_of(names[0]))
        for each in series
        for name in each.title.names
    )
