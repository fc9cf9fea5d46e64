"""Puts together a title that is set in several lines: a make, a product, a name, a variant."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise, takewhile
from typing import TypeGuard

from clampcat.clean._outline.headings import is_under, outranks
from clampcat.clean._outline.names import Usage
from clampcat.clean._outline.pages import Heading, Item, Page, Spot
from clampcat.clean._outline.titles import REAL_WORD, Title, read_title
from clampcat.clean._series_names import find_series
from clampcat.extract import Text

_LONGEST_PART = 40  # characters of a line that completes a title
_SUBTITLE_LINES = 30
_LABEL_GAP = 1.2  # heights of the taller line


def join_titles(pages: list[Page], usage: Usage) -> None:
    for page in pages:
        _join_wrapped(page, usage)
        _join_numbers(page)
    _complete_names(pages)
    for page in pages:
        for at, item in enumerate(page.items):
            if isinstance(item, Heading) and item.title.names:
                _attach_labels(page, at, item)


def _join_wrapped(page: Page, usage: Usage) -> None:
    for at, (upper, lower) in enumerate(pairwise(page.items[:])):
        if not isinstance(upper, Heading) or isinstance(lower, Spot):
            continue
        line, known = (lower.line, lower.title) if isinstance(lower, Heading) else (lower, None)
        if (known and known.names and not known.weak) or len(line.text) > _LONGEST_PART:
            continue
        if is_under(line, upper.line) and (joined := _as_one(upper, line, usage)):
            rank = max(upper.rank, lower.rank if isinstance(lower, Heading) else 0)
            page.items[at + 1] = replace(upper, title=replace(joined, weak=False), line=line, rank=rank)
            page.items[at] = upper if upper.title.product and not upper.title.names else upper.line


def _as_one(upper: Heading, line: Text, usage: Usage) -> Title | None:
    """Reads "Alphalock®" over "Mini", "Shrink disc AB" over "12", or "Series" over "KLM"."""
    above = upper.line.text
    is_make = above.strip("®™ ").lower() in usage.makes
    if any(map(str.isdigit, above)) or not (is_make or upper.title.announced):
        return None
    if is_make or upper.title.names:
        goes_on = line.heading and (is_make or line.text.isdigit())
        title = read_title(f"{above} {line.text}", True, usage) if goes_on else None
    else:
        # A name such as AB 12 needs no such help, and was no title for a reason.
        title = None if find_series(line.text) else read_title(line.text, True, usage)
    return title if title and title.names and not title.words else None


def _join_numbers(page: Page) -> None:
    """A name's letters and its number may be set in two sizes or lines."""
    for heading in page.headings():
        names, own = heading.title.names, heading.line
        if not (len(names) == 1 and names[0].isalpha() and own.text.endswith(names[0]) and own.size):
            continue
        for at, item in enumerate(page.items):
            line = item.line if isinstance(item, Heading) else item
            if (
                isinstance(line, Text)
                and line.text.isdigit()
                and not outranks(own.size, line.size or 0)
                and _adjoins(own, line)
            ):
                heading.title = replace(heading.title, names=(f"{names[0]} {line.text}",), weak=False)
                page.items[at] = line
                break


def _adjoins(first: Text, second: Text) -> bool:
    if not (first.box and second.box and first.size):
        return False
    one, other = first.box, second.box
    gap = max(other[0] - one[2], one[0] - other[2], other[1] - one[3], one[1] - other[3])
    return gap <= first.size / 2


def _complete_names(pages: list[Page]) -> None:
    """ "GT" is short for "Alphalock GT" throughout, if one page has both."""
    longer: dict[str, set[str]] = defaultdict(set)
    for page in pages:
        names = {name for heading in page.headings() for name in heading.title.names}
        for name in names:
            if (tag := name.partition(" ")[2]) in names and tag.isalpha():
                longer[tag].add(name)
    full = {tag: min(names) for tag, names in longer.items() if len(names) == 1}
    for heading in (heading for page in pages if full for heading in page.headings()):
        heading.title = replace(
            heading.title, names=tuple(full.get(name, name) for name in heading.title.names)
        )


def _attach_labels(page: Page, at: int, heading: Heading) -> None:
    """Gives a named heading what the lines directly above and below it say of its product and variant."""
    heading.subtitle = (
        "" if heading.in_table else _subtitle(heading, page.items[at + 1 : at + _SUBTITLE_LINES])
    )
    for place, label, is_above in _by_position(page, heading) if heading.line.box else _by_order(page, at):
        own, other = heading.title.product, label.title.product
        if own and other and own.ours != other.ours:
            continue
        as_high = bool(label.rank) and not outranks(heading.rank, label.rank)
        if is_above or not (label.line.level and outranks(label.rank, heading.rank)):
            heading.title = _with(heading.title, label.title)
            heading.subtitle = heading.subtitle or label.line.text
            # A chapter's title above its first series is also that of the next ones.
            is_chapter = is_above and as_high and not label.title.variant
            page.items[place] = label if is_chapter else label.line


def _is_label(item: Item | None) -> TypeGuard[Heading]:
    if not isinstance(item, Heading) or item.title.names:
        return False
    return bool(item.title.product or item.title.kind or item.title.only_variant)


def _by_order(page: Page, at: int) -> list[tuple[int, Heading, bool]]:
    """The labels next to a title, each with its place and whether it stands above."""
    before, after, then = (
        page.items[k] if 0 <= k < len(page.items) else None for k in (at - 1, at + 1, at + 2)
    )
    found = []
    # A label between two names heads the second.
    if _is_label(after) and not (isinstance(then, Heading) and then.title.names):
        found.append((at + 1, after, False))
    if _is_label(before) and (before.title.product or not before.title.only_variant):
        found.append((at - 1, before, True))
    return found


def _by_position(page: Page, heading: Heading) -> list[tuple[int, Heading, bool]]:
    found = []
    for place, label in enumerate(page.items):
        own, box = heading.line.box, label.line.box if isinstance(label, Heading) else None
        if own and box and _is_label(label) and not (label.line.turned or heading.line.turned):
            gap = max(own[1] - box[3], box[1] - own[3]) / max(own[3] - own[1], box[3] - box[1], 1)
            if box[0] < own[2] and own[0] < box[2] and gap <= _LABEL_GAP:
                found.append((place, label, box[1] < own[1]))
    return found[::-1]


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


def _subtitle(heading: Heading, following: list[Item]) -> str:
    """Words that may tell it from a namesake: a variant before its table, or else the short line under it."""
    own = takewhile(
        lambda item: not (isinstance(item, Spot) or (isinstance(item, Heading) and item.title.names)),
        following,
    )
    variants = [item.line.text for item in own if isinstance(item, Heading) and item.title.only_variant]
    if variants:
        return variants[0] if len(variants) == 1 else ""
    line = following[0] if following else None
    if not isinstance(line, Text) or len(line.text) > _LONGEST_PART or any(map(str.isdigit, line.text)):
        return ""
    return line.text if REAL_WORD.search(line.text) and is_under(line, heading.line) else ""
