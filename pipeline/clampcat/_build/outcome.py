"""What became of each file, and of the build."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

State = Literal["read", "failed", "stale", "superseded", "unsupported"]


@dataclass
class DocumentOutcome:
    """Plain data, since it is sent to the worker that gathers the catalog."""

    document: str
    state: State
    problem: str | None = None
    folder: str | None = None  # of its validated tables
    checksums: dict[str, str] = field(default_factory=dict)  # of the files there
    sha256: str | None = None
    sidecar: dict[str, Any] = field(default_factory=dict)
    superseded_by: str | None = None
    edition_problems: list[str] = field(default_factory=list)
    unread_parts: list[str] = field(default_factory=list)
    reused: bool = False


@dataclass(frozen=True, kw_only=True)
class BuildResult:
    """What `clampcat.build` did."""

    out: Path
    documents: int = 0  # read, with the unchanged ones
    unchanged: int = 0
    superseded: int = 0
    ratings: int = 0  # published, with those that have a warning
    warnings: int = 0
    held: int = 0
    errors: int = 0  # findings of that severity that no steward has accepted
    tables_not_understood: int = 0
    fruitless: tuple[str, ...] = ()  # documents that were read and gave nothing
    failed: dict[str, str] = field(default_factory=dict)  # documents not read, or not wholly, with the cause
    stale: tuple[str, ...] = ()  # those of them whose rows of the last good build were kept
    partly_read: tuple[str, ...] = ()  # those of them that are published without some pages
    unsupported: dict[str, str] = field(default_factory=dict)
    losses: tuple[str, ...] = ()  # series that lost many parts in this build
    notices: tuple[str, ...] = ()

    @property
    def ok(self) -> bool:
        """Whether every document was read in full."""
        return not self.failed
