"""Numbered requests and their answers, passed between processes as files in a private folder."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Exchange:
    """Whoever renames or removes a request first has it, so no process ever waits for another."""

    folder: Path

    def offer(self, number: int, request: bytes) -> None:
        self._put(number, "open", request)

    def withdraw(self, number: int) -> bool:
        """Takes a request back. False if it has been claimed."""
        try:
            self._path(number, "open").unlink()
        except OSError:
            return False
        return True

    def claim(self) -> int | None:
        """Takes the earliest open request, and gives its number."""
        for number in sorted(int(path.stem) for path in self.folder.glob("*.open")):
            with suppress(OSError):
                self._path(number, "open").rename(self._path(number, "claimed"))
                return number
        return None

    def request(self, number: int) -> bytes | None:
        """Gives a request that has been claimed, once."""
        return self._take(number, "claimed")

    def reply(self, number: int, answer: bytes) -> None:
        self._put(number, "answered", answer)

    def answer(self, number: int) -> bytes | None:
        """Gives the answer if it is there, once."""
        return self._take(number, "answered")

    def _path(self, number: int, state: str) -> Path:
        return self.folder / f"{number}.{state}"

    def _put(self, number: int, state: str, content: bytes) -> None:
        unfinished = self._path(number, f"{state}-unfinished")
        unfinished.write_bytes(content)
        unfinished.replace(self._path(number, state))

    def _take(self, number: int, state: str) -> bytes | None:
        path = self._path(number, state)
        try:
            content = path.read_bytes()
            path.unlink()
        except OSError:
            return None
        return content
