# Concepts in the label of a column; common/columns.yaml says how they are matched.
torque:
  - '\bcouples?\b'
_moment_of:
  - ' (?:de flexion|flechissant|de basculement|d.inertie)'
transmissible:
  - 'admissible|glissement'
tightening:
  - '(?:^|couple |moment )(?:de )?(?:serrage|vissage)|couple (?:des?|par) (?:la )?vis\b'
axial:
  - '\bpoussee|\baxiaux'
force:
  - '\befforts?\b|\bcharges?\b'
radial:
  - 'charge de base'
to_apply:
  - 'necessaire|\brequis|a appliquer'
pressure:
  - 'pression|contrainte'
shaft:
  - '\barbres?\b(?! creux)'
hollow:
  - '\barbres? creux'
hub:
  - '\bmoyeux?\b(?! (?:de serrage|expansible))'
bending:
  - 'flexion|flechissant|basculement'
residual:
  - 'residuel'
screw:
  - '\bvis\b|\bboulon'
nut:
  - '\becrou'
release:
  - 'demontage|desserrage|deblocage|extraction|decollage'
count:
  - '\bnombre|\bnbre?\b|\bnb\b|\bqte\b'
size:
  - '\btaille'
thread:
  - 'filetage|taraudage'
class:
  - '\bclasse\b|\bqualite\b'
bore:
  - '\balesage'
hub_outside:
  - 'exterieur (?:du )?moyeu'
inner:
  - '\binterieur'
outer:
  - '\bexterieur'
flange:
  - '\bbride|collerette|epaulement'
pitch:
  - 'entraxe|primitif|cercle de percage'
spacer:
  - 'entretoise|\bjeu\b'
width:
  - 'largeur'
length:
  - 'longueur'
overall:
  - 'hors.tout|encombrement'
contact:
  - '\bportante|\bportee\b'
head:
  - '\btete\b|\bcle\b|sur plats'
preload:
  - 'precharge|precontrainte'
clamping_force:
  - '(?:force|effort) (?:totale?|de serrage)'
weight:
  - '\bpoids\b'
packed:
  - 'emball|\bbrut\b'
inertia:
  - 'inertie'
speed:
  - 'vitesse'
price:
  - '\bprix\b'
strength:
  - 'limite (?:d.)?elasti|matiere|materiau'
article:
  - '\bcommande\b'
dimensions:
  - '\bcotes\b'
reduced:
  - '\breduit'
only:
  - 'seulement|uniquement'
on_request:
  - 'sur demande'
_filler:
  - '\b(?:des?|du|l[ae]s?|[dl](?=[''’])|sur|et|ou|aux?|avec|pour|entre|donnees|valeurs|surfacique|superficielle|torsion|caracteristiques|serrage|env|frette)\b'
