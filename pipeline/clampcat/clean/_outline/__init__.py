"""A document's tree of sections, built before any of its tables is read.

The steps, in their order:

1. words, products, names, titles    what one line says
2. bands, side_tables, pages         the document as pages of lines and the spots of its tables
3. headings, labels                  which lines are titles, and how they rank
4. furniture, signposts, positions   running heads out, bookmarks and contents in, titles above their tables
5. tree, nesting, rivals, scope      the sections, and the place of each table in them
6. passages, columns                 the text of each series, once the tables are read

`build.py` has steps 3 to 5 on one screen. `vendor.py` stands apart.
"""
