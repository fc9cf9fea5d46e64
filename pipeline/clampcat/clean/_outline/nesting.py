"""Whether an open section goes on past a heading, and what a new section takes from the one that it is in."""

from clampcat.clean._outline.headings import outranks
from clampcat.clean._outline.pages import Heading, Page
from clampcat.clean._outline.products import Product
from clampcat.clean._outline.section import Section, keys_of


def full_names(heading: Heading, parent: Section) -> tuple[str, ...]:
    """The names of a heading in its place: under "ABC", "Series 22" is ABC 22 and "Type D" is ABC D."""
    names = heading.title.names
    if not len(names) == len(parent.names) == 1:
        return names
    is_letter = names[0].isalpha() and len(names[0]) == 1 < len(parent.names[0])
    if not (is_letter or (names[0].isdigit() and parent.names[0].isalpha())):
        return names
    # A type that has a table of its own, or a title of the same sort, is only the series before.
    is_heading_only = parent.holds_series or not parent.has_table
    is_inside = outranks(parent.rank, heading.rank) or not heading.title.product
    return (f"{parent.names[0]} {names[0]}",) if is_heading_only and is_inside else names


def holds_series(section: Section, heading: Heading) -> bool:
    """Whether the series that a heading names lies inside an open section."""
    if not section.headings:
        return True
    if outranks(heading.rank, section.rank):
        return False
    if section.names:
        return _holds_relative(section, heading)
    own, product = section.heading.title.product, heading.title.product
    # Converters give a chapter and its series the same level.
    is_chapter = own is not None and (product is None or product.is_like(own))
    return section.owner is None and (is_chapter or outranks(section.rank, heading.rank))


def _holds_relative(section: Section, heading: Heading) -> bool:
    new, own = keys_of(heading.title.names), keys_of(section.names)
    if new < own or full_names(heading, section) != heading.title.names:
        return True
    is_cover = not section.has_table or section.is_foreign
    return outranks(section.rank, heading.rank) and (is_cover or new == own)


def goes_on_past(section: Section, heading: Heading, page: Page) -> bool:
    """Whether a section outlasts a heading without a name."""
    if outranks(section.rank, heading.rank):
        return True
    if not heading.printed:
        return False
    if heading.line.level and outranks(heading.rank, section.rank):
        return _is_misranked(heading, section, page)
    return _series_goes_on(section, heading, page) if section.names else _chapter_goes_on(section, heading)


def _is_misranked(heading: Heading, section: Section, page: Page) -> bool:
    """Converters guess levels. "Please note" before a series' table is its own, unless another's waits."""
    above = section.parent.owner if section.parent else None
    is_only_series = bool(section.names) and (above is None or above.has_table)
    is_part = heading.title.subject in ("data", "topic")
    return is_only_series and is_part and section.standing.is_fresh(page)


def _chapter_goes_on(section: Section, heading: Heading) -> bool:
    """Where all headings have one level, a chapter lasts until the next product."""
    title = heading.title
    is_chapter = section.says_product and section.owner is None
    is_flat = bool(heading.line.level) or title.subject == "data"
    return is_chapter and is_flat and not title.product and title.subject != "general"


def _series_goes_on(section: Section, heading: Heading, page: Page) -> bool:
    title, standing = heading.title, section.standing
    if standing.is_fresh(page) and page.number:
        return True  # a slogan may be larger than the name
    if title.subject == "general" or (title.product and _starts_chapter(heading, section, page)):
        return False
    if not heading.rank:
        return False
    return title.subject == "data" or page in (standing.page, standing.table_page)


def _starts_chapter(heading: Heading, section: Section, page: Page) -> bool:
    """Whether a heading about a product is more than a subheading such as "Mounting the shrink disc"."""
    title = heading.title
    assert title.product
    fresh = section.standing.is_fresh(page)
    if not title.product.ours:
        return not (fresh and title.subject == "topic")
    if section.is_foreign:
        return True
    is_same_kind = section.product is None or title.product.is_like(section.product)
    return not (title.words or (fresh and is_same_kind))


def inherited(
    heading: Heading, names: tuple[str, ...], parent: Section, page: Page
) -> tuple[Product | None, str | None]:
    """The product and kind of a new section. A page's running head is nearer than a chapter far above."""
    title = heading.title
    above = tuple(keys_of(parent.owner.names)) if parent.owner else ()
    in_series = bool(above) and all(key.startswith(above) for key in keys_of(names))
    if title.product:
        # A subheading that mentions a kind does not change its series'.
        return title.product, parent.kind if in_series and title.product.ours and not names else title.kind
    if page.product and not in_series:
        return page.product, title.kind or page.product.kind
    is_nested = in_series or outranks(parent.rank, heading.rank)
    return parent.product, title.kind or (parent.kind if is_nested else None)
