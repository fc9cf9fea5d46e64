"""The legend that holds for each section: its own, over its chapter's, over the document's."""

from collections import defaultdict
from itertools import groupby

from clampcat.clean._legend import Legend, legend_in_lines
from clampcat.clean._outline.build import Outline
from clampcat.clean._outline.section import Section, keys_of
from clampcat.extract import Text


class Legends:
    def __init__(self, outline: Outline, in_tables: dict[int, Legend]) -> None:
        self._by_scope: dict[Section, Legend] = defaultdict(Legend)
        # A series may be titled anew for its inch sizes or a variant, without its legend.
        self._by_names: dict[frozenset[str], Legend] = defaultdict(Legend)
        for (scope, _), group in groupby(
            outline.placed, lambda each: (_scope(each.section, outline), each.page)
        ):
            items = [each.item for each in group]
            if scope is None:
                continue
            found = legend_in_lines([item for item in items if isinstance(item, Text)])
            for item in items:
                if not isinstance(item, Text) and item.number in in_tables:
                    found |= in_tables[item.number]
            if found:
                self._by_scope[scope] |= found
                if scope.names:
                    self._by_names[keys_of(scope.names)] |= found

    def of(self, section: Section) -> Legend:
        legend = Legend()
        for scope in reversed(list(section.lineage())):
            legend = legend | self._by_scope.get(scope, self._by_names.get(keys_of(scope.names), Legend()))
        return legend


def _scope(section: Section, outline: Outline) -> Section | None:
    """The series or chapter that a legend in this section is for. None for one of another product."""
    if section.owner:
        return section.owner
    if (section.product and not section.product.ours) or (outline.mixed and not section.product):
        return None
    # A chapter that has series in it keeps its legend to them; any other is a general chapter.
    return next((each for each in section.lineage() if each.holds_series and each.says_product), outline.root)
