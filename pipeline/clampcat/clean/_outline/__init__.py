"""A document's tree of sections, built before any of its tables is read.

The steps, in their order:

1. words, products, names, titles   what one line says
2. bands, side_tables, pages        the document as pages of lines and the spots of its tables
3. furniture, headings, signposts   which lines head something, and how they rank
4. tree                             the sections, and the place of each table in them
5. passages, columns, write         the text of each series, and the table `sections`

`build.py` has the chain on one screen.
"""
