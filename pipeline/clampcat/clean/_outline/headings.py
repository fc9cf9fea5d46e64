"""Which lines of a page are headings, and how they rank over the whole document."""

import re
from collections import Counter, defaultdict
from itertools import groupby
from statistics import median_high

from clampcat._vocabulary.phrases import PROSE
from clampcat.clean._outline.names import Usage
from clampcat.clean._outline.pages import Heading, Item, Page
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
_SIZE_OF_A_TITLE = 1.8  # of the body text
_THREE_DIGITS = re.compile(r"[1-9]\d\d")
_LEAST_NAMES_OF_A_LIST = 4
_LONGEST_TITLE = 160  # characters
_LEAST_PAGES_OF_A_STYLE = 3
_SUBTITLE_GAP = 2.0  # line heights
_EXAMPLE_LINES = 2


def outranks(one: float, other: float) -> bool:
    return one > _SAME_RANK * other


def find_headings(pages: list[Page], bands: set[int], usage: Usage) -> None:
    """Puts a `Heading` in place of each line that reads as a title."""
    body = _body_size(pages)
    for page in pages:
        examples = _example_lines(page)
        page.examples = tuple(
            dict.fromkeys(name for line in examples for name in split_series(line.text)[1][:1])
        )
        marked = {id(line) for line in page.lines() if line.bookmarks and line.bookmarks[-1] == line.text}
        for at, line in enumerate(page.items):
            if isinstance(line, Text) and len(line.text) <= _LONGEST_TITLE and line not in examples:
                rank = _rank(line, body, id(line) in marked)
                if (title := _read(line, rank, body, usage)) and (rank or not _ends_sentence(page, at)):
                    in_table = id(line) in bands
                    evidence = _evidence(line, rank, in_table)
                    page.items[at] = Heading(title, line, rank, evidence, in_table=in_table)
        _drop_lists(page)
    _level_page_titles(pages)


def _drop_lists(page: Page) -> None:
    """Many plain names in a row are a list, or the designations of a table's rows."""
    start = 0
    for is_name, group in groupby(page.items[:], _is_plain_name):
        items = list(group)
        if is_name and len(items) >= _LEAST_NAMES_OF_A_LIST:
            page.items[start : start + len(items)] = [
                each.line for each in items if isinstance(each, Heading)
            ]
        start += len(items)


def _is_plain_name(item: Item) -> bool:
    return isinstance(item, Heading) and bool(item.title.names) and not (item.rank or item.title.announced)


def _read(line: Text, rank: float, body: float | None, usage: Usage) -> Title | None:
    """Three digits are a page's number, unless they are set as a title."""
    is_title = line.level or (line.size and body and line.size >= _SIZE_OF_A_TITLE * body)
    if is_title and _THREE_DIGITS.fullmatch(line.text):
        return Title(line.text, (line.text,), weak=True)
    return read_title(line.text, rank > 0, usage)


def _ends_sentence(page: Page, at: int) -> bool:
    """In a narrow column a name may stand on a line by itself: "interchangeable with / AB 12"."""
    before = page.items[at - 1] if at else None
    return isinstance(before, Text) and bool(PROSE["dangling"].search(before.text[-24:].rstrip(":")))


def _body_size(pages: list[Page]) -> float | None:
    """The size that most letters have, without the headings where a page shows them."""
    sizes: Counter[float] = Counter()
    for line in (line for page in pages for line in page.lines()):
        if line.size and not line.heading:
            sizes[line.size] += len(line.text)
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
    return not (line.level or (line.size or 0) > (label.size or 0)) and is_under(
        line, label, 2 * _SUBTITLE_GAP
    )


def is_under(lower: Text, upper: Text, gap: float = _SUBTITLE_GAP) -> bool:
    if not (lower.box and upper.box) or upper.turned:
        return True
    return abs(lower.box[1] - upper.box[3]) <= gap * (upper.box[3] - upper.box[1])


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
