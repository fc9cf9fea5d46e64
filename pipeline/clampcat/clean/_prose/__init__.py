"""Facts about a series that stand in the text around its tables."""
