import re
import shlex

import pytest

from scripts.generate_reference import DOCS, PAGES, commands


@pytest.mark.parametrize("page", PAGES)
def test_the_generated_reference_is_current(page):
    assert (DOCS / page).read_text("utf-8") == PAGES[page](), "run python scripts/generate_reference.py"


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
