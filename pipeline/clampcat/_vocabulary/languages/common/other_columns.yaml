# Columns that other products have and a clamp has not, matched on the folded text of a table's labels.
misalignment:
  - '[δ∆] ?k ?[arw]\b'
stiffness:
  - 'nm ?/ ?rad|nm ?/ ?arc'
elastomer:
  - '\bshore\b|\bsh ?[ad]\b|elastomer'
coupling_torque:
  - '\bt ?k ?(?:n|w|max)\b'
power:
  - '\bkw\b|\bhp\b'
electrical:
  - '\bvolt|\bamp(?:s|eres?)\b|\b[56]0 ?hz\b'
