"""Checks on the figures of a call, so that no wrong one reaches a formula."""

import math
from numbers import Real

from clampcat._base.errors import UsageError

_LARGEST = 1e12
_STIFFEST_GPA = 700


def check_figures(figures: dict[str, float | None], *, zero_allowed: bool = False) -> None:
    """Each figure, by its name in a message, is None or a finite number above zero."""
    for name, value in figures.items():
        if value is None:
            continue
        if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
            raise UsageError(f"The {name} must be a finite number, not {value!r}.")
        if value < 0 or (value == 0 and not zero_allowed):
            least = "zero or more" if zero_allowed else "above zero"
            raise UsageError(f"The {name} must be {least}, not {value:g}.")
        if value > _LARGEST:
            raise UsageError(f"The {name} of {value:g} is beyond any drive.")


def check_material(
    piece: str, material: str | None, yield_mpa: float | None, modulus_gpa: float | None
) -> None:
    if material is not None and yield_mpa is not None:
        raise UsageError(f"Give the {piece}'s material or its yield strength, not both.")
    check_figures({f"{piece}'s yield strength": yield_mpa, f"{piece}'s modulus": modulus_gpa})
    if modulus_gpa is not None and material is None and yield_mpa is None:
        raise UsageError(f"The {piece}'s modulus needs its material or yield strength.")
    if modulus_gpa is not None and modulus_gpa > _STIFFEST_GPA:
        raise UsageError(f"The {piece}'s modulus is in kN/mm², such as 210 for steel, not {modulus_gpa:g}.")
    if yield_mpa is not None and not 10 <= yield_mpa <= 3000:
        raise UsageError(
            f"The {piece}'s yield strength must lie between 10 and 3000 MPa, not {yield_mpa:g}. "
            "A number such as 1.4301 is a material's name."
        )


def drive_torque(torque_nm: float | None, power_kw: float | None, speed_rpm: float | None) -> float:
    check_figures({"torque": torque_nm}, zero_allowed=True)
    check_figures({"power": power_kw, "speed": speed_rpm})
    if torque_nm is not None and power_kw is None:
        return torque_nm
    if torque_nm is None and power_kw is not None and speed_rpm is not None:
        return 1000 * power_kw / (2 * math.pi * speed_rpm / 60)
    raise UsageError("Give either a torque, or both a power and a speed.")
