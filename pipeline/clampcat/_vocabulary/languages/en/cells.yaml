# Small words inside cells and labels.
roughly:
  - 'approx\.?'
pieces:
  - 'pcs\.?'
ditto:
  - 'ditto|do\.'
no_value:
  - 'n\.? ?/?a\.?'
at:
  - 'at|under|with'
bending:
  - 'bending'
preferred:
  - '[Pp]refer'
length:
  - 'length|width'
