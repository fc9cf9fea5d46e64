"""Reads a published catalog for a steward: rows, findings, changes. Writes nothing."""
