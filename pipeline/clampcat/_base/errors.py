"""Errors that a user can act on. The command line prints their message and no traceback."""


class ClampcatError(Exception):
    """Base of every error that clampcat raises on purpose."""


class UsageError(ClampcatError, ValueError):
    """A wrong call: exit status 2."""


class DocumentError(ClampcatError):
    """A document, sidecar or vocabulary file cannot be read. The message names file, place and cause."""
