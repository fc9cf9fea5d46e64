# Words around a unit.
per:
  - '/'
