"""Loads the regular expressions of vocabulary/prose.yaml and vocabulary/reference.yaml."""

import re
from functools import cache

from clampcat._vocabulary.units import package_words

_INCLUDE = re.compile(r"<([a-z_]+)>")
_load = cache(package_words)


class Phrases:
    """Each key of the file lists alternatives, which ignore case. `<key>` in one stands for that key's."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._compiled: dict[str, re.Pattern[str]] = {}

    def __getitem__(self, key: str) -> re.Pattern[str]:
        if key not in self._compiled:
            self._compiled[key] = re.compile(self._source(key), re.IGNORECASE)
        return self._compiled[key]

    def _source(self, key: str) -> str:
        either = "|".join(_load(self._name)[key])
        return f"(?:{_INCLUDE.sub(lambda match: self._source(match[1]), either)})"


PROSE = Phrases("prose.yaml")
REFERENCE = Phrases("reference.yaml")
