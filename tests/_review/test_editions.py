"""Work that is carried to a new edition shows there, follows its rows, and can be taken back."""

from pathlib import Path

import pytest

from clampcat._inspect.catalog import rows_where
from clampcat._review.actions import ANY_ACTION
from clampcat._review.session import Session
from clampcat._review.views.documents import overview
from clampcat._sidecar.load import load_sidecar
from tests.support import steward_folder as folder

WORK = """vendor: Acme
tables: [{number: 1, kind: locking_element, number_style: decimal_point}]
facts: [{fact: shaft_fit, value: h6}]
corrections: [{row_id: 'acme:ab12:35x60:35', column: torque_nm, old: 609, new: 690, reason: Swapped}]
accepted: [{row_id: 'acme:ab12:55x80:55', check: torque_force}]
"""


@pytest.fixture
def session():
    """The third edition renames the series, and has lost its first and last size."""
    rows = folder.misprinted()
    rows[55][folder.TORQUE] = "1630"
    folder.put("a.txt", rows, WORK)
    del rows[20]
    folder.put("b.txt", rows, "supersedes: a.txt\n")
    del rows[65]
    folder.put("c.txt", rows, "supersedes: b.txt\n", title="Locking assembly XY 7")
    session = Session(Path("raw").absolute(), Path("normalized").absolute(), 0)
    session.publisher.publish = lambda: None
    with session:
        session.refresh()
        yield session


def decide(session, **action):
    session.decide(ANY_ACTION.validate_python(action))
    session.refresh()


def row(session):
    return rows_where(session.tables["ratings"], inner_diameter_mm=35)[0]


def carried(session):
    return overview(session.tables, session.sources, "c.txt")["carried"]


def test_carried_work_follows_a_renamed_series_and_can_be_taken_back(session):
    assert (row(session)["row_id"], row(session)["torque_nm"]) == ("acme:xy7:35x60:35", 690)
    origins = {key: [item["edition"] for item in items] for key, items in carried(session).items() if items}
    assert origins == {key: ["a.txt"] for key in ("tables", "facts", "corrections", "accepted")}

    [finding] = rows_where(session.tables["findings"], accepted=True)
    decide(session, action="reopen", ids=[finding["finding_id"]])
    assert rows_where(session.tables["findings"], accepted=True) == []

    decide(session, action="set_table", document="c.txt", number=1, settings={"kind": None})
    assert row(session)["kind"] == "locking_assembly"
    assert [entry.number_style for entry in load_sidecar(Path("raw/c.txt")).tables] == ["decimal_point"]

    decide(session, action="set_facts", document="c.txt", series=None, values={"shaft_fit": None})
    assert session.tables["series"]["shaft_fit"].to_pylist() == [None]

    [item] = carried(session)["corrections"]
    decide(
        session, action="withdraw", document="c.txt", key="corrections", entry=item["entry"], is_carried=True
    )
    assert row(session)["torque_nm"] == 609
    session.undo()
    decide(
        session, action="correct", row_id="acme:xy7:35x60:35", column="torque_nm", value="691", reason="Asked"
    )
    [record] = session.tables["corrections"].to_pylist()
    assert (record["old_value"], row(session)["torque_nm"]) == ("609", 691)
    assert Path("raw/a.txt.yaml").read_text() == WORK
