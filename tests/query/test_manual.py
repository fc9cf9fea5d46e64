"""The manual's examples run as written on the starter catalog."""

import re
import shlex
from pathlib import Path

import pytest
import yaml
from typer.testing import CliRunner

from clampcat._rulebook.definitions import RULES
from clampcat._sidecar.model import Sidecar
from clampcat.cli._app import app

DOCS = Path(__file__).resolve().parents[2] / "docs"


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


@pytest.fixture
def beside_the_catalog(starter, monkeypatch):
    monkeypatch.chdir(starter.path.parents[1])


@pytest.mark.parametrize("number", range(10))
def test_each_of_the_ten_queries_returns_rows(starter, number):
    [queries] = blocks("analyst.md", "sql")
    assert len(starter.sql(queries.split("\n\n")[number])) > 0


@pytest.mark.parametrize("line", "".join(blocks("sizing.md", "sh")).splitlines())
def test_each_command_answers_within_80_columns(beside_the_catalog, line):
    result = CliRunner().invoke(app, shlex.split(line)[1:], env={"COLUMNS": "80"})
    assert result.exit_code == 0, result.output
    assert not result.stdout.startswith("No ")
    assert max(map(len, result.stdout.splitlines())) <= 80


def test_the_python_example(beside_the_catalog, capsys):
    [code] = blocks("analyst.md", "python")
    exec(code, {})
    assert "least hub diameter" in capsys.readouterr().out


def test_the_formulas_give_the_results_in_their_comments():
    [code] = blocks("sizing.md", "python")
    imports, calls = code.split("\n\n")
    names = {}
    exec(imports, names)
    diameter, factors = (eval(call, names) for call in calls.splitlines())
    assert re.findall("# (.*)", calls) == [str(diameter), ", ".join(map(str, factors)).replace("nan", "NaN")]


def test_the_worked_design_has_the_figures_that_the_manual_quotes(beside_the_catalog):
    select, equivalents, size = (
        " ".join(CliRunner().invoke(app, shlex.split(line)[1:]).stdout.split())
        for line in blocks("sizing.md", "sh")[0].splitlines()
    )
    assert "1448.86 Nm" in select and "tlk131:60x90:60 2520 89 57 119 0.8" in select
    assert "does not centre: lenze:tlk200:60x90:60" in equivalents
    assert "= 2219.4 Nm" in size and "90 · 1.32184 = 119 mm" in size


def test_the_manual_names_every_rule_and_its_sidecar_is_valid():
    text = (DOCS / "sizing.md").read_text("utf-8")
    assert [name for name in RULES if f"`{name}`" not in text] == ["stacking_factor_3", "stacking_factor_4"]
    [facts] = (block for block in blocks("sidecar.md", "yaml") if block.startswith("facts:"))
    assert len(Sidecar(**yaml.safe_load(facts)).facts) == 3
