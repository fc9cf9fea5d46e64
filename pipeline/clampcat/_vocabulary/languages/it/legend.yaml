# Words in the definition of a symbol; common/legend.yaml says what each key is for.
aside:
  - '\b(?:con|senza|compres[aoie]|esclus[aoie]|prima|dopo|secondo|vedi)\b'
partial:
  - 'senza|esclus|\banell[oi]\b'
whole_part:
  - 'calettator|unita di (?:calettamento|bloccaggio)'
