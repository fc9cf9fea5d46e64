"""What a user asks for: the load, the mounting and the room. Each is checked as it is made."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from clampcat._base.errors import UsageError
from clampcat._sql.views import DIAMETER_TOLERANCE_MM
from clampcat.query._arguments import check_figures
from clampcat.query._connection import Row
from clampcat.query._materials import Material
from clampcat.query._rules import Rules

ShapeFactor = float | Literal["auto"]
_MOST_ELEMENTS = 4


@dataclass(frozen=True)
class Load:
    torque_nm: float
    axial_kn: float
    bending_nm: float
    safety: float

    def __post_init__(self) -> None:
        check_figures({"axial force": self.axial_kn, "bending moment": self.bending_nm}, zero_allowed=True)
        check_figures({"safety factor": self.safety})
        if self.safety < 1:
            raise UsageError(f"The safety factor must be at least 1, not {self.safety:g}.")
        if not (self.torque_nm or self.axial_kn or self.bending_nm):
            raise UsageError("The torque must be above zero where there is no other load.")


@dataclass(frozen=True)
class Mounting:
    hub: Material | None = None
    shaft: Material | None = None
    hub_width_mm: float | None = None
    bore_mm: float | None = None
    shape_factor: ShapeFactor = 1
    tightening: float = 1
    under_bending: bool = False
    elements: int = 1
    against_shoulder: bool = False
    speed_rpm: float | None = None

    def __post_init__(self) -> None:
        check_figures({"hub's width": self.hub_width_mm, "bore": self.bore_mm, "speed": self.speed_rpm})
        check_figures({"tightening": self.tightening})
        if self.tightening > 1:
            raise UsageError(
                f"The tightening is a share of the full torque, at most 1 (100%), not {self.tightening:g}."
            )
        if self.shape_factor != "auto":
            check_figures({"shape factor": self.shape_factor})
            if not 0.6 <= self.shape_factor <= 1:
                raise UsageError(f"The shape factor must lie between 0.6 and 1, not {self.shape_factor:g}.")
        elif self.hub_width_mm is None:
            raise UsageError("The shape factor auto needs the hub's width.")
        if self.bore_mm is not None and self.shaft is None:
            raise UsageError("A hollow shaft needs the shaft's material or yield strength.")
        if self.elements not in range(1, _MOST_ELEMENTS + 1):
            raise UsageError(f"Give 1 to {_MOST_ELEMENTS} elements, not {self.elements!r}.")


@dataclass(frozen=True)
class Duty:
    """All that a selection asks of a part."""

    load: Load
    mounting: Mounting
    max_hub_diameter_mm: float | None
    max_width_mm: float | None
    self_centring: bool

    def __post_init__(self) -> None:
        check_figures(
            {"greatest hub diameter": self.max_hub_diameter_mm, "greatest width": self.max_width_mm}
        )


class Joint(NamedTuple):
    """One row of `design_ratings` as it is mounted. The shaft is the printed one, or one between sizes."""

    part: Row
    rules: Rules
    mounting: Mounting
    shaft_mm: float

    def on_shaft(self, shaft_mm: float) -> "Joint":
        """A shaft within the tolerance of the printed one is that one."""
        if abs(shaft_mm - self.part["shaft_diameter_mm"]) <= DIAMETER_TOLERANCE_MM:
            return self
        return self._replace(shaft_mm=shaft_mm, rules=self.rules.on_shaft(shaft_mm))
