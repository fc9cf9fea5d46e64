"""The list of documents, and the overview of one."""

from collections import Counter, defaultdict
from contextlib import suppress
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from clampcat._base.errors import ClampcatError, UsageError
from clampcat._inspect.catalog import rows_where
from clampcat._inspect.words import Row
from clampcat._review.sources import PageSources
from clampcat._review.views.pages import Pages, sidecar_of
from clampcat._schema.arrow import Tables
from clampcat._sidecar.edit import Keys, typed_keys
from clampcat._steward.decisions import DOCUMENT_KEYS, LIST_KEYS
from clampcat._steward.inherited import typed_entry

_OPEN = (pc.field("severity") != "note") & ~pc.field("accepted")


def listing(tables: Tables, sources: PageSources) -> dict[str, Any]:
    statuses = Counter((row["document"], row["status"]) for row in _ratings(tables).to_pylist())
    doubts = Counter(tables["findings"].filter(_OPEN)["document"].to_pylist())
    documents = tables["documents"].to_pylist()
    for row in documents:
        name = row["document"]
        row |= {status: statuses[name, status] for status in ("ok", "warning", "error")}
        row |= {"open": doubts[name], "signed": len(set(sidecar_of(sources, name).signed_off))}
    return {"documents": documents}


def overview(tables: Tables, sources: PageSources, document: str) -> dict[str, Any]:
    rows = rows_where(tables["documents"], document=document)
    if not rows:
        raise UsageError(f"The raw folder has no document {document}.")
    keys: Keys = {}
    with suppress(ClampcatError):  # the document's `problem` says why
        keys = typed_keys(sources.path(document))
    view = {
        "document": rows[0],
        "settings": {name: keys.get(name) for name in DOCUMENT_KEYS},
        "entries": {name: keys.get(name) or [] for name in LIST_KEYS},
        "carried": _carried(sources, document),
        "open": len(rows_where(tables["findings"].filter(_OPEN), document=document)),
        "series": _series(tables, document),
        "pages": [],
        "sections": [],
    }
    try:
        pages = Pages(sources, document)
    except ClampcatError as error:
        return view | {"document": rows[0] | {"problem": rows[0]["problem"] or str(error)}}
    ratings = rows_where(_ratings(tables), document=document)
    found = rows_where(tables["document_tables"], document=document)
    return view | {
        "pictured": pages.pictured,
        "pages": _pages(tables, pages, ratings, found),
        "sections": _sections(rows_where(tables["sections"], document=document), pages, ratings, found),
    }


def _carried(sources: PageSources, document: str) -> dict[str, list[Row]]:
    in_force = sources.carried.get(document)
    return {
        key: [
            {"entry": typed_entry(entry), "edition": origin.edition}
            for entry, origin in in_force.carried(key)
        ]
        for key in LIST_KEYS
        if in_force
    }


def _ratings(tables: Tables) -> pa.Table:
    names = ["document", "page", "line", "table_number", "series", "kind", "status"]
    return pa.concat_tables([tables[name].select(names) for name in ("ratings", "held_ratings")])


def _pages(tables: Tables, pages: Pages, ratings: list[Row], found: list[Row]) -> list[Row]:
    doubts = rows_where(tables["findings"].filter(_OPEN), document=pages.document)
    counted = {
        "tables": found,
        "rows": ratings,
        "open": doubts,
        "errors": [finding for finding in doubts if finding["severity"] == "error"],
        "unplaced": rows_where(tables["unplaced_figures"], document=pages.document),
    }
    counts = {name: Counter(map(pages.of, rows)) for name, rows in counted.items()}
    return [
        {"page": page, "signed": page in pages.signed} | {name: counts[name][page] for name in counts}
        for page in range(1, pages.count + 1)
    ]


def _sections(sections: list[Row], pages: Pages, ratings: list[Row], found: list[Row]) -> list[Row]:
    """Gives each section the series, kinds and rows of its own tables, which is what was published."""
    section_of = {table["table_number"]: table["section_number"] for table in found}
    rows, places = defaultdict(list), defaultdict(list)
    for row in ratings:
        rows[section_of.get(row["table_number"])].append(row)
    for table in found:
        places[table["section_number"]].append(pages.of(table))
    if places[None]:
        sections = [{"section_number": None, "level": 1, "title": "Outside any section"}, *sections]
    shown = []
    for section in sections:
        own, on_pages = rows[section["section_number"]], places[section["section_number"]]
        named = {
            name: ", ".join(dict.fromkeys(row[name] or "unknown" for row in own)) or section.get(name)
            for name in ("series", "kind")
        }
        counts = {"rows": len(own), "held": sum(row["status"] == "error" for row in own)}
        place = {"pages": sorted(set(filter(None, on_pages or [pages.of(section)]))), "tables": len(on_pages)}
        shown.append(section | named | counts | place)
    return shown


def _series(tables: Tables, document: str) -> list[Row]:
    own = pa.concat_tables([tables["ratings"], tables["held_ratings"]]).select(
        ["vendor", "series", "document"]
    )
    names = {(row["vendor"], row["series"]) for row in rows_where(own, document=document)}
    return [row for row in tables["series"].to_pylist() if (row["vendor"], row["series"]) in names]
