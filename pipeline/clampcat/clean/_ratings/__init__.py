"""Ratings tables: from a grid to rows, with no map of columns for any table."""
