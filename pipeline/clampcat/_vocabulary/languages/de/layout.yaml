# Words that tell the place of a text on a page.
caption:
  - 'Tabelle|Abb\.|Abbildung|Bild'
note:
  - 'Quelle|Anmerkung(?:en)?|Hinweis'
open_end:  # a line that ends so goes on in the next
  - 'und|oder|der|für|mit|bei'
