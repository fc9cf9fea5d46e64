"""Work out which columns a header's label stands for where no vertical rules enclose it."""

from clampcat.extract._pdf.columns import Columns
from clampcat.extract._pdf.pieces import Piece
from clampcat.extract._pdf.ruling import Ruling
from clampcat.extract._pdf.tolerances import TOL
from clampcat.extract._pdf.tracks import Tracks
from clampcat.extract._pdf.wording import continues

Span = tuple[int, int]
_OFF_CENTRE = 0.9  # font sizes that a centred label may lie beside the middle of its columns


def widen_groups(lines: list[list[Piece]], columns: Columns, ruling: Ruling) -> None:
    """From the bottom line up, since a group's label is placed over the labels of its columns."""
    body = columns.tracks
    extents = Tracks(body.starts.copy(), body.ends.copy())
    everything = [piece for line in lines for piece in line]
    for number in reversed(range(len(lines))):
        line = lines[number]
        below = [piece for lower in lines[number + 1 :] for piece in lower]
        unsure, found = [], False
        for piece in line:
            room = _room(piece, everything, columns, ruling)
            span = _underlined(piece, line, below, room, body, ruling) or _inherited(
                piece, below, room, ruling
            )
            if span is None and _own_column(piece, below, body):
                unsure.append(piece)
                continue
            piece.first, piece.last = span or _best_fit(piece, below, room, extents, body)
            found = found or piece.last > piece.first
        for piece in unsure:
            if _heads_group(piece, below, found):
                room = _room(piece, everything, columns, ruling)
                piece.first, piece.last = _best_fit(piece, below, room, extents, body)
        for piece in line:
            if piece.first == piece.last:
                extents.starts[piece.first] = min(extents.starts[piece.first], piece.x0)
                extents.ends[piece.first] = max(extents.ends[piece.first], piece.x1)
            else:
                _pass_down(piece, below, ruling)


def _room(piece: Piece, everything: list[Piece], columns: Columns, ruling: Ruling) -> Span:
    """The columns that it could cover without meeting another label or a rule."""
    first, last = 0, len(columns.tracks) - 1
    for other in everything:
        if abs(other.y - piece.y) < 0.85 * piece.size:
            if other.last < piece.first:
                first = max(first, other.last + 1)
            elif other.first > piece.last:
                last = min(last, other.first - 1)
    for rule in ruling.verticals:
        if rule.covers(piece.y) and not piece.x0 < rule.at < piece.x1:
            before = sum(columns.tracks.centre(index) < rule.at for index in range(len(columns.tracks)))
            first, last = (
                (max(first, before), last) if rule.at < piece.centre else (first, min(last, before - 1))
            )
    return min(first, piece.first), max(last, piece.last)


def _next_below(piece: Piece, below: list[Piece]) -> Piece | None:
    return next((other for other in below if other.overlaps(piece)), None)


def _underlined(
    piece: Piece, line: list[Piece], below: list[Piece], room: Span, body: Tracks, ruling: Ruling
) -> Span | None:
    lower = _next_below(piece, below)
    for rule in ruling.between(piece.y, lower.y) if lower else ():
        covered = [index for index in range(len(body)) if rule.covers(body.centre(index))]
        alone = [other for other in line if rule.covers(other.centre)] == [piece]
        partial = 1 < len(covered) < len(body)
        if (
            alone
            and partial
            and room[0] <= covered[0] <= piece.first
            and piece.last <= covered[-1] <= room[1]
        ):
            return covered[0], covered[-1]
    return None


def _lined_up(piece: Piece, x0: float, x1: float) -> bool:
    offsets = piece.x0 - x0, piece.x1 - x1, piece.centre - (x0 + x1) / 2
    return min(map(abs, offsets)) < TOL.aligned * piece.size


def _stacked(upper: Piece, lower: Piece, ruling: Ruling) -> bool:
    close = lower.y - upper.y < TOL.leading * upper.size
    return close and _lined_up(upper, lower.x0, lower.x1) and not ruling.parts(upper.y, lower.y, upper.centre)


def _inherited(piece: Piece, below: list[Piece], room: Span, ruling: Ruling) -> Span | None:
    """The first line of a group's label covers what its second line does."""
    lower = _next_below(piece, below)
    if lower is None or lower.first == lower.last or not _stacked(piece, lower, ruling):
        return None
    fits = room[0] <= lower.first <= piece.first and piece.last <= lower.last <= room[1]
    return (lower.first, lower.last) if fits else None


def _pass_down(piece: Piece, below: list[Piece], ruling: Ruling) -> None:
    """And a short second line covers what the first does."""
    members = [other for other in below if other.overlaps(piece)]
    if len(members) > 2 and _stacked(piece, members[0], ruling):
        lower = members[0]
        within = piece.first <= lower.first and lower.last <= piece.last
        centred = abs(lower.centre - piece.centre) < TOL.aligned * piece.size
        if within and centred and members[1].y - lower.y > 0.85 * piece.size:
            lower.first, lower.last = piece.first, piece.last


def _own_column(piece: Piece, below: list[Piece], body: Tracks) -> bool:
    """Is it placed as the label of just one column would be?"""
    if piece.first < piece.last:
        return False
    lower = _next_below(piece, below)
    over_label = lower is not None and _lined_up(piece, lower.x0, lower.x1)
    on_column = body.starts[piece.first] <= piece.centre <= body.ends[piece.first]
    return (
        over_label
        or _lined_up(piece, body.starts[piece.first], body.ends[piece.first])
        or (on_column and not lower)
    )


def _heads_group(piece: Piece, below: list[Piece], among_groups: bool) -> bool:
    lower = _next_below(piece, below)
    if lower is None or len(piece.text) < 4 or not piece.words[0].upright:
        return False
    if piece.words[0].bold and not lower.words[0].bold:
        return True
    close = lower.y - piece.y < TOL.leading * piece.size
    return among_groups and not (close and continues(piece.text, lower.text))


def _best_fit(piece: Piece, below: list[Piece], room: Span, extents: Tracks, body: Tracks) -> Span:
    first, last = _labelled_run(piece, below, room)
    slack = TOL.aligned * piece.size
    spans = [(a, b) for a in range(first, piece.first + 1) for b in range(piece.last, last + 1)]
    errors = {span: _centring_error(piece, span, extents, body) for span in spans}
    best = min(errors.values())
    flush_left = min(abs(piece.x0 - tracks.starts[piece.first]) for tracks in (extents, body))
    flush_right = min(abs(piece.x1 - tracks.ends[piece.last]) for tracks in (extents, body))
    own = errors[piece.first, piece.last]
    if min(flush_left, flush_right) < min(slack, best + 0.1 * piece.size, own):
        return (piece.first, last) if flush_left <= flush_right else (first, piece.last)
    if best > _OFF_CENTRE * piece.size * (1 + (piece.first < piece.last)):
        return piece.first, piece.last
    good = [span for span in spans if errors[span] <= best + slack]
    width = (lambda span: span[1] - span[0]) if below else (lambda span: span[0] - span[1])
    return max(good, key=lambda span: (width(span), -errors[span]))


def _labelled_run(piece: Piece, below: list[Piece], room: Span) -> Span:
    """Narrow the room to the columns whose own labels look like the members of one group."""
    if not below:
        return room
    tops: dict[int, Piece] = {}
    for other in reversed(below):
        tops.update(dict.fromkeys(range(other.first, other.last + 1), other))
    first, last = piece.first, piece.last
    while first > room[0] and first - 1 in tops and tops[first - 1].first >= room[0]:
        first -= 1
    while last < room[1] and last + 1 in tops and tops[last + 1].last <= room[1]:
        last += 1
    return first, last


def _centring_error(piece: Piece, span: Span, extents: Tracks, body: Tracks) -> float:
    """Cell borders cannot be seen, so try the text's edges and the middles of the channels."""
    first, last = span
    centres = [(tracks.starts[first] + tracks.ends[last]) / 2 for tracks in (extents, body)]
    gaps = [extents.starts[n + 1] - extents.ends[n] for n in range(len(extents) - 1)] or [0.0]
    left, right = gaps[max(first - 1, 0)], gaps[min(last, len(gaps) - 1)]
    centres.append(centres[0] + (right - left) / 4)
    return min(abs(piece.centre - centre) for centre in centres)
