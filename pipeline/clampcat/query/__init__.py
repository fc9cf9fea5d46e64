"""Selection and comparison on a published catalog."""
