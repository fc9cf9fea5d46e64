"""Step 1: what a page paints, and which of it a reader sees as rules."""
