# Labels of K matrices, screw tables and material tables.
yield_strength:
  - 'limite (?:d.)?[ée]lasti'
strength:
  - 'r[ée]sistance'
other_property:
  - 'rupture|traction|allongement|dureté|densité|admissible'
pressure:
  - 'pression'
shape_factor:
  - '(?:coefficient|facteur) (?:de forme|d.application)|facteur'
material:
  - 'matière|matériau'
matrix_label:
  - 'tableau|exemple'
diameter:
  - 'diamètre|épaisseur'
material_name:
  - 'acier|fonte|laiton|alliage|cuivre'
preload:
  - 'précharge|précontrainte'
tightening_torque:
  - 'serrage|couple'
up_to:
  - 'jusqu.à'
above:
  - 'au-dessus de|plus de'
