# What a title may say beside the name of a series. Umlauts are written ae, oe, ue and ss, and accents dropped.
# Only this file explains the keys.
rigid_coupling: []  # the kinds that a title can settle
shrink_disc: []
ours: []  # all other words for our products
foreign:  # other machine elements, and what only looks like ours
  - '\bmotor\w*|\w*elastomer\w*|oldham|taper[ -]?lock\w*|\bcardan\w*'
shaft_coupling: []  # rigid ones are ours, all others are not
part_word: []  # announces a name, but proves no product
named:  # stands before or after a name
  - '\b(?:type?|modell?|serie)\b'
range: []  # makes a name of the number before it
grade: []  # of strength; tells variants apart only where their sizes overlap
filler:  # is no part of a name
  - '\b(?:standard|<grade>|<range>|<unit_system>|<data>|<version>)\b'
unit_system: []
data: []  # heads the figures of a series, also on a later page
topic:  # heads a part of a description
  - '\b(?:<data>|<unit_system>)\b|<method>'
method: []  # heads a calculation, for one series or for all
general: []  # heads what is about no one series
contents: []
version:  # says that what follows is another version of the same series
  - 'version'
finish:  # a variant that may also be all that there is of a series
  - '\binox\b'
part_variant: []  # a variant that is only a part of the series' product
plain_variant:
  - 'standard'
fitted_with: []  # what follows is fitted to the product before
meant_for: []  # what follows is not the product
mention: []  # what follows is mentioned, and not titled
order_example: []
not_series:  # letters before a number that make a standard, a material, a caption or a file's name
  - 'DIN|ISO|RE|RP|RM|EN|VDI|ANSI|ASME|ASTM|AISI|SAE|JIS|BS|UNI|IEC|NEMA|ATEX|ROHS|REACH|RAL|IP|IT|KM|HRC|HB|GJL|GJS|AW|PUB|PDF|REV|TEL|FAX|KW|EUR|USD|MM|NM|KN|KG|TAB|MAX|MIN|VERSION|COPYRIGHT|DETAIL|OPTION|IMG|DSC|SCAN|DOC|CAD|INDEX|INFO'
conjunction:
  - '&'
caption:
  - 'Tab\.'
legal_form:  # follows the name of a company
  - '(?-i:GmbH|AG|KG|Inc|LLC|Ltd|LTD|Corp|S\.? ?[pP]\.? ?[aA]|S\.? ?[rR]\.? ?[lL]|S\.A|SAS|S\.L|B\.V|N\.V|Oy|Pvt|spa|srl)\b'
no_vendor:  # web addresses and authors that are not the vendor's
  - 'adobe|google|gmail|outlook|microsoft|youtube|facebook|linkedin|instagram|twitter|traceparts|partcommunity|directindustry|example|w3|iso|din'
