import csv
import io
import json
import shlex
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from clampcat.cli._app import app
from clampcat.cli._query.output import measure
from tests.support.made_up_catalog import part, write_catalog, write_sample
from tests.support.ruled_catalog import write_ruled


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("sample"))


@pytest.fixture
def run(folder):
    def invoke(line, status=0, **more):
        arguments = [*shlex.split(line), "--catalog", str(folder)]
        result = CliRunner().invoke(app, arguments, env={"COLUMNS": "80"}, catch_exceptions=False, **more)
        assert result.exit_code == status, result.output
        return result

    return invoke


def test_json_is_a_list_of_objects_with_null_for_what_is_missing(run):
    rows = json.loads(run("select --shaft 50 --torque 1000 --format json").stdout)
    assert [row["series"] for row in rows] == ["AB 12", "EF 4", "CD 3", "DISC"]
    wanted = {"row_id": "acme:ab12:50x80:50", "vendor": "Acme", "utilisation": 0.5, "page": 1, "line": None}
    assert wanted.items() <= rows[0].items()


def test_parts_of_one_series_with_other_conditions_are_named(tmp_path):
    ratings = [
        part("AB 12", 50, 80, 2000, max_speed_rpm=5200),
        part("AB 12", 55, 85, 2400, max_speed_rpm=4900),
        part("CD 3", 50, 80, 2000, max_speed_rpm=3000),
    ]
    line = [
        "select",
        "--shaft",
        "50..55",
        "--torque",
        "100",
        "--catalog",
        str(write_catalog(tmp_path, ratings=ratings)),
    ]
    text = " ".join(CliRunner().invoke(app, line).stdout.split())
    for named in ("(AB 12 50x80): at most 5200", "(AB 12 55x85): at most 4900", "(CD 3): at most 3000"):
        assert named in text


def test_every_option_reaches_the_selection(run):
    line = (
        "select --shaft 45..55 --power 5 --speed 100 --axial 2 --safety 1,5 --hub-material GGG40 "
        "--max-hub-diameter 130 --max-width 30 --bore 10 --shaft-yield 400 --tightening 80% --vendor acme "
        "--hub-width 25 --kind locking_assembly --self-centring --format json"
    )
    [row] = json.loads(run(line).stdout)
    assert row["utilisation"] == pytest.approx(1.5 * (477.4648**2 + 50**2) ** 0.5 / 1600)
    assert (row["least_hub_diameter_mm"], row["greatest_bore_mm"]) == (111.5, 30)


def test_csv_and_limit(run):
    rows = csv.DictReader(io.StringIO(run("select --shaft 50 --torque 1000 --format csv --limit 2").stdout))
    assert [row["series"] for row in rows] == ["AB 12", "EF 4"]


def test_near_misses_stay_out_of_the_data(run):
    result = run("select --shaft 50 --torque 3500 --format json")
    assert json.loads(result.stdout) == []
    assert "lenze:cd3:50x80:50 - it carries" in result.stderr
    assert len(run("select --shaft 50 --torque 3500 --format csv").stdout.splitlines()) == 1
    assert "lenze:cd3:50x80:50 - it carries" in run("select --shaft 50 --torque 3500").stdout


def test_the_table_marks_doubts_and_names_its_sources(run):
    text = run("select --shaft 30..70 --torque 600 --hub-material C45").stdout
    assert "acme:high:30x55:30 ! 690 87 30 " in " ".join(text.split())
    for expected in ("acme:old:70x110:70 ~", "torque_nm is in doubt", "[1] acme.pdf", "sources disagree"):
        assert expected in " ".join(text.split())


@pytest.mark.parametrize(
    ("line", "whole"),
    [
        ("select --shaft 50 --torque 9 --hub-yield 250 --shaft-yield 400", "ringspanngmbh:ef4:50x80:50"),
        ("equivalents A-0050", "ringspanngmbh:ef4:50x80:50"),
        ("size 'EF 4 50x80' --hub-material C45 --hub-diameter 160 --shaft-yield 400", "160 ≥ 125.4: holds"),
        ("sql 'FROM ratings'", "ringspanngmbh:ef4:50x80:50"),
    ],
)
def test_tables_fit_80_columns_and_cut_nothing(run, line, whole):
    text = run(line).stdout
    assert max(map(len, text.splitlines())) <= 80
    assert whole in text


def test_a_documents_text_stays_text(run):
    text = run("sql 'SELECT series FROM ratings WHERE inner_diameter_mm = 71'").stdout
    assert "[red]" in text and "\x1b" not in text
    assert "'=HYPERLINK" in run("select --shaft 71 --torque 1 --format csv").stdout


def test_sql_gives_json_for_any_type_and_reads_the_input(run):
    query = "SELECT 1 a, NULL::INT b, 'inf'::DOUBLE c, [1, NULL] d, {'x': 1.5} e, 2 ** 2 a"
    [row] = json.loads(run("sql - --format json", input=query).stdout)
    assert list(row.values()) == [1, None, None, [1, None], {"x": 1.5}, 4]


def test_equivalents_and_size_give_data_too(run):
    assert json.loads(run("equivalents 'RING 62x110' --format json").stdout) == []
    steps = json.loads(run("size A-0050 --hub-yield 250 --format json").stdout)
    assert steps[-1]["value"] == 122.3


def test_equivalents_mark_a_warning_on_either_part(run):
    assert "itself has a warning" in run("equivalents 'WIDTH 37x55'").stdout
    assert "acme:width:37x55:37 ! +9 " in " ".join(run("equivalents 'TWIN 37x55'").stdout.split())


def test_export_names_what_it_wrote(run, tmp_path):
    assert "a.csv" in run(f"export '{tmp_path / 'a.csv'}' --table quality --german").stdout
    assert (tmp_path / "a.csv").read_text("utf-8-sig").startswith("vendor;series;rows_read")


@pytest.mark.parametrize(
    "line",
    [
        "select --shaft 50",
        "select --shaft -50 --torque 1",
        "select --shaft 50 --torque nan",
        "select --shaft 50 --torque 1e999",
        "select --shaft 50 --torque 1 --limit 0",
        "select --shaft 50 --torque 1 --hub-material cheese",
        "equivalents nothing",
        "sql 'DROP TABLE ratings'",
    ],
)
def test_a_wrong_call_exits_with_2_and_prints_no_data(run, line):
    result = run(line + " --format json", status=2)
    assert result.stderr and not result.stdout


def test_a_missing_catalog_exits_with_1(tmp_path):
    result = CliRunner().invoke(app, ["select", "--shaft", "5", "--torque", "5", "--catalog", str(tmp_path)])
    assert result.exit_code == 1 and "clampcat build" in result.stderr


def _imported(code, *arguments):
    report = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr)); "
    done = subprocess.run([sys.executable, "-c", report + code, *arguments], capture_output=True, check=True)
    return set(done.stderr.decode().split())


def _libraries(modules):
    names = {module.partition(".")[0] for module in modules} - sys.stdlib_module_names
    return {name for name in names if not name.startswith("_")}


_MAIN = "from clampcat.cli._app import main; main()"
_BARE_COMMAND = "import typer\ndef command(count: int = 1): pass\ntyper.run(command)"
_STAGES = ("clampcat.extract", "clampcat.clean", "clampcat.validate", "clampcat.publish")


def test_help_imports_only_what_typer_does():
    modules = _imported(_MAIN, "--help")
    assert _libraries(modules) - _libraries(_imported(_BARE_COMMAND, "--help")) == {"clampcat"}
    assert not [module for module in modules if module.startswith((*_STAGES, "clampcat.query"))]


def test_select_imports_only_duckdb_pandas_and_typer(folder):
    load = ["--shaft", "1 1/8in", "--torque", "100", "--hub-material", "C45", "--catalog", folder]
    modules = _imported(_MAIN, "select", *load)
    assert _libraries(modules) - _libraries(_imported("import duckdb, pandas; " + _BARE_COMMAND)) == {
        "clampcat",
        "lazy_loader",
    }
    assert not [module for module in modules if module.startswith(_STAGES)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_sql_reads_its_input_whatever_the_code_page(folder, encoding):
    query = "SELECT unicode('²') AS code".encode(encoding)
    arguments = ["sql", "-", "--format", "json", "--catalog", str(folder)]
    assert json.loads(CliRunner(charset="cp1252").invoke(app, arguments, input=query).stdout) == [
        {"code": 178}
    ]


def test_converted_figures_are_printed_to_six_digits(run):
    assert (
        "317.261 Nm + 317.261 Nm bending"
        in run("select --shaft 100 --torque 234ftlb --bending 234ftlb").stdout
    )
    assert [measure(value) for value in (317.26139991, 12541000.4, 0.00123456789)] == [
        "317.261",
        "12541000",
        "0.00123457",
    ]


def test_what_is_left_out_is_counted_beside_the_data(run):
    line = "select --shaft 100 --torque 1000 --bending 100"
    assert "1 for want of a bending rating" in run(line).stdout
    result = run(line + " --format json")
    assert len(json.loads(result.stdout)) == 2 and "1 for want of a bending rating" in result.stderr


def test_the_rules_options_and_what_they_print(tmp_path):
    def text(line):
        result = CliRunner().invoke(
            app, [*shlex.split(line), "--catalog", str(tmp_path)], env={"COLUMNS": "80"}
        )
        assert max(map(len, result.stdout.splitlines())) <= 80
        return " ".join(result.stdout.split())

    write_ruled(tmp_path)
    between = text("select --shaft 97 --torque 9000 --between-sizes --speed 2000")
    assert "140x230:100 16842.1 54 30 2400" in between and "shaft h6; mounted dry" in between
    stacked = (
        "--elements 2 --against-shoulder --hub-yield 300 --hub-modulus 210 --hub-width 80 --shape-factor auto"
    )
    assert "tlk200:60x90:60 4940 21 30 118.3 0.8 0.5 none" in text(
        f"select --shaft 60 --torque 1000 {stacked}"
    )
    assert "2600 · 1 · 1.9 = 4940 Nm" in text(f"size 'TLK 200 60x90' --torque 1000 {stacked}")
    assert "as it does not centre: lenze:tlk200:60x90:60" in text("equivalents 'TLK 131 60x90'")
