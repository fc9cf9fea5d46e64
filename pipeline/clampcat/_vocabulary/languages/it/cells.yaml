# Small words inside cells and labels.
roughly:
  - 'circa'
pieces:
  - 'pz\.?'
at:
  - 'con|a'
bending:
  - '(?:momento )?flettente|flessione'
length:
  - 'lunghezza|larghezza'
