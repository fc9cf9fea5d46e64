"""Which lines of a page are headings, and how they rank over the whole document."""

from collections import Counter, defaultdict
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise, takewhile
from statistics import median_high
from typing import TypeGuard

from clampcat._vocabulary.phrases import PROSE
from clampcat.clean._outline.names import Usage
from clampcat.clean._outline.pages import Heading, Item, Page, Spot
from clampcat.clean._outline.titles import Title, read_title
from clampcat.clean._outline.words import is_order_example, unaccented
from clampcat.clean._series_names import split_series
from clampcat.extract import Text

# Ranks are points of type size. Headings without a size get these.
UNSIZED_RANK = 10.0
_TOP_LEVEL_RANK, _LEVEL_STEP = 100.0, 0.8
_BOLD_GAIN = 1.08
_SAME_RANK = 1.06  # OCR's sizes are no more exact
_LARGER_THAN_BODY = 1.15
_BODY_LINE_LENGTH = 40  # characters
_LONGEST_TITLE = 160
_LEAST_PAGES_OF_A_STYLE = 3
_SUBTITLE_GAP = 2.0  # line heights
_SUBTITLE_LINES = 30
_EXAMPLE_LINES = 2


def outranks(one: float, other: float) -> bool:
    return one > _SAME_RANK * other


def find_headings(pages: list[Page], bands: set[int], usage: Usage) -> None:
    """Puts a `Heading` in place of each line that reads as a title."""
    body = _body_size(pages)
    read = lru_cache(maxsize=1 << 14)(lambda text, heading: read_title(text, heading, usage))
    for page in pages:
        examples = _example_lines(page)
        page.examples = tuple(
            dict.fromkeys(name for line in examples for name in split_series(line.text)[1][:1])
        )
        marked = {id(line) for line in page.lines() if line.bookmarks and line.bookmarks[-1] == line.text}
        for at, line in enumerate(page.items):
            if isinstance(line, Text) and len(line.text) <= _LONGEST_TITLE and line not in examples:
                rank = _rank(line, body, id(line) in marked)
                if (title := read(line.text, rank > 0)) and (rank or not _ends_sentence(page, at)):
                    in_table = id(line) in bands
                    evidence = _evidence(line, rank, in_table)
                    page.items[at] = Heading(title, line, rank, evidence, in_table=in_table)
        _join_wrapped(page, usage)
    _level_page_titles(pages)


def _ends_sentence(page: Page, at: int) -> bool:
    """In a narrow column a name may stand on a line by itself: "interchangeable with / AB 12"."""
    before = page.items[at - 1] if at else None
    return isinstance(before, Text) and bool(PROSE["dangling"].search(before.text[-24:].rstrip(":")))


def _body_size(pages: list[Page]) -> float | None:
    lines = (line for page in pages for line in page.lines() if len(line.text) >= _BODY_LINE_LENGTH)
    sizes = Counter(line.size for line in lines if line.size)
    return sizes.most_common(1)[0][0] if sizes else None


def _rank(line: Text, body: float | None, bookmarked: bool) -> float:
    large = line.size and body and line.size > _LARGER_THAN_BODY * body
    if not (line.heading or large or bookmarked):
        return 0
    if line.size:
        return line.size * (_BOLD_GAIN if line.bold else 1)
    return _TOP_LEVEL_RANK * _LEVEL_STEP ** (line.level - 1) if line.level else UNSIZED_RANK


def _evidence(line: Text, rank: float, in_table: bool) -> str:
    if in_table:
        return "band in a table"
    if line.turned:
        return "side tab"
    if line.level:
        return f"heading of level {line.level}"
    return "line of text" if not rank else f"heading in {line.size:g} pt" if line.size else "heading"


def _example_lines(page: Page) -> list[Text]:
    """The lines of order examples. The example may follow its label, but never as a heading."""
    lines = page.lines()
    found = []
    for at, line in enumerate(lines):
        if len(line.text) <= _LONGEST_TITLE and is_order_example(unaccented(line.text)):
            found.append(line)
            following = [] if split_series(line.text)[1] else lines[at + 1 : at + 1 + _EXAMPLE_LINES]
            found += [each for each in following if _goes_on(line, each) and split_series(each.text)[1]][:1]
    return found


def _goes_on(label: Text, line: Text) -> bool:
    return not (line.level or (line.size or 0) > (label.size or 0)) and _is_under(
        line, label, 2 * _SUBTITLE_GAP
    )


def _is_under(lower: Text, upper: Text, gap: float = _SUBTITLE_GAP) -> bool:
    if not (lower.box and upper.box) or upper.turned:
        return True
    return abs(lower.box[1] - upper.box[3]) <= gap * (upper.box[3] - upper.box[1])


def _join_wrapped(page: Page, usage: Usage) -> None:
    """Reads "Series" over "KLAA", or "Shrink disc AB" over "12", as one title."""
    for at, (upper, lower) in enumerate(pairwise(page.items[:])):
        if (
            not isinstance(upper, Heading)
            or isinstance(lower, Spot)
            or any(map(str.isdigit, upper.line.text))
        ):
            continue
        line = lower.line if isinstance(lower, Heading) else lower
        known = lower.title if isinstance(lower, Heading) else None
        if (known and known.names and not known.weak) or not upper.title.announced:
            continue
        is_number = line.text.isdigit() and line.heading and bool(upper.title.names)
        code = read_title(line.text, True, usage) if len(line.text) < 30 and not upper.title.names else None
        if _is_under(line, upper.line) and (is_number or (code and code.names and not code.words)):
            joined = read_title(f"{upper.line.text} {line.text}", True, usage) if is_number else code
            if joined:
                rank = max(upper.rank, lower.rank if isinstance(lower, Heading) else 0)
                page.items[at + 1] = replace(upper, title=replace(joined, weak=False), line=line, rank=rank)
                page.items[at] = upper.line if is_number else upper


def _level_page_titles(pages: list[Page]) -> None:
    """A long title is set smaller than the others, but stands in the same place."""
    by_place: dict[int, list[Heading]] = defaultdict(list)
    for page in pages:
        top = max(page.headings(), key=lambda heading: heading.rank, default=None)
        if top and top.line.size and top.line.box and top.rank:
            by_place[round(top.line.box[1])].append(top)
    for headings in by_place.values():
        if len(headings) >= _LEAST_PAGES_OF_A_STYLE:
            usual = median_high(heading.rank for heading in headings)
            for heading in headings:
                heading.rank = max(heading.rank, usual)


def attach_labels(page: Page) -> None:
    """Gives each named heading what the lines directly above and below it say of its product and variant."""
    items: list[Item | None] = [None, *page.items, None, None]
    for at, heading in enumerate(page.items):
        if not (isinstance(heading, Heading) and heading.title.names and heading is items[at + 1]):
            continue
        before, after, then = items[at], items[at + 2], items[at + 3]
        heading.subtitle = _subtitle(heading, page.items[at + 1 : at + _SUBTITLE_LINES])
        # A label between two names heads the second.
        heads_next = isinstance(then, Heading) and then.title.names
        if (
            _is_label(after)
            and not heads_next
            and _belongs(after, heading, _is_under(after.line, heading.line))
        ):
            heading.title, heading.subtitle = _with(heading.title, after.title), after.line.text
            page.items[at + 1] = items[at + 2] = after.line
        if _is_label(before) and not before.title.only_variant and _is_under(heading.line, before.line):
            heading.title = _with(heading.title, before.title)
            if outranks(heading.rank, before.rank) or not before.rank:
                page.items[at - 1] = before.line


def _subtitle(heading: Heading, following: list[Item]) -> str:
    """Words that may tell it from a namesake: a variant before its table, or else the short line under it."""
    own = takewhile(
        lambda item: isinstance(item, Text) or (isinstance(item, Heading) and not item.title.names), following
    )
    variants = [item.line.text for item in own if isinstance(item, Heading) and item.title.only_variant]
    if variants:
        return variants[0] if len(variants) == 1 else ""
    line = following[0] if following else None
    if not isinstance(line, Text) or len(line.text) >= _BODY_LINE_LENGTH or any(map(str.isdigit, line.text)):
        return ""
    return line.text if _is_under(line, heading.line) else ""


def _is_label(item: Item | None) -> TypeGuard[Heading]:
    if not isinstance(item, Heading) or item.title.names:
        return False
    return bool(item.title.product or item.title.kind or item.title.only_variant)


def _belongs(label: Heading, heading: Heading, near: bool) -> bool:
    own, other = heading.title.product, label.title.product
    opposed = own and other and own.ours != other.ours
    return near and not opposed and not (label.line.level and outranks(label.rank, heading.rank))


def _with(title: Title, label: Title) -> Title:
    varied = label.variant is not None and title.variant is None and not label.words
    return replace(
        title,
        product=title.product or label.product,
        kind=title.kind or label.kind,
        variant=label.variant if varied else title.variant,
        binding=label.binding if varied else title.binding,
        announced=title.announced or label.announced,
    )
