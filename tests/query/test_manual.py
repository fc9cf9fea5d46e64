"""The manual's examples run as written on the starter catalog."""

import re
import shlex
from pathlib import Path

import pytest
from typer.testing import CliRunner

from clampcat.cli._app import app

DOCS = Path(__file__).resolve().parents[2] / "docs"


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


@pytest.fixture
def beside_the_catalog(starter, monkeypatch):
    monkeypatch.chdir(starter.path.parents[1])


@pytest.mark.parametrize("number", range(10))
def test_each_of_the_ten_queries_returns_rows(starter, number):
    assert len(starter.sql(blocks("queries.md", "sql")[number])) > 0


@pytest.mark.parametrize("line", "".join(blocks("querying.md", "sh")).splitlines())
def test_each_command_answers_within_80_columns(beside_the_catalog, line):
    result = CliRunner().invoke(app, shlex.split(line)[1:], env={"COLUMNS": "80"})
    assert result.exit_code == 0, result.output
    assert not result.stdout.startswith("No ")
    assert max(map(len, result.stdout.splitlines())) <= 80


def test_the_python_example(beside_the_catalog, capsys):
    [code] = blocks("querying.md", "python")
    exec(code, {})
    assert "least hub diameter" in capsys.readouterr().out
