"""Rows -> findings and statuses: corrections, cross-checks and the pandera schemas."""
