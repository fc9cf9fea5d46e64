"""Seeded random datasheets with known values, for reading back."""
