"""How far a word for a product reaches: over a document or a series, and not past other products."""

from collections import defaultdict

from clampcat.clean._outline.pages import Heading, Page, Spot
from clampcat.clean._outline.products import Product, product_of, products_in, split_at_link
from clampcat.clean._outline.section import Section
from clampcat.clean._outline.tree import Tree
from clampcat.clean._outline.words import unaccented
from clampcat.extract import Text

_LEAST_SHARE_OF_PAGES = 0.3


def document_product(pages: list[Page], file_titles: list[str]) -> Product | None:
    """The product of the file's title, the first lines or many pages, if no title names its opposite."""
    named = [[product for each in page.headings() if (product := _titled(each, page))] for page in pages]
    front = [product_of(unaccented(text.replace("-", " "))) for text in file_titles]
    for item in pages[0].items if pages else ():
        if isinstance(item, Spot) and item.of_figures:
            break
        front.append(_titled(item, pages[0]) if isinstance(item, Heading) else None)
    products = [*filter(None, front), *(product for own in named for product in own)]
    is_widespread = sum(map(bool, named)) >= max(2, _LEAST_SHARE_OF_PAGES * len(pages))
    if len({product.ours for product in products}) != 1 or not (any(front) or is_widespread):
        return None
    return Product(products[0].ours, products[0].said)


def _titled(heading: Heading, page: Page) -> Product | None:
    """A plain line that names no series counts only at the top of a page."""
    return heading.title.product if heading.rank or heading.title.names or heading is page.items[0] else None


def take_products_from_text(tree: Tree) -> None:
    """A series whose titles name no product is ours if its text names our products and no other."""
    said: dict[Section | None, list[Product]] = defaultdict(list)
    for each in tree.placed:
        owner = each.section.owner
        if owner and owner.product is None and isinstance(each.item, Text):
            said[owner] += products_in(split_at_link(unaccented(each.item.text))[0])
    ours = {owner: found[0] for owner, found in said.items() if found and all(each.ours for each in found)}
    for section in tree.sections:
        if section.product is None and section.owner in ours:
            section.product = Product(True, ours[section.owner].said)


def doubt_far_products(tree: Tree) -> bool:
    """A cover that says "locking assemblies" proves nothing once other products stand under it.

    Returns whether the document has any.
    """
    foreign = (each for each in tree.sections if each.is_foreign and not (each.owner and each.owner.is_ours))
    mixed = {above for each in foreign for above in each.lineage()}
    for section in tree.sections:
        lineage = list(section.lineage())
        at = next((at for at, each in enumerate(lineage) if each.says_product), len(lineage) - 1)
        if at and lineage[at].product is section.product:
            section.product_is_sure = lineage[at] not in mixed and not any(
                each.loose for each in lineage[:at]
            )
    return bool(mixed)
