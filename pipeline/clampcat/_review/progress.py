"""Remembers what a build is doing, for the browser to ask."""

import re

from clampcat._build.observer import Observer

_PAGES = re.compile(r"([0-9]+) of ([0-9]+)$")
_STAGE_WORDS = {"extract": "reading", "clean": "finding the rows", "validate": "checking"}


class Progress(Observer):
    def __init__(self) -> None:
        self.text: str | None = None  # None while there is nothing to wait for
        self.share: float | None = None

    def waiting(self, message: str) -> None:
        self.text, self.share = message, None

    def step(self, description: str, total: int | None = None) -> None:
        self.text, self.share = description, None

    def working(self, document: str, activity: str) -> None:
        pages = _PAGES.search(activity)
        self.text = f"{document}: {_STAGE_WORDS.get(activity, activity)}"
        self.share = int(pages[1]) / int(pages[2]) if pages else None

    def clear(self) -> None:
        self.text = self.share = None
