"""Running heads, feet and side tabs: what recurs in one place. They head nothing, but may name a product."""

import re
from collections import Counter, defaultdict
from dataclasses import replace

from clampcat.clean._outline.headings import outranks
from clampcat.clean._outline.pages import Heading, Page, Spot
from clampcat.clean._outline.products import Product
from clampcat.clean._outline.section import keys_of

_LEAST_PAGES = 3
_LEAST_RECURRENCES = 5
_PLACE_STEP_PT = 6
_EDGE_LINES = 2  # without positions, so many lines at the top and foot of a page may be furniture
_PAGE_NUMBER = re.compile(r"^\d{1,4}\b|\b\d{1,4}$")

Found = list[tuple[int, Heading]]  # with the index of its page


def remove_furniture(pages: list[Page]) -> None:
    """Turns furniture back into plain lines, and notes on each page the product that it names."""
    furniture: Found = []
    for group in _recurring(pages).values():
        if _is_paginated(group) or _runs_over_sections(group, pages):
            furniture += group
            _note_product(group, pages)
    furniture += [(index, tab) for index, page in enumerate(pages) for tab in _idle_tabs(page)]
    if len(pages) == 1 and pages[0].number is None:
        counts = Counter(heading.line.text for heading in pages[0].headings())
        for heading in pages[0].headings():
            heading.recurs = counts[heading.line.text] >= _LEAST_RECURRENCES
    removed = {heading for _, heading in furniture}
    for page in pages:
        page.items = [
            item.line if isinstance(item, Heading) and item in removed else item for item in page.items
        ]


def _idle_tabs(page: Page) -> list[Heading]:
    """A side tab titles only a page that has no other title. It may lag behind, or list all chapters."""
    tabs = [heading for heading in page.headings() if heading.line.turned]
    upright = [each.rank for each in page.headings() if each.title.names and each.rank and each not in tabs]
    least = _register_rank(tabs, page)
    idle = [tab for tab in tabs if tab.rank <= least or (upright and not outranks(tab.rank, max(upright)))]
    products = [tab.title.product for tab in idle if tab.title.product]
    if products and all(product.is_like(products[0]) for product in products):
        page.product = page.product or Product(products[0].ours, products[0].said)
    return idle


def _register_rank(tabs: list[Heading], page: Page) -> float:
    """The rank of the tabs, where they name more series than the page has tables; else below any."""
    named = [tab for tab in tabs if tab.title.names]
    tables = sum(isinstance(item, Spot) for item in page.items)
    return min(tab.rank for tab in named) if len({tab.title.names for tab in named}) > max(1, tables) else -1


def _is_first(heading: Heading, page: Page) -> bool:
    return bool(heading.rank) and not any(outranks(other.rank, heading.rank) for other in page.headings())


def _recurring(pages: list[Page]) -> dict[tuple[str, int | None], Found]:
    groups: dict[tuple[str, int | None], Found] = defaultdict(list)
    for index, page in enumerate(pages if len(pages) > 1 else ()):
        edges = [*page.items[:_EDGE_LINES], *page.items[-_EDGE_LINES:]]
        for heading in page.headings():
            box, text = heading.line.box, heading.line.text
            if not heading.in_table and (box or any(heading is item for item in edges)):
                place = round(box[1] / _PLACE_STEP_PT) if box else None
                groups[text, place].append((index, heading))
                if (bare := _PAGE_NUMBER.sub("", text).strip()) != text:
                    groups[f"{bare} #", place].append((index, heading))
    return groups


def _is_paginated(group: Found) -> bool:
    """Whether the number in each line is its page's, as in "124 Locking assemblies"."""
    numbers = [(index, _PAGE_NUMBER.search(heading.line.text)) for index, heading in group]
    offsets = {int(match[0]) - index for index, match in numbers if match}
    coded = any(not name[0].isdigit() for _, heading in group for name in heading.title.names)
    return len({index for index, _ in group}) >= _LEAST_PAGES and len(offsets) == 1 and not coded


def _runs_over_sections(group: Found, pages: list[Page]) -> bool:
    """Whether the same line stands on the pages of several other series."""
    first = group[0][1]
    if len({heading.line.text for _, heading in group}) > 1 or first.title.only_variant:
        return False
    own = keys_of(first.title.names)
    others = {
        keys_of(heading.title.names)
        for index, running in group
        for heading in pages[index].headings()
        if heading.title.names
        and not (own and (heading.title.weak or outranks(running.rank, heading.rank)))
        and own.isdisjoint(keys_of(heading.title.names))
    }
    pages_shown = len({index for index, _ in group})
    says = own or first.title.product or first.title.subject == "unknown"
    return bool(says) and pages_shown >= (_LEAST_PAGES if own else 2) and len(others) >= 2


def _note_product(group: Found, pages: list[Page]) -> None:
    """A running head that also stands over the opposite product is the catalog's, not the chapter's."""
    product = group[0][1].title.product
    opposed = product and any(
        heading.title.product
        and heading.title.product.ours != product.ours
        and _is_first(heading, pages[index])
        for index, _ in group
        for heading in pages[index].headings()
    )
    for index, heading in group if product and not opposed else ():
        page = pages[index]
        if _is_at_edge(heading, page) and heading.title.product:
            # On every page, it is the catalog's title, which also covers parts of other kinds.
            kind = heading.title.product.kind if len(group) < len(pages) - 1 else None
            page.product = page.product or replace(heading.title.product, kind=kind)


def _is_at_edge(heading: Heading, page: Page) -> bool:
    """Whether nothing, or little, stands between it and the top or the foot of the page."""
    box = heading.line.box
    if box is None or heading.line.turned or _is_first(heading, page):
        return True
    boxes = [item.line.box if isinstance(item, Heading) else item.box for item in page.items]
    tops = [other[1] for other in boxes if other]
    return min(sum(top < box[1] for top in tops), sum(top > box[1] for top in tops)) <= _EDGE_LINES
