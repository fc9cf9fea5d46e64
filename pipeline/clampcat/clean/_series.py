"""The `series` table, from the ratings that were read and the facts in the prose around them."""

from dataclasses import dataclass

import pyarrow as pa

from clampcat._base.identity import name_key
from clampcat._schema.arrow import Tables
from clampcat.clean._output import Output
from clampcat.clean._prose.facts import read_facts
from clampcat.clean._prose.outline import RatedTable
from clampcat.clean._ratings.records.runs import Run
from clampcat.extract import Text

_USUAL_KIND = "locking_assembly"


@dataclass(frozen=True)
class Rated:
    """Stands for a table among the lines of a document. A sidecar may still rename its runs."""

    runs: list[Run]
    page: int | None
    line: int | None
    inners: tuple[float | None, float | None]

    @classmethod
    def of(cls, runs: list[Run], number: int) -> "Rated":
        lines = [line for line in runs[0].lines if line.table_number == number]
        inners = [inner for line in lines if (inner := line.inner)]
        return cls(
            runs,
            lines[0].table.page,
            lines[0].table.line,
            (min(inners, default=None), max(inners, default=None)),
        )

    def table(self) -> RatedTable:
        return RatedTable(
            tuple(run.series for run in self.runs if run.series), self.page, self.line, *self.inners
        )


def write_series(outline: list[Text | Rated], out: Output) -> Tables:
    """Completes the tables: a rating whose columns do not tell its kind takes it from the prose."""
    told = [item if isinstance(item, Text) else item.table() for item in outline if _counts(item)]
    facts = {name_key(name): values for name, values in read_facts(told, out).items()}
    ratings = out.records.tables()["ratings"]
    names, kinds = ratings["series"].to_pylist(), ratings["kind"].to_pylist()
    kinds = [
        kind or _kind_in_prose(facts.get(name_key(name), {})) for name, kind in zip(names, kinds, strict=True)
    ]
    written = set()
    for name, kind in dict.fromkeys(zip(names, kinds, strict=True)):
        if name and (key := name_key(name)) not in written:
            written.add(key)
            out.add("series", **{**facts.get(key, {}), "vendor": out.vendor, "series": name, "kind": kind})
    position = ratings.schema.get_field_index("kind")
    return out.records.tables() | {
        "ratings": ratings.set_column(position, "kind", pa.array(kinds, pa.string()))
    }


def _counts(item: Text | Rated) -> bool:
    return isinstance(item, Text) or item.runs[0].rated


def _kind_in_prose(facts: dict[str, object]) -> object:
    """A shrink disc or bare rings show in the columns; prose that names them may be about a neighbour."""
    return facts["kind"] if facts.get("kind") == "rigid_coupling" else _USUAL_KIND
