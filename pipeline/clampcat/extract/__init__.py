"""File -> grids of cells with spans and places, and the text around them. Knows nothing of clamps."""
