"""What a column keeps of its reading: the evidence for its meaning, and the doubts that remain."""

from collections.abc import Iterable
from operator import attrgetter
from typing import Literal, NamedTuple

Source = Literal["sidecar", "vocabulary", "legend", "symbol", "words", "unit", "form", "place", "figures"]
_weight = attrgetter("weight")


class Sign(NamedTuple):
    """One piece of evidence for a meaning, or against it. Weights are points; 5 is a sure sign."""

    source: Source
    text: str
    weight: float

    def __str__(self) -> str:
        return f"{self.source}: {self.text} ({self.weight:+.1f})"


class Doubt(NamedTuple):
    """Why a column's rows are not ok. `choices` are the sidecar's values for `key` that would settle it."""

    reason: str
    key: Literal["meaning", "unit"]
    choices: tuple[str, ...]


def total(signs: Iterable[Sign]) -> float:
    return sum(map(_weight, signs))
