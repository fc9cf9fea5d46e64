from pathlib import Path

from clampcat._build import document
from clampcat._build.workers import limits
from clampcat.extract import _limits
from tests.support.building import build

PAGE = Path(__file__).resolve().parents[2] / "docs/formats.md"


def test_the_docs_state_every_limit():
    stated = PAGE.read_text("utf-8")
    numbers = {name: value for name, value in (vars(_limits) | vars(limits)).items() if name.isupper()}
    assert len(numbers) > 10
    assert [name for name, value in numbers.items() if f" {value:,} " not in stated] == []


def test_a_file_past_the_limit_is_refused_before_it_is_read(built, work, monkeypatch):
    raw, out = built
    monkeypatch.setattr(document, "MAX_FILE_BYTES", 10_000)
    (raw / "huge.pdf").write_bytes(bytes(10_001))
    assert "over the limit of 10,000" in build(raw, out).failed["huge.pdf"]
    assert "examine" not in work
