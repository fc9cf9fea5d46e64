import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def anchors(page):
    """Gives the headings as GitHub spells them in a link."""
    titles = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def leads_somewhere(page, path, anchor):
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


def test_links_between_the_docs_lead_to_a_page_and_a_heading():
    readmes = [ROOT / folder / "README.md" for folder in (".", "raw", "normalized")]
    broken = [
        (page.name, path, anchor)
        for page in [*readmes, *(ROOT / "docs").rglob("*.md")]
        for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8"))
        if not leads_somewhere(page, path, anchor)
    ]
    assert broken == []


def test_the_python_examples_run_as_written(starter_build, monkeypatch, capfd):
    monkeypatch.chdir(starter_build.parent)
    query, parquet = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)
    exec(query, {})
    assert re.search(r"Lenze.*TLK 110.*65.*2100", capfd.readouterr().out)
    exec(parquet, {})
    assert re.search(r"RLK 402 TC +1727560", capfd.readouterr().out)


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text("utf-8")
    pages = (page.relative_to(ROOT).as_posix() for page in (ROOT / "docs").rglob("*.md"))
    assert [page for page in pages if f"({page})" not in readme] == []
