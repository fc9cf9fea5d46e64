"""Each table's strict pandera schema, derived from its declaration."""

from functools import cache

import pandas as pd
import pandera.pandas as pandera
import pyarrow as pa

from clampcat._schema import TABLES
from clampcat._schema.spec import Column

_TYPES = {"text": "str", "real": "float64", "integer": "Int64", "boolean": "boolean"}
_NULLABLE_TYPES = {pa.int64(): pd.Int64Dtype(), pa.bool_(): pd.BooleanDtype()}


@cache
def table_schema(name: str) -> pandera.DataFrameSchema:
    spec = TABLES[name]
    return pandera.DataFrameSchema(
        {column.name: _column(column) for column in spec.columns},
        name=name,
        description=spec.description,
        strict=True,
        ordered=True,
        unique=list(spec.key) or None,
        report_duplicates="exclude_first",
    )


def to_frame(table: pa.Table) -> pd.DataFrame:
    """With the types that pandas reads from the published Parquet."""
    return table.to_pandas(types_mapper=_NULLABLE_TYPES.get, use_threads=False)


def _column(column: Column) -> pandera.Column:
    checks = []
    if column.minimum is not None:
        checks.append(pandera.Check.greater_than_or_equal_to(column.minimum))
    if column.maximum is not None:
        checks.append(pandera.Check.less_than_or_equal_to(column.maximum))
    if column.choices:
        checks.append(pandera.Check.isin(list(column.choices)))
    return pandera.Column(
        _TYPES[column.type],
        checks,
        nullable=column.nullable,
        description=f"{column.description} [{column.unit}]" if column.unit else column.description,
        metadata={"unit": column.unit} if column.unit else None,
    )
