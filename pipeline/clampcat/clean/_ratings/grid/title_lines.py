"""The titles that a grid has swallowed."""

from clampcat.clean._outline import titles
from clampcat.extract import Text


def read_title(line: Text, vendor: str | None = None) -> titles.Title | None:
    title = titles.read_title(line.text)
    return title if title and title.names else None
