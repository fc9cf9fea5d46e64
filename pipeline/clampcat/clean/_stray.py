"""Ratings that the reader took for lines of text, such as the last size of a transposed table."""

import re
from collections.abc import Iterable
from itertools import groupby

from clampcat._vocabulary.units import split_units
from clampcat.clean._output import Output
from clampcat.extract import Text

_LEAST_LABELS = 4
_ENDS_IN_A_FIGURE = re.compile(r"(.*[^\d ,.]) [\d ,.]*\d")


def _dimensions(text: str) -> set[str]:
    return {unit.dimension for unit in split_units(text)[1]} if len(text) < 100 and "=" not in text else set()


def report_stray_ratings(lines: Iterable[Text], out: Output) -> None:
    """A page with several labels that have units, one of them a torque with a figure after its unit."""
    for page, group in groupby((line for line in lines if line.page), key=lambda line: line.page):
        texts = [line.text for line in group]
        matches = filter(None, (_ENDS_IN_A_FIGURE.fullmatch(text) for text in texts if len(text) < 100))
        torque = next((match[0] for match in matches if "torque" in _dimensions(match[1])), None)
        if torque and sum(bool(_dimensions(text)) for text in texts) >= _LEAST_LABELS:
            message = f"Lines such as “{torque}” look like ratings, but form no table, so they gave no row."
            out.finding("unreadable_part", "warning", message, page=page)
