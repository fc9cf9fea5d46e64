"""Work out which columns a header's label stands for where no vertical rules enclose it."""

from bisect import bisect_left

from clampcat.extract._layout.columns.find import Columns
from clampcat.extract._layout.columns.pieces import Piece
from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.header.centring import ColumnSpan, best_fit, lined_up, next_below
from clampcat.extract._layout.lines.ruling import Ruling
from clampcat.extract._layout.text_forms import continues
from clampcat.extract._layout.tolerances import TOL

_BESIDE = 0.85  # font sizes between the lines of labels that stand side by side


def widen_groups(lines: list[list[Piece]], columns: Columns, ruling: Ruling) -> None:
    """From the bottom line up, since a group's label is placed over the labels of its columns."""
    body = columns.tracks
    extents = Tracks(body.starts.copy(), body.ends.copy())
    everything = [piece for line in lines for piece in line]
    certain: list[Piece] = []
    for number in reversed(range(len(lines))):
        line = lines[number]
        below = [piece for lower in lines[number + 1 :] for piece in lower]
        if below or len(line) <= 0.6 * len(body):
            groups = [piece for piece in line if not _own_column(piece, below, body)]
            certain += groups
            beside = [piece for piece in certain if piece.y - line[0].y < TOL.leading * piece.size]
            tiered = any(piece.first < piece.last for piece in beside) or _is_tier(line, below)
            for piece in groups if below else ():
                _claim_neighbours(piece, _room(piece, everything, columns, ruling), extents, columns.borders)
            tiered = tiered or any(piece.first < piece.last for piece in groups)
            for piece in groups + [piece for piece in line if piece not in groups]:
                room = _room(piece, everything, columns, ruling)
                if room == (piece.first, piece.last):
                    continue
                span = (
                    _underlined(piece, line, below, room, body, ruling)
                    or _enclosed(piece, below, room, body, ruling)
                    or _inherited(piece, below, room, ruling)
                )
                if span is None and (piece in groups or _heads_group(piece, below, tiered)):
                    span = best_fit(piece, below, room, extents, columns)
                piece.first, piece.last = span or (piece.first, piece.last)
                # Where one unit is centred under several columns, the others may be as well.
                tiered = tiered or piece.first < piece.last
        for piece in line:
            if piece.first == piece.last:
                extents.starts[piece.first] = min(extents.starts[piece.first], piece.x0)
                extents.ends[piece.first] = max(extents.ends[piece.first], piece.x1)
            else:
                _pass_down(piece, below, ruling)


def _claim_neighbours(piece: Piece, room: ColumnSpan, extents: Tracks, borders: list[float]) -> None:
    """A label across the border between two columns is for both, at the least."""
    own = piece.first
    other = own + 1 if piece.centre > extents.centre(own) else own - 1
    if (
        own < piece.last
        or not room[0] <= other <= room[1]
        or lined_up(piece, extents.starts[own], extents.ends[own])
    ):
        return
    first, last = sorted((own, other))
    step = extents.centre(last) - extents.centre(first)
    astride = abs(piece.centre - borders[first]) < 0.3 * (piece.x1 - piece.x0)
    if astride or abs(piece.centre - extents.centre(own)) > 0.25 * step:
        piece.first, piece.last = first, last


def _room(piece: Piece, everything: list[Piece], columns: Columns, ruling: Ruling) -> ColumnSpan:
    """The columns that it could cover without meeting another label or leaving its rules."""
    tracks = columns.tracks
    first, last = 0, len(tracks) - 1
    for other in everything:
        if -TOL.leading * piece.size < other.y - piece.y < _BESIDE * piece.size:
            if other.last < piece.first:
                first = max(first, other.last + 1)
            elif other.first > piece.last:
                last = min(last, other.first - 1)
        elif other.y < piece.y and other.first > piece.last and _both_flush_left(piece, other, tracks):
            last = min(last, other.first - 1)  # it cannot run on into the next group
    for rule in ruling.verticals:
        if rule.covers(piece.y) and not piece.x0 < rule.at < piece.x1:
            before = sum(tracks.centre(index) < rule.at for index in range(len(tracks)))
            first, last = (
                (max(first, before), last) if rule.at < piece.centre else (first, min(last, before - 1))
            )
    if first == last:
        return piece.first, piece.last
    lower = next_below(piece, [other for other in everything if other.y > piece.y])
    for rule in ruling.between(piece.y, lower.y) if lower else ():
        covered = [index for index in range(len(tracks)) if rule.covers(tracks.centre(index))]
        if rule.covers(piece.centre) and len(covered) > 1:
            first, last = max(first, covered[0]), min(last, covered[-1])
    return min(first, piece.first), max(last, piece.last)


def _both_flush_left(one: Piece, other: Piece, tracks: Tracks) -> bool:
    return all(abs(piece.x0 - tracks.starts[piece.first]) < 0.01 * piece.size for piece in (one, other))


def _underlined(
    piece: Piece, line: list[Piece], below: list[Piece], room: ColumnSpan, body: Tracks, ruling: Ruling
) -> ColumnSpan | None:
    lower = next_below(piece, below)
    for rule in ruling.between(piece.y, lower.y) if lower else ():
        covered = [index for index in range(len(body)) if rule.covers(body.centre(index))]
        alone = [other for other in line if rule.covers(other.centre)] == [piece]
        if (
            alone
            and 1 < len(covered) < len(body)
            and _nests((piece.first, piece.last), (covered[0], covered[-1]), room)
        ):
            return covered[0], covered[-1]
    return None


def _enclosed(
    piece: Piece, below: list[Piece], room: ColumnSpan, body: Tracks, ruling: Ruling
) -> ColumnSpan | None:
    """Alone in a box of rules or of shading."""
    lower = next_below(piece, below)
    sides = [rule.at for rule in ruling.verticals if rule.covers(piece.y)]
    if lower is None or not sides or not ruling.parts(piece.y, lower.y, piece.centre):
        return None
    box = bisect_left(sides, piece.centre)
    covered = [index for index in range(len(body)) if bisect_left(sides, body.centre(index)) == box]
    return room if covered and (covered[0], covered[-1]) == room and len(covered) < len(body) else None


def _nests(inner: ColumnSpan, middle: ColumnSpan, outer: ColumnSpan) -> bool:
    return outer[0] <= middle[0] <= inner[0] and inner[1] <= middle[1] <= outer[1]


def _stacked(upper: Piece, lower: Piece, ruling: Ruling) -> bool:
    close = lower.y - upper.y < TOL.leading * upper.size
    return close and lined_up(upper, lower.x0, lower.x1) and not ruling.parts(upper.y, lower.y, upper.centre)


def _inherited(piece: Piece, below: list[Piece], room: ColumnSpan, ruling: Ruling) -> ColumnSpan | None:
    """The first line of a group's label covers what its second line does."""
    lower = next_below(piece, below)
    if lower is None or lower.first == lower.last or not _stacked(piece, lower, ruling):
        return None
    span = lower.first, lower.last
    return span if _nests((piece.first, piece.last), span, room) else None


def _pass_down(piece: Piece, below: list[Piece], ruling: Ruling) -> None:
    """And a short second line covers what the first does."""
    members = [other for other in below if other.overlaps(piece)]
    if len(members) < 3 or not _stacked(piece, members[0], ruling):
        return
    lower = members[0]
    within = piece.first <= lower.first and lower.last <= piece.last
    own = next_below(lower, members[1:])
    if own is None:
        return
    centred = abs(lower.centre - piece.centre) < TOL.aligned * piece.size
    set_off = own.y - lower.y > 1.15 * (lower.y - piece.y) and not continues(lower.text, own.text)
    follows = centred or set_off or lower.first < lower.last or continues(piece.text, lower.text)
    if within and follows and members[1].y - lower.y > _BESIDE * piece.size:
        lower.first, lower.last = piece.first, piece.last


def _own_column(piece: Piece, below: list[Piece], body: Tracks) -> bool:
    """Is it placed as the label of just one column would be?"""
    if piece.first < piece.last:
        return False
    lower = next_below(piece, below)
    start, end = body.starts[piece.first], body.ends[piece.first]
    if lower is None:
        return lined_up(piece, start, end) or start <= piece.centre <= end
    return lined_up(piece, lower.x0, lower.x1) or lined_up(piece, start, end)


def _is_tier(line: list[Piece], below: list[Piece]) -> bool:
    """Several words, each set off from what is beneath it, and some over a label that is a word itself."""
    pairs = [(piece, lower) for piece in line if len(piece.text) > 3 and (lower := next_below(piece, below))]
    if len(pairs) < 2:
        return False
    steps = [
        lower.y - upper.y
        for upper in below
        if (lower := next_below(upper, [p for p in below if p.y > upper.y]))
    ]
    leading = min(1.1 * min(steps, default=float("inf")), TOL.leading * line[0].size)
    apart = [lower for piece, lower in pairs if lower.y - piece.y > leading]
    return len(apart) >= max(2, len(pairs) - 1) and any(
        len(lower.text) > 3 + lower.text[0].islower() and "/" not in lower.text for lower in apart
    )


def _heads_group(piece: Piece, below: list[Piece], among_groups: bool) -> bool:
    lower = next_below(piece, below)
    if lower is None:
        return among_groups and not below and len(piece.text) > 1
    if len(piece.text) < 4 or not piece.words[0].upright:
        return False
    if piece.words[0].bold and not lower.words[0].bold:
        return True
    close = lower.y - piece.y < TOL.leading * piece.size
    # The first line of a group's label stands higher than any label of a column.
    highest = all(
        other.y > lower.y + _BESIDE * piece.size for other in below if abs(other.first - piece.first) == 1
    )
    return among_groups and not (
        close and continues(piece.text, lower.text) and not (highest and " " in lower.text)
    )
