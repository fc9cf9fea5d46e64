# Phrases of the running text.
telling_word:  # words that tell this language from the others
  - '\b(?:les|du|et|pour|avec|sont|vis|arbre|moyeu|poids|serrage|pressions?)\b'
