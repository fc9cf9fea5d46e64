# For each dimension: symbol -> [the unit as Pint knows it, a pattern of its spellings].
# The first of a dimension is the catalog's own. Patterns ignore case unless they say (?-i:...);
# "~" stands for whatever joins two factors: nothing, a space, a dot, a hyphen.
length:
  mm: [mm, 'mm|millimet(?:er|re)s?']
  inch: [inch, 'inch(?:es)?|zoll|(?<=[(\[/])in\.?(?=[)\]/])|in\.?(?=$| ?[(\[/] ?mm)|["″”]']
  cm: [cm, 'cm']
  m: [m, '(?<=[(\[])(?-i:m)(?=[)\]])']
torque:
  Nm: [N*m, 'N~m|newton~met(?:er|re)s?']
  kNm: [kN*m, 'kN~m']
  daNm: [daN*m, 'daN~m|m~daN']
  Ncm: [N*cm, 'N~cm']
  Nmm: [N*mm, 'N[·.*-]?mm']
  kgf·m: [kgf*m, '(?:kgf?|kp)~m|m[·.]?k[gp]']
  kgf·cm: [kgf*cm, '(?:kgf?|kp)~cm']
  ft·lb: [ft*lbf, '(?:ft|foot)~(?:lbf?s?|pounds?)\.?|(?:lbf?s?|pounds?)~(?:ft|f[oe]{2}t)\.?']
  in·lb: [inch*lbf, '(?:in|inch)~(?:lbf?s?|pounds?)\.?|(?:lbf?s?|pounds?)~in(?:ch)?\.?']
force:
  kN: [kN, 'kN|kilonewtons?']
  N: [N, '(?-i:N)(?![°º.])|newtons?']
  daN: [daN, '(?-i:daN|DaN|DAN)']
  MN: [MN, '(?<=[(\[])(?-i:MN)(?=[)\]])']
  kgf: [kgf, 'kgf|kp']
  lbf: [lbf, 'lb\.? ?f|lbs\.? ?f']
  kip: [kip, 'kips?']
pressure:
  MPa: [MPa, 'MPa|N ?/ ?mm ?\^?[²2]?|N~mm ?[-−⁻] ?[²2]|N/sq\.? ?mm']
  daN/mm²: [daN/mm**2, 'daN ?/ ?mm ?\^?[²2]?']
  kN/mm²: [kN/mm**2, 'kN ?/ ?mm ?\^?[²2]?|GPa']
  kN/cm²: [kN/cm**2, 'kN ?/ ?cm ?\^?[²2]?']
  kgf/mm²: [kgf/mm**2, '(?:kgf?|kp) ?/ ?mm ?\^?[²2]?']
  kgf/cm²: [kgf/cm**2, '(?:kgf?|kp) ?/ ?cm ?\^?[²2]?']
  psi: [psi, 'p\.?s\.?i\.?|lbf?s? ?/ ?(?:in\.? ?\^?[²2]|sq\.? ?in\.?)']
  ksi: [ksi, 'k\.?s\.?i\.?|kpsi']
  bar: [bar, '(?-i:bar)']
mass:
  kg: [kg, 'kgs?\.?|kilogramm?s?']
  g: [g, '(?-i:g)|gr\.(?=[)\]])|gramm?s?']
  lb: [lb, '(?!(?-i:LB) ?[(\[]?mm)lbs?\.?|pounds?']
  oz: [oz, 'oz\.?|ounces?']
speed:
  1/min: [1/min, 'min ?\^?[-−⁻] ?[1¹]|(?:[1U]|tr?|giri|rev) ?/ ?mi?n|r\.?p\.?m\.?']
# Units of columns that go to `attributes`. They are kept as printed.
other:
  kg·m²: ['', 'kg~m ?\^?[²2]']
  kg·cm²: ['', 'kg~cm ?\^?[²2]']
  lb·in²: ['', 'lbs?~in ?\^?[²2]']
  mm²: ['', 'mm ?\^?[²2]']
  µm: ['', '[µμ]m']
  kW: ['', 'kW']
  EUR: ['', '€|(?-i:EUR)|euro']
  USD: ['', '\$|(?-i:USD)']
  '%': ['', '%']
