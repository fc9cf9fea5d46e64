"""Puts lines together that a page or a converter has broken, and cuts them into sentences."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from clampcat._vocabulary.phrases import PROSE
from clampcat.clean._prose.names import MARK
from clampcat.extract import Text

_MOST_LINES = 16
_BULLET = re.compile(r"\s*(?:[-–•·▪■●*]|\d{1,2}[.)])\s+")
_SENTENCE_END = re.compile(r"(?<=[.!?])\s+(?=[A-ZÄÖÜ§])")
_HYPHEN = PROSE.compile(r"(?-i:(?<=[a-zß-ÿ]))(?!<keeps_hyphen>)[-\u00ad\ufffe]$")


@dataclass(frozen=True, slots=True)
class ProseLine:
    """`text` has a MARK for each entry of `names`."""

    text: str
    names: list[tuple[str, ...]]
    source: Text


@dataclass
class Paragraph:
    text: str = ""
    starts: list[tuple[int, ProseLine]] = field(default_factory=list)

    def line_at(self, offset: int) -> ProseLine:
        return next(line for start, line in reversed(self.starts) if start <= offset)

    def sentences(self) -> Iterator[tuple[int, str, list[tuple[str, ...]]]]:
        """Each with its offset and the names in it."""
        names = iter([each for _, line in self.starts for each in line.names])
        ends = [
            match
            for match in _SENTENCE_END.finditer(self.text)
            if not PROSE["abbreviation"].search(self.text[max(0, match.start() - 8) : match.start()])
        ]
        starts = [0, *(match.end() for match in ends)]
        for start, end in zip(starts, [*(match.start() for match in ends), len(self.text)], strict=True):
            text = self.text[start:end]
            yield start, text, [next(names) for _ in range(text.count(MARK))]


def join_lines(lines: Iterable[ProseLine]) -> Iterator[Paragraph]:
    """A line feed stays where it is not certain that two lines are one phrase."""
    paragraph = Paragraph()
    for line in lines:
        bullet = _BULLET.match(line.text)
        text = line.text[bullet.end() if bullet else 0 :].strip()
        joint = None if bullet else _joint(paragraph, text, line.source)
        if joint is None:
            if paragraph.starts:
                yield paragraph
            paragraph = Paragraph()
        elif not joint and _HYPHEN.search(paragraph.text[-6:]) and text[:1].islower():
            paragraph.text = paragraph.text[:-1]
        paragraph.text += joint or ""
        paragraph.starts.append((len(paragraph.text), line))
        paragraph.text += text
    if paragraph.starts:
        yield paragraph


def _joint(paragraph: Paragraph, text: str, source: Text) -> str | None:
    if not 0 < len(paragraph.starts) < _MOST_LINES:
        return None
    last, end = paragraph.starts[-1][1].source, paragraph.text[-24:]
    if last.page != source.page or text.startswith(f"{MARK}:"):
        return None
    if end[-1:] in "-\u00ad\ufffe" and end[-2:-1].isalpha():
        return ""
    if PROSE["dangling"].search(end):
        return " "
    is_wrapped = len(last.text) > 45 and not source.heading and not last.heading and text[:1] != MARK
    return "\n" if PROSE["continuing"].match(text) or (is_wrapped and end[-1:] not in ".!?") else None
