# Words in the definition of a symbol; common/legend.yaml says what each key is for.
aside:
  - '\b(?:avec|sans|pour|sous|avant|apres|selon|voir|y compris)\b'
partial:
  - '\bsans\b|\bbagues?\b'
whole_part:
  - 'frette|moyeu (?:de serrage|expansible)|assembleur'
