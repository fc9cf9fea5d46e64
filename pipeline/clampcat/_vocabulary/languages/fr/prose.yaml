# Phrases of the running text.
telling_word:  # words that tell this language from the others
  - '\b(?:les|du|et|pour|avec|sont|vis|arbre|moyeu|poids|serrage|pressions?)\b'
opening:  # headings that a description has once
  - 'caract[eé]ristiques|(?:d[eé])?montage|tol[eé]rances'
centring:
  - 'auto-?centr(?:ant|eur|euse)e?s?'
negation:
  - '\b(?:pas|sans)\b'
