"""The `series` table, from the ratings that were read and the facts in the prose and the sidecar."""

import pyarrow as pa

from clampcat._base.identity import name_key
from clampcat._schema.arrow import Tables
from clampcat._sidecar.model import Sidecar
from clampcat.clean._outline.passages import Passage
from clampcat.clean._output import Output
from clampcat.clean._prose.facts import read_facts
from clampcat.clean._prose.stated import stated_facts

_USUAL_KIND = "locking_assembly"


def write_series(passages: list[Passage], sidecar: Sidecar, out: Output) -> Tables:
    """Completes the tables: a rating whose columns do not tell its kind takes it from the prose."""
    ratings = out.records.tables()["ratings"]
    names, kinds = ratings["series"].to_pylist(), ratings["kind"].to_pylist()
    keys = {name: name_key(name) for name in names}
    series = list({keys[name]: name for name in reversed(keys) if name}.values())[::-1]
    stated = stated_facts(sidecar, series, out)
    facts = {keys[name]: values for name, values in read_facts(passages, series, stated, out).items()}
    kinds = [
        stated.get(name, {}).get("kind") or kind or _kind_in_prose(facts.get(keys[name], {}))
        for name, kind in zip(names, kinds, strict=True)
    ]
    first_kinds = dict(zip(reversed(names), reversed(kinds), strict=True))
    for name in series:
        values = {**facts[keys[name]], "kind": first_kinds[name]}
        out.add("series", vendor=out.vendor, series=name, **values)
    position = ratings.schema.get_field_index("kind")
    return out.records.tables() | {
        "ratings": ratings.set_column(position, "kind", pa.array(kinds, pa.string()))
    }


def _kind_in_prose(facts: dict[str, object]) -> object:
    """A shrink disc or bare rings show in the columns; prose that names them may be about a neighbour."""
    return facts["kind"] if facts.get("kind") == "rigid_coupling" else _USUAL_KIND
