"""Grids -> typed rows: numbers, units, headers, merged cells, series. Vocabulary is data."""
