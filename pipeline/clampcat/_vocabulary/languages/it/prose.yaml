# Phrases of the running text.
telling_word:  # words that tell this language from the others
  - '\b(?:il|gli|della?|dei|delle|che|sono|viti|albero|mozzo|coppia|dimensioni|pressioni|serraggio)\b'
opening:  # headings that a description has once
  - 'caratteristiche|s?montaggio|tolleranze'
centring:
  - 'autocentrant[ei]'
