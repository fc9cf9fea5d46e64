import shutil

import duckdb
import pytest

from clampcat import ClampcatError, open_catalog
from clampcat._base.errors import UsageError
from clampcat._schema import FORMAT_VERSION
from tests.support.made_up_catalog import part, write_catalog


def test_a_query_takes_parameters(catalog):
    assert catalog.sql("SELECT count(*) AS n FROM ratings WHERE vendor = ?", ["Lenze"]).n.item() == 2


@pytest.mark.parametrize(
    "query",
    [
        "DELETE FROM ratings",
        "EXPLAIN ANALYZE DELETE FROM ratings",
        "CREATE TEMP TABLE t AS SELECT 1",
        "CREATE TEMP TABLE t AS PIVOT ratings ON kind",
        "COPY (PIVOT ratings ON kind) TO '{folder}/out.csv'",
        "SELECT 1; SELECT 2",
        "",
        "SET enable_external_access = true",
        "COPY ratings TO '{folder}/out.csv'",
        "EXPLAIN ANALYZE COPY ratings TO '{folder}/out.csv'",
        "ATTACH '{folder}/out.db'",
        "FROM read_csv('{folder}/own.csv')",
        "FROM '{folder}/own.csv'",
        "FROM glob('{folder}/*')",
        "SELEC 1",
        "FROM no_such_table",
    ],
)
def test_a_query_can_only_read_the_catalog(catalog, tmp_path, query):
    (tmp_path / "own.csv").write_text("a\n1\n")
    before = catalog.path.read_bytes()
    with pytest.raises(UsageError):
        catalog.sql(query.format(folder=tmp_path.as_posix()))
    assert [path.name for path in tmp_path.iterdir()] == ["own.csv"]
    assert catalog.path.read_bytes() == before


def test_network_and_extensions_are_off_and_locked(catalog):
    settings = catalog.sql("FROM duckdb_settings()").set_index("name").value
    off = ["enable_external_access", "autoload_known_extensions", "autoinstall_known_extensions"]
    assert (set(settings[off]), settings["lock_configuration"]) == ({"false"}, "true")


def test_a_function_of_an_extension_does_not_load_it(catalog, tmp_path):
    with pytest.raises(UsageError, match="Extensions are not loaded"):
        catalog.sql("FROM sqlite_scan(?, 't')", [str(tmp_path / "own.db")])


def test_a_missing_catalog_says_how_to_get_one_and_creates_nothing(tmp_path):
    with pytest.raises(ClampcatError, match=r"no catalog at .*clampcat build"):
        open_catalog(tmp_path)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("kept_bytes", [0, 100, 20000])
def test_a_cut_off_file_is_called_damaged(catalog, tmp_path, kept_bytes):
    (tmp_path / "catalog.duckdb").write_bytes(catalog.path.read_bytes()[:kept_bytes])
    with pytest.raises(ClampcatError, match="damaged or is no clampcat catalog"):
        open_catalog(tmp_path)


def test_another_database_is_no_catalog(tmp_path):
    duckdb.connect(tmp_path / "clock.duckdb").close()
    with pytest.raises(ClampcatError, match="no clampcat catalog"):
        open_catalog(tmp_path / "clock.duckdb")


def test_a_newer_format_asks_for_an_upgrade(tmp_path):
    write_catalog(tmp_path, catalog_info=[{"format_version": FORMAT_VERSION + 1, "program_version": "9"}])
    with pytest.raises(ClampcatError, match="Upgrade clampcat"):
        open_catalog(tmp_path)


def test_an_open_catalog_follows_a_rebuild_beside_the_users_own_connection(catalog, tmp_path):
    folder = write_catalog(tmp_path / "it's größer", ratings=[part()])
    opened = open_catalog(folder)
    with duckdb.connect(opened.path, read_only=True):
        assert len(opened.table("ratings")) == 1
    shutil.copy(catalog.path, opened.path)
    assert len(opened.table("ratings")) > 1


@pytest.mark.parametrize("form", ["{}", "{}; -- ä;", "SELECT 'é;' AS a, * FROM ({});"])
def test_a_plain_pivot_runs(catalog, form):
    pivot = "PIVOT ratings ON kind USING count(*) GROUP BY vendor"
    assert catalog.sql(form.format(pivot)).set_index("vendor").shrink_disc["Acme"] == 3
