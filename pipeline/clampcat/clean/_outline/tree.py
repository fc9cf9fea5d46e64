"""Nests the headings into sections. A section lasts until a heading ends it, over any number of pages."""

from dataclasses import dataclass, replace

from clampcat.clean._outline.headings import outranks
from clampcat.clean._outline.nesting import full_names, goes_on_past, holds_series, inherited
from clampcat.clean._outline.pages import Heading, Page, Spot
from clampcat.clean._outline.rivals import verdict_on
from clampcat.clean._outline.section import Section, Standing, TablePlace, family_of, keys_of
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
        self.places: dict[tuple[int, str | None], TablePlace] = {}
        self._with_table: set[tuple[tuple[str, ...], str | None]] = set()  # names and variant
        self._families: set[str] = set()
        self._page = Page(None, None)

    def add_page(self, page: Page) -> None:
        self._page, opened = page, len(self.sections)
        own = self._current.product
        if page.product and own and own.ours != page.product.ours:
            self._current = self.root  # the running head is another chapter's
        for item in page.items:
            if isinstance(item, Spot):
                self._add_spot(item)
            elif isinstance(item, Text):
                self.placed.append(Placed(item, self._current, page))
            else:
                has_names = self._add_heading(item)
                self.placed += [Placed(item.line, self._current, page, has_names)] * item.printed
            for section in self._current.lineage():
                section.last_page = page.number
        self._end_overview(self.sections[opened:])

    def _end_overview(self, opened: list[Section]) -> None:
        """The series that a page only lists end with it."""
        named = [section for section in opened if section.names]
        titles, series = (sum(len(each.headings) for each in named), sum(len(each.names) for each in named))
        if (
            titles > 1
            and series >= _LEAST_SERIES_OF_AN_OVERVIEW
            and not any(each.has_table for each in named)
        ):
            for section in named:
                section.listed = True
            self._current = next(each for each in self._current.lineage() if each.owner not in named)

    def _add_spot(self, spot: Spot) -> None:
        section, owner = self._current, self._current.owner
        self.placed.append(Placed(spot, section, self._page))
        if self._page.product and section is self.root:
            section = Section(self.root, product=self._page.product)
        title, here = (owner.standing.title, owner.standing.page is self._page) if owner else (None, False)
        self.places.setdefault(
            (spot.number, spot.band), TablePlace(section, title, here, self._page.examples)
        )
        for each in self._current.lineage() if spot.of_figures else ():
            if owner and not each.has_table and _is_cover(each, owner):
                each.names = ()
            each.has_table = True
            if each.names:
                each.standing.table_page = self._page
                self._families.update(map(family_of, each.names))
                self._with_table.add((each.names, each.variant or None))

    def _add_heading(self, heading: Heading) -> bool:
        """Returns whether the heading names a series."""
        if self._names_a_fitting(heading):
            fitted = heading.title.names
            heading.title = replace(
                heading.title, names=(), product=None, kind=None, subject="topic", fitted=fitted
            )
        title = heading.title
        if (title.only_variant and self._add_variant(heading)) or (title.names and self._add_named(heading)):
            return True
        if (not title.names or title.weak) and (heading.rank or self._counts_as_label(heading)):
            self._add_unnamed(heading)
        return False

    def _names_a_fitting(self, heading: Heading) -> bool:
        """Whether it is a subtitle such as "with shrink disc" under another product's title."""
        product, above = heading.title.product, self._current
        is_fitting = product and product.ours and product.fitted
        if not (is_fitting and above.is_foreign and above.headings) or above.has_table:
            return False
        return above.heading.line.page == heading.line.page and not outranks(heading.rank, above.rank)

    def _add_variant(self, heading: Heading) -> bool:
        """It starts one directly over a table, or after the plain series' as a heading or a subtitle."""
        owner = self._current.owner
        if owner is None:
            return False
        standing = owner.standing
        is_subtitle = standing.is_fresh(self._page) and standing.title.subtitle == heading.line.text
        if not (heading.heads_table or (owner.has_table and (heading.rank or is_subtitle))):
            return False
        heading.doubtful |= not heading.heads_table
        base = owner.parent if owner.parent and owner.heading.title.only_variant else owner
        self._open(heading, base, owner.names)
        return True

    def _add_named(self, heading: Heading) -> bool:
        owner = self._current.owner
        if section := next((each for each in self._current.lineage() if self._repeats(heading, each)), None):
            heading.doubtful |= section is not owner  # its table may go on from that of a section inside
            self._current, section.named = section, Standing(heading, self._page)
            section.product, section.kind = (
                section.product or heading.title.product,
                section.kind or heading.title.kind,
            )
            return True
        verdict = verdict_on(heading, owner, self._page, self._families) if owner else "opens"
        if owner and verdict == "joins":
            owner.headings.append(heading)
            owner.names = tuple(dict.fromkeys(owner.names + heading.title.names))
            self._current = owner
        elif verdict == "opens":
            parent = next(each for each in self._current.lineage() if holds_series(each, heading))
            self._open(heading, parent, full_names(heading, parent))
        return verdict != "aside"

    def _repeats(self, heading: Heading, section: Section) -> bool:
        title = heading.title
        if keys_of(title.names) != keys_of(section.names) or section.heading.title.only_variant:
            return False
        if outranks(heading.rank, section.rank) and not section.has_table:
            return False  # the first was a breadcrumb or a running head
        same_variant = (title.variant or "").casefold() == (section.variant or "").casefold()
        if outranks(section.rank, heading.rank):
            return same_variant or title.variant is None
        if title.variant is None and section.variant and not section.has_table:
            return (section.names, None) in self._with_table  # so the next table is the variant's
        return same_variant and (title.words == section.heading.title.words or not section.has_table)

    def _counts_as_label(self, heading: Heading) -> bool:
        """A plain line does where it stands over a table, or where the titles are plain too."""
        owner = self._current.owner
        above = owner or self._current
        says = heading.title.product or heading.title.is_general
        stands_out = heading.heads_table or not (above.headings and above.rank)
        return bool(says) and stands_out and (owner is None or owner.has_table)

    def _add_unnamed(self, heading: Heading) -> None:
        title, own = heading.title, self._current.product
        if (
            heading.recurs
            and self._current.owner
            and title.product
            and own
            and title.product.ours == own.ours
        ):
            return
        parent = next(each for each in self._current.lineage() if goes_on_past(each, heading, self._page))
        if any(each.headings and each.heading.title.text == title.text for each in parent.lineage()):
            return
        section = self._open(heading, parent, ())
        section.loose = not outranks(parent.rank, heading.rank) and title.subject in ("unknown", "general")
        if section.owner and section.is_ours and not section.owner.product:
            section.owner.product = section.product

    def _open(self, heading: Heading, parent: Section, names: tuple[str, ...]) -> Section:
        section = Section(parent, [heading], names, heading.title.variant if names else None)
        section.product, section.kind = inherited(heading, names, parent, self._page)
        for above in parent.lineage() if names else ():
            above.holds_series = True
        section.named = Standing(heading, self._page) if names else None
        self.sections.append(section)
        self._current = section
        return section


def _is_cover(section: Section, owner: Section) -> bool:
    """Whether a title only seemed to name a series, as its first table is another's."""
    return not any(key.startswith(tuple(keys_of(section.names))) for key in keys_of(owner.names))
