"""Loads the regular expressions of a topic from every language's folder."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

LANGUAGES = Path(__file__).with_name("languages")
COMMON = "common"

_INCLUDE = re.compile(r"(?<!\?P)<([a-z_][a-z_0-9]*)>")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def package_data(path: Path | str) -> Any:
    """Reads a YAML file of this package."""
    return yaml.load((LANGUAGES.parent / path).read_text(encoding="utf-8"), _LOADER)


@cache
def topic_by_language(topic: str) -> dict[str, dict[str, list[str]]]:
    """Each language's keys for the topic, `common` first."""
    paths = sorted(LANGUAGES.glob(f"*/{topic}.yaml"), key=lambda path: (path.parent.name != COMMON, path))
    return {path.parent.name: package_data(path) for path in paths}


class Phrases:
    """The patterns of a topic. A key lists alternatives, in any number of languages.

    Case is ignored outside `(?-i:...)`. In an alternative, `<key>` stands for all alternatives of that key.
    """

    def __init__(self, topic: str) -> None:
        self._topic = topic
        self._compiled: dict[tuple[str, int], re.Pattern[str]] = {}

    def __getitem__(self, key: str) -> re.Pattern[str]:
        return self.compile(f"<{key}>")

    def compile(self, template: str, flags: int = re.IGNORECASE) -> re.Pattern[str]:
        """Compiles a pattern in which `<key>` stands for the words of all languages."""
        if (template, flags) not in self._compiled:
            self._compiled[template, flags] = re.compile(self.expand(template), flags)
        return self._compiled[template, flags]

    def expand(self, template: str) -> str:
        """Writes out each `<key>` of a pattern."""
        return _INCLUDE.sub(lambda key: f"(?:{self.expand('|'.join(self.alternatives(key[1])))})", template)

    def alternatives(self, key: str) -> list[str]:
        """The key's entries in all languages, as they are written."""
        found = [entry for keys in topic_by_language(self._topic).values() for entry in keys.get(key, ())]
        if not found:
            raise KeyError(f"no language has {key!r} in {self._topic}.yaml")
        return found

    def names(self) -> list[str]:
        """The keys, without those that start with an underscore and are only parts of others."""
        keys = (key for keys in topic_by_language(self._topic).values() for key in keys)
        return [key for key in dict.fromkeys(keys) if not key.startswith("_")]

    def by_language(self, key: str) -> dict[str, re.Pattern[str]]:
        """The key's pattern in each language that has it."""
        languages = topic_by_language(self._topic).items()
        return {code: self.compile("|".join(keys[key])) for code, keys in languages if key in keys}


CELLS = Phrases("cells")
COLUMNS = Phrases("columns")
PROSE = Phrases("prose")
REFERENCE = Phrases("reference")
TITLES = Phrases("titles")
