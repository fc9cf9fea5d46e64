"""Join the parts of a value that were lined up with tab stops, as in "19  x  47" or "M  6"."""

import re
from collections import defaultdict

from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.shapes import Phrase, Rows
from clampcat.extract._layout.text_forms import has_digit

_CONNECTIVE = re.compile(r"(?:\d+(?:[.,]\d+)? ?)?[xX×](?: ?M)?|M")
_REACH_EM = 3  # between the parts


def join_tabbed(tracks: Tracks, labels: Rows, rows: Rows) -> None:
    """Join each track that holds only an x or an M with its figures, unless the header labels them apart."""
    if not any(phrase.text[-1] in "xX×M" for phrase in max(rows, key=len)):
        return
    cells = _cells(tracks, rows)
    for index in reversed(range(len(tracks) - 1)):
        own = cells[index]
        if len(own) < 2 or not all(_CONNECTIVE.fullmatch(phrase.text) for phrase in own.values()):
            continue
        bare = all(phrase.text[0] in "xX×" for phrase in own.values())
        parts = range(index - bare, index + 2)
        if not all(_always_beside(own, cells[other]) for other in parts if other != index):
            continue
        if not any(_count_labels(tracks, parts, row) > 1 for row in labels):
            for _ in parts[1:]:
                tracks.join(parts.start)


def _cells(tracks: Tracks, rows: Rows) -> dict[int, dict[int, Phrase]]:
    """The phrases by track and row."""
    cells: dict[int, dict[int, Phrase]] = defaultdict(dict)
    for number, row in enumerate(rows):
        for part, first, _ in tracks.place(row):
            cells[first][number] = part
    return cells


def _always_beside(signs: dict[int, Phrase], others: dict[int, Phrase]) -> bool:
    return all(
        (other := others.get(number)) is not None
        and has_digit(other.text)
        and max(other.x0 - sign.x1, sign.x0 - other.x1) < _REACH_EM * sign.size
        for number, sign in signs.items()
    )


def _count_labels(tracks: Tracks, parts: range, row: list[Phrase]) -> int:
    return sum(p.x1 > tracks.starts[parts.start] and p.x0 < tracks.ends[parts[-1]] for p in row)
