"""From a material's name, in any usual spelling, to the yield strength that the catalog gives it."""

import difflib
from collections import defaultdict
from typing import NamedTuple

from clampcat._base.errors import UsageError
from clampcat._base.identity import name_key
from clampcat.query import _grades
from clampcat.query._connection import Connection, Row, fetch
from clampcat.query._grades import Family
from clampcat.query._rules import LackingError


class Strength(NamedTuple):
    mpa: float
    source: str


class Material(NamedTuple):
    """Either the catalog's entries for a name, or a strength that the user gave."""

    name: str
    entries: tuple[Row, ...] = ()
    given_mpa: float | None = None
    modulus_gpa: float | None = None

    def is_listed_by(self, vendor: str | None) -> bool:
        return any(_is_by(entry, vendor) for entry in self.entries)

    def strength(self, vendor: str | None, diameter_mm: float) -> Strength:
        """The strength to design with. Its source says if the standard gives less for this thickness."""
        if self.given_mpa is not None:
            return Strength(self.given_mpa, "as given")
        family = _grades.family_named(self.name)
        mpa, source = (
            self._of_family(family, vendor, diameter_mm) if family else self._of_grade(vendor, diameter_mm)
        )
        caution = _grades.above_standard((family and family.weakest) or self.name, mpa, diameter_mm)
        return Strength(mpa, f"{source}; {caution}" if caution else source)

    def _of_grade(self, vendor: str | None, diameter_mm: float) -> Strength:
        """The vendor's own figure if it has one, else the lowest of the other vendors."""
        entries = _for_diameter(self.entries, diameter_mm)
        valid = [entry for entry in entries if not _too_thick(entry, diameter_mm)]
        if not valid:
            limit = max(entry["max_diameter_mm"] for entry in entries)
            message = f"{self.name} is listed only up to {limit:g} mm; give its yield strength"
            raise LackingError(message, f"a strength of {self.name} for that thickness")
        own = [entry for entry in valid if _is_by(entry, vendor)]
        # A thicker piece is no stronger, so a range that ends below the diameter still caps the others.
        figures = sorted({_strength(entry, diameter_mm) for entry in own or entries})
        lowest, source = figures[0]
        higher = [f"{mpa:g} MPa ({cited})" for mpa, cited in figures if mpa > lowest]
        if higher:
            source += f"; sources disagree, and the lowest is taken over {', '.join(higher)}"
        return Strength(lowest, source)

    def _of_family(self, family: Family, vendor: str | None, diameter_mm: float) -> Strength:
        """The weakest grade's figure. The vendor's own for the family counts only if it is as modest."""
        standard = [Strength(*figure) for figure in _grades.weakest_by_standard(family)]
        entries = _for_diameter(self.entries, diameter_mm)
        own = [
            _strength(entry, diameter_mm)
            for entry in entries
            if _is_by(entry, vendor) and _grades.key(entry["material"]) == _grades.key(self.name)
        ]
        if own and min(own + standard) in own:
            return min(own)
        figures = [*(_strength(entry, diameter_mm) for entry in entries), *standard]
        mpa, source = min(figures, key=lambda figure: figure.mpa)
        return Strength(mpa, f"{source}, the weakest {family.names[0]}; name the grade for more")


def find_material(
    connection: Connection, name: str | None, yield_mpa: float | None, modulus_gpa: float | None = None
) -> Material | None:
    if name is None:
        return None if yield_mpa is None else Material("", (), yield_mpa, modulus_gpa)
    listed = fetch(connection, "SELECT * FROM materials")
    family = _grades.family_named(name)
    if family:
        entries = tuple(entry for entry in listed if _grades.family_of(entry["material"]) == family)
    else:
        entries = tuple(entry for entry in listed if _grades.grade(entry["material"]) == _grades.grade(name))
    if not entries and not (family and family.weakest):
        raise UsageError(_unknown(name, {entry["material"] for entry in listed}))
    family = family or _grades.family_of(name)
    return Material(name, entries, modulus_gpa=modulus_gpa or (family.modulus_gpa if family else None))


def _unknown(name: str, listed: set[str]) -> str:
    advice = "A yield strength can be given instead."
    if not listed:
        return f"No document in this catalog lists materials, so {name!r} has no strength. {advice}"
    # A name that is spelt alike may be a far stronger kind of material.
    family = _grades.family_of(name)
    alike = sorted(known for known in listed if family is None or _grades.family_of(known) == family)
    usable = {_grades.key(other): other for known in alike for other in _grades.spellings(known)}
    nearest = [usable[key] for key in difflib.get_close_matches(_grades.key(name), usable, n=5)]
    hint = f"Nearest: {', '.join(nearest)}" if nearest else f"It has: {', '.join(alike or sorted(listed))}"
    return f"No document in this catalog gives a strength for {name!r}. {hint}. {advice}"


def _is_by(entry: Row, vendor: str | None) -> bool:
    return bool(vendor) and name_key(entry["vendor"]) == name_key(vendor)


def _strength(entry: Row, diameter_mm: float) -> Strength:
    return Strength(entry["yield_strength_mpa"], _cite(entry, diameter_mm))


def _too_thick(entry: Row, diameter_mm: float) -> bool:
    return entry["max_diameter_mm"] is not None and diameter_mm > entry["max_diameter_mm"]


def _for_diameter(entries: tuple[Row, ...], diameter_mm: float) -> list[Row]:
    """Of each document and grade, the entries for this diameter, or else the next thicker or weakest."""
    by_document = defaultdict(list)
    for entry in entries:
        by_document[entry["document"], _grades.grade(entry["material"])].append(entry)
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
