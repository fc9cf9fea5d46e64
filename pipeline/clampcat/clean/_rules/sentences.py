"""Cuts a passage's lines into sentences. A formula goes with the sentence that leads to it."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from clampcat._vocabulary.phrases import PROSE
from clampcat.extract import Text

_END = re.compile(r"(?<=[.!?])\s+(?=[A-ZÄÖÜ*])")
_BULLET = re.compile(r"\s*(?:[-–•·▪■●]|\d{1,2}[.)])\s")
_ABBREVIATION_LENGTH = 8


class Sentence(NamedTuple):
    text: str
    starts: list[int]  # where each of `lines` begins in `text`; before it, if negative
    lines: list[Text]

    def line_at(self, offset: int) -> Text:
        return self.lines[bisect(self.starts, offset) - 1]

    def through_line_at(self, offset: int) -> str:
        """The text up to the end of that line, and of the lines that plainly continue it."""
        later = self.starts[bisect(self.starts, offset) :]
        return self.text[
            : next((start for start in later if not self.text[start : start + 1].islower()), None)
        ]


def find_sentences(lines: Sequence[Text]) -> Iterator[Sentence]:
    for paragraph in _paragraphs(lines):
        text, starts = "", []
        for line in paragraph:
            hyphenated = text[-2:-1].isalpha() and text.endswith("-") and line.text[:1].islower()
            text = text[:-1] if hyphenated else text + " " * bool(text)
            starts.append(len(text))
            text += line.text
        ends = [
            end
            for end in _END.finditer(text)
            if not PROSE["abbreviation"].search(
                text[max(end.start() - _ABBREVIATION_LENGTH, 0) : end.start()]
            )
        ]
        for start, stop in zip(
            [0, *(end.end() for end in ends)], [*(end.start() for end in ends), len(text)], strict=True
        ):
            first, last = bisect(starts, start) - 1, bisect(starts, stop)
            yield Sentence(
                text[start:stop], [each - start for each in starts[first:last]], paragraph[first:last]
            )


def _paragraphs(lines: Sequence[Text]) -> Iterator[list[Text]]:
    paragraph: list[Text] = []
    for line in lines:
        if line.text.isdigit():  # a page's number
            continue
        if paragraph and _starts_anew(paragraph[-1], line):
            yield paragraph
            paragraph = []
        paragraph.append(line)
    if paragraph:
        yield paragraph


def _starts_anew(last: Text, line: Text) -> bool:
    if last.page != line.page:
        return True
    goes_on = last.text.endswith(":") or line.text[:1].islower()
    return not goes_on and (last.heading != line.heading or bool(_BULLET.match(line.text)))
