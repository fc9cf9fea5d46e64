# Phrases of the running text.
telling_word:  # words that tell this language from the others
  - '\b(?:los|las|el|para|tornillos?|eje|cubo|apriete|dimensiones|presi[oó]n(?:es)?)\b'
