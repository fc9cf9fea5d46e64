# Phrases of the running text, German and English. Each key lists regular expressions, any of which may match.
# Case is ignored outside (?-i:...), and <key> stands for another key's expressions. Before a sentence is
# searched, each series that it names is replaced by §.

german:
  - '\b(?:der|das|und|für|mit|bei|auf|von|bis|ist|sind|wird|werden|nicht|welle|nabe|gewicht|größe|anzahl)\b'
  - '\b(?:drehmoment|axialkraft|flächenpressung|spanns[aä]tz|schrumpfscheibe|abmessung|streckgrenze|werkstoff)'
english:
  - '\b(?:the|and|for|with|of|from|to|is|are|not|shaft|hub|weight|size|qty|screws?|strength)\b'
  - '\b(?:torque|thrust|force|pressure|locking|bushing|shrink|dimensions|clamping|diameter)'

# Lines and sentences

dangling:  # a line that ends so goes on in the next
  - '\b(?:de[mnrs]|die|das|k?eine?[mnrs]?|nicht|ohne|und|oder|von|bis|auf|um|für|mit|bei|zu[mr]?|als|ist|erfolgt)$'
  - '\b(?:axiale[nrs]?|leichte[nrs]?|geringe[nrs]?|angegebene[nrs]?|zulässige[nrs]?|zwischen|während|des)$'
  - '\b(?:the|an?|no|not|non|without|and|or|of|from|to|by|for|with|at|than|is|are|be|axial|slight|any|self)$'
  - '[,:=≤<]$'
continuing:  # a line that starts so goes on from the last
  - '(?-i:[a-zäöü]{2})'
  - '(?-i:(?:M ?t?|T) ?=)'
abbreviation:
  - '\b(?:max|min|ca|approx|nr|no|kat|cat|bzw|ggf|z|b|e\.g|i\.e|fig|abb|s|stk|stck|incl|inkl)\.$'
clause_break:
  - '[,;(]|\b(?:and|but|und|aber|jedoch|sondern)\b'
negation:
  - '\b(?:nicht|kein\w{0,2}|ohne|nein|weder|nie|not|non|no|none|never|without|cannot|zero|neither|nor)\b|n[''’]t\b'
  - '\b(?:verhinder|vermeid|vermied|ausgeschlossen|prevent|avoid|eliminat|free (?:of|from))'
  - '\b(?:unmöglich|fehl(?:t|en)|entfällt|impossible|lack(?:s|ing)?\b|absen(?:t|ce)\b|excluded|ruled out)'
double_negation:
  - '(?:\bnot|cannot|n[''’]t|never) (?:\w+ ){0,2}(?:prevent|avoid|exclude|ruled? out|hinder|restrict|block|obstruct)'
  - '\bnicht (?:\w+ ){0,2}(?:[bv]er?hinder|vermeid|vermied|aus(?:zu|ge)schl|blockier)|unvermeid|unavoidabl|inevitabl'
condition:  # a yes or no in such a sentence holds only sometimes
  - '\b(?:wenn|falls|sofern|nur|bedingt|teilweise|optional|wahlweise|auf anfrage|sonder\w+|benötigt|ausführungen)\b'
  - '\b(?:if|unless|only|partly|partially|semi|optional(?:ly)?|on request|special|versions?|whether|required?)\b'
  - '\b(?:eingeschränkt|begrenzt|andere\w? (?:baureihe|serie|typ|produkt)|anlieg|an einem (?:wellen)?bund)'
  - '\b(?:limited|needed|(?:an)?other (?:series|type|product|model)|against a shoulder)'
  - '\?'
contrast:  # the sentence is about another series than it names, or about two
  - '\b(?:gegensatz|anders als|unterschied|vergleich|außer|ausser|ausnahme|ausgenommen|statt|anstelle|empfehlen)\b'
  - '\b(?:unlike|contrast|compared|except|instead|other than|apart from|recommend|whereas)\b'
  - '\b(?:austauschbar|ersetzt|ersatz|ähnlich|wie|als|interchangeable|replaces?|similar|like|than|as)\b[\w ]{0,12}§'
other_subject:  # a product that has no table here, or none of the kind
  - '(?:the|der|die|das) (?:type? |series |baureihe )?(?-i:[A-Z]{2,5})[ -]?\d{1,4} (?:is|are|has|ist|sind|hat)\b'
  - '(?:keyed|conventional|traditional|ordinary|herkömmliche|passfeder)'
some_sizes:  # the sentence holds for part of a series
  - '^(?:for |für |bei |in )?(?:the |die |den )?(?:sizes|(?:bau)?größen|dw?) ?(?:up to|bis|ab|over|über|above|below|unter|[<>≤≥]) ?\d'
  - '\b(?:ab|bis|from|up to) (?:(?:bau)?größe|size) \d'
every_series:
  - '\b(?:alle|sämtliche)n? (?:unseren? )?(?:baureihen|serien|typen)\b'
  - '\ball (?:our |of our )?(?:series|types|models)\b'

# Titles and headings

part:
  - '(?:[\w-]{0,20})(?:spanns[aä]tze?|spannelemente?|spannbuchsen?|schrumpfscheiben?|kupplung(?:en)?|spannringe?)\b'
  - '(?:locking|clamping) (?:assembl(?:y|ies)|elements?|devices?|sets?|units?|rings?|bush(?:ings?|es)?)\b'
  - '(?:keyless (?:\w+ )?)?(?:bush(?:ings?|es)?|shrink dis[ck]s?|couplings?)\b'
not_a_title:  # a line with a series' name and one of these is a sentence
  - '\b(?:de[mnrs]|das|die|mit|bei|durch|von|wie|ist|sind|wird|hat|kann|siehe|nur|beispiel|nr)\b'
  - '\b(?:the|with|by|of|as|is|are|has|can|see|only|example|no\.)(?!\w)'
  - '§ ?:(?! ?(?:<part>|<centring>))|[=%]|\w{3}\.$'
opening:  # headings that a description has once
  - 'kennzeichen|(?:produkt)?merkmale|eigenschaften|(?:produkt)?beschreibung|vorteile'
  - '(?:main |product |key )?(?:features|characteristics|properties|description)|advantages'
  - '(?:de)?montage|(?:dis)?assembly|installation|(?:dis)?mounting|dismantling|removal'
  - 'toleranzen(?:, rauh?tiefe)?|tolerances(?:, surface finish)?'
general:  # headings of pages that are about no one series
  - '(?:allgemeine?s?|general)\b.{0,40}'
  - 'anwendungsbeispiele|zubehör|(?:produkt)?übersicht|inhalt(?:sverzeichnis)?|weitere produkte|anhang'
  - 'application examples|accessories|(?:product )?overview|(?:table of )?contents|other products|appendix'

# Facts

rigid_coupling:
  - 'starre\w? (?:wellen)?kupplung|wellenkupplung|schrumpfscheiben-?kupplung|kupplung,? starr'
  - 'rigid (?:shaft )?coupling|shaft coupling|shrink dis[ck] coupling'
shrink_disc:
  - 'schrumpfscheibe|shrink dis[ck]'

centring:
  - 'selbst-? ?zentrier(?:end|ung)\w*|self[- ]{0,2}cent(?:e?ring|re|er)s?\b'
  - 'zentrier(?:t|en) (?:sich )?(?:nicht )?(?:selbst|die nabe)|\bzentrierend\w*'
  - 'cent(?:re|er)s? (?:itself|the hub)'
centring_gap:  # what may stand between a negation and the word
  - '[- ]*(?:(?:fully|truly|itself|designed|intended|to|provide|offer|be|a|an|have|any|ganz|voll)[- ])*'
needs_centring:
  - '(?:vor|fremd)zentrierung\w* (?:\w+ ){0,3}(?:erforderlich|notwendig|nötig)'
  - '(?:requires?|needs?) (?:an? )?(?:separate |external |pre-?)cent(?:e?ring)'
says_no:
  - ' ?[:=] ?(?:nein|keine?|no|none)\b|[\s:=–-]*(?:nein|nicht|no|[✗✘✕×☐])$'
  - '(?:is not (?:provided|given|possible)|(?:ist )?nicht (?:gegeben|vorhanden|möglich))$'
addition:  # what follows it does not deny the word before it
  - '\b(?:with|without|mit|ohne)\b'
says_nothing:
  - ' ?[:=]? ?[-–—]?$'
says_yes:
  - ' ?[:=] ?(?:ja|yes|leicht|gering|slight|small)'

shift:
  - 'axiale?[nmrs]?[ -]?(?:naben)?(?:verschiebung|versatz|bewegung)'
  - 'axial(?:[ -]hub)? (?:movement|displacement|shift|motion|travel)|(?:hub|axial) (?:movement|displacement)'
  - '(?:verschiebt|bewegt|verschoben)(?: \w+){0,8}? axial\b|axial (?:\w+ ){0,3}(?:verschoben|verschiebt)'
  - '(?:move[sd]?|shift(?:s|ed)?|displaced)(?: \w+){0,3}? axially'
  - 'axially (?:displaced|shifted|moved)'
  - '(?:verschiebt|verschoben|moves?|shifts?|displaced)(?: \w+){0,6}? in (?:axialer richtung|(?:the |an )?axial direction)'
  - '(?:nabe verschiebt sich|verschiebt sich die nabe)(?= (?:\w+ ){0,2}(?:beim|während))'
  - 'hub (?:does not |will not |will )?(?:moves?|shifts?)(?= (?:\w+ )?(?:during|when|while) .{0,30}(?:tighten|install|assembl|mount))'
does_not_happen:
  - '(?:erfolgt|entsteht|findet|tritt) (?:\w+ )?nicht(?: statt| auf)?|(?:does|will) not (?:occur|take place)'
no_shift:
  - 'nabe (?:\w+ ){0,5}axial (?:fixiert|fest|unverändert)|hub (?:\w+ ){0,3}axially (?:fixed|stationary)'
shift_happens:
  - '\b(?:erfolgt|kommt|entsteht|tritt|leicht|gering|minimal|verschiebt|verschoben|bewegt|beim|während|mit )'
  - '\b(?:occurs?|takes place|there is|there will|slight|small|minor|moves|shifts|will|causes?|during|while|with )'
other_movement:  # of something that is not the hub
  - '\b(?:ringe?s?|konus\w*|schrauben? sich|cones?|sleeve|einstell\w*|adjust\w*|position\w*|betrieb|operation)\b'

shaft:
  - 'welle|shaft|\bdw\b'
hub:
  - 'nabe|bohrung|\bhub|bore'
fit_context:
  - '<shaft>|<hub>|toleranz|passung|tolerance|\bfits?\b'
unsuitable:
  - '\b(?:nicht (?:\w+ )?(?:zulässig|ausreichend|geeignet|erlaubt)|unzulässig|not (?:\w+ )?(?:permi|allow|suffic|suit|accept))'
shaft_fit:
  - '(?-i:(?<![^\W\d])(?:js|[efghjkmnp])(?:[4-9]|1[0-3])\b)'
hub_fit:
  - '(?-i:(?<![^\W\d])(?:JS|[EFGHJKN])(?:[5-9]|1[0-3])\b)'
number:
  - '\d{1,4}(?:[.,]\d{1,4})?|\.\d{1,4}'
to:
  - ' ?(?:mm )?(?:[-–—…÷]|\.\.\.?|bis(?: zu)?|(?:up )?to|through) ?'
diameter_sign:
  - '(?:(?:[øØ⌀∅]|dw?) ?=? ?)?'
between:
  - '(?<![\w.,])(<number>)<to><diameter_sign>(<number>)'
not_a_diameter:
  - '<roughness>|<concentricity>'
up_to:
  - '(?:\bbis(?: zu)?|up to(?: and including)?|≤|<=?|unter|below) ?<diameter_sign>(<number>)'
upwards:
  - '(?:\bab|\bvon|über|from|over|above|≥|>=?) ?<diameter_sign>(<number>)'

roughness:
  - '(?<![^\W\d])R[ _]?([zat])\b(?: ?(?:max\.?|[=≤<:]|von|of|bis|up to|höchstens|darf|(?:must|should) not exceed))* ?(<number>)(?:<to>(<number>))? ?([µμu] ?in)?'
  - '(?<![^\W\d])R([zat])(<number>)()()'
  - '(?<![\d.,])(?=<number> ?(?:[µμu] ?(?:m|in)\w* ?)?\(?R([zat])\b(?! ?[\d=≤<:m]))(<number>)() ?([µμu] ?in)?'
concentricity:
  - '(?:rundlauf\w*|konzentrizität|concentricity|run-? ?out|T\.?I\.?R\b)[^\d]{0,90}?(<number>)(?:(?:<to>| und | and )(<number>))? ?(mm|[µμ]m|in\b|inch|")'
of_the_shaft:  # a demand on the shaft, not a property of the part
  - '(?:run-? ?out of the shaft|rundlauf\w* der welle)\b'

tightening:
  - 'anz(?:ugs|ieh)\w*moment|tightening torque|(?:screw|bolt|install\w*) torque|(?-i:\bM ?[sSA]\b)'
other_percentage:  # of a lubricated screw, or of a step on the way to the full torque
  - 'zunächst|zuerst|stufe|\bschritt|danach|anschließend|first|\bsteps?\b|stage|\bthen\b|\bpass|initial'
  - 'bevor|vor dem|\bbefore|ausricht|\balign'
  - 'fett|trocken|ungeölt|geschmiert|edelstahl|rostfrei|grease|\bdry\b|lubric|stainless|mos2'
permission:
  - 'möglich|k[aö]nn|d[aü]rf|zulässig|erlaubt|rücksprache|lässt|mindestens'
  - '\b(?:may|can|possible|permi|allow|contact|consult|must|should|at least)'
percent:
  - '(<number>) ?(?:%|prozent|per ?cent)'
percent_range:
  - '(<number>) ?%?(?:<to>| und | and )(<number>) ?%'
supposing:
  - '^(?:if|when|wenn|wird|falls)\b(?!.*(?:contact|consult|rücksprache|permi|allow|zulässig))'
lowering:
  - 'reduz|verringer|unterschr|senk|herabges|vermind|reduc|lower|undercut|decreas|below|unter\b|mindestens|at least'
raising:
  - 'überschr|erhöh|steiger|exceed|increas|rais'
hedge:
  - '(?: (?:bis(?: zu)?|(?:nicht )?mehr als|max\w*\.?|min\w*\.?|höchstens|ca\.|etwa|rund|up to|(?:no |not )?more than|at most|a (?:max|min)imum of|about|around|approx\w*\.?|as much as))'
by:  # stands before a percentage that is a change
  - '\b(?:um|by)\b<hedge>* $|[+−-] ?$'
  - '\b(?:reduction|decrease|increase)\b(?:(?!(?<!up) to )[^%]){0,60} of<hedge>* $'
  - '\b(?:reduced|lowered|decreased|increased|exceeded) $'
difference:  # stands after one
  - ' ?(?:reduction|decrease|increase|lower|less|below|higher|more|above|weniger|geringer|niedriger|höher|(?:unter|über) de[mnr])\b'
level:  # stands before a percentage that is a share of the tabulated value
  - '\b(?:auf|(?<!up )to|unter|below|under|less than|weniger als|mindestens|at least)\b<hedge>* $'
of_the_value:  # stands after one
  - ' ?(?:of|des|der|vom|von)\b'
limit:  # a negation before it states a limit
  - 'mehr als|unter\b|über\b|unterschritten|more than|below|beyond|less than|exceed'

stacked:
  - '\b(?:nr|no|n)\.? ?=? ?[234] ?(?:§|:)|\b[234] ?[x×]? ?§'
  - 'hintereinander|in (?:serie|reihe)|in series|stacked|in a row|in tandem|side by side|one behind'
  - '\b(?:[234]|zwei|drei|vier|two|three|four) (?:§|<part>|elemente|sätze|elements|units|sets|assemblies|rings)'
count_2: ['(?<![\w.,])2(?![.,]?\d)|\b(?:zwei|two)\b']
count_3: ['(?<![\w.,])3(?![.,]?\d)|\b(?:drei|three)\b']
count_4: ['(?<![\w.,])4(?![.,]?\d)|\b(?:vier|four)\b']
stacking_factor:
  - '(?<![\w.,])[1-3][.,]\d\d?(?![\d]| ?(?:mm|[µμ]m|kg|%))'
other_factor:  # one that does not multiply the rating
  - 'sicherheit|safety|service factor|naben-?(?:außen|aussen)?-?(?:durchmesser|breite|länge)|hub (?:outer |outside )?(?:diameter|width|length)'

size:
  - '\d{1,2}[ -]\d{1,2}/\d{1,2}|\d{1,2}/\d{1,2}|<number>'
announced:
  - '(?:<announcer>)(?: ?(?:von|from|of|ab|between|zwischen|[:=]|d\b|[øØ⌀]))* ?(<size>)(?: ?(?:"|in\b\.?))?(?:<to>| and | und )<diameter_sign>(<size>) ?(mm|in\b|inch|")'
announcer:
  - '(?:wellen|bohrungs|innen)?-? ?durchmesser(?:n|bereich)?|wellen|größen'
  - '(?:shaft|bore) (?:diameters?|sizes?|range)|shafts|bores|diameters?(?: range)?|size range|sizes'
  - '(?-i:(?<![^\W\d])d\b)|[øØ⌀]'
not_announced:
  - 'anfrage|request|außen|aussen|outer|outside|nabe|\bhub|weitere|other|further|lager|stock'

same_as:
  - '(?:(?:so|genau) )?wie|siehe|entspr(?:icht|echend)|analog(?: zu)?|identisch mit'
  - '(?:(?:the )?same )?as(?: for| per)?|see|identical (?:to|with)'
reference:
  - '^([\w ,/]{0,60}?):?\s?\b<same_as> (?:bei |für |typ |type |series |baureihe )*§(?:,? ?\(?(?:seite|page|s\.|p\.) ?\d+\)?)?\.?$'
topic_fits: ['toleranz|passung|tolerance|\bfits?\b']
topic_surface: ['rauh?(?:tiefe|heit)|oberfläche|roughness|surface']
topic_all: ['^$|kennzeichen|merkmale|eigenschaften|beschreibung|sonst|features|characteristics|properties|description|otherwise']

# Design rules: each is a share of the tabulated load.

carries:
  - 'übertrag|transmi|carr(?:y|ies)'
shoulder_load_ratio:
  - '\b(?:bund|wellenbund|schulter|wellenschulter|wellenabsatz|anschlag|shoulder|collar)\b'
second_set_load_ratio:
  - '\bzweite\w? (?:spann|satz|element)|\bsecond (?:<part>|set|unit|element|assembly)'
