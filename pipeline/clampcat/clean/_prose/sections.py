"""Cuts the outline into sections and says which series each is about.

A section starts at a title or a table. One that starts elsewhere has lost its title: it goes to the series
that follows only if that has no description of its own, and otherwise to nobody.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from clampcat._vocabulary.phrases import PROSE
from clampcat.clean._prose.names import MARK, Names
from clampcat.clean._prose.outline import RatedTable
from clampcat.clean._prose.paragraphs import ProseLine
from clampcat.clean._series_names import split_series
from clampcat.extract import Text

_TITLE_WORDS = 9
_LABEL_WORDS = 6

Start = Literal["title", "table", "untitled_table", "page", "lost_title", "general"]


@dataclass
class Section:
    start: Start
    page: int | None
    series: tuple[str, ...] = ()
    lines: list[ProseLine] = field(default_factory=list)
    titles: list[ProseLine] = field(default_factory=list)  # with the label above them
    # Shared by the sections under one title: the series that it names, and the headings seen since.
    titled: tuple[str, ...] = ()
    headings: set[str] = field(default_factory=set)

    def continued(self, start: Start, page: int | None, series: tuple[str, ...]) -> "Section":
        return Section(start, page, series, titled=self.titled, headings=self.headings)


def find_sections(outline: Sequence[Text | RatedTable], names: Names) -> list[Section]:
    sections = [Section("lost_title", None)]
    for item in outline:
        if isinstance(item, RatedTable):
            _add_table(sections, item)
        elif item.text.strip():
            _add_line(sections, ProseLine(*names.mask(item.text), item))
    sections = [each for each in sections if each.lines or each.start not in ("page", "lost_title")]
    for section, following in reversed(list(pairwise(sections))):
        _settle(section, following)
    if len(names.all) == 1 and all(item.series for item in outline if isinstance(item, RatedTable)):
        for section in sections:
            section.series = section.series or names.all
    return sections


def _add_line(sections: list[Section], line: ProseLine) -> None:
    current, page, text = sections[-1], line.source.page, line.text.strip(" :#*").casefold()
    if (series := _title_series(line)) and not _ends_sentence(current, line):
        _add_title(sections, line, series)
        return
    is_opening = bool(PROSE["opening"].fullmatch(text))
    if len(text.split()) <= _LABEL_WORDS and PROSE["general"].fullmatch(text):
        sections.append(Section("general", page))
    elif (is_opening and text in current.headings) or (page != current.page and _is_label(line)):
        sections.append(Section("lost_title", page, titled=current.titled))
    elif page != current.page:
        sections.append(current.continued("page", page, current.series))
    elif current.start in ("table", "untitled_table") and (is_opening or _is_label(line)):
        # The notes under a table end here. What follows may introduce the next table.
        sections.append(current.continued("page", page, current.series))
    sections[-1].lines.append(line)
    if is_opening:
        sections[-1].headings.add(text)


def _title_series(line: ProseLine) -> tuple[str, ...]:
    if len(line.text.split()) > _TITLE_WORDS:
        return ()
    if line.names:
        is_title = not PROSE["not_a_title"].search(line.text) and not PROSE["contrast"].search(line.text)
        return tuple(name for names in line.names for name in names) if is_title else ()
    # A product of another family, without a ratings table, ends the section too.
    rest, others = split_series(line.text)
    is_title = (not rest and line.source.heading) or _is_label(line)
    return others if is_title else ()


def _ends_sentence(section: Section, line: ProseLine) -> bool:
    """In a narrow column a name may stand on a line by itself: "interchangeable with / AB 12"."""
    if line.source.heading or not section.lines or section.page != line.source.page:
        return False
    return bool(PROSE["dangling"].search(section.lines[-1].text[-24:].rstrip(":")))


def _is_label(line: ProseLine) -> bool:
    """Such as "Locking assembly, self-centring"."""
    return (
        len(line.text.split()) <= _LABEL_WORDS
        and bool(PROSE["part"].search(line.text))
        and not PROSE["not_a_title"].search(line.text)
    )


def _add_title(sections: list[Section], line: ProseLine, series: tuple[str, ...]) -> None:
    current, page = sections[-1], line.source.page
    if current.start == "title" and not current.lines and current.page == page and len(current.titles) < 8:
        current.series = current.titled = current.series + series
        current.titles.append(line)
        return
    section = Section("title", page, series, titles=[line], titled=series)
    if current.lines and current.page == page and not PROSE["part"].search(line.text):
        last = current.lines[-1]
        is_subtitle = current.start == "title" and len(current.lines) == 1 and len(current.titles) == 1
        if MARK not in last.text and _is_label(last) and not is_subtitle:
            section.titles.insert(0, current.lines.pop())
    sections.append(section)


def _add_table(sections: list[Section], table: RatedTable) -> None:
    current, series = sections[-1], table.series
    if not series or not set(series) <= set(current.titled):
        sections.append(Section("untitled_table", table.page, series, titled=series))
    elif current.start == "table" and not current.lines and current.page == table.page:
        current.series = tuple(dict.fromkeys(current.series + series))
    else:
        if current.start == "lost_title":
            current.series = current.titled
        sections.append(current.continued("table", table.page, series))


def _settle(section: Section, following: Section) -> None:
    """Decides about text that stands between two series."""
    is_undescribed = not following.headings
    if section.start == "lost_title" and not section.series and is_undescribed:
        is_second_description = bool(section.headings and section.titled)
        is_same_series = set(following.series) <= set(section.titled)
        if following.start == "untitled_table" or (
            following.start == "title" and (is_second_description or is_same_series)
        ):
            section.series = following.series
    elif section.start == "page" and section.page == following.page:
        may_introduce_table = following.start == "untitled_table" and is_undescribed
        if may_introduce_table or (following.titles and section.page and _is_beside(section, following)):
            section.series = ()


def _is_beside(section: Section, titled: Section) -> bool:
    """A line or two above a page's title, or text that starts no higher, need not end the last page."""
    first, title = section.lines[0].source, titled.titles[0].source
    is_subtitle = len(section.lines) <= 2 and all(line.source.heading for line in section.lines)
    return is_subtitle or bool(first.box and title.box and first.box[1] >= title.box[1])
