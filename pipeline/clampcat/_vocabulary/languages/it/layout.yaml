# Words that tell the place of a text on a page.
caption:
  - 'Tabella|Figura'
note:
  - 'Fonte|Nota'
open_end:  # a line that ends so goes on in the next
  - 'del|della|delle|per|con|sul'
