"""What a table's own columns and figures show it to be: a clamp's ratings, or another product's."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from clampcat._vocabulary.labels import fold
from clampcat._vocabulary.phrases import Phrases
from clampcat.clean._ratings.grid.columns import Column
from clampcat.clean._ratings.meaning.blocks import ColumnBlock
from clampcat.clean._ratings.meaning.diameter_choices import OUTER, SHAFT, SIZE
from clampcat.clean._ratings.meaning.evidence import CLEAR, HINT, claims
from clampcat.clean._ratings.meaning.load_rules import FORCE, TORQUE
from clampcat.clean._ratings.read.reading import Reading
from clampcat.extract import Table

_OTHER_COLUMNS = Phrases("other_columns")
# By key of other_columns.yaml: what the column gives, and the product that has one. The first wins a tie.
_OTHER_PRODUCTS = {
    "misalignment": ("misalignment", "a coupling"),
    "stiffness": ("torsional stiffness", "a coupling"),
    "elastomer": ("an elastic element", "a coupling"),
    "bore_range": ("a bore to be finished", None),
    "teeth": ("teeth", "a sprocket or gear"),
    "chain": ("a chain, a belt or rollers", "a chain or belt drive"),
    "power": ("power", None),
    "electrical": ("electrical data", "a motor"),
    "overrunning": ("overrunning", "a freewheel"),
    "load_rating": ("a load rating", "a bearing"),
    "torque_setting": ("a range of settings", "a torque limiter"),
    "coupling_torque": ("a coupling's rated or vibratory torque", "a coupling"),
}
_MOST_LABELS, _LONGEST_LABEL_CHARS = 300, 200
_SIGNS_FOR_PROOF = 2  # one may be chance


@dataclass(frozen=True)
class Proof:
    """Each sign is a phrase for a message."""

    clamp: tuple[str, ...] = ()
    other: tuple[str, ...] = ()
    seems: str | None = None  # the other product, such as "a coupling"

    @property
    def verdict(self) -> Literal["clamp", "other", "open"]:
        if len(self.clamp) >= _SIGNS_FOR_PROOF and len(self.clamp) > len(self.other):
            return "clamp"
        return "other" if len(self.other) > len(self.clamp) else "open"


def proof_of(table: Table, readings: Sequence[Reading]) -> Proof:
    """Gather the signs. Sizes, a torque and screws are none: couplings and torque limiters have them too."""
    blocks = (block for reading in readings for block in reading.blocks if TORQUE in block.columns)
    clamp = max((tuple(_clamp_signs(block)) for block in blocks), key=len, default=())
    texts = (cell.text for cell in table.cells if not cell.text[:1].isdigit() or " " in cell.text)
    found = _other_columns(tuple(dict.fromkeys(texts))[:_MOST_LABELS])
    products = Counter(product for _, product in found if product)
    seems = products.most_common(1)[0][0] if products else None
    return Proof(clamp, tuple(f"a column of {what}" for what, _ in found), seems)


@lru_cache(maxsize=64)
def _other_columns(texts: tuple[str, ...]) -> tuple[tuple[str, str | None], ...]:
    labels = (" ".join(fold(text[:_LONGEST_LABEL_CHARS].replace("-\n", "")).split()) for text in texts)
    printed = " | ".join(labels)
    return tuple(said for key, said in _OTHER_PRODUCTS.items() if _OTHER_COLUMNS[key].search(printed))


def _clamp_signs(block: ColumnBlock) -> Iterator[str]:
    named = {name for name, column in block.columns.items() if _is_labelled(name, column)}
    if TORQUE not in named and not block.columns[TORQUE].printed_units:
        return  # figures alone fit a relation by chance
    yield from block.relations
    if FORCE in named:
        yield "an axial force beside the torque"
    if "shaft_pressure_mpa" in named:
        yield "a pressure on the shaft"
    if "hub_pressure_mpa" in named:
        yield "a pressure on the hub"
    if named & {"preload_n", "clamping_force_n"}:
        yield "a clamping force"
    if SHAFT in block.columns and block.columns.keys() & {OUTER, SIZE}:
        yield "a shaft inside a bore inside an outer diameter"
    elif SIZE in block.columns and claims(block.columns[SIZE].label).get(SIZE, 0) >= CLEAR:
        yield "sizes given as d x D"


def _is_labelled(name: str, column: Column) -> bool:
    return column.declared or claims(column.label).get(name, 0) >= HINT
