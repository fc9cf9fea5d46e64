# Concepts in the label of a column. They match inside compounds, on folded text: lower case, no accents, and
# ä, ö, ü, ß written ae, oe, ue, ss. A key that starts with _ is only a part of others.
transmissible:
  - 'uebertrag|nenn|rutsch|belastbar|zulaessig'
tightening:
  - 'anzug|anzieh|anzugs|schrauben(?:dreh)?moment|montage(?:dreh)?moment'
axial:
  - 'schub|laengskraft'
force:
  - 'kraft|kraefte|\blast\b|belastung'
radial:
  - 'querkraft|tragzahl'
shaft:
  - '(?<!hohl)welle'
hollow:
  - 'hohlwelle'
hub:
  - '\bnabe|naben|gehaeuse'
bending:
  - 'bieg|kipp'
residual:
  - '\brest|verbleib'
screw:
  - 'schraub'
nut:
  - 'mutter'
release:
  - 'abdrueck|abzieh|abzug|ausdrueck|demontage|loese|losbrech'
count:
  - 'anzahl|\banz\b|stueck|\bstk\b|\bstck\b|menge|zahl\b|\bnr\b'
size:
  - 'groesse|nennmass'
thread:
  - 'gewinde'
class:
  - 'klasse|guete|qualitaet'
diameter:
  - 'durchm'
bore:
  - 'bohrung'
hub_outside:
  - 'naben.?aussen'
inner:
  - 'innen'
outer:
  - 'aussen|aeusser'
least:
  - 'mindest|erforderlich'
flange:
  - 'flansch|\bbund'
pitch:
  - 'teilkreis|lochkreis'
spacer:
  - 'distanz|abstand|spalt'
width:
  - 'breite'
length:
  - 'laenge'
overall:
  - 'gesamt|\b(?:ein)?bau(?=laenge|breite)'
contact:
  - 'tragend|ringbreite|klemm(?=laenge|breite)|spann(?=laenge|breite)'
head:
  - 'kopf|schluessel|\bsw\b'
preload:
  - 'vorspann|ueberbrueck|anlege'
clamping_force:
  - 'gesamt(?:spann)?kraft|(?<!vor)spannkraft|klemmkraft'
weight:
  - 'gewicht|\bmasse\b|\bgew\b'
packed:
  - 'verpack|brutto'
inertia:
  - 'traegheit'
speed:
  - 'drehzahl'
price:
  - 'preis'
tolerance:
  - 'passung'
strength:
  - 'streckgrenze|dehngrenze|werkstoff'
article:
  - 'artikel|\bart\b|bestell|sach.?n|material.?n|teile.?n|bezeichnung|katalog|produkt'
series:
  - 'baureihe|\bserien?\b|typenreihe'
dimensions:
  - 'abmessung|\bmasse in\b'
reduced:
  - 'reduzier|verringert|vermindert'
only:
  - '\bnur\b'
preferred:
  - 'vorzug'
on_request:
  - 'anfrage|auftragsbezogen|auf bestellung'
_other_moment:  # before "moment", these make it no torque
  - '(?<=biege)|(?<=traegheits)|(?<=kipp)'
pressure:
  - 'druck(?!flansch|ring|gewinde|schraube)'
