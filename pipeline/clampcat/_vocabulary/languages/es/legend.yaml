# Words in the definition of a symbol; common/legend.yaml says what each key is for.
aside:
  - '\b(?:con|sin|para|antes|despues|segun|vease|incluid[oa]s?)\b'
partial:
  - '\bsin\b|\banillos?\b(?! de contraccion)'
whole_part:
  - '(?:disco|anillo) de contraccion|(?:casquillo|buje|elemento) de (?:fijacion|sujecion)'
