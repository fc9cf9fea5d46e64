"""Step 2: where on the page the tables are, with and without rules."""
