"""A section of a document, and the place of a table in one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from clampcat._base.identity import name_key
from clampcat.clean._outline.pages import Heading, Page
from clampcat.clean._outline.products import Product

FAMILY_LETTERS = 2  # that the names of related series share
_LETTERS = re.compile(r"\D*")


@lru_cache(maxsize=4096)
def keys_of(names: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(name_key, names))


def is_numbered(name: str) -> bool:
    return any(map(str.isdigit, name))


def family_of(name: str) -> str:
    """The letters that a name starts with."""
    letters = _LETTERS.match(name)
    return letters[0].strip(" -").casefold() if letters else ""


@dataclass
class Standing:
    """Where a series was last named, and where it has had a table since."""

    title: Heading
    page: Page
    table_page: Page | None = None

    def is_fresh(self, page: Page) -> bool:
        return self.page is page and self.table_page is None


@dataclass(eq=False)
class Section:
    """The root stands for the document, and has no heading."""

    parent: "Section | None" = None
    headings: list[Heading] = field(default_factory=list)  # several where titles stand side by side
    names: tuple[str, ...] = ()  # its own, without the variant
    variant: str | None = None
    product: Product | None = None  # inherited where no title of its own says
    kind: str | None = None
    # It ranks with the section that it is in, so it may also be the start of something else.
    loose: bool = False
    named: Standing | None = None
    last_page: int | None = None
    has_table: bool = False
    holds_series: bool = False  # a section inside it names one
    listed: bool = False  # it is one of several on an overview page
    # False where the product comes from a title far above, under which other products stand too.
    product_is_sure: bool = True

    @property
    def heading(self) -> Heading:
        return self.headings[0]

    @property
    def standing(self) -> Standing:
        assert self.named, "only a section that names a series has one"
        return self.named

    @property
    def rank(self) -> float:
        return self.heading.rank if self.headings else float("inf")

    def lineage(self) -> Iterator["Section"]:
        """Itself, then the sections that it is in."""
        section: Section | None = self
        while section:
            yield section
            section = section.parent

    @property
    def owner(self) -> "Section | None":
        """The nearest section that names a series."""
        return next((section for section in self.lineage() if section.names), None)

    @property
    def series(self) -> tuple[str, ...]:
        """The names that its tables inherit."""
        owner = self.owner
        return tuple(owner.with_variant(name) for name in owner.names) if owner else ()

    def with_variant(self, name: str) -> str:
        return f"{name} {self.variant}" if self.variant else name

    def below_owner(self) -> list["Section"]:
        """The sections from itself up to its owner, without that."""
        lineage = list(self.lineage())
        return lineage[: lineage.index(self.owner)] if self.owner else []

    @property
    def says_product(self) -> bool:
        """Whether its own title names its product."""
        return any(heading.title.product for heading in self.headings)

    @property
    def titled_product(self) -> bool:
        """Whether the title of its series names its product; without a series, whether any title does."""
        sections = [*self.below_owner(), self.owner] if self.owner else self.lineage()
        return any(section.says_product for section in sections)

    @property
    def is_ours(self) -> bool:
        return self.product is not None and self.product.ours

    @property
    def is_foreign(self) -> bool:
        return self.product is not None and not self.product.ours


@dataclass(frozen=True)
class TablePlace:
    """Where a table stands in the outline."""

    section: Section
    title: Heading | None  # the last that named its series
    on_title_page: bool
    examples: tuple[str, ...]  # the series that order examples on its page name
