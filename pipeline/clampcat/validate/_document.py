"""Validates one document's tables."""

from clampcat._schema.arrow import Tables
from clampcat._sidecar.model import Sidecar
from clampcat.validate._acceptances import apply_acceptances
from clampcat.validate._conform import conform
from clampcat.validate._corrections import apply_corrections
from clampcat.validate._run_checks import run_checks
from clampcat.validate._status import settle


def validate_document(cleaned: Tables, sidecar: Sidecar) -> Tables:
    """The schemas come after the cross-checks, which can say more about an impossible value."""
    document = cleaned["documents"]["document"][0].as_py()
    tables = conform(run_checks(apply_corrections(cleaned, sidecar)), document)
    return settle(apply_acceptances(tables, sidecar))
