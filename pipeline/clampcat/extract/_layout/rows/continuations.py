"""Decide which of the lines between two rules are rows, and which only continue a text."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import chain, pairwise

from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.text_forms import continues, is_no_value
from clampcat.extract._layout.tolerances import TOL

Lines = list[list[Piece]]
_SHIFT = 0.62  # font sizes by which a footnote mark or a larger font can push a cell off its row


@dataclass(slots=True, eq=False)
class BodyRow:
    y: float
    pieces: list[Piece]


def band_rows(lines: Lines, ruled: bool) -> list[BodyRow]:
    """`ruled`: the table has a rule under each row, so the band is one row unless it stacks values."""
    if len(lines) == 1:
        return [_one_row(lines)]
    if ruled and not _stacks_values(lines):
        label = _section_label_length(lines)
        return [_one_row(part) for part in (lines[:label], lines[label:]) if part]
    anchors = _anchors(lines)
    steps = sorted(lower[0].y - upper[0].y for upper, lower in pairwise(anchors))
    pitch = steps[len(steps) // 4] if steps else float("inf")
    anchored = {id(line) for line in anchors}
    groups: list[Lines] = []
    waiting: Lines = []
    for index, line in enumerate(lines):
        upper = groups[-1] if groups and not waiting else None
        lower = lines[index + 1] if index + 1 < len(lines) else None
        side = 0 if id(line) in anchored else _side(line, upper, lower, id(lower) in anchored, pitch)
        if side < 0:
            groups[-1].append(line)
        elif side > 0:
            waiting.append(line)
        else:
            groups.append([*waiting, line])
            waiting = []
    return [_one_row(group) for group in groups]


def _one_row(lines: Lines) -> BodyRow:
    if len(lines) == 1:
        return BodyRow(lines[0][len(lines[0]) // 2].y, lines[0])
    y = max(lines, key=lambda line: (sum(piece.numeric for piece in line), len(line)))[0].y
    pieces: list[Piece] = []
    for line in lines:
        for piece in line:
            above = [other for other in pieces if other.overlaps(piece)]
            for other in above[1:]:
                above[0].absorb(other, " ")
                pieces.remove(other)
            if above:
                above[0].absorb(piece, "\n")
            else:
                pieces.append(piece)
    return BodyRow(y, pieces)


def _section_label_length(lines: Lines) -> int:
    """A section's label may share a band with its first row."""
    first = lines[0][0]
    for index, (upper, line) in enumerate(pairwise(lines), 1):
        if len(upper) > 1 or upper[0].first:
            break
        plain = first.words[0].bold and not line[0].words[0].bold
        if (
            line[0].first == 0
            and (plain or upper[0].text.endswith(":"))
            and any(map(_is_value, chain(*lines[index:])))
        ):
            return index
    return 0


def _is_value(piece: Piece) -> bool:
    return piece.numeric or is_no_value(piece.text)


def _stacks_values(lines: Lines) -> bool:
    stacks: dict[int, list[Piece]] = defaultdict(list)
    for line in lines:
        for piece in line:
            stacks[piece.first].append(piece)
    for stack in stacks.values():
        wrapped = len(stack[0].text) > 1 and stack[0].text[-1] in "-–x×/,"
        restated = (
            len(stack) == 2 and stack[0].text[0].isdigit() and stack[1].text[0] in "(["
        )  # in other units
        if not restated and sum(map(_is_value, stack)) >= max(2, 0.6 * len(stack)) and not wrapped:
            return True
    return False


def _anchors(lines: Lines) -> Lines:
    """The lines that are rows for certain."""
    valued = [line for line in lines if any(_is_value(piece) and piece.first for piece in line)]
    width = max(map(len, lines))
    if 3 * len(valued) < sum(len(line) > 1 for line in lines):
        valued = []
    known = {id(line) for line in valued}
    anchors = []
    for upper, line in zip([[], *lines], lines, strict=False):
        starts = len(line) > 1 and (2 * len(line) > width if valued else line[0].first == 0)
        if (
            id(line) in known
            or (line[0].numeric and width > 1)
            or (starts and not _continues_all(upper, line))
        ):
            anchors.append(line)
    return [line for index, line in enumerate(anchors) if not _floats(anchors, index)] or lines


def _continues_all(upper: list[Piece], line: list[Piece]) -> bool:
    if not upper or line[0].y - upper[0].y > TOL.leading * line[0].size:
        return False
    pairs = [(above, piece) for piece in line for above in upper if above.overlaps(piece)]
    wraps = [" " in above.text and continues(above.text, piece.text) for above, piece in pairs]
    return any(wraps[:1]) or (len(line) < len(upper) and any(wraps))


def _floats(lines: Lines, index: int) -> bool:
    """Is this line only some cells of a row, set a little higher or lower, or centred between two rows?"""
    line = lines[index]
    neighbours = lines[max(index - 1, 0) : index] + lines[index + 1 : index + 2]
    free = [other for other in neighbours if not _collide(line, other)]
    for other in free:
        close = abs(other[0].y - line[0].y) < _SHIFT * line[0].size
        if (
            close
            and (len(line), line[0].y) < (len(other), other[0].y)
            and not _between(lines, lines.index(other))
        ):
            return True
    return _between(lines, index)


def _between(lines: Lines, index: int) -> bool:
    """Values centred on an even number of rows stand between two, in columns that those leave empty."""
    if not 0 < index < len(lines) - 1:
        return False
    upper, line, lower = lines[index - 1 : index + 2]
    if _collide(line, upper) or _collide(line, lower) or not _collide(upper, lower):
        return False
    return abs((upper[0].y + lower[0].y) / 2 - line[0].y) < 0.5 * line[0].size


def _collide(line: list[Piece], other: list[Piece]) -> bool:
    if line[0].first == other[0].first:
        return True
    taken = {index for piece in line for index in range(piece.first, piece.last + 1)}
    return any(index in taken for piece in other for index in range(piece.first, piece.last + 1))


def _side(
    line: list[Piece], upper: Lines | None, lower: list[Piece] | None, anchored: bool, pitch: float
) -> int:
    """-1 if the line belongs to the row above, 1 if to the row below, 0 if it is a row itself."""
    piece = line[0]
    up = piece.y - upper[-1][0].y if upper else float("inf")
    down = lower[0].y - piece.y if lower else float("inf")
    above = [other for member in upper or () for other in member if any(other.overlaps(own) for own in line)]
    below = [other for other in lower or () if any(other.overlaps(own) for own in line)]
    if any(own.numeric for own in line):
        sinks = bool(lower) and not below
        return -1 if upper and not above and (up < down + 0.3 * piece.size or not sinks) else int(sinks)
    near = TOL.leading * piece.size
    can_rise = up < near and not any(other.numeric or other.first != other.last for other in above)
    can_sink = down < near and not any(other.numeric for other in below)
    if can_rise and above and continues(above[-1].text, piece.text):
        return -1
    if can_sink and below and continues(piece.text, below[0].text):
        return 1
    if min(up, down) < 0.8 * piece.size or (
        not above and not below and min(up, down) < 0.6 * pitch < float("inf")
    ):
        if up <= down + 0.5 and upper and not any(other.numeric for other in above):
            return -1
        if down < up and not any(other.numeric for other in below):
            return 1
    if piece.text.endswith(":") or piece.first < piece.last:
        return 0
    # Where rows are padded, the lines of one text stand closer than they do.
    if can_rise and above and up < min(0.9 * pitch, down - 0.3) and pitch < float("inf"):
        return -1
    if (
        can_sink
        and below
        and down < min(0.9 * pitch, up - 0.3)
        and pitch < float("inf")
        and below[0].words[0].bold == piece.words[0].bold
    ):
        return 1
    if can_rise and (piece.first > 0 or up < 0.85 * down < float("inf")) and above and " " in above[-1].text:
        return -1
    if can_sink and anchored and not below:
        return 1
    same_style = bool(below) and below[0].words[0].bold == piece.words[0].bold
    return int(can_sink and same_style and down < 0.85 * up < float("inf") and len(piece.text) > 25)
