# Small words inside cells and labels.
roughly:
  - '[~≈]'
ditto:
  - '-? ?(?:["„“”〃″]|''''|,,) ?-?'
no_value:
  - '[-‐‑‒–—―−_/.…]+'
length:
  - '(?:^|[ (])[lbhi] ?[0-9t]?(?:$|[ )])'
