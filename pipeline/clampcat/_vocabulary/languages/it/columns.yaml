# Concepts in the label of a column; common/columns.yaml says how they are matched.
torque:
  - '\bcoppi[ae]\b|\btorcente'
_moment_of:
  - 'o (?:flettente|di flessione|ribaltante|d.? ?inerzia)'
transmissible:
  - 'trasm|ammissibil|prestazion|slittamento'
tightening:
  - '(?:^|coppia |momento )(?:di )?serr(?:aggio|\.)|coppia (?:di chiusura|(?:dell. )?vit[ei])'
axial:
  - '\bassial|\bspinta'
force:
  - '\bforz[ae]\b|\bcaric(?:o|hi)\b|\bsforzo'
radial:
  - '\bfatica'
to_apply:
  - 'necessari|richiest[aoie]\b(?<!a richiesta)(?<!su richiesta)|da applicare'
pressure:
  - 'pressione|sollecitazione'
shaft:
  - '\balber[oi]\b(?! cav)'
hollow:
  - '\balber[oi] cav'
hub:
  - '\bmozz[oi]\b'
bending:
  - 'flettente|flessione|ribaltante'
residual:
  - 'residu[aoe]'
screw:
  - '\bvit[ei]\b|\bbullon'
nut:
  - '\bdad[oi]\b|\bghier'
release:
  - 'smontaggio|estrazione|sbloccaggio|svitamento'
count:
  - '\bnumero|\bnum\b|\bq\.?ta\b|\bpezzi'
size:
  - '\btipo\b|\bgrandezza|\btaglia|\bmisura\b'
thread:
  - 'filett'
class:
  - '\bclasse\b'
bore:
  - '\bforo\b|alesaggio'
hub_outside:
  - 'estern[oi] (?:del )?mozzo'
inner:
  - '\bintern[oa]\b'
outer:
  - '\bestern[oa]\b'
flange:
  - 'flangia'
pitch:
  - 'interasse|primitivo'
spacer:
  - 'distanzial|\bgioco'
width:
  - 'larghezza'
length:
  - 'lunghezza'
overall:
  - 'complessiv|ingombro'
contact:
  - 'contatto'
head:
  - '\btesta\b|\bchiave'
preload:
  - 'precaric'
clamping_force:
  - 'forza (?:totale|di (?:serraggio|bloccaggio|chiusura))'
weight:
  - '\bpes[oi]\b|\bmassa\b'
packed:
  - 'imball|\blordo'
inertia:
  - 'inerzia'
speed:
  - 'velocita|\bgiri\b'
price:
  - 'prezzo'
tolerance:
  - 'tolleranz'
strength:
  - 'snervamento'
article:
  - 'codice|\bcod\b|articolo|\bsigla|designazione'
dimensions:
  - '\bmisure\b'
reduced:
  - 'ridott'
only:
  - '\bsolo\b'
preferred:
  - 'preferenzial'
on_request:
  - '(?:a|su) richiesta'
_filler:
  - '\b(?:d[ie]|del|dell[aeo]?|dei|sull?[ao]?|il|l[aeo]|[eoa]|con|per|tra|dati|valori|massim[aoie]|superficial[ei]|specifica|caratteristiche|serraggio|bloccaggio|calettatore)\b'
