"""How a table is declared. Arrow types, pandera schemas, DuckDB comments and docs all derive from it."""

from dataclasses import dataclass
from typing import Literal

Type = Literal["text", "real", "integer", "boolean"]

_UNIT_OF_SUFFIX = {
    "mm": "mm",
    "nm": "Nm",
    "kn": "kN",
    "n": "N",
    "mpa": "MPa",
    "kg": "kg",
    "um": "µm",
    "pt": "pt",
    "rpm": "1/min",
}


@dataclass(frozen=True)
class ColumnSpec:
    name: str
    type: Type
    description: str
    nullable: bool = True
    minimum: float | None = None
    maximum: float | None = None
    choices: tuple[str, ...] = ()

    @property
    def unit(self) -> str | None:
        """A column's name ends in its unit."""
        return _UNIT_OF_SUFFIX.get(self.name.rpartition("_")[2]) if "_" in self.name else None


@dataclass(frozen=True)
class TableSpec:
    name: str
    description: str
    columns: tuple[ColumnSpec, ...]
    key: tuple[str, ...] = ()

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    def column(self, name: str) -> ColumnSpec:
        return {column.name: column for column in self.columns}[name]


def text(name: str, description: str, *, nullable: bool = True, choices: tuple[str, ...] = ()) -> ColumnSpec:
    return ColumnSpec(name, "text", description, nullable, choices=choices)


def real(
    name: str, description: str, low: float | None = None, high: float | None = None, *, nullable: bool = True
) -> ColumnSpec:
    return ColumnSpec(name, "real", description, nullable, low, high)


def integer(
    name: str, description: str, low: int = 0, high: int | None = None, *, nullable: bool = True
) -> ColumnSpec:
    return ColumnSpec(name, "integer", description, nullable, low, high)


def boolean(name: str, description: str, *, nullable: bool = True) -> ColumnSpec:
    return ColumnSpec(name, "boolean", description, nullable)


VENDOR = text("vendor", "The vendor, from the sidecar; NULL if it names none.")
DOCUMENT = text("document", "The document's path below the raw folder.", nullable=False)
PAGE = integer("page", "The page of a PDF or image, from 1.", 1)
LINE = integer("line", "The line of a text file or the row of a sheet, from 1.", 1)
PLACE = (DOCUMENT, PAGE, LINE)
TABLE_NUMBER = integer("table_number", "Which table of the document, from 1; see document_tables.", 1)
BOX = (
    real("left_pt", "Left edge, from the left of the page as shown (pixels for an image file)."),
    real("top_pt", "Top edge, from the top of the page as shown."),
    real("right_pt", "Right edge."),
    real("bottom_pt", "Bottom edge."),
)
