# Words that folding would confuse with others, under the word that takes their place.
abmessungen:
  - '\bmaße\b'
