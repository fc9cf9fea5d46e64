"""Step 3: a table's columns, taken from its body."""
