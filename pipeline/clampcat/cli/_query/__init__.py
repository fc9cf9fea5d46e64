"""The commands that query a catalog."""
