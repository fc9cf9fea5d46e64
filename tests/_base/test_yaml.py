import codecs

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import BaseModel, ConfigDict

from clampcat._base.errors import DocumentError
from clampcat._base.yaml import MAX_BYTES, load_model, parse


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid")
    name: str
    count: int = 0


class Shelf(BaseModel):
    model_config = ConfigDict(extra="forbid")
    title: str | None = None
    parts: tuple[Part, ...] = ()


@pytest.fixture
def load(tmp_path):
    def load(content):
        path = tmp_path / "shelf.yaml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return load_model(path, Shelf)

    return load


@pytest.mark.parametrize("text", ["401.0", "2.10", "007", "no", "1e3", "2026-03-01", "12:30", "0x1F"])
def test_a_scalar_keeps_its_text(load, text):
    assert load(f"title: {text}").title == text


@pytest.mark.parametrize(
    ("bom", "encoding"),
    [
        (b"", "utf-8"),
        (b"", "cp1252"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
    ],
)
def test_every_form_that_notepad_saves_is_read(load, bom, encoding):
    shelf = load(bom + "title: Schäfer\r\nparts:\r\n  - {name: a, count: 3}\r\n".encode(encoding))
    assert shelf == Shelf(title="Schäfer", parts=[Part(name="a", count=3)])


@pytest.mark.parametrize("text", ["", "# only a comment\n", "---\n"])
def test_an_empty_file_gives_the_defaults(load, text):
    assert load(text) == Shelf()


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("# note\ntitel: a", 2, "unknown key 'titel'; did you mean 'title'?"),
        ("parts:\n  - name: a\n    cuont: 1", 3, "did you mean 'count'?"),
        ("parts:\n  - name: a\n  - count: 1", 3, "the key 'name' is missing"),
        ("parts:\n  - name: a\n    count: many", 3, "'count' must be a whole number, not 'many'"),
        ("parts:\n  - {name: 6,35 x 16}", 2, "a comma ends the value"),
        ("parts:\n  name: a", 1, "'parts' must be a list"),
        ("title:Acme", 1, "must be lines of the form 'key: value'"),
        ("title: a\nparts: []\ntitle: b", 3, "'title' is given twice, first in line 1"),
        ("title: !!python/object/apply:print [a]", 1, "only plain data"),
        ("title: a\nparts: &a [1, 1]\nb: [*a, *a]", 2, "only plain data"),
        ("parts:\n\t- name: a", 2, "holds a tab"),
        ("title: 'open\nparts: []\n", 1, "not valid YAML"),
        ("title: a\nparts\nmore: b\n", 2, "not valid YAML"),
        ("title: a\n---\ntitle: b", 3, "second document"),
        ("title: a\nparts: \x07", 2, "control character"),
        ("title: " + "[" * 5000, 1, "nested more than"),
        ("[a]: b", 1, "a key must be a single text"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_mistake_gets_file_line_and_cause(load, text, line, cause):
    with pytest.raises(DocumentError) as caught:
        load(text)
    assert f"shelf.yaml, line {line}: " in str(caught.value)
    assert cause in str(caught.value)


def test_all_mistakes_are_named_at_once(load):
    with pytest.raises(DocumentError, match=r"(?s)line 1: unknown.*line 3: unknown key 'nam'") as caught:
        load("titel: a\nparts:\n  - nam: b")
    assert "missing" not in str(caught.value)


def test_a_huge_file_is_refused(load):
    with pytest.raises(DocumentError, match="limit"):
        load("#" * (MAX_BYTES + 1))


@given(st.text("ab1 \n\t:-[]{},'\"\\#&*!|>%?U", max_size=30))
def test_any_text_gives_data_or_a_clear_refusal(text):
    try:
        assert parse(text, "a.yaml").line >= 1
    except DocumentError as error:
        assert str(error).startswith("a.yaml")
