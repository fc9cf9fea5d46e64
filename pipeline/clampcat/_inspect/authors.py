"""Tells whose doing a difference between two catalogs is."""

from typing import Literal

from clampcat._schema.arrow import Tables

# clampcat: neither the document nor its sidecar has changed, but the program or another document has.
Author = Literal["vendor", "steward", "clampcat"]


class Authors:
    def __init__(self, old: Tables, new: Tables) -> None:
        self._old, self._new = (
            {row["document"]: row for row in tables["documents"].to_pylist()} for tables in (old, new)
        )

    def of(self, old_document: str | None, new_document: str | None) -> Author:
        """Of something that came from the one document and now comes from the other, or from none."""
        before = self._old.get(old_document or new_document)
        after = self._new.get(new_document or self._successor(old_document))
        if before is None or after is None:
            return "vendor" if after else "steward"  # a new document, or one that was taken away
        if before["sha256"] != after["sha256"]:
            return "vendor"
        settings = before.get("settings_sha256"), after.get("settings_sha256")
        return "steward" if all(settings) and settings[0] != settings[1] else "clampcat"

    def _successor(self, document: str | None) -> str | None:
        while document in self._new and self._new[document]["superseded_by"]:
            document = self._new[document]["superseded_by"]
        return document
