"""The vendors' design rules: which there are, which are known, and which hold for a series."""
