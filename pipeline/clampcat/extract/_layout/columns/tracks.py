"""The stretches of x that a table's columns fill, kept apart by channels of white space."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from clampcat.extract._layout.lines.group_words import make_phrase
from clampcat.extract._layout.shapes import Phrase, Word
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
        """The same, without the tracks that it only touches."""
        slack = min(TOL.touching * label.size, (label.x1 - label.x0) / 3)
        return self.under(label.x0 + slack, label.x1 - slack)

    def centre(self, index: int) -> float:
        return (self.starts[index] + self.ends[index]) / 2

    def add(self, phrases: Iterable[Phrase]) -> None:
        """Widen or open a track for each phrase. One that bridges a channel is left out."""
        starts, ends = self.starts, self.ends
        for phrase in phrases:
            x0, x1 = phrase.x0, phrase.x1
            first, last = bisect_right(ends, x0), bisect_left(starts, x1) - 1
            if first == last:
                if x0 < starts[first]:
                    starts[first] = x0
                if x1 > ends[first]:
                    ends[first] = x1
            elif first > last:
                starts.insert(first, x0)
                ends.insert(first, x1)
            elif len(parts := self.cut(phrase)) > 1:
                self.add(parts)

    def join(self, index: int) -> None:
        """Make one track of this one and the next."""
        del self.ends[index], self.starts[index + 1]

    def bridges(self, phrases: Iterable[Phrase]) -> int:
        starts, ends = self.starts, self.ends
        return sum(
            bisect_left(starts, phrase.x1) - bisect_right(ends, phrase.x0) > 1 and len(self.cut(phrase)) == 1
            for phrase in phrases
        )

    def cut(self, phrase: Phrase, label: bool = False) -> list[Phrase]:
        """Part a phrase where it turns out to be the close neighbours of two columns."""
        worded = label and phrase.words[0].text.isalpha()  # such as "DIN 912 - 12.9"
        groups = [[phrase.words[0]]]
        for last, word in pairwise(phrase.words):
            left = self.under(groups[-1][0].x0, last.x1)
            right = self.under(word.x0, word.x1)
            if left[0] == left[1] < right[0]:
                if right[0] <= right[1]:
                    parted = self._parted(last, word, left[1], right[0], worded)
                else:
                    parted = label and self._ends_label(last, word, left[1])
                if parted:
                    groups.append([])
            groups[-1].append(word)
        return [phrase] if len(groups) == 1 else [make_phrase(group) for group in groups]

    def _ends_label(self, last: Word, word: Word, index: int) -> bool:
        """Flush with its column, and further than a space from a word that starts in the channel."""
        wide = not word.spaced and word.x0 - last.x1 > TOL.thousands_gap * word.size
        return wide and abs(last.x1 - self.ends[index]) < 0.1 * word.size

    def _parted(self, last: Word, word: Word, left: int, right: int, worded: bool) -> bool:
        values = [not worded and (is_figure(text) or is_no_value(text)) for text in (last.text, word.text)]
        if all(values) or word.spaced is False:
            return True
        narrow = self.starts[right] - self.ends[left] < TOL.thousands_gap * word.size
        if narrow and last.x0 > self.starts[left] - word.size and word.x1 < self.ends[right] + word.size:
            return True
        near = 0.1 * word.size
        flush = abs(word.x0 - self.starts[right]) < near or abs(last.x1 - self.ends[left]) < near
        wide = word.x0 - last.x1 > TOL.thousands_gap * word.size
        return flush and (any(values) or wide or last.text == word.text)
