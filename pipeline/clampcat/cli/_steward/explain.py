"""The commands that say how a document was read."""

from clampcat.cli._console import DEFAULT_CATALOG, CatalogOption
from clampcat.cli._steward.inspect import RowId


def explain(row_id: RowId, catalog: CatalogOption = DEFAULT_CATALOG) -> None:
    """Show each value of a row: its printed text, its place, its conversion and the checks.

    Example: clampcat explain acme:ab12:35x60:35
    """
    from clampcat._inspect.explain import explain
    from clampcat.cli._steward.explain_output import print_explanation

    print_explanation(explain(catalog, row_id))
