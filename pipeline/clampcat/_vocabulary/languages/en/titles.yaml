# See common/titles.yaml.
rigid_coupling:
  - 'rigid ?(?:shaft |flange |sleeve )?(?:coupling|joint)s?|shrink ?dis[ck] couplings?'
shrink_disc:
  - 'shrink ?dis[ck]s?'
ours:
  - '(?<!taper )\b(?:locking|clamping|cone|keyless|power)(?:[ -](?:locking|clamping|hub|shaft))*[ -](?:assembl|element|device|bush|set|ring|unit|connection|lock(?!ing))\w*'
  - '\bshaft(?:[ /-](?:to-)?hub)?(?:[ -](?:locking|clamping))?[ -](?:connection|lock(?!ing)|locking (?:assembl|element|device)|clamping (?:set|element))\w*'
  - '\bkeyless (?:locking )?couplings?|\bhub[ /-](?:to-)?shaft connections?'
foreign:
  - '\b(?:bearing|sprocket|chain ?wheel|plate ?wheel|chain|pulley|sheave|belt|free ?wheel|backstop|gear|gearbox|gearmotor|rack|bellow|limiter|clutch|brake|lock ?nut|tolerance ring|universal joint|(?:shaft|set|clamp|clamping) collar|star dis[ck]|spring washer|safety system|overload (?:protection|system)|keyed connection|tensioner|drive nut|weld-on hub|bolt-on hub)(?:e?s)?\b(?![ -](?:width|length|surface|area))'
  - '(?<!shaft )(?<!flange )\bcouplings?\b|\b(?:flexible|elastic)\b(?=.* coupling)|\b(?:taper(?:ed)?|qd)[ -](?:clamping )?(?:bush|sleeve)\w*'
shaft_coupling:
  - '\b(?:shaft|flange) couplings?'
part_word:
  - '\bbush(?:ing|e)?s?\b|\bclamping systems?'
named:
  - '\b(?:series|models)\b'
range:
  - 'range'
grade:
  - '(?:extra[ -])?heavy|medium|light'
filler:
  - '\b(?:not|non|self|cent(?:e?r)ing|patented|duty|and|table|made in \w+|new|(?:two|three|[23])-part)\b'
unit_system:
  - 'metric|inch(?:es)?|imperial'
data:
  - 'technical|data|dimensions|ratings?|performance|datasheet|sheet|continued|cont|specifications?|sizes'
topic:
  - 'features|characteristics|properties|description|advantages|benefits|toleranc|surface|install|assembly|mounting|dismantl|removal|application|\bnotes?\b|material|concentricity|axial movement|symbols|legend|transmi|tightening|order'
method:
  - 'calculation|selection'
general:
  - 'general\b.{0,40}|application examples|accessories|(?:product |range )?(?:overview|summary)|<contents>|other products|appendix'
contents:
  - '(?:table of )?contents?|index'
version:
  - 'design|execution|variant'
finish:
  - 'stainless(?: steel)?|nickel.plated'
part_variant:
  - '\b(?:half|split)\b(?![ -](?:inner|outer|ring))'
fitted_with:
  - 'with'
meant_for:
  - 'for|matching|to suit|without'
mention:
  - '(?:doc(?:ument)?|drawing|order|form|publication)\.? ?(?:no|number)|about|see|like|as|instead|replac\w+|interchange\w*|compatible|equivalent|similar|compar\w+|also|than|is|are|page'
order_example:
  - 'order(?:ing)? (?:example|information|code)|example (?:of|for) order|how to (?:place an )?order'
not_series:
  - 'BOLT|NUT|NUTS|FIG|NO|BOX|PAGE|TABLE|FIGURE|CATALOG|CATALOGUE|EDITION|SIZE|SHEET|CHAPTER|SECTION|VIEW|APPENDIX|ANNEX|PART|CASE|EXAMPLE|STEP|SLIDE'
conjunction:
  - '\band\b'
caption:
  - 'Table'
