"""The keys of a sidecar. Every key is optional, and an unknown one is an error."""

import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, PositiveInt

Kind = Literal["locking_assembly", "locking_element", "shrink_disc", "rigid_coupling"]
NumberStyle = Literal["decimal_comma", "decimal_point"]
Reader = Literal["pdfium", "camelot", "pdfplumber"]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)


class ColumnOverride(_Strict):
    """Names a column by its printed label or by its position from 1."""

    label: str | None = None
    position: PositiveInt | None = None
    meaning: str | None = None  # a column of `ratings`, "size" (d x D), "screws" (8 x M6) or "attribute"
    unit: str | None = None


class _Reading(_Strict):
    series: str | None = None
    kind: Kind | None = None
    number_style: NumberStyle | None = None
    reader: Reader | None = None
    columns: tuple[ColumnOverride, ...] = ()


class TableOverride(_Reading):
    """Applies to the tables that match all of `first_size`, `page` and `number` that are given."""

    first_size: str | None = None
    page: PositiveInt | None = None
    number: PositiveInt | None = None


class Correction(_Strict):
    row_id: str  # of the row as printed, so that a correction of the key still finds it
    column: str
    old: float | str | None = None
    new: float | str | None
    reason: str
    date: datetime.date | None = None


class Acceptance(_Strict):
    row_id: str | None = None
    check: str
    column: str | None = None
    printed: float | None = None  # the acceptance lapses when another value is printed
    table: PositiveInt | None = None
    reason: str | None = None
    date: datetime.date | None = None


class Sidecar(_Reading):
    format: Literal[1] = 1
    vendor: str | None = None
    language: str | None = None
    edition: str | None = None
    supersedes: tuple[str, ...] = ()
    password: str | None = None
    encoding: str | None = None
    skip_pages: tuple[PositiveInt, ...] = ()
    tables: tuple[TableOverride, ...] = ()
    corrections: tuple[Correction, ...] = ()
    accepted: tuple[Acceptance, ...] = ()
