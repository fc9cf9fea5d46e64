"""A page image to the words and rules that `_layout` takes."""
