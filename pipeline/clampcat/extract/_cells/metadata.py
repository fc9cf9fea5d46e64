"""What a file says of itself."""

from collections.abc import Iterable, Iterator

from clampcat.extract._model import Block, Text


def with_metadata(blocks: Iterable[Block], title: str | None, author: str | None) -> Iterator[Block]:
    """Sets the title and author, where there are any, on the first line of text."""
    metadata = {
        key: value.strip() for key, value in (("title", title), ("author", author)) if value and value.strip()
    }
    for block in blocks:
        if metadata and isinstance(block, Text):
            block.metadata, metadata = metadata, {}
        yield block
