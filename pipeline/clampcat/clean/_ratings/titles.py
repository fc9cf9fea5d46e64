"""Which line is the title of a table. A line that only mentions a series is none."""

import re
from dataclasses import dataclass
from functools import cache

from clampcat.clean._series_names import not_series, split_series
from clampcat.clean._vocabulary import fold, words
from clampcat.extract._model import Box, Table, Text

_MOST_WORDS = 14
_UMLAUTS = {"ae": "(?:ae|ä)", "oe": "(?:oe|ö)", "ue": "(?:ue|ü)", "ss": "(?:ss|ß)"}


@dataclass(frozen=True)
class Title:
    names: tuple[str, ...]
    kind: str | None
    text: Text
    announced: bool  # a heading, or with a word for the product; not a bare code


def _unfolded(pattern: str) -> re.Pattern[str]:
    """Names are cut from the printed line, so these patterns run on it and not on its folded form."""
    return re.compile(re.sub("|".join(_UMLAUTS), lambda match: _UMLAUTS[match[0]], pattern), re.IGNORECASE)


@cache
def _pattern(name: str) -> re.Pattern[str]:
    title = words()["title"]
    return _unfolded("|".join([*title["kinds"].values(), title[name]]) if name == "product" else title[name])


def kind_named(text: str) -> str | None:
    return next(
        (kind for kind, pattern in words()["title"]["kinds"].items() if re.search(pattern, fold(text))), None
    )


def is_foreign(text: str) -> bool:
    """Whether a line names some other machine element."""
    return bool(_pattern("foreign").search(text)) and not _pattern("product").search(text)


def read_title(line: Text, vendor: str | None = None) -> Title | None:
    text = line.text.strip()
    if len(text.split()) > _MOST_WORDS or "©" in text:
        return None
    rest, names = split_series(text)
    named = bool(_pattern("named").search(rest))
    product = bool(_pattern("product").search(rest))
    # In capitals among small letters, such a word is a name: "Type AS".
    mentioned = any(text.isupper() or not word.isupper() for word in _pattern("mention").findall(rest))
    if not (names or named or product) or mentioned:
        return None
    for name in ("product", "named", "filler"):
        rest = _pattern(name).sub(" ", rest)
    left = [word for word in re.findall(r"\w[\w./-]*", rest) if fold(word) not in fold(vendor or "").split()]
    if not names:
        names = _uncoded_name(left, named, shouting=text.isupper())
    elif left and not (line.heading or ((product or named) and not text.endswith("."))):
        return None
    return Title(names, kind_named(text), line, line.heading or product or named) if names else None


def _uncoded_name(left: list[str], named: bool, shouting: bool) -> tuple[str, ...]:
    """What remains of "Spannsatz Typ A", "Series 3015" or "Shrink disc Alpha 200"."""
    if not 1 <= len(left) <= 3 or left[0].upper().rstrip(".") in not_series():
        return ()
    numbered = any(word[0].isdigit() for word in left)
    year = len(left) == 1 and re.fullmatch(r"20[0-3]\d|\d{1,2}", left[0]) and not named
    fitting = all(
        any(char.isdigit() for char in word)
        or (word.isupper() and len(word) <= 6 and (named or not shouting))
        or (numbered and word is left[0] and word.istitle())
        for word in left
    )
    return (" ".join(left).rstrip("."),) if fitting and not year else ()


class Titles:
    """The titles seen since the last table that took one."""

    def __init__(self, vendor: str | None) -> None:
        self._vendor = vendor
        self._seen: list[Title] = []
        self._last_table_page: int | None = None

    def see(self, line: Text) -> None:
        if title := read_title(line, self._vendor):
            self._seen = [*self._seen[-20:], title]

    def peek(self, table: Table, box: Box | None) -> Title | None:
        candidates = [title for title in self._seen if self._may_head(title, table)]
        over = [title for title in candidates if not _beside(title, table, box)]
        best = None
        for title in over or candidates:
            if best is None or not _is_stray_code(title, best):
                best = title
        if best is None and table.sheet and (names := split_series(table.sheet)[1]):
            return Title(names, kind_named(table.sheet), Text(table.sheet), announced=False)
        return best

    def use_up(self, table: Table, box: Box | None) -> None:
        """A title serves one table. Only that of a neighbour to the right is kept."""
        self._seen = [title for title in self._seen if _beside(title, table, box)]
        self._last_table_page = table.page

    def _may_head(self, title: Title, table: Table) -> bool:
        if title.text.sheet != table.sheet:
            return False
        if title.text.page == table.page or title.text.page is None or table.page is None:
            return True
        # Small print under the table of an earlier page is that page's footer.
        footer = title.text.page == self._last_table_page and not title.text.heading
        return not footer and table.page - title.text.page <= 2


def _beside(title: Title, table: Table, box: Box | None) -> bool:
    own = title.text.box
    return bool(own and box and title.text.page == table.page and own[0] >= box[2])


def _is_stray_code(title: Title, earlier: Title) -> bool:
    """A bare code with other letters, under a real title, labels a drawing."""
    same_family = title.names[0][:2] == earlier.names[0][:2]
    return (
        earlier.announced and not title.announced and not same_family and title.text.page == earlier.text.page
    )
