"""Nests the headings into sections. A section lasts until a heading ends it, over any number of pages."""

from dataclasses import dataclass

from clampcat.clean._outline.headings import outranks
from clampcat.clean._outline.pages import Heading, Page, Spot
from clampcat.clean._outline.rivals import Standing, family_of, heads_table, keys_of, verdict_on
from clampcat.clean._outline.section import Place, Section
from clampcat.extract import Text

_LEAST_SERIES_OF_AN_OVERVIEW = 3


@dataclass(frozen=True, slots=True, eq=False)
class Placed:
    """A line or a table with its section."""

    item: Text | Spot
    section: Section
    page: Page
    has_names: bool = False

    @property
    def titles(self) -> bool:
        """Whether the line names its section's series. A cover's name has turned out to be none."""
        return self.has_names and bool(self.section.names)


class Tree:
    def __init__(self, root: Section) -> None:
        self.root = self._current = root
        self.sections: list[Section] = []
        self.placed: list[Placed] = []
        self.places: dict[tuple[int, str | None], Place] = {}
        self._standings: dict[Section, Standing] = {}
        self._families: set[str] = set()
        self._page = Page(None, None)

    def add_page(self, page: Page) -> None:
        self._page, opened = page, len(self.sections)
        self._follow_running_head()
        for item in page.items:
            if isinstance(item, Heading):
                titles = self._add_heading(item)
                if item.printed:
                    self.placed.append(Placed(item.line, self._current, page, titles))
            else:
                self.placed.append(Placed(item, self._current, page))
                if isinstance(item, Spot):
                    self._add_spot(item)
            for section in self._current.lineage():
                section.last_page = page.number
        listed = [section for section in self.sections[opened:] if section.names]
        many = sum(len(section.names) for section in listed) >= _LEAST_SERIES_OF_AN_OVERVIEW
        if (
            many
            and sum(len(each.headings) for each in listed) > 1
            and not any(each.has_table for each in listed)
        ):
            for section in listed:
                section.listed = True
            self._current = next(
                each
                for each in self._current.lineage()
                if each not in self.sections[opened:] or not each.owner
            )

    def _follow_running_head(self) -> None:
        """A page under the running head of the opposite product is in another chapter."""
        product, own = self._page.product, self._current.product
        if product and own and own.ours != product.ours:
            self._current = self.root

    def _add_spot(self, spot: Spot) -> None:
        owner = self._current.owner
        standing = self._standings[owner] if owner else None
        here = bool(standing and standing.page is self._page)
        section = self._current
        if self._page.product and section is self.root:
            section = Section(self.root, product=self._page.product)
        place = Place(section, standing.title if standing else None, here, self._page.examples)
        self.places.setdefault((spot.number, spot.band), place)
        for section in self._current.lineage() if spot.of_figures else ():
            section.has_table = True
            self._families.update(map(family_of, section.names))
            if section in self._standings:
                self._standings[section].table_page = self._page

    def _add_heading(self, heading: Heading) -> bool:
        """Returns whether the heading names a series."""
        owner, title = self._current.owner, heading.title
        if title.only_variant and owner and (heads_table(heading) or self._starts_variant(heading, owner)):
            heading.doubtful |= not heads_table(heading)
            base = owner.parent.owner if owner.parent and owner.heading.title.only_variant else owner
            self._open(heading, base or owner, owner.names)
            return True
        if title.names and self._add_named(heading):
            return True
        if not title.names or (title.weak and heading.rank):
            self._add_unnamed(heading)
        return False

    def _starts_variant(self, heading: Heading, owner: Section) -> bool:
        """After the plain series' table, a heading does, and any line under the repeated title."""
        standing = self._standings[owner]
        is_subtitle = standing.is_fresh(self._page) and standing.title.subtitle == heading.line.text
        return owner.has_table and (heading.rank > 0 or is_subtitle)

    def _add_named(self, heading: Heading) -> bool:
        for section in (each for each in self._current.lineage() if each.names):
            if self._repeats(heading, section):
                # Its table may go on from that of a section inside it.
                heading.doubtful |= section is not self._current.owner
                self._current, self._standings[section] = section, Standing(heading, self._page)
                section.product = section.product or heading.title.product
                section.kind = section.kind or heading.title.kind
                return True
        owner = self._current.owner
        verdict = (
            verdict_on(heading, owner, self._standings[owner], self._page, self._families)
            if owner
            else "opens"
        )
        if owner and verdict == "joins":
            owner.headings.append(heading)
            owner.names = tuple(dict.fromkeys(owner.names + heading.title.names))
            self._current = owner
        elif verdict != "aside":
            parent = next(each for each in self._current.lineage() if self._may_hold(each, heading))
            self._open(heading, parent, _full_names(heading, parent))
        return verdict != "aside"

    def _repeats(self, heading: Heading, section: Section) -> bool:
        title, first = heading.title, section.heading.title
        if keys_of(title.names) != keys_of(section.names) or first.only_variant:
            return False
        same_variant = (title.variant or "").casefold() == (section.variant or "").casefold()
        if outranks(section.rank, heading.rank):
            return same_variant or title.variant is None
        if title.variant is None and section.variant and not section.has_table:
            # The plain series has had its table, so the next one is the variant's.
            return any(
                each.has_table and not each.variant and each.names == section.names for each in self.sections
            )
        return same_variant and (title.words == first.words or not section.has_table)

    def _may_hold(self, section: Section, heading: Heading) -> bool:
        if not section.headings:
            return True
        title, own = heading.title, section.heading.title
        if outranks(heading.rank, section.rank):
            return False
        if section.names:
            narrows = keys_of(title.names) < keys_of(section.names)
            completes = _full_names(heading, section) != title.names
            above = outranks(section.rank, heading.rank)
            is_cover = not section.has_table or (section.product and not section.product.ours)
            return (
                narrows
                or completes
                or (above and bool(is_cover or keys_of(title.names) == keys_of(section.names)))
            )
        if section.owner:
            return False
        # Converters give a chapter and its series the same level.
        is_chapter = bool(own.product and (not title.product or title.product.is_like(own.product)))
        return is_chapter or outranks(section.rank, heading.rank)

    def _add_unnamed(self, heading: Heading) -> None:
        title, owner = heading.title, self._current.owner
        if not heading.rank and not self._counts_as_label(heading):
            return
        parent = self._current
        while parent.parent and not outranks(parent.rank, heading.rank) and not self._keeps(parent, heading):
            parent = parent.parent
        if any(each.headings and each.heading.title.text == title.text for each in parent.lineage()):
            return
        section = self._open(heading, parent, ())
        inside = bool(owner and section.owner is owner)
        section.loose = not outranks(parent.rank, heading.rank) and title.subject in ("unknown", "general")
        if inside and owner and title.product and title.product.ours and not owner.product:
            owner.product = title.product

    def _counts_as_label(self, heading: Heading) -> bool:
        """A plain line does where it stands over a table, or where the titles are plain too."""
        says = heading.title.product or heading.title.is_general
        owner = self._current.owner
        if owner and not owner.has_table:
            return False
        return bool(says) and (
            heads_table(heading) or not (owner or self._current).headings or not (owner or self._current).rank
        )

    def _keeps(self, section: Section, heading: Heading) -> bool:
        """Whether a section goes on past a heading without a name that ranks as high as its own."""
        title = heading.title
        if not heading.printed or (heading.line.level and outranks(heading.rank, section.rank)):
            return False
        if not section.names:
            # Where all headings have one level, a chapter lasts until the next product.
            flat = heading.line.level or title.subject == "data"
            return bool(
                section.says_product
                and not section.owner
                and flat
                and not title.product
                and title.subject != "general"
            )
        standing = self._standings[section]
        if standing.is_fresh(self._page) and self._page.number:
            return True
        if title.product or title.subject == "general" or not heading.rank:
            same = title.product and section.product and title.product.is_like(section.product)
            return bool(same and title.subject in ("data", "topic") and title.words)
        return title.subject == "data" or self._page in (standing.page, standing.table_page)

    def _open(self, heading: Heading, parent: Section, names: tuple[str, ...]) -> Section:
        title = heading.title
        variant = title.variant if names else None
        section = Section(parent, [heading], names, variant, title.product, title.kind)
        if title.product is None:
            in_series = parent.owner is not None and not (
                names and keys_of(names).isdisjoint(keys_of(parent.series))
            )
            running = None if in_series else self._page.product
            section.product = running or parent.product
            nested = in_series or outranks(parent.rank, heading.rank)
            section.kind = title.kind or (running.kind if running else parent.kind if nested else None)
        elif not names and parent.owner and title.product.ours:
            section.kind = parent.kind
        if names:
            self._standings[section] = Standing(heading, self._page)
            for above in parent.lineage():
                above.holds_series = True
                if above.names and not above.has_table and _is_chapter(above, names):
                    above.names = ()
        self.sections.append(section)
        self._current = section
        return section


def _is_chapter(section: Section, names: tuple[str, ...]) -> bool:
    """Whether a title that seemed to name a series, such as a cover's, has another series under it."""
    own = keys_of(section.names)
    return not any(key.startswith(tuple(own)) for key in keys_of(names))


def _full_names(heading: Heading, parent: Section) -> tuple[str, ...]:
    """ "Series 22" under "Type ABC" is ABC 22."""
    names = heading.title.names
    if len(names) == len(parent.names) == 1 and names[0].isdigit() and parent.names[0].isalpha():
        return (f"{parent.names[0]} {names[0]}",)
    return names
