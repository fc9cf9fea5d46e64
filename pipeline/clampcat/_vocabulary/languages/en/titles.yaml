# What a title may say beside the name of a series. Written as folded text, like columns.yaml.
rigid_coupling:
  - 'rigid (?:shaft )?couplings?|shrink ?dis[ck] couplings?'
shrink_disc:
  - 'shrink ?dis[ck]s?'
product:
  - '(?:locking|clamping|cone|taper|keyless|shaft|power)(?:[ -](?:locking|clamping|hub|shaft))*[ -](?:assembl|element|device|bush|set|ring|unit|connection|lock)\w*|bushings?'
named:
  - '\b(?:series)\b'
filler:
  - '\b(?:not|non|self|cent(?:e?r)ing|patented|heavy|light|duty|metric|inch|technical|data|dimensions|ratings?|performance|datasheet|sheet|continued|cont|and|table|specifications?|made in \w+|new|version)\b'
mention:  # a line with one of these mentions a series and is not its title
  - '\b(?:see|like|as|instead|replac\w+|interchange\w*|compatible|equivalent|similar|compar\w+|also|than|is|are|page)\b'
foreign:
  - 'bearings?\b|sprocket|pulley|freewheel|jaw coupling|gearbox|\bmotor|bellows|elastomer|(?:flexible|elastic|disc|gear|oldham) coupling|limiter|clutch|brake|lock ?nuts|tolerance ring|universal joint'
variant:
  - 'stainless(?: steel)?|nickel.plated'
order_example:
  - 'order(?:ing)? example|example of order|how to order'
not_series:  # letters before a number that make a standard, a material or a caption
  - 'BOLT|NUT|NUTS|FIG|NO|BOX|PAGE|TABLE|FIGURE|CATALOG|CATALOGUE|EDITION|SIZE|SHEET|CHAPTER|SECTION|VIEW|APPENDIX|ANNEX|PART|CASE|EXAMPLE|STEP'
conjunction:
  - '\band\b'
caption:
  - 'Table'
