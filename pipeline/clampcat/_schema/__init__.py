"""The catalog's tables, declared once. Importing this loads no third-party library."""

from clampcat._schema import ledger, outline, parts, provenance, reference, rules, trace, twins
from clampcat._schema.spec import TableSpec

FORMAT_VERSION = 1

TABLES: dict[str, TableSpec] = {
    spec.name: spec
    for spec in (
        parts.RATINGS,
        parts.HELD_RATINGS,
        parts.SERIES,
        parts.SERIES_FACTS,
        parts.ATTRIBUTES,
        parts.FOOTNOTES,
        reference.HUB_FACTORS,
        reference.SCREWS,
        reference.MATERIALS,
        provenance.FINDINGS,
        provenance.ROW_CHECKS,
        provenance.CELLS,
        provenance.SOURCES,
        provenance.CORRECTIONS,
        provenance.DOCUMENTS,
        provenance.DOCUMENT_TABLES,
        trace.DOCUMENT_COLUMNS,
        ledger.PAGE_FIGURES,
        ledger.UNPLACED_FIGURES,
        twins.TWIN_SERIES,
        rules.DESIGN_RULES,
        provenance.CATALOG_INFO,
        outline.SECTIONS,
    )
}
