"""Step 4: the header, fitted to the columns."""
