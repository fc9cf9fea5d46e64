from clampcat._sidecar.model import Sidecar
from clampcat.validate._merge.editions import edition_problems, superseded


def sidecars(replaces):
    return {name: Sidecar(supersedes=olds) for name, olds in replaces.items()}


def test_each_edition_of_a_chain_has_its_successor():
    chain = sidecars({"1.pdf": [], "2.pdf": ["1.pdf"], "3.pdf": ["2.pdf"]})
    assert superseded(chain) == {"1.pdf": "2.pdf", "2.pdf": "3.pdf"}
    assert edition_problems(chain) == []


def test_a_name_is_looked_up_beside_the_document_first():
    found = sidecars({"old.pdf": [], "a/old.pdf": [], "b/x.pdf": [], "a/new.pdf": ["old.pdf", "B\\X.pdf"]})
    assert superseded(found) == {"a/old.pdf": "a/new.pdf", "b/x.pdf": "a/new.pdf"}


def test_a_circle_replaces_nothing_and_is_reported():
    circle = sidecars({"a.pdf": ["b.pdf"], "b.pdf": ["a.pdf"], "c.pdf": ["c.pdf"]})
    assert superseded(circle) == {}
    assert sorted(name for name, _ in edition_problems(circle)) == ["a.pdf", "b.pdf", "c.pdf"]


def test_a_misspelt_name_is_reported_with_the_nearest():
    [(name, message)] = edition_problems(
        sidecars({"acme-24.pdf": [], "x.pdf": [], "new.pdf": ["acme24.pdf"]})
    )
    assert name == "new.pdf"
    assert "nearest name is acme-24.pdf" in message
