# Small words inside cells and labels.
roughly:
  - 'env\.?'
ditto:
  - 'idem'
at:
  - 'avec|sous|à|pour'
bending:
  - 'flexion'
length:
  - 'longueur|largeur'
