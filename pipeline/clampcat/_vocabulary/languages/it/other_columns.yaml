# Columns that other products have; common/other_columns.yaml says how they are matched.
misalignment:
  - 'disallineament|spostamento radiale|angolare'
stiffness:
  - 'rigid(?:ezza|ita)'
elastomer:
  - 'soffietto'
coupling_torque:
  - 'coppia (?:alternata|vibratoria)|fattore di servizio'
bore_range:
  - 'foro (?:finito|grezzo|max)|preforo|chiavetta'
teeth:
  - '\bdenti\b|\bmodulo\b'
chain:
  - 'catena|cinghia|\bpasso\b|carico di rottura|\brull[oi]\b'
power:
  - '\bpotenza'
electrical:
  - '\bpoli\b|rendimento'
overrunning:
  - 'sopravanzo|ruota libera'
load_rating:
  - 'coefficiente di carico'
torque_setting:
  - 'taratura|campo di (?:coppia|regolazione)|molle a tazza'
