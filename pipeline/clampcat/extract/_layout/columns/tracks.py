"""The stretches of x that a table's columns fill, kept apart by channels of white space."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain, pairwise

from clampcat.extract._layout.lines.group_words import is_stretched, make_phrase
from clampcat.extract._layout.shapes import Phrase, Rows, Word
from clampcat.extract._layout.text_forms import is_figure, is_no_value
from clampcat.extract._layout.tolerances import TOL


@dataclass(slots=True)
class Tracks:
    starts: list[float] = field(default_factory=list)
    ends: list[float] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.starts)

    def under(self, x0: float, x1: float) -> tuple[int, int]:
        """The first and last track that a stretch overlaps. In a channel, last is first - 1."""
        return bisect_right(self.ends, x0), bisect_left(self.starts, x1) - 1

    def under_label(self, label: Phrase) -> tuple[int, int]:
        """The first and last track that a label overlaps, without those that it only touches."""
        slack = min(TOL.touching * label.size, (label.x1 - label.x0) / 3)
        return self.under(label.x0 + slack, label.x1 - slack)

    def column_of(self, phrase: Phrase) -> int | None:
        """The track that it overlaps, if that is exactly one."""
        first = bisect_right(self.ends, phrase.x0)
        return first if first == bisect_left(self.starts, phrase.x1) - 1 else None

    def centre(self, index: int) -> float:
        return (self.starts[index] + self.ends[index]) / 2

    def centred_in(self, x0: float, x1: float) -> range:
        """The tracks whose middle lies in this stretch."""
        centres = [(start + end) / 2 for start, end in zip(self.starts, self.ends, strict=True)]
        return range(bisect_left(centres, x0), bisect_right(centres, x1))

    def channels(self) -> list[tuple[float, float]]:
        """The left and right side of each gap between two tracks."""
        return list(zip(self.ends, self.starts[1:], strict=False))

    def add(self, phrases: Iterable[Phrase]) -> None:
        """Widen or open a track for each phrase. One that bridges a channel is left out."""
        starts, ends = self.starts, self.ends
        for phrase in phrases:
            x0, x1 = phrase.x0, phrase.x1
            first = bisect_right(ends, x0)
            if first < len(ends) and starts[first] <= x0 and x1 <= ends[first]:
                continue
            last = bisect_left(starts, x1) - 1
            if first == last:
                starts[first], ends[first] = min(starts[first], x0), max(ends[first], x1)
            elif first > last:
                starts.insert(first, x0)
                ends.insert(first, x1)
            elif len(parts := self.cut(phrase)) > 1:
                self.add(parts)

    def join(self, index: int) -> None:
        """Make one track of this one and the next."""
        del self.ends[index], self.starts[index + 1]

    def place(self, phrases: Iterable[Phrase]) -> list[tuple[Phrase, int, int]]:
        """Each phrase, or each part of one that is cut, with the first and last track under it."""
        starts, ends = self.starts, self.ends
        placed = []
        for phrase in phrases:
            first, last = bisect_right(ends, phrase.x0), bisect_left(starts, phrase.x1) - 1
            if first < last:
                placed += [(part, *self.under(part.x0, part.x1)) for part in self.cut(phrase)]
            else:
                placed.append((phrase, first, last))
        return placed

    def bridges(self, phrases: Iterable[Phrase]) -> int:
        """How many of these phrases run across a channel and cannot be cut there."""
        starts, ends = self.starts, self.ends
        across = [p for p in phrases if bisect_left(starts, p.x1) - bisect_right(ends, p.x0) > 1]
        return sum(len(self.cut(phrase)) == 1 for phrase in across) if across else 0

    def cut(self, phrase: Phrase, label: bool = False) -> list[Phrase]:
        """Part a phrase where it turns out to be the close neighbours of two columns."""
        if len(phrase.words) == 1:
            return [phrase]
        worded = label and phrase.words[0].text.isalpha()  # such as "DIN 912 - 12.9"
        groups = [[phrase.words[0]]]
        for last, word in pairwise(phrase.words):
            left = self.under(groups[-1][0].x0, last.x1)
            right = self.under(word.x0, word.x1)
            if left[0] == left[1] < right[0]:
                if right[0] <= right[1]:
                    parted = self._parted(last, word, left[1], right[0], worded) or (
                        label and is_stretched(last, word)
                    )
                else:
                    parted = label and self._ends_label(last, word, left[1])
                if parted:
                    groups.append([])
            groups[-1].append(word)
        return [phrase] if len(groups) == 1 else [make_phrase(group) for group in groups]

    def _ends_label(self, last: Word, word: Word, index: int) -> bool:
        """Is `last` flush with its column, and further than a space from a word in the channel?"""
        flush = abs(last.x1 - self.ends[index]) < TOL.touching * word.size
        return flush and not word.spaced and _is_wide(last, word)

    def _parted(self, last: Word, word: Word, left: int, right: int, worded: bool) -> bool:
        """Do two words of a phrase belong to the two tracks that they stand on?"""
        values = [not worded and (is_figure(text) or is_no_value(text)) for text in (last.text, word.text)]
        if all(values) or word.spaced is False:
            return True
        if self.starts[right] - self.ends[left] < TOL.thousands_gap * word.size:
            return True
        offset = min(abs(word.x0 - self.starts[right]), abs(last.x1 - self.ends[left]))
        return offset < TOL.touching * word.size and (any(values) or _is_wide(last, word))


def body_tracks(rows: Rows) -> Tracks:
    """The tracks of these rows. The fullest come first, so that a text across columns cannot join them."""
    tracks = Tracks()
    fullest: Rows = sorted(rows, key=len, reverse=True)
    tracks.add(chain.from_iterable(fullest))
    return tracks


def _is_wide(last: Word, word: Word) -> bool:
    return word.x0 - last.x1 > TOL.thousands_gap * word.size
