"""Keeps the stages' results by content, so that a build repeats only what has changed."""
