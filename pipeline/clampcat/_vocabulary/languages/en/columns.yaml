# Concepts in the label of a column; common/columns.yaml says how they are matched.
transmissible:
  - 'transmi|rated|\brating|capacity|holding|slip|performance|permi[st]|allowable'
tightening:
  - 'tighten|install|wrench|\b(?:locking|fastening|mounting|assembly|seating|screw|bolt|nut) torque'
axial:
  - 'thrust'
force:
  - 'force|\bloads?\b'
radial:
  - 'load rating|fatigue'
shaft:
  - '(?<!hollow )shaft'
hollow:
  - 'hollow'
hub:
  - '\bhubs?\b|housing'
bending:
  - 'bending|tilting'
residual:
  - 'residual|remaining'
screw:
  - 'screw|\bbolts?\b|fastener'
nut:
  - '\bnuts?\b|locknut'
release:
  - 'loosen|extract|releas|removal|jack|dismant|disassem|forcing|push.?off|back.?off|puller'
count:
  - '\bqty\b|\bquan|number|\bno\b|\bnos\b|\bpcs\b|pieces|\bcount\b|\bq.ty\b'
size:
  - '\bsizes?\b'
thread:
  - 'thread'
class:
  - '\bclass\b|\bgrade\b'
diameter:
  - '\bdia\b|diam'
bore:
  - '\bbore'
hub_outside:
  - 'hub (?:o\.?d|outer|outside)|(?:outer|outside) hub'
inner:
  - 'inner|inside|internal|\bi\.?d\b'
outer:
  - 'outer|outside|external|\bo\.?d\b'
least:
  - 'required'
flange:
  - 'flange|collar'
pitch:
  - 'pitch|bolt circle|\bpcd\b'
spacer:
  - 'spacer|\bgap\b|clearance'
width:
  - 'width'
length:
  - 'length'
overall:
  - 'overall|total'
contact:
  - 'contact|bearing width|ring width'
head:
  - '\bhead|across flats|wrench size|\bhex\b|\ba/f\b'
preload:
  - 'pre.?load|pre.?tension|pre.?clamp|initial|fitting force|to close'
clamping_force:
  - '(?:total|clamping|locking) (?:force|load)'
weight:
  - 'weight|\bmass\b|\bwt\b'
  - '\bwgt\b'
packed:
  - 'packed|packing|\bgross w'
inertia:
  - 'inertia'
speed:
  - 'speed'
  - 'rotational frequency|revolutions'
price:
  - 'price|\bcost'
tolerance:
  - '\bfit\b'
strength:
  - 'yield|(?:equivalent|tangential|hoop|tensile) stress'
article:
  - 'designation|\bpart\b|\bitem\b|article|\border|catalog|\bcode\b|\bref\b|reference|\bsku\b|\bproduct\b|\bmodel n|\bstock n'
series:
  - '\bseries\b'
dimensions:
  - 'dimension|\bsizes\b'
reduced:
  - 'reduced'
only:
  - '\bonly\b'
preferred:
  - 'prefer'
on_request:
  - 'request|to order|special order|on demand|on application|upon inquiry'
torque:
  - 'torque'
_other_moment:  # before "moment", these make it no torque
  - '(?<=bending )|(?<=tilting )'
_moment_of:
  - 's? of inertia'
pressure:
  - '\bstress|surface load'
to_apply:
  - 'necessary|required|needed|to (?:be )?appl|applied'
_filler:
  - '\b(?:an?|the|of|and|or|at|on|in|for|per|to|by|with|between|each|one|approx\w*|about|up|given|solid|average|mean)\b'
  - '\b(?:data|values?|specifications?|characteristics|features|industrial|applications?|surface|clamping|locking|assembly|clamp|shipping|general|device|element|set|unit|torsional|transfer\w*|possible)\b'
