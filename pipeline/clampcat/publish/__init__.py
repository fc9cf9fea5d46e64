"""Checked tables -> DuckDB, Parquet and the report."""
