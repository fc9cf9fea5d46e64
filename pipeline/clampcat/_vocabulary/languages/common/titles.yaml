# What a title may say beside the name of a series. Written as folded text, like columns.yaml.
named:
  - '\b(?:type?|modell?)\b'
filler:
  - '\b(?:standard)\b'
variant:
  - '\binox\b'
not_series:  # letters before a number that make a standard, a material or a caption
  - 'DIN|ISO|RE|RP|RM|EN|VDI|ANSI|ASME|ASTM|AISI|SAE|JIS|BS|UNI|IEC|NEMA|ATEX|RAL|IP|IT|KM|HRC|HB|GJL|GJS|AW|PUB|PDF|REV|TEL|FAX|KW|EUR|USD|MM|NM|KN|KG|TAB|MAX|MIN|VERSION|COPYRIGHT|DETAIL|OPTION'
conjunction:
  - '&'
caption:
  - 'Tab\.'
