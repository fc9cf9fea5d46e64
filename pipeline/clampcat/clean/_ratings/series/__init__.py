"""Each table filed under its series."""
