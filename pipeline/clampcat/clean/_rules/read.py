"""Gives each statement its series, and writes the rows of `design_rules`."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import product
from typing import Any

from clampcat._base.identity import name_key
from clampcat._base.yaml import nearest
from clampcat._rulebook.definitions import DEVIATIONS, RULES
from clampcat._rulebook.values import read_rows
from clampcat._schema.parts import SERIES
from clampcat._sidecar.model import Sidecar
from clampcat.clean._outline.passages import Passage
from clampcat.clean._output import Output
from clampcat.clean._rules.scope import RATED, Scope, SeriesFinder, scopes, series_meant
from clampcat.clean._rules.sentences import Sentence, find_sentences
from clampcat.clean._rules.statements import WORDS, Statement, find_statements
from clampcat.clean._rules.tables import read_table
from clampcat.extract import Table, Text

Row = dict[str, Any]


def read_rules(passages: Sequence[Passage], sidecar: Sidecar, out: Output) -> set[int]:
    """Writes what the passages and the sidecar state, and returns the numbers of the tables that it read."""
    names = SeriesFinder([name for passage in passages for name in passage.series])
    rows: list[Row] = []
    references: list[tuple[str, str]] = []
    understood = set()
    for passage, scope in zip(passages, scopes(passages), strict=True):
        for sentence in find_sentences(passage.lines):
            rows += _of_sentence(sentence, scope, names)
            references += product(passage.series, _pointed_to(sentence, names))
        for number, table in passage.tables:
            if found := _of_table(table, passage, scope):
                rows += found
                understood.add(number)
    rows += _referred_to(rows, references)
    rated = [name for passage in passages if passage.start in RATED for name in passage.series]
    for row in [*_without_contradictions(rows), *_from_sidecar(sidecar, rated, out)]:
        out.add("design_rules", vendor=out.vendor, **row)
    return understood


def _of_sentence(sentence: Sentence, scope: Scope, names: SeriesFinder) -> Iterator[Row]:
    for statement in find_statements(sentence.text):
        # A formula has no full stop, so what follows its line may be about something else.
        named = names.within(sentence.through_line_at(statement.offset))
        yield from _rows(statement, series_meant(scope, named), sentence.line_at(statement.offset))


def _pointed_to(sentence: Sentence, names: SeriesFinder) -> list[str]:
    """The series, if any, whose table of deviations the sentence refers to."""
    see = WORDS["deviation"].search(sentence.text) and WORDS["see"].search(sentence.text)
    return names.within(sentence.text[see.end() :])[:1] if see else []


def _of_table(table: Table, passage: Passage, scope: Scope) -> list[Row]:
    around = [line.text for line in passage.lines if line.page == table.page]
    return [row for statement in read_table(table, around) for row in _rows(statement, scope, table)]


def _rows(statement: Statement, scope: Scope, source: Text | Table) -> list[Row]:
    """No rows for a value that the rule cannot have: then something else was read."""
    place = {"origin": "document", "page": source.page, "line": source.line}
    with suppress(ValueError):
        rows = read_rows(RULES[statement.rule], statement.value)
        return [row | place | {"series": name} for name in scope for row in rows]
    return []


def _referred_to(rows: list[Row], references: list[tuple[str, str]]) -> list[Row]:
    """The deviations of each series that has none but points to another's table."""
    tables = defaultdict(list)
    for row in rows:
        if row["rule"] in DEVIATIONS:
            tables[row["series"]].append(row)
    pairs = (pair for pair in dict.fromkeys(references) if not tables[pair[0]])
    return [row | {"series": own} for own, other in pairs for row in tables[other]]


def _without_contradictions(rows: list[Row]) -> list[Row]:
    """Of two figures the stricter holds, but neither of oiled and dry is the safe side."""
    states = defaultdict(set)
    for row in rows:
        if row["rule"] == "contact_surfaces":
            states[row["series"]].add(row["text_value"])
    return [row for row in rows if row["rule"] != "contact_surfaces" or len(states[row["series"]]) == 1]


def _from_sidecar(sidecar: Sidecar, names: list[str], out: Output) -> Iterator[Row]:
    """The facts that are no columns of `series`. One without a value takes the document's statement back."""
    known = {name_key(name) for name in names}
    for fact in sidecar.facts:
        if fact.fact not in RULES or fact.fact in SERIES.names:
            continue
        if fact.series and names and name_key(fact.series) not in known:
            message = (
                f"The sidecar sets {fact.fact} for {fact.series}, but the document has no such series, so it "
                f"is not applied. Did you mean {nearest(fact.series, names)}?"
            )
            out.finding("series_fact", "warning", message)
            continue
        rows = [{"rule": fact.fact}] if fact.value is None else read_rows(RULES[fact.fact], fact.value)
        yield from (row | {"series": fact.series, "origin": "sidecar", "remark": fact.reason} for row in rows)
