# How documents state design rules. A key is searched in one sentence; its only capturing groups are figures.
_at_most: ['nicht (?:größer|mehr|höher) (?:sein )?als|bis zu|höchstens|maximal\w*|max\.']
_at_least: ['mindest\w*?|mind\.|nicht (?:kleiner|geringer) als']
_yield: ['(?:streck|dehn)grenze']
_modulus: ['elastizitätsmodul']
_length: ['\w*(?:breite|länge)']
_bending: ['biege(?:moment|belastung)\w*']
_ask: ['rücksprache|auf anfrage|wenden sie sich|kontaktieren']
_hubs_outside: ['naben-?außendurchmesser|außendurchmesser (?:der )?nabe']
max_bending_share:
  - '<_bending>.{0,50}?<_at_most> ?<_share><_times>(?:<_torque_symbol>|(?:des|vom|von) (?:\w+ ){0,3}(?:\w*drehmoment|<_torque_symbol>))'
  - '<_bending> darf <_share><_times>(?:<_torque_symbol>|(?:des|vom) (?:\w+ ){0,3}\w*drehmoments?) nicht über'
max_bore_share: ['bohrung.{0,50}?<_at_most> ?<_share><_times>(?:d ?w?\b|des wellen)']
shaft: ['\b(?:voll)?welle']
hub: ['\bnabe']
example: ['beispiel|\bz\. ?B\.']
ban: ['\b(?:kein\w*|nicht|niemals|ohne)\b(?! entfern)']
oiled:
  - '<shaft>.{0,60}?leicht (?:ein|ge|einge)?öl'
  - 'montage mit öl|geölte[nrm]? (?:montage|zustand|\w*flächen)'
dry: ['<shaft>.{0,60}?(?:öl-? ?(?:und \w+)?frei|fettfrei|entfette[nt]|trocken)']
deviation: ['abweichung']
see: ['\bsiehe\b']
above: ['^(?:über|von|ab)\b']
up_to: ['^bis\b']
above_word: ['über|von|ab']
up_to_word: ['bis']
