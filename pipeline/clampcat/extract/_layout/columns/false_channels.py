"""Close the channels of white space that run through a column instead of between two."""

from dataclasses import dataclass

from clampcat.extract._layout.columns.tracks import Tracks
from clampcat.extract._layout.shapes import Phrase, Rows
from clampcat.extract._layout.text_forms import has_digit, is_enumerator
from clampcat.extract._layout.tolerances import TOL

_GRID_ROWS = 3  # the fewest that show a column of words without a rule, in a grid
_WORD_CHANNEL_EM = 1  # the narrowest between two columns of words

_Cells = dict[int, Phrase]  # by row


@dataclass(slots=True)
class _Channel:
    left: _Cells
    right: _Cells
    width: float  # in font sizes
    bridges: int  # how many phrases run across it

    def pairs(self) -> list[tuple[Phrase, Phrase]]:
        """The cells of the rows that fill both sides."""
        return [(cell, self.right[row]) for row, cell in self.left.items() if row in self.right]

    def figures(self) -> int:
        """How many rows have a figure on both sides."""
        return sum(left.numeric and right.numeric for left, right in self.pairs())


def join_false_channels(tracks: Tracks, labels: Rows, rows: Rows, in_grid: bool) -> None:
    """Join the neighbouring tracks that neither the header nor the rows show to be two columns."""
    apart = _labelled_apart(tracks, labels)
    if not in_grid and len(apart) == len(tracks) - 1:
        return
    cells, bridges = _fill(tracks, rows)
    for index in reversed(range(len(tracks) - 1)):
        width = (tracks.starts[index + 1] - tracks.ends[index]) / rows[0][0].size
        channel = _Channel(cells[index], cells[index + 1], width, bridges[index])
        if in_grid:
            false = _is_false_in_grid(channel, len(rows), index in apart)
        else:
            false = index not in apart and _is_false(channel, first=index == 0)
        if false:
            tracks.join(index)
            cells[index] = channel.right | channel.left
            apart = _labelled_apart(tracks, labels)


def _labelled_apart(tracks: Tracks, labels: Rows) -> set[int]:
    """The tracks for which a header line has one label, and another for the next track."""
    apart = set()
    for row in labels:
        places = set(map(tracks.column_of, row))
        apart |= {index for index in places if index is not None and index + 1 in places}
    return apart


def _fill(tracks: Tracks, rows: Rows) -> tuple[list[_Cells], list[int]]:
    """The cells of each track, and how many phrases run on from it into the next."""
    cells: list[_Cells] = [{} for _ in range(len(tracks))]
    bridges = [0] * len(tracks)
    for number, row in enumerate(rows):
        for part, first, last in tracks.place(row):
            if first == last:
                cells[first][number] = part
            else:
                for index in range(first, last):
                    bridges[index] += 1
    return cells, bridges


def _is_false_in_grid(channel: _Channel, rows: int, labelled: bool) -> bool:
    pairs, figures = channel.pairs(), channel.figures()
    if labelled and (figures or len(pairs) >= min(_GRID_ROWS, rows)):
        return False
    # In a table too short for that many rows, figures and codes in each of them will do.
    coded = len(pairs) == rows and all(has_digit(cell.text) for pair in pairs for cell in pair)
    too_few = len(pairs) < max(_GRID_ROWS, TOL.most * rows) and not coded
    return too_few or (channel.width < _WORD_CHANNEL_EM and not figures)


def _is_false(channel: _Channel, first: bool) -> bool:
    if pairs := channel.pairs():
        return channel.bridges >= len(pairs) > 2 * channel.figures() or (first and _are_bullets(channel.left))
    if all(cell.numeric for side in (channel.left, channel.right) for cell in side.values()):
        return channel.width < TOL.aligned
    return channel.width < _WORD_CHANNEL_EM or channel.bridges > 0


def _are_bullets(cells: _Cells) -> bool:
    return all(is_enumerator(cell.text) and not cell.text[-1].isdigit() for cell in cells.values())
