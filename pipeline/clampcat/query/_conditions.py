"""The conditions that a vendor attaches to a rating: those to check, and those to keep."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from clampcat.calc import DomainError
from clampcat.query import _mounting
from clampcat.query._design import Joint
from clampcat.query._materials import Material

_WORKSHOP = {
    "shaft_fit": "shaft fit",
    "hub_fit": "hub fit",
    "seat_fit": "seat fit",
    "roughness_rz_um": "roughness",
    "contact_surfaces": "contact surfaces",
    "molybdenum_forbidden": "lubricant",
    "bending_on_request": "bending",
    "max_tightening_ratio": "tightening",
}


class Condition(NamedTuple):
    """`holds` is None where the design does not say enough, or the condition is for the workshop."""

    topic: str
    text: str
    rule: str | None = None
    holds: bool | None = None


def conditions(joint: Joint) -> list[Condition]:
    """Raises `DomainError` if a material has no strength to compare with a stated least one."""
    return [*_speed(joint), *_stiffness(joint), *_strengths(joint), *_workshop(joint)]


def _speed(joint: Joint) -> Iterator[Condition]:
    speed, limit = joint.mounting.speed_rpm, joint.part["design_max_speed_rpm"]
    if limit and speed:
        text = f"it is limited to {limit:.7g} rpm" + (f", not {speed:.7g}" if speed > limit else "")
        yield Condition("speed limit", text, holds=speed <= limit)
    elif limit:
        yield Condition("speed limit", f"at most {limit:.7g} rpm")
    elif speed and not joint.part["hub_rule"]:  # a part in a hub is held by it
        yield Condition("speed limit", "no speed limit is printed")


def _stiffness(joint: Joint) -> Iterator[Condition]:
    rule, mounting = "min_elastic_modulus_gpa", joint.mounting
    given = {piece: each for piece, each in (("hub", mounting.hub), ("shaft", mounting.shaft)) if each}
    if joint.rules.stated(rule) is None:
        # A vendor who lists a material has thereby permitted it.
        given = {piece: each for piece, each in given.items() if not each.is_listed_by(joint.part["vendor"])}
        if not given:
            return
    if not (least := joint.rules.use(rule)):
        return
    needs = f"E ≥ {least:g} kN/mm²"
    moduli = {piece: each.modulus_gpa for piece, each in given.items() if each.modulus_gpa}
    for piece, modulus in moduli.items():
        if modulus < least:
            assumed = "" if joint.rules.stated(rule) else " by the strictest known rule"
            text = f"it needs {needs}{assumed}, and the {piece} has {modulus:g}"
            yield Condition("stiffness", text, rule, holds=False)
            return
    checked = bool(given) and len(moduli) == len(given)
    yield Condition("stiffness", f"shaft and hub need {needs}", rule, checked or None)


def _strengths(joint: Joint) -> Iterator[Condition]:
    for piece, material in (("shaft", joint.mounting.shaft), ("hub", joint.mounting.hub)):
        rule = f"min_{piece}_yield_mpa"
        least = joint.rules.stated(rule)
        if least:
            mpa = _mounting.strength(joint, piece, material).mpa if material else None
            text = f"the {piece} needs Re ≥ {least:g} MPa" + (f", and has {mpa:g}" if mpa else "")
            yield Condition(f"{piece} strength", text, rule, mpa >= least if mpa else None)
        elif material and joint.rules.use(rule):
            yield _assumed_strength(joint, piece, material)


def _assumed_strength(joint: Joint, piece: str, material: Material) -> Condition:
    """A least strength follows from one series' own pressure, so another vendor's only warns."""
    rule, topic = f"min_{piece}_yield_mpa", f"{piece} strength"
    needed = f"the {joint.rules.use(rule):g} MPa that other discs need"
    with suppress(DomainError):
        if _mounting.strength(joint, piece, material).mpa >= joint.rules.use(rule):
            return Condition(topic, f"the {piece} has {needed}", rule, holds=True)
    return Condition(topic, f"ask the vendor: the {piece} lacks {needed}", rule)


def _workshop(joint: Joint) -> Iterator[Condition]:
    for rule, topic in _WORKSHOP.items():
        if joint.rules.use(rule) not in (None, "false"):
            yield Condition(topic, joint.rules.in_words(rule), rule)
    if (wide := _width_to_keep(joint)) is not None:
        yield Condition("hub width", wide, "shape_factor_width_ratio")


def _width_to_keep(joint: Joint) -> str | None:
    """A shape factor below 1 that is given without the hub's width sets that width."""
    mounting = joint.mounting
    if (
        joint.part["hub_rule"] != "k"
        or not mounting.hub
        or mounting.hub_width_mm
        or mounting.shape_factor == 1
    ):
        return None
    wide = _mounting.wide_hub_mm(joint)
    width = f"{wide:.7g} mm" if wide else f"{joint.rules.use('shape_factor_width_ratio'):g}·L1"
    return f"a hub at least {width} wide for C = {mounting.shape_factor:g}"
