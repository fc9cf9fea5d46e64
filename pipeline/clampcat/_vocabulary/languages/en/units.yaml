# Words around a unit.
per:
  - 'per'
weighed:  # "in lbs" after these is no inch-pound
  - 'weight|thrust|force|load'
