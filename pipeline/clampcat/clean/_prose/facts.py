"""Settles the claims about each series into its row of `series`."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from clampcat._schema.parts import SERIES
from clampcat._vocabulary.phrases import PROSE
from clampcat.clean._outline.passages import Passage
from clampcat.clean._output import Output
from clampcat.clean._prose.claims import SAME_AS, Claim, Rank, find_claims
from clampcat.clean._prose.fits import Fit
from clampcat.clean._prose.names import Names
from clampcat.clean._prose.stated import Stated

_FITS = ("shaft_fit", "hub_fit")
_SURFACE = ("roughness_rz_um", "roughness_ra_um", "roughness_rt_um")
# What "same as AB 12" takes over. Ranges, tightening and stacking depend on a series' own table.
_TOPICS = {
    "topic_fits": _FITS,
    "topic_surface": _SURFACE,
    "topic_all": (*_FITS, *_SURFACE, "self_centring", "axial_shift", "concentricity_mm"),
}
_ENDS = {"announced_min_diameter_mm": min, "announced_max_diameter_mm": max}

Claims = dict[str, list[Claim]]  # by fact


def read_facts(
    passages: Sequence[Passage], series: Sequence[str], stated: Stated, out: Output
) -> dict[str, dict[str, object]]:
    """Writes series_facts and returns each series' values for the `series` table."""
    names = Names(series)
    claims: dict[str | None, Claims] = defaultdict(lambda: defaultdict(list))
    for passage in passages:
        for claim in find_claims(passage, names):
            # The rules on a sheet without ratings are the document's.
            claims[claim.series if names.all else None][claim.fact].append(claim)
    common = claims.pop(None, {})
    for fact, found in common.items():
        if fact not in SERIES.names and fact != SAME_AS:
            _record([replace(claim, series=None) for claim in found], out)
    inherited = {name: _inherited(claims, name) for name in names.all}
    values: dict[str, dict[str, object]] = {}
    for name in names.all:
        facts = {**_for_every_series(common), **inherited[name], **claims[name]}
        given = stated.get(name, {})
        read = [fact for fact in facts if fact != SAME_AS and fact not in given]
        settled = {fact: _settle(name, fact, facts[fact], out) for fact in read} | given
        for fact, value in given.items():
            if value is not None:
                out.add("series_facts", vendor=out.vendor, series=name, fact=fact, value=_as_text(value))
        values[name] = {
            fact: value for fact, value in settled.items() if value is not None and fact in SERIES.names
        }
    return values


def _for_every_series(common: Claims) -> Claims:
    return {
        fact: general
        for fact, found in common.items()
        if fact not in _ENDS and (general := [claim for claim in found if claim.rank == Rank.EVERY_SERIES])
    }


def _inherited(claims: dict[str | None, Claims], name: str) -> Claims:
    """Placed at the line that refers to the other series."""
    taken: Claims = {}
    for reference in claims[name].get(SAME_AS, []):
        assert isinstance(reference.value, tuple)
        other, topic = reference.value
        for key, facts in _TOPICS.items():
            for fact in facts if PROSE[key].search(topic.strip()) else ():
                if found := claims[other].get(fact):
                    taken[fact] = [replace(claim, source=reference.source) for claim in found]
    return taken


def _settle(name: str, fact: str, claims: list[Claim], out: Output) -> object:
    """The fact's value; None, with a note, where equal claims disagree."""
    best = max(claim.rank for claim in claims)
    claims = [replace(claim, series=name) for claim in claims if claim.rank == best or fact in _ENDS]
    _record(claims, out)
    values = list(dict.fromkeys(claim.value for claim in claims))
    if fact in _ENDS:
        return _ENDS[fact](value for value in values if isinstance(value, float))
    fits = [value for value in values if isinstance(value, Fit)]
    if fits and len({(fit.sizes, fit.is_dw) for fit in fits}) == len(fits):
        return "; ".join(map(str, fits))
    if len(values) == 1:
        return values[0]
    last = claims[-1].source
    message = f"The text gives {' and '.join(map(_as_text, values))} as {fact} of {name}, so it stays empty."
    out.finding("series_fact", "note", message, page=last.page, line=last.line)
    return None


def _record(claims: list[Claim], out: Output) -> None:
    rows = {
        (each.series, each.fact, _as_text(each.value), each.source.page, each.source.line) for each in claims
    }
    for series, fact, value, page, line in sorted(rows, key=lambda row: (row[3] or 0, row[4] or 0, row[2])):
        out.add(
            "series_facts", vendor=out.vendor, series=series, fact=fact, value=value, page=page, line=line
        )


def _as_text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:g}" if isinstance(value, float) else str(value)
