"""Names the series of a table: by the sidecar, its section, its header or its rows' designations."""

import re
from dataclasses import dataclass

from clampcat._base.identity import name_key
from clampcat.clean._outline.rivals import family_of
from clampcat.clean._outline.section import Place
from clampcat.clean._outline.titles import says_version
from clampcat.clean._outline.words import PRODUCT_WORDS, pattern, unaccented
from clampcat.clean._ratings.read.overrides import Settings, series_names
from clampcat.clean._ratings.read.reading import Reading

_TRADE_MARK = re.compile(r"\S+ ?[®™]")
_MOST_VARIANT_WORDS = 3
_MOST_PAGES_FROM_WEAK_TITLE = 2


@dataclass(frozen=True)
class Naming:
    """The series of each block, or why they are unknown."""

    names: tuple[str, ...] = ()
    cause: str = "The table has no title and does not continue the one before."
    from_sidecar: bool = False
    from_title: bool = False


def header_names(reading: Reading) -> tuple[str, ...]:
    return tuple(block.series for block in reading.blocks if block.series) or tuple(reading.header_series)


def offered_names(reading: Reading, place: Place, designation: str | None) -> tuple[str, ...]:
    """The series that the outline has for a table. Of several, its position or its rows may pick one."""
    count, owner = len({block.series for block in reading.blocks}), place.section.owner
    if owner is None or _too_far(reading, place):
        return ()
    if fitted := fitted_names(reading, place):
        return fitted
    names = owner.series
    if count > len(names):
        return next((each.series for each in owner.lineage() if len(each.names) == count), names)
    if count > 1 or len(names) == 1:
        return names
    box = reading.box
    over = [
        name
        for heading in owner.headings
        if box and (own := heading.line.box) and own[0] < box[2] and box[0] < own[2]
        for name in heading.title.names
    ]
    designated = [name for name in owner.names if designation and name_key(name) == name_key(designation)]
    picked = designated or (over if place.on_title_page else [])
    return (owner.with_variant(picked[0]),) if len(picked) == 1 else names


def _too_far(reading: Reading, place: Place) -> bool:
    """A heading that only looks like a name must be close to its first table."""
    title, page = place.title, reading.subtable.table.page
    if not (title and title.title.weak and page and title.line.page):
        return False
    return page - title.line.page > _MOST_PAGES_FROM_WEAK_TITLE


def fitted_names(reading: Reading, place: Place) -> tuple[str, ...]:
    """Our series that is fitted to the section's product, if this table's header or title names it."""
    fitted = [name for each in place.section.lineage() for one in each.headings for name in one.title.fitted]
    header = (cell.text for row in reading.subtable.header for cell in row if cell)
    shown = (
        name_key(" ".join(re.findall(r"\w+", " ".join((*header, *place.section.series))))) if fitted else ""
    )
    return tuple(name for name in dict.fromkeys(fitted) if name_key(name) in shown)


def name_blocks(
    reading: Reading, titled: tuple[str, ...], place: Place, settings: Settings, file_series: str | None
) -> Naming:
    """`titled` are the series of a title that no table has taken yet."""
    count = len({block.series for block in reading.blocks})
    owner, general = place.section.owner, series_names(file_series)
    in_header = _in_header(reading, titled, place) if len(header_names(reading)) == count else ()
    own = in_header or titled
    sure = len(own) == count and bool(in_header or not (place.title and place.title.title.weak))
    variant = owner.variant if owner else None
    if len(settings.series) == count and (
        not (settings.series_by_size_alone and sure) or _alike(settings.series, own, variant)
    ):
        return Naming(settings.series, from_sidecar=True)
    if len(general) == count and (not sure or _alike(general, own, variant)):
        return Naming(general)
    if len(own) == count:
        return Naming(own, from_sidecar=own == settings.series, from_title=not in_header)
    if own:
        cause = f"The title names {' and '.join(own)}, but the table has ratings for {count} series."
        return Naming(cause=cause)
    return Naming()


def _in_header(reading: Reading, titled: tuple[str, ...], place: Place) -> tuple[str, ...]:
    """The header's names as the title spells them. A label that looks like one never beats a title."""
    names, owner = header_names(reading), place.section.owner
    if owner is None or fitted_names(reading, place):
        return () if owner else names
    known = {name_key(name): owner.with_variant(name) for name in owner.names}
    is_stranger = len(names) == 1 and family_of(names[0]) not in map(family_of, owner.names)
    if is_stranger and len(titled) == 1 and not owner.heading.title.weak:
        return ()
    return tuple(known.get(name_key(name), name) for name in names)


def _alike(given: tuple[str, ...], printed: tuple[str, ...], variant: str | None) -> bool:
    """The sidecar may spell out a name that the title shortens, or the reverse, but not drop its variant."""
    if not len(given) == len(printed) == 1:
        return False
    one, other = name_key(given[0]), name_key(printed[0])
    return other in one or (one in other and not variant)


def title_words(place: Place) -> tuple[str, ...]:
    """The words of the titles over a table, from which a variant may take its name."""
    own = [place.title.line.text, place.title.subtitle] if place.title else []
    below = (each.heading.line.text for each in reversed(place.section.below_owner()))
    texts = [*own, *(text for text in below if says_version(text))]
    idle = pattern("<data>|<unit_system>|<version>|<named>")
    texts = [_TRADE_MARK.sub(" ", pattern(PRODUCT_WORDS).sub(" ", unaccented(text))) for text in texts]
    return tuple(word for text in texts for word in re.findall(r"\w+", text) if not idle.fullmatch(word))


def variant_words(own: tuple[str, ...], other: tuple[str, ...]) -> str | None:
    """The words that tell one title from the other; empty for none or "standard", None for too many."""
    shared = {word.casefold() for word in other}
    words = [word for word in dict.fromkeys(own) if word.casefold() not in shared]
    if len(words) > _MOST_VARIANT_WORDS:
        return None
    return "" if any(pattern("<plain_variant>").fullmatch(word) for word in words) else " ".join(words)
