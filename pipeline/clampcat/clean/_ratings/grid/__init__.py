"""A grid cut into header and body, with the form of each value and the parts of each label."""
