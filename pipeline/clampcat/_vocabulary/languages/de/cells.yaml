# Small words inside cells and labels.
roughly:
  - 'ca\.?'
pieces:
  - 'St(?:c?k|ück)?\.?'
ditto:
  - 'dto\.?|dito'
no_value:
  - 'k\.? ?a\.?'
after_open_hyphen:
  - '(?:und|oder|bzw)\b'
at:
  - 'bei|unter|mit'
bending:
  - 'biege\w*'
preferred:
  - 'Vorzug'
length:
  - 'länge|breite'
