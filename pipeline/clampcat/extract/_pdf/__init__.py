"""The native PDF reader: glyphs and rules -> words -> lines -> regions -> grids, and the text around them."""
