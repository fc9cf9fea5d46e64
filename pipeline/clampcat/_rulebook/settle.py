"""Decides which statement of each rule holds for each series."""

import re
import tomllib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from clampcat._base.identity import name_key
from clampcat._rulebook.definitions import RULES
from clampcat._rulebook.values import Row, read_rows
from clampcat._schema.rules import DESIGN_RULES

_WORD = re.compile(r"[^\W\d_]+|[0-9]+(?:\.[0-9]+)?")
_SOURCE = ("document", "page", "line")
_ON_THE_SHAFT = "dw "  # marks a disc's fit between hollow hub and shaft in the table `series`


def settle_rules(
    series: Sequence[Row], stated: Sequence[Row], facts: Sequence[Row], printed_in: Iterable[Row] = ()
) -> list[Row]:
    """The rows of `design_rules` for the rows of `series`.

    `stated` is what documents and sidecars say, and `facts` are the rows of `series_facts`. `printed_in`
    names further documents of a series, by vendor, series and document.
    """
    documents = defaultdict(set)
    for row in (*series, *printed_in):
        documents[_key(row)].add(row["document"])
    with_series = set().union(*documents.values())
    statements, sources = _by_series([*stated, *_rules_among(facts)]), _by_series(facts)
    # A sheet without ratings keeps its statements, though their series may not be in the catalog yet.
    rows = [row for row in stated if row["document"] not in with_series and _key(row) not in documents]
    for each in series:
        # What a catalog says in general is about its own series; a sheet without any is about the vendor's.
        general = [
            row
            for row in statements[name_key(each["vendor"]), None]
            if row["document"] in documents[_key(each)]
            or (each["vendor"] and row["document"] not in with_series)
        ]
        own = [*statements[_key(each)], *_from_series(each, sources[_key(each)])]
        name = {"vendor": each["vendor"], "series": each["series"]}
        rows += [row | name for row in _in_force(each, own, general)]
    return [dict.fromkeys(DESIGN_RULES.names) | row for row in rows if _has_value(row)]


def _in_force(series: Row, own: list[Row], general: list[Row]) -> Iterator[Row]:
    """The stated rules, and the assumed ones where none is stated, as far as they are for this kind."""
    stated = _stated(series, own, general)
    assumed = (row for row in _shipped_for(series, "assumed") if RULES[row["rule"]].alternative not in stated)
    chosen = _by_rule(assumed) | stated
    for name, rule in RULES.items():
        if series["kind"] in (*rule.kinds, None):
            yield from chosen.get(name, ())


def _stated(series: Row, own: list[Row], general: list[Row]) -> dict[str, list[Row]]:
    """Of each rule, the rows of the first source that has it. A sidecar's empty value leaves none."""
    by_precedence = (
        [row for row in own if row["origin"] == "sidecar"],
        [row for row in general if row["origin"] == "sidecar"],
        own,
        _shipped_for(series, "known", by_name=True),
        general,
        _shipped_for(series, "known"),
    )
    chosen: dict[str, list[Row]] = {}
    for rows in by_precedence:
        chosen = _by_rule(rows) | chosen
    return {name: rows for name, rows in chosen.items() if any(map(_has_value, rows))}


def _shipped_for(series: Row, origin: str, by_name: bool = False) -> list[Row]:
    """The rows of the entries that name this series, or else of those that name none."""
    entries = (entry for entry in _shipped()[origin] if ("series" in entry) == by_name)
    return [row for entry in entries if _is_about(entry, series) for row in entry["rows"]]


def _by_rule(rows: Iterable[Row]) -> dict[str, list[Row]]:
    """A statement that is made again counts once, at its first place."""
    distinct: dict[str, dict[tuple[object, ...], Row]] = defaultdict(dict)
    for row in rows:
        said = ("value", "text_value", "min_diameter_mm", "max_diameter_mm", "screw_class")
        distinct[row["rule"]].setdefault(tuple(map(row.get, said)), row)
    return {name: list(found.values()) for name, found in distinct.items()}


def _has_value(row: Row) -> bool:
    return row.get("value") is not None or row.get("text_value") is not None


def _key(row: Row) -> tuple[str, str | None]:
    return name_key(row["vendor"]), row["series"] and name_key(row["series"])


def _by_series(rows: Iterable[Row]) -> dict[tuple[str, str | None], list[Row]]:
    grouped = defaultdict(list)
    for row in rows:
        grouped[_key(row)].append(row)
    return grouped


def _rules_among(facts: Sequence[Row]) -> Iterator[Row]:
    """The rules that are read with the series' facts, but have no column in `series`."""
    for fact in facts:
        if fact["fact"] in ("shoulder_load_ratio", "second_set_load_ratio"):
            name = {"vendor": fact["vendor"], "series": fact["series"]}
            yield from (row | name for row in _read(fact["fact"], fact["value"], _source(fact)))


def _from_series(series: Row, facts: list[Row]) -> Iterator[Row]:
    """The rules that are columns of `series`, each with the place that states it."""
    for name in RULES:
        if series.get(name) is None:
            continue
        places = sorted((_source(fact) for fact in facts if fact["fact"] == name), key=_sidecar_first)
        source = places[0] if places else {"origin": "document", "document": series["document"]}
        texts = {name: str(series[name])}
        if series["kind"] == "shrink_disc" and name in ("shaft_fit", "hub_fit"):
            is_pair = series.get("hub_fit") is not None or source["origin"] == "sidecar"
            texts = _fits_of_disc(name, series[name], is_pair)
        for rule, text in texts.items():
            yield from _read(rule, text, source)


def _source(fact: Row) -> Row:
    origin = "document" if fact["page"] or fact["line"] else "sidecar"
    return {"origin": origin} | {name: fact[name] for name in _SOURCE}


def _sidecar_first(source: Row) -> bool:
    return source["origin"] != "sidecar"


def _fits_of_disc(name: str, text: str, is_pair: bool) -> dict[str, str]:
    """Tells the shaft's fit from that of the hub's outside, which has no bore's fit beside it."""
    parts = text.split("; ")
    marked = [part.removeprefix(_ON_THE_SHAFT) for part in parts if part.startswith(_ON_THE_SHAFT)]
    if not marked and is_pair:
        return {name: text}
    seats = [part for part in parts if not part.startswith(_ON_THE_SHAFT) and name == "shaft_fit"]
    return {rule: "; ".join(fits) for rule, fits in ((name, marked), ("seat_fit", seats)) if fits}


def _read(name: str, text: str, source: Row) -> list[Row]:
    rule = RULES[name]
    with suppress(ValueError):
        return [row | source for row in read_rows(rule, text)]
    # A fit in a steward's own words is shown whole.
    return [] if rule.limits else [{"rule": name, "text_value": text} | source]


@cache
def _shipped() -> dict[str, list[Row]]:
    """The known and the assumed entries, each with its `rows`."""
    book = tomllib.loads(Path(__file__).with_name("known.toml").read_text(encoding="utf-8"))
    for origin, entries in book.items():
        for entry in entries:
            entry["rows"] = [
                row | {"origin": origin, "remark": entry["remark"]}
                for name, value in entry.items()
                if name not in ("vendor", "series", "kind", "remark")
                for row in read_rows(RULES[name], str(value))
            ]
    return book


def _is_about(entry: Row, series: Row) -> bool:
    """A series of unknown kind gets the assumed rules of every kind, but no vendor's rule for one kind."""
    kind = series["kind"] or (None if "vendor" in entry else entry.get("kind"))
    return entry.get("kind", kind) == kind and all(
        _words(entry[name]) in _words(series[name]) for name in ("vendor", "series") if name in entry
    )


@cache
def _words(name: str | None) -> str:
    return f" {' '.join(_WORD.findall((name or '').casefold()))} "
