"""One table read from end to end."""
