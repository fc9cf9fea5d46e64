"""How much time and memory one document may take."""

import threading
from dataclasses import dataclass

SECONDS = 3600  # for one document, of all workers together
MEGABYTES = 3000  # for one worker
STALL_SECONDS = 180  # without a line or table from a reader; OCR of one page takes well under a minute


@dataclass(frozen=True)
class Limits:
    seconds: float = SECONDS
    megabytes: int = MEGABYTES


class Budget:
    """What is left of the limits to one document, whose pages several workers may be reading."""

    def __init__(self, limits: Limits, spent: float = 0.0) -> None:
        self.limits = limits
        self.spent = spent
        self.withdrawn = False  # set once the document has failed, to stop its other pages
        self._lock = threading.Lock()

    @property
    def seconds_left(self) -> float:
        return max(self.limits.seconds - self.spent, 0)

    def spend(self, seconds: float) -> None:
        with self._lock:
            self.spent += seconds

    def overrun(self, silent_seconds: float, megabytes: float) -> str | None:
        """Why the work must stop, if it must."""
        if self.withdrawn:
            return "Another part of it could not be read."
        if not self.seconds_left:
            return (
                f"It was stopped at the time limit of {self.limits.seconds:g} s. "
                "If it is only long, raise --time-limit."
            )
        if silent_seconds > STALL_SECONDS:
            return f"It hung the reader, which was stopped after {STALL_SECONDS} s without progress."
        if megabytes > self.limits.megabytes:
            return (
                f"It was stopped at the memory limit of {self.limits.megabytes} MB. "
                "If it is only large, raise --memory-limit."
            )
        return None
