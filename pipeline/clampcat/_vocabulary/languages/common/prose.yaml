# Phrases of the running text. Before a sentence is searched, each series that it names is replaced by §.
dangling:  # a line that ends so goes on in the next
  - '[,:=≤<]$'
continuing:  # a line that starts so goes on from the last
  - '(?-i:[a-zäöü]{2})'
  - '(?-i:(?:M ?t?|T) ?=)'
abbreviation:
  - '\b(?:max|min)\.$'
condition:  # a yes or no in such a sentence holds only sometimes
  - '\?'
not_a_title:  # a line with a series' name and one of these is a sentence
  - '§ ?:(?! ?(?:<part>|<centring>))|[=%]|\w{3}\.$'
says_nothing:
  - ' ?[:=]? ?[-–—]?$'
other_movement:  # of something that is not the hub
  - '\b(?:ringe?s?|position\w*)\b'
shaft:
  - '\bdw\b'
fit_context:
  - '<shaft>|<hub>'
shaft_fit:
  - '(?-i:(?<![^\W\d])(?:js|[efghjkmnp])(?:[4-9]|1[0-3])\b)'
hub_fit:
  - '(?-i:(?<![^\W\d])(?:JS|[EFGHJKN])(?:[5-9]|1[0-3])\b)'
number:
  - '\d{1,4}(?:[.,]\d{1,4})?|\.\d{1,4}'
diameter_sign:
  - '(?:(?:[øØ⌀∅]|dw?) ?=? ?)?'
between:
  - '(?<![\w.,])(<number>)<to><diameter_sign>(<number>)'
not_a_diameter:
  - '<roughness>|<concentricity>'
roughness:
  - '(?<![^\W\d])R[ _]?([zat])\b(?: ?<roughness_limit>)* ?(<number>)(?:<to>(<number>))? ?([µμu] ?in)?'
  - '(?<![^\W\d])R([zat])(<number>)()()'
  - '(?<![\d.,])(?=<number> ?(?:[µμu] ?(?:m|in)\w* ?)?\(?R([zat])\b(?! ?[\d=≤<:m]))(<number>)() ?([µμu] ?in)?'
tightening:
  - '(?-i:\bM ?[sSA]\b)'
other_percentage:  # of a lubricated screw, or of a step on the way to the full torque
  - 'mos2'
stacked:
  - '\b(?:nr|no|n)\.? ?=? ?[234] ?(?:§|:)|\b[234] ?[x×]? ?§'
  - '\b[234] (?:§|<part>)'
stacking_factor:
  - '(?<![\w.,])[1-3][.,]\d\d?(?![\d]| ?(?:mm|[µμ]m|kg|%))'
size:
  - '\d{1,2}[ -]\d{1,2}/\d{1,2}|\d{1,2}/\d{1,2}|<number>'
announcer:
  - '(?-i:(?<![^\W\d])d\b)|[øØ⌀]'
topic_all:
  - '^$'
clause_break:
  - '[,;(]'
centring_gap:  # what may stand between a negation and the word
  - '[- ]*(?:<centring_filler>[- ])*'
says_no:
  - '[\s:=–-]*[✗✘✕×☐]$'
to:
  - ' ?(?:mm )?<range_word> ?'
range_word:
  - '[-–—…÷]|\.\.\.?'
up_to:
  - '<at_most> ?<diameter_sign>(<number>)'
at_most:
  - '≤|<=?'
upwards:
  - '(?:<more_than>|<at_least>) ?<diameter_sign>(<number>)'
more_than:
  - '>(?!=)'
at_least:
  - '≥|>='
roughness_limit:
  - 'max\.?|[=≤<:]'
concentricity:
  - '<run_out>[^\d]{0,90}?(<number>)(?:(?:<to>| <and> )(<number>))? ?(mm|[µμ]m|in\b|inch|")'
percent:
  - '(<number>) ?<percent_sign>'
percent_sign:
  - '%'
percent_range:
  - '(<number>) ?%?(?:<to>| <and> )(<number>) ?%'
hedge:
  - ' (?:max\w*\.?|min\w*\.?)'
by:  # stands before a percentage that is a change
  - '[+−-] ?$'
count_2:
  - '(?<![\w.,])2(?![.,]?\d)'
count_3:
  - '(?<![\w.,])3(?![.,]?\d)'
count_4:
  - '(?<![\w.,])4(?![.,]?\d)'
announced:
  - '(?:<announcer>)(?: ?<range_start>)* ?(<size>)(?: ?(?:"|in\b\.?))?(?:<to>| <and> )<diameter_sign>(<size>) ?(mm|in\b|inch|")'
range_start:
  - '[:=]|d\b|[øØ⌀]'
reference:
  - '^([\w ,/]{0,60}?):?\s?\b<same_as> (?:<before_name> )*§(?:,? ?\(?<page> ?\d+\)?)?\.?$'
