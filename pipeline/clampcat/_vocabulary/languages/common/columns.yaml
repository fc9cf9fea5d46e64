# Concepts in the label of a column. They match inside compounds, on folded text: lower case, no accents, and
# ä, ö, ü, ß written ae, oe, ue, ss. A key that starts with _ is only a part of others.
# `_filler` has the words that are understood and say nothing about a meaning.
axial:
  - 'axial|\bax\.'
radial:
  - 'radial|dynami'
bending:
  - '\bm ?b\b|\bmb ?,?max'
residual:
  - '\bres\b|\bm ?t? ?,?res|\bt ?res'
screw:
  - '\b(?:din|iso)\b.{0,8}(?:912|931|933|4762|4014|4017)'
count:
  - '#|\bn ?[°º]'
size:
  - '\btype?\b|\bmodell?\b'
other_pair:  # b x h of a key, d x l of a shaft's end
  - '\b[a-ce-z](?: x | ?× ?)[a-z]\b|\b(?:bxh|mxl|d ?[x×] ?l)\b'
diameter:
  - '[ø⌀∅φ]'
least:
  - '\bmin\b|minim'
tolerance:
  - 'toleran'
strength:
  - 'material(?! ?n)|σ ?[vt]\b'
article:
  - 'ident'
torque:
  - '(?!<_other_moment>)moment(?!<_moment_of>)'
pressure:
  - '(?<!ex)press'
overall:
  - '\btot\b|\btota?l'
_filler:
  - '\b(?:max|moment|nom|stati|standard|normal|techn|tecn|theor|teor)\w*|\b(?:ca|din|iso|en|x|ax)\b'
