"""Cuts the text of the outline into passages, and says which series each is about.

A passage starts at a title or a table. One that starts elsewhere has lost its title: it goes to the series
that follows only if that has no description of its own, and otherwise to nobody.
"""

from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import Literal

from clampcat._base.identity import name_key
from clampcat._vocabulary.phrases import PROSE
from clampcat.clean._outline.build import Outline
from clampcat.clean._outline.columns import Columns, in_columns
from clampcat.clean._outline.pages import Spot
from clampcat.clean._outline.section import Section
from clampcat.clean._outline.tree import Placed
from clampcat.clean._series_names import split_series
from clampcat.extract import Table, Text

_LABEL_WORDS = 6
_MOST_TITLES_IN_A_ROW = 8

Start = Literal["title", "table", "untitled_table", "page", "lost_title", "general"]


@dataclass(frozen=True)
class Filed:
    """What the passages need to know of a table that has been read."""

    series: dict[str | None, tuple[str, ...]]  # of its ratings, by the band above them; empty where unknown
    notes: list[Text] = field(default_factory=list)
    overview: list[tuple[tuple[str, ...], Text]] = field(default_factory=list)
    small: Table | None = None


@dataclass
class Passage:
    start: Start
    page: int | None
    series: tuple[str, ...] = ()  # none for general text
    lines: list[Text] = field(default_factory=list)
    titles: list[Text] = field(default_factory=list)  # with the label above them
    tables: list[tuple[int, Table]] = field(default_factory=list)  # the small ones that gave nothing
    # Shared by the passages under one title: the series that it names, and the headings seen since.
    titled: tuple[str, ...] = ()
    headings: set[str] = field(default_factory=set)

    def continued(self, start: Start, page: int | None, series: tuple[str, ...]) -> "Passage":
        return Passage(start, page, series, titled=self.titled, headings=self.headings)


def cut_passages(outline: Outline, filed: dict[int, Filed]) -> list[Passage]:
    """The passages in reading order, then those of overviews. Other products' sections are left out."""
    cutter = _Cutter(outline, filed)
    for _, group in groupby(outline.placed, lambda each: each.page):
        cutter.add_page(
            [each for each in group if not each.section.is_foreign or cutter.series_at(each) is not None]
        )
    passages = [
        each
        for each in cutter.passages
        if each.lines or each.tables or each.start not in ("page", "lost_title")
    ]
    for passage, following in reversed(list(pairwise(passages))):
        _settle(passage, following)
    rated = [series for each in filed.values() for series in each.series.values()]
    if len(cutter.known) == 1 and all(rated):
        for passage in passages:
            passage.series = passage.series or rated[0]
    return passages + cutter.overviews


class _Cutter:
    def __init__(self, outline: Outline, filed: dict[int, Filed]) -> None:
        self._filed = filed
        self.passages = [Passage("lost_title", None)]
        self.overviews: list[Passage] = []
        self.known: dict[str, str] = {}
        self._renamed: dict[Section | None, tuple[str, ...]] = {}  # the series of a section's first table
        self._last = outline.root
        for each in outline.placed:
            if series := self.series_at(each):
                self.known |= {name_key(name): name for name in series}
                self._renamed.setdefault(each.section.owner, series)

    def series_at(self, placed: Placed) -> tuple[str, ...] | None:
        """The series of a ratings table; None for anything else."""
        item = placed.item
        return self._filed[item.number].series.get(item.band) if isinstance(item, Spot) else None

    def add_page(self, placed: list[Placed]) -> None:
        first = next((at for at, each in enumerate(placed) if self.series_at(each) is not None), len(placed))
        if columns := in_columns(placed[:first]):
            self._add_columns(columns, placed[0].page.number)
            placed = [*(each for each in placed[:first] if isinstance(each.item, Spot)), *placed[first:]]
        for each in placed:
            if isinstance(each.item, Spot):
                self._add_spot(each, each.item)
            elif each.titles:
                _add_title(self.passages, each.item, self._titled(each))
            elif each.item.text.strip():
                self._add_line(each, each.item)
            self._last = each.section

    def _add_columns(self, columns: Columns, page: int | None) -> None:
        named: tuple[str, ...] = ()
        for title, lines in columns.own:
            assert isinstance(title.item, Text)
            series = self._titled(title, alone=True)
            self.overviews.append(Passage("title", page, series, lines, [title.item]))
            named += series
        self.passages.append(Passage("general", page, lines=columns.unplaced))
        if not columns.own[-1][0].section.listed or columns.shared:
            self.passages.append(Passage("title", page, named, columns.shared, titled=named))

    def _titled(self, title: Placed, alone: bool = False) -> tuple[str, ...]:
        """The series of a title, as their rows spell them; `alone` without the titles beside it."""
        owner = title.section.owner
        assert owner
        if len(owner.names) == 1 and len(renamed := self._renamed.get(owner, ())) == 1:
            printed = name_key(owner.series[0])
            if printed not in self.known or name_key(renamed[0]).startswith(printed):
                return renamed
        own = [name for each in owner.headings if each.line is title.item for name in each.title.names]
        return self._spelled(tuple(map(owner.with_variant, own)) if alone and own else owner.series)

    def _spelled(self, names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(self.known.get(name_key(name), name) for name in names)

    def _add_spot(self, placed: Placed, spot: Spot) -> None:
        filed = self._filed[spot.number]
        if (series := self.series_at(placed)) is not None:
            _add_table(self.passages, spot.page, series)
        if spot.band is None:
            self.passages[-1].lines += filed.notes
            self.passages[-1].tables += [(spot.number, filed.small)] if filed.small else []
            for names, said in groupby(filed.overview, lambda item: item[0]):
                self.overviews.append(
                    Passage("title", spot.page, self._spelled(names), [line for _, line in said])
                )

    def _add_line(self, placed: Placed, line: Text) -> None:
        passages, section = self.passages, placed.section
        current, page, text = passages[-1], line.page, line.text.strip(" :#*").casefold()
        is_opening = bool(PROSE["opening"].fullmatch(text))
        is_general = not section.owner and any(
            each.line is line and each.title.is_general for each in section.headings
        )
        has_left = self._last.owner and not section.owner
        if is_general or (has_left and not _is_label(line)):
            passages.append(Passage("general", page))
        elif (
            has_left
            or (is_opening and text in current.headings)
            or (page != current.page and _is_label(line) and not section.owner)
        ):
            passages.append(Passage("lost_title", page, titled=current.titled))
        elif page != current.page:
            passages.append(current.continued("page", page, current.series))
        elif current.start in ("table", "untitled_table") and (is_opening or _is_label(line)):
            # The notes under a table end here. What follows may introduce the next table.
            passages.append(current.continued("page", page, current.series))
        passages[-1].lines.append(line)
        if is_opening:
            passages[-1].headings.add(text)


def _is_label(line: Text) -> bool:
    """Such as "Locking assembly, self-centring"."""
    text = line.text
    is_short = len(text.split()) <= _LABEL_WORDS
    return is_short and bool(PROSE["part"].search(text)) and not PROSE["not_a_title"].search(text)


def _add_title(passages: list[Passage], line: Text, series: tuple[str, ...]) -> None:
    current, page = passages[-1], line.page
    in_a_row = current.start == "title" and not current.lines and current.page == page
    if in_a_row and len(current.titles) < _MOST_TITLES_IN_A_ROW:
        current.series = current.titled = tuple(dict.fromkeys(current.series + series))
        current.titles.append(line)
        return
    passage = Passage("title", page, series, titles=[line], titled=series)
    if current.lines and current.page == page and not PROSE["part"].search(line.text):
        last = current.lines[-1]
        is_subtitle = current.start == "title" and len(current.lines) == 1 and len(current.titles) == 1
        if _is_label(last) and not is_subtitle and not split_series(last.text)[1]:
            passage.titles.insert(0, current.lines.pop())
    passages.append(passage)


def _add_table(passages: list[Passage], page: int | None, series: tuple[str, ...]) -> None:
    current = passages[-1]
    if not series or not set(series) <= set(current.titled):
        passages.append(Passage("untitled_table", page, series, titled=series))
    elif current.start == "table" and not current.lines and current.page == page:
        current.series = tuple(dict.fromkeys(current.series + series))
    else:
        if current.start == "lost_title":
            current.series = current.titled
        passages.append(current.continued("table", page, series))


def _settle(passage: Passage, following: Passage) -> None:
    """Decides about text that stands between two series."""
    is_undescribed = not following.headings
    if passage.start == "lost_title" and not passage.series and is_undescribed:
        is_second_description = bool(passage.headings and passage.titled)
        is_same_series = set(following.series) <= set(passage.titled)
        if following.start == "untitled_table" or (
            following.start == "title" and (is_second_description or is_same_series)
        ):
            passage.series = following.series
    elif passage.start == "page" and passage.page == following.page and passage.lines:
        may_introduce_table = following.start == "untitled_table" and is_undescribed
        if may_introduce_table or (following.titles and passage.page and _is_beside(passage, following)):
            passage.series = ()


def _is_beside(passage: Passage, titled: Passage) -> bool:
    """A line or two above a page's title, or text that starts no higher, need not end the last page."""
    first, title = passage.lines[0], titled.titles[0]
    is_subtitle = len(passage.lines) <= 2 and all(line.heading for line in passage.lines)
    return is_subtitle or bool(first.box and title.box and first.box[1] >= title.box[1])
