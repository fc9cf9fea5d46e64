"""Names the series of a table: by the sidecar, its section, its header or its rows' designations."""

import re
from dataclasses import dataclass

from clampcat._base.identity import name_key
from clampcat.clean._outline.section import (
    FAMILY_LETTERS,
    Section,
    TablePlace,
    family_of,
    is_numbered,
    keys_of,
)
from clampcat.clean._ratings.read.overrides import Settings, series_names
from clampcat.clean._ratings.read.reading import Reading

_LONGEST_PREFIX = 3  # letters before the number of a series, as in ABC 110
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


def offered_names(reading: Reading, place: TablePlace, designation: str | None) -> tuple[str, ...]:
    """The series that the outline has for a table. Of several, its position or its rows may pick one."""
    count, owner = len({block.series for block in reading.blocks}), place.section.owner
    if owner is None or _too_far(reading, place):
        return ()
    if fitted := fitted_names(reading, place):
        return fitted
    if count > len(owner.names):
        return next((each.series for each in owner.lineage() if len(each.names) == count), owner.series)
    picked = _picked(owner, place, reading, designation) if count == 1 else []
    return (owner.with_variant(picked[0]),) if len(picked) == 1 else owner.series


def _picked(owner: Section, place: TablePlace, reading: Reading, designation: str | None) -> list[str]:
    """The names that the rows' designations give, or that stand over the table."""
    key = name_key(designation)
    if designated := [name for name in owner.names if name_key(name) == key]:
        return designated
    is_sure = place.on_title_page and (owner.rank or owner.heading.title.announced)
    if designation and not is_sure and _is_sibling(key, keys_of(owner.names)):
        return [designation]
    if designation and is_numbered(designation) and _is_trade_mark(owner):
        return [designation]
    if not place.on_title_page:
        return []
    box = reading.box
    over = (
        each
        for each in owner.headings
        if box and (own := each.line.box) and own[0] < box[2] and box[0] < own[2]
    )
    return [name for each in over for name in each.title.names] if len(owner.headings) > 1 else []


def _is_trade_mark(owner: Section) -> bool:
    """Whether the title's name is one word with a trade mark's sign, which covers many series."""
    text = owner.heading.line.text
    return any(name.isalpha() and re.search(f"{name} ?[®™]", text) for name in owner.names)


def _is_sibling(designated: str, titled: frozenset[str]) -> bool:
    """Whether the rows name another series of the title's family, or the title is just an article number."""
    is_article = any(re.fullmatch(rf"{re.escape(designated)}\d{{3}}", key) for key in titled)
    is_same = any(designated in key or key in designated for key in titled)
    is_related = any(key[:FAMILY_LETTERS] == designated[:FAMILY_LETTERS] for key in titled)
    return is_related and (not is_same or (is_article and len(designated) > _LONGEST_PREFIX))


def _too_far(reading: Reading, place: TablePlace) -> bool:
    """A heading that only looks like a name must be close to its first table."""
    title, page = place.title, reading.subtable.table.page
    if not (title and title.title.weak and page and title.line.page):
        return False
    return page - title.line.page > _MOST_PAGES_FROM_WEAK_TITLE


def fitted_names(reading: Reading, place: TablePlace) -> tuple[str, ...]:
    """Our series that is fitted to the section's product, if this table's header or title names it."""
    fitted = [name for each in place.section.lineage() for one in each.headings for name in one.title.fitted]
    header = (cell.text for row in reading.subtable.header for cell in row if cell)
    shown = (
        name_key(" ".join(re.findall(r"\w+", " ".join((*header, *place.section.series))))) if fitted else ""
    )
    return tuple(name for name in dict.fromkeys(fitted) if name_key(name) in shown)


def name_blocks(
    reading: Reading, titled: tuple[str, ...], place: TablePlace, settings: Settings, file_series: str | None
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


def _in_header(reading: Reading, titled: tuple[str, ...], place: TablePlace) -> tuple[str, ...]:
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
