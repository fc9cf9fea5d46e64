"""The words, units and number styles that documents are written in."""
