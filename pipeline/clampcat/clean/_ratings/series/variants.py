"""Tables that rate the same sizes of one series with other figures are of variants, named by their titles."""

import re

from clampcat.clean._outline.section import TablePlace
from clampcat.clean._outline.titles import says_version
from clampcat.clean._outline.words import PRODUCT_WORDS, pattern, unaccented
from clampcat.clean._ratings.records.runs import Run
from clampcat.clean._ratings.series.sequels import contradicts, overlap

_TRADE_MARK = re.compile(r"\S+ ?[®™]")
_MOST_VARIANT_WORDS = 3


def title_words(place: TablePlace) -> tuple[str, ...]:
    """The words of the titles over a table, from which a variant may take its name."""
    titles = [heading.title for section in place.section.lineage() for heading in section.headings]
    if any(title.fitted or (title.product and title.product.fitted) for title in titles):
        return ()  # they are about what the series is fitted to
    own = [place.title.line.text, place.title.subtitle] if place.title else []
    below = (each.heading.line.text for each in reversed(place.section.below_owner()))
    text = unaccented(" ".join([*own, *filter(says_version, below)]))
    words = re.findall(r"\w+", _TRADE_MARK.sub(" ", pattern(PRODUCT_WORDS).sub(" ", text)))
    name = {word for each in place.section.series for word in re.findall(r"\w+", each)}
    idle = pattern("<data>|<unit_system>|<version>|<named>")
    return tuple(word for word in words if word not in name and not idle.fullmatch(word))


def tell_apart(run: Run, namesakes: list[Run], titled: bool) -> bool:
    """Sets the variants of a run and of one that it contradicts. False if the run is of no known series.

    Under one and the same title both stay in the series, and the checks blame the one that is wrong.
    """
    rival = next(
        (other for other in namesakes if contradicts(run, other) or _is_other_grade(run, other)), None
    )
    if rival is None:
        return True
    own, theirs = _own_words(run, rival), _own_words(rival, run)
    if titled and theirs is None:
        return True  # titles with so little in common do not run parallel
    says_plain = any(map(pattern("<plain_variant>").fullmatch, set(run.title_words) - set(rival.title_words)))
    if own is None or not (own or titled or (says_plain and theirs)):
        return False
    for other in namesakes:
        if theirs and other.title_words == rival.title_words:
            other.variant = theirs
    run.variant = own
    return True


def _is_other_grade(run: Run, other: Run) -> bool:
    """Whether one title says "light" or "heavy" and the other does not, over the same range of sizes."""
    own, theirs = ({word.casefold() for word in each.title_words} for each in (run, other))
    differ = any(map(pattern("<grade>").fullmatch, own ^ theirs))
    return differ and run.rated and other.rated and overlap(run, other)


def _own_words(run: Run, other: Run) -> str | None:
    """The words that only this run's titles have; empty for none or "standard", None for too many."""
    shared = {word.casefold() for word in other.title_words}
    words = [word for word in dict.fromkeys(run.title_words) if word.casefold() not in shared]
    if len(words) > _MOST_VARIANT_WORDS:
        return None
    return "" if any(map(pattern("<plain_variant>").fullmatch, words)) else " ".join(words)
