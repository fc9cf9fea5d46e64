"""Reads the design rules that a document states, and those of its sidecar, into `design_rules`."""
