# Concepts in the label of a column; common/columns.yaml says how they are matched.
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
  - '\bges\b|summe|ueber alles'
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
  - 'umdrehung'
price:
  - 'preis'
tolerance:
  - 'passung'
strength:
  - 'streckgrenze|dehngrenze|(?:vergleichs|tangential|zug)spannung|werkstoff'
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
to_apply:
  - 'erforderlich|notwendig|noetig|aufzubring|aufzuwend|einpress|aufpress'
_filler:
  - '\b(?:de[rsmn]|die|das|und|oder|bzw|an|am|auf|bei|i[mn]|fuer|je|pro|mit|von|vom|zu[mr]?|zwischen|nach|etwa)\b'
  - 'dreh|(?:ober)?flaechen|spann|fugen|torsions|daten|anwendung|werte?\b|leistung|befestigung|\bsatz|element|\bmittler|\bhoechst|\bgroesst|\bmoeglich|\bvoll'
