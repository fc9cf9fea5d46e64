"""How a build tells what it is doing."""


class Observer:
    """Ignores everything. Methods may be called from any thread."""

    def waiting(self, message: str) -> None:
        """The build cannot go on yet."""

    def step(self, description: str, total: int | None = None) -> None:
        """A part of the build begins, with `total` documents if it goes through them."""

    def working(self, document: str, activity: str) -> None:
        """A document has reached a stage or a page."""

    def finished(self, document: str) -> None:
        """A document is done with, for good or ill."""
