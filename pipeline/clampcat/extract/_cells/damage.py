"""What a spreadsheet does to figures that it takes for something else. It is reported, never repaired."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from statistics import median

from clampcat._vocabulary.phrases import Phrases
from clampcat.extract._model import Cell, Table

DATE_DOUBT = "it is a date, which a spreadsheet has probably made of a number such as 1.5 or 3/4"

_MONTH = "<month>[a-z]{0,6}"
_DATE = Phrases("formats").compile(
    rf"[0-9]{{1,2}}[-. /]+{_MONTH}(?:[-. /]+[0-9]{{2,4}})?\.?|{_MONTH}[-. /]+[0-9]{{1,4}}"
    r"|(?:[0-3]?[0-9]([-./])[0-3]?[0-9]\1(?:19|20)?[0-9]{2}|(?:19|20)[0-9]{2}-[01][0-9]-[0-3][0-9])"
    r"(?:[ T][0-9:]{4,8})?",
)
_SHORTENED = re.compile(r"[0-9][.,][0-9]{1,5}E\+(?:1[1-9]|[2-9][0-9])")
_ERROR = re.compile(r"#{3,}|#[A-ZÄÖÜ/0]{2,10}[!?]|#N/?[AV]")
_DECIMAL = re.compile(r"([0-9]+)[.,]([0-9]+)")
_DIGITS = re.compile("[0-9]+")
_FIVE_DIGITS = re.compile("[1-9][0-9]{4}")
_SERIAL_DAYS = range(40_000, 55_000)  # 2009 to 2050
_LARGE_NUMBER = 2000  # a column with such others is not one of small decimals
_LONGEST_NUMBER_CHARS = 10


def flag_spreadsheet_damage(table: Table) -> None:
    columns: dict[int, list[Cell]] = defaultdict(list)
    for cell in table.cells:
        columns[cell.col].append(cell)
    large = {(cell.row, cell.col) for cell in table.cells if _FIVE_DIGITS.fullmatch(cell.text)}
    for cells in columns.values():
        # A figure between its like, such as a yield strength in psi over a column of factors, is sound.
        cells = [c for c in cells if not large.issuperset((c.row, c.col + step) for step in (-1, 0, 1))]
        for find in (_rewritten, _serial_days, _lost_leading_zeros, _lost_trailing_zeros):
            for cell, doubt in find(cells):
                cell.doubt = cell.doubt or doubt


def _rewritten(cells: list[Cell]) -> Iterator[tuple[Cell, str]]:
    for cell in cells:
        if _DATE.fullmatch(cell.text):
            yield cell, DATE_DOUBT
        elif _SHORTENED.fullmatch(cell.text):
            yield cell, "a spreadsheet has shortened a long number and lost its last digits"
        elif _ERROR.fullmatch(cell.text):
            yield cell, "a spreadsheet shows an error in place of the value"


def _serial_days(cells: list[Cell]) -> Iterator[tuple[Cell, str]]:
    """A date that was formatted as a number again: 45413 among 0,8 and 2,5."""
    wholes = [
        cell for cell in cells if len(cell.text) < _LONGEST_NUMBER_CHARS and _DIGITS.fullmatch(cell.text)
    ]
    days = [cell for cell in wholes if int(cell.text) in _SERIAL_DAYS]
    decimals = [match for cell in cells if (match := _DECIMAL.fullmatch(cell.text)) and len(match[2]) < 3]
    small = len(wholes) - len(days) + len(decimals)
    if (
        decimals
        and len(days) <= small
        and len(days) == sum(int(cell.text) >= _LARGE_NUMBER for cell in wholes)
    ):
        for cell in days:
            yield cell, "it looks like the day number of a date that a spreadsheet made of a decimal"


def _lost_leading_zeros(cells: list[Cell]) -> Iterator[tuple[Cell, str]]:
    codes = [cell for cell in cells if _DIGITS.fullmatch(cell.text)]
    padded = Counter(len(cell.text) for cell in codes if cell.text[0] == "0" and len(cell.text) > 3)
    if len(padded) == 1:
        (length,) = padded
        for cell in codes:
            if len(cell.text) < length:
                yield cell, f"others in its column have {length} digits, so a leading zero may be lost"


def _lost_trailing_zeros(cells: list[Cell]) -> Iterator[tuple[Cell, str]]:
    """1.850 taken for a decimal comes back as 1.85: a column then runs 720, 950, 1.2, 1.85, 2.165."""
    decimals = [(cell, match) for cell in cells if (match := _DECIMAL.fullmatch(cell.text))]
    hundreds = [cell.row for cell in cells if len(cell.text) == 3 and _DIGITS.fullmatch(cell.text)]
    if len(hundreds) < 2 or not _could_be_thousands([match for _, match in decimals]):
        return
    first, opening = decimals[0]
    if len(opening[1]) == 1 and median(hundreds) < first.row:
        for cell, match in decimals:
            if len(match[2]) < 3 or cell.number is not None:
                meant = match[1] + match[2].ljust(3, "0")
                yield cell, f"a spreadsheet may have taken {meant} with a thousands separator for a decimal"


def _could_be_thousands(decimals: list[re.Match[str]]) -> bool:
    """Whether they have differing numbers of places, and none is too long or starts with a zero."""
    fitting = all(match[1][0] != "0" and max(len(match[1]), len(match[2])) <= 3 for match in decimals)
    return fitting and len({len(match[2]) for match in decimals}) > 1
