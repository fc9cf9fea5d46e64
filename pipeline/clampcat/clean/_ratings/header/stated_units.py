"""Units that a line above or below the table states for it: "Torque in daNm, all dimensions in inch"."""

import re
from collections.abc import Iterable

from clampcat._vocabulary.labels import Vocabulary, meanings
from clampcat._vocabulary.units import Unit
from clampcat.clean._ratings.grid.labels import Label, read_wording
from clampcat.clean._ratings.meaning.evidence import claims
from clampcat.extract import Text

_STATEMENT = re.compile(r"([^,;.]{1,40}?) (?:in|\[) ?((?:[^,;\].]|\.(?! [A-Z])){1,14})")


def stated_units(lines: Iterable[Text], vocabulary: Vocabulary) -> dict[str, Unit]:
    """By meaning, or by dimension where the line speaks of all lengths or pressures."""
    found: dict[str, Unit] = {}
    for line in lines:
        for subject, spelling in _STATEMENT.findall(line.text):
            units = read_wording(f"({spelling.strip('. ')})", vocabulary).units
            phrase = read_wording(subject, vocabulary)
            if len(units) != 1 or any(map(str.isdigit, subject)) or spelling[0].isdigit():
                continue
            claimed = claims(Label(phrase))
            best = max(claimed, key=lambda name: claimed[name], default=None)
            if units[0].dimension == "pressure" and "pressure" in phrase.concepts:
                found.setdefault("pressure", units[0])
            elif best and (unit := units[0].measuring(meanings()[best].dimension)):
                found.setdefault(best, unit)
            elif (
                "dimensions" in phrase.concepts
                and "on_request" not in read_wording(line.text, vocabulary).concepts
            ):
                found.setdefault(units[0].dimension, units[0])
    return found
