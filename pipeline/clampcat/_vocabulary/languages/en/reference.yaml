# Labels of K matrices, screw tables and material tables.
yield_strength:
  - 'yield|proof (?:stress|strength)|elastic limit'
strength:
  - 'strength'
other_property:
  - 'tensile|ultimate|elongation|hardness|density|compressive|fatigue|permissible|allowable'
pressure:
  - 'pressure'
shape_factor:
  - '(?:shape|form|hub|application|installation|reduction)[- ]*(?:factor|coefficient|type)|factor'
material:
  - 'steel grade'
matrix_label:
  - 'coefficient|table|ratio|example'
diameter:
  - 'diameter|thickness'
material_name:  # words that make a text the name of a material
  - 'steel|iron|alumin|brass|alloy|copper|stainless'
preload:
  - 'pre-?load|pre-?tension|clamp(?:ing)? (?:force|load)|(?:bolt|screw) (?:force|load|tension)'
tightening_torque:
  - 'tightening|torque'
to:
  - '(?:up )?to'
up_to:
  - 'up to'
above:
  - 'over|above|from'
