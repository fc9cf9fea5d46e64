"""Ratings tables: from a grid to rows, with no map of columns for any table.

The steps, in their order. Each imports only from those before it:

1. grid     header and body, typed values, labels, number styles
2. meaning  the evidence for each column's meaning, the choice, its unit, the doubts
3. header   the labels placed over their columns, with the legend's words
4. records  printed rows, keyed by meaning
5. read     one table, from the steps above, and what it proves
6. write    rows of the catalog, and the trace
7. series   each table filed under its series
"""
