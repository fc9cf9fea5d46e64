"""From the survey of a document to its outline."""

import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import PurePath

from clampcat._base.identity import name_key
from clampcat.clean._outline.furniture import remove_furniture
from clampcat.clean._outline.headings import find_headings
from clampcat.clean._outline.labels import join_titles
from clampcat.clean._outline.makes import drop_makes
from clampcat.clean._outline.names import Usage
from clampcat.clean._outline.pages import Survey
from clampcat.clean._outline.positions import settle_positions
from clampcat.clean._outline.scope import document_product, doubt_far_products, take_products_from_text
from clampcat.clean._outline.section import Section, TablePlace
from clampcat.clean._outline.signposts import add_signposts
from clampcat.clean._outline.tree import Placed, Tree
from clampcat.clean._series_names import find_series


@dataclass(frozen=True)
class Outline:
    root: Section
    sections: list[Section]
    placed: list[Placed]  # every line and table, in reading order
    places: dict[tuple[int, str | None], TablePlace]  # by the table's number and the band above the rows
    mixed: bool  # it has sections of other products
    file_series: str | None  # from the file's title or name


def build_outline(survey: Survey, document: str, vendor: str | None) -> Outline:
    pages = survey.pages
    lines = [line for page in pages for line in page.lines()]
    usage = Usage.of((line.text for line in lines), vendor)
    metadata = next((line.metadata for line in lines if line.metadata), {})
    file_titles = [re.sub("_+", " ", text) for text in (metadata.get("title", ""), PurePath(document).stem)]
    find_headings(pages, survey.bands, usage)
    root = Section(product=document_product(pages, file_titles))
    join_titles(pages, usage)
    drop_makes(pages)
    remove_furniture(pages)
    add_signposts(pages, survey.contents, usage)
    settle_positions(pages)
    tree = Tree(root)
    for page in pages:
        tree.add_page(page)
    _drop_needless_variants(tree.sections)
    take_products_from_text(tree)
    mixed = doubt_far_products(tree)
    names = next(filter(None, map(find_series, file_titles)), [])
    untitled = not any(section.names for section in tree.sections)
    file_series = names[0] if len(names) == 1 and untitled else None
    return Outline(root, tree.sections, tree.placed, tree.places, mixed, file_series)


def _drop_needless_variants(sections: list[Section]) -> None:
    """A series that is only made of stainless steel keeps its name."""
    variants: dict[str, set[str]] = defaultdict(set)
    for section in sections:
        for name in section.names if section.has_table else ():
            variants[name_key(name)].add((section.variant or "").casefold())
    for section in sections:
        is_alone = all(len(variants[name_key(name)]) < 2 for name in section.names)
        if section.variant and is_alone and not section.heading.title.binding:
            section.variant = None
