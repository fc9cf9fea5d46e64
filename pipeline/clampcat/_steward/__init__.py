"""What a steward does between builds: add documents, compare catalogs, settle findings."""
