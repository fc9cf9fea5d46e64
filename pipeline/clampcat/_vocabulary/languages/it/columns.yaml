# Concepts in the label of a column. They match inside compounds, on folded text: lower case, no accents, and
# ä, ö, ü, ß written ae, oe, ue, ss. A key that starts with _ is only a part of others.
tightening:
  - 'serraggio'
shaft:
  - '\balbero'
hub:
  - '\bmozzo'
weight:
  - '\bpeso\b'
torque:
  - '\bcoppia'
