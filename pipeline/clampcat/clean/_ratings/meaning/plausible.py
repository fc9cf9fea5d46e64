"""Wide bounds on most of a column's values, which only a wrong unit or number style can break."""

from typing import NamedTuple

from clampcat._vocabulary.labels import meanings
from clampcat.clean._ratings.meaning.diameter_choices import INNER, SHAFT, SIZE
from clampcat.clean._ratings.meaning.relations import Band, ColumnFigures, powers, ratios

_PLAUSIBLE_SHARE = 0.4  # of the rows

_BORE_MM = Band(2.9, 2500)
_PRESSURE_MPA = Band(12, 1200)
_TIGHTENING_NM, _TIGHTENING_PER_THREAD3 = Band(0.2, 9000), Band(0.005, 0.3)
_RING_FORCE_KN_PER_SHAFT = Band(0.02, 40)
_KG_PER_OUTER3 = Band(2e-8, 1.5e-5)
# By dimension: the power of the shaft diameter in mm that it grows with, and the bounds of the ratio.
_BY_SHAFT = {
    "length": (1, Band(0.02, 12)),
    "torque": (3, Band(4e-4, 0.35)),
    "force": (2, Band(8e-4, 0.7)),
    "mass": (3, Band(2e-8, 1e-4)),
    "speed": (-1, Band(1e4, 4e6)),
}


class Basis(NamedTuple):
    """The sizes that the other figures are held against, in mm. Empty where they are not known."""

    shaft: ColumnFigures = ()
    outer: ColumnFigures = ()
    thread: ColumnFigures = ()


def is_plausible(name: str, figures: ColumnFigures, basis: Basis) -> bool:
    """Whether figures in the catalog's unit can be those of that meaning. True if nothing can be compared."""
    against, band = _bounds(name, basis)
    if against is not None and not any(against):
        return True
    found = ratios(figures, [1.0] * len(figures) if against is None else against)
    return not found or band.share(found) >= _PLAUSIBLE_SHARE


def _bounds(name: str, basis: Basis) -> tuple[ColumnFigures | None, Band]:
    dimension = meanings()[name].dimension or ""
    if name in (SIZE, INNER, SHAFT) and not basis.shaft:
        return None, _BORE_MM
    if dimension == "pressure":
        return None, _PRESSURE_MPA
    if name == "tightening_torque_nm":
        return (
            (powers(basis.thread, 3), _TIGHTENING_PER_THREAD3)
            if any(basis.thread)
            else (None, _TIGHTENING_NM)
        )
    if name in ("preload_n", "clamping_force_n"):
        return basis.shaft, _RING_FORCE_KN_PER_SHAFT
    if dimension == "mass" and any(basis.outer):
        return powers(basis.outer, 3), _KG_PER_OUTER3
    exponent, band = _BY_SHAFT[dimension]
    return powers(basis.shaft, exponent), band
