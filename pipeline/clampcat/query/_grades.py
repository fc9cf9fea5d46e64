"""What `materials.toml` knows of a material's name: its spellings, its family and its standard."""

import math
import re
import tomllib
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

_CONDITION = re.compile(r"\+(?:N|QT)$")


class Family(NamedTuple):
    names: list[str]
    members: str
    modulus_gpa: float
    weakest: str | None = None


@lru_cache(maxsize=1024)
def key(name: str) -> str:
    return re.sub(r"[\s_‐‑–-]", "", name.upper()).replace(",", ".").removeprefix("EN")


def spellings(name: str) -> list[str]:
    return _synonyms().get(_CONDITION.sub("", key(name)), [name])


@lru_cache(maxsize=1024)
def grade(name: str) -> str:
    """The same for every spelling of a material, in any condition."""
    return _CONDITION.sub("", key(spellings(name)[0]))


def family_named(name: str) -> Family | None:
    return next((family for family in _families() if key(name) in map(key, family.names)), None)


def family_of(name: str) -> Family | None:
    members = (family for family in _families() if re.match(family.members, grade(name)))
    return family_named(name) or next(members, None)


def weakest_by_standard(family: Family) -> list[tuple[float, str]]:
    """The nominal strength of the family's weakest grade with its source; empty if none is known."""
    return [
        (mpa[0], f"{each['name']}, {family.weakest}") for each, mpa in _standards(family.weakest or "")[:1]
    ]


def above_standard(name: str, mpa: float, thickness_mm: float) -> str | None:
    """Says so if a strength exceeds the standard's for this thickness and the condition in the name."""
    named = _CONDITION.search(key(name))
    standards = _standards(name)
    standards = [each for each in standards if named and each[0].get("condition") == named[0]] or standards
    if not standards:
        return None
    standard, strengths = standards[0]
    by_thickness = list(zip(standard["up_to_mm"], strengths, strict=True))
    up_to, least = next((pair for pair in by_thickness if thickness_mm <= pair[0]), by_thickness[-1])
    if mpa <= least:
        return None
    material = spellings(name)[0] + standard.get("condition", "")
    thickness = f" up to {up_to:g} mm thick" if math.isfinite(up_to) else ""
    return f"above the {least:g} MPa of {standard['name']} for {material}{thickness}"


def _standards(name: str) -> list[tuple[dict[str, Any], list[float]]]:
    return [
        (standard, strengths)
        for standard in _data()["standard"]
        for listed, strengths in standard["grades"].items()
        if key(listed) == grade(name)
    ]


@cache
def _data() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("materials.toml").read_text(encoding="utf-8"))


@cache
def _synonyms() -> dict[str, list[str]]:
    return {key(name): group for group in _data()["same"] for name in group}


@cache
def _families() -> list[Family]:
    return [Family(**entry) for entry in _data()["family"]]
