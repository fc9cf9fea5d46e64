# Labels of K matrices, screw tables and material tables.
yield_strength:
  - 'l[ií]mite el[aá]stico|fluencia'
strength:
  - 'resistencia'
other_property:
  - 'rotura|tracción|alargamiento|dureza|densidad|admisible'
pressure:
  - 'presi[oó]n'
shape_factor:
  - '(?:coeficiente|factor) de (?:forma|aplicación)'
matrix_label:
  - 'coeficiente|tabla\b|ejemplo'
diameter:
  - 'diámetro|espesor'
material_name:
  - 'acero|fundición|aluminio|latón|bronce|aleación|cobre'
preload:
  - 'precarga'
tightening_torque:
  - 'apriete'
up_to:
  - 'hasta'
above:
  - 'más de'
