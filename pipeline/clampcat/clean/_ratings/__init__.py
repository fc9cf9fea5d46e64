"""Ratings tables: from a grid to rows, with no map of columns for any table.

The steps, in their order. Each imports only from those before it:

1. grid     header and body, typed values, labels
2. meaning  what each column means, in which unit
3. header   the labels placed over their columns
4. records  printed rows, keyed by meaning
5. read     one table, from the steps above
6. write    rows of the catalog
7. series   each table filed under its series
"""
