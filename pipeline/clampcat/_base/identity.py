"""Row ids: readable, safe in any shell, and made only of what identifies the part."""

import hashlib
import re
import unicodedata
from functools import lru_cache

_UNKNOWN = "unknown"


@lru_cache(maxsize=4096)
def name_key(name: str | None) -> str:
    """A vendor or series without case, spaces or accents, so that "AB 25 L" and "ab25L" are one."""
    folded = re.sub(r"[\s_-]", "", unicodedata.normalize("NFKD", name or "").casefold())
    folded = "".join(char for char in folded if not unicodedata.combining(char))
    safe = re.sub(r"[^a-z0-9.]", "", folded).lstrip(".")
    if safe == folded:
        return safe or _UNKNOWN
    # Names that differ only in dropped characters must not collide.
    return safe + hashlib.sha256(folded.encode()).hexdigest()[:6]


def _figure(value: float | None) -> str:
    return "none" if value is None else f"{value:.2f}".rstrip("0").rstrip(".")


def rating_id(
    vendor: str | None,
    series: str | None,
    inner_mm: float | None,
    outer_mm: float | None,
    shaft_mm: float | None,
) -> str:
    return (
        f"{name_key(vendor)}:{name_key(series)}:{_figure(inner_mm)}x{_figure(outer_mm)}:{_figure(shaft_mm)}"
    )


def hub_factor_id(
    vendor: str | None, pressure_mpa: float | None, shape: float | None, strength_mpa: float | None
) -> str:
    return f"{name_key(vendor)}:k:{_figure(pressure_mpa)}:{_figure(shape)}:{_figure(strength_mpa)}"


class UniqueIds:
    """Numbers the repeats of an id: the second gets "+2"."""

    def __init__(self) -> None:
        self._seen: dict[str, int] = {}

    def take(self, row_id: str) -> str:
        count = self._seen[row_id] = self._seen.get(row_id, 0) + 1
        return row_id if count == 1 else f"{row_id}+{count}"
