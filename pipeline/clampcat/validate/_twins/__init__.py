"""Series that print the same ratings under several names, and so check each other.

`printings` holds all rows as arrays, `search` pairs the rows of series that may be twins, `comparison`
says which are and where they differ, and `blame` lets the physics say which side of a difference is wrong.
"""
