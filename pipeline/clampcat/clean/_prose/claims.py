"""Everything that the text claims, each with the series that it is about."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from itertools import pairwise

from clampcat._vocabulary.phrases import PROSE
from clampcat.clean._outline.passages import Passage
from clampcat.clean._prose import figures
from clampcat.clean._prose.fits import read_fits
from clampcat.clean._prose.names import MARK, Names
from clampcat.clean._prose.paragraphs import Paragraph, ProseLine, join_lines
from clampcat.clean._prose.yes_no import Statements, read_centring, read_shift
from clampcat.extract import Text

SAME_AS = "same_as"
_KIND_WORDS = 5
_LONGEST_SENTENCE = 1200
_FIGURE_READERS = (
    read_fits,
    figures.read_roughness,
    figures.read_concentricity,
    figures.read_tightening,
    figures.read_stacking,
    figures.read_announced,
)


class Rank(IntEnum):
    """Of two claims about one fact, the higher counts."""

    EVERY_SERIES = 0
    SECTION = 1
    NAMED = 2


@dataclass(frozen=True)
class Claim:
    series: str | None  # None: the document
    fact: str
    value: object
    rank: Rank
    source: Text


def find_claims(passage: Passage, known: Names) -> Iterator[Claim]:
    titles, lines = (
        [ProseLine(*known.mask(each.text), each) for each in part] for part in (passage.titles, passage.lines)
    )
    for title in titles:
        own = [name for names in title.names for name in names if name in passage.series] or passage.series
        yield from _kind(title, own, Rank.SECTION)
    for line in lines:
        if not line.names and len(line.text.split()) <= _KIND_WORDS and passage.start == "title":
            yield from (
                each for each in _kind(line, passage.series, Rank.NAMED) if each.value == "rigid_coupling"
            )
    for paragraph in (*(p for title in titles for p in join_lines([title])), *join_lines(lines)):
        yield from _read_paragraph(paragraph, passage.series)


def _kind(line: ProseLine, series: Iterable[str], rank: Rank) -> Iterator[Claim]:
    """Vendors call bare rings and whole assemblies alike "elements", so only these two kinds are read."""
    kind = next((kind for kind in ("rigid_coupling", "shrink_disc") if PROSE[kind].search(line.text)), None)
    if kind and not PROSE["not_a_title"].search(line.text) and not PROSE["condition"].search(line.text):
        yield from (Claim(name, "kind", kind, rank, line.source) for name in series)


def _read_paragraph(paragraph: Paragraph, scope: tuple[str, ...]) -> Iterator[Claim]:
    if "%" in paragraph.text:
        for fact, value, offset in figures.read_rules(paragraph.text):
            source = paragraph.line_at(offset).source
            yield from (Claim(name, fact, value, Rank.SECTION, source) for name in scope or (None,))
    subject: tuple[str, ...] = ()
    is_aside = False
    for start, text, names in paragraph.sentences():
        if len(text) > _LONGEST_SENTENCE:
            continue
        if names and (match := PROSE["reference"].match(text.replace("\n", " "))) and len(names[0]) == 1:
            source = paragraph.line_at(start + text.index(MARK)).source
            yield from (Claim(name, SAME_AS, (names[0][0], match[1]), Rank.SECTION, source) for name in scope)
            continue
        if PROSE["contrast"].search(text) and (names or PROSE["every_series"].search(text)):
            continue
        for offset, piece, named in _by_subject(text, names):
            # "AB 12: ... . It ..." goes on about AB 12. After a mere mention of another series, nobody knows.
            if named:
                subject = named
                is_aside = bool(scope) and not set(named) & set(scope) and not piece.lstrip().startswith(MARK)
            elif is_aside or PROSE["other_subject"].match(piece):
                continue
            series: tuple[str | None, ...] = subject or scope
            rank = Rank.NAMED if subject else Rank.SECTION
            if not subject and PROSE["every_series"].search(piece):
                series, rank = (None,), Rank.EVERY_SERIES
            for fact, value, at in _statements_in(piece):
                source = paragraph.line_at(start + offset + at).source
                yield from (Claim(name, fact, value, rank, source) for name in series)


def _by_subject(text: str, names: list[tuple[str, ...]]) -> Iterator[tuple[int, str, tuple[str, ...]]]:
    """A sentence about several series is cut into one clause for each, or not read at all."""
    if len(set(names)) < 2:
        yield 0, text, names[0] if names else ()
        return
    marks = [at for at, char in enumerate(text) if char == MARK]
    cuts = [0]
    for mark, following in pairwise(marks):
        breaks = [*PROSE["clause_break"].finditer(text.replace("\n", ";"), mark, following)]
        if not breaks:
            return
        cuts.append(breaks[-1].end())
    for start, end, named in zip(cuts, [*cuts[1:], None], names, strict=True):
        yield start, text[start:end], named


@lru_cache(maxsize=8192)
def _statements_in(text: str) -> tuple[tuple[str, object, int], ...]:
    """Catalogs repeat their sentences for each series, and a review cleans one document many times."""
    return tuple(_read_sentence(text))


def _read_sentence(text: str) -> Statements:
    if PROSE["some_sizes"].search(text):
        # Only a fit is stored with the sizes that it holds for.
        yield from read_fits(text)
        yield from figures.read_announced(text)
        return
    yield from read_centring(text)
    yield from read_shift(text)
    if any(map(str.isdigit, text)):
        for read in _FIGURE_READERS:
            yield from read(text)
