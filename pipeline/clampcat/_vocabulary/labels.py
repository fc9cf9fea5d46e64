"""The words that name columns: the package's, and those that a working folder adds."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, StringConstraints

from clampcat._vocabulary.phrases import COLUMNS, Phrases, package_data
from clampcat._vocabulary.units import find_unit

ATTRIBUTE = "attribute"
USUAL_LEAST = 2.5  # the points of evidence that a meaning takes
_ACCENT = re.compile("(?<=[a-z])[\u0300-\u036f]+")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})


@dataclass(frozen=True)
class Meaning:
    name: str
    dimension: str | None
    forms: frozenset[str]
    symbols: dict[str, float]
    words: tuple[tuple[frozenset[str], float], ...]
    never: frozenset[str]
    needs: str | None
    by_unit: float
    least: float
    lettered: bool


@dataclass(frozen=True)
class Vocabulary:
    """A working folder's additions: (label, meaning) and (spelling, known unit)."""

    labels: tuple[tuple[str, str], ...] = field(default=())
    units: tuple[tuple[str, str], ...] = field(default=())


def _meaning(name: str, entry: dict[str, Any]) -> Meaning:
    return Meaning(
        name,
        entry.get("dimension"),
        frozenset(entry.get("forms", ["number"])),
        {symbol: weight for weight, symbols in entry.get("symbols", {}).items() for symbol in symbols},
        tuple(
            (frozenset(rule.split("+")), weight)
            for weight, rules in entry.get("words", {}).items()
            for rule in rules
        ),
        frozenset(entry.get("never", ())),
        entry.get("needs"),
        entry.get("by_unit", 0),
        entry.get("least", USUAL_LEAST),
        entry.get("lettered", False),
    )


@cache
def meanings() -> dict[str, Meaning]:
    return {name: _meaning(name, entry) for name, entry in package_data("meanings.yaml").items()}


@cache
def known_symbols() -> frozenset[str]:
    return frozenset(symbol for meaning in meanings().values() for symbol in meaning.symbols)


@cache
def qualifiers() -> frozenset[str]:
    """The concepts under which a column repeats another's label and means something else."""
    return frozenset(package_data("qualifiers.yaml"))


@cache
def _concept_patterns() -> dict[str, re.Pattern[str]]:
    return {name: COLUMNS.compile(f"<{name}>", re.NOFLAG) for name in COLUMNS.names()}


@cache
def _respellings() -> dict[str, re.Pattern[str]]:
    spellings = Phrases("spellings")
    return {word: spellings[word] for word in spellings.names()}


def fold(text: str) -> str:
    """Lower case, ligatures resolved, umlauts written out and accents dropped, as the patterns expect."""
    text = unicodedata.normalize("NFKC", text).lower()
    if not text.isascii():
        for word, pattern in _respellings().items():
            text = pattern.sub(word, text)
        text = _ACCENT.sub("", unicodedata.normalize("NFD", text.translate(_UMLAUTS)))
    return " ".join(text.split())


@lru_cache(maxsize=4096)
def concepts_in(text: str) -> frozenset[str]:
    folded = fold(text)
    return frozenset(name for name, pattern in _concept_patterns().items() if pattern.search(folded))


def understood_spans(folded: str) -> list[tuple[int, int]]:
    """Where a concept or a filler word matches in a folded text."""
    patterns = (*_concept_patterns().values(), COLUMNS["_filler"])
    return [match.span() for pattern in patterns for match in pattern.finditer(folded)]


def _known_meaning(name: str) -> str:
    if name not in (known := [*meanings(), ATTRIBUTE]):
        raise ValueError(f"{name!r} is no meaning of a column; use one of {', '.join(known)}")
    return name


def _known_unit(text: str) -> str:
    if find_unit(f"({text})") is None:
        raise ValueError(f"{text!r} is not a known unit, such as mm, inch, Nm, ft lb, kN, MPa or kg")
    return text


_Word = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class _LocalFile(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)

    labels: dict[Annotated[str, AfterValidator(_known_meaning)], list[_Word]] = {}
    units: dict[_Word, Annotated[str, AfterValidator(_known_unit)]] = {}


def load_vocabulary(local: Path | None) -> Vocabulary:
    if local is None:
        return Vocabulary()
    from clampcat._base.yaml import load_model

    added = load_model(local, _LocalFile)
    labels = tuple((label, meaning) for meaning, labels in added.labels.items() for label in labels)
    return Vocabulary(labels, tuple(added.units.items()))
