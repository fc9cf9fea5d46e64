"""Which of the titles around a table is its own."""

from dataclasses import dataclass, replace

from clampcat._base.identity import name_key
from clampcat._vocabulary.phrases import TITLES
from clampcat.clean._ratings.grid.title_lines import (
    Title,
    is_order_example,
    kind_named,
    other_words,
    read_title,
    variant_named,
)
from clampcat.clean._series_names import split_series
from clampcat.extract import Box, Table, Text

_CAPTION = TITLES.compile(r"(?-i:<caption>) ?\d")
_MOST_LINES_UNDER_HEADING = 40


@dataclass(frozen=True)
class Following:
    """The lines between a table and the next one."""

    lines: list[Text]
    next_page: int | None  # of the next table; None at the end


class Titles:
    """The titles seen since the last table that took one."""

    def __init__(self, vendor: str | None) -> None:
        self._vendor = vendor
        self._seen: list[Title] = []
        self._previous: Text | None = None
        self._examples: list[Text] = []
        self._variants: dict[str, str | None] = {}
        self._last_page: int | None = None
        self._last_series: list[str | None] = []
        self._taken: Text | None = None  # a title that has served the table above it

    def see(self, line: Text) -> None:
        if line is self._taken:
            return
        if title := self._wrapped(line) or read_title(line, self._vendor) or self._variant_of_last(line):
            self._seen = [*self._seen[-20:], title]
        elif is_order_example(line.text):
            self._examples = [*self._examples[-5:], line]
        self._previous = line

    def _wrapped(self, line: Text) -> Title | None:
        """A name whose letters end one line and whose number stands on the next."""
        before, left = self._previous, other_words(line.text) if len(line.text) < 30 else []
        if before is None or before.page != line.page or len(left) != 1 or not left[0][0].isdigit():
            return None
        if any(map(str.isdigit, before.text)) or not (line.heading or left != [line.text]):
            return None
        joined = replace(before, text=f"{before.text} {left[0]}", heading=before.heading or line.heading)
        title = read_title(joined, self._vendor)
        return title if title and not title.names[0][0].isdigit() else None

    def _variant_of_last(self, line: Text) -> Title | None:
        names = tuple(name for name in self._last_series if name)
        variant = variant_named(line) if names and not self._seen else None
        return Title(names, None, line, announced=True, variant=variant) if variant else None

    def above(self, table: Table, box: Box | None) -> Title | None:
        candidates = [title for title in self._seen if self._may_head(title, table)]
        candidates = [title for title in candidates if not title.weak] or candidates
        over = [title for title in candidates if not _beside(title.text, table, box)]
        best = None
        for title in over or candidates:
            if best is None or not _is_aside(title, best):
                best = title
            elif title.announced and table.page is None:
                # Converted text loses the markup of some headings, so either line may be the title.
                best = replace(best, names=best.names + title.names)
        if best is None and table.sheet and (names := split_series(table.sheet)[1]):
            return Title(names, kind_named(table.sheet), Text(table.sheet), announced=False)
        return best and self._told_apart(best)

    def _told_apart(self, title: Title) -> Title:
        """A stainless version of a series that came before is a series of its own."""
        first = self._variants.setdefault(name_key(title.names[0]), title.variant)
        if not title.variant or title.variant == first:
            return title
        return replace(title, names=tuple(f"{name} {title.variant}" for name in title.names))

    def after(self, table: Table, following: Following) -> list[Title]:
        lines = (line for line in following.lines if line.page == table.page and table.page)
        return [title for line in lines if (title := read_title(line, self._vendor)) and not title.weak]

    def elsewhere(self, table: Table, following: Following) -> Title | None:
        """The one series that the page names in a side bar, under the table or in an order example."""
        later = self.after(table, following)
        if following.next_page == table.page:
            later = [title for title in later if _belongs_above(title.text, table)]
        lines = [*self._examples, *(following.lines if following.next_page != table.page else ())]
        ordered = [
            Title(names, None, line, announced=False)
            for line in lines
            if line.page == table.page and table.page and is_order_example(line.text)
            if (names := split_series(line.text)[1][:1])
        ]
        if len({name_key(name) for title in later + ordered for name in title.names}) != 1:
            return None
        title = (later + ordered)[0]
        # A heading under the table may be that of the next page's table, unless that has its own.
        next_titled = any(read_title(line) for line in following.lines if line.page == following.next_page)
        heads_next = title.text.heading and following.next_page and not next_titled
        return None if heads_next and not (ordered or _belongs_above(title.text, table)) else title

    def take(self, title: Title) -> None:
        self._taken = title.text

    def use_up(self, table: Table, box: Box | None, series: list[str | None]) -> None:
        """A title serves one table. Only that of a neighbour to the right is kept."""
        self._seen = [title for title in self._seen if _beside(title.text, table, box)]
        self._examples = []
        self._last_page, self._last_series = table.page, series

    def _may_head(self, title: Title, table: Table) -> bool:
        if title.text.sheet != table.sheet:
            return False
        if title.text.page == table.page or title.text.page is None or table.page is None:
            return True
        # What follows the table of an earlier page may be that page's footer, or that table's own title.
        theirs = not title.text.heading or any(
            name is None or name_key(name) == name_key(title.names[0]) for name in self._last_series
        )
        return not (theirs and title.text.page == self._last_page) and table.page - title.text.page <= 2


def _beside(line: Text, table: Table, box: Box | None) -> bool:
    return bool(line.box and box and line.page == table.page and line.box[0] >= box[2])


def _belongs_above(line: Text, table: Table) -> bool:
    """Whether a line that follows a table stands beside it, or is a caption close under it."""
    own, box = line.box, table.box
    if not (own and box):
        return False
    caption = _CAPTION.match(line.text) and own[1] - box[3] < 2 * (own[3] - own[1])
    return bool(caption) or own[1] < box[3] or own[0] >= box[2] or own[2] <= box[0]


def _is_aside(title: Title, earlier: Title) -> bool:
    """Small print under a heading points elsewhere, and a bare code with other letters labels a drawing."""
    lines = (title.text.line or 0) - (earlier.text.line or 0)
    if title.text.page != earlier.text.page or lines > _MOST_LINES_UNDER_HEADING:
        return False
    name, before = name_key(title.names[0]), name_key(earlier.names[0])
    if name.startswith(before) or len(earlier.names) > 1:
        return False
    small_print = earlier.text.heading and not title.text.heading
    return small_print or (earlier.announced and not title.announced and name[:2] != before[:2])
