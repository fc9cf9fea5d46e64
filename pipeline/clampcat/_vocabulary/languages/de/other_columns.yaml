# Columns that other products have; common/other_columns.yaml says how they are matched.
misalignment:
  - 'verlagerung|versatz'
stiffness:
  - 'steifigkeit|federsteife|verdrehwinkel'
elastomer:
  - 'zahnkranz|balg'
coupling_torque:
  - 'wechsel(?:dreh)?moment|betriebsfaktor'
bore_range:
  - '(?:fertig|vor)bohrung|vorgebohrt|max\.? bohrung|passfeder'
teeth:
  - 'zaehne|\bmodul\b'
chain:
  - '\bkette|riemen|bruchkraft|rollen'
power:
  - '(?:\b|nenn|motor)leistung\b'
electrical:
  - 'nennstrom|polzahl|wirkungsgrad'
overrunning:
  - 'leerlauf|ueberhol|schleppmoment|abhebe'
load_rating:
  - 'tragzahl'
torque_setting:
  - 'einstellbereich|drehmomentbereich|ausrueck|tellerfeder'
