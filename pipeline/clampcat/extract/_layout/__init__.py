"""Words and rules to tables and text. The PDF reader and OCR share it.

`steps.py` has the chain on one screen, and `grid.py` the part of it that makes one table:

1. lines    words to lines and phrases; paragraphs set aside
2. regions  where the tables are
3. columns  a region's columns, from its body
4. header   the header fitted to them
5. rows     the body's rows and merged cells
6. order    tables and text in reading order
"""
