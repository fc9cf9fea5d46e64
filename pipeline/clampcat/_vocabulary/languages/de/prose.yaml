# Phrases of the running text. Before a sentence is searched, each series that it names is replaced by §.
dangling:  # a line that ends so goes on in the next
  - '\b(?:de[mnrs]|die|das|k?eine?[mnrs]?|nicht|ohne|und|oder|von|bis|auf|um|für|mit|bei|zu[mr]?|als|ist|erfolgt)$'
  - '\b(?:axiale[nrs]?|leichte[nrs]?|geringe[nrs]?|angegebene[nrs]?|zulässige[nrs]?|zwischen|während|des)$'
abbreviation:
  - '\b(?:ca|nr|kat|bzw|ggf|z|b|abb|s|stk|stck|inkl)\.$'
double_negation:
  - '\bnicht (?:\w+ ){0,2}(?:[bv]er?hinder|vermeid|vermied|aus(?:zu|ge)schl|blockier)|unvermeid'
condition:  # a yes or no in such a sentence holds only sometimes
  - '\b(?:wenn|falls|sofern|nur|bedingt|teilweise|optional|wahlweise|auf anfrage|sonder\w+|benötigt|ausführungen)\b'
  - '\b(?:eingeschränkt|begrenzt|andere\w? (?:baureihe|serie|typ|produkt)|anlieg|an einem (?:wellen)?bund)'
contrast:  # the sentence is about another series than it names, or about two
  - '\b(?:gegensatz|anders als|unterschied|vergleich|außer|ausser|ausnahme|ausgenommen|statt|anstelle|empfehlen)\b'
  - '\b(?:austauschbar|ersetzt|ersatz|ähnlich|wie|als)\b[\w ]{0,12}§'
other_subject:  # a product that has no table here, or none of the kind
  - '(?:herkömmliche|passfeder)'
  - '(?:der|die|das) (?:typ |baureihe )?(?-i:[A-Z]{2,5})[ -]?\d{1,4} (?:ist|sind|hat)\b'
every_series:
  - '\b(?:alle|sämtliche)n? (?:unseren? )?(?:baureihen|serien|typen)\b'
part:
  - '(?:[\w-]{0,20})(?:spanns[aä]tze?|spannelemente?|spannbuchsen?|schrumpfscheiben?|kupplung(?:en)?|spannringe?)\b'
not_a_title:  # a line with a series' name and one of these is a sentence
  - '\b(?:de[mnrs]|das|die|mit|bei|durch|von|wie|ist|sind|wird|hat|kann|siehe|nur|beispiel|nr)\b'
opening:  # headings that a description has once
  - 'kennzeichen|(?:produkt)?merkmale|eigenschaften|(?:produkt)?beschreibung|vorteile'
  - 'toleranzen(?:, rauh?tiefe)?'
  - '(?:de)?montage'
rigid_coupling:
  - 'starre\w? (?:wellen)?kupplung|wellenkupplung|schrumpfscheiben-?kupplung|kupplung,? starr'
shrink_disc:
  - 'schrumpfscheibe'
centring:
  - 'selbst-? ?zentrier(?:end|ung)\w*'
  - 'zentrier(?:t|en) (?:sich )?(?:nicht )?(?:selbst|die nabe)|\bzentrierend\w*'
needs_centring:
  - '(?:vor|fremd)zentrierung\w* (?:\w+ ){0,3}(?:erforderlich|notwendig|nötig)'
addition:  # what follows it does not deny the word before it
  - '\b(?:mit|ohne)\b'
shift:
  - 'axiale?[nmrs]?[ -]?(?:naben)?(?:verschiebung|versatz|bewegung)'
  - '(?:verschiebt|bewegt|verschoben)(?: \w+){0,8}? axial\b|axial (?:\w+ ){0,3}(?:verschoben|verschiebt)'
  - '(?:nabe verschiebt sich|verschiebt sich die nabe)(?= (?:\w+ ){0,2}(?:beim|während))'
  - '(?:verschiebt|verschoben)(?: \w+){0,6}? in axialer richtung'
does_not_happen:
  - '(?:erfolgt|entsteht|findet|tritt) (?:\w+ )?nicht(?: statt| auf)?'
no_shift:
  - 'nabe (?:\w+ ){0,5}axial (?:fixiert|fest|unverändert)'
shift_happens:
  - '\b(?:erfolgt|kommt|entsteht|tritt|leicht|gering|minimal|verschiebt|verschoben|bewegt|beim|während|mit )'
other_movement:  # of something that is not the hub
  - '\b(?:konus\w*|schrauben? sich|einstell\w*|betrieb)\b'
shaft:
  - 'welle'
hub:
  - 'nabe|bohrung'
fit_context:
  - 'toleranz|passung'
unsuitable:
  - '\b(?:nicht (?:\w+ )?(?:zulässig|ausreichend|geeignet|erlaubt)|unzulässig)'
of_the_shaft:  # a demand on the shaft, not a property of the part
  - '(?:rundlauf\w* der welle)\b'
tightening:
  - 'anz(?:ugs|ieh)\w*moment'
other_percentage:  # of a lubricated screw, or of a step on the way to the full torque
  - 'zunächst|zuerst|stufe|\bschritt|danach|anschließend'
  - 'bevor|vor dem|ausricht'
  - 'fett|trocken|ungeölt|geschmiert|edelstahl|rostfrei'
permission:
  - 'möglich|k[aö]nn|d[aü]rf|zulässig|erlaubt|rücksprache|lässt|mindestens'
lowering:
  - 'reduz|verringer|unterschr|senk|herabges|vermind|unter\b|mindestens'
raising:
  - 'überschr|erhöh|steiger'
limit:  # a negation before it states a limit
  - 'mehr als|unter\b|über\b|unterschritten'
stacked:
  - 'hintereinander|in (?:serie|reihe)'
  - '\b(?:[234]|zwei|drei|vier) (?:§|<part>|elemente|sätze)'
other_factor:  # one that does not multiply the rating
  - 'sicherheit|naben-?(?:außen|aussen)?-?(?:durchmesser|breite|länge)'
announcer:
  - '(?:wellen|bohrungs|innen)?-? ?durchmesser(?:n|bereich)?|wellen|größen'
not_announced:
  - 'anfrage|außen|aussen|nabe|weitere|lager'
same_as:
  - '(?:(?:so|genau) )?wie|siehe|entspr(?:icht|echend)|analog(?: zu)?|identisch mit'
topic_fits:
  - 'toleranz|passung'
topic_surface:
  - 'rauh?(?:tiefe|heit)|oberfläche'
topic_all:
  - 'kennzeichen|merkmale|eigenschaften|beschreibung|sonst'
carries:
  - 'übertrag'
shoulder_load_ratio:
  - '\b(?:bund|wellenbund|schulter|wellenschulter|wellenabsatz)\b'
second_set_load_ratio:
  - '\bzweite\w? (?:spann|satz|element)'
telling_word:  # words that tell this language from the others
  - '\b(?:der|das|und|für|mit|bei|auf|von|bis|ist|sind|wird|werden|nicht|welle|nabe|gewicht|größe|anzahl)\b'
  - '\b(?:drehmoment|axialkraft|flächenpressung|spanns[aä]tz|schrumpfscheibe|abmessung|streckgrenze|werkstoff)'
clause_break:
  - '\b(?:und|aber|jedoch|sondern)\b'
negation:
  - '\b(?:nicht|kein\w{0,2}|ohne|nein|weder|nie)\b'
  - '\b(?:verhinder|vermeid|vermied|ausgeschlossen|unmöglich|fehl(?:t|en)|entfällt)'
some_sizes:  # the sentence holds for part of a series
  - '^(?:für |bei |in )?(?:die |den )?(?:(?:bau)?größen|dw?) ?(?:bis|ab|über|unter|[<>≤≥]) ?\d'
  - '\b(?:ab|bis) (?:bau)?größe \d'
centring_filler:
  - 'ganz|voll'
says_no:
  - ' ?[:=] ?(?:nein|keine?)\b|[\s:=–-]*(?:nein|nicht)$'
  - '(?:ist )?nicht (?:gegeben|vorhanden|möglich)$'
says_yes:
  - ' ?[:=] ?(?:ja|leicht|gering)'
range_word:
  - 'bis(?: zu)?'
and:
  - 'und'
or:
  - 'oder'
at_most:
  - '\bbis(?: zu)?|unter'
more_than:
  - 'über'
at_least:
  - '\bab|\bvon'
roughness_limit:
  - 'von|bis|höchstens|darf'
run_out:
  - 'rundlauf\w*|konzentrizität'
percent_sign:
  - 'prozent'
supposing:
  - '^(?:wenn|wird|falls)\b(?!.*(?:rücksprache|zulässig))'
hedge:
  - ' (?:bis(?: zu)?|(?:nicht )?mehr als|höchstens|ca\.|etwa|rund)'
by:  # stands before a percentage that is a change
  - '\bum\b<hedge>* $'
difference:  # stands after one
  - ' ?(?:weniger|geringer|niedriger|höher|(?:unter|über) de[mnr])\b'
level:  # stands before a percentage that is a share of the tabulated value
  - '\b(?:auf|unter|weniger als|mindestens)\b<hedge>* $'
of_the_value:  # stands after one
  - ' ?(?:des|der|vom|von)\b'
count_2:
  - '\bzwei\b'
count_3:
  - '\bdrei\b'
count_4:
  - '\bvier\b'
range_start:
  - 'von|ab|zwischen'
before_name:
  - 'bei|für|typ|baureihe'
page:
  - 'seite|s\.'
