"""Runs the stages: finds documents, keeps what has not changed, isolates failures, swaps the catalog in."""
