# Labels of K matrices, screw tables and material tables.
yield_strength:
  - '<strength_symbol>'
strength_symbol:
  - '(?-i:\bR_?(?:e[HL]?\b|[pP] ?0[.,][12]))'
  - '[σs] ?0[.,]2'
  - 'σ ?[sy]\b'
strength:
  - '<yield_strength>'
other_property:
  - '(?-i:\b(?:Rm|HB|HRC|UTS)\b)'
pressure:
  - '\bp ?[nh]\b'
shape_caption:
  - '(?:<shape_factor>(?: \w{1,2})? ?[=:]?|\b(?:C ?N?|X|f|K3) ?=) ?(0[.,]\d\d?|1(?:[.,]\d\d?)?)(?![\d.,]*\d)'
material:
  - 'material'
matrix_label:
  - '<strength>|<pressure>|<shape_factor>|<material>'
diameter:
  - '[øØ⌀]'
  - '\bd ?1?\b'
material_name:  # words that make a text the name of a material
  - '^<designation>$'
designation:  # a cell made up of these alone names several materials
  - '[123]\.\d{4}'
  - '(?:EN[- ])?GJ[LSMV][BW]?[- ]?\d{3,4}(?:-\d{1,2}\w{0,2})?'
  - '(?:GGG|GG|GTS|GTW|GS|GE|FCD|FCMB|FC|SCM|SC|SS|SF|SUS|Fe)[- ]?\d{2,3}(?:[.-]\d{1,2})?'
  - '[UR]?St[- ]?\d\d(?:[-.]\d)?'
  - 'C[kmf]? ?\d\d[ER]?'
  - '[SE] ?\d{3}(?:J[R02]\w{0,2})?'
  - 'S\d\dC'
  - '(?:X ?)?\d{1,3} ?(?:(?:Cr|Ni|Mo|Mn|Si|S|Pb|V|Ti|Al|Nb|B) ?){1,5}\d{1,2}(?:-\d{1,2}){0,3}'
  - '(?:G[DK]?-)?(?:Al|Cu)(?: ?(?:Mg|Cu|Si|Mn|Zn|Pb|Sn)(?: ?\d{1,2}(?:,\d)?(?![\d.]))?){1,4}(?: ?[FT] ?\d{1,3})?'
  - '(?:EN[- ])?A[WC][- ]?\d{4,5}(?:[- ]T\d{1,3})?'
  - '(?:AISI|SAE|ASTM) ?A?\d{2,4}L?'
  - '\d{4}-T\d{1,3}'
  - 'V[24]A'
thread:
  - 'M ?\d{1,3}(?:[.,]\d)?'
screw_class:
  - '(?<![\d.,])(?:4[.,][68]|5[.,][68]|6[.,][89]|8[.,]8|9[.,]8|1[024][.,]9)(?![\d.,]*\d)'
  - '\bA[24]-[578]0\b'
preload:
  - '\b(?:[PF] ?v|F ?M|F ?sp)\b'
tightening_torque:
  - '(?-i:\b[MT] ?[sSaA]\b)'
roughly:
  - '[≥>~≈]|min\.?'
to:
  - '[-–—…]|\.\.\.?'
up_to:
  - '[<≤]=?|max\.?'
above:
  - '[>≥]=?'
