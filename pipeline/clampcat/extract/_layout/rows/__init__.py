"""Step 5: the body's rows and merged cells."""
