"""Tells on which page of the viewer a thing stands, also in a file that has no pages."""

from clampcat._base.errors import ClampcatError
from clampcat._inspect.words import Row
from clampcat._review.sources import PageSources
from clampcat._sidecar.carried import InForce
from clampcat._sidecar.load import load_sidecar
from clampcat._sidecar.model import Sidecar


class Pages:
    """In a text file or workbook, page N is table N with the lines that lead up to it."""

    def __init__(self, sources: PageSources, document: str) -> None:
        self.document = document
        count = sources.page_count(document)
        self.pictured = count is not None
        self.stretches = [] if self.pictured else sources.stretches(document)
        self.count = count or len(self.stretches)
        self.sidecar = _with_carried(sidecar_of(sources, document), sources.carried.get(document))
        self.signed = set(self.sidecar.signed_off)

    def of(self, row: Row) -> int | None:
        """Returns the page of a row of any table; None if the row is about the whole document."""
        if self.pictured:
            return row.get("page")
        if row.get("table_number") or not row.get("line"):
            return row.get("table_number")
        starts = enumerate((stretch.start for stretch in self.stretches), 1)
        own = [
            page
            for page, (sheet, line) in starts
            if row.get("sheet") in (None, sheet) and line <= row["line"]
        ]
        return max(own, default=1)


def sidecar_of(sources: PageSources, document: str) -> Sidecar:
    """Loads a sidecar. One with a mistake counts as empty, since the document's findings report it."""
    try:
        return load_sidecar(sources.path(document))
    except ClampcatError:
        return Sidecar()


def _with_carried(own: Sidecar, carried: InForce | None) -> Sidecar:
    keys = ("tables", "regions", "skip_pages") if carried else ()
    handed_on = carried and carried.sidecar
    return own.model_copy(update={key: (*getattr(handed_on, key), *getattr(own, key)) for key in keys})
