# Labels of K matrices, screw tables and material tables.
yield_strength:
  - 'snervamento|limite elastico'
strength:
  - 'resistenza'
other_property:
  - 'rottura|trazione|allungamento|durezza|densità|ammissibile'
pressure:
  - 'pressione'
shape_factor:
  - '(?:coefficiente|fattore) di (?:forma|applicazione)|tipo (?:di )?applicazione|fattore'
material:
  - 'materiale'
matrix_label:
  - 'coefficiente|tabella|esempio'
diameter:
  - 'diametro|spessore'
material_name:
  - 'acciaio|ghisa|alluminio|ottone|bronzo|lega\b|rame\b'
preload:
  - 'precarico'
tightening_torque:
  - 'serraggio|coppia'
up_to:
  - 'fino a'
above:
  - 'oltre'
