# See common/titles.yaml.
rigid_coupling:
  - 'starre\w* (?:wellen|flansch)?kupplung\w*|schrumpfscheiben.?kupplung\w*'
shrink_disc:
  - 'schrumpfscheibe\w*'
ours:
  - '(?<![\w-])(?!taper)[\w-]{0,24}spann(?:satz|saetz|element|buchse|huelse|ring|system|verbindung)\w*|\bwellen?.naben?.?verbindung\w*'
  - '\bklemms(?:atz|aetze)\b|\bdruckhuelse\w*'
foreign:
  - '\w*(?:lager|zahnr[ae]\w*|zahnstange\w*|kettenr[ae]\w*|ketten?|riemen\w*|freil[ae]\w*|ruecklaufsperre\w*|getriebe|motoren|balg\w*|lamellen\w*|rutschnabe\w*|drehmomentbegrenzer|bremsen?|stellmutter\w*|stellring\w*|klemmringe?|toleranzring\w*|gelenk\w*|sternscheibe\w*|ueberlast(?:schutz|system)\w*|passfederverbindung\w*|stirnr[ae]\w*|kegelr[ae]\w*)\b'
  - '\b(?!wellenkuppl|flanschkuppl)\w*kupplung\w*|\b(?:dreh)?elastische\w*|taper[ -]?(?:spann)?buchse\w*'
shaft_coupling:
  - '\b(?:wellen|flansch)kupplung\w*'
named:
  - '\b(?:baureihe|typenreihe|bauart)\b'
range:
  - 'reihe'
grade:
  - 'schwere?|leichte?|mittlere'
filler:
  - '\b(?:nicht|selbstzentrierend\w*|patentiert|und|tabelle|neu|(?:bau)?form [a-z]|(?:zwei|drei|[23]-)teilig\w*)\b'
unit_system:
  - 'metrisch\w*|zoll\w*|zoellig\w*'
data:
  - 'technische|daten|\w*abmessungen|masse|masstabelle|leistungsdaten|datenblatt|fortsetzung'
topic:
  - 'merkmale|kennzeichen|eigenschaften|beschreibung|vorteile|toleranz|passung|oberflaeche|rauh|montage|einbau|anwendung|hinweis|werkstoff|rundlauf|axialverschiebung|zeichen\b|legende|uebertragbar|drehmomente\b|anzugsmoment|bestell'
method:
  - 'berechnung|auslegung'
general:
  - 'allgemeine?s?\b.{0,40}|anwendungsbeispiele|zubehoer|(?:produkt|typen)?uebersicht|<contents>|weitere produkte|anhang'
contents:
  - 'inhalt(?:sverzeichnis)?'
version:
  - 'ausfuehrung|variante'
finish:
  - 'edelstahl|rostfrei|nichtrostend|vernickelt'
part_variant:
  - '\b(?:halbe?|geteilte?)\b'
plain_variant:
  - 'normale?'
fitted_with:
  - 'mit'
meant_for:
  - 'fuer|zum|zur|passend|ohne'
mention:
  - 'siehe|wie|statt|ersetzt|ersatz|austauschbar|kompatibel|entspricht|vergleich\w*|auch|bei|durch|von|als|ist|sind|nr|seite'
order_example:
  - 'bestell(?:beispiel|bezeichnung|angabe)'
not_series:
  - 'SW|GG|GGG|GS|GTS|ST|CK|ABB|NR|PLZ|SEITE|TABELLE|BILD|KATALOG|AUSGABE|STAND|BLATT|KAPITEL|SCHNITT|ANSICHT|ANHANG|TEIL|FALL|BEISPIEL|VARIANTE|SCHRITT|FOLIE'
conjunction:
  - '\bund\b'
caption:
  - 'Tabelle'
