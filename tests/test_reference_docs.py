import re
import shlex

import pytest

from clampcat._schema import TABLES
from clampcat._sql.macros import MACROS
from scripts.generate_reference import BOX, DOCS, PAGES, columns_of_views, commands


def section(page, title):
    return re.search(rf"^#+ {title}\n(.*?)(?=^#|\Z)", (DOCS / page).read_text("utf-8"), re.M | re.S)[1]


@pytest.mark.parametrize("page", PAGES)
def test_the_generated_reference_is_current(page):
    assert (DOCS / page).read_text("utf-8") == PAGES[page](), "run python scripts/generate_reference.py"


def test_every_column_is_named_under_its_table_or_view_and_every_macro_is_listed():
    for name, columns in ({name: spec.names for name, spec in TABLES.items()} | columns_of_views()).items():
        text = section("tables.md", name)
        named = {*re.findall(r"`(\w+)`", text), *(BOX if "the box" in text else ())}
        if re.search(r"columns? of `ratings`", text):
            named.update(TABLES["ratings"].names)
        assert set(columns) <= named, name
    assert [macro.name for macro in MACROS if f"`{macro.name}(" not in section("tables.md", "Macros")] == []


@pytest.mark.parametrize("name", commands())
def test_every_option_is_named_under_its_command_and_described(name):
    named = set(re.findall(r"--[\w-]+", section("commands.md", name)))
    page = (DOCS / "commands.md").read_text("utf-8")
    for parameter in commands()[name].params:
        if not parameter.hidden:
            assert {option for option in parameter.opts if option.startswith("--")} <= named
            assert " ".join(parameter.help.split()) in page


@pytest.mark.parametrize("name", commands())
def test_a_command_is_explained_in_the_manual(name):
    written = [DOCS.parent / "README.md", *(page for page in DOCS.rglob("*.md") if page.name not in PAGES)]
    assert any(re.search(rf"clampcat {name}\b", page.read_text("utf-8")) for page in written)


@pytest.mark.parametrize("name", commands())
def test_a_commands_help_describes_each_argument_and_has_an_example_that_parses(name):
    command = commands()[name]
    assert [parameter.name for parameter in command.params if not parameter.help] == []
    example = re.search(rf"Example:\s+clampcat {name}\b(.*)", command.help)
    assert example, "end the docstring with: Example: clampcat ..."
    known = {
        option for parameter in command.params for option in (*parameter.opts, *parameter.secondary_opts)
    }
    assert {word for word in shlex.split(example[1]) if word.startswith("--")} <= known
