"""From the survey of a document to its outline."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import partial
from itertools import takewhile
from operator import is_not
from pathlib import PurePath

from clampcat._base.identity import name_key
from clampcat.clean._outline.furniture import remove_furniture
from clampcat.clean._outline.headings import find_headings
from clampcat.clean._outline.labels import join_titles
from clampcat.clean._outline.names import Usage
from clampcat.clean._outline.pages import Page, Survey
from clampcat.clean._outline.positions import settle_positions
from clampcat.clean._outline.products import Product, product_of, products_in, split_at_link
from clampcat.clean._outline.section import Place, Section
from clampcat.clean._outline.signposts import add_signposts
from clampcat.clean._outline.tree import Placed, Tree
from clampcat.clean._outline.words import unaccented
from clampcat.clean._series_names import find_series
from clampcat.extract import Text


@dataclass(frozen=True)
class Outline:
    root: Section
    sections: list[Section]
    placed: list[Placed]  # every line and table, in reading order
    places: dict[tuple[int, str | None], Place]  # by the table's number and the band above the rows
    mixed: bool  # it has sections of other products
    file_series: str | None  # from the file's title or name


def build_outline(survey: Survey, document: str, vendor: str | None) -> Outline:
    pages = survey.pages
    lines = [line for page in pages for line in page.lines()]
    usage = Usage.of((line.text for line in lines), vendor)
    metadata = next((line.metadata for line in lines if line.metadata), {})
    file_titles = [re.sub("_+", " ", text) for text in (metadata.get("title", ""), PurePath(document).stem)]
    find_headings(pages, survey.bands, usage)
    root = Section(product=_document_product(pages, file_titles))
    join_titles(pages, usage)
    remove_furniture(pages)
    add_signposts(pages, survey.contents, usage)
    settle_positions(pages)
    tree = Tree(root)
    for page in pages:
        tree.add_page(page)
    _drop_needless_variants(tree.sections)
    _take_products_from_text(tree)
    mixed = _doubt_far_products(tree)
    names = next(filter(None, map(find_series, file_titles)), [])
    untitled = not any(section.names for section in tree.sections)
    file_series = names[0] if len(names) == 1 and untitled else None
    return Outline(root, tree.sections, tree.placed, tree.places, mixed, file_series)


def _document_product(pages: list[Page], file_titles: list[str]) -> Product | None:
    """The product of the whole document, if all its titles that name one agree."""
    titles = [heading for page in pages for heading in page.headings()]
    first = [heading for heading in titles[:1] if heading is pages[0].items[0]]
    named = [each.title.product for each in titles if each.rank or each.title.names or each in first]
    named += [product_of(unaccented(text.replace("-", " "))) for text in file_titles]
    products = [product for product in named if product]
    if len({product.ours for product in products}) != 1:
        return None
    return Product(products[0].ours, products[0].said)


def _take_products_from_text(tree: Tree) -> None:
    """A series whose titles name no product is ours if its text names our products and no other."""
    said: dict[Section, list[Product]] = defaultdict(list)
    for each in tree.placed:
        owner = each.section.owner
        if owner and owner.product is None and isinstance(each.item, Text):
            said[owner] += products_in(split_at_link(unaccented(each.item.text))[0])
    for section in tree.sections:
        products = said.get(section.owner or section)
        if section.product is None and products and all(product.ours for product in products):
            section.product = Product(True, products[0].said)


def _doubt_far_products(tree: Tree) -> bool:
    """A cover that says "locking assemblies" proves nothing once other products stand under it."""
    mixed = {
        above
        for each in tree.sections
        if each.is_foreign and not (each.owner and each.owner.is_ours)
        for above in each.lineage()
    }
    for section in tree.sections:
        source = next((each for each in section.lineage() if each.says_product), tree.root)
        inherited = source is not section and source.product is section.product
        passed = takewhile(partial(is_not, source), section.lineage())
        section.product_is_sure = not (inherited and (source in mixed or any(each.loose for each in passed)))
    return bool(mixed)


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
