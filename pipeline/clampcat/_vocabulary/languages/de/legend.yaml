# Words in the definition of a symbol; common/legend.yaml says what each key is for.
aside:
  - '\b(?:bei|mit|ohne|inkl\w*|einschl\w*|wenn|unter|vor|nach|fuer|abhaengig|gemaess|siehe)\b'
partial:
  - '\bohne\b|ring(?:e?s|e|breite)?\b|huelse|konus'
whole_part:
  - 'schrumpfscheibe|spannsatz|spannelement'
