# Concepts and the patterns that express them in a column's label. Patterns ignore case and match inside
# German compounds. Umlauts are written ae, oe, ue and ss; hyphenation is undone before matching.
concepts:
  torque: 'torque|(?<!biege)(?<!traegheits)(?<!bending )(?<!tilting )(?<!kipp)moment(?!s? of inertia)|\bcoppia|\bcouple\b'
  transmissible: 'uebertrag|transmi|rated|\brating|nenn|capacity|holding|slip|rutsch|belastbar|performance|zulaessig|permissible|allowable'
  tightening: 'anzug|anzieh|anzugs|tighten|install|wrench|\b(?:locking|fastening|mounting|assembly|seating|screw|bolt|nut) torque|schrauben(?:dreh)?moment|montage(?:dreh)?moment|serraggio|serrage'
  axial: 'axial|thrust|schub|laengskraft|\bax\.'
  force: 'kraft|kraefte|force|\bloads?\b|\blast\b|belastung'
  radial: 'radial|querkraft|tragzahl|load rating|dynami|fatigue'
  pressure: '(?<!ex)press|druck(?!flansch|ring|gewinde|schraube)|\bstress|surface load'
  shaft: '(?<!hohl)welle|(?<!hollow )shaft|\balbero|\barbre'
  hollow: 'hohlwelle|hollow'
  hub: '\bnabe|naben|\bhubs?\b|housing|gehaeuse|\bmozzo|\bmoyeu'
  bending: 'bieg|bending|kipp|tilting|\bm ?b\b|\bmb ?,?max'
  residual: '\bres\b|\bm ?t? ?,?res|\bt ?res|\brest|residual|remaining|verbleib'
  screw: 'schraub|screw|\bbolts?\b|fastener|\b(?:din|iso)\b.{0,8}(?:912|931|933|4762|4014|4017)'
  nut: 'mutter|\bnuts?\b|locknut'
  release: 'abdrueck|abzieh|abzug|ausdrueck|demontage|loese|losbrech|loosen|extract|releas|removal|jack|dismant|disassem|forcing|push.?off|back.?off|puller'
  count: 'anzahl|\banz\b|stueck|\bstk\b|\bstck\b|menge|zahl\b|\bqty\b|\bquan|#|number|\bno\b|\bnos\b|\bnr\b|\bn ?[°º]|\bpcs\b|pieces|\bcount\b|\bq.ty\b'
  size: 'groesse|\bsizes?\b|\btype?\b|nennmass|\bmodell?\b'
  thread: 'gewinde|thread'
  class: 'klasse|guete|qualitaet|\bclass\b|\bgrade\b'
  diameter: 'durchm|\bdia\b|diam|[ø⌀∅φ]'
  bore: 'bohrung|\bbore'
  inner: 'innen|inner|inside|internal|\bi\.?d\b'
  outer: 'aussen|aeusser|outer|outside|external|\bo\.?d\b'
  least: 'mindest|\bmin\b|minim|erforderlich|required'
  flange: 'flansch|flange|\bbund|collar'
  pitch: 'teilkreis|lochkreis|pitch|bolt circle|\bpcd\b'
  spacer: 'distanz|spacer|abstand|\bgap\b|spalt|clearance'
  width: 'breite|width'
  length: 'laenge|length'
  overall: 'gesamt|overall|total|\b(?:ein)?bau(?=laenge|breite)'
  contact: 'tragend|contact|bearing width|ringbreite|ring width|klemm(?=laenge|breite)|spann(?=laenge|breite)'
  head: 'kopf|\bhead|schluessel|across flats|wrench size|hex key'
  preload: 'vorspann|pre.?load|pre.?tension|pre.?clamp|initial|ueberbrueck|anlege|fitting force'
  clamping_force: 'gesamt(?:spann)?kraft|(?<!vor)spannkraft|klemmkraft|(?:total|clamping|locking) (?:force|load)'
  weight: 'gewicht|weight|\bmasse\b|\bmass\b|\bwt\b|\bgew\b|\bpeso\b|\bpoids\b'
  inertia: 'traegheit|inertia'
  speed: 'drehzahl|speed'
  price: 'preis|price|\bcost'
  tolerance: 'toleran|passung|\bfit\b'
  strength: 'streckgrenze|dehngrenze|yield|werkstoff|material(?! ?n)'
  article: 'artikel|\bart\b|bestell|sach.?n|material.?n|teile.?n|ident|bezeichnung|designation|\bpart\b|\bitem\b|article|\border|catalog|katalog|\bcode\b|\bref\b|reference|\bsku\b|\bproduct\b|produkt|\bmodel n|\bstock n'
  series: 'baureihe|\bserien?\b|\bseries\b|typenreihe'
  dimensions: 'abmessung|dimension|\bmasse in\b|\bsizes\b'
  reduced: 'reduzier|reduced|verringert|vermindert'
  only: '\bnur\b|\bonly\b'
  preferred: 'vorzug|prefer'
  on_request: 'anfrage|request|to order|special order|auftragsbezogen|auf bestellung|on demand|on application|upon inquiry'

# Under a group label with one of these, a column repeats the label of another and means something else.
qualifiers: [release, reduced, bending, spacer, least, hub, tolerance, strength]

# What a title may say beside the name of a series.
title:
  kinds:
    shrink_disc: 'schrumpfscheibe\w*|shrink ?dis[ck]s?'
    rigid_coupling: 'starre\w* (?:wellen)?kupplung\w*|rigid (?:shaft )?couplings?'
  product: '\S*spann(?:satz|saetz|element|buchse|huelse|ring|system|verbindung)\w*|welle.nabe\S*|(?:locking|clamping|cone|taper|keyless|shaft|power)(?:[ -](?:locking|clamping|hub|shaft))*[ -](?:assembl|element|device|bush|set|ring|unit|connection|lock)\w*|bushings?'
  named: '\b(?:baureihe|typenreihe|serie|series|type?|modell?|bauart)\b'
  filler: '\b(?:nicht|not|non|self|selbstzentrierend\w*|cent(?:e?r)ing|patentiert|patented|standard|schwere?|leichte?|reihe|heavy|light|duty|metric|metrisch|inch|zoll|technische|daten|technical|data|abmessungen|masse|dimensions|ratings?|performance|leistungsdaten|datenblatt|datasheet|sheet|fortsetzung|continued|cont|und|and|tabelle|table|specifications?|(?:bau)?form [a-z])\b'
  # A line with one of these mentions a series and is not its title.
  mention: '\b(?:siehe|see|wie|like|as|statt|instead|ersetzt|ersatz|replac\w+|austauschbar|interchange\w*|compatible|kompatibel|entspricht|equivalent|similar|vergleich\w*|compar\w+|auch|also|bei|durch|von|than|als|ist|is|sind|are|nr|seite|page)\b'
  foreign: 'lager\b|bearings?\b|zahnr[ae]|sprocket|pulley|riemenscheibe|freilauf|freewheel|klauenkupplung|jaw coupling|getriebe|gearbox|\bmotor|balg|bellows|elastomer|(?:flexible|elastic|disc|gear|oldham) coupling|elastische|lamellen|limiter|rutsch(?:nabe|kupplung)|(?:sicherheits|ueberlast)kupplung|clutch|bremse|brake|lock ?nuts|stellmutter|toleranzring|tolerance ring|gelenk|universal joint'
  variant: 'edelstahl|rostfrei|nichtrostend|stainless(?: steel)?|\binox\b|vernickelt|nickel.plated'
  order_example: 'bestell(?:beispiel|bezeichnung|angabe)|order(?:ing)? example|example of order|how to order'
  # Letters before a number that make a standard, a material or a caption, and no series.
  not_series: [DIN, ISO, EN, VDI, ANSI, ASME, ASTM, AISI, SAE, JIS, BS, UNI, IEC, NEMA, ATEX, RAL, IP, IT, KM, SW, HRC, HB, GG, GGG, GS, GTS, GJL, GJS, ST, CK, AW, PUB, PDF, REV, TEL, FAX, KW, EUR, USD, MM, NM, KN, KG, FIG, ABB, TAB, NR, "NO", MAX, MIN, PLZ, BOX, PAGE, SEITE, TABLE, TABELLE, BILD, FIGURE, KATALOG, CATALOG, CATALOGUE, EDITION, AUSGABE, STAND, VERSION, SIZE, SHEET, BLATT, KAPITEL, CHAPTER, COPYRIGHT, DETAIL, SECTION, SCHNITT, VIEW, ANSICHT, ANHANG, APPENDIX, ANNEX, PART, TEIL, CASE, FALL, EXAMPLE, BEISPIEL, OPTION, VARIANTE, STEP, SCHRITT]
