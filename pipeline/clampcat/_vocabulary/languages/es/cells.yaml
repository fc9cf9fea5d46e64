# Small words inside cells and labels.
roughly:
  - 'aprox\.?'
pieces:
  - 'uds?\.?'
at:
  - 'con|bajo'
bending:
  - '(?:momento )?flector|flexión'
length:
  - 'longitud|ancho'
