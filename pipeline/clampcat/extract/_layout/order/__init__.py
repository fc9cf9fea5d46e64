"""Step 6: tables and text in reading order."""
