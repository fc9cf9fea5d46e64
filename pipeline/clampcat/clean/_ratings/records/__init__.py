"""Printed rows with their cells keyed by meaning."""
