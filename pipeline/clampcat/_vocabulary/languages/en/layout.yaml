# Words that tell the place of a text on a page.
caption:
  - 'Table|Exhibit|Figure|Chart'
note:
  - 'Sources?|Notes?'
open_end:  # a line that ends so goes on in the next
  - 'and|or|of|the|for|in|to|with|by'
no_value:  # in a cell, instead of a figure
  - 'n\.? ?/?a\.?|\(NA\)|\(X\)'
