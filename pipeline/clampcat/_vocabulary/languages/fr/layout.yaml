# Words that tell the place of a text on a page.
caption:
  - 'Tableau'
note:
  - 'Remarques?'
open_end:  # a line that ends so goes on in the next
  - 'et|ou|des|pour|avec|sur'
