# What a title may say beside the name of a series. Written as folded text, like columns.yaml.
rigid_coupling:
  - 'starre\w* (?:wellen)?kupplung\w*|schrumpfscheiben.?kupplung\w*'
shrink_disc:
  - 'schrumpfscheibe\w*'
product:
  - '\S*spann(?:satz|saetz|element|buchse|huelse|ring|system|verbindung)\w*|welle.nabe\S*'
named:
  - '\b(?:baureihe|typenreihe|serie|bauart)\b'
filler:
  - '\b(?:nicht|selbstzentrierend\w*|patentiert|schwere?|leichte?|reihe|metrisch|zoll|technische|daten|abmessungen|masse|leistungsdaten|datenblatt|fortsetzung|und|tabelle|neu|ausfuehrung|(?:bau)?form [a-z])\b'
mention:  # a line with one of these mentions a series and is not its title
  - '\b(?:siehe|wie|statt|ersetzt|ersatz|austauschbar|kompatibel|entspricht|vergleich\w*|auch|bei|durch|von|als|ist|sind|nr|seite)\b'
foreign:
  - 'lager\b|zahnr[ae]|riemenscheibe|freilauf|klauenkupplung|getriebe|balg|elastische|lamellen|rutsch(?:nabe|kupplung)|(?:sicherheits|ueberlast)kupplung|bremse|stellmutter|toleranzring|gelenk'
variant:
  - 'edelstahl|rostfrei|nichtrostend|vernickelt'
order_example:
  - 'bestell(?:beispiel|bezeichnung|angabe)'
not_series:  # letters before a number that make a standard, a material or a caption
  - 'SW|GG|GGG|GS|GTS|ST|CK|ABB|NR|PLZ|SEITE|TABELLE|BILD|KATALOG|AUSGABE|STAND|BLATT|KAPITEL|SCHNITT|ANSICHT|ANHANG|TEIL|FALL|BEISPIEL|VARIANTE|SCHRITT'
conjunction:
  - '\bund\b'
caption:
  - 'Tabelle'
