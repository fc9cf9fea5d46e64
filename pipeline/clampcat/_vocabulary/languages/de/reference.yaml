# Labels of K matrices, screw tables and material tables.
yield_strength:
  - 'streck-? ?grenze|dehn-? ?grenze|flie(?:ß|ss)grenze'
strength:
  - 'festigkeit'
other_property:
  - 'zug-? ?festigkeit|bruch|härte|modul|dichte|druckfestigkeit|dauerfestigkeit|zulässig'
pressure:
  - 'pressung|druck'
shape_factor:
  - '(?:form|naben|einbau|gestalt)[- ]*(?:faktor|beiwert)|anwendungs-? ?typ|faktor'
material:
  - 'werkstoff|stahlsorte'
matrix_label:
  - 'koeffizient|tabelle|beispiel'
diameter:
  - 'durchmesser|dicke|abmessung'
material_name:  # words that make a text the name of a material
  - 'stahl|stähle|guss|guß|eisen|aluminium|messing|bronze|legierung|titan|kupfer'
preload:
  - 'vorspann|spannkraft|klemmkraft|schraubenkraft'
tightening_torque:
  - 'anzugs|anzieh|drehmoment'
roughly:
  - 'ca\.'
to:
  - 'bis'
up_to:
  - '\bbis'
above:
  - 'über|\bab'
