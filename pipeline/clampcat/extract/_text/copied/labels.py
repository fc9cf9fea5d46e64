"""The words, symbols and units of a header whose cells have run together, and what each may label."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from clampcat._vocabulary.labels import concepts_in, meanings
from clampcat._vocabulary.units import Unit, split_units

Gap = Literal["space", "line", "tab"]
Kind = Literal["symbol", "unit", "word"]

_LEAST_SYMBOL_WEIGHT, _LEAST_WORD_WEIGHT = 3.0, 2.0
_LEAST_UNITS_IN_A_ROW, _LEAST_SHARE_OF_UNITS = 2, 0.65
_LONGEST_FACTOR_CHARS = 3
_MOST_WORDS_BETWEEN_UNITS = 3

_PIECE = re.compile(
    r"(\t|  +)|[øØ⌀]? ?[dD] ?[xX×] ?[øØ⌀]? ?D\b|[øØ⌀] (?=[A-Za-z]{1,2}[0-9]?\b)\S+"
    r"|\([^()\t]{1,30}\)|\[[^\[\]\t]{1,30}\]|\S+"
)
_SYMBOL = re.compile(r"[A-Za-wyzσ][0-9]?|[A-Z][A-Za-z]|[∆Δ]\w{1,2}")
_AROUND_A_SYMBOL = re.compile(r"[øØ⌀ *'’]|(?<=.)(?:max|min)\.?$")
_ENDS_THE_LINE_ABOVE = re.compile(r"[)\]*]|2(?![0-9.,])|- ?1\b")


class Atom(NamedTuple):
    text: str
    line: int  # from 1
    last_line: int
    gap: Gap  # what stands before it
    kind: Kind


class Sense(NamedTuple):
    """What a label may mean: by its symbol, by its words, and its unit."""

    by_symbol: frozenset[str]
    by_words: frozenset[str]
    unit: Unit | None
    symbol: str
    at_odds: bool  # its words speak against its symbol

    @property
    def claimed(self) -> frozenset[str]:
        return self.by_symbol & self.by_words or self.by_symbol | self.by_words

    def takes(self, unit: Unit) -> bool:
        return any(unit.measuring(meanings()[name].dimension) for name in self.claimed)


def header_atoms(lines: Sequence[tuple[int, str]]) -> list[Atom]:
    """`lines` are numbers and texts."""
    atoms: list[Atom] = []
    for number, last, text in _mended(lines):
        gap: Gap = "line"
        for match in _PIECE.finditer(text):
            if match[1]:
                gap = "tab" if "\t" in match[1] else "line"
            elif gap == "space" and _are_one_unit(atoms[-1].text, match[0].strip()):
                atoms[-1] = atoms[-1]._replace(text=f"{atoms[-1].text} {match[0].strip()}", kind="unit")
            else:
                atoms.append(Atom(match[0].strip(), number, last, gap, _kind(match[0].strip())))
                gap = "space"
    return atoms


def _are_one_unit(first: str, second: str) -> bool:
    """As "ft lb" and "in lb" are. In a row of units, "lbf inch" are two."""
    spelled_out = _unit(first) and _unit(second) and max(len(first), len(second)) > _LONGEST_FACTOR_CHARS
    return bool(_unit(f"{first} {second}")) and not spelled_out


def _mended(lines: Sequence[tuple[int, str]]) -> list[tuple[int, int, str]]:
    """First line, last line and text. Converters break a line at a hyphen, and around an exponent or mark."""
    mended: list[tuple[int, int, str]] = []
    for number, text in lines:
        text = re.sub("[\ufffe\xad]", "", text).strip(" ")
        first, _, above = mended[-1] if mended else (0, 0, "")
        if above.endswith("-") and text[:1].islower():
            mended[-1] = (first, number, above[:-1] + text)
        elif above and _ENDS_THE_LINE_ABOVE.match(text):
            mended[-1] = (first, number, above + text)
        elif any(map(str.isalpha, text)):  # not a page number, or a figure that has strayed from its row
            mended.append((number, number, text))
    return mended


def split_unit_row(atoms: list[Atom]) -> tuple[list[Atom], list[Atom]]:
    """The labels, and the row of units under them if there is one. What follows that is a title."""
    units = [at for at, atom in enumerate(atoms) if atom.kind == "unit"]
    start = end = units[-1] if units else 0
    for at in reversed(units[:-1]):
        if not _joins_units(atoms[at + 1 : start + 1]):
            break
        start = at
    # "d mm D mm" alternates, while a row of units has units side by side.
    while start < end and atoms[start + 1].kind != "unit":
        start = next(at for at in units if at > start)
    row = [atom for atom in atoms[start : end + 1] if atom.kind == "unit"]
    if len(row) < max(_LEAST_UNITS_IN_A_ROW, _LEAST_SHARE_OF_UNITS * (end + 1 - start)) or _is_one_label(row):
        return atoms, []
    return atoms[:start], row


def _joins_units(atoms: list[Atom]) -> bool:
    """Whether these, up to the next unit, are none or a few words on its line, as in "psi n x type lb"."""
    return len(atoms) <= _MOST_WORDS_BETWEEN_UNITS + 1 and all(
        atom.gap != "tab" and atom.line == atoms[0].line for atom in atoms[1:]
    )


def _is_one_label(units: list[Atom]) -> bool:
    """Two units of one dimension, as in "Weight kg lb"."""
    found = {unit for atom in units if (unit := _unit(atom.text))}
    return len(units) == len(found) == 2 and len({unit.dimension for unit in found}) == 1


def is_index(symbol: Atom, following: Atom) -> bool:
    """Whether a converter has set a subscript apart from its symbol: "F", "ax"."""
    return symbol.kind == "symbol" and following.gap != "tab" and symbol.text + following.text in _symbols()


def _kind(text: str) -> Kind:
    if _unit(text):
        return "unit"
    bare = _AROUND_A_SYMBOL.sub("", text)
    return (
        "symbol"
        if bare in _symbols() or (_SYMBOL.fullmatch(bare) and "count" not in concepts_in(bare))
        else "word"
    )


def _unit(text: str) -> Unit | None:
    rest, units = split_units(text)
    return units[0] if len(units) == 1 and not rest.strip("()[] .*~≈") else None


@cache
def _symbols() -> dict[str, frozenset[str]]:
    """The meanings that each known symbol speaks for."""
    known = {symbol for meaning in meanings().values() for symbol in meaning.symbols}
    return {
        symbol: frozenset(
            name
            for name, meaning in meanings().items()
            if meaning.symbols.get(symbol, 0) >= _LEAST_SYMBOL_WEIGHT
        )
        for symbol in known
    }


@lru_cache(maxsize=4096)
def sense_of(atoms: tuple[tuple[str, Kind], ...]) -> Sense:
    """`atoms` are texts and kinds."""
    symbol = _symbol_among(atoms)
    unit = next((_unit(text) for text, kind in atoms if kind == "unit"), None)
    words = [text for text, kind in atoms if kind == "word"]
    # Pair by pair, since the many stretches of one header share their pairs.
    concepts = frozenset[str]().union(
        *(concepts_in(" ".join(words[at : at + 2])) for at in range(len(words)))
    )
    by_words = _meanings_of(concepts)
    by_symbol = _symbols().get(symbol.replace("×", "x"), frozenset())
    possible = {name for name in by_symbol if not meanings()[name].never & concepts}
    at_odds = bool(by_symbol) and not (possible & by_words if by_words else possible)
    return Sense(by_symbol, by_words, unit, symbol, at_odds)


def _symbol_among(atoms: tuple[tuple[str, Kind], ...]) -> str:
    """The first symbol, with a subscript that was set apart."""
    at = next((at for at, (_, kind) in enumerate(atoms) if kind == "symbol"), len(atoms))
    parts = [_AROUND_A_SYMBOL.sub("", text) for text, _ in atoms[at : at + 2]]
    return "".join(parts if "".join(parts) in _symbols() else parts[:1])


@lru_cache(maxsize=1024)
def _meanings_of(concepts: frozenset[str]) -> frozenset[str]:
    return frozenset(
        name
        for name, meaning in meanings().items()
        if not meaning.needs
        and any(needed <= concepts and weight >= _LEAST_WORD_WEIGHT for needed, weight in meaning.words)
    )
