"""Reads a legend that is printed as lines of text."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from clampcat.clean._legend.definitions import Definition, Legend, as_symbol, define, is_unit
from clampcat.extract import Text

_SYMBOL = r"[øØ⌀]? ?[^\W\d_][\w'’′]{0,6}(?:[ ,](?:max|min|[\w]{1,2})\b\.?)?"
_BULLET = r"(?:[-•*·] )?"
_UNIT = r"\[[^\]]{0,12}\]|\([^)]{1,12}\)"
# "L = width", "H [mm] Width" and "H (mm): Width" define a symbol wherever they stand.
_MARKED = re.compile(
    rf"{_BULLET}(?P<symbol>{_SYMBOL}) ?(?:(?P<unit>{_UNIT}) ?[=:–-]?|=) ?(?:(?P<late>{_UNIT}) )?(?P<words>.+)"
)
# "H Width" and "H: Width" may as well be a sentence or the key to a figure, so they count only in a list.
_LOOSE = re.compile(rf"{_BULLET}(?P<symbol>{_SYMBOL}?) ?(?::|[–-] |\.{{2,}}|…| ) ?(?P<words>.+)")
_NEXT_DEFINITION = re.compile(r"[;,|]? (?=[^\W\d_][\w']{0,6} ?= ?[^\W\d_]{3})")
_SHORTEST_LIST = 3
_LONGEST_LOOSE_WORDS = 10
_MOST_LINES_OF_ONE = 3  # symbol, unit and words


def legend_in_lines(lines: Sequence[Text]) -> Legend:
    """Find the definitions among lines in reading order."""
    return Legend(tuple(dict.fromkeys(definitions_in(list(_joined(lines))))))


def definitions_in(texts: list[str]) -> Iterator[Definition]:
    parts = [part for text in texts for part in _one_by_one(text)]
    read = [(_marked(part), _loose(part)) for part in parts]
    for _, group in groupby(read, key=any):
        run = list(group)
        found = [definition for marked, loose in run if (definition := marked or loose)]
        is_list = sum(definition.understood for definition in found) >= _SHORTEST_LIST
        yield from found if is_list else (marked for marked, _ in run if marked)


def _one_by_one(text: str) -> list[str]:
    """Cut a line such as "d = bore; L = width" into its definitions."""
    symbol, equals, rest = text.partition("=")
    first, *further = _NEXT_DEFINITION.split(rest)
    return [symbol + equals + first, *further]


def _marked(text: str) -> Definition | None:
    match = _MARKED.fullmatch(text)
    if not match or not (symbol := as_symbol(match["symbol"])):
        return None
    unit = match["unit"] or match["late"] or ""
    return define(symbol, match["words"], unit) if is_unit(unit) else None


def _loose(text: str) -> Definition | None:
    match = _LOOSE.fullmatch(text)
    if not match or not (symbol := as_symbol(match["symbol"])) or len(text.split()) > _LONGEST_LOOSE_WORDS:
        return None
    unit, _, rest = match["words"].partition(" ")
    return define(symbol, rest, unit) if is_unit(unit) else define(symbol, match["words"])


def _joined(lines: Sequence[Text]) -> Iterator[str]:
    """The lines' texts, with a symbol that stands alone joined to its unit and words."""
    at = 0
    while at < len(lines):
        taken = [lines[at]]
        if as_symbol(lines[at].text.partition("[")[0].rstrip(" =:")):
            for line in lines[at + 1 : at + _MOST_LINES_OF_ONE]:
                if _has_words(taken) or not _goes_on(taken[-1], line):
                    break
                taken.append(line)
        yield " ".join(line.text for line in taken)
        at += len(taken)


def _has_words(taken: list[Text]) -> bool:
    text = " ".join(line.text for line in taken)
    return bool(_marked(text) or _loose(text))


def _goes_on(before: Text, line: Text) -> bool:
    """On a page it must stand to the right, on the same baseline; in a text file it is the next line."""
    if as_symbol(line.text) and not is_unit(line.text):
        return False
    if before.box is None or line.box is None:
        return True
    return line.box[0] >= before.box[2] and before.box[1] < (line.box[1] + line.box[3]) / 2 < before.box[3]
