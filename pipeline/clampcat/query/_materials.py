"""From a material's name, in any usual spelling, to the yield strength that the catalog gives it."""

import difflib
import re
import tomllib
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

from clampcat._base.errors import UsageError
from clampcat._base.identity import name_key
from clampcat.calc import DomainError
from clampcat.query._connection import Connection, Row, fetch


class Strength(NamedTuple):
    mpa: float
    source: str


class Material(NamedTuple):
    """Either the catalog's entries for a name, or a strength that the user gave."""

    name: str
    entries: tuple[Row, ...] = ()
    given_mpa: float | None = None

    def strength(self, vendor: str | None, diameter_mm: float) -> Strength:
        """The vendor's own figure if it has one, else the lowest of the other vendors."""
        if self.given_mpa is not None:
            return Strength(self.given_mpa, "as given")
        entries = _for_diameter(self.entries, diameter_mm)
        valid = [entry for entry in entries if not _too_thick(entry, diameter_mm)]
        if not valid:
            limit = max(entry["max_diameter_mm"] for entry in entries)
            raise DomainError(f"{self.name} is listed only up to {limit:g} mm; give its yield strength")
        own = [entry for entry in valid if vendor and name_key(entry["vendor"]) == name_key(vendor)]
        # A thicker piece is no stronger, so a range that ends below the diameter still caps the others.
        figures = sorted(
            {(entry["yield_strength_mpa"], _cite(entry, diameter_mm)) for entry in own or entries}
        )
        lowest, source = figures[0]
        higher = [f"{mpa:g} MPa ({cited})" for mpa, cited in figures if mpa > lowest]
        if higher:
            source += f"; sources disagree, and the lowest is taken over {', '.join(higher)}"
        return Strength(lowest, source)


def find_material(connection: Connection, name: str | None, yield_mpa: float | None) -> Material | None:
    if name is None:
        return None if yield_mpa is None else Material("", given_mpa=yield_mpa)
    listed = fetch(connection, "SELECT * FROM materials")
    entries = tuple(entry for entry in listed if _family(entry["material"]) == _family(name))
    if not entries:
        raise UsageError(_unknown(name, {entry["material"] for entry in listed}))
    return Material(name, entries)


def _key(name: str) -> str:
    return re.sub(r"[\s_‐‑–-]", "", name.upper()).replace(",", ".").removeprefix("EN")


@cache
def _synonyms() -> dict[str, list[str]]:
    groups = tomllib.loads(Path(__file__).with_name("materials.toml").read_text(encoding="utf-8"))["same"]
    return {_key(name): group for group in groups for name in group}


def _family(name: str) -> str:
    return _key(_synonyms().get(_key(name), [name])[0])


def _unknown(name: str, listed: set[str]) -> str:
    advice = "A yield strength can be given instead."
    if not listed:
        return f"No document in this catalog lists materials, so {name!r} has no strength. {advice}"
    usable = {
        _key(other): other for known in sorted(listed) for other in _synonyms().get(_key(known), [known])
    }
    nearest = [usable[key] for key in difflib.get_close_matches(_key(name), usable, n=5)]
    hint = f"Nearest: {', '.join(nearest)}" if nearest else f"It has: {', '.join(sorted(listed))}"
    return f"No document in this catalog gives a strength for {name!r}. {hint}. {advice}"


def _too_thick(entry: Row, diameter_mm: float) -> bool:
    return entry["max_diameter_mm"] is not None and diameter_mm > entry["max_diameter_mm"]


def _for_diameter(entries: tuple[Row, ...], diameter_mm: float) -> list[Row]:
    """Of each document, the entries for this diameter; failing that, the next thicker or the weakest."""
    by_document = defaultdict(list)
    for entry in entries:
        by_document[entry["document"]].append(entry)
    chosen = []
    for listed in by_document.values():
        reaching = [entry for entry in listed if not _too_thick(entry, diameter_mm)]
        holding = [entry for entry in reaching if (entry["min_diameter_mm"] or 0) < diameter_mm]
        if holding:
            chosen += holding
        elif reaching:
            chosen.append(min(reaching, key=lambda entry: entry["min_diameter_mm"]))
        else:
            chosen.append(min(listed, key=lambda entry: entry["yield_strength_mpa"]))
    return chosen


def _cite(entry: Row, diameter_mm: float) -> str:
    above, up_to = entry["min_diameter_mm"], entry["max_diameter_mm"]
    span = (f" over {above:g}" if above else "") + (f" up to {up_to:g}" if up_to else "")
    cited = f"{entry['vendor'] or entry['document']}, {entry['material']}{span}{' mm' if span else ''}"
    return cited + (", so this thicker piece may be weaker" if _too_thick(entry, diameter_mm) else "")
