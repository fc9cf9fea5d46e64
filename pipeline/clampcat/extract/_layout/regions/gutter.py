"""Find the gutter between a table and what only stands beside it: prose, a drawing or another table."""

from dataclasses import dataclass
from math import inf
from statistics import median

from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.lines.ruling import Ruling, Segment
from clampcat.extract._layout.regions.sides import (
    Side,
    are_two_tables,
    is_fenced_off,
    is_headed_apart,
    is_out_of_step,
    is_prose,
    is_stray,
    side_of,
)
from clampcat.extract._layout.shapes import Line
from clampcat.extract._layout.tolerances import TOL

_FEWEST_LINES = 3  # that show a gutter
_NARROWEST_EM = 0.8
_RULE_REACH_EM = 2  # over and under the table, within which a rule is one of its own
_BRIDGE_SHARE = 0.125  # of the lines, which may run across a gutter
_WIDE_RATIO = 1.3  # to the usual channel: enough between figures that are out of step
_WIDEST_RATIO = 1.2  # to the widest other channel: enough between two tables that differ
_FAR_RATIO = 1.5  # the same where only their titles or first labels tell them apart


@dataclass(slots=True)
class _Channel:
    """A gap between two tracks, with the rules that end in it."""

    index: int
    start: float
    end: float
    fences: tuple[
        list[float], list[float]
    ]  # where the rules end that run along all of the left, the right side

    @property
    def fence(self) -> float | None:
        """The width that is free of rules, if several end here from one side."""
        left, right = self.fences
        return min([self.end, *right]) - max([self.start, *left]) if max(len(left), len(right)) > 1 else None


def find_gutter(body: list[Line], header: list[Line], tracks: Tracks, ruling: Ruling) -> float | None:
    """The x of the widest channel whose two sides are not parts of one table, if there is one."""
    if len(body) < _FEWEST_LINES:
        return None
    size, reach = body[0].size, _RULE_REACH_EM * body[0].size
    widths = [start - end for end, start in tracks.channels()]
    rules = ruling.between((header or body)[0].y - reach, body[-1].y + reach)
    # Where every line has both the first and the last column, only those or the widest gap can be foreign.
    whole = sum(
        line.x0 < tracks.ends[0] and line.x1 > tracks.starts[-1] for line in body
    ) > TOL.nearly_all * len(body)
    for index in sorted(range(len(widths)), key=lambda index: -widths[index]):
        if widths[index] < _NARROWEST_EM * size:
            break
        channel = _open_channel(index, tracks, rules, body[0].y - reach, body[-1].y)
        inner = whole and widths[index] < max(widths) and 0 < index < len(widths) - 1
        if channel is None or (inner and channel.fence is None):
            continue
        x = _free_middle(channel, header, rules)
        left, right = side_of(body, -inf, x, index + 1), side_of(body, x, inf, len(widths) - index)
        if _are_apart(left, right, x, len(body)) and _are_foreign(left, right, header, x, channel, widths):
            return x
    return None


def _open_channel(
    index: int, tracks: Tracks, rules: list[Segment], top: float, bottom: float
) -> _Channel | None:
    """The channel after this track, unless several rules cross it, or one between these heights."""
    start, end = tracks.ends[index], tracks.starts[index + 1]
    crossing = [at for at, x0, x1, _ in rules if x0 < start and x1 > end]
    if len(crossing) > 1 or (crossing and top < crossing[0] < bottom):
        return None
    return _Channel(index, start, end, _fences(index, tracks, [] if crossing else rules))


def _fences(index: int, tracks: Tracks, rules: list[Segment]) -> tuple[list[float], list[float]]:
    starts, ends = tracks.starts, tracks.ends
    left = [x1 for _, x0, x1, _ in rules if x0 < ends[0] and starts[index] < x1 < starts[index + 1]]
    right = [x0 for _, x0, x1, _ in rules if x1 > starts[-1] and ends[index] < x0 < ends[index + 1]]
    if min(len(left), len(right)) > 1:
        return left, right
    # Rules along one column alone may be its shading, unless the other side has rules of its own.
    return left if index else [], right if index + 2 < len(tracks) else []


def _free_middle(channel: _Channel, header: list[Line], rules: list[Segment]) -> float:
    """The middle of what labels and rules, which reach further than the figures, leave of the channel."""
    start, end = channel.start, channel.end
    spans = [(p.x0, p.x1) for line in header for p in line.phrases] + [(r.start, r.end) for r in rules]
    left = max([start] + [x1 for x0, x1 in spans if x0 < start < x1 < end])
    right = min([end] + [x0 for x0, x1 in spans if start < x0 < end < x1])
    return (left + right) / 2


def _are_apart(left: Side, right: Side, x: float, lines: int) -> bool:
    bridges = sum(row[-1].x1 > x for row in left.rows.values())
    return bool(left.rows and right.rows) and bridges <= _BRIDGE_SHARE * lines


def _are_foreign(
    left: Side, right: Side, header: list[Line], x: float, channel: _Channel, widths: list[float]
) -> bool:
    """Does anything show that the two sides are not one table? `widths` are those of all channels."""
    width, others = widths[channel.index], widths[: channel.index] + widths[channel.index + 1 :]
    fence = channel.fence
    if fence is not None and is_fenced_off(left, right, fence, both=min(map(len, channel.fences)) > 1):
        return True
    if any(is_stray(a, b, header, x) or is_prose(a, b) for a, b in ((left, right), (right, left))):
        return True
    if is_out_of_step(left, right):
        wide = len(others) < 2 or width > _WIDE_RATIO * median(widths)
        if wide or not (left.has_figures() and right.has_figures()):
            return True
    if min(left.columns, right.columns) < 2 or width <= _WIDEST_RATIO * max(others):
        return False
    far = width > _FAR_RATIO * max(others)
    return are_two_tables(left, right, header, x) or (far and is_headed_apart(header, x, left.size))
