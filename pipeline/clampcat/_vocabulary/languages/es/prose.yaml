# Phrases of the running text.
telling_word:  # words that tell this language from the others
  - '\b(?:los|las|el|para|tornillos?|eje|cubo|apriete|dimensiones|presi[oó]n(?:es)?)\b'
opening:  # headings that a description has once
  - 'caracter[ií]sticas|(?:des)?montaje|tolerancias'
centring:
  - 'autocentra(?:nte|ble)s?'
