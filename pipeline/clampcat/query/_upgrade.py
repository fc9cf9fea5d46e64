"""Lets a catalog from before `design_rules` be designed with. Nothing is written to its file.

Temporary tables, which hide the stored ones, give it the known rules and today's views.
"""

from collections.abc import Iterable

from clampcat._base.errors import UsageError
from clampcat._rulebook.settle import settle_rules
from clampcat._schema import TABLES
from clampcat._schema.rules import DESIGN_RULES
from clampcat._sql.views import DESIGN_RATINGS, INTERCHANGE, PARTS
from clampcat.query._connection import Connection, fetch

OUTDATED = (
    "This catalog is from an earlier clampcat, which did not read the rules that documents state. "
    "Only the known ones are applied: run `clampcat build` for the rest."
)
_TYPES = {"text": "VARCHAR", "real": "DOUBLE", "integer": "BIGINT"}
# Such a catalog has speed limits among its attributes, and only notes on a torque a tenth too high.
_AS_TODAY = """
    CREATE TEMP VIEW findings AS
    SELECT f.* REPLACE (
        CASE WHEN severity = 'note' AND coalesce(column_name, 'torque_nm') = 'torque_nm'
            AND printed = torque_nm AND printed > 1.1 * expected THEN 'warning' ELSE severity END AS severity
    )
    FROM catalog.findings f LEFT JOIN (SELECT row_id, torque_nm FROM catalog.ratings) USING (row_id);

    CREATE TEMP VIEW ratings AS
    SELECT r.* REPLACE (
            CASE WHEN row_id IN (SELECT row_id FROM temp.findings WHERE severity = 'warning')
                THEN 'warning' ELSE status END AS status
        ),
        max_speed_rpm, NULL::VARCHAR AS torque_confirmed_by
    FROM catalog.ratings r LEFT JOIN (
        SELECT row_id, min(value) AS max_speed_rpm FROM catalog.attributes
        WHERE unit = '1/min' GROUP BY row_id
    ) USING (row_id)
"""


def stored_tables(connection: Connection) -> set[str]:
    query = "SELECT table_name FROM duckdb_tables() WHERE database_name = current_database()"
    return {name for (name,) in connection.execute(query).fetchall()}


def check_stored(connection: Connection, names: Iterable[str]) -> None:
    if missing := sorted(set(names) & TABLES.keys() - stored_tables(connection)):
        raise UsageError(f"This catalog is from an earlier clampcat and has no {missing[0]}; build it again.")


def upgrade(connection: Connection) -> bool:
    """Returns whether the catalog needed it."""
    if DESIGN_RULES.name in stored_tables(connection):
        return False
    rules = settle_rules(fetch(connection, "FROM series"), [], fetch(connection, "FROM series_facts"))
    columns = ", ".join(f"unnest(?::{_TYPES[c.type]}[]) AS {c.name}" for c in DESIGN_RULES.columns)
    values = [[row[name] for row in rules] for name in DESIGN_RULES.names]
    connection.execute(f"CREATE TEMP TABLE design_rules AS SELECT {columns}", values)
    connection.execute(_AS_TODAY)
    for view in (PARTS, DESIGN_RATINGS, INTERCHANGE):
        connection.execute(f"CREATE TEMP VIEW {view.name} AS {view.query}")
    return True
