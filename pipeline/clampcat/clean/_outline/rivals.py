"""A second name in the section of a series: the next series, one more beside it, or only a mention."""

from typing import Literal

from clampcat.clean._outline.headings import outranks
from clampcat.clean._outline.nesting import full_names
from clampcat.clean._outline.pages import Heading, Page
from clampcat.clean._outline.section import FAMILY_LETTERS, Section, family_of, keys_of

_MOST_LINES_UNDER_HEADING = 40
_STACKED_PITCH = 2.2  # line heights; the title above may have two lines

Verdict = Literal["opens", "joins", "aside"]


def verdict_on(heading: Heading, section: Section, page: Page, families: set[str]) -> Verdict:
    """What a heading does that names other series than `section`. `families` have had a table."""
    first = section.standing.title
    lines_between = (heading.line.line or 0) - (first.line.line or 0)
    fresh = section.standing.is_fresh(page) and lines_between <= _MOST_LINES_UNDER_HEADING
    if _gives_way(section, heading):
        return "opens"
    if not heading.printed:
        return "aside" if section.standing.page is page else "opens"
    if heading.title.weak and not first.title.weak:
        return "opens" if _weak_name_counts(heading, first, fresh) else "aside"
    if fresh and _completes_title(heading, section, page):
        return "opens"
    if outranks(first.rank, heading.rank):
        return _under_fresh(heading, section, page) if fresh else _under_used(heading, section, page)
    if not fresh or outranks(heading.rank, first.rank):
        return "opens"
    return _as_prominent(heading, section, page, families)


def _gives_way(section: Section, heading: Heading) -> bool:
    """A name that is not printed, not ours or not sure does; and any to one of its own or its number."""
    first, title = section.standing.title, heading.title
    if not first.printed or section.is_foreign or (first.title.weak and not title.weak):
        return True
    narrows = keys_of(title.names) <= keys_of(section.names)
    completes = title.announced and title.names[0].isdigit() and full_names(heading, section) != title.names
    return completes or (narrows and (not title.words or keys_of(title.names) == keys_of(section.names)))


def _completes_title(heading: Heading, section: Section, page: Page) -> bool:
    """Whether it is "Type D" or "AB 12 L" under "AB 12". Several on a page are the labels of drawings."""
    named = {keys_of(each.title.names) for each in page.headings() if each.title.names and each.rank}
    if named - {keys_of(section.names)} != {keys_of(heading.title.names)}:
        return False
    is_longer = _extends(heading, section) and not heading.title.words
    return is_longer or full_names(heading, section) != heading.title.names


def _extends(heading: Heading, section: Section) -> bool:
    return all(key.startswith(tuple(keys_of(section.names))) for key in keys_of(heading.title.names))


def _weak_name_counts(heading: Heading, first: Heading, fresh: bool) -> bool:
    """A heading that only looks like a name never cuts in between a title and its table."""
    if outranks(first.rank, heading.rank):
        return not fresh and heading.heads_table and not heading.title.words
    return not fresh or bool(heading.line.level)


def _under_fresh(heading: Heading, section: Section, page: Page) -> Verdict:
    """Between a title and its table, captions and cross-references never beat the title."""
    if heading.line.level or (heading.heads_table and (heading.one_of_several or _extends(heading, section))):
        return "opens"
    # Converted text loses the markup of some headings, so either line may be the title.
    rivals = heading.in_table or (heading.title.announced and page.number is None)
    return "joins" if rivals and _is_relative(heading, section) else "aside"


def _under_used(heading: Heading, section: Section, page: Page) -> Verdict:
    """After a series' table or page, a lesser line starts the next series if it says nothing else."""
    if heading.line.level or heading.heads_table:
        return "opens"
    signs = (
        heading.rank > 0,
        section.standing.page is not page or page.number is None,
        heading.lines_to_table is not None,
    )
    starts = sum(signs) > 1 or (heading.rank > 0 and _is_relative(heading, section))
    return "opens" if starts and (heading.title.announced or not heading.title.words) else "aside"


def _as_prominent(heading: Heading, section: Section, page: Page, families: set[str]) -> Verdict:
    is_known = _is_relative(heading, section) or family_of(heading.title.names[0]) in families
    if section.standing.title.title.announced and not (heading.title.announced or is_known):
        return "aside"  # a label in a drawing
    if heading.heads_table and heading.title.subject == "data":
        return "opens"  # "AB 12 dimensions" is the table's own caption
    return "joins" if _are_peers(section.headings[-1], heading, page) else "opens"


def _is_relative(heading: Heading, section: Section) -> bool:
    one, other = family_of(heading.title.names[0]), family_of(section.names[0])
    return one[:FAMILY_LETTERS] == other[:FAMILY_LETTERS]


def _are_peers(first: Heading, second: Heading, page: Page) -> bool:
    """Whether two titles stand side by side, or one directly under the other."""
    one, other = first.line.box, second.line.box
    if first not in page.items:
        return False
    if one and other:
        return abs(one[1] - other[1]) < (_STACKED_PITCH if first.rank else 1) * (one[3] - one[1])
    return bool(first.rank) and page.items.index(second) - page.items.index(first) == 1
