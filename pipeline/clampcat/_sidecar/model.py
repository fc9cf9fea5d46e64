"""The keys of a sidecar. Every key is optional, and an unknown one is an error."""

import datetime
import re
from collections import Counter
from typing import Any, Literal, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    PositiveInt,
    PrivateAttr,
    ValidationInfo,
    field_validator,
    model_validator,
)

from clampcat._base.yaml import nearest
from clampcat._sidecar.facts import check_fact_name, check_fact_value
from clampcat._sidecar.values import CORRECTABLE, check_range, read_value
from clampcat._vocabulary.labels import ATTRIBUTE, meanings
from clampcat._vocabulary.units import find_unit

Kind = Literal["locking_assembly", "locking_element", "shrink_disc", "rigid_coupling"]
NumberStyle = Literal["decimal_comma", "decimal_point"]
Reader = Literal["pdfium", "camelot", "pdfplumber"]

_PAGE_RANGE = re.compile(r"([0-9]{1,5}) *[-–] *([0-9]{1,5})")
_MOST_SKIPPED_PAGES = 100_000


class _Strict(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False, str_min_length=1
    )

    _carried_from: str | None = PrivateAttr(None)

    @property
    def carried_from(self) -> str | None:
        """The older edition in whose sidecar this entry stands, if it is not the document's own."""
        return self._carried_from

    def carried(self, edition: str) -> Self:
        entry = self.model_copy()
        entry._carried_from = edition
        return entry

    @model_validator(mode="before")
    @classmethod
    def _drop_empty_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        optional = {name for name, field in cls.model_fields.items() if not field.is_required()}
        return {key: value for key, value in data.items() if value not in (None, "") or key not in optional}


class ColumnOverride(_Strict):
    """Names a column by its printed label or by its position from 1."""

    label: str | None = None
    position: PositiveInt | None = None
    meaning: str | None = None
    unit: str | None = None

    @field_validator("meaning")
    @classmethod
    def _known_meaning(cls, meaning: str) -> str:
        if meaning not in (known := [*meanings(), ATTRIBUTE]):
            raise ValueError(f"{meaning!r} is not known; did you mean {nearest(meaning, known)!r}?")
        return meaning

    @field_validator("unit")
    @classmethod
    def _fitting_unit(cls, text: str, info: ValidationInfo) -> str:
        meaning = info.data.get("meaning")
        if meaning == ATTRIBUTE:  # kept as printed, so any unit will do
            return text
        unit = find_unit(f"({text})")
        if unit is None:
            raise ValueError(f"{text!r} is not a known unit, such as mm, inch, Nm, ft lb, kN, MPa or kg")
        if meaning and not unit.measuring(wanted := meanings()[meaning].dimension):
            needs = f"is a {wanted}" if wanted else "has no unit"
            raise ValueError(f"{text!r} is a unit of {unit.dimension}, but {meaning} {needs}")
        return text

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.label is None and self.position is None:
            raise ValueError("say which column is meant, with 'label' or 'position'")
        if self.meaning is None and self.unit is None:
            raise ValueError("give the column a 'meaning' or a 'unit'")
        return self


class _Reading(_Strict):
    series: str | None = None
    kind: Kind | None = None
    number_style: NumberStyle | None = None
    reader: Reader | None = None
    columns: tuple[ColumnOverride, ...] = ()
    ours: bool | None = None  # false for another product's table; true is proof that it rates a clamp


class TableOverride(_Reading):
    """Applies to the tables that match all of `first_size`, `page` and `number` that are given."""

    first_size: str | None = None
    page: PositiveInt | None = None
    number: PositiveInt | None = None
    set_aside: str | None = None  # why the table is left out, such as a better copy elsewhere
    replace: str | None = None  # the table with its header, as a spreadsheet copies it: cells between tabs

    @model_validator(mode="after")
    def _names_a_table(self) -> Self:
        if self.first_size is None and self.page is None and self.number is None:
            raise ValueError("say which table is meant, with 'first_size', 'page' or 'number'")
        if self.replace and self.page is None and self.number is None:
            raise ValueError("say which table is replaced, with 'page' or 'number'")
        return self


class DrawnTable(_Strict):
    """A box around a table that the reader missed: left, top, right, bottom in points from the top left."""

    page: PositiveInt
    box: tuple[float, float, float, float]

    @field_validator("box")
    @classmethod
    def _has_area(cls, box: tuple[float, float, float, float]) -> tuple[float, float, float, float]:
        if not (box[0] < box[2] and box[1] < box[3]):
            raise ValueError("give left, top, right and bottom, counted from the top left of the page")
        return box


class Fact(_Strict):
    """A series' fact or a vendor's rule. It outranks what the document says."""

    series: str | None = None  # without one, for all series of the document
    fact: str
    value: str | None
    reason: str | None = None

    @field_validator("fact")
    @classmethod
    def _known_fact(cls, name: str) -> str:
        check_fact_name(name)
        return name

    @field_validator("value")
    @classmethod
    def _possible(cls, text: str | None, info: ValidationInfo) -> str | None:
        check_fact_value(info.data.get("fact", ""), text)
        return text


class Correction(_Strict):
    row_id: str  # of the row as printed, so that a correction of the key still finds it
    column: str
    old: str | None = None  # the value in the catalog's unit, or the text of a cell that gave none
    new: str | None
    reason: str
    date: datetime.date | None = None

    @field_validator("column")
    @classmethod
    def _correctable(cls, name: str) -> str:
        if name not in CORRECTABLE:
            raise ValueError(f"{name!r} cannot be corrected; did you mean {nearest(name, CORRECTABLE)!r}?")
        return name

    @field_validator("new")
    @classmethod
    def _possible(cls, text: str | None, info: ValidationInfo) -> str | None:
        if column := CORRECTABLE.get(info.data.get("column", "")):
            check_range(read_value(text, column), column)
        return text


class Acceptance(_Strict):
    """Applies to the findings of `check` on `row_id`, or on no row, that match all other keys given."""

    row_id: str | None = None
    check: str
    column: str | None = None
    printed: float | None = None  # the acceptance lapses when another value is printed
    table: PositiveInt | None = None
    message: str | None = None  # stands in for `printed` where a finding names no value
    reason: str | None = None
    date: datetime.date | None = None


class Withdrawn(_Strict):
    """Entries of an older edition's sidecar, as they stand there, that are not to be carried over."""

    tables: tuple[TableOverride, ...] = ()
    regions: tuple[DrawnTable, ...] = ()
    facts: tuple[Fact, ...] = ()
    corrections: tuple[Correction, ...] = ()
    accepted: tuple[Acceptance, ...] = ()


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
    regions: tuple[DrawnTable, ...] = ()
    facts: tuple[Fact, ...] = ()
    signed_off: tuple[PositiveInt, ...] = ()
    corrections: tuple[Correction, ...] = ()
    accepted: tuple[Acceptance, ...] = ()
    withdrawn: Withdrawn = Withdrawn()

    @field_validator("format", mode="before")
    @classmethod
    def _known_format(cls, version: Any) -> int:
        if str(version) != "1":
            raise ValueError("this clampcat reads format 1; a later format needs a later clampcat")
        return 1

    @field_validator("supersedes", mode="before")
    @classmethod
    def _one_or_more(cls, names: Any) -> Any:
        return [names] if isinstance(names, str) else names

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, name: str) -> str:
        try:
            "a".encode(name)
        except LookupError:
            raise ValueError(f"{name!r} is not a known encoding, such as utf-8 or windows-1252") from None
        return name

    @field_validator("skip_pages", "signed_off", mode="before")
    @classmethod
    def _expand_ranges(cls, entries: Any) -> Any:
        if isinstance(entries, str):
            entries = [entry.strip() for entry in entries.split(",")]
        if not isinstance(entries, list):
            return entries
        pages: list[Any] = []
        for entry in entries:
            span = _PAGE_RANGE.fullmatch(str(entry))
            if span and int(span[1]) > int(span[2]):
                raise ValueError(f"the range {entry} runs backwards")
            pages += range(int(span[1]), int(span[2]) + 1) if span else [entry]
            if len(pages) > _MOST_SKIPPED_PAGES:
                raise ValueError(f"names more than {_MOST_SKIPPED_PAGES:,} pages")
        return pages

    @field_validator("corrections")
    @classmethod
    def _one_for_a_cell(cls, corrections: tuple[Correction, ...]) -> tuple[Correction, ...]:
        for (row_id, column), count in Counter((c.row_id, c.column) for c in corrections).items():
            if count > 1:
                raise ValueError(f"{column} of {row_id} is corrected {count} times; keep one")
        return corrections
