"""What a seed decides about its datasheet."""

from dataclasses import dataclass, fields
from random import Random

from tests.support.generator.figures import STYLES


@dataclass(frozen=True)
class Features:
    format: str
    kind: str
    arrangement: str
    language: str
    labels: str
    header: str
    units: str
    numbers: str
    merged: str = ""  # where a shrink disc's shared values stand
    extra: str = ""
    # The rest concerns PDFs alone.
    rules: str = ""
    align: str = ""
    labels_at: str = ""  # within a header cell's height
    font: str = ""
    turn: str = ""
    fault: str = ""

    def pairs(self) -> list[str]:
        return [f"{each.name}={value}" for each in fields(self) if (value := getattr(self, each.name))]


def choose_features(rng: Random) -> Features:
    def pick(**weights: int) -> str:
        return rng.choices(list(weights), list(weights.values()))[0]

    form = pick(pdf=14, xlsx=2, csv=2, html=2)
    kind = pick(locking_assembly=6, shrink_disc=3, locking_element=1)
    arrangements = {"plain": 5, "several_series": 2, "two_blocks": 1}
    if kind != "shrink_disc":
        arrangements |= {"transposed": 1, "split_columns": 1}
    if form == "pdf":
        arrangements |= {"repeated_header": 1, "continued": 1}
    units = pick(si=8, scaled=2, technical=1, two_units=1, imperial=0 if kind == "shrink_disc" else 3)
    language = "en" if units == "imperial" else pick(de=3, en=3, both=1)
    styles = [style for style in STYLES if units != "imperial" or style in ("1234.5", "1,234.5")]
    arrangement = pick(**arrangements)
    header = "one_line" if arrangement == "transposed" else pick(rows=3, stacked=3, one_line=2, vertical=1)
    common = {
        "format": form,
        "kind": kind,
        "arrangement": arrangement,
        "language": language,
        "labels": pick(both=5, words=2, symbols=2),
        "header": "stacked" if header == "vertical" and form != "pdf" else header,
        "units": units,
        "numbers": rng.choice(styles),
        "merged": pick(span=3, first=2, middle=1, repeated=1) if kind == "shrink_disc" else "",
    }
    if form != "pdf":
        return Features(**common)
    return Features(
        **common,
        rules=pick(grid=2, inner=1, horizontal=2, header=1, zebra=2, none=1),
        align=pick(left=1, centre=2, right=2),
        font=pick(Helvetica=3, Times=1, Vera=1),
        turn=pick(upright=10, rotate_key=1, sideways=1),
        fault=pick(none=7, footnote=1, twice=1, watermark=1),
    )
