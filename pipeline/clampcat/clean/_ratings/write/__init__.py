"""Printed rows written as ratings, cells and attributes."""
