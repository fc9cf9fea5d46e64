import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def test_links_between_the_docs_lead_somewhere():
    pages = [ROOT / "README.md", ROOT / "raw/README.md", *(ROOT / "docs").rglob("*.md")]
    links = [(page, link) for page in pages for link in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


def test_the_python_examples_run_as_written(starter_build, monkeypatch, capfd):
    monkeypatch.chdir(starter_build.parent)
    query, parquet = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)
    exec(query, {})
    assert re.search(r"Lenze.*TLK 110.*65.*2100", capfd.readouterr().out)
    exec(parquet, {})
    assert re.search(r"RLK 402 TC +1727560", capfd.readouterr().out)


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text("utf-8")
    assert [page.name for page in (ROOT / "docs").glob("*.md") if f"(docs/{page.name})" not in readme] == []
