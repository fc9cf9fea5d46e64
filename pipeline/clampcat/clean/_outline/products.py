"""Which product a title is about: one of ours, or another machine element."""

import re
from dataclasses import dataclass

from clampcat.clean._outline.words import NO_CODE, pattern

_KINDS = ("rigid_coupling", "shrink_disc")
_CLAUSE_END = re.compile(r"[,:(•|]| [-–—/] ")
_LINK = rf"\b{NO_CODE}(?:(?P<fitted><fitted_with>)|<meant_for>)\b"
_ANY = "(?P<rigid_coupling><rigid_coupling>)|(?P<shrink_disc><shrink_disc>)|(?P<ours><ours>)|<foreign>"


@dataclass(frozen=True, slots=True)
class Product:
    ours: bool
    said: str  # the words that say so
    kind: str | None = None
    fitted: bool = False  # named only after a "with"

    def is_like(self, other: "Product") -> bool:
        return (self.ours, self.kind) == (other.ours, other.kind)


def split_at_link(text: str) -> tuple[str, str, bool]:
    """The words before and after a "for" or "with", and whether those after it name something fitted."""
    link = pattern(_LINK).search(text)
    return (text[: link.start()], text[link.end() :], bool(link["fitted"])) if link else (text, "", False)


def products_in(text: str) -> list[Product]:
    """Every product that the text names, in their order."""
    return [
        Product(match.lastgroup is not None, match[0], match.lastgroup if match.lastgroup in _KINDS else None)
        for match in pattern(_ANY).finditer(text)
    ]


def product_of(text: str) -> Product | None:
    """The product that a title is about. "Shrink discs for gearboxes" are ours; a list of several is none."""
    head, tail, fitted = split_at_link(text)
    named = products_in(head)
    if len({(product.ours, product.kind) for product in named}) > 1 and pattern("<conjunction>").search(head):
        return Product(True, head.strip()) if all(product.ours for product in named) else None
    for clause in _CLAUSE_END.split(head) if named else ():
        if found := products_in(clause):
            # The last noun is the thing: a clamping ring coupling is a coupling.
            kind = next((product.kind for product in found if product.kind), None)
            return Product(found[-1].ours, clause.strip(), kind if found[-1].ours else None)
    after = products_in(tail) if fitted else []
    if any(product.ours for product in after):
        return Product(all(product.ours for product in after), text, after[0].kind, fitted=True)
    return None
