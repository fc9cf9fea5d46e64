"""A second name in the section of a series: the next series, one more beside it, or only a mention."""

import re
from dataclasses import dataclass
from typing import Literal

from clampcat._base.identity import name_key
from clampcat.clean._outline.headings import outranks
from clampcat.clean._outline.pages import Heading, Page
from clampcat.clean._outline.section import Section

_MOST_LINES_TO_TABLE = 2
_MOST_LINES_UNDER_HEADING = 40
_STACKED_PITCH = 2.2  # line heights; a title above may have two lines
_LETTERS = re.compile(r"\D*")

Verdict = Literal["opens", "joins", "aside"]


@dataclass
class Standing:
    """Where a series was last named, and where it has had a table since."""

    title: Heading
    page: Page
    table_page: Page | None = None

    def is_fresh(self, page: Page) -> bool:
        return self.page is page and self.table_page is None


def keys_of(names: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(name_key, names))


def family_of(name: str) -> str:
    """The letters that a name starts with."""
    letters = _LETTERS.match(name)
    return letters[0].strip(" -").casefold() if letters else ""


def heads_table(heading: Heading) -> bool:
    return heading.lines_to_table is not None and heading.lines_to_table <= _MOST_LINES_TO_TABLE


def verdict_on(
    heading: Heading, section: Section, standing: Standing, page: Page, families: set[str]
) -> Verdict:
    """What a heading does that names other series than `section`, whose title is that of `standing`.

    `families` are the letters of the series that have had a table.
    """
    title, first = heading.title, standing.title
    fresh = standing.is_fresh(page) and _lines_between(first, heading) <= _MOST_LINES_UNDER_HEADING
    is_foreign = section.product is not None and not section.product.ours
    if not first.printed or is_foreign or (first.title.weak and not title.weak):
        return "opens"
    if keys_of(title.names) <= keys_of(section.names) and not title.words:
        return "opens"
    if not heading.printed:
        return "aside" if standing.page is page else "opens"
    if title.weak and not first.title.weak and fresh and not heading.line.level:
        return "aside"
    if outranks(first.rank, heading.rank):
        return _under(heading, section, standing, page, fresh)
    if not fresh or outranks(heading.rank, first.rank):
        return "opens"
    is_known = _is_relative(heading, section) or family_of(title.names[0]) in families
    if first.title.announced and not title.announced and not is_known:
        return "aside"  # a label in a drawing
    is_number = title.names[0].isdigit() and section.names[0].isalpha()
    return "joins" if _are_peers(section.headings[-1], heading, page) and not is_number else "opens"


def _under(heading: Heading, section: Section, standing: Standing, page: Page, fresh: bool) -> Verdict:
    """For a less prominent line. Captions and cross-references never beat the heading."""
    title = heading.title
    if title.weak and not standing.title.title.weak:
        return "opens" if not fresh and heads_table(heading) and not title.words else "aside"
    if heading.line.level or keys_of(title.names) == keys_of(section.names):
        return "opens"
    if title.names[0].isdigit() and title.announced and section.names[0].isalpha():
        return "opens"
    if heads_table(heading) and (not fresh or heading.one_of_several or _extends(heading, section)):
        return "opens"
    if fresh:
        # Converted text loses the markup of some headings, so either line may be the title.
        rivals = heading.in_table or (title.announced and page.number is None)
        return "joins" if rivals and _is_relative(heading, section) else "aside"
    on_other_page = standing.page is not page or page.number is None
    follows = heading.lines_to_table is not None
    starts = (heading.rank > 0 and (on_other_page or follows or _is_relative(heading, section))) or (
        on_other_page and follows
    )
    return "opens" if starts and (title.announced or not title.words) else "aside"


def _extends(heading: Heading, section: Section) -> bool:
    return all(
        any(key.startswith(own) for own in keys_of(section.names)) for key in keys_of(heading.title.names)
    )


def _is_relative(heading: Heading, section: Section) -> bool:
    return family_of(heading.title.names[0])[:2] == family_of(section.names[0])[:2]


def _lines_between(first: Heading, second: Heading) -> int:
    return (second.line.line or 0) - (first.line.line or 0)


def _are_peers(first: Heading, second: Heading, page: Page) -> bool:
    """Whether two titles stand side by side, or one directly under the other."""
    one, other = first.line.box, second.line.box
    if one and other:
        return abs(one[1] - other[1]) < (_STACKED_PITCH if first.rank else 1) * (one[3] - one[1])
    return bool(first.rank) and page.items.index(second) - page.items.index(first) == 1
