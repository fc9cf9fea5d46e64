"""Step 2: the visible glyphs of a page, joined into words."""
