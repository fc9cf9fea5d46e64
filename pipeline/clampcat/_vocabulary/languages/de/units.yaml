# Words around a unit.
per:
  - 'pro|je'
weighed:  # "in lbs" after these is no inch-pound
  - 'gewicht|kraft'
