"""The commands that read documents: the stages, and `tables`."""
